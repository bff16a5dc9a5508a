-- Every indexed search gives what a table scan gives, and really goes through the index.
SELECT setseed(0.5);

CREATE TABLE shapes AS
SELECT id, ST_GeomFromText(CASE id % 8
    WHEN 0 THEN format('LINESTRING(%s %s,%s %s)', x, y, x + size, y - size)
    WHEN 1 THEN format('POLYGON((%1$s %2$s,%3$s %2$s,%3$s %4$s,%1$s %2$s))', x, y, x + size, y + size)
    WHEN 2 THEN format('CURVEPOLYGON(CIRCULARSTRING(%1$s %2$s,%3$s %2$s,%1$s %2$s))', x, y, x + size)
    WHEN 3 THEN CASE id % 80 WHEN 3 THEN 'POINT EMPTY' WHEN 11 THEN NULL ELSE format('POINT(%s %s)', round(x), round(y)) END
    ELSE format('POINT(%s %s)', x, y) END, 4326) AS shape
FROM (SELECT id, random() * 350 - 180 AS x, random() * 150 - 75 AS y, random() * 8 + 0.1 AS size
      FROM generate_series(1, 2400) id) seeds;

CREATE TABLE queries (query ST_Geometry(Geometry, 4326));
INSERT INTO queries VALUES
  ('POINT(179.9 10)'), ('POINT(0 89)'), ('POINT EMPTY'), ('LINESTRING(-170 -60,0 5,100 70)'),
  ('POLYGON((-90 -50,90 -50,90 50,-90 -50),(0 -40,60 -40,60 0,0 -40))'),
  ('CURVEPOLYGON(CIRCULARSTRING(0 0,40 0,0 0))'), ('MULTIPOINT(10 10,-100 40)');
INSERT INTO queries SELECT shape FROM shapes WHERE id IN (1, 19);

CREATE FUNCTION answers(search text, OUT hits text, OUT plan text) LANGUAGE plpgsql AS $$
DECLARE
  statement text := format('SELECT array_agg(ARRAY(%s)::text ORDER BY query) FROM queries', search);
BEGIN
  EXECUTE statement INTO hits;
  plan := plan_of(statement);
END $$;

CREATE TABLE searches (search text, by_scan text);
INSERT INTO searches
SELECT format('SELECT id FROM shapes WHERE %s ORDER BY id', format(test, a, b))
FROM (VALUES ('shape', 'query'), ('query', 'shape')) sides (a, b), unnest(ARRAY[
  '%s && %s', '%s ~ %s', '%s @ %s', '%s ~= %s', '%s << %s', '%s >> %s', '%s <<| %s', '%s |>> %s',
  'ST_Intersects(%s, %s)', 'ST_Contains(%s, %s) = 1', 'ST_Within(%s, %s)',
  'ST_Covers(%s, %s)', 'ST_CoveredBy(%s, %s)', 'ST_Touches(%s, %s)', 'ST_Crosses(%s, %s)', 'ST_Overlaps(%s, %s)',
  'ST_Equals(%s, %s)', 'ST_Relate(%s, %s, ''T********'')', 'ST_DWithin(%s, %s, 7)'
]) test
UNION ALL
SELECT format('SELECT id FROM shapes WHERE shape %s query ORDER BY id', test) FROM unnest('{&<,&>,&<|,|&>}'::text[]) test
UNION ALL
SELECT 'SELECT id FROM shapes WHERE id % 8 <> 2 AND ST_DWithin(shape, query, 900, ''KILOMETRE'') ORDER BY id'
UNION ALL
SELECT format('SELECT %1$s FROM shapes WHERE id %% 8 <> 2 ORDER BY %1$s LIMIT 25', distance)
FROM unnest(ARRAY['shape <-> query', 'query <-> shape', 'ST_Distance(shape, query)',
                  'ST_Distance(ST_Centroid(query), shape, ''METRE'')']) distance;
UPDATE searches SET by_scan = (answers(search)).hits;

SET enable_seqscan = off;
SET jit = off;

CREATE INDEX sorted ON shapes USING gist (shape);
ANALYZE shapes;
SELECT ok(hits = by_scan AND plan ~ 'sorted', search) FROM searches, answers(search);
DROP INDEX sorted;

CREATE INDEX inserted ON shapes USING gist (shape) WITH (buffering = on, fillfactor = 20);
SET enable_indexscan = off;
SELECT ok(hits = by_scan AND plan ~ 'inserted', search) FROM searches, answers(search) WHERE search !~ 'LIMIT';
RESET enable_indexscan;
DROP INDEX inserted;

CREATE TABLE unordered AS TABLE shapes;
TRUNCATE shapes;
INSERT INTO shapes SELECT * FROM unordered WHERE id % 2 = 0 ORDER BY shape;
CREATE INDEX ranges ON shapes USING brin (shape) WITH (pages_per_range = 1);
INSERT INTO shapes SELECT * FROM unordered WHERE id % 2 = 1 ORDER BY shape;
SELECT ok(brin_summarize_new_values('ranges') > 0);
SELECT ok(hits = by_scan AND plan ~ 'ranges', search) FROM searches, answers(search) WHERE search ~ '&&|@|~=|<<|&>|Equals|DWithin';

-- A pattern that holds for shapes that are apart must not use the index.
SELECT ok(plan_of($$SELECT * FROM shapes WHERE ST_Relate(shape, 'SRID=4326;POINT(1 1)', 'FF*FF****')$$) !~ 'ranges');

SELECT ok(amvalidate(oid), opcname) FROM pg_opclass WHERE opcname = 'sqlmm_geometry_gist_ops';

-- Subtype columns, and exclusion constraints.
CREATE TABLE plots (plot ST_Polygon, EXCLUDE USING gist (plot WITH &&));
INSERT INTO plots VALUES (ST_MakeEnvelope(0, 0, 0.1, 0.1)), (ST_MakeEnvelope(0.1000001, 0, 1, 1));
SELECT raises('INSERT INTO plots VALUES (ST_MakeEnvelope(1, 1, 2, 2))', '23P01');
SELECT ok(plan_of('SELECT * FROM plots WHERE ST_Within(ST_Point(1, 1), plot)') ~ 'plots_plot_excl');

-- Boxes are compared in single precision, in which 0.1 + 0.2 is 0.3. Shapes are not.
CREATE TABLE marks AS SELECT ST_Point(0.1::float8 + 0.2::float8, 0) AS mark;
CREATE INDEX ON marks USING gist (mark);
SELECT same(count(*), '1') FROM marks WHERE mark && ST_Point(0.3, 0);
SELECT same(count(*), '0') FROM marks WHERE ST_Intersects(mark, ST_Point(0.3, 0));
