-- Changes to vertices: their ordinates, their order and their number.

CREATE FUNCTION ST_Force2D(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_2d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Force2D(geometry) IS 'It with X and Y only.';

CREATE FUNCTION ST_Force3D(geom geometry, zvalue float8 DEFAULT 0.0) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_3dz' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Force3D(geometry, float8) IS 'It with Z and without M.';

CREATE FUNCTION ST_Force3DZ(geom geometry, zvalue float8 DEFAULT 0.0) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_3dz' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Force3DZ(geometry, float8) IS 'It with Z and without M.';

CREATE FUNCTION ST_Force3DM(geom geometry, mvalue float8 DEFAULT 0.0) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_3dm' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Force3DM(geometry, float8) IS 'It with M and without Z.';

CREATE FUNCTION ST_Force4D(geom geometry, zvalue float8 DEFAULT 0.0, mvalue float8 DEFAULT 0.0) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_4d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Force4D(geometry, float8, float8) IS 'It with Z and M.';

CREATE FUNCTION ST_Reverse(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_reverse' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Reverse(geometry) IS 'It with its vertices in the opposite order.';

CREATE FUNCTION ST_FlipCoordinates(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_flip_coordinates' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_FlipCoordinates(geometry) IS 'It with X and Y swapped.';

CREATE FUNCTION ST_Segmentize(geometry, float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_segmentize' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_Segmentize(geog geography, max_segment_length float8) RETURNS geography
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_segmentize' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_Segmentize(geometry, float8) IS 'It with no segment longer than a limit.';
COMMENT ON FUNCTION ST_Segmentize(geography, float8) IS 'It with no segment longer than a limit.';

CREATE FUNCTION ST_LineMerge(geometry, boolean) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_line_merge' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
CREATE FUNCTION ST_LineMerge(geometry) RETURNS geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_LineMerge($1, false);
COMMENT ON FUNCTION ST_LineMerge(geometry, boolean) IS 'Its lines, joined where only two meet.';
COMMENT ON FUNCTION ST_LineMerge(geometry) IS 'Its lines, joined where only two meet.';

CREATE FUNCTION ST_SwapOrdinates(geom geometry, ords cstring) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_swap_ordinates' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_SwapOrdinates(geometry, cstring) IS 'It with two ordinates swapped, named as in xy or zm.';

CREATE FUNCTION ST_ShiftLongitude(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_shift_longitude' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ShiftLongitude(geometry) IS 'It with longitudes from 0 to 360, or back from -180 to 180.';

CREATE FUNCTION ST_Normalize(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_normalize' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Normalize(geometry) IS 'It with vertices and parts in a fixed order.';

CREATE FUNCTION ST_AddPoint(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_add_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_AddPoint(geom1 geometry, geom2 geometry, int4) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_add_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AddPoint(geometry, geometry) IS
  'The line with a vertex added, at its end or before a position counted from 0.';
COMMENT ON FUNCTION ST_AddPoint(geometry, geometry, int4) IS
  'The line with a vertex added, at its end or before a position counted from 0.';

CREATE FUNCTION ST_SetPoint(geometry, int4, geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_set_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_SetPoint(geometry, int4, geometry) IS 'The line with a vertex replaced.';

CREATE FUNCTION ST_RemovePoint(geometry, int4) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_remove_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_RemovePoint(geometry, int4) IS 'The line without a vertex.';

CREATE FUNCTION ST_Scroll(geometry, geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_scroll' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Scroll(geometry, geometry) IS 'The closed line, starting at another of its vertices.';

CREATE FUNCTION ST_IsPolygonCW(geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_is_polygon_cw' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsPolygonCW(geometry) IS 'Do outer rings run clockwise, and holes the other way?';

CREATE FUNCTION ST_IsPolygonCCW(geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_is_polygon_ccw' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsPolygonCCW(geometry) IS 'Do outer rings run anticlockwise, and holes the other way?';

CREATE FUNCTION ST_ForcePolygonCW(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_polygon_cw' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ForcePolygonCW(geometry) IS 'It with outer rings clockwise, and holes the other way.';

CREATE FUNCTION ST_ForceRHR(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_polygon_cw' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ForceRHR(geometry) IS 'It with outer rings clockwise, and holes the other way.';

CREATE FUNCTION ST_ForcePolygonCCW(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_polygon_ccw' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ForcePolygonCCW(geometry) IS 'It with outer rings anticlockwise, and holes the other way.';
