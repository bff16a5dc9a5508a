-- Each operator class serves its conditions, and finds exactly the rows that a scan of the table does.

SELECT setseed(0.5);
CREATE TABLE shapes AS
SELECT id, geom, geom::geography AS geog FROM (
  SELECT id, ST_SetSRID(CASE
    WHEN id % 100 = 0 THEN 'POINT EMPTY'
    WHEN id % 101 = 0 THEN NULL
    WHEN id % 37 = 0 THEN ST_MakeLine(ST_MakePoint(175, y), ST_MakePoint(-175, y))
    WHEN id % 3 = 0 THEN ST_MakeLine(ST_MakePoint(x, y, id % 7), ST_MakePoint(x + 9, y + 3, id % 5))
    ELSE ST_MakePoint(x, y, id % 7, id % 4) END, 4326) AS geom
  FROM (SELECT id, floor(random() * 350) - 180 AS x, floor(random() * 160) - 80 AS y
FROM generate_series(1, 1500) AS id) AS at
) AS made ORDER BY ST_YMin(geom);
INSERT INTO shapes VALUES (0, 'SRID=4326;LINESTRING(-40 -20 1,60 45 4)', 'POINT(180 10)');

CREATE FUNCTION serves(definition text, VARIADIC clauses text[]) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  clause text;
  query text;
  scanned text;
  indexed text;
BEGIN
  EXECUTE 'CREATE INDEX tried ON shapes USING ' || definition;
  FOREACH clause IN ARRAY clauses LOOP
    clause := replace(replace(clause, '$line', $q$'SRID=4326;LINESTRING(-40 -20 1,60 45 4)'::geometry$q$),
                      '$area', $q$'POLYGON((160 0,-160 0,-160 50,160 50,160 0))'::geography$q$);
    query := CASE WHEN clause ~ '<->|<#>'
      THEN format('SELECT array_agg(d) FROM (SELECT %s AS d FROM shapes ORDER BY 1 LIMIT 40) AS nearest', clause)
      ELSE format('SELECT array_agg(id ORDER BY id) FROM shapes WHERE %s', clause) END;
    SET enable_seqscan = on; SET enable_indexscan = off; SET enable_bitmapscan = off;
    EXECUTE query INTO scanned;
    SET enable_seqscan = off; SET enable_indexscan = on; SET enable_bitmapscan = on;
    EXECUTE query INTO indexed;
    PERFORM ok(plan_of(query) ~ 'tried' AND scanned = indexed, format('%s serves %s', definition, clause));
  END LOOP;
  DROP INDEX tried;
END $$;

SELECT serves(method || ' (geom)', VARIADIC array_agg('geom ' || operator || ' $line'))
FROM unnest(ARRAY['gist', 'spgist', 'brin']) AS method,
  unnest('{&&,~,@,~=,<<,>>,&<,&>,<<|,|>>,&<|,|&>}'::text[]) AS operator
GROUP BY method;

SELECT serves(method || ' (geom)', 'geom && ST_MakeEnvelope(0, 0, 50, 50, 3857)', '$line ~ geom',
  'ST_Intersects(geom, $line)', 'ST_DWithin($line, geom, 5)', 'ST_Equals(geom, ''SRID=4326;POINT EMPTY'')',
  'ST_Contains(ST_Buffer($line, 9), geom)', 'geom ~= ''POINT EMPTY''')
FROM unnest(ARRAY['gist', 'spgist', 'brin']) AS method;

SELECT serves('gist (geom gist_geometry_ops_2d)', 'geom <-> $line', 'geom <#> $line', '$line <-> geom');
SELECT serves('gist (geom gist_geometry_ops_nd)', 'geom <<->> $line');
SELECT serves(class, 'geom &&& $line', 'geom ~~ $line', 'geom @@ $line', 'geom ~~= $line')
FROM unnest(ARRAY['gist (geom gist_geometry_ops_nd)', 'spgist (geom spgist_geometry_ops_nd)']) AS class;
SELECT serves('spgist (geom spgist_geometry_ops_3d)', 'geom &/& $line', 'geom @>> $line', 'geom <<@ $line',
  'geom ~== $line');
SELECT serves(format('brin (geom brin_geometry_inclusion_ops_%sd)', axes), 'geom &&& $line')
FROM generate_series(3, 4) AS axes;

SELECT serves(method || ' (geog)', 'geog && $area', 'geog && ''POINT(-180 10)''', 'ST_Intersects(geog, $area)',
  'ST_Covers($area, geog)', 'ST_DWithin(geog, ''POINT(-179 89)'', 2e6)', 'ST_DWithin($area, geog, 5e5, false)')
FROM unnest(ARRAY['gist', 'spgist', 'brin']) AS method;
SELECT serves('gist (geog)', 'geog <-> ''POINT(179 10)''', 'geog <-> $area');

SELECT ok(a &&& b), ok(NOT a &/& b), ok(NOT b &&& 'POINT(0 0 3)'), near('POINT(0 0 0)'::geometry <<->> b, 2)
FROM CAST('POINT M(0 0 1)' AS geometry) AS a, CAST('POINT Z(0 0 2)' AS geometry) AS b;

-- An operator on X and Y must not be served by its counterpart on more axes.
CREATE INDEX ON shapes USING gist (geom gist_geometry_ops_nd);
SELECT same(count(*), '1') FROM shapes WHERE geom ~= 'LINESTRING(-40 -20 77,60 45 99)';
