-- With mixed SRIDs, neither the result nor the error depends on the plan.

CREATE TABLE places AS
SELECT x * 100 + y AS id, ST_Transform(ST_Point(x, y, 4326), CASE WHEN x % 2 = 0 THEN 4326 ELSE 3857 END)::ST_Geometry AS place
FROM generate_series(0, 39) x, generate_series(0, 39) y;
CREATE INDEX ON places USING gist (place);

-- Longitudes 10 to 12 and latitudes 20 to 21.
CREATE FUNCTION area(srid int) RETURNS ST_Geometry IMMUTABLE
  RETURN ST_Transform(ST_MakeEnvelope(9.5, 19.5, 12.5, 21.5, 4326), srid);

CREATE PROCEDURE search(expected_plan text) LANGUAGE plpgsql AS $$
DECLARE
  test text;
  found text;
  query CONSTANT text := 'SELECT array_agg(id ORDER BY id) FROM places WHERE %s';
BEGIN
  FOREACH test IN ARRAY ARRAY['place && area(%s)', 'area(%s) && place', 'ST_Within(place, area(%s))', 'ST_Contains(area(%s), place)'] LOOP
    FOR srid IN 1..2 LOOP
      EXECUTE format(query, format(test, (ARRAY[4326, 3857])[srid])) INTO found;
      PERFORM same(found, '{1020,1021,1120,1121,1220,1221}');
    END LOOP;
    PERFORM ok(plan_of(format(query, format(test, 4326))) ~ expected_plan, test);
  END LOOP;
  PERFORM raises(format(query, 'ST_Within(place, ST_Point(1e9, 1e9))'), '2FF10');
  PERFORM raises(format(query, 'ST_Contains(ST_Point(1e9, 1e9), place)'), '2FF10');
  EXECUTE format(query, 'place && ST_SetSRID(area(4326), 0)') INTO found;
  PERFORM same(found, '{1020,1021,1220,1221}');
  PERFORM raises(format(query, 'ST_DWithin(place, area(4326), 1, ''CUBIT'')'), '2FF14');
  PERFORM same(ARRAY(SELECT id FROM places ORDER BY ST_Point(11.1, 20.2, 4326) <-> place LIMIT 3), '{1120,1121,1220}');
END $$;

SET enable_seqscan = off;
CALL search('Index');
RESET enable_seqscan;
SET enable_indexscan = off;
SET enable_bitmapscan = off;
CALL search('Seq Scan');

-- The index itself leaves out the rows, whichever side the column is on and however the operand arrives.
RESET enable_bitmapscan;
SET enable_seqscan = off;
CREATE FUNCTION rows_from_index(test text) RETURNS int LANGUAGE plpgsql AS $$
DECLARE
  plan jsonb;
BEGIN
  EXECUTE 'EXPLAIN (ANALYZE, FORMAT JSON) SELECT FROM places WHERE ' || test INTO plan;
  RETURN jsonb_path_query_first(plan, '$.** ? (@."Node Type" == "Bitmap Index Scan")."Actual Rows"')::numeric;
END $$;
SELECT ok(rows_from_index(test) BETWEEN 6 AND 20, test)
FROM unnest(ARRAY['place && area(32632)', 'area(3395) ~ place', 'ST_Contains((SELECT area(32633)), place)',
                  'place && ANY (ARRAY[area(3035)])', 'ST_DWithin(area(4269), place, 1, ''METRE'')']) test;

-- A probe survives the text form in which it travels to a foreign server.
SELECT same('SRID=4326;POINT(0 0)'::ST_Geometry <-> sqlmm_shape_probe('SRID=4326;POINT(3 4)', true, 0)::text::sqlmm_probe, '5');
SELECT raises($$SELECT 'first|x|POINT(1 1)'::sqlmm_probe$$, '22P02');
