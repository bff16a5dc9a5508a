-- The type, its modifier, its subtypes and its comparisons.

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

-- The cast table. A letter stands for each target, in the order of `target`: the subtype of the
-- result (p, l, s, c, u, y, g, P, C, L, U, Y for the targets themselves), or - for 2FF16.

CREATE TABLE target (position serial, letter text, subtype text, method text);
INSERT INTO target (letter, subtype, method) VALUES
  ('p', 'ST_Point', 'ST_ToPoint'), ('l', 'ST_LineString', 'ST_ToLineString'), ('s', 'ST_CircularString', 'ST_ToCircular'),
  ('c', 'ST_CompoundCurve', 'ST_ToCompound'), ('u', 'ST_CurvePolygon', 'ST_ToCurvePoly'), ('y', 'ST_Polygon', 'ST_ToPolygon'),
  ('g', 'ST_GeomCollection', 'ST_ToGeomColl'), ('P', 'ST_MultiPoint', 'ST_ToMultiPoint'),
  ('C', 'ST_MultiCurve', 'ST_ToMultiCurve'), ('L', 'ST_MultiLineString', 'ST_ToMultiLine'),
  ('U', 'ST_MultiSurface', 'ST_ToMultiSurface'), ('Y', 'ST_MultiPolygon', 'ST_ToMultiPolygon');

CREATE FUNCTION outcome(expression text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  result ST_Geometry;
BEGIN
  EXECUTE 'SELECT ' || expression INTO result;
  RETURN (SELECT letter FROM target WHERE subtype = ST_GeometryType(result) AND ST_SRID(result) = 7);
EXCEPTION WHEN SQLSTATE '2FF16' THEN
  RETURN '-';
END $$;

SELECT same(string_agg(outcome(format(form, 'SRID=7;' || source, subtype, method)), '' ORDER BY position), expected)
FROM target, unnest(ARRAY['CAST(%L::ST_Geometry AS %s)', '%3$s(%1$L)']) AS form, (VALUES
  ('POINT(1 2)', 'p-----gP----'),
  ('LINESTRING(0 0,1 1)', '-l-c--g-CL--'),
  ('CIRCULARSTRING(0 0,1 1,2 0)', '-lsc--g-CL--'),
  ('COMPOUNDCURVE(CIRCULARSTRING(0 0,1 1,2 0))', '-lsc--g-CL--'),
  ('COMPOUNDCURVE((0 0,1 1),(1 1,2 0))', '-l-c--g-CL--'),
  ('CURVEPOLYGON(CIRCULARSTRING(0 0,2 0,0 0))', '----uyg---UY'),
  ('POLYGON((0 0,1 0,1 1,0 0))', '----yyg---UY'),
  ('GEOMETRYCOLLECTION(POINT(1 2))', 'p-----gP----'),
  ('GEOMETRYCOLLECTION(LINESTRING(0 0,1 1),CIRCULARSTRING(0 0,1 1,2 0))', '------g-CL--'),
  ('GEOMETRYCOLLECTION(POINT(1 2),LINESTRING(0 0,1 1))', '------g-----'),
  ('MULTIPOINT(1 2,3 4)', '------PP----'),
  ('MULTICURVE(CIRCULARSTRING(0 0,1 1,2 0))', '-lsc--C-CL--'),
  ('MULTILINESTRING((0 0,1 1))', '-l-c--L-LL--'),
  ('MULTISURFACE(CURVEPOLYGON(CIRCULARSTRING(0 0,2 0,0 0)))', '----uyU---UY'),
  ('MULTIPOLYGON(((0 0,1 0,1 1,0 0)))', '----yyY---YY'),
  ('POINT EMPTY', 'plscuygPCLUY')
) AS cases (source, expected)
GROUP BY source, form, expected;

SELECT same('MULTILINESTRING((0 0,1 1))'::ST_Curve, 'LINESTRING(0 0,1 1)');
SELECT same('POINT M EMPTY'::ST_Surface, 'POLYGON M EMPTY');

-- Comparisons

SELECT ok('POINT(1 2)'::ST_Point = 'POINT(1 2)'::ST_Geometry);
SELECT ok('POINT(1 2)'::ST_Geometry <> 'SRID=4326;POINT(1 2)');
SELECT ok('LINESTRING(0 0,1 1)'::ST_Geometry <> 'LINESTRING(1 1,0 0)');
CREATE TABLE repeated AS SELECT ST_Point(n % 7, n % 3) AS g FROM generate_series(1, 210) AS n;
SET LOCAL enable_sort = off;
SELECT same(count(*), '2100') FROM repeated a JOIN repeated b USING (g);
SELECT same(count(*), '21') FROM (SELECT g FROM repeated GROUP BY g) AS hashed;
RESET enable_sort;
SELECT same(count(DISTINCT g), '21') FROM repeated;
SELECT same(count(*), '22') FROM (SELECT g FROM repeated UNION SELECT 'POLYGON EMPTY'::ST_Polygon) AS mixed;

SELECT same(ARRAY[true = 1, true = 0, 1 = false, 0 = false, true <> 1, 0 <> true, NULL::boolean = 1], '{t,f,f,t,f,t,NULL}');
SELECT ok(plan_of('SELECT FROM repeated WHERE ST_IsEmpty(g) = 1') !~ '=', 'the comparison is folded away');

-- The views of geometry columns

CREATE DOMAIN site AS ST_Point CHECK (ST_SRID(VALUE) = 2154);
CREATE TABLE layers (
  plain ST_Curve, typed ST_Geometry(Point, 4326), in_domain site, "Checked" ST_Polygon CHECK (ST_SRID("Checked") = 3857),
  both_ways ST_Geometry CHECK (NOT ST_IsEmpty(both_ways) AND (both_ways IS NULL OR 27700 = ST_SRID(both_ways))),
  either ST_Geometry CHECK (ST_SRID(either) = 4326 OR ST_SRID(either) = 3857), dropped ST_Point, id int
) PARTITION BY RANGE (id);
ALTER TABLE layers DROP dropped;
CREATE TABLE layers_1 PARTITION OF layers DEFAULT;
CREATE VIEW layers_view AS SELECT typed FROM layers;
CREATE INDEX ON layers (typed);
CREATE VIEW listed AS
SELECT f_table_name, string_agg(concat_ws(':', f_geometry_column, srid), ' ' ORDER BY f_geometry_column) AS columns
FROM ST_INFORMTN_SCHEMA.GEOMETRY_COLUMNS WHERE f_table_name LIKE 'layers%' GROUP BY 1;

SELECT same(columns, 'Checked:3857 both_ways:27700 either in_domain:2154 plain typed:4326')
FROM listed WHERE f_table_name IN ('layers', 'layers_1');
SELECT same(string_agg(f_table_name, ' ' ORDER BY f_table_name), 'layers layers_1 layers_view') FROM listed;
SELECT same(srs_name, 'WGS 84') FROM ST_INFORMTN_SCHEMA.ST_GEOMETRY_COLUMNS WHERE table_name = 'layers_view';

CREATE ROLE layer_reader;
GRANT SELECT (plain) ON layers TO layer_reader;
GRANT SELECT ON listed TO layer_reader;
SET LOCAL ROLE layer_reader;
SELECT same(array_agg(listed), '{"(layers,plain)"}') FROM listed;
