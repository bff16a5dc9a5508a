-- Outlines around a geometry.

CREATE FUNCTION ST_ConvexHull(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_convex_hull' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_ConvexHull(geometry) IS 'The smallest convex shape around it.';

CREATE FUNCTION ST_ConcaveHull(
  param_geom geometry, param_pctconvex float8, param_allow_holes boolean DEFAULT false
) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_concave_hull' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_ConcaveHull(geometry, float8, boolean) IS 'An outline that follows its vertices.';

CREATE FUNCTION ST_OrientedEnvelope(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_oriented_envelope' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_OrientedEnvelope(geometry) IS 'The smallest rectangle around it, at any angle.';

CREATE FUNCTION ST_MinimumBoundingCircle(inputgeom geometry, segs_per_quarter int4 DEFAULT 48) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_minimum_bounding_circle' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_MinimumBoundingCircle(geometry, int4) IS 'A polygon around the smallest circle around it.';

CREATE FUNCTION ST_MinimumBoundingRadius(geometry, OUT center geometry, OUT radius float8) RETURNS record
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_minimum_bounding_radius' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_MinimumBoundingRadius(geometry) IS 'The centre and radius of the smallest circle around it.';

CREATE FUNCTION ST_MaximumInscribedCircle(
  geometry, OUT center geometry, OUT nearest geometry, OUT radius float8
) RETURNS record
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_maximum_inscribed_circle' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_MaximumInscribedCircle(geometry) IS 'The largest circle within it.';

CREATE FUNCTION ST_MinimumClearance(geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_minimum_clearance' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_MinimumClearance(geometry) IS 'How far a vertex can move before it is no longer valid.';

CREATE FUNCTION ST_MinimumClearanceLine(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_minimum_clearance_line' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_MinimumClearanceLine(geometry) IS 'The line across its minimum clearance.';

CREATE FUNCTION ST_GeometricMedian(
  g geometry, tolerance float8 DEFAULT NULL, max_iter int4 DEFAULT 10000,
  fail_if_not_converged boolean DEFAULT false
) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometric_median' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_GeometricMedian(geometry, float8, int4, boolean) IS
  'The point with the least sum of distances to the points.';
