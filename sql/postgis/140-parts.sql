-- The coordinates of a point, and the parts of other geometries.

CREATE FUNCTION ST_X(geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_point_x' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_X(geometry) IS 'The X of a point.';

CREATE FUNCTION ST_Y(geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_point_y' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Y(geometry) IS 'The Y of a point.';

CREATE FUNCTION ST_Z(geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_point_z' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Z(geometry) IS 'The Z of a point.';

CREATE FUNCTION ST_M(geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_point_m' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_M(geometry) IS 'The M of a point.';

CREATE FUNCTION ST_NumPoints(geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_point_count' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_NumPoints(geometry) IS 'The number of vertices of a curve.';

CREATE FUNCTION ST_PointN(geometry, int4) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_point_n' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_PointN(geometry, int4) IS 'A vertex of a curve, counted from 1, or from -1 at its end.';

CREATE FUNCTION ST_StartPoint(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_start_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_StartPoint(geometry) IS 'The first vertex.';

CREATE FUNCTION ST_EndPoint(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_end_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_EndPoint(geometry) IS 'The last vertex of a curve.';

CREATE FUNCTION ST_Points(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_points' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Points(geometry) IS 'Every vertex, as a multipoint.';

CREATE FUNCTION ST_ExteriorRing(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_exterior_ring' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ExteriorRing(geometry) IS 'The outer ring of a surface.';

CREATE FUNCTION ST_NumInteriorRings(geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_hole_count' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_NumInteriorRings(geometry) IS 'The number of holes of a surface.';

CREATE FUNCTION ST_NumInteriorRing(geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_hole_count' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_NumInteriorRing(geometry) IS 'The number of holes of a surface.';

CREATE FUNCTION ST_InteriorRingN(geometry, int4) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_hole_n' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_InteriorRingN(geometry, int4) IS 'A hole of a surface, counted from 1.';

CREATE FUNCTION ST_NumGeometries(geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_member_count' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_NumGeometries(geometry) IS 'The number of members.';

CREATE FUNCTION ST_GeometryN(geometry, int4) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_member_n' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GeometryN(geometry, int4) IS 'A member, counted from 1.';

CREATE FUNCTION ST_NumPatches(geometry) RETURNS int4
  IMMUTABLE PARALLEL SAFE RETURN CASE WHEN ST_GeometryType($1) = 'ST_PolyhedralSurface' THEN ST_NumGeometries($1) END;
COMMENT ON FUNCTION ST_NumPatches(geometry) IS 'The number of faces of a polyhedral surface.';

CREATE FUNCTION ST_PatchN(geometry, int4) RETURNS geometry
  IMMUTABLE PARALLEL SAFE RETURN CASE WHEN ST_GeometryType($1) = 'ST_PolyhedralSurface' THEN ST_GeometryN($1, $2) END;
COMMENT ON FUNCTION ST_PatchN(geometry, int4) IS 'A face of a polyhedral surface, counted from 1.';

CREATE FUNCTION ST_Boundary(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_boundary' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Boundary(geometry) IS 'The ends of curves and the rings of surfaces.';

CREATE FUNCTION ST_Dump(geometry) RETURNS SETOF geometry_dump
  AS 'MODULE_PATHNAME', 'sqlmm_dump' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 ROWS 10;
COMMENT ON FUNCTION ST_Dump(geometry) IS 'A row for each member that is not a collection.';

CREATE FUNCTION ST_DumpPoints(geometry) RETURNS SETOF geometry_dump
  AS 'MODULE_PATHNAME', 'sqlmm_dump_points' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 ROWS 100;
COMMENT ON FUNCTION ST_DumpPoints(geometry) IS 'A row for each vertex.';

CREATE FUNCTION ST_DumpRings(geometry) RETURNS SETOF geometry_dump
  AS 'MODULE_PATHNAME', 'sqlmm_dump_rings' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 ROWS 2;
COMMENT ON FUNCTION ST_DumpRings(geometry) IS 'A row for each ring of a polygon.';

CREATE FUNCTION ST_DumpSegments(geometry) RETURNS SETOF geometry_dump
  AS 'MODULE_PATHNAME', 'sqlmm_dump_segments' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 ROWS 100;
COMMENT ON FUNCTION ST_DumpSegments(geometry) IS 'A row for each straight segment.';
