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

CREATE FUNCTION ST_ShiftLongitude(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_shift_longitude' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ShiftLongitude(ST_Geometry) IS
  'Changes longitudes from the range -180 to 180 into 0 to 360, or back.';

CREATE FUNCTION ST_SwapOrdinates(geom ST_Geometry, ords text) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_swap_ordinates' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_SwapOrdinates(ST_Geometry, text) IS
  'The geometry with two ordinates exchanged, such as ''xz''.';

CREATE FUNCTION ST_Normalize(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_normalize' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Normalize(ST_Geometry) IS
  'The geometry with its rings, vertices and members in a standard order.';

CREATE FUNCTION ST_AddPoint(geom1 ST_Geometry, geom2 ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_add_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AddPoint(ST_Geometry, ST_Geometry) IS 'The line string with a point appended.';

CREATE FUNCTION ST_AddPoint(geom1 ST_Geometry, geom2 ST_Geometry, n int4) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_add_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AddPoint(ST_Geometry, ST_Geometry, int4) IS
  'The line string with a point inserted at a position counted from 0.';

CREATE FUNCTION ST_SetPoint(line ST_Geometry, n int4, point ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_set_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_SetPoint(ST_Geometry, int4, ST_Geometry) IS
  'The line string with another point at a position counted from 0, or back from -1.';

CREATE FUNCTION ST_RemovePoint(line ST_Geometry, n int4) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_remove_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_RemovePoint(ST_Geometry, int4) IS
  'The line string without the point at a position counted from 0.';

CREATE FUNCTION ST_Scroll(ring ST_Geometry, point ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_scroll' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Scroll(ST_Geometry, ST_Geometry) IS 'The closed curve, starting at this vertex.';

CREATE FUNCTION ST_IsPolygonCW(geom ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_is_polygon_cw' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsPolygonCW(ST_Geometry) IS 'Do all exterior rings run clockwise, and all holes anticlockwise?';

CREATE FUNCTION ST_IsPolygonCCW(geom ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_is_polygon_ccw' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsPolygonCCW(ST_Geometry) IS
  'Do all exterior rings run anticlockwise, and all holes clockwise?';

CREATE FUNCTION ST_ForcePolygonCW(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_polygon_cw' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ForcePolygonCW(ST_Geometry) IS
  'The geometry with exterior rings clockwise, and holes anticlockwise.';

CREATE FUNCTION ST_ForcePolygonCCW(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_polygon_ccw' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ForcePolygonCCW(ST_Geometry) IS
  'The geometry with exterior rings anticlockwise, and holes clockwise.';

CREATE FUNCTION ST_ForceRHR(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_polygon_cw' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ForceRHR(ST_Geometry) IS 'Another name for ST_ForcePolygonCW.';
