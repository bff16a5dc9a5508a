-- The conversions between subtypes and between their arrays.

-- Each converts to the type that it is declared to return. Casts of single values are the work of the type modifier.

DO $$
DECLARE
  name text;
  subtype text;
  clause text;
BEGIN
  FOR name, subtype IN VALUES
    ('ST_ToPoint', 'ST_Point'), ('ST_ToLineString', 'ST_LineString'),
    ('ST_ToCircular', 'ST_CircularString'), ('ST_ToCompound', 'ST_CompoundCurve'),
    ('ST_ToCurvePoly', 'ST_CurvePolygon'), ('ST_ToPolygon', 'ST_Polygon'),
    ('ST_ToGeomColl', 'ST_GeomCollection'), ('ST_ToMultiPoint', 'ST_MultiPoint'),
    ('ST_ToMultiCurve', 'ST_MultiCurve'), ('ST_ToMultiLine', 'ST_MultiLineString'),
    ('ST_ToMultiSurface', 'ST_MultiSurface'), ('ST_ToMultiPolygon', 'ST_MultiPolygon')
  LOOP
    EXECUTE format($f$
      CREATE FUNCTION %1$s(geometry ST_Geometry) RETURNS %2$s
        AS 'MODULE_PATHNAME', 'sqlmm_geometry_convert' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
      COMMENT ON FUNCTION %1$s(ST_Geometry) IS 'The geometry as an %2$s. Spatial 5.1.33.'$f$, name, subtype);
  END LOOP;

  FOR name, subtype, clause IN VALUES
    ('ST_ToPointAry', 'ST_Point', '12.1.8'), ('ST_ToCurveAry', 'ST_Curve', '12.1.9'),
    ('ST_ToLineStringAry', 'ST_LineString', '12.1.10'), ('ST_ToCircularAry', 'ST_CircularString', '12.1.11'),
    ('ST_ToCompoundAry', 'ST_CompoundCurve', '12.1.12'), ('ST_ToSurfaceAry', 'ST_Surface', '12.1.13'),
    ('ST_ToCurvePolyAry', 'ST_CurvePolygon', '12.1.14'), ('ST_ToPolygonAry', 'ST_Polygon', '12.1.15')
  LOOP
    EXECUTE format($f$
      CREATE FUNCTION %1$s(geometries ST_Geometry[]) RETURNS %2$s[]
        AS 'MODULE_PATHNAME', 'sqlmm_array_convert' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
      COMMENT ON FUNCTION %1$s(ST_Geometry[]) IS 'The array, if each element is an %2$s. Spatial %3$s.';
      -- @once 0.1.0
      CREATE CAST (ST_Geometry[] AS %2$s[]) WITH FUNCTION %1$s(ST_Geometry[]) AS ASSIGNMENT
      -- @end
    $f$, name, subtype, clause);
  END LOOP;
END $$;

CREATE FUNCTION ST_Multi(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_multi' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Multi(ST_Geometry) IS
  'A collection as it is, or anything else in a collection of its kind.';

CREATE FUNCTION ST_CollectionExtract(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_collection_extract' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_CollectionExtract(ST_Geometry) IS 'The parts of the highest dimension.';

CREATE FUNCTION ST_CollectionExtract(geom ST_Geometry, type integer) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_collection_extract' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_CollectionExtract(ST_Geometry, integer) IS
  'The points (1), curves (2) or surfaces (3).';

CREATE FUNCTION ST_CollectionHomogenize(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_collection_homogenize' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_CollectionHomogenize(ST_Geometry) IS 'The simplest type that holds the members.';

CREATE FUNCTION ST_ForceCollection(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_collection' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ForceCollection(ST_Geometry) IS 'A plain collection of the members, or of the geometry.';

CREATE FUNCTION ST_ForceCurve(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_curve' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ForceCurve(ST_Geometry) IS 'The same points in a type that can also hold arcs.';

CREATE FUNCTION ST_ForceSFS(geom ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_sfs' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ForceSFS(ST_Geometry) IS 'The geometry in the types of Simple Features 1.1.';

CREATE FUNCTION ST_ForceSFS(geom ST_Geometry, version text) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_sfs' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ForceSFS(ST_Geometry, text) IS 'The geometry in the types of Simple Features 1.1 or 1.2.';

CREATE FUNCTION ST_LineFromMultiPoint(points ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_line_from_multi_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LineFromMultiPoint(ST_Geometry) IS 'The line string through the points of a multipoint.';
