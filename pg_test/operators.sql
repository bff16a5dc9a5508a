-- The operators by themselves. indexes.sql tries them through each index.
SELECT same(ARRAY[a && b, a ~ b, a @ b], expected)
FROM ST_MakeEnvelope(0, 0, 4, 4) AS a, (VALUES
  ('POINT(1 1)'::ST_Geometry, '{t,t,f}'), ('LINESTRING(3 3,9 9)', '{t,f,f}'), ('LINESTRING(-1 9,9 -1)', '{t,f,t}'),
  ('POINT(5 5)', '{f,f,f}'), ('POINT EMPTY', '{f,f,f}')
) AS cases (b, expected);

SELECT same(concat_ws(' ', VARIADIC ARRAY[
  CASE WHEN a ~= b THEN '~=' END, CASE WHEN a << b THEN '<<' END, CASE WHEN a &< b THEN '&<' END,
  CASE WHEN a >> b THEN '>>' END, CASE WHEN a &> b THEN '&>' END, CASE WHEN a <<| b THEN '<<|' END,
  CASE WHEN a &<| b THEN '&<|' END, CASE WHEN a |>> b THEN '|>>' END, CASE WHEN a |&> b THEN '|&>' END]), expected)
FROM ST_MakeEnvelope(0, 0, 4, 4) AS b, (VALUES
  ('LINESTRING(0 4,4 0)'::ST_Geometry, '~= &< &> &<| |&>'), ('POINT(-1 5)', '<< &< |>> |&>'), ('POINT(5 -1)', '>> &> <<| &<|'),
  ('POINT(0 4)', '&< &> &<| |&>'), ('LINESTRING(-1 1,1 5)', '&< |&>'), ('LINESTRING(-1 -1,5 5)', ''), ('POINT EMPTY', '')
) AS cases (a, expected);
SELECT ok('POINT EMPTY'::ST_Geometry ~= 'POLYGON EMPTY');

-- Distance is between the shapes, though their boxes meet.
SELECT near('LINESTRING(0 4,4 0)'::ST_Geometry <-> ST_Point(0, 0), sqrt(8));
