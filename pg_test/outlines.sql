-- Boundaries.
SELECT same(ST_Boundary('POLYGON EMPTY'), NULL);
SELECT same(ST_Boundary('SRID=4326;MULTIPOINT(1 1,2 2)'), 'SRID=4326;POINT EMPTY');
SELECT same(ST_Boundary('LINESTRING Z (0 0 1,1 1 2,2 0 3)'), 'MULTIPOINT Z ((0 0 1),(2 0 3))');
SELECT same(ST_Boundary('CIRCULARSTRING(0 0,2 0,0 0)'), 'POINT EMPTY');
SELECT same(ST_Boundary('MULTILINESTRING((0 0,1 0),(1 -0,2 0),(2 0,3 0),(2 0,2 1))'),
            'MULTIPOINT((0 0),(2 0),(3 0),(2 1))');
SELECT same(ST_Boundary('POLYGON((0 0,9 0,0 9,0 0),(1 1,2 1,1 2,1 1))'),
            'MULTILINESTRING((0 0,9 0,0 9,0 0),(1 1,2 1,1 2,1 1))');
SELECT same(ST_Boundary('CURVEPOLYGON(CIRCULARSTRING(0 0,2 0,0 0))'), 'CIRCULARSTRING(0 0,2 0,0 0)');

-- Envelopes.
SELECT same(ST_Envelope('POINT EMPTY'), NULL);
SELECT same(ST_Envelope('SRID=3857;LINESTRING Z (2 3 1,0 0 1)'), 'SRID=3857;POLYGON((0 0,2 0,2 3,0 3,0 0))');
SELECT same(ST_Envelope('CIRCULARSTRING(-5 0,3 4,5 0)'), 'POLYGON((-5 0,5 0,5 5,-5 5,-5 0))');
SELECT same(ST_Envelope('LINESTRING(0 0,4 0)'), 'POLYGON((0 -1e-9,4 -1e-9,4 1e-9,0 1e-9,0 -1e-9))');

-- Convex hulls.
SELECT same(ST_ConvexHull('MULTIPOINT EMPTY'), NULL);
SELECT same(ST_ConvexHull('MULTIPOINT(1 1,1 1)'), 'POINT(1 1)');
SELECT same(ST_ConvexHull('MULTIPOINT(1 1,3 3,2 2)'), 'LINESTRING(1 1,3 3)');
SELECT same(ST_ConvexHull('GEOMETRYCOLLECTION(POINT EMPTY,LINESTRING(0 0,2 0,4 0,1 1),POINT(0 4))'),
            'POLYGON((0 0,0 4,4 0,0 0))');

-- Arcs. A chord of a quarter circle of radius 5 strays 1.46 from it.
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

-- A collection stands for the union of its members.
SELECT near(ST_Length(edge), 6), same(ST_CollectionExtract(edge, 1), 'MULTIPOINT((5 5))')
FROM ST_Boundary('GEOMETRYCOLLECTION(POLYGON((0 0,1 0,1 1,0 1,0 0)),POLYGON((1 0,2 0,2 1,1 1,1 0)),
                                     LINESTRING(0.5 0.5,5 5))') AS edge;
