-- What clients ask about the server and its columns.

-- Clients choose their queries by these numbers, which are those of the release whose interface this is.
CREATE FUNCTION postgis_version() RETURNS text
  IMMUTABLE PARALLEL SAFE RETURN '3.3 USE_GEOS=1 USE_PROJ=1 USE_STATS=1';
COMMENT ON FUNCTION postgis_version() IS 'Returns the version of PostGIS whose interface this extension offers.';

CREATE FUNCTION postgis_lib_version() RETURNS text
  IMMUTABLE PARALLEL SAFE RETURN '3.3.2';
COMMENT ON FUNCTION postgis_lib_version() IS 'Returns the same version in three parts.';

CREATE FUNCTION postgis_liblwgeom_version() RETURNS text
  IMMUTABLE PARALLEL SAFE RETURN postgis_lib_version();
COMMENT ON FUNCTION postgis_liblwgeom_version() IS 'Returns the same version in three parts.';

CREATE FUNCTION postgis_scripts_installed() RETURNS text
  IMMUTABLE PARALLEL SAFE RETURN postgis_lib_version();
COMMENT ON FUNCTION postgis_scripts_installed() IS 'Returns the same version in three parts.';

CREATE FUNCTION postgis_scripts_released() RETURNS text
  IMMUTABLE PARALLEL SAFE RETURN postgis_lib_version();
COMMENT ON FUNCTION postgis_scripts_released() IS 'Returns the same version in three parts.';

CREATE FUNCTION sqlmm_version() RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_library_version' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

-- Clients read a version of GEOS from the start of this, to learn which routines work.
CREATE FUNCTION postgis_geos_version() RETURNS text
  IMMUTABLE PARALLEL SAFE RETURN '3.11.1-sqlmm-' || sqlmm_version();
COMMENT ON FUNCTION postgis_geos_version() IS
  'Returns the library that computes predicates and overlays: sqlmm, in place of GEOS 3.11.';

CREATE FUNCTION postgis_proj_version() RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_proj_version' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION postgis_proj_version() IS 'Returns the version of PROJ.';

CREATE FUNCTION postgis_libxml_version() RETURNS text
  IMMUTABLE PARALLEL SAFE RETURN 'sqlmm ' || sqlmm_version();
COMMENT ON FUNCTION postgis_libxml_version() IS 'Returns sqlmm and its version, in place of this library.';

CREATE FUNCTION postgis_libjson_version() RETURNS text
  IMMUTABLE STRICT PARALLEL SAFE RETURN 'sqlmm ' || sqlmm_version();
COMMENT ON FUNCTION postgis_libjson_version() IS 'Returns sqlmm and its version, in place of this library.';

CREATE FUNCTION postgis_libprotobuf_version() RETURNS text
  IMMUTABLE STRICT PARALLEL SAFE RETURN 'sqlmm ' || sqlmm_version();
COMMENT ON FUNCTION postgis_libprotobuf_version() IS 'Returns sqlmm and its version, in place of this library.';

CREATE FUNCTION postgis_wagyu_version() RETURNS text
  IMMUTABLE PARALLEL SAFE RETURN 'sqlmm ' || sqlmm_version();
COMMENT ON FUNCTION postgis_wagyu_version() IS 'Returns sqlmm and its version, in place of this library.';

CREATE FUNCTION postgis_lib_build_date() RETURNS text
  IMMUTABLE PARALLEL SAFE RETURN NULL::text;
COMMENT ON FUNCTION postgis_lib_build_date() IS 'Returns NULL: a build records neither date nor revision.';

CREATE FUNCTION postgis_scripts_build_date() RETURNS text
  IMMUTABLE PARALLEL SAFE RETURN NULL::text;
COMMENT ON FUNCTION postgis_scripts_build_date() IS 'Returns NULL: a build records neither date nor revision.';

CREATE FUNCTION postgis_lib_revision() RETURNS text
  IMMUTABLE PARALLEL SAFE RETURN NULL::text;
COMMENT ON FUNCTION postgis_lib_revision() IS 'Returns NULL: a build records neither date nor revision.';

CREATE FUNCTION postgis_full_version() RETURNS text
  IMMUTABLE PARALLEL SAFE
  RETURN
    format('POSTGIS="%s" [EXTENSION] PGSQL="%s0" GEOS="%s" PROJ="%s" (this is sqlmm %s, with the interface of PostGIS)',
    postgis_lib_version(), current_setting('server_version_num')::int4 / 10000, postgis_geos_version(),
    postgis_proj_version(), sqlmm_version());
COMMENT ON FUNCTION postgis_full_version() IS 'Returns all versions in one line.';

CREATE FUNCTION postgis_type_name(
  geomname varchar, coord_dimension int4, use_new_name boolean DEFAULT true
) RETURNS varchar
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_type_name' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION postgis_type_name(varchar, int4, boolean) IS
  'A type with its dimensions as a modifier names it, or as geometry_columns does.';

-- A column without a modifier is described by constraints such as CHECK (ST_SRID(geom) = 4326).
CREATE FUNCTION sqlmm_constrained_value(relation oid, column_number int2, accessor text) RETURNS text
STABLE STRICT PARALLEL SAFE RETURN (
  SELECT min(substring(pg_get_constraintdef(oid) FROM '\m' || accessor || '\((?:\w+|"(?:[^"]|"")*")\) = ''?(\w+)'))
  FROM pg_constraint WHERE conrelid = relation AND contype = 'c' AND column_number = ANY (conkey)
);

CREATE VIEW sqlmm_spatial_columns WITH (security_barrier) AS
SELECT nspname, relname, relkind, attrelid, attname, attnum, atttypid, atttypmod
FROM pg_attribute
JOIN pg_class ON pg_class.oid = attrelid AND relkind IN ('r', 'p', 'v', 'm', 'f')
JOIN pg_namespace ON pg_namespace.oid = relnamespace AND NOT pg_is_other_temp_schema(relnamespace)
WHERE atttypid IN ('geometry'::regtype, 'geography'::regtype) AND NOT attisdropped
  AND has_column_privilege(attrelid, attnum, 'SELECT');

CREATE VIEW geometry_columns AS
SELECT current_database()::varchar(256) AS f_table_catalog, nspname AS f_table_schema,
       relname AS f_table_name, attname AS f_geometry_column,
       coalesce(postgis_typmod_dims(atttypmod), sqlmm_constrained_value(attrelid, attnum, 'st_ndims')::int4, 2)
         AS coord_dimension,
       coalesce(nullif(postgis_typmod_srid(atttypmod), 0),
                sqlmm_constrained_value(attrelid, attnum, 'st_srid')::int4, 0) AS srid,
       coalesce(nullif(regexp_replace(upper(postgis_typmod_type(atttypmod)), 'ZM?$', ''), 'GEOMETRY'),
                sqlmm_constrained_value(attrelid, attnum, 'geometrytype'), 'GEOMETRY')::varchar(30) AS type
FROM sqlmm_spatial_columns WHERE atttypid = 'geometry'::regtype;
COMMENT ON VIEW geometry_columns IS 'The columns of the type geometry that you may read.';

-- Older clients keep this view up to date by hand.
CREATE RULE geometry_columns_insert AS ON INSERT TO geometry_columns DO INSTEAD NOTHING;
CREATE RULE geometry_columns_update AS ON UPDATE TO geometry_columns DO INSTEAD NOTHING;
CREATE RULE geometry_columns_delete AS ON DELETE TO geometry_columns DO INSTEAD NOTHING;

CREATE VIEW geography_columns AS
SELECT current_database() AS f_table_catalog, nspname AS f_table_schema, relname AS f_table_name,
       attname AS f_geography_column, postgis_typmod_dims(atttypmod) AS coord_dimension,
       postgis_typmod_srid(atttypmod) AS srid, postgis_typmod_type(atttypmod) AS type
FROM sqlmm_spatial_columns WHERE atttypid = 'geography'::regtype;
COMMENT ON VIEW geography_columns IS 'The columns of the type geography that you may read.';

GRANT SELECT ON geometry_columns, geography_columns TO PUBLIC;
