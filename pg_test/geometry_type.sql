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

-- Triangles, TINs and polyhedral surfaces

CREATE TABLE meshes (a ST_Geometry(TinZ, 999999), b ST_PolyhdrlSurface, c ST_Geometry(Triangle), d ST_MultiPolygon);
SELECT same(string_agg(format_type(atttypid, atttypmod), ' ' ORDER BY attnum),
  'st_geometry(TinZ,999999) st_polyhdrlsurface st_geometry(Triangle) st_multipolygon')
FROM pg_attribute WHERE attrelid = 'meshes'::regclass AND attnum > 0;
-- The number that 0.1.0 gave this modifier.
SELECT same(format_type('ST_Geometry'::regtype, 4326 * 128 + 64 + 16 + 14), 'st_geometry(SurfaceZ,4326)');

CREATE FUNCTION roof() RETURNS ST_Geometry RETURN 'TIN Z (((0 0 0,4 0 0,0 3 1,0 0 0)),((4 0 0,4 3 1,0 3 1,4 0 0)))'::ST_Geometry;
SELECT same(ST_GeometryType(roof()) || ST_GeometryType(ST_GeometryN(roof(), 1)), 'ST_TINST_Triangle');
SELECT same(ST_Force2D(roof())::ST_MultiPolygon, 'MULTIPOLYGON(((0 0,4 0,0 3,0 0)),((4 0,4 3,0 3,4 0)))');
SELECT same('MULTIPOLYGON(((0 0,4 0,0 3,0 0)))'::ST_TIN, 'TIN(((0 0,4 0,0 3,0 0)))');
SELECT raises($$SELECT ST_MakeEnvelope(0, 0, 1, 1)::ST_Triangle$$, '2FF16');
SELECT raises($$SELECT 'TRIANGLE((0 0,1 0,1 1,0 1,0 0))'::ST_Geometry$$, '2FF22', 'four points');
SELECT ok(ST_Area(roof()) = 12 AND ST_IsValid(roof()) AND ST_Contains(roof(), ST_Point(2, 1.5)));
SELECT ok(ST_Equals(ST_Intersection(roof(), ST_MakeEnvelope(1, 1, 9, 2)), ST_MakeEnvelope(1, 1, 4, 2)));
SELECT same(ST_GeometryType(ST_Segmentize(roof(), 1)), 'ST_PolyhdrlSurface');
SELECT ok(ST_GeomFromWKB(ST_AsBinary(shape)) = shape AND ST_GeomFromGML(ST_AsGML(shape)) = shape, shape::text)
FROM unnest(ARRAY[roof(), ST_GeometryN(roof(), 2), ST_Segmentize(roof(), 3)]) AS shape;
SELECT same(ST_AsGeoJSON(ST_GeometryN(roof(), 1)), '{"type":"Polygon","coordinates":[[[0,0,0],[4,0,0],[0,3,1],[0,0,0]]]}');

-- NaN in Z or M

CREATE FUNCTION track() RETURNS ST_Geometry RETURN 'LINESTRING ZM (0 0 nan 0,2 0 5 2,4 0 7 NaN)'::ST_Geometry;
SELECT same(track(), 'LINESTRING ZM (0 0 NaN 0,2 0 5 2,4 0 7 NaN)');
SELECT same(count(DISTINCT point), '1') FROM unnest(ARRAY[
  ST_MakePoint(1, 2, 'NaN'), 'POINT Z (1 2 NaN)', '01E9030000000000000000F03F0000000000000040010000000000F8FF']) AS point;
SELECT same(ST_Translate(ST_Scale(track(), 2, 2), 1, 1), 'LINESTRING ZM (1 1 NaN 0,5 1 5 2,9 1 7 NaN)');
SELECT same(ST_LocateBetween(track(), 1, 9), 'MULTILINESTRING ZM ((1 0 NaN 1,2 0 5 2))');
SELECT same(ST_RemoveRepeatedPoints('LINESTRING M (0 0 NaN,0 0 NaN,1 1 1)'), 'LINESTRING M (0 0 NaN,1 1 1)');
SELECT ok(ST_ZMin(track()) = 5 AND ST_IsValid(track()) AND ST_IsClosed('LINESTRING Z (0 0 NaN,1 1 1,0 0 NaN)'));
SELECT same(ST_AsGeoJSON(track()), '{"type":"LineString","coordinates":[[0,0],[2,0,5],[4,0,7]]}');
SELECT raises($$SELECT 'POINT Z (1 2 Infinity)'::ST_Geometry$$, '2FF22', 'finite');
