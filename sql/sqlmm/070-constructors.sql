-- Curves, surfaces and collections from their parts, and polygons from boundaries.

-- Each builds the type that it is declared to return, and takes an SRID as an optional last argument.

DO $$
DECLARE
  subtype text;
  parameters text;
  symbol text;
  source text;
  clause text;
  srid text;
BEGIN
  FOR subtype, parameters, symbol, source, clause IN VALUES
    ('ST_LineString', 'points ST_Geometry[]', 'from_array', 'its points', '7.2.2'),
    ('ST_CircularString', 'points ST_Geometry[]', 'from_array', 'its control points', '7.3.2'),
    ('ST_CompoundCurve', 'curve ST_Geometry', 'from_one', 'one curve', '7.4.2'),
    ('ST_CompoundCurve', 'curves ST_Geometry[]', 'from_array', 'its curves', '7.4.2'),
    ('ST_CurvePolygon', 'exterior ST_Geometry', 'from_one', 'one ring', '8.2.2'),
    ('ST_CurvePolygon', 'exterior ST_Geometry, holes ST_Geometry[]', 'surface', 'its rings', '8.2.2'),
    ('ST_Polygon', 'exterior ST_Geometry', 'from_one', 'one ring', '8.3.2'),
    ('ST_Polygon', 'exterior ST_Geometry, holes ST_Geometry[]', 'surface', 'its rings', '8.3.2'),
    ('ST_GeomCollection', 'member ST_Geometry', 'from_one', 'one member', '9.1.2'),
    ('ST_GeomCollection', 'members ST_Geometry[]', 'from_array', 'its members', '9.1.2'),
    ('ST_MultiPoint', 'points ST_Geometry[]', 'from_array', 'its points', '9.2.2'),
    ('ST_MultiCurve', 'curves ST_Geometry[]', 'from_array', 'its curves', '9.3.2'),
    ('ST_MultiLineString', 'lines ST_Geometry[]', 'from_array', 'its lines', '9.4.2'),
    ('ST_MultiSurface', 'surfaces ST_Geometry[]', 'from_array', 'its surfaces', '9.5.2'),
    ('ST_MultiPolygon', 'polygons ST_Geometry[]', 'from_array', 'its polygons', '9.6.2')
  LOOP
    FOREACH srid IN ARRAY ARRAY['', ', srid int4'] LOOP
      EXECUTE format($f$
        CREATE FUNCTION %1$s(%2$s) RETURNS %1$s
          AS 'MODULE_PATHNAME', 'sqlmm_construct_%3$s' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
        COMMENT ON FUNCTION %1$s(%2$s) IS 'An %1$s from %4$s. Spatial %5$s.'$f$,
        subtype, parameters || srid, symbol, source, clause);
    END LOOP;
  END LOOP;

  -- PostgreSQL reads ST_Polygon(x) as a cast unless an overload matches the type of x exactly, so
  -- the constructors of one argument are declared again for each subtype that they accept.
  FOR subtype, parameters, clause IN
    SELECT whole, part.typname, whole_clause
    FROM (VALUES ('ST_CompoundCurve', '7.4.2'), ('ST_CurvePolygon', '8.2.2'), ('ST_Polygon', '8.3.2'),
                 ('ST_GeomCollection', '9.1.2')) AS constructor (whole, whole_clause)
    JOIN pg_type AS part ON part.typbasetype = 'ST_Geometry'::regtype
    JOIN pg_depend ON (classid, objid, deptype) = (part.tableoid, part.oid, 'e')
    JOIN pg_extension ON (pg_extension.oid, extname) = (refobjid, 'sqlmm')
    WHERE whole = 'ST_GeomCollection'
       OR part.typname IN ('st_curve', 'st_linestring', 'st_circularstring', 'st_compoundcurve')
  LOOP
    EXECUTE format($f$
      CREATE FUNCTION %1$s(%2$s) RETURNS %1$s
        AS 'MODULE_PATHNAME', 'sqlmm_construct_from_one' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
      COMMENT ON FUNCTION %1$s(%2$s) IS 'An %1$s of one part. Spatial %3$s.'$f$, subtype, parameters, clause);
  END LOOP;
END $$;

-- A constructor without arguments gives the empty value.
DO $$
DECLARE
  subtype text;
  keyword text;
BEGIN
  FOR subtype, keyword IN
    SELECT 'ST_' || name, upper(name)
    FROM unnest('{Point,LineString,CircularString,CompoundCurve,CurvePolygon,Polygon,Triangle,TIN,
                  MultiPoint,MultiCurve,MultiLineString,MultiSurface,MultiPolygon}'::text[]) AS name
    UNION ALL VALUES ('ST_GeomCollection', 'GEOMETRYCOLLECTION'), ('ST_PolyhdrlSurface', 'POLYHEDRALSURFACE')
  LOOP
    EXECUTE format($f$
      CREATE FUNCTION %1$s() RETURNS %1$s IMMUTABLE PARALLEL SAFE RETURN ST_GeomFromText('%2$s EMPTY');
      COMMENT ON FUNCTION %1$s() IS 'The empty %1$s.'$f$, subtype, keyword);
  END LOOP;
END $$;

-- A second argument without a type could be an SRID or the holes.
DO $$
DECLARE
  subtype text;
BEGIN
  FOREACH subtype IN ARRAY ARRAY['ST_CurvePolygon', 'ST_Polygon'] LOOP
    EXECUTE format($f$
      CREATE FUNCTION %1$s(ST_Geometry, text) RETURNS %1$s STABLE STRICT PARALLEL SAFE
        RETURN CASE WHEN sqlmm_is_number($2) THEN %1$s($1, $2::int4) ELSE %1$s($1, $2::ST_Geometry[]) END;
      COMMENT ON FUNCTION %1$s(ST_Geometry, text) IS 'An %1$s from a ring and an untyped SRID or array of holes.';
      CREATE FUNCTION %1$s(text, text) RETURNS %1$s IMMUTABLE STRICT PARALLEL SAFE RETURN %1$s($1, $2::int4);
      COMMENT ON FUNCTION %1$s(text, text) IS 'An %1$s from untyped text and SRID.'$f$, subtype);
  END LOOP;
END $$;

CREATE FUNCTION ST_BdPolyFromText(wkt text) RETURNS ST_Polygon
  AS 'MODULE_PATHNAME', 'sqlmm_bd_poly_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_BdPolyFromText(text) IS
  'The polygon that the rings of a multi-line string bound. Spatial 8.3.9.';

CREATE FUNCTION ST_BdPolyFromText(wkt text, srid int4) RETURNS ST_Polygon
  AS 'MODULE_PATHNAME', 'sqlmm_bd_poly_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_BdPolyFromText(text, int4) IS
  'The polygon that the rings of a multi-line string bound, with an SRID. Spatial 8.3.9.';

CREATE FUNCTION ST_BdPolyFromWKB(wkb bytea) RETURNS ST_Polygon
  AS 'MODULE_PATHNAME', 'sqlmm_bd_poly_from_wkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_BdPolyFromWKB(bytea) IS
  'The polygon that the rings of a multi-line string bound. Spatial 8.3.10.';

CREATE FUNCTION ST_BdPolyFromWKB(wkb bytea, srid int4) RETURNS ST_Polygon
  AS 'MODULE_PATHNAME', 'sqlmm_bd_poly_from_wkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_BdPolyFromWKB(bytea, int4) IS
  'The polygon that the rings of a multi-line string bound, with an SRID. Spatial 8.3.10.';

CREATE FUNCTION ST_BdMPolyFromText(wkt text) RETURNS ST_MultiPolygon
  AS 'MODULE_PATHNAME', 'sqlmm_bd_mpoly_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_BdMPolyFromText(text) IS
  'The multi-polygon that the rings of a multi-line string bound. Spatial 9.6.7.';

CREATE FUNCTION ST_BdMPolyFromText(wkt text, srid int4) RETURNS ST_MultiPolygon
  AS 'MODULE_PATHNAME', 'sqlmm_bd_mpoly_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_BdMPolyFromText(text, int4) IS
  'The multi-polygon that the rings of a multi-line string bound, with an SRID. Spatial 9.6.7.';

CREATE FUNCTION ST_BdMPolyFromWKB(wkb bytea) RETURNS ST_MultiPolygon
  AS 'MODULE_PATHNAME', 'sqlmm_bd_mpoly_from_wkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_BdMPolyFromWKB(bytea) IS
  'The multi-polygon that the rings of a multi-line string bound. Spatial 9.6.8.';

CREATE FUNCTION ST_BdMPolyFromWKB(wkb bytea, srid int4) RETURNS ST_MultiPolygon
  AS 'MODULE_PATHNAME', 'sqlmm_bd_mpoly_from_wkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_BdMPolyFromWKB(bytea, int4) IS
  'The multi-polygon that the rings of a multi-line string bound, with an SRID. Spatial 9.6.8.';

CREATE FUNCTION ST_MakePolygon(shell ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_make_polygon' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_MakePolygon(ST_Geometry) IS 'The surface within a closed curve.';

CREATE FUNCTION ST_MakePolygon(shell ST_Geometry, holes ST_Geometry[]) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_make_polygon' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_MakePolygon(ST_Geometry, ST_Geometry[]) IS
  'The surface within a closed curve, with holes.';
