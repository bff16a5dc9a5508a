-- The operators by themselves. indexes.sql tries them through each index.
SELECT same(ARRAY[a && b, a ~ b, a @ b], expected)
FROM ST_MakeEnvelope(0, 0, 4, 4) AS a, (VALUES
  ('POINT(1 1)'::ST_Geometry, '{t,t,f}'), ('LINESTRING(3 3,9 9)', '{t,f,f}'), ('LINESTRING(-1 9,9 -1)', '{t,f,t}'),
  ('POINT(5 5)', '{f,f,f}'), ('POINT EMPTY', '{f,f,f}')
) AS cases (b, expected);

-- Distance is between the shapes, though their boxes meet.
SELECT near('LINESTRING(0 4,4 0)'::ST_Geometry <-> ST_Point(0, 0), sqrt(8));
