-- Constructors, observers and mutators, with the checks and NULL rules of their clauses.

CREATE FUNCTION g(text) RETURNS ST_Geometry RETURN $1::ST_Geometry;
CREATE FUNCTION gs(VARIADIC text[]) RETURNS ST_Geometry[] RETURN $1::ST_Geometry[];
CREATE FUNCTION fails(expression text, state text) RETURNS void RETURN raises('SELECT ' || expression, state);

-- Any geometry

SELECT same(array_agg(ST_Dimension(each)), '{-1,0,1,2,1,-1}') FROM unnest(gs('POLYGON EMPTY', 'MULTIPOINT(1 2)',
  'MULTICURVE((0 0,1 1))', 'POLYGON((0 0,1 1,0 0))', 'GEOMETRYCOLLECTION(POLYGON EMPTY,LINESTRING(0 0,1 1))',
  'GEOMETRYCOLLECTION(POINT EMPTY)')) AS each;
SELECT same((ST_CoordDim(p), ST_Is3D(p), ST_IsMeasured(p)), '(3,f,t)') FROM g('POINT M (1 2 3)') AS p;
SELECT same(ST_SRID(g('SRID=4326;LINESTRING(0 0,1 1)'), 3857), 'SRID=3857;LINESTRING(0 0,1 1)');
SELECT fails('ST_SRID(ST_Point(1, 2), -2)', '2FF02');

-- Points

SELECT same(ST_Point(1, 2, 3.5, 4326), 'SRID=4326;POINT Z (1 2 3.5)');
SELECT same((ST_Point('-1', '.5'), ST_Point('POINT(1 2)', '5'), ST_Point(NULL, NULL)), '("POINT(-1 0.5)","SRID=5;POINT(1 2)",)');
SELECT same(ST_ExplicitPoint(ST_M(ST_X(ST_Point(1, 2), 7), 9)), '{7,2,9}');
SELECT same(ST_Z(g('SRID=5;POINT M (1 2 4)'), 3), 'SRID=5;POINT ZM (1 2 3 4)');
SELECT same((ST_X('POINT EMPTY'), ST_Z('POINT M (1 2 3)'), ST_ExplicitPoint('POINT EMPTY'), ST_X(NULL, 1), ST_Z(NULL, NULL)), '(,,,,)');
SELECT same(ST_Z(g('POINT EMPTY'), NULL), 'POINT EMPTY');
SELECT fails(expression, state) FROM (VALUES
  ('ST_X(NULL, NULL)', '2FF03'), ('ST_M(ST_Point(1, 2), NULL)', '2FF03'), ($$ST_Z('POINT EMPTY', 1)$$, '2FF16'),
  ($$ST_Y('POINT EMPTY', 1)$$, '2FF17'), ($$ST_X('LINESTRING EMPTY')$$, '2FF02'), ($$ST_Point('NaN'::float8, 1)$$, '2FF02'),
  ($$ST_MakeEnvelope(0, 0, 'Infinity', 1)$$, '2FF02')
) AS cases (expression, state);

-- Curves

SELECT same(ST_CircularString(ARRAY[ST_Point(0, 0, 5), ST_Point(1, 1, 5), ST_Point(2, 0, 5)], 5), 'SRID=5;CIRCULARSTRING(0 0,1 1,2 0)');
SELECT same(ST_LineString('{}'::ST_Point[], 5), 'SRID=5;LINESTRING EMPTY');
SELECT same(ST_LineString(NULL::ST_Point[]), NULL);
SELECT same(ST_CompoundCurve('LINESTRING(0 0,1 1)'::ST_LineString), 'COMPOUNDCURVE((0 0,1 1))');
SELECT same(ST_Points(g('LINESTRING EMPTY'), gs('POINT Z (0 0 1)', 'POINT Z (1 1 2)')), 'LINESTRING Z (0 0 1,1 1 2)');
SELECT same((ST_NumPoints(c), ST_PointN(c, 3), ST_EndPoint(c), ST_NumCurves(c), ST_CurveN(c, 1), ST_Curves(c, ST_Curves(c)) = c),
            '(4,"POINT(2 1)","POINT(3 0)",2,"LINESTRING(0 0,1 0)",t)')
FROM g('COMPOUNDCURVE((0 0,1 0),CIRCULARSTRING(1 0,2 1,3 0))') AS c;
SELECT same((ST_Points(e), ST_NumPoints(e), ST_PointN(e, 1), ST_StartPoint(e), ST_IsClosed(e)), '(,,,,f)') FROM g('LINESTRING EMPTY') AS e;
SELECT same(ST_PointN('LINESTRING(0 0,1 1)', n), NULL) FROM unnest(ARRAY[0, 3, -2147483648]) AS n;
SELECT same(array_agg(ST_IsClosed(each)), '{t,f,f}')
FROM unnest(gs('MULTICURVE((0 0,1 1),(1 1,-0 0))', 'MULTILINESTRING((0 0,1 1),(1 1,2 2))', 'MULTICURVE EMPTY')) AS each;

SELECT fails(expression, state) FROM (VALUES
  ($$ST_LineString(gs('POINT(0 0)', NULL))$$, '2FF09'), ($$ST_LineString(gs('POINT(0 0)', 'POINT EMPTY'))$$, '2FF06'),
  ($$ST_LineString(gs('POINT(0 0)', 'POINT(0 0)'))$$, '2FF05'), ($$ST_LineString(gs('POINT(0 0)', 'POINT Z (1 1 1)'))$$, '2FF25'),
  ($$ST_LineString(gs('POINT(0 0)', 'POINT(1 1)'), 5)$$, '2FF10'), ($$ST_Points(NULL, gs('POINT(0 0)', 'POINT(0 0)'))$$, '2FF05'),
  ($$ST_LineString(gs('LINESTRING(0 0,1 1)'))$$, '2FF08'), ($$ST_Polygon(g('LINESTRING(0 0)'))$$, '2FF02'),
  ($$ST_Points(g('LINESTRING EMPTY'), NULL)$$, '2FF03'), ($$ST_CompoundCurve(gs('LINESTRING(0 0,1 1)', 'LINESTRING(2 2,3 3)'))$$, '2FF11'),
  ($$ST_CompoundCurve('COMPOUNDCURVE((0 0,1 1))'::ST_CompoundCurve)$$, '2FF02'), ($$ST_StartPoint('POINT(1 2)')$$, '2FF02')
) AS cases (expression, state);

-- A value in TOAST stays decoded between calls, and the next row's must replace it.
CREATE TABLE long_lines (y int, line ST_Geometry);
ALTER TABLE long_lines ALTER line SET STORAGE external;
INSERT INTO long_lines
SELECT y, ST_LineString(array_agg(ST_Point(x, y) ORDER BY x)) FROM generate_series(1, 2) y, generate_series(1, 2000) x GROUP BY y;
SELECT ok(bool_and(point = ST_Point(x, y)))
FROM (SELECT y, x, ST_PointN(line, x) AS point FROM (SELECT *, generate_series(1, 2000) AS x FROM long_lines) AS each) AS picked;

-- Surfaces

CREATE FUNCTION shell() RETURNS ST_LineString RETURN 'LINESTRING(0 0,9 0,9 9,0 9,0 0)'::ST_LineString;
SELECT same(ST_Polygon(shell()), 'POLYGON((0 0,9 0,9 9,0 9,0 0))');
SELECT same(ST_CurvePolygon(shell(), gs('CIRCULARSTRING(1 4,3 4,1 4)')), 'CURVEPOLYGON((0 0,9 0,9 9,0 9,0 0),CIRCULARSTRING(1 4,3 4,1 4))');
-- The standard lets a hole touch the shell twice, though that is not valid.
SELECT same((ST_NumInteriorRing(p), ST_InteriorRingN(p, 1), pg_typeof(ST_ExteriorRing(p)), ST_InteriorRings(p, '{}') = ST_Polygon(shell())),
            '(1,"LINESTRING(0 4,9 4,5 5,0 4)",st_linestring,t)')
FROM ST_Polygon(shell(), gs('LINESTRING(0 4,9 4,5 5,0 4)')) AS p;
SELECT same(ST_InteriorRings(ST_Polygon(shell())), '{}');
SELECT same(ST_ExteriorRing(g('POLYGON EMPTY'), shell()), 'POLYGON((0 0,9 0,9 9,0 9,0 0))');
SELECT same((ST_ExteriorRing(e), ST_InteriorRings(e), ST_NumInteriorRing(e)), '(,,)') FROM g('POLYGON EMPTY') AS e;

SELECT fails(expression, state) FROM (VALUES
  ($$ST_Polygon(g('LINESTRING(0 0,2 2,2 0,0 2,0 0)'))$$, '2FF02'), ($$ST_Polygon(g('LINESTRING EMPTY'))$$, '2FF02'),
  ($$ST_Polygon(shell(), gs('LINESTRING(20 1,21 1,21 2,20 1)'))$$, '2FF02'), ($$ST_Polygon(shell(), gs('LINESTRING(1 0,2 0,2 1,1 0)'))$$, '2FF02'),
  ($$ST_Polygon(shell(), gs('LINESTRING(1 1,5 1,5 5,1 1)', 'LINESTRING(2 1.5,8 1.5,8 3,2 1.5)'))$$, '2FF02'),
  ($$ST_Polygon(shell(), gs('CIRCULARSTRING(1 4,3 4,1 4)'))$$, '2FF08'), ($$ST_Polygon(shell(), 4326)$$, '2FF10'),
  ($$ST_ExteriorRing(ST_Polygon(shell()), g('CIRCULARSTRING(1 4,3 4,1 4)'))$$, '2FF12'), ($$ST_ExteriorRing(ST_Polygon(shell()), NULL)$$, '2FF03'),
  ($$ST_ExteriorRing(g('POLYGON((0 0,30 0,30 30,0 0),(20 1,21 1,21 2,20 1))'), shell())$$, '2FF02'),
  ($$ST_InteriorRings(g('POLYGON EMPTY'), ARRAY[shell()])$$, '2FF07'), ($$ST_InteriorRings(ST_Polygon(shell()), NULL)$$, '2FF03')
) AS cases (expression, state);

-- Collections

SELECT same(ST_GeomCollection('SRID=5;MULTIPOINT(1 2)'::ST_MultiPoint), 'SRID=5;GEOMETRYCOLLECTION(MULTIPOINT((1 2)))');
SELECT same(ST_MultiCurve(ARRAY[shell()]), 'MULTICURVE((0 0,9 0,9 9,0 9,0 0))');
SELECT same(ST_NumGeometries(ST_MultiPolygon(ARRAY[ST_MakeEnvelope(0, 0, 1, 1), ST_MakeEnvelope(1, 1, 2, 2)])), '2');
SELECT same(ST_Geometries(g('MULTIPOINT(1 2)'), ARRAY[ST_Point(3, 4), ST_Point(3, 4)]), 'MULTIPOINT((3 4),(3 4))');
SELECT same((pg_typeof(ST_Geometries(m)), ST_Geometries(m)), '(st_point[],"{""POINT(1 2)""}")') FROM ST_MPointFromText('MULTIPOINT(1 2)') AS m;
SELECT same((ST_NumGeometries('MULTIPOINT EMPTY'), ST_NumGeometries('POINT(1 2)'), ST_GeometryN('MULTIPOINT(1 2)', 2)), '(,1,)');
SELECT fails(expression, state) FROM (VALUES
  ('ST_MultiPolygon(ARRAY[ST_MakeEnvelope(0, 0, 1, 1), ST_MakeEnvelope(1, 0, 2, 1)])', '2FF02'),
  ('ST_MultiSurface(ARRAY[ST_MakeEnvelope(0, 0, 3, 3), ST_MakeEnvelope(1, 1, 2, 2)])', '2FF02'),
  ($$ST_Geometries(g('MULTIPOINT(1 2)'), ARRAY[shell()])$$, '2FF08'), ($$ST_GeomCollection(g('POINT EMPTY'))$$, '2FF06'),
  ('ST_MultiPoint(ARRAY[ST_Point(1, 2, 4326)])', '2FF10'), ($$ST_Geometries(g('POINT(1 2)'), ARRAY[shell()])$$, '2FF02')
) AS cases (expression, state);

-- Arrays

SELECT same((ST_MaxDimension(a), ST_CheckSRID(a), ST_GetCoordDim(a), ST_GetIs3D(a), ST_GetIsMeasured(a)), expected) FROM (VALUES
  ('{}', '(-1,0,2,0,0)'), (gs('SRID=5;POINT M (1 2 3)', 'SRID=5;LINESTRING M (0 0 0,1 1 1)'), '(1,5,3,0,1)')) AS cases (a, expected);
SELECT same(pg_typeof(gs('POLYGON((0 0,1 1,0 0))')::ST_CurvePolygon[]), 'st_curvepolygon[]');
SELECT fails(expression, state) FROM (VALUES
  ('ST_CheckNulls(NULL)', '2FF03'), ($$ST_CheckSRID(gs('POINT(1 2)', 'SRID=5;POINT(1 2)'))$$, '2FF10'),
  ($$ST_GetCoordDim(g('POINT Z (1 2 3)'), gs('POINT M (1 2 3)'))$$, '2FF25'), ($$gs('MULTIPOINT(1 2)')::ST_Point[]$$, '2FF08'),
  ($$ST_CheckConsecDups(gs('LINESTRING(0 0,2 2)', 'LINESTRING(2 2,1 1,0 0)'))$$, '2FF05')
) AS cases (expression, state);

-- PostgreSQL's own geometric types

SELECT same(point '(1,2)'::ST_Point, 'POINT(1 2)');
SELECT same(path '((0,0),(1,0),(1,1))'::ST_Geometry, 'LINESTRING(0 0,1 0,1 1,0 0)');
SELECT same(circle '<(1,1),2>'::ST_Geometry, 'CURVEPOLYGON(CIRCULARSTRING(-1 1,3 1,-1 1))');
SELECT same((point '(1,2)'::ST_Geometry::point, box '(3,4),(1,2)'::ST_Geometry::box, lseg '(1,2),(3,4)'::ST_Geometry::lseg,
             path '[(0,0),(1,1)]'::ST_Geometry::path, path '((0,0),(1,0),(1,1))'::ST_Geometry::path,
             polygon '((0,0),(1,0),(1,1))'::ST_Geometry::polygon, circle '<(1,1),2>'::ST_Geometry::circle),
  '("(1,2)","(3,4),(1,2)","[(1,2),(3,4)]","[(0,0),(1,1)]","((0,0),(1,0),(1,1))","((0,0),(1,0),(1,1))","<(1,1),2>")');
SELECT same(box(g('POLYGON((0 0,4 0,4 3,0 0))')::polygon), '(4,3),(0,0)');
SELECT same(g('CIRCULARSTRING(0 0,1 1,2 0,1 -1,0 0)')::circle, '<(1,0),1>');
SELECT same((g('POINT EMPTY')::point, g('POINT EMPTY')::box, g('POINT EMPTY')::circle), '(,,)');
SELECT fails(expression, state) FROM (VALUES
  ('shell()::lseg', '2FF16'), ('shell()::circle', '2FF16'), ($$g('LINESTRING(0 0,1 1)')::polygon$$, '2FF16'),
  ($$g('POLYGON((0 0,9 0,9 9,0 0),(5 1,8 1,8 4,5 1))')::polygon$$, '2FF16'), ($$point '(NaN,1)'::ST_Geometry$$, '2FF02'),
  ($$ST_NBR(ST_Point(1, 1), box '(0,0),(0,1)')$$, '2FF02'), ('ST_NBR(ST_Point(1, 1), ST_MakeEnvelope(0, 0, 2, 2, 4326))', '2FF10')
) AS cases (expression, state);

-- Half of 16,777,215 lies between 7fffff and 800000.
SELECT same(ST_NBR('LINESTRING(-200 0,0 90)', '((-180,-90),(180,90))'), '\x0000007fffff800000ffffff');
SELECT same(ST_Hilbert('POINT(0 0)', 'POLYGON((0 0,4 0,4 4,0 0))'), '\x000000000000');
-- The curve visits the cells of a grid one neighbour after another.
SELECT ok(bool_and(step = 1)) FROM (
  SELECT p::point <-> lag(p::point) OVER (ORDER BY ST_Hilbert(p, box '(0,0),(8,8)')) AS step
  FROM generate_series(0.5, 8) AS x, generate_series(0.5, 8) AS y, ST_Point(x, y) AS p) AS steps;
