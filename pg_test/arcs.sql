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

-- An approximation of a valid shape is valid, in a cast too. This hole touches the circle.
CREATE FUNCTION pierced() RETURNS ST_Geometry RETURN ST_GeomFromText('CURVEPOLYGON(
  CIRCULARSTRING(155000 463000,155100 463000,155000 463000),
  (155080 463040,155070 463020,155060 463030,155080 463040))', 28992);
CREATE TABLE straight (shape ST_Polygon);
INSERT INTO straight VALUES (pierced());
SELECT ok(ST_IsValid(ST_CurveToLine(pierced()))), ok(ST_IsValid(ST_CurveToLine(pierced(), 5))),
       ok(ST_IsValid(ST_CurvePolyToPoly(pierced()))), ok(ST_IsValid(shape)) FROM straight;

-- And back again.
SELECT same(ST_LineToCurve(ST_CurveToLine(g)), g::text)
FROM CAST('SRID=3857;CURVEPOLYGON Z (CIRCULARSTRING Z (0 0 1,2 0 3,0 0 1))' AS ST_Geometry) AS g;
SELECT same(ST_LineToCurve('POLYGON((0 0,4 0,4 4,0 4,0 0))'), 'POLYGON((0 0,4 0,4 4,0 4,0 0))');
SELECT same(ST_LineToCurve('LINESTRING EMPTY'), 'LINESTRING EMPTY');
SELECT near(ST_Area(ST_LineToCurve(ST_Buffer('LINESTRING(0 0,10 0)', 2))), 40 + 4 * pi());

-- Overlay keeps arcs: whole ones with their control points, and cut ones with Z and M by the angle.
CREATE FUNCTION disc() RETURNS ST_Geometry RETURN 'CURVEPOLYGON(CIRCULARSTRING(-5 0,5 0,-5 0))'::ST_Geometry;
SELECT same(ST_Union(disc(), disc()), disc()::text);
SELECT same(ST_Intersection(disc(), 'LINESTRING(-9 4,9 4)'), 'LINESTRING(-3 4,3 4)');
SELECT same(ST_Intersection(disc(), 'LINESTRING(-1 7,7 1)'), 'POINT(3 4)');
SELECT same(ST_Intersection('CIRCULARSTRING(-5 0,3 4,5 0)', disc()), 'CIRCULARSTRING(-5 0,3 4,5 0)');
SELECT same(ST_AsText(ST_Intersection('CIRCULARSTRING ZM (5 0 0 8,-5 0 4 4,5 0 8 0)', 'LINESTRING(0 0,0 9)'), 9),
            'POINT ZM (0 5 2 6)');
SELECT same(ST_GeometryType(ST_Intersection(disc(), ST_MakeEnvelope(-1, -1, 1, 1))), 'ST_Polygon');
SELECT same(ST_GeometryType(u), 'ST_CurvePolygon'), near(ST_Area(u), 25 * pi())
FROM (SELECT ST_Union(ST_Intersection(disc(), ST_MakeEnvelope(x, -9, x + 1, 9))) AS u
      FROM generate_series(-5, 4) AS x) AS slices;
SELECT same(ST_GeometryType(g), 'ST_MultiSurface'), near(ST_Area(g), pi())
FROM ST_MakeValid('CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(0 0,1 1,2 0,3 -1,4 0),(4 0,0 0)))') AS g;

-- The tolerance of arcs reaches past their boxes, and does not apply to points among themselves.
SELECT ok(ST_Touches(disc(), p)), ok(ST_DWithin(disc(), p, 0)), ok(NOT ST_IsEmpty(ST_Intersection(p, disc()))),
       ok(ST_Disjoint(p, 'POINT(5 0)')), ok(NOT ST_Equals(p, 'POINT(5 0)'))
FROM ST_Point(5.000000000000001, 0) AS p;
SELECT ok(ST_Disjoint(disc(), 'POINT(5.000000000001 0)'));
SELECT same(ST_Relate('COMPOUNDCURVE(CIRCULARSTRING(-5 0,0 5,3 4),(3 4,0 0))',
                      'LINESTRING(-1 7.000000000000002,7 1.000000000000002)'), '0F1FF0102');
SELECT same(ST_Relate('CIRCULARSTRING(0 0,1 1e-12,2 0)', 'LINESTRING(0 0,2 0)'), 'FF1F0F1F2');
SELECT ok(ST_IsValid('CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(-5 0,0 5,5 0),(5 0,5 -1e-15,0 -9,-5 0)))'));

-- Buffers cover their shape, and have true arcs on request.
SELECT ok(ST_Covers(ST_Buffer(g, d), g))
FROM CAST('CURVEPOLYGON(CIRCULARSTRING(-2500 0,2500 0,-2500 0))' AS ST_Geometry) AS g,
     unnest(ARRAY[0, 1e-9, 0.1]) AS d;
SELECT same(ST_Buffer('POINT(1 2)', 3, 'arcs=true'), 'CURVEPOLYGON(CIRCULARSTRING(4 2,-2 2,4 2))');
SELECT near(ST_Area(ST_Buffer(disc(), d, 'arcs=true')), pi() * (5 + d) ^ 2) FROM unnest(ARRAY[-4, 1, 30]) AS d;
SELECT near(ST_Area(ST_Buffer('CIRCULARSTRING(-5 0,0 5,5 0)', 1, 'arcs=true ' || style)), area)
FROM (VALUES ('', 11 * pi()), ('endcap=flat', 10 * pi()), ('endcap=square', 10 * pi() + 4),
             ('side=left', 5.5 * pi()), ('side=right', 4.5 * pi())) AS styles (style, area);
SELECT near(ST_Area(ST_Buffer('LINESTRING(0 0,10 0,10 10)', 1, 'arcs=true join=mitre')), 40 + pi());
SELECT raises($$SELECT ST_Buffer(ST_Point(5, 52, 4326), 9, 'unit=m arcs=true')$$, '2FF02', 'plane');

-- A transform keeps the type, and a valid shape valid.
CREATE TABLE bends (course ST_CircularString);
INSERT INTO bends VALUES ('SRID=4326;CIRCULARSTRING(10 50,10.01 50.01,10.02 50)');
UPDATE bends SET course = ST_Transform(course, 3857);
SELECT ok(ST_Distance(course, ST_Transform(ST_Point(10.016, 50.008, 4326), 3857)) < 1e-6 * ST_Length(course)) FROM bends;
SELECT same(ST_GeometryType(g), 'ST_CurvePolygon'), ok(ST_IsValid(g)) FROM ST_Transform(pierced(), 4326) AS g;
