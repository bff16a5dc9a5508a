-- Measures and relations in space.

CREATE FUNCTION ST_3DLength(geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_length_3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_3DLength(geometry) IS 'The length of the curves, with their rise in Z.';

CREATE FUNCTION ST_3DPerimeter(geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_perimeter_3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_3DPerimeter(geometry) IS 'The length of the rings, with their rise in Z.';

CREATE FUNCTION ST_3DLineInterpolatePoint(geometry, float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_line_interpolate_point_3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_3DLineInterpolatePoint(geometry, float8) IS 'The point at a fraction of the length in space.';

CREATE FUNCTION ST_3DDistance(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_distance_3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_3DDistance(geometry, geometry) IS 'The least distance in space.';

CREATE FUNCTION ST_3DMaxDistance(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_max_distance_3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_3DMaxDistance(geometry, geometry) IS 'The greatest distance in space.';

CREATE FUNCTION ST_3DClosestPoint(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_closest_point_3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_3DClosestPoint(geometry, geometry) IS
  'The point of the first that is nearest to the second in space.';

CREATE FUNCTION ST_3DShortestLine(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_shortest_line_3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_3DShortestLine(geometry, geometry) IS 'The shortest line in space from the first to the second.';

CREATE FUNCTION ST_3DLongestLine(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_longest_line_3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_3DLongestLine(geometry, geometry) IS 'The longest line in space from the first to the second.';

CREATE FUNCTION ST_3DIntersects(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_dwithin_3d'
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500 SUPPORT sqlmm_planner_support;
COMMENT ON FUNCTION ST_3DIntersects(geometry, geometry) IS 'Do they share a point in space?';

CREATE FUNCTION ST_3DDWithin(geom1 geometry, geom2 geometry, float8) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_dwithin_3d'
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500 SUPPORT sqlmm_planner_support;
COMMENT ON FUNCTION ST_3DDWithin(geometry, geometry, float8) IS 'Are they at most this far apart in space?';

CREATE FUNCTION ST_3DDFullyWithin(geom1 geometry, geom2 geometry, float8) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_dfully_within_3d'
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500 SUPPORT sqlmm_planner_support;
COMMENT ON FUNCTION ST_3DDFullyWithin(geometry, geometry, float8) IS 'Is the greatest distance in space at most this?';
