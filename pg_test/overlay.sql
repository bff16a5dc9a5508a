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

-- These 3,000 squares, all on top of each other, would cross nine million times.
SELECT near(ST_Area(ST_Intersection(ST_Collect(ST_MakeEnvelope(i, i, i + 4000, i + 4000)), square())), 9)
FROM generate_series(1, 3000) i;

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

-- Subdividing keeps the area.
CREATE TABLE star AS
  SELECT ST_MakePolygon(ST_MakeLine(ST_Rotate(ST_MakePoint(10 + n % 500 * 37 % 11, 0), n % 500 * pi() / 250) ORDER BY n))
           AS shape
  FROM generate_series(0, 500) AS n;
SELECT near(sum(ST_Area(piece)), max(ST_Area(shape)), 1e-9), same(max(ST_NPoints(piece)), '5')
FROM star, ST_Subdivide(shape, 5) AS piece;
SELECT same(ST_Subdivide('POINT(1 2)'), 'POINT(1 2)');
CREATE FUNCTION hook() RETURNS ST_Geometry
  RETURN 'COMPOUNDCURVE(CIRCULARSTRING(-5 0,3 4,5 0),(5 0,5 -1,5 -9))'::ST_Geometry;
SELECT raises($$SELECT ST_Subdivide(hook(), 4)$$, '2FF02');

-- These two cross exactly halfway between two doubles.
SELECT ok(ST_IsEmpty(ST_Difference(a, a)))
FROM ST_GeomFromText('MULTILINESTRING((5000001.4 5000001.5,5000000 5000000.1),(5000000 5000000.7,5000000.7 5000000))') a;
