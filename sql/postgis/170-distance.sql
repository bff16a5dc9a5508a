-- How far apart two values are, and where they come nearest.

CREATE FUNCTION ST_Distance(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_distance'
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250 SUPPORT sqlmm_planner_support;
CREATE FUNCTION ST_Distance(geog1 geography, geog2 geography, use_spheroid boolean DEFAULT true) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_distance'
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500 SUPPORT sqlmm_planner_support;
CREATE FUNCTION ST_Distance(text, text) RETURNS float8
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Distance($1::geometry, $2::geometry);
COMMENT ON FUNCTION ST_Distance(geometry, geometry) IS 'The least distance.';
COMMENT ON FUNCTION ST_Distance(geography, geography, boolean) IS 'The least distance.';
COMMENT ON FUNCTION ST_Distance(text, text) IS 'The least distance.';

CREATE FUNCTION ST_DWithin(geom1 geometry, geom2 geometry, float8) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_dwithin'
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250 SUPPORT sqlmm_planner_support;
CREATE FUNCTION ST_DWithin(
  geog1 geography, geog2 geography, tolerance float8, use_spheroid boolean DEFAULT true
) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_dwithin'
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250 SUPPORT sqlmm_planner_support;
CREATE FUNCTION ST_DWithin(text, text, float8) RETURNS boolean
  IMMUTABLE PARALLEL SAFE RETURN ST_DWithin($1::geometry, $2::geometry, $3);
COMMENT ON FUNCTION ST_DWithin(geometry, geometry, float8) IS 'Are they at most this far apart?';
COMMENT ON FUNCTION ST_DWithin(geography, geography, float8, boolean) IS 'Are they at most this far apart?';
COMMENT ON FUNCTION ST_DWithin(text, text, float8) IS 'Are they at most this far apart?';

CREATE FUNCTION _ST_DWithin(geom1 geometry, geom2 geometry, float8) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_dwithin' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
CREATE FUNCTION _ST_DWithin(
  geog1 geography, geog2 geography, tolerance float8, use_spheroid boolean DEFAULT true
) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_dwithin' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION _ST_DWithin(geometry, geometry, float8) IS 'ST_DWithin, without the help of an index.';
COMMENT ON FUNCTION _ST_DWithin(geography, geography, float8, boolean) IS 'ST_DWithin, without the help of an index.';

CREATE FUNCTION _ST_DistanceUncached(geography, geography) RETURNS float8
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Distance($1, $2);
CREATE FUNCTION _ST_DistanceUncached(geography, geography, boolean) RETURNS float8
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Distance($1, $2, $3);
CREATE FUNCTION _ST_DistanceUncached(geography, geography, float8, boolean) RETURNS float8
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Distance($1, $2, $4);
CREATE FUNCTION _ST_DistanceTree(geography, geography) RETURNS float8
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Distance($1, $2);
CREATE FUNCTION _ST_DistanceTree(geography, geography, float8, boolean) RETURNS float8
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Distance($1, $2, $4);

CREATE FUNCTION ST_ClosestPoint(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_closest_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_ClosestPoint(geometry, geometry) IS 'The point of the first that is nearest to the second.';

CREATE FUNCTION ST_ShortestLine(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_shortest_line' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_ShortestLine(geometry, geometry) IS 'The shortest line from the first to the second.';

CREATE FUNCTION ST_HausdorffDistance(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_hausdorff_distance' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
CREATE FUNCTION ST_HausdorffDistance(geom1 geometry, geom2 geometry, float8) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_hausdorff_distance' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_HausdorffDistance(geometry, geometry) IS 'How far a vertex of one can be from the other.';
COMMENT ON FUNCTION ST_HausdorffDistance(geometry, geometry, float8) IS
  'How far a vertex of one can be from the other.';

CREATE FUNCTION ST_MaxDistance(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_max_distance' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_MaxDistance(geometry, geometry) IS 'The greatest distance.';

CREATE FUNCTION ST_LongestLine(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_longest_line' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_LongestLine(geometry, geometry) IS 'The longest line from the first to the second.';

CREATE FUNCTION ST_DFullyWithin(geom1 geometry, geom2 geometry, float8) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_dfully_within'
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250 SUPPORT sqlmm_planner_support;
COMMENT ON FUNCTION ST_DFullyWithin(geometry, geometry, float8) IS 'Is the greatest distance at most this?';

CREATE FUNCTION ST_FrechetDistance(geom1 geometry, geom2 geometry, float8 DEFAULT -1) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_frechet_distance' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_FrechetDistance(geometry, geometry, float8) IS
  'How far apart two lines stay when both are followed from start to end.';

CREATE FUNCTION ST_DistanceSphere(geom1 geometry, geom2 geometry) RETURNS float8
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Distance($1::geography, $2::geography, false);
CREATE FUNCTION ST_DistanceSphere(geom1 geometry, geom2 geometry, radius float8) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_distance_sphere' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_DistanceSphere(geometry, geometry) IS 'The least distance on a sphere, in metres.';
COMMENT ON FUNCTION ST_DistanceSphere(geometry, geometry, float8) IS 'The least distance on a sphere, in metres.';

CREATE FUNCTION ST_DistanceSpheroid(geom1 geometry, geom2 geometry) RETURNS float8
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Distance($1::geography, $2::geography);
CREATE FUNCTION ST_DistanceSpheroid(geom1 geometry, geom2 geometry, spheroid) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_distance_spheroid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_DistanceSpheroid(geometry, geometry) IS 'The least distance on a spheroid, in metres.';
COMMENT ON FUNCTION ST_DistanceSpheroid(geometry, geometry, spheroid) IS 'The least distance on a spheroid, in metres.';

CREATE FUNCTION ST_PointInsideCircle(geometry, float8, float8, float8) RETURNS boolean
  IMMUTABLE STRICT PARALLEL SAFE RETURN point(ST_X($1), ST_Y($1)) <-> point($2, $3) < $4;
COMMENT ON FUNCTION ST_PointInsideCircle(geometry, float8, float8, float8) IS
  'Is the point inside the circle with this centre and radius?';
