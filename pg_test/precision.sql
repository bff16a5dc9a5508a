CREATE FUNCTION hook() RETURNS ST_Geometry
  RETURN 'COMPOUNDCURVE(CIRCULARSTRING(-5 0,3 4,5 0),(5 0,5 -1,5 -9))'::ST_Geometry;

SELECT same(ST_SnapToGrid('POINT(7.4 -2.6)', 1), 'POINT(7 -3)');
SELECT same(ST_SnapToGrid('POINT(7.4 12)', 1, 1, 2, 5), 'POINT(7 11)');
SELECT same(ST_SnapToGrid('LINESTRING(0.1 0,0.2 0,2.7 1)', 1), 'LINESTRING(0 0,3 1)');
SELECT same(ST_SnapToGrid(hook(), 16), 'COMPOUNDCURVE((0 0,0 -16))');
SELECT raises($$SELECT ST_SnapToGrid(hook(), -1)$$, '2FF02');

-- Overlay on a grid.
SELECT same(ST_Intersection('SRID=3857;LINESTRING Z (0 0 0,3 1 30)', 'SRID=3857;LINESTRING(1 -1,1 1)', 0.1)::text ~ '^SRID=3857;POINT Z \(1 0.3 9.9\d*\)$', 'true');
SELECT same(ST_Intersection('LINESTRING(0 0,4 1)', 'LINESTRING(1 -1,1 1)', size), 'POINT(1 0.25)') FROM unnest('{0,-1,1e-300}'::float8[]) AS size;
SELECT same(ST_Union('POINT(1 1)', 'POINT(2 2)'), 'MULTIPOINT((1 1),(2 2))'), same(ST_Union(ST_Point(1, 1), 'POINT(1 1)'), 'POINT(1 1)');
SELECT same(ST_Union(ST_Point(n / 10.0, 0), 5), 'MULTIPOINT((0 0),(5 0))') FROM generate_series(1, 70) AS n;
SELECT same(ST_Union(NULL::ST_Geometry, 1), NULL), same(ST_Union(ST_Point(0.5, 0), NULL::float8), 'POINT(0.5 0)');
SELECT near(sum(ST_Area(piece)), 100 * pi(), 0.01), ok(max(ST_NPoints(piece)) <= 12),
       ok(bool_and(ST_IsValid(piece) AND ST_SnapToGrid(piece, 0.25) = piece))
FROM ST_Subdivide(ST_Buffer('POINT(0 0)', 10, 30), 12, 0.25) AS piece;
SELECT raises($$SELECT ST_UnaryUnion('POINT(0 0)', 'NaN')$$, '2FF02', 'grid size');

-- Reduction, quantizing and snapping.
SELECT same(ST_ReducePrecision('GEOMETRYCOLLECTION(POINT(0.29 1),LINESTRING(0 0,0.01 0))', 0.1), 'GEOMETRYCOLLECTION(POINT(0.3 1))');
SELECT same(ST_ReducePrecision('POINT(0.29 1)', 0), 'POINT(0.29 1)');
SELECT raises($$SELECT ST_ReducePrecision('POINT(0 0)', -1)$$, '2FF02');
SELECT same(ST_QuantizeCoordinates('POINT Z (5.5555 5.5555 5.5555)', 0, prec_z => 1), 'POINT Z (5.5 5.5 5.53125)');
SELECT same(ST_Snap('POLYGON M ((0 0 1,8 0 9,8 8 3,0 0 1))', 'MULTIPOINT(-0.1 0,8 0,3.95 -0.1)', 0.5)::text ~ '^POLYGON M \(\(-0.1 0 1,3.95 -0.1 [45][.0-9]*,8 0 9,8 8 3,-0.1 0 1\)\)$', 'true');
SELECT same(ST_Snap('LINESTRING(0 0,9 0)', 'MULTIPOINT(-0.3 0,0.1 0,0.3 0.1)', 1), 'LINESTRING(-0.3 0,0.1 0,0.3 0.1,9 0)');
SELECT raises($$SELECT ST_Snap('POINT(0 0)', 'POINT(0 0)', -1)$$, '2FF02', 'tolerance');

-- Workers pass the grid size on.
CREATE TABLE scattered AS SELECT ST_Point(n / 1000.0, 0) AS place FROM generate_series(1, 7000) AS n;
SET parallel_setup_cost = 0;
SET min_parallel_table_scan_size = 0;
SELECT ok(plan_of('SELECT ST_Union(place, 5) FROM scattered') ~ 'Partial Aggregate');
CREATE TABLE united AS SELECT ST_Union(place, 5) AS places FROM scattered;
SELECT same(places, 'MULTIPOINT((0 0),(5 0))') FROM united;
