-- The table of reference systems, and transforms between them.

CREATE TABLE spatial_ref_sys (
  srid int4 PRIMARY KEY CHECK (srid > 0 AND srid <= 998999),
  auth_name varchar(256),
  auth_srid int4,
  srtext varchar(2048),
  proj4text varchar(2048)
);
COMMENT ON TABLE spatial_ref_sys IS
  'The reference systems. Each is defined by its authority''s code if PROJ knows that, else by srtext or proj4text.';
GRANT SELECT ON spatial_ref_sys TO PUBLIC;

-- @systems

-- A dump leaves out the rows that a new installation has.
SELECT pg_extension_config_dump('spatial_ref_sys', 'WHERE (' || string_agg(built_in, ' OR ') || ') IS NOT TRUE')
FROM (
  SELECT format('auth_name = %L AND auth_srid = srid AND srid <@ %L::int4multirange',
                auth_name, range_agg(int4range(srid, srid + 1)))
  FROM spatial_ref_sys GROUP BY auth_name ORDER BY auth_name
) AS authorities (built_in);

-- A dump or a publisher may send a system under a number that is built in here. Theirs then wins. A restore is known
-- by its empty search path, so this function qualifies every name.
CREATE FUNCTION sqlmm_make_way_for_restored_system() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM @extschema@.spatial_ref_sys WHERE srid = NEW.srid AND auth_srid = srid;
  RETURN NEW;
END $$;

CREATE TRIGGER make_way BEFORE INSERT ON spatial_ref_sys FOR EACH ROW
  WHEN (current_setting('search_path') IN ('', '""') OR current_setting('session_replication_role') = 'replica')
  EXECUTE FUNCTION sqlmm_make_way_for_restored_system();

CREATE FUNCTION sqlmm_systems_changed() RETURNS trigger
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_systems_changed' LANGUAGE c;
CREATE TRIGGER changed AFTER INSERT OR UPDATE OR DELETE ON spatial_ref_sys
  FOR EACH ROW EXECUTE FUNCTION sqlmm_systems_changed();
CREATE TRIGGER emptied AFTER TRUNCATE ON spatial_ref_sys EXECUTE FUNCTION sqlmm_systems_changed();
ALTER TABLE spatial_ref_sys ENABLE ALWAYS TRIGGER make_way, ENABLE ALWAYS TRIGGER changed,
  ENABLE ALWAYS TRIGGER emptied;

CREATE FUNCTION get_proj4_from_srid(int4) RETURNS text
  IMMUTABLE STRICT PARALLEL SAFE RETURN (SELECT proj4text::text FROM spatial_ref_sys WHERE srid = $1);
COMMENT ON FUNCTION get_proj4_from_srid(int4) IS 'The PROJ string of a system.';

CREATE FUNCTION ST_Transform(geometry, int4) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_transform' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_Transform(geom geometry, to_proj text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_transform_to_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_Transform(geom geometry, from_proj text, to_srid int4) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_transform_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_Transform(geom geometry, from_proj text, to_proj text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_transform_between_texts' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Transform(geometry, int4) IS 'It in another reference system.';
COMMENT ON FUNCTION ST_Transform(geometry, text) IS 'It in another reference system.';
COMMENT ON FUNCTION ST_Transform(geometry, text, int4) IS 'It in another reference system.';
COMMENT ON FUNCTION ST_Transform(geometry, text, text) IS 'It in another reference system.';
