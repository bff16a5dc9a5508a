CREATE TABLE roads (path_id int, path_geometry ST_Geometry, path_start ST_Point, edge_weight numeric);
INSERT INTO roads VALUES
  (1, 'LINESTRING(0 0,3 0)', 'POINT(0 0)', 0.1), (2, 'LINESTRING(3 4,3 0)', 'POINT(3 0)', 0.2),
  (3, 'LINESTRING(0 0,3 4)', 'POINT(3 4)', 0.3), (4, 'CIRCULARSTRING(3 4,4 5,5 4)', 'POINT(3 4)', 1),
  (5, 'LINESTRING(8 8,9 9)', 'POINT(8 8)', 1), (6, 'POINT(0 0)', NULL, NULL), (7, NULL, NULL, NULL);

CREATE FUNCTION both_ways(query text, goal ST_Geometry DEFAULT 'POINT(3 4)') RETURNS text
  RETURN (SELECT string_agg(format('%s %s', shortest_path, total_weight::float4), '; ')
          FROM ST_ShortestUndPath(query, 'POINT(0 0)', goal));
CREATE FUNCTION one_way(query text) RETURNS text
  RETURN (SELECT string_agg(format('%s %s', shortest_path, total_weight::float4), '; ')
          FROM ST_ShortestDirPath(query, 'POINT(0 0)', 'POINT(3 4)'));

-- Weights tie although 0.1 + 0.2 is not 0.3 in doubles. Without them, lengths count.
SELECT same(both_ways('TABLE roads;'), '{1,2} 0.3; {3} 0.3');
SELECT same(both_ways('SELECT path_geometry, path_id::bigint FROM roads', 'POINT(5 4)'),
            format('{3,4} %s', (5 + pi())::float4));
SELECT same(one_way('SELECT path_id, path_geometry, path_start FROM roads'), '{1,2} 7');
SELECT same(both_ways('TABLE roads', 'POINT(0 0)'), '{} 0');
SELECT same(both_ways('TABLE roads', 'POINT(9 9)'), NULL);
SELECT same(both_ways('SELECT * FROM roads WHERE false'), NULL);
SELECT same(both_ways($$SELECT path_id, path_geometry, 'Infinity'::float4 AS edge_weight FROM roads$$), NULL);

-- Bad rows and bad queries.
SELECT raises($$SELECT both_ways('TABLE roads', 'POINT(1 0)')$$, '2FF02', 'end point');
SELECT raises(format('SELECT one_way(%L)', query), state) FROM (VALUES
  ('SELECT 1 AS path_id, path_geometry, path_start FROM roads', '2FF05'),
  ('SELECT path_id, path_geometry, path_start, -1 AS edge_weight FROM roads', '2FF02'),
  ('SELECT path_id, path_geometry, path_start, NULL::int AS edge_weight FROM roads', '2FF03'),
  ('SELECT path_id, path_geometry, path_start, 1e308 AS edge_weight FROM roads', '22003'),
  ('SELECT path_id, path_geometry, ST_Point(1, 1) AS path_start FROM roads', '2FF02'),
  ('SELECT path_id + 3000000000 AS path_id, path_geometry, path_start FROM roads', '22003'),
  ('SELECT path_id, path_geometry FROM roads', '42703'),
  ('SELECT path_id, path_geometry::text, path_start FROM roads', '42804'),
  ('SELECT * FROM nowhere', '42P01'), ('', '42P11'), ('TABLE roads; TABLE roads', '42P11'),
  ('SELECT * FROM roads WHERE ST_Radians(ST_Angle(1) / (path_id - 1)) > 0', '2FF13')
) AS cases (query, state);

-- The query can neither write nor see more than its caller.
CREATE FUNCTION clear_roads() RETURNS boolean LANGUAGE sql AS 'DELETE FROM roads; SELECT true';
-- The query's own error arrives with nothing added, whatever RUST_BACKTRACE says.
SELECT raises($$SELECT both_ways('SELECT * FROM roads WHERE 1 / (path_id - path_id) = 0')$$, '22012', '^division by zero *$');
SELECT raises($$SELECT both_ways('DELETE FROM roads RETURNING *')$$, '0A000');
SELECT raises($$SELECT both_ways('SELECT * FROM roads WHERE clear_roads()')$$, '25006');
SELECT same(current_setting('transaction_read_only'), 'off');
CREATE ROLE traveller;
SET LOCAL ROLE traveller;
SELECT raises($$SELECT both_ways('TABLE roads')$$, '42501');
RESET ROLE;

-- A grid of n by n blocks has "2n choose n" shortest ways across.
CREATE VIEW grid AS
  SELECT (x * 100 + y) * 2 + up AS path_id, x, y,
         format('LINESTRING(%s %s,%s %s)', x, y, x + 1 - up, y + up)::ST_Geometry AS path_geometry
  FROM generate_series(0, 30) AS x, generate_series(0, 30) AS y, generate_series(0, 1) AS up;
SELECT same(count(DISTINCT shortest_path), '924') FROM ST_ShortestUndPath('TABLE grid', 'POINT(0 0)', 'POINT(6 6)');
SELECT same(count(DISTINCT shortest_path), '10000') FROM ST_ShortestUndPath('TABLE grid', 'POINT(0 0)', 'POINT(30 30)');
SELECT same(count(*), '10000')
FROM ST_ShortestUndPath('SELECT *, 0 AS edge_weight FROM grid WHERE x < 9 AND y < 9', 'POINT(0 0)', 'POINT(8 8)');
