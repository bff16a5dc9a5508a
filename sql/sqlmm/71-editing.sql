-- Everyday changes to vertices, under PostGIS's names.

CREATE FUNCTION ST_Force2D(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_2d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Force2D(ST_Geometry) IS 'The geometry without Z and M.';

CREATE FUNCTION ST_Force3D(geom ST_Geometry, zvalue float8 DEFAULT 0) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_3dz' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Force3D(ST_Geometry, float8) IS 'The geometry with Z and without M.';

CREATE FUNCTION ST_Force3DZ(geom ST_Geometry, zvalue float8 DEFAULT 0) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_3dz' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Force3DZ(ST_Geometry, float8) IS 'The geometry with Z and without M.';

CREATE FUNCTION ST_Force3DM(geom ST_Geometry, mvalue float8 DEFAULT 0) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_3dm' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Force3DM(ST_Geometry, float8) IS 'The geometry with M and without Z.';

CREATE FUNCTION ST_Force4D(geom ST_Geometry, zvalue float8 DEFAULT 0, mvalue float8 DEFAULT 0)
  RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_4d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Force4D(ST_Geometry, float8, float8) IS 'The geometry with Z and M.';

CREATE FUNCTION ST_Reverse(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_reverse' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Reverse(ST_Geometry) IS 'The geometry with each curve and ring reversed.';

CREATE FUNCTION ST_FlipCoordinates(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_flip_coordinates' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_FlipCoordinates(ST_Geometry) IS 'The geometry with X and Y exchanged.';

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

CREATE FUNCTION ST_RemoveRepeatedPoints(geom ST_Geometry, tolerance float8 DEFAULT 0) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_remove_repeated_points' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_RemoveRepeatedPoints(ST_Geometry, float8) IS
  'Drops each vertex that is within the tolerance of the one before it.';

CREATE FUNCTION ST_Segmentize(geom ST_Geometry, max_segment_length float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_segmentize' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Segmentize(ST_Geometry, float8) IS 'Cuts longer segments and arcs into equal pieces.';

CREATE FUNCTION ST_Simplify(geom ST_Geometry, tolerance float8, preserve_collapsed boolean DEFAULT false)
  RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_simplify' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_Simplify(ST_Geometry, float8, boolean) IS
  'Drops the vertices that the tolerance makes needless. The result may be invalid.';

CREATE FUNCTION ST_SimplifyPreserveTopology(geom ST_Geometry, tolerance float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_simplify_preserve_topology' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_SimplifyPreserveTopology(ST_Geometry, float8) IS
  'Simplifies without adding a crossing or losing a part.';

CREATE FUNCTION ST_Subdivide(geom ST_Geometry, maxvertices integer DEFAULT 256) RETURNS SETOF ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_subdivide' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000 ROWS 10;
COMMENT ON FUNCTION ST_Subdivide(ST_Geometry, integer) IS
  'A row for each piece, of at most this many vertices, that the geometry is cut into.';
