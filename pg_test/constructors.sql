-- Shapes from their parts, with the checks and NULL rules of their clauses.

CREATE FUNCTION g(text) RETURNS ST_Geometry RETURN $1::ST_Geometry;
CREATE FUNCTION gs(VARIADIC text[]) RETURNS ST_Geometry[] RETURN $1::ST_Geometry[];
CREATE FUNCTION fails(expression text, state text) RETURNS void RETURN raises('SELECT ' || expression, state);

-- Curves

SELECT same(ST_CircularString(ARRAY[ST_Point(0, 0, 5), ST_Point(1, 1, 5), ST_Point(2, 0, 5)], 5), 'SRID=5;CIRCULARSTRING(0 0,1 1,2 0)');
SELECT same(ST_LineString('{}'::ST_Point[], 5), 'SRID=5;LINESTRING EMPTY');
SELECT same(ST_LineString(NULL::ST_Point[]), NULL);
SELECT same(ST_CompoundCurve('LINESTRING(0 0,1 1)'::ST_LineString), 'COMPOUNDCURVE((0 0,1 1))');
SELECT fails(expression, state) FROM (VALUES
  ($$ST_LineString(gs('POINT(0 0)', NULL))$$, '2FF09'), ($$ST_LineString(gs('POINT(0 0)', 'POINT EMPTY'))$$, '2FF06'),
  ($$ST_LineString(gs('POINT(0 0)', 'POINT(0 0)'))$$, '2FF05'), ($$ST_LineString(gs('POINT(0 0)', 'POINT Z (1 1 1)'))$$, '2FF25'),
  ($$ST_LineString(gs('POINT(0 0)', 'POINT(1 1)'), 5)$$, '2FF10'),
  ($$ST_LineString(gs('LINESTRING(0 0,1 1)'))$$, '2FF08'), ($$ST_Polygon(g('LINESTRING(0 0)'))$$, '2FF02'),
  ($$ST_CompoundCurve(gs('LINESTRING(0 0,1 1)', 'LINESTRING(2 2,3 3)'))$$, '2FF11'),
  ($$ST_CompoundCurve('COMPOUNDCURVE((0 0,1 1))'::ST_CompoundCurve)$$, '2FF02')
) AS cases (expression, state);

-- Surfaces

CREATE FUNCTION shell() RETURNS ST_LineString RETURN 'LINESTRING(0 0,9 0,9 9,0 9,0 0)'::ST_LineString;
SELECT same(ST_Polygon(shell()), 'POLYGON((0 0,9 0,9 9,0 9,0 0))');
SELECT same(ST_CurvePolygon(shell(), gs('CIRCULARSTRING(1 4,3 4,1 4)')), 'CURVEPOLYGON((0 0,9 0,9 9,0 9,0 0),CIRCULARSTRING(1 4,3 4,1 4))');
SELECT fails(expression, state) FROM (VALUES
  ($$ST_Polygon(g('LINESTRING(0 0,2 2,2 0,0 2,0 0)'))$$, '2FF02'), ($$ST_Polygon(g('LINESTRING EMPTY'))$$, '2FF02'),
  ($$ST_Polygon(shell(), gs('LINESTRING(20 1,21 1,21 2,20 1)'))$$, '2FF02'), ($$ST_Polygon(shell(), gs('LINESTRING(1 0,2 0,2 1,1 0)'))$$, '2FF02'),
  ($$ST_Polygon(shell(), gs('LINESTRING(1 1,5 1,5 5,1 1)', 'LINESTRING(2 1.5,8 1.5,8 3,2 1.5)'))$$, '2FF02'),
  ($$ST_Polygon(shell(), gs('CIRCULARSTRING(1 4,3 4,1 4)'))$$, '2FF08'), ($$ST_Polygon(shell(), 4326)$$, '2FF10')
) AS cases (expression, state);

CREATE FUNCTION disc() RETURNS ST_Geometry RETURN 'CURVEPOLYGON(CIRCULARSTRING(-5 0,5 0,-5 0))'::ST_Geometry;
SELECT same(ST_MakePolygon('CIRCULARSTRING(-5 0,5 0,-5 0)'), disc()::text);
SELECT raises($$SELECT ST_MakePolygon('LINESTRING(0 0,1 0,1 1,0 1)')$$, '2FF02');
SELECT raises($$SELECT ST_MakePolygon('LINESTRING(0 0,1 0,1 1,0 0)', ARRAY[NULL::ST_Geometry])$$, '2FF09');
SELECT raises($$SELECT ST_MakePolygon('LINESTRING(0 0,1 0,1 1,0 0)', '{"LINESTRING(0 0 0,1 0 0,1 1 0,0 0 0)"}')$$, '2FF25');

-- Collections

SELECT same(ST_GeomCollection('SRID=5;MULTIPOINT(1 2)'::ST_MultiPoint), 'SRID=5;GEOMETRYCOLLECTION(MULTIPOINT((1 2)))');
SELECT same(ST_MultiCurve(ARRAY[shell()]), 'MULTICURVE((0 0,9 0,9 9,0 9,0 0))');
SELECT same(ST_NumGeometries(ST_MultiPolygon(ARRAY[ST_MakeEnvelope(0, 0, 1, 1), ST_MakeEnvelope(1, 1, 2, 2)])), '2');
SELECT fails(expression, state) FROM (VALUES
  ('ST_MultiPolygon(ARRAY[ST_MakeEnvelope(0, 0, 1, 1), ST_MakeEnvelope(1, 0, 2, 1)])', '2FF02'),
  ('ST_MultiSurface(ARRAY[ST_MakeEnvelope(0, 0, 3, 3), ST_MakeEnvelope(1, 1, 2, 2)])', '2FF02'),
  ($$ST_GeomCollection(g('POINT EMPTY'))$$, '2FF06'), ('ST_MultiPoint(ARRAY[ST_Point(1, 2, 4326)])', '2FF10')
) AS cases (expression, state);

-- Polygons from their rings.
SELECT same(ST_BdPolyFromText('MULTILINESTRING((1 1,2 1,2 2,1 1),(0 0,4 0,4 4,0 4,0 0))', 4326),
            'SRID=4326;POLYGON((0 0,4 0,4 4,0 4,0 0),(1 1,2 2,2 1,1 1))');
SELECT same(ST_BdMPolyFromWKB(ST_AsBinary('MULTILINESTRING((0 0,1 0,1 1,0 0))')), 'MULTIPOLYGON(((0 0,1 0,1 1,0 0)))');
SELECT same(ST_BdPolyFromText('MULTILINESTRING EMPTY'), 'POLYGON EMPTY');
SELECT raises($$SELECT ST_BdPolyFromText('MULTILINESTRING((0 0,1 0,1 1))')$$, '2FF02', 'not a linear ring');
SELECT raises($$SELECT ST_BdMPolyFromText('MULTILINESTRING((0 0,2 2,2 0,0 2,0 0))')$$, '2FF02', 'not a linear ring');
SELECT raises($$SELECT ST_BdPolyFromText('MULTILINESTRING((0 0,1 0,1 1,0 0),(5 5,6 5,6 6,5 5))')$$, '2FF02', '2 polygons');
SELECT raises($$SELECT ST_BdPolyFromText('POINT(1 1)')$$, '2FF22');
SELECT raises($$SELECT ST_BdPolyFromWKB(ST_AsBinary('POINT(1 1)'))$$, '2FF23');

-- Without arguments, a constructor gives the empty value of its type.
SELECT same(concat_ws(',', ST_Point(), ST_CurvePolygon(), ST_GeomCollection(), ST_MultiCurve(), ST_TIN()),
            'POINT EMPTY,CURVEPOLYGON EMPTY,GEOMETRYCOLLECTION EMPTY,MULTICURVE EMPTY,TIN EMPTY');
SELECT same(ST_SRID(ST_Polygon('SRID=5;LINESTRING(0 0,1 0,0 1,0 0)'::ST_Geometry, '5')), '5'),
       same(ST_SRID(ST_Polygon('POLYGON EMPTY', '5')), '5'),
       same(ST_NumInteriorRing(ST_Polygon('LINESTRING(0 0,9 0,0 9,0 0)'::ST_Geometry, '{"LINESTRING(1 1,2 1,1 2,1 1)"}')), '1');
