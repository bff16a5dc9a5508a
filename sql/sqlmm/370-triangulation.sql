-- Triangles, Voronoi diagrams and random points.

CREATE FUNCTION ST_DelaunayTriangles(g1 ST_Geometry, tolerance float8 DEFAULT 0, flags int4 DEFAULT 0)
  RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_delaunay_triangles' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_DelaunayTriangles(ST_Geometry, float8, int4) IS
  'The Delaunay triangulation of the vertices: polygons for flags 0, lines for 1, a TIN for 2.';

CREATE FUNCTION ST_TriangulatePolygon(g1 ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_triangulate_polygon' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_TriangulatePolygon(ST_Geometry) IS 'A collection of triangles that fill the surfaces.';

CREATE FUNCTION ST_VoronoiPolygons(g1 ST_Geometry, tolerance float8 DEFAULT 0, extend_to ST_Geometry DEFAULT NULL)
  RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_voronoi_polygons' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_VoronoiPolygons(ST_Geometry, float8, ST_Geometry) IS
  'For each vertex, the polygon of the places that are nearest to it.';

CREATE FUNCTION ST_VoronoiLines(g1 ST_Geometry, tolerance float8 DEFAULT 0, extend_to ST_Geometry DEFAULT NULL)
  RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_voronoi_lines' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_VoronoiLines(ST_Geometry, float8, ST_Geometry) IS 'The borders between the Voronoi polygons.';

CREATE FUNCTION ST_GeneratePoints(area ST_Geometry, npoints int4, seed int4) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_generate_points' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_GeneratePoints(ST_Geometry, int4, int4) IS
  'Random points in the surfaces, which are always the same for one seed.';

CREATE FUNCTION ST_GeneratePoints(area ST_Geometry, npoints int4) RETURNS ST_Geometry
  VOLATILE STRICT PARALLEL RESTRICTED COST 5000
  RETURN ST_GeneratePoints(area, npoints, floor(random() * 2147483647)::int4);
COMMENT ON FUNCTION ST_GeneratePoints(ST_Geometry, int4) IS 'Random points in the surfaces.';
