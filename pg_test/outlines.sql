CREATE FUNCTION disc() RETURNS ST_Geometry RETURN 'SRID=3857;CURVEPOLYGON(CIRCULARSTRING(-2 -2,4 6,-2 -2))'::ST_Geometry;

SELECT near(radius, 5), near(ST_Distance(center, ST_Point(1, 2, 3857)), 0) FROM ST_MinimumBoundingRadius(disc());
SELECT near(radius, 5, 2e-3), near(ST_Distance(nearest, ST_Point(1, 2, 3857)), 5) FROM ST_MaximumInscribedCircle(disc());
SELECT ok(ST_Covers(ST_Buffer(ST_MinimumBoundingCircle(disc(), 2), 1e-9), disc()));
SELECT near(radius, 1e300) FROM ST_MinimumBoundingRadius('MULTIPOINT(-1e300 0,1e300 0,0 1e299)');
SELECT same(ST_MinimumBoundingCircle('POINT(1 2)'), 'POINT(1 2)'), same(ST_MinimumBoundingCircle('POINT EMPTY'), NULL);
SELECT raises($$SELECT ST_MinimumBoundingCircle(disc(), 0)$$, '2FF02');
SELECT raises($$SELECT ST_MinimumBoundingCircle(disc(), 2000000000)$$, '54000');

-- A strip that is far narrower than the tolerance still holds its centre.
SELECT ok(ST_Contains(strip, (ST_MaximumInscribedCircle(strip)).center))
FROM ST_Buffer('LINESTRING(0 0,1000 700,0 900)', 0.001) AS strip;
SELECT near(radius, 5, 2e-3) FROM ST_MaximumInscribedCircle('MULTIPOINT(0 0,8 0,8 6,0 6)');
SELECT near(radius, 2, 5e-3) FROM ST_MaximumInscribedCircle('GEOMETRYCOLLECTION(POINT(0 0),POLYGON((0 0,8 0,0 6,0 0)))');
SELECT same(radius, NULL) FROM ST_MaximumInscribedCircle('POLYGON EMPTY');

SELECT same(ST_OrientedEnvelope('LINESTRING Z (0 0 1,1 1 2,3 3 3)'), 'LINESTRING(0 0,3 3)');
SELECT same(ST_MinimumClearance('MULTIPOINT(1 1,1 1)'), 'Infinity'), same(ST_MinimumClearanceLine('POINT(1 1)'), 'LINESTRING EMPTY');
SELECT same(ST_MinimumClearance('MULTILINESTRING((0 0,4 0),(2 0,2 5))'), '0');

SELECT same(ST_AsText(ST_GeometricMedian('MULTIPOINT ZM (0 0 0 1,9 0 0 1,0 9 3 5)'), 3), 'POINT Z (0 9 3)');
SELECT same(ST_GeometricMedian('MULTIPOINT(0 0,1 1,2 2)'), 'POINT(1 1)');
SELECT raises($$SELECT ST_GeometricMedian('MULTIPOINT M (0 0 1,1 1 -1)')$$, '2FF02', 'weight');
SELECT raises($$SELECT ST_GeometricMedian('MULTIPOINT(0 0,9 0,1 7)', 0, 1, true)$$, '2FF02', 'converged');
SELECT near(radius, 5, 2e-3) FROM ST_MaximumInscribedCircle('TIN(((0 0,10 0,0 10,0 0)),((10 0,10 10,0 10,10 0)))');
SELECT near(radius, 2, 5e-3) FROM ST_MaximumInscribedCircle('TIN Z (((0 0 0,8 0 0,0 6 0,0 0 0)),((8 0 0,8 40 0,8 40 5,8 0 0)))');
