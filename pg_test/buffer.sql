CREATE FUNCTION square() RETURNS ST_Geometry RETURN ST_MakeEnvelope(0, 0, 4, 4);
CREATE FUNCTION disc() RETURNS ST_Geometry RETURN 'CURVEPOLYGON(CIRCULARSTRING(-5 0,5 0,-5 0))'::ST_Geometry;

-- In the plane.
SELECT near(ST_Area(ST_Buffer('POINT(0 0)', 10)), 1600 * sin(pi() / 16));
SELECT near(ST_Area(ST_Buffer('POINT(0 0)', 10, 1000)), 100 * pi(), 1e-6);
SELECT near(ST_Area(ST_Buffer(disc(), -1)), 16 * pi(), 2e-4);
SELECT same(ST_Buffer(square(), -1), 'POLYGON((1 1,3 1,3 3,1 3,1 1))');
SELECT same(ST_Buffer('SRID=4326;LINESTRING Z (0 0 0,1 1 1)', 0), 'SRID=4326;POLYGON EMPTY');
SELECT same(ST_Buffer('POINT EMPTY', 1), NULL);
SELECT raises($$SELECT ST_Buffer(square(), 'NaN')$$, '2FF02', 'distance');
SELECT raises($$SELECT ST_Buffer(square(), 1, -2147483648)$$, '2FF02', 'segments');
SELECT raises($$SELECT ST_Buffer(square(), 1, 2147483647)$$, '54000');
SELECT raises($$SELECT ST_Buffer('POINT(1e308 0)', 1e308)$$, '22003');
SELECT raises($$SELECT ST_Buffer(ST_Collect(ST_Point(i, 0)), 0.1, 10000) FROM generate_series(1, 500) i$$, '54000');

-- With a unit.
-- A regular polygon of n sides and radius r has the area n r^2 sin(2 pi / n) / 2.
SELECT near(ST_Area(ST_Buffer(ST_Point(x, y, srid), 1, 'KILOMETRE'), 'KILOMETRE'), 16 * sin(pi() / 16), 1e-3)
FROM (VALUES (10, 50, 4326), (180, 0, 4326), (0, -90, 4326), (0, 89.995, 4326), (199.999, 50, 4807), (0, 0, 2263)) AS p (x, y, srid);
SELECT near(ST_Area(ST_Buffer(ST_Point(10, 50, 4326), 1, 'METRE', 1), 'METRE'), 2, 1e-4);
SELECT same(ST_GeometryType(g), 'ST_MultiPolygon'), same(ST_SRID(g), '4326'), ok(ST_IsValid(g)),
       ok(ST_Contains(g, ST_Point(-179.95, 0, 4326))), ok(ST_Disjoint(g, ST_Point(0, 0, 4326)))
FROM ST_Buffer('SRID=4326;POINT Z(179.95 0 5)', 20, 'KILOMETRE') AS g;
SELECT ok(ST_Contains(ST_Buffer(ST_Point(200, 0, 4326), 20, 'KILOMETRE'), ST_Point(200, 0, 4326)));
SELECT near(ST_Area(ST_Buffer(line, 100, 'METRE'), 'METRE'), 200 * ST_Length(line, 'METRE'), 1e-3)
FROM ST_GeomFromText('LINESTRING(140 35,-122 37)', 4326) AS line;
SELECT same(ST_Buffer('SRID=4326;POLYGON((0 0,1 0,0 1,0 0))', -100, 'MILE'), 'SRID=4326;POLYGON EMPTY');
SELECT same(ST_Buffer('SRID=4326;POINT EMPTY', 1, 'METRE'), NULL);
SELECT raises($$SELECT ST_Buffer(ST_Point(0, 0, 4326), 'NaN', 'METRE')$$, '2FF02');
SELECT raises($$SELECT ST_Buffer(ST_Point(0, 0, 4326), 1e9, 'METRE', -1)$$, '2FF02');
SELECT raises($$SELECT ST_Buffer(ST_MakeLine(ST_Point(n % 2 * 170, n % 80, 4326)), 1, 'MILLIMETRE')
                FROM generate_series(1, 1000) AS n$$, '54000');

-- Styles.
SELECT ok(ST_Equals(ST_Buffer('LINESTRING(0 2,4 2)', 2, 'endcap=flat'), square()));
SELECT ok(ST_Equals(ST_Buffer('LINESTRING(0 0,4 0)', 4, ' Side = LEFT '), square()));
SELECT ok(ST_Equals(ST_Buffer(square(), 1, 'join=miter'), ST_Expand(square(), 1)));
SELECT same(ST_Buffer('POINT EMPTY', 1, 'join=bevel'), NULL);
SELECT near(ST_Area(ST_Buffer(line, 100, 'side=right unit=METRE'), 'METRE'), 100 * ST_Length(line, 'METRE'), 2e-3)
FROM ST_GeomFromText('LINESTRING(170 35,-170 37)', 4326) AS line;
SELECT same(ST_NPoints(ST_Buffer(ST_Point(0, 0, 3857), 1, 'METRE', '2')), '9');
SELECT raises($$SELECT ST_Buffer(square(), 1, 'endcap=pointed')$$, '2FF02', 'round, flat');
SELECT raises($$SELECT ST_Buffer(square(), 1, 'cap=flat')$$, '2FF02', 'no setting "cap"');
SELECT raises($$SELECT ST_Buffer(square(), 1, 'mitre_limit=NaN')$$, '2FF02', 'number');
SELECT raises($$SELECT ST_Buffer(square(), 1, 'quad_segs=1e9')$$, '54000');

-- Offset curves.
SELECT same(ST_OffsetCurve('SRID=3857;LINESTRING Z (0 0 1,10 0 1,10 10 1)', 1), 'SRID=3857;LINESTRING(0 1,9 1,9 10)');
SELECT same(ST_OffsetCurve('MULTILINESTRING((0 0,9 0),(9 1,0 1))', 2), 'MULTILINESTRING((0 2,9 2),(9 -1,0 -1))');
SELECT same(ST_OffsetCurve('LINESTRING(0 0,9 0,9 1,0 1)', 1), 'LINESTRING EMPTY');
SELECT same(ST_OffsetCurve('LINESTRING EMPTY', 1), 'LINESTRING EMPTY');
SELECT ok(ST_Equals(ST_OffsetCurve('LINESTRING(0 0,4 0,4 4,0 4,0 0)', -1, 'join=mitre'), ST_Boundary(ST_Expand(square(), 1))));
SELECT near(ST_Length(ST_OffsetCurve('CIRCULARSTRING(-5 0,0 5,5 0)', 1)), 6 * pi(), 2e-3);
SELECT raises($$SELECT ST_OffsetCurve(square(), 1)$$, '2FF02', 'ST_Boundary');
SELECT raises($$SELECT ST_OffsetCurve('LINESTRING(0 0,1 1)', 1, 'side=left')$$, '2FF02', 'negative');

-- Both ends of this offset round to one point, which is no line.
SELECT ok(ST_IsEmpty(ST_OffsetCurve('LINESTRING(0 0,1 1)', 1e20)));
