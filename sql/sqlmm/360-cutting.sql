-- Cutting shapes apart, and building polygons from lines.

CREATE FUNCTION ST_Split(geom1 ST_Geometry, geom2 ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_split' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_Split(ST_Geometry, ST_Geometry) IS
  'A collection of the pieces into which the second geometry cuts the first.';

CREATE FUNCTION ST_Node(g ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_node' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_Node(ST_Geometry) IS 'The curves without repeats, cut wherever they meet.';

CREATE FUNCTION ST_SharedPaths(geom1 ST_Geometry, geom2 ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_shared_paths' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_SharedPaths(ST_Geometry, ST_Geometry) IS
  'The stretches that two sets of curves share: those that run the same way, then the others.';

CREATE FUNCTION ST_ClipByBox2D(geom ST_Geometry, box ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_clip_by_box' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_ClipByBox2D(ST_Geometry, ST_Geometry) IS
  'What lies within the bounding box of the second argument.';

CREATE FUNCTION ST_WrapX(geom ST_Geometry, wrap float8, move float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_wrap_x' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_WrapX(ST_Geometry, float8, float8) IS
  'Cuts at an X, and moves the part on one side along the X axis.';

CREATE FUNCTION ST_BuildArea(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_build_area' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_BuildArea(ST_Geometry) IS 'The area that curves enclose, with inner rings as holes.';

CREATE FUNCTION ST_Polygonize(geometries ST_Geometry[]) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_polygonize_array' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION ST_Polygonize(ST_Geometry[]) IS 'A collection of the faces that the elements enclose.';

CREATE FUNCTION sqlmm_polygonize_final(internal) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_polygonize_final' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;

CREATE AGGREGATE ST_Polygonize(ST_Geometry) (
  STYPE = internal, SFUNC = sqlmm_gather_add, FINALFUNC = sqlmm_polygonize_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_Polygonize(ST_Geometry) IS 'A collection of the faces that the rows enclose.';

-- Without this, a bare literal could as well be an array.
CREATE AGGREGATE ST_Polygonize(text) (
  STYPE = internal, SFUNC = sqlmm_gather_add_text, FINALFUNC = sqlmm_polygonize_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_Polygonize(text) IS 'The faces that the rows enclose, which are geometries given as text.';
