-- Set operations and subdivision.

CREATE FUNCTION ST_Intersection(a ST_Geometry, b ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_intersection' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_Intersection(ST_Geometry, ST_Geometry) IS 'The points in both. Spatial 5.1.18.';

CREATE FUNCTION ST_Union(a ST_Geometry, b ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_union_pair' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_Union(ST_Geometry, ST_Geometry) IS 'The points in either. Spatial 5.1.19.';

CREATE FUNCTION ST_Difference(a ST_Geometry, b ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_difference' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_Difference(ST_Geometry, ST_Geometry) IS
  'The points in the first and not the second. Spatial 5.1.20.';

CREATE FUNCTION ST_SymDifference(a ST_Geometry, b ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_sym_difference' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_SymDifference(ST_Geometry, ST_Geometry) IS
  'The points in just one of the two. Spatial 5.1.21.';

CREATE FUNCTION ST_UnaryUnion(geometry ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_unary_union' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_UnaryUnion(ST_Geometry) IS 'The union of the parts of one geometry.';

CREATE FUNCTION ST_Subdivide(geom ST_Geometry, maxvertices integer DEFAULT 256) RETURNS SETOF ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_subdivide' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000 ROWS 10;
COMMENT ON FUNCTION ST_Subdivide(ST_Geometry, integer) IS
  'A row for each piece, of at most this many vertices, that the geometry is cut into.';
