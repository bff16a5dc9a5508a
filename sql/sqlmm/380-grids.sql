-- Square and hexagonal cells.

CREATE FUNCTION ST_Square(size float8, cell_i int4, cell_j int4, origin ST_Geometry DEFAULT 'POINT(0 0)')
  RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_square' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION ST_Square(float8, int4, int4, ST_Geometry) IS 'The square in a column and row of a grid.';

CREATE FUNCTION ST_SquareGrid(size float8, bounds ST_Geometry) RETURNS TABLE (geom ST_Geometry, i int4, j int4)
  AS 'MODULE_PATHNAME', 'sqlmm_square_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_SquareGrid(float8, ST_Geometry) IS
  'A row for each square of the grid that covers a bounding box.';

CREATE FUNCTION ST_Hexagon(size float8, cell_i int4, cell_j int4, origin ST_Geometry DEFAULT 'POINT(0 0)')
  RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_hexagon' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION ST_Hexagon(float8, int4, int4, ST_Geometry) IS 'The hexagon in a column and row of a grid.';

CREATE FUNCTION ST_HexagonGrid(size float8, bounds ST_Geometry) RETURNS TABLE (geom ST_Geometry, i int4, j int4)
  AS 'MODULE_PATHNAME', 'sqlmm_hexagon_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_HexagonGrid(float8, ST_Geometry) IS
  'A row for each hexagon of the grid that covers a bounding box.';
