-- What clients ask about the server, its columns and its reference systems.

-- Clients choose their queries by this number. It is that of the release whose interface we offer.
CREATE FUNCTION postgis_version() RETURNS text
  IMMUTABLE PARALLEL SAFE RETURN '3.3 USE_GEOS=1 USE_PROJ=1 USE_STATS=1';
COMMENT ON FUNCTION postgis_version() IS 'The PostGIS version whose client interface this extension offers.';

CREATE FUNCTION postgis_lib_version() RETURNS text
  IMMUTABLE PARALLEL SAFE RETURN '3.3.0';
COMMENT ON FUNCTION postgis_lib_version() IS 'The same version in three parts.';

-- There is no GEOS, but QGIS does without exact predicates if this is NULL.
CREATE FUNCTION postgis_geos_version() RETURNS text
  STABLE PARALLEL SAFE RETURN 'sqlmm ' || (SELECT extversion FROM pg_extension WHERE extname = 'sqlmm');
COMMENT ON FUNCTION postgis_geos_version() IS 'The library that computes predicates and overlays.';

CREATE FUNCTION postgis_proj_version() RETURNS text
  STABLE PARALLEL SAFE RETURN sqlmm_proj_version();
COMMENT ON FUNCTION postgis_proj_version() IS 'The version of PROJ.';

CREATE FUNCTION postgis_full_version() RETURNS text
  STABLE PARALLEL SAFE RETURN format('POSTGIS="%s" (%s) PROJ="%s"',
    postgis_lib_version(), postgis_geos_version(), postgis_proj_version());
COMMENT ON FUNCTION postgis_full_version() IS 'All versions in one line.';

CREATE FUNCTION postgis_typmod_dims(typmod int4) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_typmod_dims' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION postgis_typmod_dims(int4) IS 'The number of coordinates that a type modifier demands.';

CREATE FUNCTION postgis_typmod_srid(typmod int4) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_typmod_srid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION postgis_typmod_srid(int4) IS 'The SRID that a type modifier demands, or 0.';

CREATE FUNCTION postgis_typmod_type(typmod int4) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_typmod_type' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION postgis_typmod_type(int4) IS 'The type that a type modifier demands, such as PointZ.';

CREATE FUNCTION GeometryType(geometry ST_Geometry) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_value_type' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION GeometryType(ST_Geometry) IS 'The type in upper case, such as POINT or POINTM.';

CREATE FUNCTION ST_Zmflag(geometry ST_Geometry) RETURNS int2
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_zmflag' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Zmflag(ST_Geometry) IS '0 for XY, 1 with M, 2 with Z, 3 with both.';

CREATE FUNCTION sqlmm_postgis_column_type(typmod int4) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_column_type' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE VIEW geometry_columns AS
SELECT current_database()::varchar(256) AS f_table_catalog, table_schema AS f_table_schema,
       table_name AS f_table_name, column_name AS f_geometry_column,
       coalesce(postgis_typmod_dims(typmod), checked_dimensions, CASE WHEN checked_type LIKE '%M' THEN 3 ELSE 2 END)
         AS coord_dimension,
       coalesce(srid, 0) AS srid,
       (coalesce(checked_type, sqlmm_postgis_column_type(typmod)) COLLATE "default")::varchar(30) AS type
FROM ST_DEFINITION_SCHEMA.sqlmm_geometry_columns WHERE base_type = 'geometry'::regtype;
COMMENT ON VIEW geometry_columns IS 'The columns of the type geometry that you may see.';

-- Older clients keep this view up to date by hand.
CREATE RULE ignore_insert AS ON INSERT TO geometry_columns DO INSTEAD NOTHING;
CREATE RULE ignore_update AS ON UPDATE TO geometry_columns DO INSTEAD NOTHING;
CREATE RULE ignore_delete AS ON DELETE TO geometry_columns DO INSTEAD NOTHING;

CREATE VIEW geography_columns AS
SELECT f_table_catalog, f_table_schema, f_table_name, f_geometry_column AS f_geography_column,
       coord_dimension, srid, type::text
FROM geometry_columns WHERE false;
COMMENT ON VIEW geography_columns IS 'Always empty: measures on the ellipsoid need no type of their own.';

CREATE VIEW spatial_ref_sys AS
SELECT srs_id AS srid, organization AS auth_name, organization_coordsys_id AS auth_srid,
       sqlmm_definition_wkt(definition)::varchar AS srtext,
       sqlmm_definition_proj_string(definition)::varchar AS proj4text
FROM ST_DEFINITION_SCHEMA.sqlmm_reference_systems;
COMMENT ON VIEW spatial_ref_sys IS 'The reference systems, with the column names of PostGIS.';

-- This runs with the caller's rights on the catalog.
CREATE FUNCTION sqlmm_postgis_store_system() RETURNS trigger
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  given text := coalesce(nullif(btrim(NEW.srtext), ''), NEW.proj4text);
  authority text := CASE WHEN NEW.auth_srid IS NOT NULL THEN nullif(NEW.auth_name, '') END;
  code int4 := CASE WHEN authority IS NOT NULL THEN NEW.auth_srid END;
BEGIN
  IF TG_OP = 'INSERT' THEN
    INSERT INTO st_definition_schema.st_spatial_reference_systems
      (srs_name, srs_id, organization, organization_coordsys_id, definition)
    VALUES (concat(left(substring(given FROM '"([^"]+)"'), 200) || ', ', 'SRID ', NEW.srid),
            NEW.srid, authority, code, given);
  ELSE
    UPDATE st_definition_schema.st_spatial_reference_systems
    SET srs_id = NEW.srid, organization = authority, organization_coordsys_id = code,
        definition = CASE WHEN NEW.srtext IS DISTINCT FROM OLD.srtext THEN given
                          WHEN NEW.proj4text IS DISTINCT FROM OLD.proj4text THEN NEW.proj4text
                          ELSE definition END
    WHERE srs_id = OLD.srid;
  END IF;
  RETURN NEW;
END $$;

CREATE TRIGGER store INSTEAD OF INSERT OR UPDATE ON spatial_ref_sys
  FOR EACH ROW EXECUTE FUNCTION sqlmm_postgis_store_system();
CREATE RULE remove_system AS ON DELETE TO spatial_ref_sys DO INSTEAD
  DELETE FROM ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS AS stored WHERE srs_id = OLD.srid
  RETURNING stored.srs_id, stored.organization, stored.organization_coordsys_id,
            sqlmm_definition_wkt(stored.definition)::varchar, sqlmm_definition_proj_string(stored.definition)::varchar;

-- @once 0.1.0
GRANT SELECT ON geometry_columns, geography_columns, spatial_ref_sys TO PUBLIC;
-- @end
