-- KML, TWKB, encoded polylines, and latitude and longitude as text.

SELECT same(ST_GeomFromKML(input), 'SRID=4326;' || expected) FROM (VALUES
  (E'\uFEFF<?xml version="1.0" encoding="UTF-8"?>\r\n<kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>A &amp; B</name>
    <Style id="s"><LineStyle><width>2</width></LineStyle></Style><Folder><Placemark><description><![CDATA[<Point>]]></description>
    <LineString><tessellate>1</tessellate><coordinates>\r\n\t1,2,0 3, 4 ,5\r\n</coordinates></LineString></Placemark></Folder></Document></kml>',
   'LINESTRING Z (1 2 0,3 4 5)'),
  ('<k:LineString><k:coordinates>1,2 3,4,5</k:coordinates></k:LineString>', 'LINESTRING Z (1 2 0,3 4 5)'),
  ('<Folder><Placemark><Point><coordinates>1,2</coordinates></Point></Placemark><Placemark/>
    <Placemark><Point><coordinates>3,4</coordinates></Point></Placemark></Folder>', 'MULTIPOINT((1 2),(3 4))'),
  ('<Polygon><extrude>1</extrude><outerBoundaryIs><LinearRing><coordinates>0,0 9,0 9,9</coordinates></LinearRing></outerBoundaryIs>
    <innerBoundaryIs><LinearRing><coordinates>5,1 8,1 8,2 5,1</coordinates></LinearRing></innerBoundaryIs></Polygon>',
   'POLYGON((0 0,9 0,9 9,0 0),(5 1,8 1,8 2,5 1))'),
  ('<gx:Track><when>2020-01-01T00:00:00Z</when><gx:coord>1 2 3</gx:coord><gx:coord>4 5 6</gx:coord></gx:Track>',
   'LINESTRING Z (1 2 3,4 5 6)'),
  ('<MultiGeometry/>', 'GEOMETRYCOLLECTION EMPTY'), ('<Placemark><name>Nowhere</name></Placemark>', NULL)
) AS cases (input, expected);
SELECT raises(format('SELECT ST_GeomFromKML(%L)', input), state, cause) FROM (VALUES
  ('', '2FF22', 'an element'), ('<html/>', '2FF22', '<html>'), ('<Point><coordinates>1 2</coordinates></Point>', '2FF22', 'two or three'),
  ('<Point><coordinates>1,5,2,5</coordinates></Point>', '2FF22', 'two or three'), ('<Point><pos>1 2</pos></Point>', '2FF22', 'coordinates'),
  ('<!DOCTYPE a><Point/>', '2FF22', 'DOCTYPE'), (repeat('<Folder>', 5000), '54000', 'nested')
) AS cases (input, state, cause);

-- On the equator, Web Mercator has 6378137 m to a radian.
SELECT same(ST_AsKML(ST_Point(6378137 * pi() / 4, 0, 3857), 9, 'k'), '<k:Point><k:coordinates>45,0</k:coordinates></k:Point>');
SELECT same(ST_AsKML('SRID=4326;POINT EMPTY'), NULL);
SELECT raises($$SELECT ST_AsKML('POINT(1 2)')$$, '2FF15', 'SRID 0');
SELECT raises($$SELECT ST_AsKML('SRID=4326;POINT(1 2)', 1, '<')$$, '2FF02', 'prefix');

-- TWKB. Type 2 with one decimal, no flags, two vertices, and then the steps 10, -20, 5, 0 in zigzag form.
SELECT same(ST_AsTWKB('LINESTRING(1 -2,1.01 -2,1.5 -2)', 1), '\x22000214270a00');
SELECT same(ST_GeomFromTWKB('\x22000214270a00'), 'LINESTRING(1 -2,1.5 -2)');
SELECT same(ST_GeomFromTWKB('\x03000103000002000002'), 'POLYGON((0 0,1 0,1 1,0 0))');
SELECT same(ST_GeomFromTWKB(ST_AsTWKB('POINT ZM (1234 -5678 0.125 0.5)', -2, 2, 1, true, true)), 'POINT ZM (1200 -5700 0.13 0.5)');
SELECT same(ST_GeomFromTWKB(ST_AsTWKB(ARRAY[ST_Point(1, 2), NULL, ST_Point(3, 4)], ARRAY[7, 8, 9])), 'MULTIPOINT((1 2),(3 4))');
SELECT raises(statement, state) FROM (VALUES
  ($$SELECT ST_AsTWKB('POINT(1 2)', 8)$$, '2FF02'), ($$SELECT ST_AsTWKB('POINT(1e300 2)')$$, '22003'),
  ($$SELECT ST_AsTWKB('POINT Z (1 2 NaN)')$$, '22003'), ($$SELECT ST_AsTWKB(ARRAY[ST_Point(1, 2)], ARRAY[1, 2])$$, '2FF02'),
  ($$SELECT ST_GeomFromTWKB('')$$, '2FF23'), ($$SELECT ST_GeomFromTWKB('\x0200ffffffff0f')$$, '2FF23'),
  ($$SELECT ST_GeomFromTWKB('\x0100020200')$$, '2FF23'), ($$SELECT ST_GeomFromTWKB(decode(repeat('070001', 999), 'hex'))$$, '54000')
) AS cases (statement, state);

-- The example in Google's description of the format.
SELECT same(ST_AsEncodedPolyline('SRID=4326;LINESTRING(-120.2 38.5,-120.95 40.7,-126.453 43.252)'), '_p~iF~ps|U_ulLnnqC_mqNvxq`@');
SELECT same(ST_LineFromEncodedPolyline(E' _p~iF~ps|U_ulLnnqC_mqNvxq`@\r\n'), 'SRID=4326;LINESTRING(-120.2 38.5,-120.95 40.7,-126.453 43.252)');
SELECT raises(statement, state, cause) FROM (VALUES
  ($$SELECT ST_LineFromEncodedPolyline('_p~iF~ps|')$$, '2FF22', 'incomplete'), ($$SELECT ST_LineFromEncodedPolyline('_p 1')$$, '2FF22', 'character 3'),
  ($$SELECT ST_LineFromEncodedPolyline('_p~iF~ps|U', 4)$$, '2FF22', 'precision'), ($$SELECT ST_LineFromEncodedPolyline('', 11)$$, '2FF02', '0 to 10'),
  ($$SELECT ST_AsEncodedPolyline('SRID=4326;POINT(1 2)')$$, '2FF02', 'a curve')
) AS cases (statement, state, cause);

SELECT same(ST_AsLatLonText(point::ST_Geometry, template), expected) FROM (VALUES
  ('POINT(-3.5 52.2525)', '', '52°15''9.000"N 3°30''0.000"W'), ('POINT(1.99999999 -0.25)', 'D M S', '-0 15 0 2 0 0'),
  ('POINT(10 100)', 'C DDD', 'N  80 W 170'), ('SRID=3857;POINT(0 0)', 'D.D', '0.0 0.0'), ('POINT EMPTY', '', NULL)
) AS cases (point, template, expected);
SELECT raises(format($$SELECT ST_AsLatLonText('POINT(1 2)', %L)$$, template), '2FF02', 'template')
FROM unnest(ARRAY['M', 'D S', 'D D', repeat('D', 2000)]) AS template;
