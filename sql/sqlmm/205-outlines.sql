-- Circles and rectangles that fit a geometry, its narrowest place and its median.

CREATE FUNCTION ST_MinimumBoundingRadius(geom ST_Geometry, OUT center ST_Geometry, OUT radius float8)
  AS 'MODULE_PATHNAME', 'sqlmm_minimum_bounding_radius' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_MinimumBoundingRadius(ST_Geometry) IS
  'The centre and radius of the least circle around the geometry.';

CREATE FUNCTION ST_MinimumBoundingCircle(inputgeom ST_Geometry, segs_per_quarter int4 DEFAULT 48) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_minimum_bounding_circle' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_MinimumBoundingCircle(ST_Geometry, int4) IS
  'A regular polygon around the least circle around the geometry.';

CREATE FUNCTION ST_MaximumInscribedCircle(
  geom ST_Geometry, OUT center ST_Geometry, OUT nearest ST_Geometry, OUT radius float8
)
  AS 'MODULE_PATHNAME', 'sqlmm_maximum_inscribed_circle' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_MaximumInscribedCircle(ST_Geometry) IS
  'The largest circle inside surfaces, or between the parts of anything else.';

CREATE FUNCTION ST_OrientedEnvelope(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_oriented_envelope' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_OrientedEnvelope(ST_Geometry) IS
  'The rectangle of least area around the geometry, at any angle.';

CREATE FUNCTION ST_MinimumClearance(geom ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_minimum_clearance' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_MinimumClearance(ST_Geometry) IS
  'The least distance from a vertex to another vertex or segment.';

CREATE FUNCTION ST_MinimumClearanceLine(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_minimum_clearance_line' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_MinimumClearanceLine(ST_Geometry) IS 'The line that spans the minimum clearance.';

CREATE FUNCTION ST_GeometricMedian(
  g ST_Geometry, tolerance float8 DEFAULT NULL, max_iter int4 DEFAULT 10000, fail_if_not_converged boolean DEFAULT
  false
) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometric_median' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_GeometricMedian(ST_Geometry, float8, int4, boolean) IS
  'The point from which the distances to the points add up to the least.';
