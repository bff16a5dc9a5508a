-- Reading and replacing parts, with the checks and NULL rules of their clauses.

CREATE FUNCTION g(text) RETURNS ST_Geometry RETURN $1::ST_Geometry;
CREATE FUNCTION gs(VARIADIC text[]) RETURNS ST_Geometry[] RETURN $1::ST_Geometry[];
CREATE FUNCTION fails(expression text, state text) RETURNS void RETURN raises('SELECT ' || expression, state);

-- Curves

SELECT same(ST_Points(g('LINESTRING EMPTY'), gs('POINT Z (0 0 1)', 'POINT Z (1 1 2)')), 'LINESTRING Z (0 0 1,1 1 2)');
SELECT same((ST_NumPoints(c), ST_PointN(c, 3), ST_EndPoint(c), ST_NumCurves(c), ST_CurveN(c, 1), ST_Curves(c, ST_Curves(c)) = c),
            '(4,"POINT(2 1)","POINT(3 0)",2,"LINESTRING(0 0,1 0)",t)')
FROM g('COMPOUNDCURVE((0 0,1 0),CIRCULARSTRING(1 0,2 1,3 0))') AS c;
SELECT same((ST_Points(e), ST_NumPoints(e), ST_PointN(e, 1), ST_StartPoint(e), ST_IsClosed(e)), '(,,,,f)') FROM g('LINESTRING EMPTY') AS e;
SELECT same(ST_PointN('LINESTRING(0 0,1 1)', n), NULL) FROM unnest(ARRAY[0, 3, -2147483648]) AS n;
SELECT same(array_agg(ST_IsClosed(each)), '{t,f,f}')
FROM unnest(gs('MULTICURVE((0 0,1 1),(1 1,-0 0))', 'MULTILINESTRING((0 0,1 1),(1 1,2 2))', 'MULTICURVE EMPTY')) AS each;

SELECT fails(expression, state) FROM (VALUES
  ($$ST_Points(NULL, gs('POINT(0 0)', 'POINT(0 0)'))$$, '2FF05'), ($$ST_Points(g('LINESTRING EMPTY'), NULL)$$, '2FF03'),
  ($$ST_StartPoint('POINT(1 2)')$$, '2FF02')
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
-- The standard lets a hole touch the shell twice, though that is not valid.
SELECT same((ST_NumInteriorRing(p), ST_InteriorRingN(p, 1), pg_typeof(ST_ExteriorRing(p)), ST_InteriorRings(p, '{}') = ST_Polygon(shell())),
            '(1,"LINESTRING(0 4,9 4,5 5,0 4)",st_linestring,t)')
FROM ST_Polygon(shell(), gs('LINESTRING(0 4,9 4,5 5,0 4)')) AS p;
SELECT same(ST_InteriorRings(ST_Polygon(shell())), '{}');
SELECT same(ST_ExteriorRing(g('POLYGON EMPTY'), shell()), 'POLYGON((0 0,9 0,9 9,0 9,0 0))');
SELECT same((ST_ExteriorRing(e), ST_InteriorRings(e), ST_NumInteriorRing(e)), '(,,)') FROM g('POLYGON EMPTY') AS e;

SELECT fails(expression, state) FROM (VALUES
  ($$ST_ExteriorRing(ST_Polygon(shell()), g('CIRCULARSTRING(1 4,3 4,1 4)'))$$, '2FF12'), ($$ST_ExteriorRing(ST_Polygon(shell()), NULL)$$, '2FF03'),
  ($$ST_ExteriorRing(g('POLYGON((0 0,30 0,30 30,0 0),(20 1,21 1,21 2,20 1))'), shell())$$, '2FF02'),
  ($$ST_InteriorRings(g('POLYGON EMPTY'), ARRAY[shell()])$$, '2FF07'), ($$ST_InteriorRings(ST_Polygon(shell()), NULL)$$, '2FF03')
) AS cases (expression, state);

-- Collections

SELECT same(ST_Geometries(g('MULTIPOINT(1 2)'), ARRAY[ST_Point(3, 4), ST_Point(3, 4)]), 'MULTIPOINT((3 4),(3 4))');
SELECT same((pg_typeof(ST_Geometries(m)), ST_Geometries(m)), '(st_point[],"{""POINT(1 2)""}")') FROM ST_MPointFromText('MULTIPOINT(1 2)') AS m;
SELECT same((ST_NumGeometries('MULTIPOINT EMPTY'), ST_NumGeometries('POINT(1 2)'), ST_GeometryN('MULTIPOINT(1 2)', 2)), '(,1,)');
SELECT fails(expression, state) FROM (VALUES
  ($$ST_Geometries(g('MULTIPOINT(1 2)'), ARRAY[shell()])$$, '2FF08'), ($$ST_Geometries(g('POINT(1 2)'), ARRAY[shell()])$$, '2FF02')
) AS cases (expression, state);

-- Parts as rows.
CREATE FUNCTION hook() RETURNS ST_Geometry
  RETURN 'COMPOUNDCURVE(CIRCULARSTRING(-5 0,3 4,5 0),(5 0,5 -1,5 -9))'::ST_Geometry;
SELECT same((ST_Dump('MULTIPOINT(1 2)')).geom, 'POINT(1 2)');
SELECT raises($$SELECT ST_DumpRings(hook())$$, '2FF02');

-- Boundaries.
SELECT same(ST_Boundary('POLYGON EMPTY'), NULL);
SELECT same(ST_Boundary('SRID=4326;MULTIPOINT(1 1,2 2)'), 'SRID=4326;POINT EMPTY');
SELECT same(ST_Boundary('LINESTRING Z (0 0 1,1 1 2,2 0 3)'), 'MULTIPOINT Z ((0 0 1),(2 0 3))');
SELECT same(ST_Boundary('CIRCULARSTRING(0 0,2 0,0 0)'), 'POINT EMPTY');
SELECT same(ST_Boundary('MULTILINESTRING((0 0,1 0),(1 -0,2 0),(2 0,3 0),(2 0,2 1))'),
            'MULTIPOINT((0 0),(2 0),(3 0),(2 1))');
SELECT same(ST_Boundary('POLYGON((0 0,9 0,0 9,0 0),(1 1,2 1,1 2,1 1))'),
            'MULTILINESTRING((0 0,9 0,0 9,0 0),(1 1,2 1,1 2,1 1))');
SELECT same(ST_Boundary('CURVEPOLYGON(CIRCULARSTRING(0 0,2 0,0 0))'), 'CIRCULARSTRING(0 0,2 0,0 0)');

-- A collection stands for the union of its members.
SELECT near(ST_Length(edge), 6), same(ST_CollectionExtract(edge, 1), 'MULTIPOINT((5 5))')
FROM ST_Boundary('GEOMETRYCOLLECTION(POLYGON((0 0,1 0,1 1,0 1,0 0)),POLYGON((1 0,2 0,2 1,1 1,1 0)),
                                     LINESTRING(0.5 0.5,5 5))') AS edge;
