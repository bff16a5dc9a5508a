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

-- Single vertices
SELECT same(ST_AddPoint('SRID=4326;LINESTRING Z (0 0 1,1 1 1)', ST_MakePoint(2, 2)), 'SRID=4326;LINESTRING Z (0 0 1,1 1 1,2 2 0)');
SELECT near(ST_X(ST_EndPoint(ST_AddPoint('SRID=3857;LINESTRING(0 0,1 1)', ST_Point(180, 0, 4326)))), 6378137 * pi());
SELECT raises($$SELECT ST_AddPoint('LINESTRING(0 0,1 1)', 'POINT(1 2)', 3)$$, '2FF02', 'outside a line of 2');
SELECT raises($$SELECT ST_AddPoint('LINESTRING(0 0,1 1)', 'POINT EMPTY')$$, '2FF17');
SELECT raises($$SELECT ST_SetPoint('LINESTRING(0 0,1 1)', -3, 'POINT(1 2)')$$, '2FF02');
SELECT raises($$SELECT ST_SetPoint(hook(), 0, 'POINT(1 2)')$$, '2FF02', 'ST_LineString');
SELECT raises($$SELECT ST_RemovePoint('LINESTRING(0 0,1 1)', 0)$$, '2FF02', 'two points');
SELECT same(ST_Scroll('COMPOUNDCURVE(CIRCULARSTRING(0 0,1 1,2 0),(2 0,1 -1,0 0))', 'POINT(1 -1)'),
            'COMPOUNDCURVE((1 -1,0 0),CIRCULARSTRING(0 0,1 1,2 0),(2 0,1 -1))');
SELECT raises($$SELECT ST_Scroll('CIRCULARSTRING(0 0,2 0,0 0)', 'POINT(2 0)')$$, '2FF02', 'starts at the point');
SELECT raises($$SELECT ST_Scroll(hook(), 'POINT(5 0)')$$, '2FF02', 'not closed');

-- Orientation and order
SELECT same(turned, 'CURVEPOLYGON(CIRCULARSTRING(-5 0,0 5,5 0,0 -5,-5 0))'), ok(ST_IsPolygonCW(turned))
FROM ST_ForcePolygonCW(disc()) AS turned;
SELECT same(ST_ForcePolygonCCW(disc()), disc()::text), same(ST_ForcePolygonCCW('LINESTRING(1 1,0 0)'), 'LINESTRING(1 1,0 0)');
SELECT same(ST_Normalize('CURVEPOLYGON(COMPOUNDCURVE((1 -1,2 0),CIRCULARSTRING(2 0,1 1,0 0),(0 0,1 -1)))'),
            'CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(0 0,1 1,2 0),(2 0,1 -1,0 0)))');
SELECT same(ST_Normalize('MULTIPOINT ZM (1 1 1 7,2 0 0 8,1 1 2 9)'), 'MULTIPOINT ZM ((2 0 0 8),(1 1 2 9),(1 1 1 7))');
SELECT raises($$SELECT ST_SwapOrdinates('POINT(1 2)', 'xz')$$, '2FF02', 'no Z');
SELECT raises($$SELECT ST_SwapOrdinates('POINT(1 2)', 'xyx')$$, '2FF02');
SELECT same(ST_Scroll('LINESTRING Z (0 0 0,5 0 NaN,5 5 1,0 0 0)', 'POINT Z (5 0 NaN)'),
  'LINESTRING Z (5 0 NaN,5 5 1,0 0 0,5 0 NaN)');
