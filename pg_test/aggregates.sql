CREATE TABLE tiles AS
  SELECT x, y, ST_MakeEnvelope(x, y, x + 1, y + 1, 3857) AS g FROM generate_series(0, 39) x, generate_series(0, 39) y;
INSERT INTO tiles VALUES (0, 0, NULL), (0, 0, 'SRID=3857;POINT EMPTY');
ANALYZE tiles;

-- NULL rows are skipped, and no rows give NULL.
SELECT same(concat(ST_Union(g), ST_Collect(g), ST_MakeLine(g), ST_Extent(g)), '') FROM tiles WHERE g IS NULL;
SELECT same(ST_Extent(g), NULL), same(ST_Union(g), 'SRID=3857;POINT EMPTY') FROM tiles WHERE ST_IsEmpty(g);

-- A bare literal or NULL is one row, not an array.
SELECT same(ST_Union(NULL), NULL), same(ST_Collect('POINT(1 2)'), 'MULTIPOINT((1 2))'), same(ST_MakeLine(NULL), NULL);
SELECT same(ST_MakeLine(format('POINT(%s 0)', i) ORDER BY i), 'LINESTRING(1 0,2 0)'),
       near(ST_Length(ST_Union(format('LINESTRING(0 0,%s 0)', i))), 2)
FROM generate_series(1, 2) i;

SELECT same(ST_MakeLine(ST_Point(i, i * i) ORDER BY i DESC), 'LINESTRING(3 9,2 4,1 1)') FROM generate_series(1, 3) i;
SELECT same(ST_MakeLine('LINESTRING(0 0,1 1)', 'LINESTRING(1 1,2 0)'), 'LINESTRING(0 0,1 1,2 0)');
SELECT same(ST_MakeLine(ARRAY[ST_Point(1, 2), NULL]), 'LINESTRING(1 2,1 2)');
SELECT raises($$SELECT ST_MakeLine(g) FROM tiles$$, '2FF08', 'ST_Polygon');
SELECT same(ST_Collect('POINT Z (1 2 3)', 'POINT Z (1 2 3)'), 'MULTIPOINT Z ((1 2 3),(1 2 3))');
SELECT same(ST_Collect('POINT(1 2)', 'MULTIPOINT(3 4)'), 'GEOMETRYCOLLECTION(POINT(1 2),MULTIPOINT((3 4)))');
SELECT same(ST_Collect(NULL, 'POINT(1 2)'), 'POINT(1 2)');
SELECT same(ST_Collect('{}'::ST_Geometry[]), NULL);
SELECT same(ST_Union(ARRAY[ST_Point(1, 2), NULL, ST_Point(1, 2)]), 'POINT(1 2)');
SELECT raises($$SELECT ST_Collect('POINT(1 2)', 'POINT Z (1 2 3)')$$, '2FF25');
SELECT raises(format('SELECT %s(ST_Point(1, 1, srid)) FROM unnest(ARRAY[4326, 3857]) srid', name), '2FF10')
FROM unnest(ARRAY['ST_Union', 'ST_Collect', 'ST_MakeLine', 'ST_Extent']) name;

-- A window asks for the result again and again.
SELECT same(array_agg(ST_Area(so_far) ORDER BY x), '{1,2,3}')
FROM (SELECT x, ST_Union(g) OVER (ORDER BY x) AS so_far FROM tiles WHERE y = 1 AND x < 3) running;

-- Past 16 MB of input, the union is formed in several steps. The rows are mostly repeated vertices.
SELECT same(ST_Union(ST_Translate(line, i, 0)), 'LINESTRING(1 0,2 0,3 0,4 0,5 0,6 0,7 0,8 0,9 0,10 0,11 0,12 0,13 0)')
FROM (SELECT ST_MakeLine(ST_Point(n / 100000, 0) ORDER BY n) FROM generate_series(1, 100000) n) l(line),
  generate_series(1, 12) i;

-- A line is not doubled where an earlier step would have cut it at a rounded crossing.
SELECT near(ST_Length(ST_Union(line ORDER BY step)), sqrt(58) + sqrt(13))
FROM (VALUES (1, 'MULTILINESTRING((0 0,7 3),(0 3,2 0))'::ST_Geometry),
             (2, ST_MakeLine(array_fill('MULTIPOINT(0 0,0 0,0 0,0 0)'::ST_Geometry, ARRAY[300000]))),
             (3, 'LINESTRING(0 0,7 3)')) v(step, line);

-- Workers give the same answers.
SET parallel_setup_cost = 0;
SET parallel_tuple_cost = 0;
SET min_parallel_table_scan_size = 0;
SET max_parallel_workers_per_gather = 2;
SELECT ok(plan_of(format('SELECT %s(g) FROM tiles', name)) LIKE '%Partial Aggregate%', name || ' runs in workers')
FROM unnest(ARRAY['ST_Union', 'ST_Collect', 'ST_Extent']) name;
CREATE TABLE answers AS SELECT ST_Union(g) AS united, ST_Collect(g) AS collected, ST_Extent(g) AS extent FROM tiles;
SELECT same(ST_GeometryType(united), 'ST_Polygon'), near(ST_Area(united), 1600), near(ST_Perimeter(united), 160),
  same(ST_NumGeometries(collected), '1601'), same(extent, 'BOX(0 0,40 40)')
FROM answers;
CREATE TABLE columns AS SELECT x, ST_Area(ST_Union(g)) AS area FROM tiles GROUP BY x;
SELECT ok(bool_and(area = 40), 'each column is whole') FROM columns;
