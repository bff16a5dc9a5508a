-- Places on a line, by measure or by fraction of its length.

CREATE FUNCTION ST_LineInterpolatePoint(geometry, float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_line_interpolate_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LineInterpolatePoint(geometry, float8) IS 'The point at a fraction of the length.';

CREATE FUNCTION ST_LineInterpolatePoints(geometry, float8, repeat boolean DEFAULT true) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_line_interpolate_points' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LineInterpolatePoints(geometry, float8, boolean) IS
  'The points at each multiple of a fraction of the length.';

CREATE FUNCTION ST_LineLocatePoint(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_line_locate_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LineLocatePoint(geometry, geometry) IS
  'The fraction of the length at which the line is nearest to a point.';

CREATE FUNCTION ST_LineSubstring(geometry, float8, float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_line_substring' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LineSubstring(geometry, float8, float8) IS 'The stretch between two fractions of the length.';

CREATE FUNCTION ST_AddMeasure(geometry, float8, float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_add_measure' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AddMeasure(geometry, float8, float8) IS 'It with M rising evenly along it.';

CREATE FUNCTION ST_InterpolatePoint(line geometry, point geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_interpolate_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_InterpolatePoint(geometry, geometry) IS 'The M where the line is nearest to a point.';

CREATE FUNCTION ST_LocateAlong(geometry geometry, measure float8, leftrightoffset float8 DEFAULT 0.0) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_locate_along_with_offset' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LocateAlong(geometry, float8, float8) IS 'The points at which M has a value.';

CREATE FUNCTION ST_LocateBetween(
  geometry geometry, frommeasure float8, tomeasure float8, leftrightoffset float8 DEFAULT 0.0
) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_locate_between' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_LocateBetween(geometry, float8, float8, float8) IS 'The parts whose M is in a range.';

CREATE FUNCTION ST_LocateBetweenElevations(geometry geometry, fromelevation float8, toelevation float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_locate_between_elevations' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LocateBetweenElevations(geometry, float8, float8) IS 'The parts whose Z is in a range.';

CREATE FUNCTION ST_FilterByM(geometry, float8, float8 DEFAULT NULL, boolean DEFAULT false) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_filter_by_m' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_FilterByM(geometry, float8, float8, boolean) IS
  'It with only the vertices whose M is in a range.';

-- Lines whose M is the time

CREATE FUNCTION ST_IsValidTrajectory(geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_is_valid_trajectory' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsValidTrajectory(geometry) IS 'Does M rise from each vertex of the line to the next?';

CREATE FUNCTION ST_ClosestPointOfApproach(geometry, geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_closest_point_of_approach' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_ClosestPointOfApproach(geometry, geometry) IS 'The time at which they are nearest.';

CREATE FUNCTION ST_DistanceCPA(geometry, geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_distance_cpa' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_DistanceCPA(geometry, geometry) IS 'Their least distance at any one time.';

CREATE FUNCTION ST_CPAWithin(geometry, geometry, float8) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_cpa_within' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_CPAWithin(geometry, geometry, float8) IS 'Are they ever within a distance at the same time?';
