-- Text as PostGIS spells it.

SELECT same(ST_AsText('MULTIPOINT M(1 2 3,4 5 6)'::geometry), 'MULTIPOINT M ((1 2 3),(4 5 6))');
SELECT same(ST_AsEWKT('SRID=4326;MULTIPOINT M(1 2 3,4 5 6)'::geometry), 'SRID=4326;MULTIPOINTM(1 2 3,4 5 6)');
SELECT same(ST_AsEWKT('GEOMETRYCOLLECTION Z(POINT Z(1 2 3),POINT Z EMPTY)'::geometry),
  'GEOMETRYCOLLECTION(POINT(1 2 3),POINT EMPTY)');
SELECT same(ST_AsText(ST_Point(1 / 3::float8, 1e15)), 'POINT(0.333333333333333 1e+15)');
SELECT same(ST_AsText(ST_Point(2.675, -0.001), 2), 'POINT(2.68 0)');
SELECT same(ST_AsText('POINT(1 2)'), 'POINT(1 2)');
SELECT same(ST_AsHEXEWKB('POINT(1 2)', 'XDR'), '00000000013FF00000000000004000000000000000');

SELECT same(ST_PointFromText('LINESTRING(0 0,1 1)'), NULL);
SELECT same(ST_AsEWKT(ST_MLineFromText('MULTILINESTRING((0 0,1 1))', 4326)), 'SRID=4326;MULTILINESTRING((0 0,1 1))');
SELECT same(ST_GeomCollFromWKB(ST_AsBinary('MULTIPOINT(1 1)'::geometry)), NULL);

SELECT same(ST_AsGeoJSON('SRID=3857;POINT(1.1234567891 2)'::geometry),
  '{"type":"Point","crs":{"type":"name","properties":{"name":"EPSG:3857"}},"coordinates":[1.123456789,2]}');
SELECT same('SRID=4326;POINT(1 2)'::geometry::jsonb #>> '{crs,properties,name}', 'EPSG:4326');
SELECT ok(ST_AsGeoJSON(place.*)::jsonb =
  '{"type": "Feature", "geometry": {"type":"Point","coordinates":[1,2]}, "properties": {"id": 7, "name": "x"}}')
FROM (SELECT 7 AS id, 'POINT(1 2)'::geography AS at, 'x' AS name) AS place;
SELECT same(ST_SRID(ST_GeomFromGeoJSON('{"type":"Point","coordinates":[1,2]}'::jsonb)), '4326');

SELECT same(ST_AsGML('SRID=4326;POINT(1 2)'::geometry),
  '<gml:Point srsName="EPSG:4326"><gml:coordinates>1,2</gml:coordinates></gml:Point>');
SELECT same(ST_AsGML('POINT EMPTY'::geometry), NULL);
SELECT same(ST_AsEWKT(ST_GeomFromGML(
  '<gml:Point srsName="urn:ogc:def:crs:EPSG::4326"><gml:pos>2 1</gml:pos></gml:Point>')), 'SRID=4326;POINT(1 2)');
SELECT same(ST_AsKML('POINT(1 2)'::geography), '<Point><coordinates>1,2</coordinates></Point>');
SELECT same(ST_AsEWKT('{"type":"LineString","coordinates":[[1,2,3,9],[4,5]]}'::geometry), 'LINESTRING(1 2 3,4 5 0)');
SELECT same(ST_YMax(word), '100'), same(ST_NumGeometries(word), '3'), same(ST_NRings(word), '6')
FROM ST_Letters('Ab c') AS word;
SELECT same(ST_AsText(ST_GeomFromGML('<gml:LineString><gml:pos>1 2 3</gml:pos><gml:pos>4 5</gml:pos></gml:LineString>')),
  'LINESTRING(1 2,4 5)');
SELECT ok(ST_AsGML(3, 'POINT(1 2)'::geography, 0, 1) LIKE '%>2 1<%', 'a URN puts latitude first');
SELECT same(ST_AsText(ST_GeomFromGML('<gml:MultiPoint><gml:pointMember xlink:href="#a"/>
  <gml:pointMember><gml:Point gml:id="a"><gml:pos>1 2</gml:pos></gml:Point></gml:pointMember></gml:MultiPoint>')),
  'MULTIPOINT((1 2),(1 2))');
