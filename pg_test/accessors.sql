CREATE FUNCTION g(text) RETURNS ST_Geometry RETURN $1::ST_Geometry;
CREATE FUNCTION gs(VARIADIC text[]) RETURNS ST_Geometry[] RETURN $1::ST_Geometry[];
CREATE FUNCTION fails(expression text, state text) RETURNS void RETURN raises('SELECT ' || expression, state);

SELECT same(array_agg(ST_Dimension(each)), '{-1,0,1,2,1,-1}') FROM unnest(gs('POLYGON EMPTY', 'MULTIPOINT(1 2)',
  'MULTICURVE((0 0,1 1))', 'POLYGON((0 0,1 1,0 0))', 'GEOMETRYCOLLECTION(POLYGON EMPTY,LINESTRING(0 0,1 1))',
  'GEOMETRYCOLLECTION(POINT EMPTY)')) AS each;
SELECT same((ST_CoordDim(p), ST_Is3D(p), ST_IsMeasured(p)), '(3,f,t)') FROM g('POINT M (1 2 3)') AS p;
SELECT same(ST_SRID(g('SRID=4326;LINESTRING(0 0,1 1)'), 3857), 'SRID=3857;LINESTRING(0 0,1 1)');
SELECT fails('ST_SRID(ST_Point(1, 2), -2)', '2FF02');
SELECT same(ST_SetSRID('SRID=4326;POINT(1 2)', 3857), 'SRID=3857;POINT(1 2)');
SELECT same((ST_GeometryType(p), ST_NDims(p), ST_NRings(p), ST_NPoints(p), ST_IsEmpty(p)), '(ST_Polygon,2,2,8,f)')
FROM g('POLYGON((0 0,9 0,9 9,0 0),(5 1,8 1,8 4,5 1))') AS p;
