-- What an ordinary role can and cannot do.

CREATE ROLE visitor;
CREATE TABLE secret (path_id int, path_geometry ST_Geometry(LineString, 4326));
CREATE TABLE partly_open (shown ST_Point, hidden ST_Point);
GRANT SELECT (shown) ON partly_open TO visitor;
CREATE TABLE scratch (path_id int, path_geometry ST_Geometry);
GRANT ALL ON scratch TO visitor;
SELECT ST_IsEmpty('POINT EMPTY');
SET ROLE visitor;

SELECT raises($$SELECT SI_StillImage(DLVALUE('file://' || current_setting('server_version_num') || '/x.png'))$$, '42501');
SELECT raises($$SELECT SI_StillImage(DLVALUE('file:///x.png'))$$, '42501');
SELECT raises(format('SET %s = %L', name, setting), '42501') FROM pg_settings WHERE name LIKE 'sqlmm.%' AND name NOT LIKE '%.enable\_%';
SELECT raises($$SET sqlmm.datalink_root = '/'$$, '42501');

SELECT raises(format(change, 'st_definition_schema.st_spatial_reference_systems'), '42501') FROM unnest(ARRAY[
  $$INSERT INTO %s (srs_name, srs_id, definition) VALUES ('mine', 900001, 'EPSG:4326')$$,
  'UPDATE %s SET srs_name = srs_name', 'DELETE FROM %s', 'TRUNCATE %s']) change;
SELECT same(count(*), '0') FROM pg_class
WHERE relnamespace::regnamespace::text ~ '^s[ti]_.*_schema$' AND has_table_privilege(oid, 'INSERT, UPDATE, DELETE, TRUNCATE');
SELECT same(count(*), '0') FROM pg_namespace WHERE nspname ~ '^s[ti]_.*_schema$' AND has_schema_privilege(oid, 'CREATE');
SELECT same(count(*), '0') FROM pg_proc WHERE prosecdef AND has_function_privilege(oid, 'EXECUTE');

SELECT same(array_agg(f_table_name || '.' || f_geometry_column ORDER BY f_table_name), '{partly_open.shown,scratch.path_geometry}')
FROM st_informtn_schema.geometry_columns;

SELECT raises($$SELECT ST_ShortestUndPath('SELECT * FROM secret', ST_Point(0, 0), ST_Point(1, 1))$$, '42501');
SELECT raises($$SELECT ST_ShortestUndPath('DELETE FROM scratch RETURNING *', ST_Point(0, 0), ST_Point(1, 1))$$, '0A000');

-- All that is meant for everyone works.
SELECT near(ST_X(ST_Transform(ST_Point(180, 0, 4326), 3857)), pi() * 6378137);
SELECT ok(count(*) > 0) FROM si_informtn_schema.si_values;
