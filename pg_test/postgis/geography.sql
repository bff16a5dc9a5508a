-- Measures and relations on the ellipsoid.

-- A degree of the equator, on WGS 84 and on the sphere of its mean radius.
SELECT near(ST_Distance(a, b), radians(6378137)), near(ST_Length(ST_MakeLine(a::geometry, b::geometry)::geography),
  radians(6378137)),
  near(ST_Distance(a, b, false), radians(6371008.771415)), near(a <-> b, radians(6371008.771415)),
  ok(ST_DWithin(a, b, 111320)), ok(NOT ST_DWithin(a, b, 111319)), ok(ST_DWithin(a, b, 111196, false)),
  near(ST_Azimuth(a, b), pi() / 2), near(ST_Azimuth(b, a), 3 * pi() / 2), same(ST_Azimuth(a, a), NULL),
  same(ST_AsText(ST_Project(a, radians(6378137), pi() / 2), 9), 'POINT(-179.5 0)')
FROM CAST('POINT(179.5 0)' AS geography) AS a, CAST('POINT(-179.5 0)' AS geography) AS b;

-- An eighth of the globe.
SELECT near(ST_Area(octant, false), pi() / 2 * 6371008.771415 ^ 2, 1e-9),
  near(ST_Area(octant), pi() / 2 * 6371007.180918 ^ 2, 1e-9),
  near(ST_Perimeter(octant, false), 3 * pi() / 2 * 6371008.771415, 1e-9), same(ST_Length(octant), '0')
FROM CAST('POLYGON((0 0,90 0,0 90,0 0))' AS geography) AS octant;
SELECT same(ST_AsText(ST_Centroid('MULTIPOINT(170 0,-160 0)'::geography), 9), 'POINT(-175 0)');

SELECT ok(ST_Covers(area, 'POINT(180 60.2)'::geography), 'an edge bulges north'),
  ok(NOT ST_Intersects(area, 'POINT(0 55)'::geography)), ok(ST_CoveredBy('LINESTRING(175 55,-175 55)', area)),
  ok(NOT ST_Covers(area, 'LINESTRING(175 55,-160 55)')), ok(area && 'POINT(-179 55)'), ok(NOT area && 'POINT(0 55)'),
  same(ST_Intersects(area, 'POINT EMPTY'::geography), 'false'),
  near(ST_Area(ST_Intersection(area, small)), ST_Area(small), 1e-6)
FROM CAST('POLYGON((170 50,-170 50,-170 60,170 60,170 50))' AS geography) AS area,
  CAST('POLYGON((179 54,-179 54,-179 56,179 54))' AS geography) AS small;

-- A regular polygon of 32 sides.
SELECT near(ST_Area(ST_Buffer('POINT(9 50)'::geography, 1000)), 16 * sin(pi() / 16) * 1e6, 1e-3);
SELECT same(ST_NPoints(ST_Buffer('POINT(9 50)'::geography, 1000, 'quad_segs=2')::geometry), '9');
SELECT same(ST_AsText(ST_Segmentize('LINESTRING(0 0,8 0)'::geography, 300000), 9), 'LINESTRING(0 0,2 0,4 0,6 0,8 0)');
