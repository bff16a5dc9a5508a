-- Operands in different systems: neither their order nor the plan changes an answer.

-- A tile holds what lies in it, also when its margin reaches past the antimeridian.
SELECT ok(ST_Intersects(place, tile) = inside AND ST_Intersects(tile, place) = inside
          AND (place && tile) = inside AND (tile ~ place) = inside AND (place @ tile) = inside, place::text)
FROM ST_TileEnvelope(2, 0, 1, margin => 0.0625) tile,
     (VALUES (ST_Point(-122, 47, 4326), true), (ST_Point(10, 47, 4326), false), (ST_Point(178, 47, 4326), false),
             (ST_Point(-122, 90, 4326), false), (ST_Point(550000, 5270000, 32610), true)) AS places(place, inside);
SELECT ok(ST_Within(ST_Point(530000, 180000, 27700), ST_TileEnvelope(0, 0, 0)), 'London is on the map');
SELECT ok(ST_Overlaps(ST_MakeEnvelope(-180, -90, 180, -60, 4326), ST_TileEnvelope(0, 0, 0)), 'Antarctica leaves the map');

-- An edge is straight where it was given: this one follows the parallel, which bends far from its chord.
SELECT ok(ST_Within(ST_Transform(ST_Point(-96, 24.001, 4326), 5070), box) AND
          ST_Disjoint(ST_Transform(ST_Point(-96, 23.999, 4326), 5070), box))
FROM ST_MakeEnvelope(-125, 24, -66, 50, 4326) box;
-- 6933 is equal-area, so a box from the equator to 30 degrees keeps its area in another such system.
SELECT near(ST_Area(ST_Intersection(ST_MakeEnvelope(-1e7, -1e7, 1e7, 1e7, 8857), ST_MakeEnvelope(0, 0, 3e6, 3e6, 6933))), 9e12, 1e-5);
-- One degree of the meridian at the equator.
SELECT near(ST_Distance(ST_Point(-90, -1, 4326), ST_TileEnvelope(1, 0, 0), 'METRE'), 110574.389, 1e-6);
SELECT near(ST_Distance(ST_Point(-135, 67.51326044311186, 4326), ST_TileEnvelope(2, 0, 1), 'KILOMETRE'), 111.52, 1e-3);

-- What lies far outside a projection's domain meets nothing there.
SELECT same(concat_ws(' ', ST_Contains(zone, far), ST_DWithin(zone, far, 1000), ST_Disjoint(far, zone), ST_Relate(zone, far),
                      ST_IsEmpty(ST_Intersection(zone, far)), ST_Equals(ST_Difference(zone, far), zone)), 'f f t FF2FF10F2 t t')
FROM ST_Transform(ST_MakeEnvelope(13, 50, 16, 53, 4326), 32633) zone, ST_Point(-67.8, -2.9, 4326) far;
SELECT raises('SELECT ST_Distance(ST_Point(500000, 0, 32633), ST_Point(-67.8, -2.9, 4326))', '2FF15', 'domain');
SELECT ok(ST_Equals(ST_Intersection(parcel, world), parcel) AND ST_DWithin(parcel, world, 0), 'the world covers a parcel')
FROM ST_MakeEnvelope(5e5, 5e6, 5.001e5, 5.0001e6, 32633) parcel, ST_MakeEnvelope(-180, -90, 180, 90, 4326) world;

-- A shape around a pole, or across the antimeridian, is cut where longitudes end.
SELECT ok(ST_Within(ST_MakeEnvelope(-1e5, -1e5, 1e5, 1e5, 3031), ST_MakeEnvelope(-180, -90, 180, -80, 4326)));
SELECT same(array_agg(ST_Intersects(ST_MakeEnvelope(8e5, 0, 9e5, 1e5, 32660), ST_MakeEnvelope(x, -30, x + 40, 30, 4326)) ORDER BY x),
            '{t,f,t,t}')
FROM unnest('{-180,-179,140,180.1}'::float8[]) x;

SELECT ok(ST_Equals(p, ST_Transform(p, 27700)) AND ST_Equals(ST_Transform(p, 27700), p), 'a point equals its copy')
FROM unnest(ARRAY[ST_Point(-1, 52, 4326), ST_Point(600000, 5800000, 32630)]) p;

-- A box without an SRID, and an empty operand, suit any system.
SELECT ok(ST_Point(3, 51, 4326) && box AND box ~ ST_Point(3, 51, 4326) AND NOT ST_Point(30, 51, 4326) @ box)
FROM ST_MakeEnvelope(0, 50, 10, 55) box;
SELECT same(concat_ws(' ', ST_Difference(p, 'POINT EMPTY'), ST_Union('POINT EMPTY', p), ST_SRID(ST_Intersection(p, 'POINT EMPTY'))),
            'SRID=4326;POINT(1 2) SRID=4326;POINT(1 2) 4326')
FROM ST_Point(1, 2, 4326) p;

-- Seeded points, lines and boxes of all sizes, each drawn in one of the systems of its region.
SELECT setseed(0.13);
CREATE TABLE shapes AS
SELECT row_number() OVER () AS id, region, (CASE n % 3
         WHEN 0 THEN centre
         WHEN 1 THEN ST_MakeLine(centre, ST_Translate(centre, size, size * (random() - 0.5)))
         ELSE ST_Expand(centre, size) END)::ST_Geometry AS g
FROM (
  SELECT region, n, centre, 10 ^ (4.5 + 1.2 * random()) / CASE WHEN ST_SRID(centre) = 4326 THEN 1e5 ELSE 1 END AS size
  FROM (
    SELECT region, n, ST_Transform(ST_Point((x + width * random() + 540)::numeric % 360 - 180, y + height * random(), 4326),
                                   srids[1 + n % 4]) AS centre
    FROM (VALUES (1, -6, 50, 8, 6, '{4326,3857,27700,3035}'::int[]), (2, 175, -20, 10, 6, '{4326,3857,32760,3832}'),
                 (3, -180, -85, 360, 2, '{4326,3031,6932,32761}')) AS regions(region, x, y, width, height, srids),
         generate_series(1, 36) n
  ) AS centres
) AS sized;

CREATE TABLE pairs AS
SELECT a.id AS first, b.id AS second, a.g AS a, b.g AS b, ST_Relate(a.g, b.g) AS matrix, a.g && b.g AS boxes_meet
FROM shapes a JOIN shapes b USING (region) WHERE ST_SRID(a.g) <> ST_SRID(b.g);

SELECT ok(count(*) FILTER (WHERE p.matrix !~ '^FF.FF') > 50, 'many pairs meet'),
       same(count(*) FILTER (WHERE p.matrix <> regexp_replace(q.matrix, '(.)(.)(.)(.)(.)(.)(.)(.)', '\1\4\7\2\5\8\3\6')), '0'),
       same(count(*) FILTER (WHERE p.boxes_meet <> q.boxes_meet OR p.matrix !~ '^FF.FF' AND NOT p.boxes_meet), '0'),
       same(count(*) FILTER (WHERE ST_Within(p.a, p.b) <> ST_Contains(p.b, p.a) OR (p.a @ p.b) <> (p.b ~ p.a)), '0')
FROM pairs p JOIN pairs q ON (p.first, p.second) = (q.second, q.first) WHERE p.first < p.second;

-- A join in memory finds the same pairs.
SELECT ok(plan_of(query) ~ 'SpatialJoin', query)
FROM (VALUES ('SELECT FROM shapes a JOIN shapes b ON ST_Intersects(a.g, b.g)')) AS queries (query);
SELECT same(count(*), (SELECT count(*) FROM pairs WHERE matrix !~ '^FF.FF')::text)
FROM (SELECT a.g AS a, b.g AS b FROM shapes a JOIN shapes b ON ST_Intersects(a.g, b.g) OFFSET 0) AS joined
WHERE ST_SRID(a) <> ST_SRID(b);

-- In one system, after vertices have been added by hand, the same pairs meet.
SELECT same(count(*) FILTER (WHERE (matrix !~ '^FF.FF') <> ST_Intersects(x.g, y.g)), '0')
FROM (SELECT id, ST_Transform(ST_Segmentize(g, CASE WHEN ST_SRID(g) = 4326 THEN 0.02 ELSE 2000 END), (ARRAY[3035, 0, 3031])[region]) AS g
      FROM shapes WHERE region <> 2) x
JOIN pairs ON first = x.id
JOIN (SELECT id, ST_Transform(ST_Segmentize(g, CASE WHEN ST_SRID(g) = 4326 THEN 0.02 ELSE 2000 END), (ARRAY[3035, 0, 3031])[region]) AS g
      FROM shapes WHERE region <> 2 OFFSET 0) y ON second = y.id;

-- The index of each system's rows gives what a scan gives, with the column on either side.
CREATE PROCEDURE compare_plans(place int, srid int) LANGUAGE plpgsql AS $$
DECLARE
  query text;
  answers text[];
  answer text;
BEGIN
  CREATE TABLE indexed AS SELECT * FROM shapes WHERE region = place AND ST_SRID(g) = srid;
  CREATE INDEX ON indexed USING gist (g);
  FOR query IN
    SELECT format('SELECT array_agg(ARRAY(SELECT r.id FROM indexed r %s)::text) FROM shapes s WHERE region = %s',
                  format(test, VARIADIC operands), place)
    FROM unnest(ARRAY['WHERE ST_Intersects(%s, %s) ORDER BY 1', 'WHERE %s && %s ORDER BY 1', 'WHERE %s ~ %s ORDER BY 1',
                      'WHERE ST_DWithin(%s, %s, 150, ''KILOMETRE'') ORDER BY 1']) test,
         (VALUES (ARRAY['r.g', 's.g']), (ARRAY['s.g', 'r.g'])) AS orders(operands)
    UNION ALL
    SELECT format('SELECT array_agg((SELECT %s FROM indexed r ORDER BY 1 OFFSET 1 LIMIT 1)) FROM shapes s WHERE region = %s',
                  measure, place)
    FROM unnest(ARRAY['r.g <-> s.g', 'ST_Distance(s.g, r.g)', 'ST_Distance(s.g, r.g, ''METRE'')']) measure
  LOOP
    answers := '{}';
    FOR scans IN 0..1 LOOP
      PERFORM set_config('enable_seqscan', scans::text, true), set_config('enable_indexscan', (1 - scans)::text, true),
              set_config('enable_bitmapscan', (1 - scans)::text, true), set_config('jit', 'off', true);
      ASSERT (plan_of(query) ~ 'Index') = (scans = 0), query;
      EXECUTE query INTO answer;
      answers := answers || answer;
    END LOOP;
    PERFORM ok(answers[1] = answers[2], format('both plans agree in %s on %s', srid, query));
  END LOOP;
  DROP TABLE indexed;
END $$;
CALL compare_plans(1, 27700);
CALL compare_plans(2, 4326);
CALL compare_plans(2, 3832);
CALL compare_plans(3, 3031);

-- A transformed operand is kept no longer than the system that it was made with.
INSERT INTO st_definition_schema.st_spatial_reference_systems (srs_name, srs_id, definition)
VALUES ('Plate', 910001, '+proj=eqc +datum=WGS84');
CREATE TABLE sites AS SELECT ST_Point(0, 0, 910001) AS origin, ST_MakeEnvelope(-1, -1, 1, 1, 4326) AS area;
SAVEPOINT unchanged;
UPDATE st_definition_schema.st_spatial_reference_systems SET definition = definition || ' +x_0=1e6' WHERE srs_id = 910001;
SELECT ok(ST_Distance(origin, area) > 8e5) FROM sites;
ROLLBACK TO unchanged;
SELECT same(ST_Distance(origin, area), '0') FROM sites;
