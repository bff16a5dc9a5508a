-- The views, the helpers for columns, and the table of reference systems.

SELECT ok(postgis_version() ~ '^3\.3 '), ok(postgis_full_version() ~ 'sqlmm'),
  ok(postgis_geos_version() ~ '^3\.11.*sqlmm');
SELECT ok(extversion ~ '^3\.3\.\d+$') FROM pg_extension WHERE extname = 'postgis';

CREATE TABLE "Odd ""table" (id int, bare geometry, place geography(Point));
SELECT same(AddGeometryColumn('Odd "table', 'by modifier', 4326, 'POINTM', 3),
  'public.Odd "table.by modifier SRID:4326 TYPE:POINTM DIMS:3 ');
SELECT AddGeometryColumn('public', 'Odd "table', 'by "checks', 3857, 'MULTIPOLYGON', 4, false);
SELECT raises($$INSERT INTO "Odd ""table" ("by ""checks") VALUES ('SRID=3857;POINT(0 0)')$$, '23514');
SELECT raises($$SELECT AddGeometryColumn('Odd "table', 'x', 4326, 'POINT); DROP TABLE x; --', 2)$$, '22023', 'no type');
SELECT raises($$SELECT AddGeometryColumn('Odd "table', 'x', 123456, 'POINT', 2)$$, '22023', 'invalid SRID');

INSERT INTO "Odd ""table" (bare) VALUES ('SRID=2154;LINESTRING(1 2 3,4 5 6)');
SELECT same(Populate_Geometry_Columns('"Odd ""table"'::regclass), '1');
SELECT UpdateGeometrySRID('Odd "table', 'by "checks', 4326), UpdateGeometrySRID('Odd "table', 'bare', 27700);
SELECT same(string_agg(concat_ws(' ', f_geometry_column, coord_dimension, srid, type), ', ' ORDER BY f_geometry_column),
  'bare 3 27700 LINESTRING, by "checks 4 4326 MULTIPOLYGON, by modifier 3 4326 POINTM')
FROM geometry_columns WHERE f_table_name = 'Odd "table';
SELECT same(concat_ws(' ', f_geography_column, coord_dimension, srid, type), 'place 2 4326 Point')
FROM geography_columns;
SELECT same(Find_SRID('public', 'Odd "table', 'bare'), '27700'), same(ST_FindExtent('Odd "table', 'bare'),
  'BOX(1 2,4 5)');
SELECT DropGeometryColumn('Odd "table', 'bare');
SELECT same(count(*), '2') FROM geometry_columns;
SELECT DropGeometryTable('Odd "table');
SELECT same(count(*), '0') FROM geometry_columns;

CREATE TABLE edited AS SELECT generate_series(1, 2) AS id;
SELECT EnableLongTransactions(), CheckAuth('edited', 'id');
SELECT same(LockRow('edited', '1', 'mine'), '1'), same(LockRow('edited', '1', 'theirs'), '0');
SELECT raises('DELETE FROM edited WHERE id = 1', '42501', 'requires authorization');
SELECT AddAuth('mine');
DELETE FROM edited;
SELECT same(count(*), '0'), same(UnlockRows('mine'), '1') FROM edited;

SELECT ok(srtext LIKE 'GEOGCS["WGS 84",%'), ok(proj4text LIKE '+proj=longlat +datum=WGS84%')
FROM spatial_ref_sys WHERE srid = 4326;
SELECT same(count(*), '3') FROM spatial_ref_sys WHERE srid IN (3857, 102003, 900913);

-- On a plate carrée of radius R, a degree is R times its radians.
INSERT INTO spatial_ref_sys (srid, proj4text) VALUES (990001, '+proj=eqc +R=1000'), (990002, '+proj=longlat +R=1000');
SELECT near(ST_X(ST_Transform('SRID=990002;POINT(90 0)'::geometry, 990001)), 500 * pi());
SELECT near(ST_Distance('SRID=990002;POINT(0 0)'::geography, 'SRID=990002;POINT(90 0)'::geography), 500 * pi(), 1e-9);
SAVEPOINT before_change;
UPDATE spatial_ref_sys SET proj4text = '+proj=eqc +R=1000 +x_0=7' WHERE srid = 990001;
SELECT near(ST_X(ST_Transform('SRID=990002;POINT(0 0)'::geometry, 990001)), 7);
ROLLBACK TO before_change;
SELECT near(ST_X(ST_Transform('SRID=990002;POINT(0 0)'::geometry, 990001)), 0);

-- sqlmm beside it keeps its own catalog.
CREATE SCHEMA mm;
CREATE EXTENSION sqlmm SCHEMA mm;
INSERT INTO st_definition_schema.st_spatial_reference_systems (srs_name, srs_id, definition)
VALUES ('shifted', 990001, '+proj=eqc +R=1000 +x_0=7'), ('small', 990002, '+proj=longlat +R=1000');
SELECT near(mm.ST_X(mm.ST_Transform('SRID=990002;POINT(0 0)', 990001)), 7),
  near(ST_X(ST_Transform('SRID=990002;POINT(0 0)'::geometry, 990001)), 0);

DELETE FROM spatial_ref_sys WHERE srid = 990001;
SELECT raises($$SELECT ST_Transform('SRID=990002;POINT(0 0)'::geometry, 990001)$$, '2FF15', 'spatial_ref_sys');

-- Adding a column does not rewrite the table.
CREATE TABLE kept AS SELECT 1 AS id;
CREATE TABLE kept_file AS SELECT pg_relation_filenode('kept') AS node;
SELECT AddGeometryColumn('kept', 'geom', 4326, 'POINT', 2);
SELECT same(pg_relation_filenode('kept') = node, 'true') FROM kept_file;

-- It reads any table, a temporary one too, so it cannot run in a worker.
SELECT same(bool_and(proparallel = 'u'), 'true') FROM pg_proc WHERE proname = 'st_estimatedextent';
