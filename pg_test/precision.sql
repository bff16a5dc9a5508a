CREATE FUNCTION hook() RETURNS ST_Geometry
  RETURN 'COMPOUNDCURVE(CIRCULARSTRING(-5 0,3 4,5 0),(5 0,5 -1,5 -9))'::ST_Geometry;

SELECT same(ST_SnapToGrid('POINT(7.4 -2.6)', 1), 'POINT(7 -3)');
SELECT same(ST_SnapToGrid('POINT(7.4 12)', 1, 1, 2, 5), 'POINT(7 11)');
SELECT same(ST_SnapToGrid('LINESTRING(0.1 0,0.2 0,2.7 1)', 1), 'LINESTRING(0 0,3 1)');
SELECT same(ST_SnapToGrid(hook(), 16), 'COMPOUNDCURVE((0 0,0 -16))');
SELECT raises($$SELECT ST_SnapToGrid(hook(), -1)$$, '2FF02');
