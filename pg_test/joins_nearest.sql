-- A nearest-first search that is repeated gives from memory what a sort gives.
\set geometry ST_Geometry
\ir joins.psql

-- Ties may come in any order, so only distances are compared, unless the sort settles them.
CREATE TABLE searches AS
SELECT format('SELECT a.id, ARRAY(%s) FROM a', search) AS query FROM unnest(ARRAY[
  'SELECT b.shape <-> a.shape FROM b ORDER BY 1 LIMIT 4',
  'SELECT ST_Distance(a.shape, b.shape) FROM b WHERE b.id > 20 ORDER BY 1 LIMIT 200',
  'SELECT b.id FROM b ORDER BY b.shape <-> a.shape, b.id LIMIT 3',
  'SELECT b.shape <-> a.shape FROM b WHERE b.id <> a.id AND b.size IS DISTINCT FROM a.size ORDER BY 1 LIMIT 3 OFFSET 1',
  'SELECT ST_Distance(b.shape, ST_Centroid(a.shape), ''KILOMETRE'') FROM b WHERE b.id % 10 > 4 ORDER BY 1 LIMIT 3',
  'SELECT ST_Centroid(b.shape) <-> a.shape FROM b ORDER BY 1 LIMIT 3'
]) search;

CREATE FUNCTION agrees_from_memory(query text) RETURNS void
  RETURN ok(outcome(query) = by_nested_loop(query) AND outcome(query) ~ '^\d+ rows' AND (analysed(query) ->> 'Candidates')::int > 0, query);

INSERT INTO b SELECT id + 80, size, shape FROM random_shapes(220);
ANALYZE b;
SELECT agrees_from_memory(query) FROM searches;
CREATE INDEX ON b USING gist (shape);
SELECT agrees_from_memory(query) FROM searches;

-- A table that depends on a row of a query farther out is indexed again for each.
SELECT agrees_from_memory($$SELECT x, (SELECT sum(gap) FROM a, LATERAL (
  SELECT c.shape <-> a.shape AS gap FROM b c WHERE c.id % 3 <> x ORDER BY 1 LIMIT 2) nearest) FROM generate_series(0, 2) x$$);
SELECT agrees_from_memory($$SELECT x, (WITH c AS MATERIALIZED (SELECT * FROM b WHERE id <> x OR id % 2 = 0) SELECT sum(gap) FROM a, LATERAL (
  SELECT c.shape <-> a.shape AS gap FROM c ORDER BY 1 LIMIT 2) nearest) FROM generate_series(5, 9, 2) x$$);

-- Origins in another system are left to the index.
SELECT agrees_from_memory($$SELECT ARRAY(
  SELECT b.shape <-> ST_Transform(a.shape, CASE WHEN a.id % 2 = 0 THEN 3857 ELSE 4326 END) FROM b ORDER BY 1 LIMIT 2) FROM a$$);

-- No scan can sort by a set or a window function, nor compute an operand for rows that the condition keeps out.
CREATE TABLE stops AS SELECT id, ST_Point(id, 0)::ST_Geometry AS shape, CASE WHEN id <= 500 THEN format('POINT(%s 0)', id) ELSE 'none' END AS wkt
FROM generate_series(1, 1000) id;
CREATE INDEX ON stops USING gist (shape);
ANALYZE stops;
SELECT ok((SELECT id FROM stops ORDER BY ST_Distance(shape, unnest(ARRAY[ST_Point(3, 2), ST_Point(7, 1)])) LIMIT 1) = 7);
SELECT ok((SELECT ST_Distance(shape, ST_Point(count(*) OVER (), 2)) FROM stops ORDER BY 1 LIMIT 1) = 2);
SELECT ok(
  (SELECT s.id FROM stops s ORDER BY ST_Distance(unnest(ARRAY[s.shape]), here.shape) LIMIT 1) = here.id
  AND (SELECT ST_Distance(first_value(s.shape) OVER (), here.shape) FROM stops s ORDER BY 1 LIMIT 1) IS NOT NULL
  AND (SELECT s.id FROM stops s WHERE s.id < here.id ORDER BY ST_Distance(ST_GeomFromText(s.wkt), here.shape) LIMIT 1) = here.id - 1)
FROM stops here WHERE id IN (5, 9);

-- One search is too few to index for, and a table larger than the memory is not indexed.
SELECT same(analysed('SELECT (SELECT b.id FROM b ORDER BY b.shape <-> a.shape LIMIT 1) FROM a WHERE id = 5') ? 'Candidates', 'false');
SET work_mem = '64kB';
SET hash_mem_multiplier = 1;
SELECT ok(outcome(query) = by_nested_loop(query) AND analysed(query) ->> 'Candidates' IS NULL)
FROM (VALUES ('SELECT ARRAY(SELECT (b.shape <-> a.shape) + 0 * length(b.padding) FROM b WHERE b.id <= 80 ORDER BY b.shape <-> a.shape LIMIT 3) FROM a')) q (query);
