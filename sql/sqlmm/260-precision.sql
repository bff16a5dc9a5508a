-- Coordinates rounded to a grid.

CREATE FUNCTION ST_SnapToGrid(geom ST_Geometry, originx float8, originy float8, sizex float8, sizey float8)
  RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_snap_to_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_SnapToGrid(ST_Geometry, float8, float8, float8, float8) IS
  'Moves vertices to a grid, and drops what repeats or collapses.';

CREATE FUNCTION ST_SnapToGrid(geom ST_Geometry, sizex float8, sizey float8) RETURNS ST_Geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_SnapToGrid(geom, 0, 0, sizex, sizey);
COMMENT ON FUNCTION ST_SnapToGrid(ST_Geometry, float8, float8) IS
  'Moves vertices to a grid through the origin.';

CREATE FUNCTION ST_SnapToGrid(geom ST_Geometry, size float8) RETURNS ST_Geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_SnapToGrid(geom, 0, 0, size, size);
COMMENT ON FUNCTION ST_SnapToGrid(ST_Geometry, float8) IS
  'Moves vertices to a square grid through the origin.';

CREATE FUNCTION ST_SnapToGrid(
  geom ST_Geometry, origin ST_Geometry, sizex float8, sizey float8, sizez float8, sizem float8
) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_snap_to_grid_at_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_SnapToGrid(ST_Geometry, ST_Geometry, float8, float8, float8, float8) IS
  'Moves vertices to a grid in X, Y, Z and M.';
