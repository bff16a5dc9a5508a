-- Coordinates rounded to a grid, overlay on a grid, and snapping.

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

CREATE FUNCTION ST_ReducePrecision(geom ST_Geometry, gridsize float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_reduce_precision' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_ReducePrecision(ST_Geometry, float8) IS
  'The geometry on a grid, with its surfaces still valid.';

CREATE FUNCTION ST_Snap(geom1 ST_Geometry, geom2 ST_Geometry, tolerance float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_snap' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_Snap(ST_Geometry, ST_Geometry, float8) IS
  'Moves and adds vertices, to meet the vertices of another geometry within a tolerance.';

CREATE FUNCTION ST_QuantizeCoordinates(
  g ST_Geometry, prec_x int4, prec_y int4 DEFAULT NULL, prec_z int4 DEFAULT NULL, prec_m int4 DEFAULT NULL
) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_quantize_coordinates' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_QuantizeCoordinates(ST_Geometry, int4, int4, int4, int4) IS
  'Clears the bits that so many decimals do not need, so that the value compresses better.';

CREATE FUNCTION ST_Intersection(geom1 ST_Geometry, geom2 ST_Geometry, gridsize float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_intersection_on_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_Intersection(ST_Geometry, ST_Geometry, float8) IS
  'The points in both, with every vertex on a grid.';

CREATE FUNCTION ST_Union(geom1 ST_Geometry, geom2 ST_Geometry, gridsize float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_union_on_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_Union(ST_Geometry, ST_Geometry, float8) IS
  'The points in either, with every vertex on a grid.';

CREATE FUNCTION ST_Difference(geom1 ST_Geometry, geom2 ST_Geometry, gridsize float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_difference_on_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_Difference(ST_Geometry, ST_Geometry, float8) IS
  'The points in the first and not the second, with every vertex on a grid.';

CREATE FUNCTION ST_SymDifference(geom1 ST_Geometry, geom2 ST_Geometry, gridsize float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_sym_difference_on_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_SymDifference(ST_Geometry, ST_Geometry, float8) IS
  'The points in just one of the two, with every vertex on a grid.';

CREATE FUNCTION ST_UnaryUnion(geometry ST_Geometry, gridsize float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_unary_union_on_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_UnaryUnion(ST_Geometry, float8) IS 'The union of the parts of one geometry, on a grid.';

CREATE FUNCTION ST_Subdivide(geom ST_Geometry, maxvertices integer, gridsize float8) RETURNS SETOF ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_subdivide_on_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000 ROWS 10;
COMMENT ON FUNCTION ST_Subdivide(ST_Geometry, integer, float8) IS
  'A row for each piece, of at most this many vertices and on a grid, that the geometry is cut into.';

CREATE FUNCTION sqlmm_union_add_on_grid(internal, ST_Geometry, float8) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 2000;
CREATE FUNCTION sqlmm_union_final_on_grid(internal) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;

CREATE AGGREGATE ST_Union(geom ST_Geometry, gridsize float8) (
  STYPE = internal, SFUNC = sqlmm_union_add_on_grid, FINALFUNC = sqlmm_union_final_on_grid,
  COMBINEFUNC = sqlmm_union_combine, SERIALFUNC = sqlmm_union_serialize, DESERIALFUNC = sqlmm_gather_deserialize,
  PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_Union(ST_Geometry, float8) IS 'The points in any of the rows, with every vertex on a grid.';

-- Without this, the second of two bare literals could as well be a grid size.
CREATE FUNCTION ST_Union(a text, b text) RETURNS ST_Geometry IMMUTABLE STRICT PARALLEL SAFE
  RETURN ST_Union(a::ST_Geometry, b::ST_Geometry);
COMMENT ON FUNCTION ST_Union(text, text) IS 'The points in either of two geometries that are given as text.';
