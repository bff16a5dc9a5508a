-- Triangles, cells and grids.

CREATE FUNCTION ST_DelaunayTriangles(g1 geometry, tolerance float8 DEFAULT 0.0, flags int4 DEFAULT 0) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_delaunay_triangles' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_DelaunayTriangles(geometry, float8, int4) IS 'The Delaunay triangulation of its vertices.';

CREATE FUNCTION ST_TriangulatePolygon(g1 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_triangulate_polygon' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_TriangulatePolygon(geometry) IS 'The triangles that fill its polygons.';

CREATE FUNCTION ST_VoronoiPolygons(
  g1 geometry, tolerance float8 DEFAULT 0.0, extend_to geometry DEFAULT NULL
) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_voronoi_polygons' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_VoronoiPolygons(geometry, float8, geometry) IS 'The Voronoi cells of its vertices.';

CREATE FUNCTION ST_VoronoiLines(
  g1 geometry, tolerance float8 DEFAULT 0.0, extend_to geometry DEFAULT NULL
) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_voronoi_lines' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_VoronoiLines(geometry, float8, geometry) IS
  'The edges between the Voronoi cells of its vertices.';

CREATE FUNCTION ST_GeneratePoints(area geometry, npoints int4, seed int4) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_generate_points' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
CREATE FUNCTION ST_GeneratePoints(area geometry, npoints int4) RETURNS geometry
  VOLATILE STRICT PARALLEL SAFE RETURN ST_GeneratePoints($1, $2, 1 + floor(random() * 2147483646)::int4);
COMMENT ON FUNCTION ST_GeneratePoints(geometry, int4, int4) IS 'Random points within it.';
COMMENT ON FUNCTION ST_GeneratePoints(geometry, int4) IS 'Random points within it.';

CREATE FUNCTION ST_Square(size float8, cell_i int4, cell_j int4, origin geometry DEFAULT 'POINT(0 0)') RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_square' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION ST_Square(float8, int4, int4, geometry) IS 'One cell of a grid of squares.';

CREATE FUNCTION ST_Hexagon(size float8, cell_i int4, cell_j int4, origin geometry DEFAULT 'POINT(0 0)') RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_hexagon' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION ST_Hexagon(float8, int4, int4, geometry) IS 'One cell of a grid of hexagons.';

CREATE FUNCTION ST_SquareGrid(
  size float8, bounds geometry, OUT geom geometry, OUT i int4, OUT j int4
) RETURNS SETOF record
  AS 'MODULE_PATHNAME', 'sqlmm_square_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_SquareGrid(float8, geometry) IS 'The squares that cover a box.';

CREATE FUNCTION ST_HexagonGrid(
  size float8, bounds geometry, OUT geom geometry, OUT i int4, OUT j int4
) RETURNS SETOF record
  AS 'MODULE_PATHNAME', 'sqlmm_hexagon_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_HexagonGrid(float8, geometry) IS 'The hexagons that cover a box.';
