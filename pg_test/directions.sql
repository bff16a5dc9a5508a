CREATE FUNCTION deg(float8) RETURNS ST_Angle RETURN ST_Angle('D', $1);
CREATE FUNCTION az(float8) RETURNS ST_Direction RETURN ST_Direction('N', deg($1));

-- Constructors.
SELECT raises($$SELECT ST_Direction('LINESTRING EMPTY'::ST_LineString)$$, '2FF20');
SELECT raises($$SELECT ST_Direction('LINESTRING(1 1,1 1)'::ST_LineString)$$, '2FF21');
SELECT raises($$SELECT ST_Direction(ST_Point(0, 0), ST_Point(1, 1, 4326))$$, '2FF10');
SELECT raises($$SELECT ST_Direction('n', deg(1))$$, '2FF02'), raises($$SELECT ST_Direction('N', deg(1), 'e')$$, '2FF02');
SELECT raises($$SELECT ST_AngleNAzimuth(az(0), deg(360))$$, '2FF02');
SELECT same(ST_Direction('N', NULL), NULL);
SELECT ok(ST_Direction('POINT(0 0)', 'POINT(1 0)') = ST_Direction('N', 'ANGLE DEGREES(90)'));
SELECT near(ST_Azimuth('POINT(1 1)', 'POINT(0 0)'), radians(225)), same(ST_Azimuth('POINT(1 1)', 'POINT(1 1)'), NULL);

-- Turning.
SELECT ok(az(350) + deg(10) = az(0) AND az(10) - deg(750) = az(340));
SELECT ok(ST_Radians(az(0) - ST_Angle(radians)) < 2 * pi()) FROM unnest(ARRAY[1e-300, 1e300]) AS radians;

-- Bearings, at the edges of the quadrants as clause 11.2.7 assigns them, and azimuths.
SELECT same(string_agg(ST_DegreesBearing(az(degrees), 0), ', '), 'N 0 E, N 90 E, S 0 E, S 45 W, N 90 W')
FROM unnest(ARRAY[0, 90, 180, 225, 270]) AS degrees;
SELECT same(ST_RadianBearing(ST_Direction('S', ST_Angle(0.25), 'W'), 3), 'S 0.250 W');
SELECT ok(ST_Direction('N', deg(0), 'W') = az(0) AND ST_Direction('S', deg(200)) = az(20));
SELECT same(ST_DMSSAzimuth(az(10.5), 1), 'S 190 30 00.0');
SELECT same(ST_DMSNAzimuth(ST_Direction(ST_Point(0, 0), ST_Point(-1, 0)), 0), 'N 270 00 00');
SELECT same(ST_RadianSAzimuth(az(0), 4), 'S 3.1416');
SELECT raises(format('SELECT %s', call), '2FF02')
FROM unnest(ARRAY['az(360)', 'ST_Direction(-0.1)', $$ST_Direction('N', deg(91), 'E')$$, $$ST_Direction('E', deg(1))$$,
                  'ST_DMSBearing(az(1), -1)', 'ST_DMSBearing(az(1), 52)', $$'DIRECTION(N 7)'::ST_Direction$$]) AS call;

-- In a geographic system a direction is that of the geodesic, here by GeographicLib. Elsewhere it is on the grid.
SELECT near(degrees(ST_Radians(ST_Direction(ST_Point(0, 60, 4326), ST_Point(2, 61, 4326)))), 43.74221941824586);
SELECT near(ST_Radians(ST_Direction('SRID=4326;LINESTRING(179 0,-179 0)'::ST_LineString)), pi() / 2);
SELECT near(ST_Radians(ST_Direction(ST_Point(0, 60, srid), ST_Point(1, 61, srid))), pi() / 4) FROM unnest('{0,32633,987654}'::int[]) srid;
SELECT raises('SELECT ST_Direction(ST_Point(180, 5, 4326), ST_Point(-180, 5, 4326))', '2FF19');
