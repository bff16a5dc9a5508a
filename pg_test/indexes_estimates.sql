-- The planner's row estimates on clustered points, against the true counts.
SELECT setseed(0.25);

CREATE TABLE towns AS SELECT random() * 300 - 150 AS x, random() * 100 - 50 AS y, random() * 3 AS size FROM generate_series(1, 40);
CREATE TABLE homes AS
SELECT ST_Point(x + size * (random() - random()), y + size * (random() - random()), 4326) AS home FROM towns, generate_series(1, 150);
CREATE INDEX ON homes USING gist (home);
ANALYZE homes;

CREATE FUNCTION is_within_three_times(query text) RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  plan json;
BEGIN
  EXECUTE 'EXPLAIN (ANALYZE, TIMING OFF, FORMAT JSON) ' || query INTO plan;
  RETURN (plan #>> '{0,Plan,Plan Rows}')::float8 / greatest((plan #>> '{0,Plan,Actual Rows}')::float8, 1) BETWEEN 1 / 3.0 AND 3;
END $$;

SELECT ok(avg(is_within_three_times('SELECT FROM homes WHERE ' || format(test, x, y))::int) >= 0.9, test)
FROM towns, unnest(ARRAY[
  'home && ST_MakeEnvelope(%1$s, %2$s, %1$s + 1, %2$s + 1, 4326)',
  'ST_Contains(ST_MakeEnvelope(%1$s, %2$s, %1$s + 40, %2$s + 30, 4326), home)',
  'home << ST_Point(%s, %s, 4326)',
  'ST_DWithin(home, ST_Point(%s, %s, 4326), 0.5)',
  'ST_DWithin(home, ST_Point(%s, %s, 4326), 50, ''KILOMETRE'')'
]) test GROUP BY test;

SELECT ok(is_within_three_times(format('SELECT FROM homes a JOIN homes b ON %s', test)), test)
FROM unnest(ARRAY['ST_DWithin(a.home, b.home, 0.2)', 'ST_DWithin(a.home, b.home, 60, ''KILOMETRE'')']) test;

-- A role that may not see the rows learns nothing of their places from estimates.
CREATE FUNCTION different_estimates() RETURNS bigint LANGUAGE plpgsql AS $$
DECLARE
  town record;
  plan json;
  estimates text[];
BEGIN
  FOR town IN SELECT x, y FROM towns UNION ALL VALUES (0, 80) LOOP
    EXECUTE format('EXPLAIN (FORMAT JSON) SELECT FROM homes WHERE ST_DWithin(home, ST_Point(%s, %s, 4326), 3)', town.x, town.y) INTO plan;
    estimates := estimates || (plan #>> '{0,Plan,Plan Rows}');
  END LOOP;
  RETURN (SELECT count(DISTINCT estimate) FROM unnest(estimates) estimate);
END $$;
CREATE ROLE estimates_tenant;
GRANT SELECT ON homes, towns TO estimates_tenant;
SET ROLE estimates_tenant;
SELECT ok(different_estimates() > 1);
RESET ROLE;
ALTER TABLE homes ENABLE ROW LEVEL SECURITY;
CREATE POLICY far_north ON homes USING (ST_Y(home) > 85);
SET ROLE estimates_tenant;
SELECT same(different_estimates(), '1');
RESET ROLE;

-- The ordinary statistics are still gathered.
SELECT same((null_frac, n_distinct), '(0,-1)') FROM pg_stats WHERE tablename = 'homes';

-- Work that is heavy for each row is shared among workers, and a cheap filter is not.
CREATE TABLE many AS SELECT home FROM homes, generate_series(1, 30);
ANALYZE many;
SELECT ok(plan_of('SELECT sum(ST_Area(ST_Buffer(home, 1))) FROM many') ~ 'Gather');
SELECT ok(plan_of('SELECT count(*) FROM homes WHERE home && ST_Point(1, 1, 4326)') !~ 'Gather');
