-- PostgreSQL's own geometric types, and Ingres's boxes and Hilbert numbers.

CREATE FUNCTION g(text) RETURNS ST_Geometry RETURN $1::ST_Geometry;
CREATE FUNCTION fails(expression text, state text) RETURNS void RETURN raises('SELECT ' || expression, state);
CREATE FUNCTION shell() RETURNS ST_LineString RETURN 'LINESTRING(0 0,9 0,9 9,0 9,0 0)'::ST_LineString;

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
