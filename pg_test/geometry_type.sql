-- The type, its modifier and its subtypes.

SELECT same('SRID=4326;POINT(0.1 0.30000000000000004)'::ST_Geometry, 'SRID=4326;POINT(0.1 0.30000000000000004)');
SELECT same('POINT ZM (-0 5e-324 1.7976931348623157e308 1e-7)'::ST_Geometry,
            'POINT ZM (-0 5e-324 1.7976931348623157e+308 0.0000001)');
SELECT same(input::ST_Geometry, 'SRID=4326;POINT(1 2)') FROM unnest(ARRAY[
  '0101000020E6100000000000000000F03F0000000000000040', ' \x0101000020e6100000000000000000f03f0000000000000040 ',
  'SRID=4326;0101000000000000000000F03F0000000000000040', '{"type":"Point","coordinates":[1,2]}',
  E'\uFEFF srid = 4326 ;\r\n\tpoint\u00A0( +1.0E0   2. )\n']) AS input;

-- The modifier

CREATE TABLE modified (a ST_Geometry(point, 4326), b ST_Geometry("ST_MultiPolygon ZM"), c ST_Geometry(Geometry, -1),
                       d ST_Geometry(GeometryCollectionM, 999999));
SELECT same(string_agg(format_type(atttypid, atttypmod), ' ' ORDER BY attnum),
  'st_geometry(Point,4326) st_geometry(MultiPolygonZM) st_geometry st_geometry(GeometryCollectionM,999999)')
FROM pg_attribute WHERE attrelid = 'modified'::regclass AND attnum > 0;
SELECT raises('SELECT NULL::ST_Geometry(Blob)', '2FF02', 'not a geometry type');
SELECT raises('SELECT NULL::ST_Geometry(Point, 1000000)', '2FF02', 'out of range');
SELECT raises('SELECT NULL::ST_Geometry(Point, 1, 2)', '2FF02', 'one or two');

SELECT same('POINT Z (1 2 3)'::ST_Geometry(Point, 4326), 'SRID=4326;POINT Z (1 2 3)');
SELECT same('POINT EMPTY'::ST_Geometry(PointZ), 'POINT Z EMPTY');
SELECT raises($$SELECT 'POINT(1 2)'::ST_Geometry(PointZ)$$, '2FF25');
SELECT raises($$INSERT INTO modified (a) VALUES ('SRID=3857;POINT(1 2)')$$, '2FF10', 'ST_Transform');
SELECT raises($$INSERT INTO modified (a) VALUES ('LINESTRING(0 0,1 1)')$$, '2FF16');
COPY modified (a) FROM STDIN;
MULTIPOINT(3 4)
\.
SELECT same(a, 'SRID=4326;POINT(3 4)') FROM modified;
