-- Changes to the dimensions, order and spacing of vertices, and the merging of lines.

CREATE FUNCTION ST_LineMerge(geom ST_Geometry, directed boolean DEFAULT false) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_line_merge' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_LineMerge(ST_Geometry, boolean) IS 'Joins curves wherever exactly two of them end.';

CREATE FUNCTION ST_Force2D(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_2d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Force2D(ST_Geometry) IS 'The geometry without Z and M.';

CREATE FUNCTION ST_Force3D(geom ST_Geometry, zvalue float8 DEFAULT 0) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_3dz' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Force3D(ST_Geometry, float8) IS 'The geometry with Z and without M.';

CREATE FUNCTION ST_Force3DZ(geom ST_Geometry, zvalue float8 DEFAULT 0) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_3dz' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Force3DZ(ST_Geometry, float8) IS 'The geometry with Z and without M.';

CREATE FUNCTION ST_Force3DM(geom ST_Geometry, mvalue float8 DEFAULT 0) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_3dm' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Force3DM(ST_Geometry, float8) IS 'The geometry with M and without Z.';

CREATE FUNCTION ST_Force4D(geom ST_Geometry, zvalue float8 DEFAULT 0, mvalue float8 DEFAULT 0)
  RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_4d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Force4D(ST_Geometry, float8, float8) IS 'The geometry with Z and M.';

CREATE FUNCTION ST_Reverse(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_reverse' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Reverse(ST_Geometry) IS 'The geometry with each curve and ring reversed.';

CREATE FUNCTION ST_FlipCoordinates(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_flip_coordinates' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_FlipCoordinates(ST_Geometry) IS 'The geometry with X and Y exchanged.';

CREATE FUNCTION ST_Segmentize(geom ST_Geometry, max_segment_length float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_segmentize' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Segmentize(ST_Geometry, float8) IS 'Cuts longer segments and arcs into equal pieces.';
