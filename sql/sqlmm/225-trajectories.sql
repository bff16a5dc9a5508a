-- Lines whose M is the time, and how near two points that move along them come.

CREATE FUNCTION ST_IsValidTrajectory(line ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_is_valid_trajectory' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsValidTrajectory(ST_Geometry) IS 'Is it a line string whose M rises from point to point?';

CREATE FUNCTION ST_ClosestPointOfApproach(track1 ST_Geometry, track2 ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_closest_point_of_approach' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_ClosestPointOfApproach(ST_Geometry, ST_Geometry) IS
  'The first time at which two trajectories are nearest.';

CREATE FUNCTION ST_DistanceCPA(track1 ST_Geometry, track2 ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_distance_cpa' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_DistanceCPA(ST_Geometry, ST_Geometry) IS
  'The least distance between two trajectories at any one time.';

CREATE FUNCTION ST_CPAWithin(track1 ST_Geometry, track2 ST_Geometry, distance float8) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_cpa_within' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_CPAWithin(ST_Geometry, ST_Geometry, float8) IS
  'Are two trajectories ever within this distance at the same time?';
