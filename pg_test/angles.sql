CREATE FUNCTION deg(float8) RETURNS ST_Angle RETURN ST_Angle('D', $1);
CREATE FUNCTION az(float8) RETURNS ST_Direction RETURN ST_Direction('N', deg($1));

-- Constructors.
SELECT ok(deg(180) = ST_Angle(pi()) AND deg(90) = ST_Angle('G', 100) AND deg(10.1) = ST_Angle(10, 6));
SELECT same(ST_Degrees(ST_Angle(-10, 30)), '-10.5');
SELECT same(ST_Gradians(ST_Angle(' angle degrees ( 45 ) '::text)), '50');
SELECT raises(format('SELECT ST_Angle(%s)', arguments), '2FF02')
FROM unnest(ARRAY['1, 60', '1, -1', '1, 60, 0', '1, 0, 60', $$'X', 1$$, $$'NaN'::float8$$]) AS arguments;
SELECT raises(format('SELECT %L::ST_Angle', text), '2FF22')
FROM unnest(ARRAY['', '1 2', 'ANGLE DEGREES(1', 'ANGLE DEGREES(nan)', 'ANGLE TURNS(1)', 'ANGLE RADIANS(1) x']) AS text;
SELECT same(ST_Angle(ST_Point(0, 0), ST_Point(3, 4), ST_Point(-4, 3)), 'ANGLE DEGREES(90)');
SELECT same(ST_Angle(az(350), az(20)), 'ANGLE DEGREES(30)');
SELECT same(ST_Angle('LINESTRING(0 0,1 0)'::ST_LineString, 'LINESTRING(5 5,4 4)'), 'ANGLE DEGREES(135)');
SELECT raises($$SELECT ST_Angle(ST_Point(0, 0), ST_Point(0, 0), 'POINT EMPTY')$$, '2FF17');
SELECT raises($$SELECT ST_Angle(ST_Point(0, 0), ST_Point(1, 0), ST_Point(0, 0))$$, '2FF19');

-- Bare literals and NULLs.
SELECT same(ST_Angle('D', NULL), NULL), same(ST_Radians(NULL), NULL);
SELECT ok(ST_Angle('D', '90') = ST_Angle('POINT(0 0)', 'POINT(1 0)', 'POINT(0 1)'));
SELECT same(ST_Radians('DIRECTION(N 1)') + ST_Radians('ANGLE RADIANS(2)'), '3');

-- Components and strings.
SELECT same((ST_DegreeComponent(a), ST_MinuteComponent(a), ST_SecondComponent(a)), '(-12,34,0)')
FROM ST_Angle(-12, 34, 0) AS a;
SELECT raises($$SELECT ST_DegreeComponent(deg(3e9))$$, '22003');
SELECT same(ST_String(ST_Angle(12, 34, 56.785)), '12 34 56.79');
SELECT same(ST_String(ST_Angle(12, 59, 59.999), 1), '13 00 00.0');
SELECT same(ST_String(deg(-0.5), 0), '-0 30 00');
SELECT same(ST_String(deg(-1e-9), 0), '0 00 00');
SELECT raises($$SELECT ST_String(deg(1), -1)$$, '2FF02');

-- Mutators.
SELECT same(ST_Degrees(ST_String(deg(1), '-0 30 00')), '-0.5');
SELECT ok(ST_String(deg(1), U&'12\00B0 34\2032 56.7\2033') = ST_Angle(12, 34, 56.7));
SELECT raises($$SELECT ST_String(deg(1), '1.5 2 3')$$, '2FF02');
SELECT same(ST_Radians(NULL, 1), NULL);
SELECT raises(format('SELECT %s(NULL, NULL)', name), '2FF03')
FROM unnest(ARRAY['ST_Radians', 'ST_Degrees', 'ST_Gradians', 'ST_String', 'ST_AngleNAzimuth']) AS name;

-- Arithmetic.
SELECT same(-(2 * (deg(10) + deg(20)) - deg(90) / 4) * 2, 'ANGLE DEGREES(-75)');
SELECT same(ST_Angle(1) + ST_Angle(2), 'ANGLE RADIANS(3)');
SELECT raises($$SELECT deg(1) / 0$$, '2FF13');
SELECT raises($$SELECT ST_Angle(1e308) * 10$$, '22003');

-- Order, indexes and binary form.
CREATE TABLE sightings AS SELECT deg(n - 500) AS angle, az(n % 360) AS direction FROM generate_series(0, 999) AS n;
SELECT same((min(angle), max(angle))::text, '("ANGLE DEGREES(-500)","ANGLE DEGREES(499)")'),
       ok(max(direction) = az(359)), same(count(DISTINCT direction), '360')
FROM sightings;
CREATE INDEX ON sightings (angle);
CREATE INDEX ON sightings USING hash (direction);
SET LOCAL enable_seqscan = off;
SELECT same(count(*), '10') FROM sightings WHERE angle >= deg(490);
SELECT same(count(*), '3') FROM sightings WHERE direction = ST_Direction('-0'::float8);
SELECT ok(plan_of('SELECT * FROM sightings WHERE direction = az(1)') ~ 'sightings_direction_idx');
SELECT ok(plan_of('SELECT min(angle) FROM sightings') ~ 'sightings_angle_idx');
SELECT ok(sqlmm_angle_send(ST_Angle(1.5)) = float8send(1.5));
