CREATE FUNCTION disc() RETURNS ST_Geometry RETURN 'CURVEPOLYGON(CIRCULARSTRING(-5 0,5 0,-5 0))'::ST_Geometry;
CREATE FUNCTION hook() RETURNS ST_Geometry
  RETURN 'COMPOUNDCURVE(CIRCULARSTRING(-5 0,3 4,5 0),(5 0,5 -1,5 -9))'::ST_Geometry;

SELECT same(ST_Force2D('POINT ZM (1 2 3 4)'), 'POINT(1 2)'), same(ST_Force4D('POINT M (1 2 4)', 3), 'POINT ZM (1 2 3 4)');
SELECT same(ST_Reverse(ST_FlipCoordinates('LINESTRING(0 1,2 3)')), 'LINESTRING(3 2,1 0)');
SELECT near(ST_Area(cut), 25 * pi()), same(ST_NPoints(cut), '65') FROM ST_Segmentize(disc(), 1) AS cut;
SELECT same(ST_LineMerge('MULTICURVE(CIRCULARSTRING(0 0,1 1,2 0),(3 0,2 0))'),
            'COMPOUNDCURVE(CIRCULARSTRING(0 0,1 1,2 0),(2 0,3 0))');
SELECT raises($$SELECT ST_Segmentize(hook(), 0)$$, '2FF02');
SELECT raises($$SELECT ST_Segmentize(hook(), 1e-300)$$, '54000');
