-- Envelopes, their edges, and ST_Extent with the type of its result.

CREATE FUNCTION ST_MakeEnvelope(xmin float8, ymin float8, xmax float8, ymax float8) RETURNS ST_Polygon
  AS 'MODULE_PATHNAME', 'sqlmm_make_envelope' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MakeEnvelope(float8, float8, float8, float8) IS 'A rectangle.';

CREATE FUNCTION ST_MakeEnvelope(xmin float8, ymin float8, xmax float8, ymax float8, srid int4) RETURNS ST_Polygon
  AS 'MODULE_PATHNAME', 'sqlmm_make_envelope' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MakeEnvelope(float8, float8, float8, float8, int4) IS 'A rectangle, in a reference system.';

-- @once 0.1.0
CREATE TYPE sqlmm_box;
-- @end

CREATE FUNCTION sqlmm_box_in(cstring) RETURNS sqlmm_box
  AS 'MODULE_PATHNAME', 'sqlmm_extent_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_box_out(sqlmm_box) RETURNS cstring
  AS 'MODULE_PATHNAME', 'sqlmm_extent_out' LANGUAGE c STABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_box_recv(internal) RETURNS sqlmm_box
  AS 'MODULE_PATHNAME', 'sqlmm_extent_recv' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_box_send(sqlmm_box) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_extent_send' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

-- @once 0.1.0
CREATE TYPE sqlmm_box (
  INPUT = sqlmm_box_in, OUTPUT = sqlmm_box_out, RECEIVE = sqlmm_box_recv, SEND = sqlmm_box_send,
  INTERNALLENGTH = variable, STORAGE = plain, ALIGNMENT = int4
);
-- @end
COMMENT ON TYPE sqlmm_box IS 'The result of ST_Extent. It prints as BOX(1 1,2 2) and serves as a geometry.';

CREATE FUNCTION sqlmm_box_geometry(sqlmm_box) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_extent_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
-- @once 0.1.0
CREATE CAST (sqlmm_box AS ST_Geometry) WITH FUNCTION sqlmm_box_geometry(sqlmm_box) AS IMPLICIT;
-- @end

CREATE FUNCTION sqlmm_extent_add(sqlmm_box, ST_Geometry) RETURNS sqlmm_box
  AS 'MODULE_PATHNAME', 'sqlmm_extent_add' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
CREATE FUNCTION sqlmm_extent_combine(sqlmm_box, sqlmm_box) RETURNS sqlmm_box
  AS 'MODULE_PATHNAME', 'sqlmm_extent_combine' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE AGGREGATE ST_Extent(ST_Geometry) (
  STYPE = sqlmm_box, SFUNC = sqlmm_extent_add, COMBINEFUNC = sqlmm_extent_combine, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_Extent(ST_Geometry) IS 'The box around all the rows, or NULL if all are empty.';

CREATE FUNCTION ST_Envelope(geom ST_Geometry) RETURNS ST_Polygon
  AS 'MODULE_PATHNAME', 'sqlmm_envelope' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Envelope(ST_Geometry) IS
  'The bounding rectangle, widened where it would have no area. Spatial 5.1.15.';

CREATE FUNCTION ST_XMin(geom ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_x_min' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_XMin(ST_Geometry) IS 'The least X.';

CREATE FUNCTION ST_XMax(geom ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_x_max' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_XMax(ST_Geometry) IS 'The greatest X.';

CREATE FUNCTION ST_YMin(geom ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_y_min' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_YMin(ST_Geometry) IS 'The least Y.';

CREATE FUNCTION ST_YMax(geom ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_y_max' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_YMax(ST_Geometry) IS 'The greatest Y.';

CREATE FUNCTION ST_ZMin(geom ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_z_min' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ZMin(ST_Geometry) IS 'The least Z.';

CREATE FUNCTION ST_ZMax(geom ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_z_max' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ZMax(ST_Geometry) IS 'The greatest Z.';

CREATE FUNCTION ST_Expand(geom ST_Geometry, dx float8, dy float8, dz float8 DEFAULT 0, dm float8 DEFAULT 0)
  RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_expand' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Expand(ST_Geometry, float8, float8, float8, float8) IS
  'The bounding rectangle with a margin in each dimension.';

CREATE FUNCTION ST_Expand(geom ST_Geometry, margin float8) RETURNS ST_Geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Expand(geom, margin, margin, margin, margin);
COMMENT ON FUNCTION ST_Expand(ST_Geometry, float8) IS 'The bounding rectangle with a margin.';
