CREATE FUNCTION square() RETURNS ST_Geometry RETURN ST_MakeEnvelope(0, 0, 4, 4);
CREATE FUNCTION disc() RETURNS ST_Geometry RETURN 'CURVEPOLYGON(CIRCULARSTRING(-5 0,5 0,-5 0))'::ST_Geometry;

-- Results have the simplest type, and keep their lines and points.
SELECT same(ST_Intersection(square(), 'POINT(9 9)'), 'POINT EMPTY');
SELECT same(ST_Difference(square(), square()), 'POINT EMPTY');
SELECT same(ST_Union('POLYGON EMPTY', 'LINESTRING EMPTY'), 'POINT EMPTY');
SELECT same(ST_Intersection(square(), 'POLYGON((4 1,6 1,6 3,4 3,4 1))'), 'LINESTRING(4 1,4 3)');
SELECT same(ST_Intersection('LINESTRING(0 0,2 2)', 'LINESTRING(0 2,2 0)'), 'POINT(1 1)');
SELECT same(ST_Intersection('MULTIPOINT(1 1,1 1,4 4,5 5)', square()), 'MULTIPOINT((1 1),(4 4))');
SELECT same(ST_Union(square(), 'MULTIPOINT(1 1,9 9)'), 'GEOMETRYCOLLECTION(POLYGON((0 0,4 0,4 4,0 4,0 0)),POINT(9 9))');
SELECT same(ST_Difference('LINESTRING(-1 1,5 1)', square()), 'MULTILINESTRING((-1 1,0 1),(4 1,5 1))');
SELECT same(ST_SymDifference('LINESTRING(0 0,2 0)', 'LINESTRING(1 0,3 0)'), 'MULTILINESTRING((0 0,1 0),(2 0,3 0))');
SELECT same(ST_NumGeometries(ST_UnaryUnion('MULTILINESTRING((0 0,2 2),(0 2,2 0),(2 2,0 0))')), '4');
SELECT same(ST_Union(square(), NULL), NULL);

-- Arcs are approximated, unless the operand is the whole result.
SELECT near(ST_Area(ST_Intersection(disc(), ST_MakeEnvelope(0, 0, 9, 9))), pi() * 25 / 4, 2e-4);
SELECT same(ST_Difference(disc(), 'POINT(9 9)'), disc()::text);

-- The second operand is brought into the first one's system.
SELECT near(ST_X(ST_Intersection('SRID=3857;POLYGON((0 -1,1e6 -1,0 1e6,0 -1))', 'SRID=4326;POINT(1 0)')), 6378137 * pi() / 180);
SELECT same(ST_Union('POINT EMPTY'::ST_Geometry(Point, 3857), 'SRID=4326;POINT(0 0)'), 'SRID=3857;POINT(0 0)');
SELECT raises($$SELECT ST_Union(square(), 'SRID=4326;POINT(1 0)')$$, '2FF10');

-- An invalid operand counts as its repair.
SELECT near(ST_Area(ST_Intersection('POLYGON((0 0,2 2,2 0,0 2,0 0))', square())), 2);
SELECT same(ST_MakeValid('POLYGON((0 0,4 0,6 0,4 0,0 4,0 0))'), 'GEOMETRYCOLLECTION(POLYGON((0 0,4 0,0 4,0 0)),LINESTRING(4 0,6 0))');
SELECT same(ST_GeometryType(ST_MakeValid('MULTIPOLYGON(((0 0,1 0,0 1,0 0)),((1 1,1 0,0 1,1 1)))')), 'ST_MultiPolygon');
SELECT same(ST_MakeValid(g), g::text) FROM (VALUES (disc()), ('POLYGON EMPTY'), ('POLYGON((0 0,0 1,0 1,1 0,0 0))')) v(g);

-- These 3,000 squares, all on top of each other, would cross nine million times.
SELECT near(ST_Area(ST_Intersection(ST_Collect(ST_MakeEnvelope(i, i, i + 4000, i + 4000)), square())), 9)
FROM generate_series(1, 3000) i;

-- Buffers.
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

-- Polygons from their rings.
SELECT same(ST_BdPolyFromText('MULTILINESTRING((1 1,2 1,2 2,1 1),(0 0,4 0,4 4,0 4,0 0))', 4326),
            'SRID=4326;POLYGON((0 0,4 0,4 4,0 4,0 0),(1 1,2 2,2 1,1 1))');
SELECT same(ST_BdMPolyFromWKB(ST_AsBinary('MULTILINESTRING((0 0,1 0,1 1,0 0))')), 'MULTIPOLYGON(((0 0,1 0,1 1,0 0)))');
SELECT same(ST_BdPolyFromText('MULTILINESTRING EMPTY'), 'POLYGON EMPTY');
SELECT raises($$SELECT ST_BdPolyFromText('MULTILINESTRING((0 0,1 0,1 1))')$$, '2FF02', 'not a linear ring');
SELECT raises($$SELECT ST_BdMPolyFromText('MULTILINESTRING((0 0,2 2,2 0,0 2,0 0))')$$, '2FF02', 'not a linear ring');
SELECT raises($$SELECT ST_BdPolyFromText('MULTILINESTRING((0 0,1 0,1 1,0 0),(5 5,6 5,6 6,5 5))')$$, '2FF02', '2 polygons');
SELECT raises($$SELECT ST_BdPolyFromText('POINT(1 1)')$$, '2FF22');
SELECT raises($$SELECT ST_BdPolyFromWKB(ST_AsBinary('POINT(1 1)'))$$, '2FF23');

-- A grating of 2,400 by 2,400 lines crosses more often than the limit allows.
SELECT raises($$
  SELECT ST_Union(ST_MakeLine(a, b)) FROM generate_series(1, 2400) i,
    LATERAL (VALUES (ST_Point(i, 0), ST_Point(i, 2401)), (ST_Point(0, i), ST_Point(2401, i))) v(a, b)
$$, '54000', 'cross');

-- Points meet arcs exactly: (4, 3) is on the circle, and between two vertices of its approximation.
SELECT same(ST_Intersection(disc, points), 'POINT(4 3)'), same(ST_Intersection(points, disc), 'POINT(4 3)'),
       same(ST_Difference(points, disc), 'POINT(4 3.0001)')
FROM CAST('CURVEPOLYGON(CIRCULARSTRING(-5 0,5 0,-5 0))' AS ST_Geometry) disc,
     CAST('MULTIPOINT(4 3,4 3,4 3.0001)' AS ST_Geometry) points;
