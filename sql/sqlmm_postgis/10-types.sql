-- The type geometry is ST_Geometry with hexadecimal EWKB as its text. It has no operators or operator
-- classes of its own: its free cast reaches those of ST_Geometry.

-- @once 0.1.0
CREATE TYPE geometry;
-- @end

CREATE FUNCTION sqlmm_postgis_geometry_in(cstring, oid, int4) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_postgis_geometry_out(geometry) RETURNS cstring
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geometry_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_postgis_geometry_recv(internal, oid, int4) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_recv' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_postgis_geometry_send(geometry) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_send' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_postgis_typmod_in(cstring[]) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_typmod_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

-- @once 0.1.0
CREATE TYPE geometry (
  INPUT = sqlmm_postgis_geometry_in, OUTPUT = sqlmm_postgis_geometry_out,
  RECEIVE = sqlmm_postgis_geometry_recv, SEND = sqlmm_postgis_geometry_send,
  TYPMOD_IN = sqlmm_postgis_typmod_in, TYPMOD_OUT = sqlmm_geometry_typmod_out,
  ANALYZE = sqlmm_geometry_analyze, LIKE = ST_Geometry,
  DELIMITER = ':' -- between the elements of an array, as in the dumps of PostGIS
);
-- @end
COMMENT ON TYPE geometry IS 'ST_Geometry as PostGIS clients know it.';

CREATE FUNCTION sqlmm_postgis_geometry_coerce(geometry, int4) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_coerce' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
-- @once 0.1.0
CREATE CAST (geometry AS geometry) WITH FUNCTION sqlmm_postgis_geometry_coerce(geometry, int4) AS IMPLICIT;
CREATE CAST (geometry AS ST_Geometry) WITHOUT FUNCTION AS IMPLICIT;
CREATE CAST (ST_Geometry AS geometry) WITHOUT FUNCTION AS IMPLICIT;
-- @end

-- Drivers without a geometry type of their own send text.
-- @once 0.1.0
CREATE CAST (text AS geometry) WITH INOUT AS ASSIGNMENT;
CREATE CAST (varchar AS geometry) WITH INOUT AS ASSIGNMENT;

-- GDAL writes its spatial filter as a box3d.
CREATE TYPE box3d;
-- @end
CREATE FUNCTION sqlmm_box3d_in(cstring) RETURNS box3d
  AS 'MODULE_PATHNAME', 'sqlmm_box3d_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_box3d_out(box3d) RETURNS cstring
  AS 'MODULE_PATHNAME', 'sqlmm_box3d_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
-- @once 0.1.0
CREATE TYPE box3d (INPUT = sqlmm_box3d_in, OUTPUT = sqlmm_box3d_out, LIKE = ST_Geometry);
-- @end
COMMENT ON TYPE box3d IS 'A box such as BOX3D(1 2 3,4 5 6), which casts to a rectangle.';

CREATE FUNCTION sqlmm_box3d(ST_Geometry) RETURNS box3d
  AS 'MODULE_PATHNAME', 'sqlmm_box3d_of_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
-- @once 0.1.0
CREATE CAST (box3d AS geometry) WITHOUT FUNCTION AS IMPLICIT;
CREATE CAST (box3d AS ST_Geometry) WITHOUT FUNCTION AS IMPLICIT;
CREATE CAST (ST_Geometry AS box3d) WITH FUNCTION sqlmm_box3d(ST_Geometry);
-- @end
