-- The type geometry, with its modifier and its casts from and to text and bytes. It is stored as ST_Geometry is.

CREATE TYPE geometry;

CREATE FUNCTION geometry_in(cstring, oid, int4) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geometry_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geometry_out(geometry) RETURNS cstring
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geometry_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geometry_recv(internal, oid, int4) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geometry_recv' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geometry_send(geometry) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_as_ewkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION geometry_typmod_in(cstring[]) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_modifier_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geometry_typmod_out(int4) RETURNS cstring
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_modifier_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_geometry_analyze(internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c STRICT;

CREATE TYPE geometry (
  INPUT = geometry_in, OUTPUT = geometry_out, RECEIVE = geometry_recv, SEND = geometry_send,
  TYPMOD_IN = geometry_typmod_in, TYPMOD_OUT = geometry_typmod_out, ANALYZE = sqlmm_geometry_analyze,
  INTERNALLENGTH = variable, STORAGE = main, ALIGNMENT = int4, DELIMITER = ':'
);
COMMENT ON TYPE geometry IS 'A shape in the plane. geometry(PointZ, 4326) limits type and SRID.';

CREATE FUNCTION geometry(geometry, int4, boolean) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_coerce' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geometry(text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_from_literal' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION geometry(bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_from_binary' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION text(geometry) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_to_literal' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION bytea(geometry) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_as_ewkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;

CREATE CAST (geometry AS geometry) WITH FUNCTION geometry(geometry, int4, boolean) AS IMPLICIT;
CREATE CAST (text AS geometry) WITH FUNCTION geometry(text) AS IMPLICIT;
CREATE CAST (bytea AS geometry) WITH FUNCTION geometry(bytea) AS IMPLICIT;
CREATE CAST (geometry AS text) WITH FUNCTION text(geometry) AS IMPLICIT;
CREATE CAST (geometry AS bytea) WITH FUNCTION bytea(geometry) AS IMPLICIT;

CREATE FUNCTION postgis_typmod_dims(int4) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_modifier_dims' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION postgis_typmod_dims(int4) IS 'The number of coordinates that a type modifier demands.';

CREATE FUNCTION postgis_typmod_srid(int4) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_modifier_srid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION postgis_typmod_srid(int4) IS 'The SRID that a type modifier demands, or 0.';

CREATE FUNCTION postgis_typmod_type(int4) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_modifier_type' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION postgis_typmod_type(int4) IS 'The type that a type modifier demands, such as PointZ.';

-- The server's own geometric types

CREATE FUNCTION geometry(point) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_from_pg_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
CREATE FUNCTION geometry(path) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_from_pg_path' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
CREATE FUNCTION geometry(polygon) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_from_pg_polygon' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
CREATE FUNCTION point(geometry) RETURNS point
  AS 'MODULE_PATHNAME', 'sqlmm_to_pg_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
CREATE FUNCTION path(geometry) RETURNS path
  AS 'MODULE_PATHNAME', 'sqlmm_to_pg_path' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
CREATE FUNCTION polygon(geometry) RETURNS polygon
  AS 'MODULE_PATHNAME', 'sqlmm_to_pg_polygon' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
CREATE FUNCTION box(geometry) RETURNS box
  AS 'MODULE_PATHNAME', 'sqlmm_to_pg_box' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;

CREATE CAST (point AS geometry) WITH FUNCTION geometry(point);
CREATE CAST (path AS geometry) WITH FUNCTION geometry(path);
CREATE CAST (polygon AS geometry) WITH FUNCTION geometry(polygon);
CREATE CAST (geometry AS point) WITH FUNCTION point(geometry);
CREATE CAST (geometry AS path) WITH FUNCTION path(geometry);
CREATE CAST (geometry AS polygon) WITH FUNCTION polygon(geometry);
CREATE CAST (geometry AS box) WITH FUNCTION box(geometry) AS ASSIGNMENT;

-- Results of several fields

CREATE TYPE geometry_dump AS (path int4[], geom geometry);
COMMENT ON TYPE geometry_dump IS 'A part of a geometry, with the positions that lead to it.';

CREATE TYPE valid_detail AS (valid boolean, reason varchar, location geometry);
COMMENT ON TYPE valid_detail IS 'Whether a geometry is valid, and if not, why and where.';
