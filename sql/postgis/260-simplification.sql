-- Fewer vertices for nearly the same shape, and coordinates on a grid.

CREATE FUNCTION ST_RemoveRepeatedPoints(geom geometry, tolerance float8 DEFAULT 0.0) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_remove_repeated_points' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_RemoveRepeatedPoints(geometry, float8) IS 'It without vertices that repeat the one before.';

CREATE FUNCTION ST_Simplify(geometry, float8, boolean) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_simplify' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
CREATE FUNCTION ST_Simplify(geometry, float8) RETURNS geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Simplify($1, $2, false);
COMMENT ON FUNCTION ST_Simplify(geometry, float8, boolean) IS 'It simplified by Douglas and Peucker''s method.';
COMMENT ON FUNCTION ST_Simplify(geometry, float8) IS 'It simplified by Douglas and Peucker''s method.';

CREATE FUNCTION ST_SimplifyPreserveTopology(geometry, float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_simplify_preserve_topology' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_SimplifyPreserveTopology(geometry, float8) IS 'It simplified, with no new crossing.';

CREATE FUNCTION ST_SimplifyVW(geometry, float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_simplify_vw' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_SimplifyVW(geometry, float8) IS 'It simplified by Visvalingam and Whyatt''s method.';

CREATE FUNCTION ST_SetEffectiveArea(geometry, float8 DEFAULT -1, int4 DEFAULT 1) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_set_effective_area' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_SetEffectiveArea(geometry, float8, int4) IS 'It with the effective area of each vertex as M.';

CREATE FUNCTION ST_SimplifyPolygonHull(
  geom geometry, vertex_fraction float8, is_outer boolean DEFAULT true
) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_simplify_polygon_hull' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_SimplifyPolygonHull(geometry, float8, boolean) IS 'A simpler polygon around it, or within it.';

CREATE FUNCTION ST_ChaikinSmoothing(geometry, int4 DEFAULT 1, boolean DEFAULT false) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_chaikin_smoothing' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_ChaikinSmoothing(geometry, int4, boolean) IS 'It with its corners cut.';

CREATE FUNCTION ST_SnapToGrid(geometry, float8, float8, float8, float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_snap_to_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_SnapToGrid(geom1 geometry, geom2 geometry, float8, float8, float8, float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_snap_to_grid_at_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_SnapToGrid(geometry, float8, float8) RETURNS geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_SnapToGrid($1, 0, 0, $2, $3);
CREATE FUNCTION ST_SnapToGrid(geometry, float8) RETURNS geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_SnapToGrid($1, 0, 0, $2, $2);
COMMENT ON FUNCTION ST_SnapToGrid(geometry, float8, float8, float8, float8) IS 'It with each vertex moved to a grid.';
COMMENT ON FUNCTION ST_SnapToGrid(geometry, geometry, float8, float8, float8, float8) IS
  'It with each vertex moved to a grid.';
COMMENT ON FUNCTION ST_SnapToGrid(geometry, float8, float8) IS 'It with each vertex moved to a grid.';
COMMENT ON FUNCTION ST_SnapToGrid(geometry, float8) IS 'It with each vertex moved to a grid.';

CREATE FUNCTION ST_ReducePrecision(geom geometry, gridsize float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_reduce_precision' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_ReducePrecision(geometry, float8) IS 'It on a grid, and still valid.';

CREATE FUNCTION ST_Snap(geom1 geometry, geom2 geometry, float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_snap' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_Snap(geometry, geometry, float8) IS
  'The first, with its vertices and edges drawn to nearby vertices of the second.';

CREATE FUNCTION ST_QuantizeCoordinates(
  g geometry, prec_x int4, prec_y int4 DEFAULT NULL, prec_z int4 DEFAULT NULL, prec_m int4 DEFAULT NULL
) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_quantize_coordinates' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_QuantizeCoordinates(geometry, int4, int4, int4, int4) IS
  'It with the bits beyond some decimals cleared, so that it compresses.';
