-- Well-known text and binary, GeoJSON and GML, as other programs write them.

CREATE FUNCTION refuses(reader text, input text, state text, cause text DEFAULT '') RETURNS void
  RETURN raises(format('SELECT %s(%L)', reader, input), state, cause);

-- Well-known text

SELECT same(ST_GeomFromText(input), expected) FROM (VALUES
  ('pointm(1 2 3)', 'POINT M (1 2 3)'), ('POINT(1 2 3 4)', 'POINT ZM (1 2 3 4)'), ('PointZ Empty', 'POINT Z EMPTY'),
  ('MULTIPOINT(1 2, EMPTY, (.5 -4e1))', 'MULTIPOINT((1 2),EMPTY,(0.5 -40))'),
  ('GEOMETRYCOLLECTIONM(POINT(1 2 3),POINTM EMPTY)', 'GEOMETRYCOLLECTION M (POINT M (1 2 3),POINT M EMPTY)'),
  ('COMPOUNDCURVE(LINESTRING(0 0,1 1))', 'COMPOUNDCURVE((0 0,1 1))'),
  ('POLYGON((0 0,1 1,0 0))', 'POLYGON((0 0,1 1,0 0))')
) AS cases (input, expected);

SELECT refuses('ST_GeomFromText', input, state, cause) FROM (VALUES
  ('', '2FF22', 'geometry type'), ('BLOB(1 2)', '2FF22', 'The types are'), ('POINT(1 2', '2FF22', 'where the text ends'),
  ('POINT(1 2) x', '2FF22', 'character 12, near "x"'), (E'LINESTRING(0 0,\n1 y)', '2FF22', 'line 2, character 3'),
  ('POINT(1,5 2,5)', '2FF22', 'full stop'), ('POINT(1-2)', '2FF22', 'a number'), ('POINT(NaN 1)', '2FF22', 'finite'),
  ('POINT(1 2 3 4 5)', '2FF22', ''), ('POINT Z (1 2)', '2FF22', 'asks for 3'),
  ('POLYGON((0 0,1 0,1 1))', '2FF22', 'Ring 1 is not closed'),
  ('POLYGON(0 0,1 0,1 1,0 0)', '2FF22', 'parentheses'), ('MULTICURVE(POINT(1 2))', '2FF22', 'cannot hold'),
  ('COMPOUNDCURVE((0 0,1 1),(2 2,3 3))', '2FF11', 'before curve 2'), ('LINESTRING(0 0,1 1 1)', '2FF25', 'XYZ'),
  ('GEOMETRYCOLLECTION(POINT Z (1 2 3),POINT M (1 2 3))', '2FF25', 'XYM'), ('SRID=1000000;POINT(1 2)', '2FF02', 'range')
) AS cases (input, state, cause);

SELECT same(ST_MCurveFromText('MULTILINESTRING((0 0,1 1))', 4326), 'SRID=4326;MULTILINESTRING((0 0,1 1))');
SELECT same(ST_Polygon('POLYGON EMPTY', 3857), 'SRID=3857;POLYGON EMPTY');
SELECT refuses('ST_PointFromText', 'MULTIPOINT(1 2)', '2FF22', 'Expected an ST_Point');
SELECT same(ST_GeomFromText('POINT(1 2)', NULL), NULL);
SELECT same(ST_AsText('SRID=4326;POINT(1.256 -0.001)', 2), 'POINT(1.26 0)');

-- Well-known binary

SELECT same(ST_AsBinary('SRID=4326;POINT M (1 2 3)', 'xdr'), '\x00000007d13ff000000000000040000000000000004008000000000000');
SELECT same(ST_AsEWKB('SRID=4326;MULTIPOINT Z EMPTY'), '\x01040000a0e610000000000000');
SELECT same(ST_AsBinary('POINT EMPTY'), '\x0101000000000000000000f87f000000000000f87f');
SELECT raises($$SELECT ST_AsBinary('POINT EMPTY', 'middle')$$, '2FF02', 'NDR');

-- Types 1000001 and 2000011 of the committee draft, a value that stops after its type, and mixed byte orders.
SELECT same(ST_GeomFromWKB(input::bytea), expected) FROM (VALUES
  ('\x00000f424100000000', 'CIRCULARSTRING EMPTY'), ('\x00001e848b', 'MULTIPOLYGON ZM EMPTY'), ('\x0101000000', 'POINT EMPTY'),
  ('\x01040000000100000000000000013ff00000000000004000000000000000', 'MULTIPOINT((1 2))')
) AS cases (input, expected);

SELECT refuses('ST_GeomFromWKB', input, state, cause) FROM (VALUES
  ('\x', '2FF23', 'byte order'), ('\x02', '2FF23', 'not 0 or 1'), ('0101000000', '2FF23', 'decode'),
  ('\x0163000000', '2FF23', 'type code 99'), ('\x0102000000ffffffff', '2FF23', 'cannot hold the 4294967295 vertices'),
  ('\x0107000000ffffff7f', '2FF23', 'at byte 6'), ('\x010100000000', '2FF23', 'ends'), ('\x01020000000000000000', '2FF23', 'follow'),
  ('\x0101000000000000000000f07f0000000000000000', '2FF23', 'not finite'),
  ('\x010400000001000000010200000000000000', '2FF23', 'cannot hold a LineString'),
  ('\x01050000000100000001ea03000000000000', '2FF25', 'XYZ')
) AS cases (input, state, cause);
SELECT refuses('ST_LineFromWKB', '\x0101000000', '2FF23', 'Expected an ST_LineString');

-- GeoJSON

SELECT same(ST_GeomFromGeoJSON(input), expected) FROM (VALUES
  (E'\uFEFF{ "coordinates" : [ 1.0E0,\r\n 2 ], "bbox": [1,2,1,2], "TYPE": "point", "crs": null }', 'SRID=4326;POINT(1 2)'),
  ('{"type":"Point","crs":{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::3857"}},"coordinates":[1,2,3]}',
   'SRID=3857;POINT Z (1 2 3)'),
  ('{"properties":{"type":"x"},"type":"Feature","geometry":{"t\u0079pe":"Polygon","coordinates":[]}}', 'SRID=4326;POLYGON EMPTY'),
  ('{"type":"FeatureCollection","features":[{"type":"Feature","geometry":{"type":"Point","coordinates":[1,2]}},
    {"type":"Feature","geometry":null}]}', 'SRID=4326;GEOMETRYCOLLECTION(POINT(1 2))'),
  ('{"type":"LineString","coordinates":[[7,46],[8,47,350]]}', 'SRID=4326;LINESTRING Z (7 46 NaN,8 47 350)'),
  ('{"type":"LineString","coordinates":[[7,46,1,null],[8,47,3,null]]}', 'SRID=4326;LINESTRING Z (7 46 1,8 47 3)'),
  ('{"type":"MultiPoint","coordinates":[[7,46,null,5,99],[8,47]]}', 'SRID=4326;MULTIPOINT M ((7 46 5),(8 47 NaN))'),
  ('{"type":"Feature","geometry":null}', NULL)
) AS cases (input, expected);

SELECT refuses('ST_GeomFromGeoJSON', input, state, cause) FROM (VALUES
  ('[1,2]', '2FF22', '"{"'), ('{"type":"Point"}', '2FF22', 'no "coordinates"'), ($${'type':'Point'}$$, '2FF22', 'double quotes'),
  ('{"type":"Circle","coordinates":[]}', '2FF22', 'GeoJSON type'), ('{"type":"Point","coordinates":[1,]}', '2FF22', 'not JSON.*character 34'),
  ('{"type":"Point","coordinates":["1","2"]}', '2FF22', 'a number'), ('{"type":"Point","coordinates":[1e999,2]}', '2FF22', 'finite'),
  ('{"type":"Polygon","coordinates":[[[0,0],[1,0],[1,1]]]}', '2FF22', 'not closed'),
  ('{"type":"Point","coordinates":[1,null]}', '2FF22', 'a number'),
  (repeat('{"type":"GeometryCollection","geometries":[', 5000) || repeat(']}', 5000), '54000', 'nested')
) AS cases (input, state, cause);

SELECT same(ST_AsGeoJSON('SRID=4326;POINT ZM (1 2 3 4)'), '{"type":"Point","coordinates":[1,2,3]}');
SELECT same(ST_AsGeoJSON('SRID=3857;LINESTRING(3 2 1,1 4 0)', 3, 1), '{"type":"LineString","bbox":[1,2,0,3,4,1],"coordinates":[[3,2,1],[1,4,0]]}');
SELECT same('SRID=3857;POINT(1 2)'::ST_Point::jsonb #>> '{crs,properties,name}', 'EPSG:3857');
SELECT same('CURVEPOLYGON(CIRCULARSTRING(0 0,2 0,0 0))'::ST_Geometry::json ->> 'type', 'Polygon');
SELECT same('{"type":"Point","coordinates":[1,2]}'::jsonb::ST_Point, 'SRID=4326;POINT(1 2)');

CREATE TABLE places (gone int, code int, "the ""name""" text, site ST_Point, entrance ST_Geometry);
ALTER TABLE places DROP gone;
INSERT INTO places VALUES (7, 'a "b"', 'POINT(1.26 2)', NULL);
SELECT same(ST_AsGeoJSON(places, maxdecimaldigits => 1, id_column => 'code'),
  '{"type":"Feature","id":7,"geometry":{"type":"Point","coordinates":[1.3,2]},"properties":{"the \"name\"":"a \"b\"","entrance":null}}')
FROM places;
SELECT same(ST_AsGeoJSON(p, 'entrance'),
  '{"type":"Feature","geometry":null,"properties":{"site":{"type":"Point","coordinates":[1.26,2]}}}')
FROM (SELECT site, entrance FROM places) AS p;
SELECT same(ST_AsGeoJSON(p, '', 9, true), E'{"type":"Feature",\n "geometry":null,\n "properties":{"code":7}}')
FROM (SELECT code, entrance FROM places) AS p;
SELECT raises($$SELECT ST_AsGeoJSON(places, 'code') FROM places$$, '2FF02');
SELECT raises($$SELECT ST_AsGeoJSON(places, 'nothing') FROM places$$, '42703');

-- GML

SELECT same(ST_GeomFromGML(input), expected) FROM (VALUES
  (E'\uFEFF<?xml version="1.0" encoding="ISO-8859-1"?>\r\n<!-- a --><g:Point xmlns:g="http://www.opengis.net/gml/3.2" g:id="a">
    <g:name>A &amp; B</g:name><g:pos> 1\t2 </g:pos></g:Point>\n', 'POINT(1 2)'),
  ('<Point><coord><X>1</X><Y> 2 </Y><Z>3</Z></coord></Point>', 'POINT Z (1 2 3)'),
  (E'<LineString><coordinates>\n1, 2\n 3 ,4 </coordinates></LineString>', 'LINESTRING(1 2,3 4)'),
  ('<LineString><coordinates cs=" " ts=",">1 2, 3 4</coordinates></LineString>', 'LINESTRING(1 2,3 4)'),
  ('<LineString><coordinates decimal="," cs=";" ts="&#10;"><![CDATA[1,5;2]]>&#10;3;4</coordinates></LineString>', 'LINESTRING(1.5 2,3 4)'),
  ('<LineString srsDimension="3"><posList>1 2 3 4 5 6</posList></LineString>', 'LINESTRING Z (1 2 3,4 5 6)'),
  ('<LineString><posList count="2">1 2 3 4 5 6</posList></LineString>', 'LINESTRING Z (1 2 3,4 5 6)'),
  ('<LineString><pos>1 2</pos><pointProperty><Point><pos>3 4</pos></Point></pointProperty></LineString>', 'LINESTRING(1 2,3 4)'),
  ('<Curve><segments><LineStringSegment><posList>0 0 1 0</posList></LineStringSegment>
    <Arc><posList>1 0 2 1 3 0</posList></Arc></segments></Curve>', 'COMPOUNDCURVE((0 0,1 0),CIRCULARSTRING(1 0,2 1,3 0))'),
  ('<OrientableCurve orientation="-"><baseCurve><LineString><posList>1 2 3 4</posList></LineString></baseCurve></OrientableCurve>',
   'LINESTRING(3 4,1 2)'),
  ('<MultiSurface><surfaceMembers><Surface><patches><PolygonPatch><exterior><LinearRing><posList>0 0 1 0 1 1 0 0</posList>
    </LinearRing></exterior></PolygonPatch></patches></Surface></surfaceMembers></MultiSurface>', 'MULTIPOLYGON(((0 0,1 0,1 1,0 0)))'),
  ('<GeometryCollection><geometryMember><Point/></geometryMember></GeometryCollection>', 'GEOMETRYCOLLECTION(POINT EMPTY)'),
  ('<Envelope><lowerCorner>1 2</lowerCorner><upperCorner>3 4</upperCorner></Envelope>', 'POLYGON((1 2,3 2,3 4,1 4,1 2))')
) AS cases (input, expected);

SELECT near(ST_Length(ST_GeomFromGML('<Curve><segments><Circle><posList>0 0 1 1 2 0</posList></Circle></segments></Curve>')), 2 * pi());

SELECT same(ST_GeomFromGML(format('<Point srsName="%s"><pos>1 2</pos></Point>', name)), expected) FROM (VALUES
  ('epsg:4326', 'SRID=4326;POINT(1 2)'), ('http://www.opengis.net/gml/srs/epsg.xml#4326', 'SRID=4326;POINT(1 2)'),
  ('urn:ogc:def:crs:EPSG::4326', 'SRID=4326;POINT(2 1)'), ('urn:x-ogc:def:crs:EPSG:6.6:4258', 'SRID=4258;POINT(2 1)'),
  ('http://www.opengis.net/def/crs/EPSG/0/4326', 'SRID=4326;POINT(2 1)'), ('urn:ogc:def:crs:EPSG::3857', 'SRID=3857;POINT(1 2)'),
  ('urn:ogc:def:crs:OGC:1.3:CRS84', 'SRID=4326;POINT(1 2)')
) AS cases (name, expected);
SELECT same(ST_PointFromGML('<Point srsName="site grid"><pos>1 2</pos></Point>', 5), 'SRID=5;POINT(1 2)');

SELECT refuses('ST_GeomFromGML', input, state, cause) FROM (VALUES
  ('', '2FF24', 'an element'), ('<Point>', '2FF24', 'end tag'), ('<Point></Line>', '2FF24', 'not XML'), ('<Solid/>', '2FF24', '<Solid>'),
  ('<Point/><Point/>', '2FF24', 'nothing after'), ('<Point><pos>1 x</pos></Point>', '2FF24', '"x" is not'),
  ('<Point><coordinates>1 2</coordinates></Point>', '2FF24', 'two to four'), ('<Point><coordinates>1,,2</coordinates></Point>', '2FF24', ''),
  ('<LineString><posList>1 2 3 4 5</posList></LineString>', '2FF24', 'srsDimension'),
  ('<!DOCTYPE a [<!ENTITY e "1 2">]><Point><pos>&e;</pos></Point>', '2FF24', 'DOCTYPE'), ('<Point><pos>&e;</pos></Point>', '2FF24', 'Entities'),
  ('<MultiPoint><pointMember xlink:href="#a"/></MultiPoint>', '2FF24', 'link'),
  ('<Point srsName="site grid"><pos>1 2</pos></Point>', '2FF24', 'srsName'),
  ('<MultiPoint srsName="EPSG:4326"><pointMember><Point srsName="EPSG:3857"/></pointMember></MultiPoint>', '2FF10', ''),
  ('<LineString><pos>1 2</pos><pos>1 2 3</pos></LineString>', '2FF25', ''),
  (repeat('<CompositeCurve><curveMember>', 5000), '54000', 'nested')
) AS cases (input, state, cause);

SELECT same(ST_AsGML('SRID=4326;POINT(1 2)'),
  '<gml:Point xmlns:gml="http://www.opengis.net/gml" srsName="EPSG:4326"><gml:coordinates>1,2</gml:coordinates></gml:Point>');
SELECT ok(ST_AsGML('CIRCULARSTRING(0 0,1 1,2 0)') ~ 'ArcString' AND ST_AsGML(2, 'CIRCULARSTRING(0 0,1 1,2 0)') ~ '^<gml:LineString');
SELECT raises($$SELECT ST_AsGML(4, 'POINT(1 2)')$$, '2FF02');

-- A user's system goes by its authority's code, or else by its text.
INSERT INTO ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS VALUES
  ('Mine', 900001, 'R&D "<x>"', 5, '+proj=merc +ellps=WGS84'), ('Nameless', 900002, NULL, NULL, '+proj=moll +ellps=WGS84');
SELECT ok(ST_AsGML(ST_Point(1, 2, 900001)) ~ 'srsName="R&amp;D &quot;&lt;x&gt;&quot;:5"');
SELECT same(ST_SRID(ST_GMLToSQL(ST_AsGML(ST_Point(1, 2, srid)))), srid::text) FROM generate_series(900001, 900003) AS srid;

-- SVG. Y is negated, so a clockwise arc has the sweep flag 1.
SELECT same(ST_AsSVG('CIRCULARSTRING(5 0,0 5,-3 -4)'), 'M 5 0 A 5 5 0 1 0 -3 4');
SELECT same(ST_AsSVG('CURVEPOLYGON(CIRCULARSTRING(1 1,3 1,1 1))'), 'M 1 -1 A 1 1 0 0 0 3 -1 A 1 1 0 0 0 1 -1 Z');
SELECT same(ST_AsSVG('CURVEPOLYGON(COMPOUNDCURVE((1 0,1 2),CIRCULARSTRING(1 2,2 3,3 2),(3 2,3 0,1 0)))', 1),
            'M 1 0 l 0 -2 a 1 1 0 0 1 2 0 l 0 2 z');

-- Geohashes.
SELECT raises($$SELECT ST_GeoHash('POINT(500000 0)')$$, '2FF02');
SELECT raises($$SELECT ST_GeoHash('POINT(0 0)', 2147483647)$$, '54000');
SELECT raises($$SELECT ST_GeomFromGeoHash('oil')$$, '2FF02');
