-- Coverages: surfaces that share their borders exactly.

CREATE FUNCTION sqlmm_coverage_union_final(internal) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_coverage_union_final' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;

CREATE AGGREGATE ST_CoverageUnion(ST_Geometry) (
  STYPE = internal, SFUNC = sqlmm_gather_add, FINALFUNC = sqlmm_coverage_union_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_CoverageUnion(ST_Geometry) IS 'The union of surfaces, found quickly if they form a coverage.';

CREATE FUNCTION ST_CoverageSimplify(geom ST_Geometry, tolerance float8, simplifyboundary boolean DEFAULT true)
  RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_coverage_simplify' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 5000 WINDOW;
COMMENT ON FUNCTION ST_CoverageSimplify(ST_Geometry, float8, boolean) IS
  'Simplifies the surfaces of a window together, so that neighbours still meet.';

CREATE FUNCTION ST_CoverageInvalidEdges(geom ST_Geometry, tolerance float8 DEFAULT 0) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_coverage_invalid_edges' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 5000 WINDOW;
COMMENT ON FUNCTION ST_CoverageInvalidEdges(ST_Geometry, float8) IS
  'The stretches of a surface that do not fit the others of its window, or NULL.';
