-- The types, their modifiers and their casts. The expected texts in this directory are PostGIS 3.3's.

SELECT same('SRID=4326;POINT(1 2)'::geometry, '0101000020E6100000000000000000F03F0000000000000040');
SELECT same(ST_AsEWKT('SRID=4326;POINT(1 2)'::geometry::bytea::geometry), 'SRID=4326;POINT(1 2)');
SELECT same(cardinality('{POINT(1 2):"LINESTRING(0 0,1 1)"}'::geometry[]), '2');
SELECT same(ST_SRID('SRID=-1;POINT(1 2)'::geometry), '0');
SELECT same(ST_SRID(ST_SetSRID('POINT(0 0)'::geometry, 1000000)), '999001');

-- An unclosed ring loads from WKB, and is not valid.
SELECT same(ST_AsText(unclosed), 'POLYGON((0 0,1 0,1 1,0 1))'), ok(NOT ST_IsValid(unclosed))
FROM CAST('01030000000100000004000000' || '00000000000000000000000000000000' || '000000000000F03F0000000000000000'
  || '000000000000F03F000000000000F03F' || '0000000000000000000000000000F03F' AS geometry) AS unclosed;

CREATE TABLE typed (p geometry(PointZ, 4326), t geometry(Tin), g geography(MultiPolygonM), any_shape geometry);
SELECT same(string_agg(atttypmod || ' ' || format_type(atttypid, atttypmod), ', ' ORDER BY attnum),
  '1107462 geometry(PointZ,4326), 60 geometry(Tin), 1107481 geography(MultiPolygonM,4326), -1 geometry')
FROM pg_attribute WHERE attrelid = 'typed'::regclass AND attnum > 0;

INSERT INTO typed (p) VALUES ('POINT(1 2 3)');
SELECT same(ST_SRID(p), '4326') FROM typed;
SELECT raises($$INSERT INTO typed (p) VALUES ('SRID=3857;POINT(1 2 3)')$$, '22023', 'does not match column SRID');
SELECT raises($$INSERT INTO typed (p) VALUES ('POINT(1 2)')$$, '22023', 'Column has Z dimension');
SELECT raises($$SELECT 'POINT(1 2)'::geometry(MultiPoint)$$, '22023', 'does not match column type');
SELECT raises($$SELECT 'MULTIPOINT(1 2)'::geometry(GeometryCollection)$$, '22023', 'does not match column type');
SELECT raises($$SELECT NULL::geometry(Curve)$$, '22023', 'Invalid geometry type modifier');
SELECT same(ST_AsText('MULTIPOINT EMPTY'::geometry(Point)), 'POINT EMPTY');

SELECT same(ST_AsEWKT('POINT(190 100)'::geography), 'SRID=4326;POINT(-170 80)');
SELECT same(ST_SRID('SRID=4269;POINT(0 0)'::geometry::geography), '4269');
SELECT raises($$SELECT 'SRID=3857;POINT(0 0)'::geography$$, '22023', 'Only lon/lat');
SELECT same('SPHEROID["WGS 84",6378137,298.257223563]'::spheroid, 'SPHEROID("WGS 84",6378137,298.257223563)');

SELECT same('BOX(3 4,1 2)'::box2d, 'BOX(1 2,3 4)'), same('BOX3D(1 2,3 4)'::box3d, 'BOX3D(1 2 0,3 4 0)');
SELECT same(ST_AsText('BOX(1 2,3 4)'::box2d::geometry), 'POLYGON((1 2,1 4,3 4,3 2,1 2))');
SELECT same(ST_AsText('BOX(1 2,1 4)'::box2d::geometry), 'LINESTRING(1 2,1 4)');
SELECT same(GeometryType('BOX3D(1 2 3,4 5 6)'::box3d::geometry), 'POLYHEDRALSURFACE');
SELECT same(ST_SRID(g::box3d::geometry), '4326'), same(ST_SRID(g::box2d::geometry), '0')
FROM CAST('SRID=4326;POINT(1 2)' AS geometry) AS g;
SELECT same(ST_Extent(g), 'BOX(1 2,4 5)'), same(ST_3DExtent(g), 'BOX3D(1 2 3,4 5 6)')
FROM unnest(ARRAY['POINT(1 2 3)', 'POINT EMPTY', NULL, 'SRID=4326;POINT(4 5 6)']::geometry[]) AS g;
SELECT same(ST_Expand('BOX(1 2,3 4)'::box2d, 1), 'BOX(0 1,4 5)'), same(ST_ZMax('LINESTRING(0 0 7,1 1 2)'::geometry),
  '7');
SELECT same('POINT(1 2)'::geometry::point, '(1,2)'), same(ST_AsText('[(0,0),(1,1)]'::path::geometry),
  'LINESTRING(0 0,1 1)');

SELECT same(count(DISTINCT g), '3')
FROM unnest(ARRAY['POINT(1 2)', 'POINT(1 2)', 'SRID=4326;POINT(1 2)', 'MULTIPOINT(1 2)']::geometry[]) AS g;
