-- Convex and concave hulls.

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
