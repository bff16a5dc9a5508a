CREATE FUNCTION g(text) RETURNS ST_Geometry RETURN $1::ST_Geometry;
CREATE FUNCTION fails(expression text, state text) RETURNS void RETURN raises('SELECT ' || expression, state);

SELECT same(ST_Point(1, 2, 3.5, 4326), 'SRID=4326;POINT Z (1 2 3.5)');
SELECT same((ST_Point('-1', '.5'), ST_Point('POINT(1 2)', '5'), ST_Point(NULL, NULL)), '("POINT(-1 0.5)","SRID=5;POINT(1 2)",)');
SELECT same(ST_ExplicitPoint(ST_M(ST_X(ST_Point(1, 2), 7), 9)), '{7,2,9}');
SELECT same(ST_Z(g('SRID=5;POINT M (1 2 4)'), 3), 'SRID=5;POINT ZM (1 2 3 4)');
SELECT same((ST_X('POINT EMPTY'), ST_Z('POINT M (1 2 3)'), ST_ExplicitPoint('POINT EMPTY'), ST_X(NULL, 1), ST_Z(NULL, NULL)), '(,,,,)');
SELECT same(ST_Z(g('POINT EMPTY'), NULL), 'POINT EMPTY');
SELECT fails(expression, state) FROM (VALUES
  ('ST_X(NULL, NULL)', '2FF03'), ('ST_M(ST_Point(1, 2), NULL)', '2FF03'), ($$ST_Z('POINT EMPTY', 1)$$, '2FF16'),
  ($$ST_Y('POINT EMPTY', 1)$$, '2FF17'), ($$ST_X('LINESTRING EMPTY')$$, '2FF02'), ($$ST_Point('NaN'::float8, 1)$$, '2FF02')
) AS cases (expression, state);
SELECT same(ST_MakePoint(1, 2, 3), 'POINT Z (1 2 3)'), same(ST_MakePointM(1, 2, 3), 'POINT M (1 2 3)');
SELECT raises($$SELECT ST_MakePoint('NaN', 0)$$, '2FF02');
