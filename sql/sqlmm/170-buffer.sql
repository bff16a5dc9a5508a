-- Buffers, in coordinate units or a named unit, and offset curves.

CREATE FUNCTION ST_Buffer(geometry ST_Geometry, distance float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_planar_buffer' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_Buffer(ST_Geometry, float8) IS
  'The points within a distance, in coordinate units. Spatial 5.1.17.';

CREATE FUNCTION ST_Buffer(geometry ST_Geometry, distance float8, quadrant_segments int4) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_planar_buffer' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_Buffer(ST_Geometry, float8, int4) IS
  'The buffer with this many segments in a quarter circle, instead of 8.';

CREATE FUNCTION ST_Buffer(geometry ST_Geometry, distance float8, unit text) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_buffer_in_unit' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION ST_Buffer(ST_Geometry, float8, text) IS
  'The points within a distance in a unit, or, if the text has an =, the buffer in that style. Spatial 5.1.17.';

CREATE FUNCTION ST_Buffer(geometry ST_Geometry, distance float8, unit text, quadrant_segments int4)
  RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_buffer_in_unit' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION ST_Buffer(ST_Geometry, float8, text, int4) IS
  'The buffer in a unit with this many segments in a quarter circle, instead of 8.';

CREATE FUNCTION ST_OffsetCurve(line ST_Geometry, distance float8, params text DEFAULT '') RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_offset_curve' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_OffsetCurve(ST_Geometry, float8, text) IS
  'The curve at a distance to the left of a curve, or to its right for a negative distance.';
