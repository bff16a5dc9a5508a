-- The support routines of clause 12.1.

CREATE FUNCTION g(text) RETURNS ST_Geometry RETURN $1::ST_Geometry;
CREATE FUNCTION gs(VARIADIC text[]) RETURNS ST_Geometry[] RETURN $1::ST_Geometry[];
CREATE FUNCTION fails(expression text, state text) RETURNS void RETURN raises('SELECT ' || expression, state);

SELECT same((ST_MaxDimension(a), ST_CheckSRID(a), ST_GetCoordDim(a), ST_GetIs3D(a), ST_GetIsMeasured(a)), expected) FROM (VALUES
  ('{}', '(-1,0,2,0,0)'), (gs('SRID=5;POINT M (1 2 3)', 'SRID=5;LINESTRING M (0 0 0,1 1 1)'), '(1,5,3,0,1)')) AS cases (a, expected);
SELECT fails(expression, state) FROM (VALUES
  ('ST_CheckNulls(NULL)', '2FF03'), ($$ST_CheckSRID(gs('POINT(1 2)', 'SRID=5;POINT(1 2)'))$$, '2FF10'),
  ($$ST_GetCoordDim(g('POINT Z (1 2 3)'), gs('POINT M (1 2 3)'))$$, '2FF25'),
  ($$ST_CheckConsecDups(gs('LINESTRING(0 0,2 2)', 'LINESTRING(2 2,1 1,0 0)'))$$, '2FF05')
) AS cases (expression, state);
