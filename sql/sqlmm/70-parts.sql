-- Everyday ways to put a geometry together and take it apart, under PostGIS's names.

CREATE FUNCTION ST_SetSRID(geom ST_Geometry, srid integer) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_set_srid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_SetSRID(ST_Geometry, integer) IS 'The same coordinates under another SRID.';

CREATE FUNCTION ST_MakePoint(x float8, y float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_point_xy' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MakePoint(float8, float8) IS 'A point.';

CREATE FUNCTION ST_MakePoint(x float8, y float8, z float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_point_xyz' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MakePoint(float8, float8, float8) IS 'A point with Z.';

CREATE FUNCTION ST_MakePoint(x float8, y float8, z float8, m float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_point_xyzm' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MakePoint(float8, float8, float8, float8) IS 'A point with Z and M.';

CREATE FUNCTION ST_MakePointM(x float8, y float8, m float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_make_point_m' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MakePointM(float8, float8, float8) IS 'A point with M.';

CREATE FUNCTION ST_MakePolygon(shell ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_make_polygon' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_MakePolygon(ST_Geometry) IS 'The surface within a closed curve.';

CREATE FUNCTION ST_MakePolygon(shell ST_Geometry, holes ST_Geometry[]) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_make_polygon' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_MakePolygon(ST_Geometry, ST_Geometry[]) IS
  'The surface within a closed curve, with holes.';

CREATE FUNCTION ST_Multi(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_multi' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Multi(ST_Geometry) IS
  'A collection as it is, or anything else in a collection of its kind.';

CREATE FUNCTION ST_CollectionExtract(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_collection_extract' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_CollectionExtract(ST_Geometry) IS 'The parts of the highest dimension.';

CREATE FUNCTION ST_CollectionExtract(geom ST_Geometry, type integer) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_collection_extract' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_CollectionExtract(ST_Geometry, integer) IS
  'The points (1), curves (2) or surfaces (3).';

CREATE FUNCTION ST_LineMerge(geom ST_Geometry, directed boolean DEFAULT false) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_line_merge' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_LineMerge(ST_Geometry, boolean) IS 'Joins curves wherever exactly two of them end.';

CREATE FUNCTION ST_NRings(geom ST_Geometry) RETURNS integer
  AS 'MODULE_PATHNAME', 'sqlmm_ring_count' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_NRings(ST_Geometry) IS 'The number of rings, exterior ones included.';

CREATE FUNCTION ST_NDims(geom ST_Geometry) RETURNS smallint
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_CoordDim(geom);
COMMENT ON FUNCTION ST_NDims(ST_Geometry) IS 'The number of ordinates in a vertex: 2, 3 or 4.';

CREATE FUNCTION ST_Dump(ST_Geometry) RETURNS TABLE (path integer[], geom ST_Geometry)
  AS 'MODULE_PATHNAME', 'sqlmm_dump' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 ROWS 10;
COMMENT ON FUNCTION ST_Dump(ST_Geometry) IS
  'A row for each point, curve and surface, with its positions in the collections around it.';

CREATE FUNCTION ST_DumpPoints(ST_Geometry) RETURNS TABLE (path integer[], geom ST_Geometry)
  AS 'MODULE_PATHNAME', 'sqlmm_dump_points' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 ROWS 100;
COMMENT ON FUNCTION ST_DumpPoints(ST_Geometry) IS
  'A row for each vertex, with the positions that lead to it.';

CREATE FUNCTION ST_DumpRings(ST_Geometry) RETURNS TABLE (path integer[], geom ST_Geometry)
  AS 'MODULE_PATHNAME', 'sqlmm_dump_rings' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 ROWS 2;
COMMENT ON FUNCTION ST_DumpRings(ST_Geometry) IS
  'A row for each ring of a surface, as a surface. The exterior ring is number 0.';
