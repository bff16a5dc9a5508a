-- Boundaries, envelopes and hulls.

CREATE FUNCTION ST_Boundary(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_boundary' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Boundary(ST_Geometry) IS
  'The rings of surfaces and the loose ends of curves. Spatial 5.1.14.';

CREATE FUNCTION ST_Envelope(geom ST_Geometry) RETURNS ST_Polygon
  AS 'MODULE_PATHNAME', 'sqlmm_envelope' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Envelope(ST_Geometry) IS
  'The bounding rectangle, widened where it would have no area. Spatial 5.1.15.';

CREATE FUNCTION ST_ConvexHull(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_convex_hull' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_ConvexHull(ST_Geometry) IS
  'The least convex shape that covers the geometry. Spatial 5.1.16.';

CREATE FUNCTION ST_ConcaveHull(
  param_geom ST_Geometry, param_pctconvex float8, param_allow_holes boolean DEFAULT false
) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_concave_hull' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_ConcaveHull(ST_Geometry, float8, boolean) IS
  'A hull that follows the vertices, from tightly at ratio 0 to the convex hull at 1.';
