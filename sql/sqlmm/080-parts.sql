-- The parts of curves, surfaces and collections.

-- A mutator is called on NULL too, because a NULL part is an error.

CREATE FUNCTION ST_StartPoint(curve ST_Geometry) RETURNS ST_Point
  AS 'MODULE_PATHNAME', 'sqlmm_curve_start' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_StartPoint(ST_Geometry) IS 'The first point. Spatial 7.1.3.';

CREATE FUNCTION ST_EndPoint(curve ST_Geometry) RETURNS ST_Point
  AS 'MODULE_PATHNAME', 'sqlmm_curve_end' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_EndPoint(ST_Geometry) IS 'The last point. Spatial 7.1.4.';

CREATE FUNCTION ST_IsClosed(curve ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_curve_is_closed' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsClosed(ST_Geometry) IS
  'Is the boundary of the curve or multicurve empty? Spatial 7.1.5, 9.3.3.';

CREATE FUNCTION ST_Points(curve ST_Geometry) RETURNS ST_Point[]
  AS 'MODULE_PATHNAME', 'sqlmm_curve_points' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Points(ST_Geometry) IS 'The points that define the curve. Spatial 7.2.3, 7.3.3.';

CREATE FUNCTION ST_Points(curve ST_Geometry, points ST_Geometry[]) RETURNS ST_Curve
  AS 'MODULE_PATHNAME', 'sqlmm_curve_set_points' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Points(ST_Geometry, ST_Geometry[]) IS
  'The line or circular string with other points. Spatial 7.2.3, 7.3.3.';

CREATE FUNCTION ST_NumPoints(curve ST_Geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_curve_point_count' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_NumPoints(ST_Geometry) IS 'The number of points. Spatial 7.2.4, 7.3.4.';

CREATE FUNCTION ST_PointN(curve ST_Geometry, n int4) RETURNS ST_Point
  AS 'MODULE_PATHNAME', 'sqlmm_curve_point_n' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_PointN(ST_Geometry, int4) IS 'A point, counted from 1. Spatial 7.2.5, 7.3.5.';

CREATE FUNCTION ST_Curves(curve ST_Geometry) RETURNS ST_Curve[]
  AS 'MODULE_PATHNAME', 'sqlmm_compound_curves' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Curves(ST_Geometry) IS 'The curves of a compound curve. Spatial 7.4.3.';

CREATE FUNCTION ST_Curves(curve ST_Geometry, curves ST_Geometry[]) RETURNS ST_CompoundCurve
  AS 'MODULE_PATHNAME', 'sqlmm_compound_set_curves' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Curves(ST_Geometry, ST_Geometry[]) IS 'The compound curve with other curves. Spatial 7.4.3.';

CREATE FUNCTION ST_NumCurves(curve ST_Geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_compound_curve_count' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_NumCurves(ST_Geometry) IS 'The number of curves. Spatial 7.4.4.';

CREATE FUNCTION ST_CurveN(curve ST_Geometry, n int4) RETURNS ST_Curve
  AS 'MODULE_PATHNAME', 'sqlmm_compound_curve_n' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_CurveN(ST_Geometry, int4) IS 'A curve, counted from 1. Spatial 7.4.5.';

CREATE FUNCTION ST_ExteriorRing(surface ST_Geometry) RETURNS ST_Curve
  AS 'MODULE_PATHNAME', 'sqlmm_surface_exterior' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ExteriorRing(ST_Geometry) IS 'The exterior ring. Spatial 8.2.3.';

CREATE FUNCTION ST_ExteriorRing(surface ST_Geometry, ring ST_Geometry) RETURNS ST_CurvePolygon
  AS 'MODULE_PATHNAME', 'sqlmm_surface_set_exterior' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ExteriorRing(ST_Geometry, ST_Geometry) IS
  'The surface with another exterior ring. Spatial 8.2.3, 8.3.3.';

CREATE FUNCTION ST_InteriorRings(surface ST_Geometry) RETURNS ST_Curve[]
  AS 'MODULE_PATHNAME', 'sqlmm_surface_holes' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_InteriorRings(ST_Geometry) IS 'The rings of the holes. Spatial 8.2.4.';

CREATE FUNCTION ST_InteriorRings(surface ST_Geometry, rings ST_Geometry[]) RETURNS ST_CurvePolygon
  AS 'MODULE_PATHNAME', 'sqlmm_surface_set_holes' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_InteriorRings(ST_Geometry, ST_Geometry[]) IS
  'The surface with other holes. Spatial 8.2.4, 8.3.4.';

CREATE FUNCTION ST_NumInteriorRing(surface ST_Geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_surface_hole_count' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_NumInteriorRing(ST_Geometry) IS 'The number of holes. Spatial 8.2.5.';

CREATE FUNCTION ST_NumInteriorRings(surface ST_Geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_surface_hole_count' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_NumInteriorRings(ST_Geometry) IS 'The number of holes, as PostGIS names it. Spatial 8.2.5.';

CREATE FUNCTION ST_InteriorRingN(surface ST_Geometry, n int4) RETURNS ST_Curve
  AS 'MODULE_PATHNAME', 'sqlmm_surface_hole_n' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_InteriorRingN(ST_Geometry, int4) IS 'The ring of a hole, counted from 1. Spatial 8.2.6.';

CREATE FUNCTION ST_Geometries(collection ST_Geometry) RETURNS ST_Geometry[]
  AS 'MODULE_PATHNAME', 'sqlmm_collection_members' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Geometries(ST_Geometry) IS 'The members. Spatial 9.1.3.';

CREATE FUNCTION ST_Geometries(collection ST_Geometry, members ST_Geometry[]) RETURNS ST_GeomCollection
  AS 'MODULE_PATHNAME', 'sqlmm_collection_set_members' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Geometries(ST_Geometry, ST_Geometry[]) IS 'The collection with other members. Spatial 9.1.3.';

CREATE FUNCTION ST_NumGeometries(collection ST_Geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_collection_member_count' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_NumGeometries(ST_Geometry) IS 'The number of members. Spatial 9.1.4.';

CREATE FUNCTION ST_GeometryN(collection ST_Geometry, n int4) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_collection_member_n' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GeometryN(ST_Geometry, int4) IS 'A member, counted from 1. Spatial 9.1.5.';

-- The same routines, with the narrower results that they have for a declared subtype.

CREATE FUNCTION ST_ExteriorRing(polygon ST_Polygon) RETURNS ST_LineString
  AS 'MODULE_PATHNAME', 'sqlmm_surface_exterior' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ExteriorRing(ST_Polygon) IS 'The exterior ring. Spatial 8.3.3.';

CREATE FUNCTION ST_InteriorRings(polygon ST_Polygon) RETURNS ST_LineString[]
  AS 'MODULE_PATHNAME', 'sqlmm_surface_holes' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_InteriorRings(ST_Polygon) IS 'The rings of the holes. Spatial 8.3.4.';

CREATE FUNCTION ST_InteriorRingN(polygon ST_Polygon, n int4) RETURNS ST_LineString
  AS 'MODULE_PATHNAME', 'sqlmm_surface_hole_n' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_InteriorRingN(ST_Polygon, int4) IS 'The ring of a hole, counted from 1. Spatial 8.3.5.';

DO $$
DECLARE
  member text;
  clause text;
BEGIN
  FOR member, clause IN VALUES
    ('Point', '9.2.3'), ('Curve', '9.3.5'), ('LineString', '9.4.3'), ('Surface', '9.5.7'), ('Polygon', '9.6.3')
  LOOP
    EXECUTE format($f$
      CREATE FUNCTION ST_Geometries(collection ST_Multi%1$s) RETURNS ST_%1$s[]
        AS 'MODULE_PATHNAME', 'sqlmm_collection_members' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
      COMMENT ON FUNCTION ST_Geometries(ST_Multi%1$s) IS 'The members. Spatial %2$s.';
      CREATE FUNCTION ST_Geometries(collection ST_Multi%1$s, members ST_Geometry[]) RETURNS ST_Multi%1$s
        AS 'MODULE_PATHNAME', 'sqlmm_collection_set_members' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
      COMMENT ON FUNCTION ST_Geometries(ST_Multi%1$s, ST_Geometry[]) IS
        'The collection with other members. Spatial %2$s.'$f$, member, clause);
  END LOOP;
END $$;

CREATE FUNCTION ST_Boundary(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_boundary' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Boundary(ST_Geometry) IS
  'The rings of surfaces and the loose ends of curves. Spatial 5.1.14.';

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

CREATE FUNCTION ST_DumpSegments(ST_Geometry) RETURNS TABLE (path integer[], geom ST_Geometry)
  AS 'MODULE_PATHNAME', 'sqlmm_dump_segments' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 ROWS 100;
COMMENT ON FUNCTION ST_DumpSegments(ST_Geometry) IS
  'A row for each segment and each arc, with the positions that lead to it.';
