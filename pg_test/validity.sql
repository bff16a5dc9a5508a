-- ST_IsValid, ST_IsValidReason, ST_IsSimple, ST_IsRing, ST_IsWorld and ST_MakeValid.

SELECT same(ST_IsValidReason(g), reason), ok(ST_IsValid(g) = (reason = 'Valid Geometry')),
       ok(ST_IsSimple(g) = is_simple)
FROM (VALUES
  ('POLYGON EMPTY'::ST_Geometry, 'Valid Geometry', true),
  ('MULTIPOINT(1 1,1 1)', 'Valid Geometry', false),
  ('LINESTRING(0 0,2 2,2 0,0 2)', 'Valid Geometry', false),
  ('LINESTRING Z (1 2 0,1 2 5)', 'Too few points in geometry component[1 2]', true),
  ('POLYGON((0 0,0 0,4 0,4 4,0 0))', 'Valid Geometry', true),
  ('POLYGON((0 0,1 1,1 0,0 1,0 0))', 'Self-intersection[0.5 0.5]', false),
  ('MULTIPOLYGON(((0 0,9 0,9 9,0 0)),((5 1,6 1,6 2,5 1)))', 'Nested shells[5 1]', true),
  ('GEOMETRYCOLLECTION(POLYGON((0 0,9 0,9 9,0 0)),POLYGON((5 1,6 1,6 2,5 1)))', 'Valid Geometry', true),
  ('CURVEPOLYGON(CIRCULARSTRING(-5 0,5 0,-5 0),(3 4,0 0,1 0,3 4))', 'Valid Geometry', true)
) cases(g, reason, is_simple);

SELECT ok(ST_IsRing(g) = expected)
FROM (VALUES
  ('LINESTRING EMPTY'::ST_Geometry, false),
  ('LINESTRING(0 0,1 0,1 1)', false),
  ('LINESTRING(0 0,1 0,1 1,0 0)', true),
  ('LINESTRING(0 0,1 1,1 0,0 1,0 0)', false),
  ('CIRCULARSTRING(0 0,2 0,0 0)', true),
  ('COMPOUNDCURVE(CIRCULARSTRING(0 0,1 1,2 0),(2 0,0 0))', true)
) cases(g, expected);
SELECT raises($$SELECT ST_IsRing('POLYGON((0 0,1 0,1 1,0 0))')$$, '2FF02');

SELECT ok(NOT ST_IsWorld('SRID=4326;POLYGON((-180 -90,180 -90,180 90,-180 90,-180 -90))'));

-- Too few points are within the grammar, and make a value that is not well formed (7.2.1, 7.3.1).
SELECT same(g, wkt), same(ST_GeomFromWKB(ST_AsBinary(g)), wkt), ok(ST_IsValid(ST_MakeValid(g))),
       same(ST_IsValidReason(g), format('Too few points in geometry component[%s]', place)),
       near(ST_Distance(g, ST_GeomFromText(format('POINT(%s)', place))), 0)
FROM (VALUES
  ('LINESTRING(1 2)', '1 2'), ('CIRCULARSTRING(1 2)', '1 2'), ('CIRCULARSTRING(0 0,3 4)', '3 4'),
  ('CIRCULARSTRING(0 0,1 1,2 0,5 4)', '5 4'), ('COMPOUNDCURVE((0 0),(0 0,1 1))', '0 0'), ('POLYGON((1 2))', '1 2'),
  ('CURVEPOLYGON(CIRCULARSTRING(0 0,1 1,2 0,0 0))', '0 0')
) cases(wkt, place), ST_GeomFromText(wkt) g;
SELECT ok(NOT ST_IsValid(ST_LineString(ARRAY[ST_Point(0, 0)]))),
       ok(NOT ST_IsValid(ST_CircularString(ARRAY[ST_Point(0, 0), ST_Point(1, 1)])));
SELECT near(ST_Length('CIRCULARSTRING(0 0,1 1,2 0,5 4)'), pi() + 5);
SELECT raises($$SELECT ST_GeomFromGeoJSON('{"type":"LineString","coordinates":[[1,2]]}')$$, '2FF22', 'one point');
SELECT raises($$SELECT ST_GeomFromGML('<Arc><posList>0 0 1 1</posList></Arc>')$$, '2FF24', '2 points');

-- Repair.
CREATE FUNCTION disc() RETURNS ST_Geometry RETURN 'CURVEPOLYGON(CIRCULARSTRING(-5 0,5 0,-5 0))'::ST_Geometry;
SELECT same(ST_MakeValid('POLYGON((0 0,4 0,6 0,4 0,0 4,0 0))'), 'GEOMETRYCOLLECTION(POLYGON((0 0,4 0,0 4,0 0)),LINESTRING(4 0,6 0))');
SELECT same(ST_GeometryType(ST_MakeValid('MULTIPOLYGON(((0 0,1 0,0 1,0 0)),((1 1,1 0,0 1,1 1)))')), 'ST_MultiPolygon');
SELECT same(ST_MakeValid(g), g::text) FROM (VALUES (disc()), ('POLYGON EMPTY'), ('POLYGON((0 0,0 1,0 1,1 0,0 0))')) v(g);

-- A ring that touches itself, and then runs to and fro along one line.
SELECT same((ST_IsValidDetail(ST_GeomFromText(format('POLYGON((-100 0,-90 0,-90 10,-95 0,-99 10,%s,1e5 900,-100 900,-100 0))',
  string_agg(format('%s 50,%s 50', 1000 + i, 100000 - i), ',' ORDER BY i))), 1)).valid, 'false')
FROM generate_series(1, 1000) AS i;
