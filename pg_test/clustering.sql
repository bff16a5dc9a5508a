CREATE TABLE sites AS SELECT n, n / 5 AS region, wkt::ST_Geometry AS place FROM unnest(ARRAY[
  'POINT(9 9)', NULL, 'POINT EMPTY', 'LINESTRING(9 8,0 8)', 'POINT(0 0)', 'POINT(5 5)', 'CIRCULARSTRING(-1 0,0 1,1 0)'
]) WITH ORDINALITY AS t (wkt, n);
CREATE FUNCTION labels(call text, rows text DEFAULT 'sites') RETURNS int[] LANGUAGE plpgsql AS $$
DECLARE
  labels int[];
BEGIN
  EXECUTE format('SELECT array_agg(label ORDER BY n) FROM (SELECT n, %s AS label FROM %s) s', call, rows) INTO labels;
  RETURN labels;
END $$;

SELECT same(labels('ST_ClusterDBSCAN(place, 1, 2) OVER (ORDER BY n)'), '{0,NULL,NULL,0,1,NULL,1}');
SELECT same(labels('ST_ClusterDBSCAN(place, 1, 1) OVER (PARTITION BY region ORDER BY n)'), '{0,NULL,NULL,0,0,1,0}');
SELECT same(labels('ST_ClusterDBSCAN(place, NULL, 1) OVER ()'), '{NULL,NULL,NULL,NULL,NULL,NULL,NULL}');
SELECT same(labels('ST_ClusterKMeans(place, 2) OVER (ORDER BY n)'), '{0,NULL,NULL,0,1,0,1}');
SELECT same(labels('ST_ClusterKMeans(place, 99) OVER (ORDER BY n)'), '{0,NULL,NULL,1,2,3,4}');
SELECT same(labels('ST_ClusterKMeans(place, 1, 0) OVER (ORDER BY n)'), '{0,NULL,NULL,1,2,3,4}');
SELECT raises($$SELECT ST_ClusterDBSCAN(place, -1, 1) OVER () FROM sites$$, '2FF02');
SELECT raises($$SELECT ST_ClusterKMeans(place, 0) OVER () FROM sites$$, '2FF02');
SELECT raises($$SELECT ST_ClusterKMeans(ST_Point(0, 0, n::int), 1) OVER () FROM sites$$, '2FF10');
SELECT raises($$SELECT ST_ClusterDBSCAN(place, 1, 1, 'METRE') OVER () FROM sites$$, '2FF14');

SELECT same(cardinality(ST_ClusterWithin(place, 1)), '4'), same(cardinality(ST_ClusterIntersecting(place)), '6') FROM sites;
SELECT same(ST_ClusterWithin(place, 1), NULL) FROM sites WHERE place IS NULL;
SELECT same(ST_ClusterWithin(ARRAY['POINT(0 0)', 'POINT(5 0)', 'POINT(1 0)']::ST_Geometry[], 1),
            ARRAY['GEOMETRYCOLLECTION(POINT(0 0),POINT(1 0))', 'GEOMETRYCOLLECTION(POINT(5 0))']::ST_Geometry[]::text);

-- In a unit, around a pole and across the antimeridian.
SELECT setseed(0);
CREATE TABLE ships AS
  SELECT n, ST_Point(lon, lat, 4326) AS place, ST_MakeLine(ST_Point(lon, lat, 4326), ST_Point(lon, lat - 0.3, 4326)) AS wake
  FROM (SELECT n, CASE WHEN n % 2 = 0 THEN random() * 360 - 180 ELSE sign(random() - 0.5) * (180 - random() * 5) END AS lon,
               CASE WHEN n % 2 = 0 THEN 90 - random() * 5 ELSE random() * 10 END AS lat
        FROM generate_series(1, 200) n) s;
SELECT ok(bool_and(a.label = b.label) FILTER (WHERE is_near AND a.n <> b.n), 'neighbours share a cluster'),
       same(count(DISTINCT a.n) FILTER (WHERE is_near AND a.n <> b.n), count(DISTINCT a.n) FILTER (WHERE a.label IS NOT NULL)::text),
       ok(count(DISTINCT a.label) > 10)
FROM (VALUES (true), (false)) AS v (of_points),
  LATERAL (SELECT array_agg((n, g, label)) AS all_rows FROM (
    SELECT n, g, ST_ClusterDBSCAN(g, 50, 2, 'KILOMETRE') OVER () AS label
    FROM ships, LATERAL (SELECT CASE WHEN of_points THEN place ELSE wake END AS g) s) s) labelled,
  unnest(all_rows) AS a (n int, g ST_Geometry, label int), unnest(all_rows) AS b (n int, g ST_Geometry, label int),
  ST_DWithin(a.g, b.g, 50, 'KILOMETRE') AS is_near
GROUP BY of_points;
