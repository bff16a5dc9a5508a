-- By measure.
SELECT same(ST_LocateAlong('LINESTRING M EMPTY', 1), NULL);
SELECT same(ST_LocateAlong('LINESTRING(0 0,1 1)', 0), 'POINT EMPTY');
SELECT same(ST_LocateAlong('SRID=5;POLYGON M ((0 0 1,1 0 1,0 1 1,0 0 1))', 1), 'SRID=5;POINT EMPTY');
SELECT same(ST_LocateAlong('MULTIPOINT M (0 0 1,1 1 2,2 2 1)', 1), 'MULTIPOINT M ((0 0 1),(2 2 1))');
SELECT same(ST_LocateAlong('LINESTRING ZM (0 0 0 0,8 0 4 8,8 8 4 0)', 2), 'MULTIPOINT ZM ((2 0 1 2),(8 6 4 2))');
SELECT same(ST_LocateAlong('LINESTRING M (0 0 0,1 0 1,2 0 2)', 1), 'MULTIPOINT M ((1 0 1))');
SELECT same(ST_LocateAlong('LINESTRING M (0 0 1,4 0 1)', 1), 'MULTIPOINT M ((0 0 1),(4 0 1))');
SELECT same(ST_LocateAlong('LINESTRING M (0 0 -1e308,4 0 1e308)', 0), 'MULTIPOINT M ((2 0 0))');
SELECT raises($$SELECT ST_LocateAlong('POINT M (0 0 0)', 'NaN')$$, '2FF02');
SELECT same(ST_LocateBetween('LINESTRING M (0 0 0,8 0 8,8 8 0)', 2, 4),
            'MULTILINESTRING M ((2 0 2,4 0 4),(8 4 4,8 6 2))');
SELECT same(ST_LocateBetween('LINESTRING M (0 0 0,8 0 8,8 8 0)', 'Infinity', 4),
            'MULTILINESTRING M ((4 0 4,8 0 8,8 4 4))');
SELECT same(ST_LocateBetween('LINESTRING M (0 0 0,8 0 8,8 8 0)', 8, 9), 'MULTIPOINT M ((8 0 8))');
SELECT same(ST_LocateBetween('MULTILINESTRING M ((0 0 0,1 0 1),(5 5 1,7 5 3))', 1, 2),
            'MULTILINESTRING M ((5 5 1,6 5 2))');
SELECT same(ST_LocateBetween('LINESTRING M (0 0 0,1 0 1)', 2, 3), 'POINT EMPTY');

-- On an arc whose measure is the angle in degrees.
SELECT near(ST_X(found), cosd(30)), near(ST_Y(found), sind(30))
FROM CAST(ST_LocateAlong('CIRCULARSTRING M (1 0 0,0 1 90,-1 0 180)', 30) AS ST_Point) AS found;
SELECT near(ST_Length(ST_LocateBetween('CIRCULARSTRING M (1 0 0,0 1 90,-1 0 180)', 30, 150)), radians(120), 1e-4);

-- By length, which is exact on arcs.
CREATE FUNCTION disc() RETURNS ST_Geometry RETURN 'CURVEPOLYGON(CIRCULARSTRING(-5 0,5 0,-5 0))'::ST_Geometry;
CREATE FUNCTION hook() RETURNS ST_Geometry
  RETURN 'COMPOUNDCURVE(CIRCULARSTRING(-5 0,3 4,5 0),(5 0,5 -1,5 -9))'::ST_Geometry;
SELECT same(ST_LineSubstring(hook(), 0, 1), hook()::text);
SELECT near(ST_Length(ST_LineSubstring(hook(), part / 10.0, 0.95)), (5 * pi() + 9) * (0.95 - part / 10.0)),
       near(ST_LineLocatePoint(hook(), ST_LineInterpolatePoint(hook(), part / 10.0)), part / 10.0)
FROM generate_series(0, 9, 3) AS part;
SELECT raises($$SELECT ST_LineInterpolatePoint(disc(), 0.5)$$, '2FF02');
SELECT raises($$SELECT ST_LineInterpolatePoints(hook(), 1e-9)$$, '54000');
SELECT raises($$SELECT ST_LineSubstring(hook(), 0.6, 0.5)$$, '2FF02');

SELECT near(ST_M(ST_PointN(measured, 2)), 100 * atan2(4, -3) / pi()), near(ST_InterpolatePoint(measured, 'POINT(0 9)'), 50),
       same(ST_AsText(ST_LocateAlong(measured, 50, 1), 9), 'MULTIPOINT M ((0 6 50))')
FROM ST_AddMeasure('CIRCULARSTRING(-5 0,3 4,5 0)', 0, 100) AS measured;
SELECT same(ST_AddMeasure('LINESTRING(0 0,0 0,0 0)', 1, 5), 'LINESTRING M (0 0 1,0 0 3,0 0 5)');
SELECT raises($$SELECT ST_InterpolatePoint('LINESTRING(0 0,1 1)', 'POINT(0 0)')$$, '2FF02', 'no M');
SELECT same(ST_FilterByM('POLYGON M ((0 0 1,4 0 2,4 4 2,0 4 2,0 0 1))', 2), 'POLYGON((4 0,4 4,0 4,4 0))');
SELECT raises($$SELECT ST_FilterByM('POINT M (0 0 1)', 2, 1)$$, '2FF02');
SELECT same(ST_LocateBetweenElevations('POLYGON Z ((0 0 0,4 0 4,4 4 4,0 4 0,0 0 0))', 2, 3),
            'MULTIPOLYGON Z (((2 0 2,3 0 3,3 4 3,2 4 2,2 0 2)))');
SELECT same(ST_LocateBetweenElevations('LINESTRING ZM (0 0 0 0,4 0 4 8,8 0 0 0,9 0 3 1)', 3, 9)::text ~ 'POINT ZM \(9 0 3 1\)', 'true');
SELECT raises($$SELECT ST_AddMeasure('LINESTRING(0 0,1 0)', -1e308, 1e308)$$, '2FF02', 'measures');
