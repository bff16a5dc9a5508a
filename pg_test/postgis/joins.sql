-- A spatial join gives the rows, and raises the errors, of a nested loop in this dialect too.
\set geometry geometry
\ir ../joins.psql

DELETE FROM a WHERE id % 10 = 2;
DELETE FROM b WHERE id % 10 = 2;
SET enable_nestloop = off;

SELECT agrees(format('SELECT a.*, b.* FROM a JOIN b ON %s', format(test, first, second)))
FROM (VALUES ('a.shape', 'b.shape'), ('b.shape', 'a.shape')) sides (first, second), unnest(ARRAY[
  '%s && %s', '%s ~= %s', '%s &< %s', 'ST_Intersects(%s, %s)', 'ST_Contains(%s, %s)', 'ST_Touches(%s, %s)',
  'ST_Crosses(%s, %s)', 'ST_Equals(%s, %s)', 'ST_DWithin(%s, %s, a.size)',
  'ST_SetSRID(%s, 3857) && %s',
  'ST_Intersects(%s::geography, %s::geography)',
  'ST_DWithin(ST_Centroid(%s)::geography, %s::geography, 111000)',
  'ST_DWithin(ST_Centroid(%s)::geography, ST_Centroid(%s)::geography, 111200, false)'
]) test;

SELECT agrees('SELECT a.id FROM a WHERE NOT EXISTS (SELECT FROM b WHERE ST_Within(a.shape, b.shape))');

SELECT agrees('SELECT FROM a JOIN b ON ST_Intersects(a.shape, ST_SetSRID(ST_Translate(b.shape, 99, 0), 3857))', '^error');

SELECT ok(outcome(query) = by_nested_loop(query) AND (analysed(query) ->> 'Candidates')::int > 0, query)
FROM unnest(ARRAY['b.shape <-> a.shape', 'ST_Distance(b.shape::geography, a.shape::geography)']) distance,
     format('SELECT ARRAY(SELECT %s FROM b ORDER BY 1 LIMIT 3) FROM a WHERE id <= 30', distance) query;
