-- Convex hulls.
SELECT same(ST_ConvexHull('MULTIPOINT EMPTY'), NULL);
SELECT same(ST_ConvexHull('MULTIPOINT(1 1,1 1)'), 'POINT(1 1)');
SELECT same(ST_ConvexHull('MULTIPOINT(1 1,3 3,2 2)'), 'LINESTRING(1 1,3 3)');
SELECT same(ST_ConvexHull('GEOMETRYCOLLECTION(POINT EMPTY,LINESTRING(0 0,2 0,4 0,1 1),POINT(0 4))'),
            'POLYGON((0 0,0 4,4 0,0 0))');

-- Concave hulls.
CREATE FUNCTION disc() RETURNS ST_Geometry RETURN 'CURVEPOLYGON(CIRCULARSTRING(-5 0,5 0,-5 0))'::ST_Geometry;
CREATE TABLE star AS
  SELECT ST_MakePolygon(ST_MakeLine(ST_Rotate(ST_MakePoint(10 + n % 500 * 37 % 11, 0), n % 500 * pi() / 250) ORDER BY n))
           AS shape
  FROM generate_series(0, 500) AS n;
SELECT ok(ST_Covers(ST_ConcaveHull(shape, 0), shape)) FROM star;
SELECT raises($$SELECT ST_ConcaveHull(disc(), 2)$$, '2FF02');
