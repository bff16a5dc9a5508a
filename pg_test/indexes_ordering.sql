-- Sorting by a distance uses the index, and changes nothing else about the query.

CREATE TABLE spots AS SELECT x * 100 + y AS id, ST_Point(x, y)::ST_Geometry AS spot FROM generate_series(0, 49) x, generate_series(0, 49) y;

-- An expression index on the distance serves a sorted query, and the sort itself.
CREATE INDEX by_distance ON spots (ST_Distance(spot, ST_Point(0, 0)));
ANALYZE spots;
SELECT ok(plan_of('SELECT id FROM spots WHERE ST_Distance(spot, ST_Point(0, 0)) < 2 ORDER BY id') ~ 'by_distance');
SELECT ok(plan_of('SELECT id FROM spots ORDER BY ST_Distance(spot, ST_Point(0, 0)) DESC LIMIT 1') ~ 'by_distance');
DROP INDEX by_distance;

-- Partitions by distance are pruned, and their indexes merged.
CREATE TABLE belts (LIKE spots) PARTITION BY RANGE (ST_Distance(spot, 'POINT(0 0)'::ST_Geometry));
CREATE TABLE inner_belt PARTITION OF belts FOR VALUES FROM (0) TO (30);
CREATE TABLE outer_belt PARTITION OF belts FOR VALUES FROM (30) TO (100);
INSERT INTO belts TABLE spots;
CREATE INDEX ON belts USING gist (spot);
ANALYZE belts;
SELECT ok(plan_of('SELECT id FROM belts WHERE ST_Distance(spot, ST_Point(0, 0)) < 2 ORDER BY id') !~ 'outer_belt');
SELECT ok(plan_of('SELECT id FROM belts ORDER BY ST_Distance(ST_Point(29.6, 0.1), spot) LIMIT 3') ~ 'Merge Append.*inner_belt_spot_idx.*outer_belt_spot_idx');
SELECT same(ARRAY(SELECT id FROM belts ORDER BY ST_Distance(ST_Point(29.6, 0.1), spot) LIMIT 3), '{3000,2900,3001}');

-- Where no index is searched, no operand is packed into a probe for each row.
SELECT ok(plan_of('SELECT id FROM spots ORDER BY ST_Distance((SELECT ST_Collect(spot) FROM belts), spot)') !~ 'probe');

-- An index that includes the column too.
CREATE INDEX covering ON spots USING gist (spot) INCLUDE (spot, id);
SET enable_seqscan = off;
SET random_page_cost = 100;
UPDATE pg_class SET relallvisible = relpages WHERE oid = 'spots'::regclass;
SELECT same(ARRAY(SELECT id FROM spots ORDER BY spot <-> ST_Point(7.1, 8.2) LIMIT 3), '{708,709,808}');
SELECT same(ARRAY(SELECT id FROM spots ORDER BY ST_Distance(ST_Point(7.1, 8.2), spot) LIMIT 3), '{708,709,808}');
SELECT ok(plan_of('SELECT id FROM spots ORDER BY spot <-> ST_Point(7.1, 8.2) LIMIT 3') ~ 'Index Scan using covering');

-- The least distance is a sort too.
SELECT ok(plan_of('SELECT min(ST_Distance(spot, ST_Point(7.1, 8.2))) FROM spots') ~ 'Order By');
SELECT near(min(ST_Distance(spot, ST_Point(-3, -4))), 5) FROM spots;
