-- Cutting shapes apart, and building them from lines.

CREATE FUNCTION ST_Split(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_split' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_Split(geometry, geometry) IS 'The first, cut by the second.';

CREATE FUNCTION ST_Node(g geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_node' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_Node(geometry) IS 'The lines, cut wherever they meet.';

CREATE FUNCTION ST_SharedPaths(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_shared_paths' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_SharedPaths(geometry, geometry) IS
  'The stretches that two lines share, in the same direction and in opposite ones.';

CREATE FUNCTION ST_WrapX(geom geometry, wrap float8, move float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_wrap_x' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_WrapX(geometry, float8, float8) IS 'It with all on one side of an X moved.';

CREATE FUNCTION ST_BuildArea(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_build_area' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_BuildArea(geometry) IS 'The area that its lines enclose, with holes.';

CREATE FUNCTION ST_Polygonize(geometry[]) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_polygonize_array' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION ST_Polygonize(geometry[]) IS 'The faces between the lines.';

CREATE FUNCTION sqlmm_clip_by_box(geometry, geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_clip_by_box' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
CREATE FUNCTION ST_ClipByBox2D(geom geometry, box box2d) RETURNS geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN sqlmm_clip_by_box($1, ST_SetSRID($2::geometry, ST_SRID($1)));
COMMENT ON FUNCTION ST_ClipByBox2D(geometry, box2d) IS 'What of it lies in a box.';
