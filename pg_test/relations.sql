-- The named relations, the matrix, and the standard's rules for NULL.

\set square '''POLYGON((0 0,4 0,4 4,0 4,0 0))''::ST_Geometry'

-- The relations that hold, and in brackets those that are not defined.
CREATE FUNCTION relations(a ST_Geometry, b ST_Geometry) RETURNS text RETURN (
  SELECT string_agg(CASE WHEN holds THEN name WHEN holds IS NULL THEN format('[%s]', name) END, ' ')
  FROM (VALUES ('equals', ST_Equals(a, b)), ('disjoint', ST_Disjoint(a, b)),
               ('intersects', ST_Intersects(a, b)), ('touches', ST_Touches(a, b)),
               ('crosses', ST_Crosses(a, b)), ('overlaps', ST_Overlaps(a, b)),
               ('within', ST_Within(a, b)), ('coveredby', ST_CoveredBy(a, b)),
               ('contains', ST_Contains(a, b)), ('covers', ST_Covers(a, b))) each(name, holds));

SELECT same(ST_Relate(a, b), matrix), ok(ST_Relate(a, b, matrix)), same(relations(a, b), expected)
FROM (VALUES
  ('POINT(1 1)'::ST_Geometry, 'POINT Z (1 1 7)'::ST_Geometry, '0FFFFFFF2',
   'equals intersects [touches] [crosses] within coveredby contains covers'),
  ('POINT(1 1)', 'POINT(1 2)', 'FF0FFF0F2', 'disjoint [touches] [crosses]'),
  ('POINT(1 1)', 'MULTIPOINT(1 1,2 2)', '0FFFFF0F2', 'intersects [touches] [crosses] within coveredby'),
  ('POINT(4 1)', :square, 'F0FFFF212', 'intersects touches [overlaps] coveredby'),
  (:square, 'POINT(1 1)', '0F2FF1FF2', 'intersects [crosses] [overlaps] contains covers'),
  ('MULTIPOINT(1 1,9 9)', :square, '0F0FFF212', 'intersects crosses [overlaps]'),
  ('LINESTRING(0 0,2 2)', 'LINESTRING(0 2,2 0)', '0F1FF0102', 'intersects crosses'),
  ('LINESTRING(0 0,2 2)', 'LINESTRING(1 1,3 3)', '1010F0102', 'intersects overlaps'),
  ('LINESTRING(0 0,2 2)', 'LINESTRING(2 2,1 1,0 0)', '1FFF0FFF2',
   'equals intersects within coveredby contains covers'),
  ('LINESTRING(-1 1,5 1)', :square, '101FF0212', 'intersects crosses [overlaps]'),
  (:square, 'LINESTRING(0 0,4 0)', 'FF2101FF2', 'intersects touches [crosses] [overlaps] covers'),
  (:square, 'POLYGON((2 2,6 2,6 6,2 2))', '212101212', 'intersects [crosses] overlaps'),
  ('POLYGON((-1 -1,5 -1,5 5,-1 5,-1 -1),(0 0,4 0,4 4,0 4,0 0))', :square, 'FF2F112F2',
   'intersects touches [crosses]'),
  ('GEOMETRYCOLLECTION(POLYGON((0 0,3 0,3 4,0 4,0 0)),POLYGON((1 0,4 0,4 4,1 4,1 0)),POINT(1 1))', :square,
   '2FFF1FFF2', 'equals intersects [crosses] within coveredby contains covers'),
  ('GEOMETRYCOLLECTION(POLYGON EMPTY,POINT(1 1))', 'POINT(9 9)', 'FF0FFF0F2', 'disjoint [touches] [crosses]'),
  ('CURVEPOLYGON(CIRCULARSTRING(-5 0,5 0,-5 0))', 'POINT(3 4)', 'FF20F1FF2',
   'intersects touches [crosses] [overlaps] covers')
) cases(a, b, matrix, expected);

SELECT same(relations(:square, 'POINT EMPTY'),
  '[disjoint] [intersects] [touches] [crosses] [overlaps] [within] [coveredby] [contains] [covers]');
SELECT ok(ST_Equals('POINT EMPTY'::ST_Geometry, 'POLYGON EMPTY'));
SELECT same(ST_Relate(:square, 'POINT EMPTY'), NULL), same(ST_Relate('POINT EMPTY', :square, '*********'), NULL);
SELECT same(ST_OrderingEquals(:square, 'POLYGON((4 4,4 0,0 0,0 4,4 4))'), '0');
SELECT same(ST_OrderingEquals(:square, 'POINT EMPTY'), '1');
SELECT ok(ST_Relate(:square, 'POINT(9 9)', 'FF*FF****')), ok(NOT ST_Relate(:square, 'POINT(9 9)', 'T********'));
SELECT raises(format($$SELECT ST_Relate('POINT(0 0)', 'POINT(9 9)', %L)$$, pattern), '2FF04')
FROM unnest(ARRAY['', 'T*', 'X********', 't********', '**********']) pattern;

-- The second operand is transformed before any boxes are compared.
\set degrees '''SRID=4326;POLYGON((9 49,11 49,11 51,9 51,9 49))''::ST_Geometry'
SELECT ok(ST_Contains(:degrees, ST_Transform(ST_Point(x, 50, 4326), 3857)) = (x = 10)),
       ok(ST_Within(ST_Transform(ST_Point(x, 50, 4326), 3857), :degrees) = (x = 10))
FROM unnest(ARRAY[8, 10, 12]) x;
SELECT near(ST_Distance(:degrees, ST_Transform(ST_Point(13, 50, 4326), 3857)), 2, 1e-9);
SELECT raises($$SELECT ST_Intersects(ST_Point(0, 0, 4326), ST_Point(99, 9))$$, '2FF10');

SELECT same(ST_ContainsProperly(a, b), ST_Relate(a, b, 'T**FF*FF*')::text)
FROM unnest(ARRAY['POINT(1 1)', 'LINESTRING(1 1,2 2)', 'POLYGON((0 0,4 0,0 9,0 0))']::ST_Geometry[]) AS a,
     unnest(ARRAY['POINT(1 1)', 'POINT EMPTY', 'LINESTRING(1 1,2 2)', 'LINESTRING(0 0,1 1)']::ST_Geometry[]) AS b;
SELECT raises($$SELECT ST_RelateMatch('0F2', 'T********')$$, '2FF04');
SELECT same(ST_LineCrossingDirection('LINESTRING(0 0,0 9)', 'LINESTRING(1 7,-1 7,-1 2,1 2)'), '-3'),
       same(ST_LineCrossingDirection('LINESTRING(0 0,0 9)', 'LINESTRING(-1 7,1 7,1 2,-1 2)'), '3');

-- The index serves these two in either order, alone and in a join. 3 by 3 cells lie inside the window.
CREATE TABLE cells AS SELECT ST_MakeEnvelope(x, y, x + 1, y + 1) AS cell FROM generate_series(0, 59) x, generate_series(0, 59) y;
CREATE INDEX ON cells USING gist (cell);
ANALYZE cells;
SELECT ok(plan_of('SELECT * FROM cells WHERE ' || condition) ~ 'Index Cond', condition || ' uses the index')
FROM unnest(ARRAY['ST_ContainsProperly(ST_MakeEnvelope(5, 5, 10, 10), cell)', 'ST_ContainsProperly(cell, ST_Point(1.5, 1.5))',
                  'ST_DFullyWithin(cell, ST_Point(9, 9), 1.5)', 'ST_DFullyWithin(ST_Point(9, 9), cell, 1.5)']) AS condition;
SELECT same(count(*), '9') FROM cells WHERE ST_ContainsProperly(ST_MakeEnvelope(5, 5, 10, 10), cell);
SELECT same(count(*), '4') FROM cells WHERE ST_DFullyWithin(cell, ST_Point(9, 9), 1.5);
SELECT same(count(*), '3600') FROM cells a JOIN cells b ON ST_DFullyWithin(a.cell, b.cell, 1.5);
SELECT same(count(*), '3600') FROM cells a JOIN cells b ON ST_ContainsProperly(ST_Expand(a.cell, 1), b.cell);

SELECT same(ST_Relate('MULTICURVE(CIRCULARSTRING(0 0,1 1,2 0),(2 0,3 0))', 'LINESTRING(2 0,2 -1)', 3), 'FF10FF1F2');
SELECT same(count(*), '3600') FROM cells WHERE ST_Relate(cell, 'POINT(-9 -9)', 2) = 'FF2FF10F2';
SELECT raises($$SELECT ST_Relate('POINT(0 0)', 'POINT(0 0)', 5)$$, '2FF02');
