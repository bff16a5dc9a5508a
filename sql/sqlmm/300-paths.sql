-- Shortest paths. The network is the result of a query, which may not be safe in a parallel worker.

CREATE FUNCTION ST_ShortestUndPath(paths_query text, start_point ST_Geometry, end_point ST_Geometry)
  RETURNS TABLE (shortest_path integer[], total_weight float8)
  AS 'MODULE_PATHNAME', 'sqlmm_shortest_undirected_paths' LANGUAGE c STABLE STRICT COST 100000 ROWS 1;
COMMENT ON FUNCTION ST_ShortestUndPath(text, ST_Geometry, ST_Geometry) IS
  'The shortest paths along two-way curves (path_id, path_geometry [, edge_weight]). Spatial 12.2.1.';

CREATE FUNCTION ST_ShortestDirPath(paths_query text, start_point ST_Geometry, end_point ST_Geometry)
  RETURNS TABLE (shortest_path integer[], total_weight float8)
  AS 'MODULE_PATHNAME', 'sqlmm_shortest_directed_paths' LANGUAGE c STABLE STRICT COST 100000 ROWS 1;
COMMENT ON FUNCTION ST_ShortestDirPath(text, ST_Geometry, ST_Geometry) IS
  'The shortest paths along one-way curves, each entered at its path_start. Spatial 12.2.2.';
