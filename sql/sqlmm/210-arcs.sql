-- Arcs to segments and back, and their mid points.

CREATE FUNCTION ST_CurveToLine(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_curve_to_line' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_CurveToLine(ST_Geometry) IS
  'The geometry with its arcs replaced by straight segments. Spatial 7.1.7.';

CREATE FUNCTION ST_CurveToLine(curve ST_Curve) RETURNS ST_LineString
  AS 'MODULE_PATHNAME', 'sqlmm_curve_to_line' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_CurveToLine(ST_Curve) IS 'The line string that approximates a curve. Spatial 7.1.7.';

CREATE FUNCTION ST_CurveToLine(geom ST_Geometry, tolerance float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_curve_to_line' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_CurveToLine(ST_Geometry, float8) IS
  'Replaces arcs by segments that stray no more than the tolerance. Spatial 7.1.7.';

CREATE FUNCTION ST_CurvePolyToPoly(surface ST_Geometry) RETURNS ST_Polygon
  AS 'MODULE_PATHNAME', 'sqlmm_curve_poly_to_poly' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_CurvePolyToPoly(ST_Geometry) IS
  'The polygon that approximates a curve polygon. Spatial 8.2.7.';

CREATE FUNCTION ST_CurvePolyToPoly(surface ST_Geometry, tolerance float8) RETURNS ST_Polygon
  AS 'MODULE_PATHNAME', 'sqlmm_curve_poly_to_poly' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_CurvePolyToPoly(ST_Geometry, float8) IS
  'The polygon whose rings stray no more than the tolerance from the arcs. Spatial 8.2.7.';

CREATE FUNCTION ST_LineToCurve(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_line_to_curve' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LineToCurve(ST_Geometry) IS
  'The geometry with arcs in place of the runs of segments that approximate them.';

CREATE FUNCTION ST_MidPointRep(arcs ST_Geometry) RETURNS ST_Point[]
  AS 'MODULE_PATHNAME', 'sqlmm_mid_point_rep' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_MidPointRep(ST_Geometry) IS
  'The start of a circular string, then the mid and end point of each arc. Spatial 7.3.6.';

CREATE FUNCTION ST_CurveToLine(geom ST_Geometry, tol float8, toltype int4, flags int4 DEFAULT 0) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_curve_to_line_in_steps' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_CurveToLine(ST_Geometry, float8, int4, int4) IS
  'Replaces arcs by segments of a count per quarter circle (0), a deviation (1) or an angle (2).';
