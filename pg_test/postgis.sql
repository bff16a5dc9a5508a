-- sqlmm_postgis, in a schema of its own.

CREATE SCHEMA "Client Names";
CREATE EXTENSION sqlmm_postgis SCHEMA "Client Names";

-- Its helpers need no search path.
CREATE TABLE "odd; table" (id int);
SELECT "Client Names".AddGeometryColumn('', 'odd; table', 'a "b"', '4326', 'POINT', 3);
INSERT INTO "odd; table" VALUES (1, 'POINT Z (1 2 3)');
SET LOCAL search_path = '';
SELECT "Client Names".UpdateGeometrySRID('public', 'odd; table', 'a "b"', 3857);
SELECT public.same("Client Names".Find_SRID('public', 'odd; table', 'a "b"'), '3857');
SELECT public.same("Client Names".ST_EstimatedExtent('public', 'odd; table', 'a "b"'), 'BOX(1 2,1 2)');
SET LOCAL search_path = public, "Client Names";
SELECT same(ST_AsEWKT("a ""b"""), 'SRID=3857;POINT Z (1 2 3)') FROM "odd; table";
SELECT raises($$SELECT DropGeometryColumn('odd; table', 'id')$$, '42703');
SELECT raises($$SELECT AddGeometryColumn('odd; table', 'c', 0, 'POINT); DROP TABLE x; --', 2)$$, '2FF02');
SELECT raises($$SELECT AddGeometryColumn('odd; table', 'c', 0, 'POINT', 5)$$, '22023');
SELECT DropGeometryColumn('odd; table', 'a "b"'), DropGeometryTable('odd; table'), DropGeometryTable('never there');
SELECT same(to_regclass('"odd; table"'), NULL);

-- The type and its modifiers

CREATE TABLE layers (a geometry, b geometry(POINTZ, 4326), c geometry(PointM, -1), d geometry(MultiPolygonZM, 3857),
                     e geometry CHECK (ST_SRID(e) = 2154), f geometry(Point), g ST_Geometry);
SELECT same(string_agg(concat_ws(' ', f_geometry_column, type, coord_dimension, srid), ', ' ORDER BY f_geometry_column),
  'a GEOMETRY 2 0, b POINT 3 4326, c POINTM 3 0, d MULTIPOLYGON 4 3857, e GEOMETRY 2 2154, f POINT 2 0') FROM geometry_columns;
SELECT same(count(*), '7') FROM ST_INFORMTN_SCHEMA.GEOMETRY_COLUMNS;
SELECT same(count(*), '0') FROM geography_columns;
SELECT same(array_agg((postgis_typmod_type(atttypmod), postgis_typmod_dims(atttypmod), postgis_typmod_srid(atttypmod)) ORDER BY attnum),
  '{"(Geometry,,0)","(PointZ,3,4326)"}') FROM pg_attribute WHERE attrelid = 'layers'::regclass AND attnum IN (1, 2);
SELECT raises($$INSERT INTO layers (f) VALUES ('POINT Z (1 2 3)')$$, '2FF25');
INSERT INTO layers (a, b, f) VALUES ('POINT(1 2)'::varchar, ST_AsEWKB('POINT Z (1 2 3)'), 'POINT(1 2)'::text);
SELECT same((a = f, ST_SRID(b), cardinality('{POINT EMPTY:POINT(1 2)}'::geometry[])), '(t,4326,2)') FROM layers;
SELECT same(ST_Point(1, 2)::geometry(Point, 4326), '0101000020E6100000000000000000F03F0000000000000040');
SELECT same((g::json ->> 'type', g::point, g::box3d, g::bytea = ST_AsEWKB(g), to_jsonb(g) -> 'coordinates'),
  '(Point,"(1,2)","BOX3D(1 2 0,1 2 0)",t,"[1, 2]")') FROM (SELECT point '(1,2)'::geometry) AS t (g);
-- A cast does not call a user's overload of the routine behind it.
CREATE FUNCTION sqlmm_geometry_to_json(geometry) RETURNS json RETURN '{}'::json;
SELECT same('POINT(1 2)'::geometry::json ->> 'type', 'Point');
DROP FUNCTION sqlmm_geometry_to_json(geometry);
SELECT same('box3d( 4 5 6, 1 2 3 )'::box3d, 'BOX3D(1 2 3,4 5 6)');
SELECT same(concat_ws('|', ST_AsText(box::geometry), box), expected)
FROM (VALUES ('BOX3D(1 2,1 2)'::box3d, 'POINT(1 2)|BOX3D(1 2 0,1 2 0)'), ('BOX3D(1 5,1 2)', 'LINESTRING(1 2,1 5)|BOX3D(1 2 0,1 5 0)'),
             (ST_GeomFromText('LINESTRING(4 2 1,0 2 7)')::box3d, 'LINESTRING Z (0 2 1,4 2 7)|BOX3D(0 2 1,4 2 7)')) AS flat (box, expected);
SELECT raises($$SELECT 'BOX3D(1 2)'::box3d$$, '2FF22');

-- Routines keep the type of their argument, and literals still resolve.

SELECT same((pg_typeof(ST_Buffer(g, 1)), pg_typeof(ST_Centroid(g)), pg_typeof(ST_Intersection(g, 'POINT(0 0)')),
             pg_typeof(ST_Buffer('POINT(0 0)', 1)), pg_typeof(ST_Union(g, ST_Point(0, 0))), GeometryType(ST_Polygon(g))),
  '(geometry,geometry,geometry,st_geometry,st_geometry,POLYGON)') FROM (SELECT 'LINESTRING(0 0,1 0,1 1,0 0)'::geometry) AS t (g);
SELECT same(GeometryType(ST_TileEnvelope(0, 0, 0)), 'POLYGON');
SELECT same(ST_Collect(ARRAY[ST_Point(1, 2)]), 'MULTIPOINT((1 2))');

CREATE TABLE sites AS SELECT ST_Point(n % 100, n / 100)::geometry(Point, 4326) AS geom FROM generate_series(0, 9999) AS n;
SELECT same((pg_typeof(ST_Collect(geom)), ST_NumGeometries(ST_Collect(geom)), count(DISTINCT geom), ST_Extent(geom)),
  '(geometry,10000,10000,"BOX(0 0,99 99)")') FROM sites;

CREATE FUNCTION check_index(method text) RETURNS void LANGUAGE plpgsql SET enable_seqscan = off AS $$
DECLARE
  condition text;
  found int;
BEGIN
  EXECUTE 'CREATE INDEX on_sites ON sites USING ' || method;
  ANALYZE sites;
  FOREACH condition IN ARRAY ARRAY[
    $c$geom && ST_SetSRID('BOX3D(0.5 0.5, 2.5 2.5)'::box3d, 4326)$c$,
    $c$ST_Within(geom, 'SRID=4326;POLYGON((0 0,3 0,3 3,0 3,0 0))'::geometry) = 1$c$,
    'ST_DWithin(ST_Point(1.5, 1.5, 4326), geom, 1)'
  ] LOOP
    EXECUTE 'SELECT count(*) FROM sites WHERE ' || condition INTO found;
    PERFORM ok(found = 4 AND plan_of('SELECT FROM sites WHERE ' || condition) ~ 'Index Cond', method || ' serves ' || condition);
  END LOOP;
  DROP INDEX on_sites;
END $$;
SELECT check_index(method)
FROM unnest(ARRAY['gist (geom)', 'brin (geom)', 'gist (geom gist_geometry_ops_2d)', 'gist (geom gist_geometry_ops_nd)']) AS method;

CREATE INDEX ON sites USING gist (geom);
SELECT ok(plan_of($$SELECT FROM sites ORDER BY geom <-> 'SRID=4326;POINT(5 5)' LIMIT 1$$) ~ 'Order By');

-- Reference systems

SELECT same((auth_name, auth_srid, left(srtext, 15), left(proj4text, 13)), '(EPSG,4326,"GEOGCS[""WGS 84""",+proj=longlat)')
FROM spatial_ref_sys WHERE srid = 4326;
INSERT INTO spatial_ref_sys (srid, proj4text) VALUES (900001, '+proj=merc +datum=WGS84 +x_0=5');
SELECT near(ST_X(ST_Transform(ST_Point(0, 0, 4326), 900001)), 5);
UPDATE spatial_ref_sys SET proj4text = '+proj=merc +datum=WGS84 +x_0=7' WHERE srid = 900001;
SELECT near(ST_X(ST_Transform(ST_Point(0, 0, 4326), 900001)), 7);
DELETE FROM spatial_ref_sys WHERE srid = 900001;
SELECT same(count(*), '0') FROM spatial_ref_sys WHERE srid = 900001;

CREATE ROLE visitor;
GRANT USAGE ON SCHEMA "Client Names" TO visitor;
SET LOCAL ROLE visitor;
SELECT same(count(*), '0') FROM geometry_columns;
SELECT raises($$INSERT INTO spatial_ref_sys (srid, proj4text) VALUES (900002, '+proj=merc')$$, '42501');
SELECT raises('DELETE FROM spatial_ref_sys', '42501');
RESET ROLE;

-- Tables from before type modifiers state their columns in constraints.
CREATE DOMAIN track AS geometry CHECK (GeometryType(VALUE) = 'LINESTRINGM');
CREATE TABLE constrained (
  a geometry CHECK (GeometryType(a) = 'MULTIPOLYGON'::text OR a IS NULL) CHECK (ST_NDims(a) = 3) CHECK (ST_SRID(a) = 4326),
  b geometry CHECK ('ST_Point' = ST_GeometryType(b) AND ST_CoordDim(b) = 4), c track,
  d geometry CHECK (GeometryType(d) = 'POINT' OR GeometryType(d) = 'POLYGON') CHECK (ST_NDims(d) > 2));
SELECT same(string_agg(concat_ws(' ', type, coord_dimension, srid), ',' ORDER BY f_geometry_column),
            'MULTIPOLYGON 3 4326,POINT 4 0,LINESTRINGM 3 0,GEOMETRY 2 0')
FROM geometry_columns WHERE f_table_name = 'constrained';
DROP TABLE constrained;
DROP DOMAIN track;

DROP EXTENSION sqlmm_postgis CASCADE;
SELECT same(ST_AsText(ST_Centroid('POINT(1 2)')), 'POINT(1 2)');
