-- A spatial join gives the rows, and raises the errors, of a nested loop.
\set geometry ST_Geometry
\ir joins.psql

SET enable_nestloop = off;

-- Every predicate, with either side first.
SELECT agrees(format('SELECT a.*, b.* FROM a JOIN b ON %s', format(test, first, second)))
FROM (VALUES ('a.shape', 'b.shape'), ('b.shape', 'a.shape')) sides (first, second), unnest(ARRAY[
  '%s && %s', '%s ~ %s', '%s @ %s', '%s ~= %s', '%s << %s', '%s &< %s', '%s |>> %s', '%s |&> %s',
  'ST_Intersects(%s, %s)', 'ST_Contains(%s, %s) = 1', 'ST_Within(%s, %s)', 'ST_Covers(%s, %s)', 'ST_CoveredBy(%s, %s)',
  'ST_Touches(%s, %s)', 'ST_Crosses(%s, %s)', 'ST_Overlaps(%s, %s)', 'ST_Equals(%s, %s)', 'ST_Relate(%s, %s, ''T********'')',
  'ST_ContainsProperly(%s, %s)', 'ST_DFullyWithin(%s, %s, 3)', 'ST_3DIntersects(%s, %s)', 'ST_3DDWithin(%s, %s, 1)',
  'ST_3DDFullyWithin(%s, %s, 3)', 'ST_DWithin(%s, %s, 2)', 'ST_DWithin(%s, %s, a.size)', 'ST_DWithin(ST_Centroid(%s), ST_Envelope(%s), 150, ''KILOMETRE'')'
]) test;

-- Every kind of join. A radius from one side makes the other one the indexed side.
CREATE TABLE queries AS
SELECT format(form, format('ST_DWithin(a.shape, b.shape, %s.size / 4)%s', side, further)) AS query
FROM unnest('{a,b}'::text[]) side, unnest(ARRAY['', ' AND a.id < b.id AND ST_Distance(ST_Buffer(a.shape, 0.1, 1), b.shape) > 0']) further, unnest(ARRAY[
  'SELECT a.*, b.* FROM a JOIN b ON %s',
  'SELECT a.*, b.*, coalesce(b.shape, a.shape) FROM a LEFT JOIN b ON %s WHERE b.size IS DISTINCT FROM a.size',
  'SELECT a.* FROM a WHERE EXISTS (SELECT FROM b WHERE %s)',
  'SELECT a.* FROM a WHERE NOT EXISTS (SELECT FROM b WHERE %s)',
  'SELECT a.*, b.* FROM a LEFT JOIN b ON %s WHERE b.shape IS NULL'
]) form;
SELECT agrees(query) FROM queries;
SELECT same(string_agg(DISTINCT analysed(query) ->> 'Join Type', ','), 'Anti,Inner,Left,Right,Right Anti,Right Semi,Semi') FROM queries;

-- A nested loop cannot make a full join.
SELECT same(outcome('SELECT a.id, b.id FROM a FULL JOIN b ON ST_Within(a.shape, b.shape)'), by_nested_loop('
  SELECT a.id, b.id FROM a LEFT JOIN b ON ST_Within(a.shape, b.shape)
  UNION ALL SELECT NULL, id FROM b WHERE NOT EXISTS (SELECT FROM a WHERE ST_Within(a.shape, b.shape))'));

-- What EXPLAIN ANALYZE shows, and the memory kept to.
SET work_mem = '64kB';
SET hash_mem_multiplier = 1;
SELECT ok((node ->> 'Batches')::int > 1 AND (node ->> 'Peak Memory Usage')::int BETWEEN 32 AND 64
          AND (node ->> 'Indexed Rows')::int = (SELECT count(shape) FROM b)
          AND (node ->> 'Candidates')::int BETWEEN (node ->> 'Actual Rows')::float8 AND 100 * 80 / 4, node::text)
FROM analysed('SELECT * FROM a JOIN b ON ST_DWithin(a.shape, b.shape, a.size / 9)') node;
RESET work_mem;

-- Sides that are empty, or all NULL; computed operands; placeholders; several joins.
SELECT agrees(query, expected) FROM (VALUES
  ('SELECT a.id, b.id FROM a LEFT JOIN b ON ST_Intersects(a.shape, b.shape) AND b.id < 0', '^100 rows'),
  ('SELECT a.id, b.id FROM a RIGHT JOIN b ON ST_DWithin(a.shape, b.shape, a.size) AND a.id < 0', '^80 rows'),
  ('SELECT a.id FROM a JOIN b ON ST_Intersects(a.shape, nullif(b.shape, b.shape))', '^0 rows'),
  ('SELECT a.id FROM a JOIN b ON ST_DWithin(a.shape, b.shape, -1)', '^0 rows'),
  ('SELECT a.id FROM a JOIN b ON ST_DWithin(a.shape, b.shape, ''Infinity'')', '^\d{4} rows'),
  ('SELECT FROM a JOIN b ON ST_Intersects(ST_Translate(a.shape, 1 / (a.id - a.id), 0), b.shape) WHERE b.id < 0', '^0 rows')
) cases (query, expected);
SELECT agrees(query) FROM unnest(ARRAY[
  'SELECT a.padding, b.padding, ST_Envelope(b.shape) FROM a LEFT JOIN b ON ST_Within(ST_Centroid(a.shape), ST_Envelope(b.shape))',
  'SELECT a.id, c.* FROM a LEFT JOIN (SELECT 1 AS one, coalesce(shape, ST_Point(3, 3, 4326)) AS shape FROM b) c ON ST_Intersects(a.shape, c.shape)',
  'SELECT x, c.* FROM generate_series(1, 120) x LEFT JOIN (SELECT a.id, coalesce(a.size + b.size, 0) FROM a JOIN b ON a.shape && b.shape) c ON x = c.id',
  'SELECT a, b, a.ctid, b.tableoid FROM a JOIN b ON ST_Touches(a.shape, b.shape) AND a.id > (SELECT min(c.id) FROM a c WHERE c.size = b.size)',
  'SELECT a.id, b.id, c.id FROM a JOIN b ON ST_Within(a.shape, b.shape) LEFT JOIN a c ON ST_Touches(c.shape, b.shape) AND c.id <> a.id',
  'WITH c AS MATERIALIZED (TABLE a) SELECT c.*, d.id FROM c JOIN c d ON ST_Covers(c.shape, d.shape)',
  'SELECT a.id FROM a JOIN b ON ST_Intersects(a.shape, b.shape) AND random() < 2'
]) query;

-- A volatile operand is computed for every pair.
SELECT ok(plan_of('SELECT FROM a JOIN b ON ST_Intersects(ST_Translate(a.shape, random(), 0), b.shape)') !~ 'SpatialJoin');

-- Rescans, with a parameter in each place, whole and cut short.
SELECT agrees(format('SELECT x, (SELECT sum(n) FROM (%s) pairs (n)) FROM generate_series(1, 3) x', query)) FROM unnest(ARRAY[
  'SELECT a.id * b.id + length(b.padding) FROM a JOIN b ON ST_DWithin(a.shape, b.shape, a.size / 9) WHERE a.id % 3 = x - 1',
  'SELECT a.id * b.id + length(b.padding) FROM a JOIN b ON ST_DWithin(a.shape, b.shape, a.size / 9) WHERE b.id % 3 = x - 1',
  'SELECT a.id * b.id FROM a JOIN b ON ST_DWithin(a.shape, ST_Translate(b.shape, x, 0), a.size / 9)',
  'SELECT length(b.padding) FROM b WHERE NOT EXISTS (SELECT FROM a WHERE ST_DWithin(a.shape, b.shape, a.size / x / 9))',
  'SELECT length(b.padding) FROM b WHERE EXISTS (SELECT FROM a WHERE ST_DWithin(a.shape, b.shape, a.size / x)) LIMIT 50'
]) query;
SELECT agrees($$SELECT x, pairs.* FROM generate_series(1, 3) x LEFT JOIN LATERAL (
  SELECT a.id, c.shape, x AS seen FROM a JOIN (SELECT ST_Translate(shape, x, 0) AS shape FROM b OFFSET 0) c ON ST_Within(a.shape, c.shape)
) pairs ON true$$);

-- Mixed systems.
CREATE TABLE mixed AS
SELECT id, size, padding, ST_Transform(ST_Translate(shape, 0.01, 0.02), (ARRAY[4326, 3857, 32632])[id % 3 + 1]) AS shape FROM b WHERE id <= 60;
ANALYZE mixed;
SELECT agrees(format('SELECT a.id, m.* FROM a JOIN mixed m ON %s WHERE a.id <= 40', test)) FROM unnest(ARRAY[
  'ST_Intersects(a.shape, m.shape)', 'ST_Contains(m.shape, a.shape)', 'a.shape && m.shape', 'm.shape ~ a.shape', 'a.shape << m.shape',
  'ST_DWithin(a.shape, m.shape, a.size / 4)', 'ST_DWithin(a.shape, m.shape, m.size / 4)', 'ST_DWithin(m.shape, a.shape, a.size * 3e4)',
  'ST_DWithin(ST_Centroid(m.shape), ST_Centroid(a.shape), m.size * 50, ''KILOMETRE'')'
]) test;

-- Errors, also from pairs that lie far apart.
SELECT agrees(format('SELECT FROM a JOIN b ON %s', test), 'error ' || state) FROM (VALUES
  ('ST_Intersects(a.shape, ST_SetSRID(ST_Translate(b.shape, 99, 0), 0))', '2FF10'),
  ('ST_DWithin(a.shape, ST_Translate(b.shape, 99, 0), 1, ''CUBIT'')', '2FF14'),
  ('ST_DWithin(a.shape, ST_Translate(b.shape, 99, 0), ''NaN'')', '2FF02'),
  ('ST_Intersects(a.shape, ST_Translate(b.shape, 1 / (b.id - 79), 0))', '22012'),
  ('ST_Intersects(a.shape, b.shape) AND 1 / (a.id + b.id - a.id - b.id) > 0', '22012')
) cases (test, state);

-- An error from beneath the join arrives whole.
CREATE FUNCTION refuse(id int) RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
  RAISE 'row %', id USING ERRCODE = 'U1234', COLUMN = 'shape';
END $$;
DO $$
DECLARE
  place text;
  name text;
BEGIN
  PERFORM FROM a JOIN b ON ST_Intersects(a.shape, b.shape) WHERE b.id < 70 OR refuse(b.id);
  PERFORM ok(false, 'the join failed');
EXCEPTION WHEN SQLSTATE 'U1234' THEN
  GET STACKED DIAGNOSTICS place = PG_EXCEPTION_CONTEXT, name = COLUMN_NAME;
  PERFORM ok(place ~ '^PL/pgSQL function refuse' AND name = 'shape', place);
END $$;

-- Partitions, also joined one by one.
CREATE TABLE parted (LIKE a) PARTITION BY RANGE (id);
CREATE TABLE parted_low PARTITION OF parted FOR VALUES FROM (0) TO (50);
CREATE TABLE parted_high (padding text, shape ST_Geometry, size float8, id int);
ALTER TABLE parted ATTACH PARTITION parted_high DEFAULT;
INSERT INTO parted TABLE a;
ANALYZE parted;
SELECT agrees('SELECT p.*, b.id FROM parted p LEFT JOIN b ON ST_Intersects(p.shape, b.shape)');
SET enable_partitionwise_join = on;
SET enable_hashjoin = off;
SET enable_mergejoin = off;
SELECT agrees('SELECT p.*, q.size FROM parted p JOIN parted q ON p.id = q.id AND ST_Intersects(p.shape, ST_Centroid(q.shape))');
RESET enable_hashjoin;
RESET enable_mergejoin;

-- Writes.
CREATE TABLE hit AS SELECT id FROM a WHERE (SELECT bool_or(ST_Within(a.shape, b.shape)) FROM b);
SELECT ok(plan_of('UPDATE a SET size = -1 FROM b WHERE ST_Within(a.shape, b.shape)') ~ 'SpatialJoin');
UPDATE a SET padding = 'hit' FROM b WHERE ST_Within(a.shape, b.shape);
UPDATE parted SET padding = 'hit' FROM b WHERE ST_Within(parted.shape, b.shape);
SELECT same(outcome(format('SELECT id FROM %s WHERE padding = ''hit''', changed)), outcome('TABLE hit')) FROM unnest('{a,parted}'::text[]) changed;

-- A scrolling cursor.
DECLARE pairs SCROLL CURSOR FOR SELECT a.id FROM a JOIN b ON ST_Within(a.shape, b.shape);
MOVE LAST IN pairs;
MOVE BACKWARD ALL IN pairs;
SELECT same(:ROW_COUNT + 1::int8, count(*)::text) FROM a JOIN b ON ST_Within(a.shape, b.shape);
CLOSE pairs;

-- Hidden rows reach no expression of the query's, and the right to call the predicate is checked.
CREATE FUNCTION seen(id int, shape ST_Geometry) RETURNS ST_Geometry IMMUTABLE COST 0.001 LANGUAGE plpgsql AS $$
BEGIN
  ASSERT id % 2 = 0, 'a hidden row was seen';
  RETURN shape;
END $$;
CREATE ROLE joins_tenant;
CREATE VIEW even WITH (security_barrier) AS SELECT * FROM a WHERE id % 2 = 0;
ALTER TABLE b ENABLE ROW LEVEL SECURITY;
CREATE POLICY even ON b USING (id % 2 = 0);
GRANT SELECT ON even, b TO joins_tenant;
REVOKE EXECUTE ON FUNCTION ST_Covers(ST_Geometry, ST_Geometry) FROM PUBLIC;
SET ROLE joins_tenant;
SELECT agrees('SELECT even.id, b.id FROM even JOIN b ON ST_Intersects(seen(even.id, even.shape), seen(b.id, b.shape))');
SELECT raises('SELECT FROM even JOIN b ON ST_Covers(even.shape, b.shape)', '42501');
RESET ROLE;

-- The planner's own choice: the index for a few rows, and the join for many.
RESET enable_nestloop;
CREATE TABLE many AS SELECT ST_Point(random() * 100, random() * 100) AS spot FROM generate_series(1, 20000);
CREATE TABLE few AS SELECT ST_Expand(spot, 0.5) AS area FROM many LIMIT 5;
CREATE INDEX many_spots ON many USING gist (spot);
ANALYZE many, few;
SELECT ok(plan_of('SELECT * FROM few JOIN many ON ST_Contains(area, spot)') ~ '^Nested Loop.*many_spots');
SELECT ok(plan_of('SELECT * FROM many one JOIN many other ON ST_DWithin(one.spot, other.spot, 0.5)') ~ 'SpatialJoin');
SET sqlmm.enable_spatial_join = off;
SELECT ok(plan_of('SELECT * FROM many one JOIN many other ON ST_DWithin(one.spot, other.spot, 0.5)') !~ 'SpatialJoin');
