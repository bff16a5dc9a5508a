-- ST_IsValid, ST_IsValidReason, ST_IsSimple, ST_IsRing and ST_IsWorld.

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
