-- Places on a curve, by measure or by fraction of its length.

CREATE FUNCTION ST_LocateAlong(geom ST_Geometry, measure float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_locate_along' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LocateAlong(ST_Geometry, float8) IS 'The points that have this M. Spatial 5.1.12.';

CREATE FUNCTION ST_LocateBetween(geom ST_Geometry, from_measure float8, to_measure float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_locate_between' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LocateBetween(ST_Geometry, float8, float8) IS
  'The lines, or failing that the points, whose M is in this range. Spatial 5.1.13.';

CREATE FUNCTION ST_LineInterpolatePoint(line ST_Geometry, fraction float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_line_interpolate_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LineInterpolatePoint(ST_Geometry, float8) IS 'The point at a fraction of the length.';

CREATE FUNCTION ST_LineInterpolatePoints(line ST_Geometry, fraction float8, repeat boolean DEFAULT true)
  RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_line_interpolate_points' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LineInterpolatePoints(ST_Geometry, float8, boolean) IS
  'The points at each multiple of a fraction of the length.';

CREATE FUNCTION ST_LineLocatePoint(line ST_Geometry, point ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_line_locate_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LineLocatePoint(ST_Geometry, ST_Geometry) IS
  'The fraction of the length at which the line comes nearest to the point.';

CREATE FUNCTION ST_LineSubstring(line ST_Geometry, from_fraction float8, to_fraction float8)
  RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_line_substring' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LineSubstring(ST_Geometry, float8, float8) IS
  'The part between two fractions of the length.';

CREATE FUNCTION ST_LocateAlong(geom ST_Geometry, measure float8, leftrightoffset float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_locate_along_with_offset' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LocateAlong(ST_Geometry, float8, float8) IS
  'The points this far to the left of those that have this M.';

CREATE FUNCTION ST_LocateBetweenElevations(geom ST_Geometry, fromelevation float8, toelevation float8)
  RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_locate_between_elevations' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LocateBetweenElevations(ST_Geometry, float8, float8) IS
  'The collection of all that has Z in this range.';

CREATE FUNCTION ST_AddMeasure(line ST_Geometry, measure_start float8, measure_end float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_add_measure' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AddMeasure(ST_Geometry, float8, float8) IS
  'The curve with an M that runs evenly along its length.';

CREATE FUNCTION ST_InterpolatePoint(line ST_Geometry, point ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_interpolate_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_InterpolatePoint(ST_Geometry, ST_Geometry) IS
  'The M at which the curve comes nearest to the point.';

CREATE FUNCTION ST_FilterByM(geom ST_Geometry, min float8, max float8 DEFAULT NULL, returnm boolean DEFAULT false)
  RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_filter_by_m' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_FilterByM(ST_Geometry, float8, float8, boolean) IS
  'The geometry with only the vertices whose M is in this range.';

CREATE FUNCTION ST_LocateBetween(geom ST_Geometry, from_measure float8, to_measure float8, leftrightoffset float8)
  RETURNS ST_Geometry IMMUTABLE STRICT PARALLEL SAFE COST 2000
  RETURN (SELECT CASE WHEN leftrightoffset = 0 OR ST_Dimension(found) < 1 THEN found
                      ELSE ST_Multi(ST_OffsetCurve(found, leftrightoffset)) END
          FROM ST_LocateBetween(geom, from_measure, to_measure) AS found);
COMMENT ON FUNCTION ST_LocateBetween(ST_Geometry, float8, float8, float8) IS
  'The offset curves, this far to the left, of the lines whose M is in this range.';
