-- Distances, in coordinate units or a named unit, and nearest points. A distance to the empty set is NULL.

CREATE FUNCTION ST_Distance(a ST_Geometry, b ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_distance' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Distance(ST_Geometry, ST_Geometry) IS
  'The least distance between their points, in coordinate units. Spatial 5.1.23.';

CREATE FUNCTION ST_DWithin(a ST_Geometry, b ST_Geometry, distance float8) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_dwithin' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_DWithin(ST_Geometry, ST_Geometry, float8) IS
  'Whether ST_Distance is at most this many coordinate units. An addition to the standard.';

CREATE FUNCTION ST_Distance(a ST_Geometry, b ST_Geometry, unit text) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_distance_in_unit' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_Distance(ST_Geometry, ST_Geometry, text) IS
  'The least distance in a unit, on the ellipsoid if the system is geographic. Spatial 5.1.23.';

CREATE FUNCTION ST_DWithin(a ST_Geometry, b ST_Geometry, distance float8, unit text) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_dwithin_in_unit' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_DWithin(ST_Geometry, ST_Geometry, float8, text) IS
  'Whether ST_Distance in this unit is at most the distance. An addition to the standard.';

CREATE FUNCTION ST_ClosestPoint(geom1 ST_Geometry, geom2 ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_closest_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_ClosestPoint(ST_Geometry, ST_Geometry) IS
  'The point of the first geometry that is nearest to the second.';

CREATE FUNCTION ST_ShortestLine(geom1 ST_Geometry, geom2 ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_shortest_line' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_ShortestLine(ST_Geometry, ST_Geometry) IS
  'The shortest line from the first geometry to the second.';

CREATE FUNCTION ST_HausdorffDistance(geom1 ST_Geometry, geom2 ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_hausdorff_distance' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_HausdorffDistance(ST_Geometry, ST_Geometry) IS
  'The greatest distance from a vertex of either geometry to the other''s outline.';

CREATE FUNCTION ST_HausdorffDistance(geom1 ST_Geometry, geom2 ST_Geometry, densify_fraction float8)
  RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_hausdorff_distance' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_HausdorffDistance(ST_Geometry, ST_Geometry, float8) IS
  'The Hausdorff distance, also from points this fraction of each segment apart.';

CREATE FUNCTION ST_FrechetDistance(geom1 ST_Geometry, geom2 ST_Geometry, densify_fraction float8 DEFAULT -1)
  RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_frechet_distance' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_FrechetDistance(ST_Geometry, ST_Geometry, float8) IS
  'The shortest leash with which two walkers can step along the vertices of both, from start to end.';

CREATE FUNCTION ST_MaxDistance(geom1 ST_Geometry, geom2 ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_max_distance' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_MaxDistance(ST_Geometry, ST_Geometry) IS 'The greatest distance between their points.';

CREATE FUNCTION ST_LongestLine(geom1 ST_Geometry, geom2 ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_longest_line' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_LongestLine(ST_Geometry, ST_Geometry) IS
  'The longest line from the first geometry to the second.';

CREATE FUNCTION ST_DFullyWithin(geom1 ST_Geometry, geom2 ST_Geometry, distance float8) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_dfully_within' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_DFullyWithin(ST_Geometry, ST_Geometry, float8) IS
  'Whether ST_MaxDistance is at most this many coordinate units.';
