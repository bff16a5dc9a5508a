-- Relations between two geometries. All but equality are NULL when either is empty.

CREATE FUNCTION ST_Equals(a ST_Geometry, b ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_equals' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Equals(ST_Geometry, ST_Geometry) IS
  'Whether both are the same set of points. Two empty values are. Spatial 5.1.24.';

CREATE FUNCTION ST_Disjoint(a ST_Geometry, b ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_disjoint' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Disjoint(ST_Geometry, ST_Geometry) IS
  'Whether they have no point in common. Spatial 5.1.26.';

CREATE FUNCTION ST_Intersects(a ST_Geometry, b ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_intersects' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Intersects(ST_Geometry, ST_Geometry) IS
  'Whether they have a point in common. Spatial 5.1.27.';

CREATE FUNCTION ST_Touches(a ST_Geometry, b ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_touches' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Touches(ST_Geometry, ST_Geometry) IS
  'Whether they meet, but their interiors do not. NULL for two sets of points. Spatial 5.1.28.';

CREATE FUNCTION ST_Crosses(a ST_Geometry, b ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_crosses' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Crosses(ST_Geometry, ST_Geometry) IS
  'Whether a passes through b. NULL if a is a surface or b a set of points. Spatial 5.1.29.';

CREATE FUNCTION ST_Within(a ST_Geometry, b ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_within' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Within(ST_Geometry, ST_Geometry) IS
  'Whether a lies in b, and not just on its boundary. Spatial 5.1.30.';

CREATE FUNCTION ST_Contains(a ST_Geometry, b ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_contains' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Contains(ST_Geometry, ST_Geometry) IS
  'Whether b lies in a, and not just on its boundary. Spatial 5.1.31.';

CREATE FUNCTION ST_Overlaps(a ST_Geometry, b ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_overlaps' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Overlaps(ST_Geometry, ST_Geometry) IS
  'Whether they share a part, and each has more. NULL for different dimensions. Spatial 5.1.32.';

CREATE FUNCTION ST_Covers(a ST_Geometry, b ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_covers' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Covers(ST_Geometry, ST_Geometry) IS
  'Whether no point of b is outside a. An addition to the standard.';

CREATE FUNCTION ST_CoveredBy(a ST_Geometry, b ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_covered_by' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_CoveredBy(ST_Geometry, ST_Geometry) IS
  'Whether no point of a is outside b. An addition to the standard.';

CREATE FUNCTION ST_OrderingEquals(a ST_Geometry, b ST_Geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_ordering_equals' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_OrderingEquals(ST_Geometry, ST_Geometry) IS
  '0 when ST_Equals holds, and otherwise 1. Spatial 5.1.43.';

CREATE FUNCTION ST_Relate(a ST_Geometry, b ST_Geometry, pattern text) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_relate_pattern' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_Relate(ST_Geometry, ST_Geometry, text) IS
  'Whether the intersection matrix matches nine characters out of T, F, 0, 1, 2 and *. Spatial 5.1.25.';

CREATE FUNCTION ST_Relate(a ST_Geometry, b ST_Geometry) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_relate_matrix' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_Relate(ST_Geometry, ST_Geometry) IS
  'The intersection matrix, row by row. Spatial 4.1.2.1.';

CREATE FUNCTION ST_ContainsProperly(geom1 ST_Geometry, geom2 ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_contains_properly' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_ContainsProperly(ST_Geometry, ST_Geometry) IS
  'Whether the second lies in the interior of the first.';

CREATE FUNCTION ST_RelateMatch(matrix text, pattern text) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_relate_match' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_RelateMatch(text, text) IS 'Whether an intersection matrix matches a pattern.';

CREATE FUNCTION ST_LineCrossingDirection(line1 ST_Geometry, line2 ST_Geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_line_crossing_direction' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_LineCrossingDirection(ST_Geometry, ST_Geometry) IS
  'How the second curve crosses the first: not at all (0), leftwards (below 0) or rightwards.';

CREATE FUNCTION ST_Relate(a ST_Geometry, b ST_Geometry, boundary_rule int4) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_relate_by_rule' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_Relate(ST_Geometry, ST_Geometry, int4) IS
  'The intersection matrix, with curves'' boundaries where an odd number (1), any (2), several (3) or one (4) end.';
