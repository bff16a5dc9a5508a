-- Patches, and measures in space.

CREATE FUNCTION cube() RETURNS ST_Geometry RETURN ST_3DMakeBox('POINT Z (2 2 2)', 'POINT Z (0 0 0)')::ST_Geometry;

SELECT ok(ST_NumPatches(cube()) = 6 AND cardinality(ST_Patches(cube())) = 6 AND ST_IsClosed(cube()));
SELECT ok(NOT ST_IsClosed(ST_PolyhdrlSurface((ST_Patches(cube()))[1:5])));
SELECT same(ST_TIN(ARRAY[ST_Triangle('LINESTRING(0 0,1 0,1 1,0 0)'::ST_Geometry)]), 'TIN(((0 0,1 0,1 1,0 0)))');
SELECT same(ST_Collect(ARRAY[t, t]), 'TIN(((0 0,1 0,1 1,0 0)),((0 0,1 0,1 1,0 0)))') FROM ST_GeomFromText('TRIANGLE((0 0,1 0,1 1,0 0))') AS t;
SELECT raises('SELECT ST_MultiSurface(ARRAY[cube()])', '2FF08', 'cannot hold');
SELECT raises($$SELECT ST_NumPatches('MULTIPOLYGON EMPTY')$$, '2FF02');
SELECT same(ST_Triangle(ST_LineFromText('LINESTRING(0 0,1 0,1 1,0 0)')), 'TRIANGLE((0 0,1 0,1 1,0 0))');
SELECT same(ST_Triangle(ST_ExteriorRing('POLYGON((0 0,1 0,1 1,0 0))')), 'TRIANGLE((0 0,1 0,1 1,0 0))');
SELECT raises($$SELECT ST_Triangle('LINESTRING(0 0,1 0,1 1,0 1,0 0)'::ST_Geometry)$$, '2FF02', 'four points');

SELECT same(ST_3DPerimeter(cube()) || ' ' || ST_3DLength(cube()), '48 0');
SELECT near(ST_3DLength('CIRCULARSTRING Z (0 0 0,1 1 1,2 0 2)'), sqrt(pi() ^ 2 + 4));
SELECT same(ST_3DLength('LINESTRING Z (0 0 NaN,1 0 2,2 0 NaN,5 0 6)'), '7');
SELECT same(ST_3DLength('LINESTRING EMPTY'), NULL);
SELECT same(ST_3DLineInterpolatePoint('LINESTRING ZM (0 0 0 1,0 0 4 5,4 0 4 9)', fraction), expected)
FROM (VALUES (0, 'POINT ZM (0 0 0 1)'), (0.25, 'POINT ZM (0 0 2 3)'), (1, 'POINT ZM (4 0 4 9)')) AS cases (fraction, expected);
SELECT raises($$SELECT ST_3DLineInterpolatePoint('LINESTRING(0 0,1 1)', 2)$$, '2FF02');

-- A closed surface is hollow.
SELECT same(ST_3DShortestLine('POINT Z (1 1 1.5)', cube()), 'LINESTRING Z (1 1 1.5,1 1 2)');
SELECT same(ST_3DLongestLine('POINT Z (-1 0 -4)', cube()), 'LINESTRING Z (-1 0 -4,2 2 2)');
SELECT same(ST_3DClosestPoint(cube(), 'LINESTRING Z (5 0 1,0 5 1)'), 'POINT Z (2 2 1)');
SELECT ok(ST_3DIntersects(cube(), 'LINESTRING Z (1 1 1,1 1 9)') AND NOT ST_3DIntersects(cube(), 'POINT Z (1 1 1)'));
SELECT ok(ST_3DDWithin(cube(), 'POINT Z (1 1 5)', 3) AND NOT ST_3DDWithin(cube(), 'POINT Z (1 1 5)', 2.999));
SELECT ok(ST_3DDFullyWithin(cube(), 'POINT Z (-1 0 -4)', 7) AND NOT ST_3DDFullyWithin(cube(), 'POINT Z (-1 0 -4)', 6.999));
SELECT ok(ST_3DDistance('POINT Z EMPTY', cube()) IS NULL AND ST_3DIntersects(cube(), 'POINT EMPTY') IS NULL);
SELECT raises($$SELECT ST_3DDWithin(cube(), cube(), 'NaN')$$, '2FF02');
SELECT raises($$SELECT ST_3DDFullyWithin(cube(), cube(), 'NaN')$$, '2FF02');
SELECT raises($$SELECT ST_3DDistance(cube(), 'POINT Z (1e200 0 0)')$$, '22003');
SELECT raises($$SELECT ST_3DDistance(cube(), 'SRID=4326;POINT Z (1 0 0)')$$, '2FF10');

SELECT ok(ST_Z(moved) = 'NaN' AND ST_X(moved) = 0) FROM ST_Transform('SRID=4979;POINT Z (0 0 NaN)'::ST_Geometry, 3857) AS moved;

-- What has no Z could be at any height.
SELECT same(ST_3DDistance(point::ST_Geometry, 'POINT Z (3 4 7)') || ' ' || ST_3DMaxDistance(point::ST_Geometry, 'POINT Z (3 4 7)'), '5 5')
FROM unnest(ARRAY['POINT(0 0)', 'POINT Z (0 0 NaN)']) AS point;
SELECT same(ST_3DShortestLine('POINT(0 0)', 'LINESTRING Z (3 4 7,3 -4 9)'), 'LINESTRING Z (0 0 8,3 0 8)');

CREATE TABLE drones AS SELECT n, ST_SetSRID(ST_MakePoint(n % 50, n / 50, n % 7), 3857) AS place FROM generate_series(0, 2499) AS n;
CREATE INDEX ON drones USING gist (place);
ANALYZE drones;
SELECT ok(plan_of('SELECT n FROM drones WHERE ' || condition) ~ 'Index', condition) FROM unnest(ARRAY[
  $$ST_3DDWithin(place, 'SRID=3857;POINT Z (9 9 3)', 2)$$, $$ST_3DDFullyWithin('SRID=3857;POINT Z (9 9 3)', place, 2)$$,
  $$ST_3DIntersects(place, 'SRID=3857;LINESTRING Z (0 0 0,6 0 6)')$$]) AS condition;
SELECT same(count(*), (SELECT count(*)::text FROM drones WHERE (n % 50 - 9) ^ 2 + (n / 50 - 9) ^ 2 + (n % 7 - 3) ^ 2 <= 9))
FROM drones WHERE ST_3DDWithin(place, 'SRID=3857;POINT Z (9 9 3)', 3);
SELECT same(count(*), '7') FROM drones WHERE ST_3DIntersects(place, 'SRID=3857;LINESTRING Z (0 0 0,9 0 9)');

SET parallel_setup_cost = 0;
SET min_parallel_table_scan_size = 0;
SELECT ok(plan_of('SELECT ST_3DExtent(place) FROM drones') ~ 'Partial');
SELECT same(concat_ws(' ', ST_3DExtent(place), ST_SRID(ST_3DExtent(place)), ST_ZMax(ST_3DExtent(place))), 'BOX3D(0 0 0,49 49 6) 3857 6') FROM drones;
SELECT same(ST_3DExtent(g::ST_Geometry), 'BOX3D(1 2 5,4 4 5)') FROM unnest(ARRAY['POINT Z (1 2 NaN)', NULL, 'POINT EMPTY', 'POINT Z (4 4 5)']) AS g;
SELECT same(ST_3DExtent(place), NULL) FROM drones WHERE n < 0;
SELECT same(ST_3DMakeBox('POINT(0 0)', 'POINT Z (0 2 3)')::ST_Geometry, 'POLYGON Z ((0 0 0,0 0 3,0 2 3,0 2 0,0 0 0))');
SET extra_float_digits = 3;
SELECT same('srid=4326; box3d(3 2 1,0 5 0)'::sqlmm_box3d, 'SRID=4326;BOX3D(0 2 0,3 5 1)');
