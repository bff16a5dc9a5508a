-- Area, length, perimeter, centroid and interior point, in the plane.

\set disc '''CURVEPOLYGON(CIRCULARSTRING(-5 0,5 0,-5 0))''::ST_Geometry'
\set mixed '''GEOMETRYCOLLECTION(POINT(9 9),LINESTRING(0 0,3 4),POLYGON((0 0,2 0,2 2,0 2,0 0)))''::ST_Geometry'

SELECT same(ARRAY[ST_Area(:mixed), ST_Length(:mixed), ST_Perimeter(:mixed)], '{4,5,8}');
SELECT same(ARRAY[ST_Area(g), ST_Length(g), ST_Perimeter(g)], '{0,0,0}') FROM ST_Point(1, 2) g;
SELECT same(ST_Length('LINESTRING Z (0 0 0,3 4 12)'), '5');
SELECT near(ST_Area(:disc), 25 * pi()), near(ST_Perimeter(:disc), 10 * pi());
SELECT near(ST_Area('POLYGON((500000.1 5700000.1,500000.2 5700000.1,500000.2 5700000.2,500000.1 5700000.1))'),
            0.005, 1e-7);
SELECT raises($$SELECT ST_Area('POLYGON((0 0,1e200 0,0 1e200,0 0))')$$, '22003');

SELECT same(ST_Centroid(:mixed), 'POINT(1 1)');
SELECT same(ST_Centroid('SRID=4326;MULTIPOLYGON Z (((0 0 1,2 0 1,2 2 1,0 2 1,0 0 1)),((4 0 1,4 2 1,6 2 1,6 0 1,4 0 1)))'),
            'SRID=4326;POINT(3 1)');
SELECT ok(ST_Contains(g, ST_PointOnSurface(g)) AND NOT ST_Contains(g, ST_Centroid(g)))
FROM unnest(ARRAY[
  'POLYGON((0 0,9 0,9 9,0 9,0 0),(1 1,8 1,8 8,1 8,1 1))',
  'CURVEPOLYGON(CIRCULARSTRING(-5 0,5 0,-5 0),CIRCULARSTRING(-4.99999 0,4.99999 0,-4.99999 0))']::ST_Geometry[]) g;

SELECT same(num_nonnulls(ST_Area(g), ST_Length(g), ST_Perimeter(g), ST_Centroid(g), ST_PointOnSurface(g)), '0')
FROM unnest(ARRAY['POINT EMPTY', 'POLYGON EMPTY', 'GEOMETRYCOLLECTION(LINESTRING EMPTY)']::ST_Geometry[]) g;

-- A product of coordinates may overflow where the area does not: this is a base of 4 and a height of 1e160.
SELECT near(ST_Area(format('POLYGON((%s))', ring)::ST_Geometry), 2e160)
FROM unnest(ARRAY['0 0,4 0,1e160 1e160,0 0', '4 0,1e160 1e160,0 0,4 0', '1e160 1e160,0 0,4 0,1e160 1e160']) AS ring;
