-- The same shape with fewer vertices.

CREATE FUNCTION ST_RemoveRepeatedPoints(geom ST_Geometry, tolerance float8 DEFAULT 0) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_remove_repeated_points' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_RemoveRepeatedPoints(ST_Geometry, float8) IS
  'Drops each vertex that is within the tolerance of the one before it.';

CREATE FUNCTION ST_Simplify(geom ST_Geometry, tolerance float8, preserve_collapsed boolean DEFAULT false)
  RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_simplify' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_Simplify(ST_Geometry, float8, boolean) IS
  'Drops the vertices that the tolerance makes needless. The result may be invalid.';

CREATE FUNCTION ST_SimplifyPreserveTopology(geom ST_Geometry, tolerance float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_simplify_preserve_topology' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_SimplifyPreserveTopology(ST_Geometry, float8) IS
  'Simplifies without adding a crossing or losing a part.';
