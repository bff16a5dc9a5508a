-- ST_Extent and the type of its result.

CREATE TYPE sqlmm_box;

CREATE FUNCTION sqlmm_box_in(cstring) RETURNS sqlmm_box
  AS 'MODULE_PATHNAME', 'sqlmm_extent_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_box_out(sqlmm_box) RETURNS cstring
  AS 'MODULE_PATHNAME', 'sqlmm_extent_out' LANGUAGE c STABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_box_recv(internal) RETURNS sqlmm_box
  AS 'MODULE_PATHNAME', 'sqlmm_extent_recv' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_box_send(sqlmm_box) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_extent_send' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE TYPE sqlmm_box (
  INPUT = sqlmm_box_in, OUTPUT = sqlmm_box_out, RECEIVE = sqlmm_box_recv, SEND = sqlmm_box_send,
  INTERNALLENGTH = variable, STORAGE = plain, ALIGNMENT = int4
);
COMMENT ON TYPE sqlmm_box IS 'The result of ST_Extent. It prints as BOX(1 1,2 2) and serves as a geometry.';

CREATE FUNCTION sqlmm_box_geometry(sqlmm_box) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_extent_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE CAST (sqlmm_box AS ST_Geometry) WITH FUNCTION sqlmm_box_geometry(sqlmm_box) AS IMPLICIT;

CREATE FUNCTION sqlmm_extent_add(sqlmm_box, ST_Geometry) RETURNS sqlmm_box
  AS 'MODULE_PATHNAME', 'sqlmm_extent_add' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
CREATE FUNCTION sqlmm_extent_combine(sqlmm_box, sqlmm_box) RETURNS sqlmm_box
  AS 'MODULE_PATHNAME', 'sqlmm_extent_combine' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE AGGREGATE ST_Extent(ST_Geometry) (
  STYPE = sqlmm_box, SFUNC = sqlmm_extent_add, COMBINEFUNC = sqlmm_extent_combine, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_Extent(ST_Geometry) IS 'The box around all the rows, or NULL if all are empty.';
