-- The cast table. A letter stands for each target, in the order of `target`: the subtype of the
-- result (p, l, s, c, u, y, g, P, C, L, U, Y for the targets themselves), or - for 2FF16.

CREATE TABLE target (position serial, letter text, subtype text, method text);
INSERT INTO target (letter, subtype, method) VALUES
  ('p', 'ST_Point', 'ST_ToPoint'), ('l', 'ST_LineString', 'ST_ToLineString'), ('s', 'ST_CircularString', 'ST_ToCircular'),
  ('c', 'ST_CompoundCurve', 'ST_ToCompound'), ('u', 'ST_CurvePolygon', 'ST_ToCurvePoly'), ('y', 'ST_Polygon', 'ST_ToPolygon'),
  ('g', 'ST_GeomCollection', 'ST_ToGeomColl'), ('P', 'ST_MultiPoint', 'ST_ToMultiPoint'),
  ('C', 'ST_MultiCurve', 'ST_ToMultiCurve'), ('L', 'ST_MultiLineString', 'ST_ToMultiLine'),
  ('U', 'ST_MultiSurface', 'ST_ToMultiSurface'), ('Y', 'ST_MultiPolygon', 'ST_ToMultiPolygon');

CREATE FUNCTION outcome(expression text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  result ST_Geometry;
BEGIN
  EXECUTE 'SELECT ' || expression INTO result;
  RETURN (SELECT letter FROM target WHERE subtype = ST_GeometryType(result) AND ST_SRID(result) = 7);
EXCEPTION WHEN SQLSTATE '2FF16' THEN
  RETURN '-';
END $$;

SELECT same(string_agg(outcome(format(form, 'SRID=7;' || source, subtype, method)), '' ORDER BY position), expected)
FROM target, unnest(ARRAY['CAST(%L::ST_Geometry AS %s)', '%3$s(%1$L)']) AS form, (VALUES
  ('POINT(1 2)', 'p-----gP----'),
  ('LINESTRING(0 0,1 1)', '-l-c--g-CL--'),
  ('CIRCULARSTRING(0 0,1 1,2 0)', '-lsc--g-CL--'),
  ('COMPOUNDCURVE(CIRCULARSTRING(0 0,1 1,2 0))', '-lsc--g-CL--'),
  ('COMPOUNDCURVE((0 0,1 1),(1 1,2 0))', '-l-c--g-CL--'),
  ('CURVEPOLYGON(CIRCULARSTRING(0 0,2 0,0 0))', '----uyg---UY'),
  ('POLYGON((0 0,1 0,1 1,0 0))', '----yyg---UY'),
  ('GEOMETRYCOLLECTION(POINT(1 2))', 'p-----gP----'),
  ('GEOMETRYCOLLECTION(LINESTRING(0 0,1 1),CIRCULARSTRING(0 0,1 1,2 0))', '------g-CL--'),
  ('GEOMETRYCOLLECTION(POINT(1 2),LINESTRING(0 0,1 1))', '------g-----'),
  ('MULTIPOINT(1 2,3 4)', '------PP----'),
  ('MULTICURVE(CIRCULARSTRING(0 0,1 1,2 0))', '-lsc--C-CL--'),
  ('MULTILINESTRING((0 0,1 1))', '-l-c--L-LL--'),
  ('MULTISURFACE(CURVEPOLYGON(CIRCULARSTRING(0 0,2 0,0 0)))', '----uyU---UY'),
  ('MULTIPOLYGON(((0 0,1 0,1 1,0 0)))', '----yyY---YY'),
  ('POINT EMPTY', 'plscuygPCLUY')
) AS cases (source, expected)
GROUP BY source, form, expected;

SELECT same('MULTILINESTRING((0 0,1 1))'::ST_Curve, 'LINESTRING(0 0,1 1)');
SELECT same('POINT M EMPTY'::ST_Surface, 'POLYGON M EMPTY');

-- Into and out of collections.
SELECT same(ST_Multi('SRID=5;POINT(1 2)'), 'SRID=5;MULTIPOINT((1 2))');
SELECT same(ST_CollectionExtract('GEOMETRYCOLLECTION(POINT(1 2),LINESTRING(0 0,1 1))'), 'MULTILINESTRING((0 0,1 1))');
CREATE FUNCTION disc() RETURNS ST_Geometry RETURN 'CURVEPOLYGON(CIRCULARSTRING(-5 0,5 0,-5 0))'::ST_Geometry;
SELECT raises($$SELECT ST_CollectionExtract(disc(), 4)$$, '2FF02');

-- Arrays are checked, not converted.
CREATE FUNCTION gs(VARIADIC text[]) RETURNS ST_Geometry[] RETURN $1::ST_Geometry[];
SELECT same(pg_typeof(gs('POLYGON((0 0,1 1,0 0))')::ST_CurvePolygon[]), 'st_curvepolygon[]');
SELECT raises($$SELECT gs('MULTIPOINT(1 2)')::ST_Point[]$$, '2FF08');
