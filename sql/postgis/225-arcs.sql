-- Between arcs and straight segments.

CREATE FUNCTION ST_CurveToLine(
  geom geometry, tol float8 DEFAULT 32, toltype int4 DEFAULT 0, flags int4 DEFAULT 0
) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_curve_to_line_in_steps' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_CurveToLine(geometry, float8, int4, int4) IS
  'It with segments in place of arcs, by default 32 to a quarter circle.';

CREATE FUNCTION ST_LineToCurve(geometry geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_line_to_curve' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LineToCurve(geometry) IS 'It with arcs where its vertices lie on circles.';
