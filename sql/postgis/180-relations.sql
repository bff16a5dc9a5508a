-- Relations between two values.

CREATE FUNCTION ST_Intersects(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_intersects'
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250 SUPPORT sqlmm_planner_support;
CREATE FUNCTION ST_Intersects(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_intersects'
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250 SUPPORT sqlmm_planner_support;
CREATE FUNCTION ST_Intersects(text, text) RETURNS boolean
  IMMUTABLE PARALLEL SAFE RETURN ST_Intersects($1::geometry, $2::geometry);
COMMENT ON FUNCTION ST_Intersects(geometry, geometry) IS 'Do they share a point?';
COMMENT ON FUNCTION ST_Intersects(geography, geography) IS 'Do they share a point?';
COMMENT ON FUNCTION ST_Intersects(text, text) IS 'Do they share a point?';

CREATE FUNCTION ST_Covers(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_covers'
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250 SUPPORT sqlmm_planner_support;
CREATE FUNCTION ST_Covers(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_covers'
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500 SUPPORT sqlmm_planner_support;
CREATE FUNCTION ST_Covers(text, text) RETURNS boolean
  IMMUTABLE PARALLEL SAFE RETURN ST_Covers($1::geometry, $2::geometry);
COMMENT ON FUNCTION ST_Covers(geometry, geometry) IS 'Is every point of the second in the first?';
COMMENT ON FUNCTION ST_Covers(geography, geography) IS 'Is every point of the second in the first?';
COMMENT ON FUNCTION ST_Covers(text, text) IS 'Is every point of the second in the first?';

CREATE FUNCTION ST_CoveredBy(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_covered_by'
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250 SUPPORT sqlmm_planner_support;
CREATE FUNCTION ST_CoveredBy(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_covered_by'
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500 SUPPORT sqlmm_planner_support;
CREATE FUNCTION ST_CoveredBy(text, text) RETURNS boolean
  IMMUTABLE PARALLEL SAFE RETURN ST_CoveredBy($1::geometry, $2::geometry);
COMMENT ON FUNCTION ST_CoveredBy(geometry, geometry) IS 'Is every point of the first in the second?';
COMMENT ON FUNCTION ST_CoveredBy(geography, geography) IS 'Is every point of the first in the second?';
COMMENT ON FUNCTION ST_CoveredBy(text, text) IS 'Is every point of the first in the second?';

CREATE FUNCTION ST_Contains(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_contains'
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250 SUPPORT sqlmm_planner_support;
COMMENT ON FUNCTION ST_Contains(geometry, geometry) IS 'Does the first cover the second, with interiors that meet?';

CREATE FUNCTION ST_ContainsProperly(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_contains_properly'
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250 SUPPORT sqlmm_planner_support;
COMMENT ON FUNCTION ST_ContainsProperly(geometry, geometry) IS 'Is the second in the interior of the first?';

CREATE FUNCTION ST_Within(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_within'
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250 SUPPORT sqlmm_planner_support;
COMMENT ON FUNCTION ST_Within(geometry, geometry) IS 'Does the second contain the first?';

CREATE FUNCTION ST_Touches(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_touches'
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250 SUPPORT sqlmm_planner_support;
COMMENT ON FUNCTION ST_Touches(geometry, geometry) IS 'Do they meet only at a boundary?';

CREATE FUNCTION ST_Crosses(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_crosses'
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250 SUPPORT sqlmm_planner_support;
COMMENT ON FUNCTION ST_Crosses(geometry, geometry) IS
  'Do their interiors meet in fewer dimensions, with neither covering the other?';

CREATE FUNCTION ST_Overlaps(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_overlaps'
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250 SUPPORT sqlmm_planner_support;
COMMENT ON FUNCTION ST_Overlaps(geometry, geometry) IS
  'Do they share a part of their own dimension, with neither covering the other?';

CREATE FUNCTION ST_Equals(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_equals'
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250 SUPPORT sqlmm_planner_support;
COMMENT ON FUNCTION ST_Equals(geometry, geometry) IS 'Are they the same set of points?';

CREATE FUNCTION Equals(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_equals' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION Equals(geometry, geometry) IS 'Are they the same set of points?';

CREATE FUNCTION ST_OrderingEquals(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geometry_eq'
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT sqlmm_planner_support;
COMMENT ON FUNCTION ST_OrderingEquals(geometry, geometry) IS
  'Do they have the same type, and the same vertices in the same order?';

CREATE FUNCTION ST_Disjoint(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_disjoint' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Disjoint(geometry, geometry) IS 'Do they share no point?';

CREATE FUNCTION ST_Relate(geom1 geometry, geom2 geometry) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_relate_matrix' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
CREATE FUNCTION ST_Relate(geom1 geometry, geom2 geometry, text) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_relate_pattern'
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500 SUPPORT sqlmm_planner_support;
CREATE FUNCTION ST_Relate(geom1 geometry, geom2 geometry, int4) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_relate_by_rule' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_Relate(geometry, geometry) IS 'The intersection matrix, or whether it matches a pattern.';
COMMENT ON FUNCTION ST_Relate(geometry, geometry, text) IS 'The intersection matrix, or whether it matches a pattern.';
COMMENT ON FUNCTION ST_Relate(geometry, geometry, int4) IS 'The intersection matrix, or whether it matches a pattern.';

CREATE FUNCTION ST_RelateMatch(text, text) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_relate_match' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_RelateMatch(text, text) IS 'Does an intersection matrix match a pattern?';

CREATE FUNCTION ST_LineCrossingDirection(line1 geometry, line2 geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_line_crossing_direction' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_LineCrossingDirection(geometry, geometry) IS
  'How the second line crosses the first, from -3 to 3.';

-- Older applications call these to keep the planner from an index.

CREATE FUNCTION _ST_Intersects(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_intersects' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
CREATE FUNCTION _ST_Covers(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_covers' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
CREATE FUNCTION _ST_Covers(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_covers' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
CREATE FUNCTION _ST_CoveredBy(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_covered_by' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
CREATE FUNCTION _ST_CoveredBy(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_covered_by' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
CREATE FUNCTION _ST_Contains(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_contains' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
CREATE FUNCTION _ST_ContainsProperly(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_contains_properly' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
CREATE FUNCTION _ST_Within(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_within' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
CREATE FUNCTION _ST_Touches(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_touches' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
CREATE FUNCTION _ST_Crosses(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_crosses' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
CREATE FUNCTION _ST_Overlaps(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_overlaps' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
CREATE FUNCTION _ST_Equals(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_equals' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
CREATE FUNCTION _ST_OrderingEquals(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geometry_eq' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
