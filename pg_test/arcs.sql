-- A chord of a quarter circle of radius 5 strays 1.46 from it.
SELECT same(ST_NPoints(ST_CurveToLine('CIRCULARSTRING(0 0,2 0,0 0)')), '257');
SELECT same(ST_CurveToLine('CIRCULARSTRING(-5 0,0 5,5 0)', 1.5), 'LINESTRING(-5 0,0 5,5 0)');
SELECT same(ST_NPoints(ST_CurveToLine('CIRCULARSTRING(-5 0,0 5,5 0)', 1.4)), '5');
SELECT same(ST_CurveToLine('POINT(1 2)'), 'POINT(1 2)');
SELECT same(ST_CurveToLine('COMPOUNDCURVE EMPTY'::ST_Curve), 'LINESTRING EMPTY');
SELECT raises($$SELECT ST_CurveToLine('CIRCULARSTRING(0 0,2 0,0 0)', 0)$$, '2FF02');
SELECT raises($$SELECT ST_CurveToLine('CIRCULARSTRING(0 0,2 0,0 0)', 1e-300)$$, '54000');
SELECT same(ST_CurvePolyToPoly('CURVEPOLYGON EMPTY'), NULL);
SELECT same(ST_CurvePolyToPoly('CURVEPOLYGON((0 0,1 0,0 1,0 0))'), 'POLYGON((0 0,1 0,0 1,0 0))');
SELECT raises($$SELECT ST_CurvePolyToPoly('POINT(1 1)')$$, '2FF02');
SELECT same(ST_MidPointRep('CIRCULARSTRING EMPTY'), NULL);
SELECT same(array_to_string(ST_MidPointRep('CIRCULARSTRING(-5 0,3 4,5 0,6 0,9 0)'), ' '),
            'POINT(-5 0) POINT(0 5) POINT(5 0) POINT(7 0) POINT(9 0)');
SELECT same((ST_MidPointRep('CIRCULARSTRING(5 0,3 4,-5 0)'))[2], 'POINT(0 5)');
SELECT same((ST_MidPointRep('CIRCULARSTRING(0 0,2 0,0 0)'))[2], 'POINT(2 0)');
