-- GML as national surveys and aeronautical data write it, and the options of the writer.

CREATE FUNCTION line(name text, numbers text) RETURNS text
  RETURN format('<LineString srsName="%s"><posList>%s</posList></LineString>', name, numbers);

-- A list without srsDimension has as many numbers to a vertex as its system has axes.
SELECT same(ST_GeomFromGML(line(name, numbers)), expected) FROM (VALUES
  ('EPSG:7415', '1 2 3 4 5 6', 'SRID=7415;LINESTRING Z (1 2 3,4 5 6)'),
  ('EPSG:7415', '1 2 3 4', 'SRID=7415;LINESTRING(1 2,3 4)'),
  ('EPSG:4978', '1 2 3 4 5 6', 'SRID=4978;LINESTRING Z (1 2 3,4 5 6)'),
  ('urn:ogc:def:crs:EPSG::4979', '1 2 3 4 5 NaN', 'SRID=4979;LINESTRING Z (2 1 3,5 4 NaN)'),
  ('EPSG:28992', '1 2 3 4 5 6', 'SRID=28992;LINESTRING(1 2,3 4,5 6)'),
  ('urn:ogc:def:crs,crs:EPSG:6.12:31467,crs:EPSG:6.12:5783', '1 2 3 4 5 6', 'SRID=31467;LINESTRING Z (2 1 3,5 4 6)'),
  ('urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH', '1 2 3 4 5 6', 'SRID=25832;LINESTRING Z (1 2 3,4 5 6)'),
  ('http://www.opengis.net/def/crs-compound?1=http://www.opengis.net/def/crs/EPSG/0/25833&amp;2=http://www.opengis.net/def/crs/EPSG/0/5941',
   '1 2 3 4 5 6', 'SRID=25833;LINESTRING Z (1 2 3,4 5 6)'),
  ('28992', '1 2 3 4', 'SRID=28992;LINESTRING(1 2,3 4)'),
  ('osgb:BNG', '1 2 3 4', 'SRID=27700;LINESTRING(1 2,3 4)'),
  ('fguuid:jgd2011.bl', '1 2 3 4', 'SRID=6668;LINESTRING(2 1,4 3)')
) AS cases (name, numbers, expected);
SELECT same(ST_GMLToSQL(line('', '1 2 3 4 5 6'), 7415), 'SRID=7415;LINESTRING Z (1 2 3,4 5 6)');

-- The registry's own names confirm the German codes.
SELECT same(srs_name, expected) FROM (VALUES
  ('ETRS89_UTM33', 'ETRS89 / UTM zone 33N'), ('DE_DHDN_3GK2_NW177', 'DHDN / 3-degree Gauss-Kruger zone 2'),
  ('DE_DHDN_3GK5', 'DHDN / 3-degree Gauss-Kruger zone 5'), ('DE_PD-83_3GK4', 'PD/83 / 3-degree Gauss-Kruger zone 4'),
  ('DE_RD-83_3GK5', 'RD/83 / 3-degree Gauss-Kruger zone 5'), ('DE_42-83_3GK4', 'Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 4')
) AS cases (name, expected)
LEFT JOIN st_definition_schema.st_spatial_reference_systems ON srs_id = ST_SRID(ST_GeomFromGML(line('urn:adv:crs:' || name, '1 2 3 4')));
SELECT raises($$SELECT ST_GeomFromGML(line('urn:adv:crs:ETRS89_UTM99', '1 2 3 4'))$$, '2FF24', 'srsName');
SELECT raises($$SELECT ST_GeomFromGML(line('it''s:1', '1 2 3 4'))$$, '2FF24', 'srsName');

-- Arcs about a centre

CREATE FUNCTION arc(centre text, radius text, unit text, first float8, last float8) RETURNS text
  RETURN format('<ArcByCenterPoint numArc="1"><pos>%s</pos><radius uom="%s">%s</radius><startAngle uom="deg">%s</startAngle>
                 <endAngle uom="deg">%s</endAngle></ArcByCenterPoint>', centre, unit, radius, first, last);
CREATE FUNCTION curve(segments text, name text DEFAULT '') RETURNS text
  RETURN format('<Curve srsName="%s"><segments>%s</segments></Curve>', name, segments);

SELECT same(ST_GeomFromGML(curve(arc('10 20', '5', 'm', 0, 180))), 'CIRCULARSTRING(15 20,10 25,5 20)');
SELECT same(ST_GeomFromGML(curve(arc('10 20', '5', 'm', 90, -90))), 'CIRCULARSTRING(10 25,15 20,10 15)');
SELECT near(ST_Length(ST_GeomFromGML(curve(arc('0 0', '0.3048', 'km', 10, 280), 'EPSG:2222'))), 1000 * 1.5 * pi());
SELECT same(ST_GeomFromGML(curve('<CircleByCenterPoint><pointProperty><Point><pos>1 1</pos></Point></pointProperty>
                                  <radius>2</radius></CircleByCenterPoint>')), 'CIRCULARSTRING(3 1,1 3,-1 1,1 -1,3 1)');
-- The straight sides end at rounded coordinates, which the arc must meet. The ring is a sector of 60 degrees.
SELECT near(ST_Area(ST_GeomFromGML('<Polygon><exterior><Ring><curveMember>' || curve(arc('0 0', '100', 'm', 30, 90))
  || '</curveMember><curveMember>' || line('', '0 100 0 0 86.603 50') || '</curveMember></Ring></exterior></Polygon>')),
  pi() * 100 ^ 2 / 6, 1e-5);
SELECT raises($$SELECT ST_GeomFromGML(curve(arc('0 0', '1', 'm', 0, 90) || arc('9 9', '1', 'm', 0, 90)))$$, '2FF11');
-- With latitude first the angles are bearings, and the radius is measured on the ellipsoid.
SELECT near(ST_Distance(geom, ST_Point(5, 60, 4326), 'METRE'), 3704, 1e-8), ok(ST_X(geom) >= 5 AND ST_Y(geom) > 59.9999)
FROM ST_DumpPoints(ST_GeomFromGML(curve(arc('60 5', '2', '[nmi_i]', 0, 90), 'urn:ogc:def:crs:EPSG::4326'))) WHERE path[1] % 32 = 1;
SELECT raises(format('SELECT ST_GeomFromGML(%L)', curve(segment)), '2FF24', cause) FROM (VALUES
  (arc('0 0', '-1', 'm', 0, 90), 'positive radius'), (arc('0 0', '1', 'furlong', 0, 90), 'furlong'),
  (arc('', '1', 'm', 0, 90), 'one centre'), ('<ArcByCenterPoint><pos>0 0</pos><radius>1</radius></ArcByCenterPoint>', 'startAngle')
) AS cases (segment, cause);

SELECT same(ST_GeomFromGML(curve('<GeodesicString><posList>1 2 3 4</posList></GeodesicString>')), 'LINESTRING(1 2,3 4)');
SELECT same(ST_GeomFromGML(format('<OrientableSurface orientation="-"><baseSurface>%s</baseSurface></OrientableSurface>',
                                  ST_AsGML(3, 'POLYGON((0 0,4 0,4 3,0 0))'))), 'POLYGON((0 0,4 3,4 0,0 0))');

-- The readers of straight types approximate arcs (Spatial 5.1.38).

SELECT ok(ST_LineFromGML(ST_AsGML(g)) = ST_CurveToLine(g)) FROM CAST('CIRCULARSTRING(0 0,1 1,2 0)' AS ST_Geometry) AS g;
SELECT ok(ST_PolyFromGML(ST_AsGML(g)) = ST_CurvePolyToPoly(g)) FROM CAST('CURVEPOLYGON(CIRCULARSTRING(0 0,2 0,0 0))' AS ST_Geometry) AS g;
SELECT same(ST_GeometryType(ST_MLineFromGML(ST_AsGML('MULTICURVE(CIRCULARSTRING(0 0,1 1,2 0))'))), 'ST_MultiLineString');
SELECT same(ST_GeometryType(ST_MPolyFromGML(ST_AsGML(g::ST_Geometry))), 'ST_MultiPolygon')
FROM unnest(ARRAY['MULTISURFACE(CURVEPOLYGON(CIRCULARSTRING(0 0,2 0,0 0)))', 'TIN(((0 0,1 0,1 1,0 0)))']) AS g;
SELECT raises($$SELECT ST_LineFromGML(ST_AsGML('POINT(1 2)'))$$, '2FF24', 'Expected an ST_LineString');

-- Options

SELECT same(ST_AsGML(3, 'SRID=4326;LINESTRING(1 2,3 4)', 15, 1 + 2 + 4 + 16, 'g', '"<1>"'),
  '<g:LineString xmlns:g="http://www.opengis.net/gml" srsName="urn:ogc:def:crs:EPSG::4326" g:id="&quot;&lt;1&gt;&quot;">'
  '<g:posList>2 1 4 3</g:posList></g:LineString>');
SELECT same(ST_GeomFromGML(ST_AsGML(3, 'SRID=4326;LINESTRING(1 2,3 4)', 15, 17)), 'SRID=4326;LINESTRING(1 2,3 4)');
SELECT same(ST_GeomFromGML(ST_AsGML('CIRCULARSTRING(-5 0,3 4,5 0)', 9, 32)), 'POLYGON((-5 0,5 0,5 5,-5 5,-5 0))');
SELECT raises($$SELECT ST_AsGML(3, 'POINT(1 2)', 15, 0, 'a><b')$$, '2FF02', 'prefix');

-- Untyped arguments.
SELECT same(ST_AsGML('3', 'POINT(1.25 2)', '1'), ST_AsGML(3, 'POINT(1.25 2)', 1));
SELECT same(ST_AsGML('SRID=4326;POINT(1.25 2)', '1', '1'), ST_AsGML('SRID=4326;POINT(1.25 2)', 1, 1));
