SELECT same(ST_Square(2, 1, -1, 'SRID=3857;POINT(10 10)'), 'SRID=3857;POLYGON((12 8,12 10,14 10,14 8,12 8))');
SELECT near(ST_Area(ST_Hexagon(2, -3, 5)), 6 * sqrt(3));
SELECT ok(ST_Covers(ST_Union(geom), area)), same(ST_NRings(ST_Union(geom)), '1'), same(min(ST_SRID(geom)), '4326'),
       ok(bool_and(ST_SetSRID(geom, 0) = ST_Hexagon(0.1, i, j)))
FROM ST_MakeEnvelope(-0.77, -0.33, 0.61, 0.9, 4326) AS area, ST_HexagonGrid(0.1, area) GROUP BY area;
SELECT same(array_agg(ARRAY[i, j]), '{{-1,0},{-1,1},{0,0},{0,1}}') FROM ST_SquareGrid(1, 'LINESTRING(-0.5 0.5,0.5 1.5)');
SELECT same(count(*), '0') FROM ST_SquareGrid(1, 'POINT EMPTY');
SELECT raises($$SELECT ST_SquareGrid(0, 'POINT(0 0)')$$, '2FF02', 'size');
SELECT raises($$SELECT ST_HexagonGrid(0.001, ST_MakeEnvelope(-180, -90, 180, 90))$$, '54000');
SELECT raises($$SELECT ST_SquareGrid(1, 'POINT(1e10 0)')$$, '22003');
SELECT raises($$SELECT ST_Square(1, 0, 0, 'POINT EMPTY')$$, '2FF17');
