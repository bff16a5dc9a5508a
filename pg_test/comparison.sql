-- Equality, ordering and hashing of geometries, and booleans beside integers.

SELECT ok('POINT(1 2)'::ST_Point = 'POINT(1 2)'::ST_Geometry);
SELECT ok('POINT(1 2)'::ST_Geometry <> 'SRID=4326;POINT(1 2)');
SELECT ok('LINESTRING(0 0,1 1)'::ST_Geometry <> 'LINESTRING(1 1,0 0)');
CREATE TABLE repeated AS SELECT ST_Point(n % 7, n % 3) AS g FROM generate_series(1, 210) AS n;
SET LOCAL enable_sort = off;
SELECT same(count(*), '2100') FROM repeated a JOIN repeated b USING (g);
SELECT same(count(*), '21') FROM (SELECT g FROM repeated GROUP BY g) AS hashed;
RESET enable_sort;
SELECT same(count(DISTINCT g), '21') FROM repeated;
SELECT same(count(*), '22') FROM (SELECT g FROM repeated UNION SELECT 'POLYGON EMPTY'::ST_Polygon) AS mixed;

SELECT same(ARRAY[true = 1, true = 0, 1 = false, 0 = false, true <> 1, 0 <> true, NULL::boolean = 1], '{t,f,f,t,f,t,NULL}');
SELECT ok(plan_of('SELECT FROM repeated WHERE ST_IsEmpty(g) = 1') !~ '=', 'the comparison is folded away');

-- A predicate is 0 or 1, and nothing else.
DO $$
DECLARE
  test record;
  agrees boolean;
BEGIN
  FOR test IN SELECT * FROM unnest('{=,<>,<,<=,>,>=}'::text[]) symbol, unnest('{int2,int4,int8}'::text[]) type LOOP
    EXECUTE (
      SELECT format('SELECT bool_and(%s) FROM unnest(''{t,f,NULL}''::boolean[]) b', string_agg(format(
        '(b %1$s %2$L::%3$s, %2$L::%3$s %1$s b) IS NOT DISTINCT FROM (b::int %1$s %2$L::int, %2$L::int %1$s b::int)',
        test.symbol, n, test.type), ' AND '))
      FROM unnest('{-1,0,1,2,NULL}'::int[]) n) INTO agrees;
    PERFORM ok(agrees, test::text);
  END LOOP;
END $$;
CREATE INDEX ON repeated USING gist (g);
SET LOCAL enable_seqscan = off;
SELECT ok(plan_of(format('SELECT FROM repeated WHERE ' || test, 'ST_Within(g, ST_MakeEnvelope(0, 0, 2, 2))')) ~ 'Index Cond', test)
FROM unnest(ARRAY['%s = 1', '%s <> 0', '%s > 0', '%s >= 1::int8', '0::int2 < %s', 'NOT %s < 1', 'NOT 0 = %s']) test;
