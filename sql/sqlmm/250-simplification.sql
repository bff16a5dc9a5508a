-- The same shape with fewer vertices.

CREATE FUNCTION ST_RemoveRepeatedPoints(geom ST_Geometry, tolerance float8 DEFAULT 0) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_remove_repeated_points' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_RemoveRepeatedPoints(ST_Geometry, float8) IS
  'Drops each vertex that is within the tolerance of the one before it.';

CREATE FUNCTION ST_Simplify(geom ST_Geometry, tolerance float8, preserve_collapsed boolean DEFAULT false)
  RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_simplify' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_Simplify(ST_Geometry, float8, boolean) IS
  'Drops the vertices that the tolerance makes needless. The result may be invalid.';

CREATE FUNCTION ST_SimplifyPreserveTopology(geom ST_Geometry, tolerance float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_simplify_preserve_topology' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_SimplifyPreserveTopology(ST_Geometry, float8) IS
  'Simplifies without adding a crossing or losing a part.';

CREATE FUNCTION ST_SimplifyVW(geom ST_Geometry, area float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_simplify_vw' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_SimplifyVW(ST_Geometry, float8) IS
  'Drops the vertices that add less than this area, by the method of Visvalingam and Whyatt.';

CREATE FUNCTION ST_SetEffectiveArea(geom ST_Geometry, threshold float8 DEFAULT -1, set_area int4 DEFAULT 1)
  RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_set_effective_area' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_SetEffectiveArea(ST_Geometry, float8, int4) IS
  'Gives each vertex, as M, the area at which ST_SimplifyVW would drop it.';

CREATE FUNCTION ST_SimplifyPolygonHull(geom ST_Geometry, vertex_fraction float8, is_outer boolean DEFAULT true)
  RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_simplify_polygon_hull' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_SimplifyPolygonHull(ST_Geometry, float8, boolean) IS
  'A polygon with this share of the vertices, around or inside the original.';

CREATE FUNCTION ST_ChaikinSmoothing(
  geom ST_Geometry, iterations int4 DEFAULT 1, preserve_end_points boolean DEFAULT false
) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_chaikin_smoothing' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_ChaikinSmoothing(ST_Geometry, int4, boolean) IS
  'Rounds corners by cutting them off, up to five times.';
