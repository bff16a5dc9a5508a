-- A cached shape is never mistaken for another, however it is stored and however small the cache.

-- Boxes 2 apart, with enough vertices to be stored plain, compressed in the row, or in TOAST.
CREATE FUNCTION box_at(x int, steps int) RETURNS ST_Geometry RETURN (
  SELECT ST_GeomFromText(format('POLYGON((%s,%s 1,%s 1,%s 0))',
    string_agg(format('%s 0', x + step::float8 / steps), ',' ORDER BY step), x + 1, x, x))
  FROM generate_series(0, steps) step);
CREATE TABLE boxes AS
  SELECT x, box_at(x, (ARRAY[1, 512, 9999])[x % 3 + 1]) AS g FROM generate_series(0, 22, 2) x;
SELECT same(count(pg_column_compression(g)) FILTER (WHERE pg_column_size(g) < 8000), '4'),
       same(count(*) FILTER (WHERE pg_column_size(g) > 8192), '4')
FROM boxes;

CREATE VIEW mistakes AS
  SELECT count(*) FROM boxes a, boxes b, generate_series(1, 2)
  WHERE ST_Distance(a.g, b.g) <> greatest(abs(a.x - b.x) - 1, 0)
     OR ST_Equals(a.g, b.g) <> (a.x = b.x)
     OR ST_Contains(a.g, ST_Point(b.x + 0.5, 0.5)) <> (a.x = b.x);
SELECT same(count, '0') FROM mistakes;

UPDATE boxes SET x = x + 2, g = ST_Translate(g, 2, 0);
SELECT same(count, '0') FROM mistakes;

SET LOCAL sqlmm.shape_cache_size = '300kB';
SELECT same(count, '0') FROM mistakes;
SET LOCAL sqlmm.shape_cache_size = 0;
SELECT same(count, '0') FROM mistakes;

-- A variable looks constant to the executor, but changes between calls at one place.
DO $$
DECLARE
  moving ST_Geometry;
BEGIN
  FOR x IN 0..3 LOOP
    moving := box_at(x * 2, 1);
    PERFORM same(ST_Distance(moving, ST_Point(-1, 0)), (x * 2 + 1)::text);
    ASSERT ST_Intersects(moving, ST_Point(x * 2 + 0.5, 0.5));
  END LOOP;
END $$;
