-- Envelopes.
SELECT same(ST_Envelope('POINT EMPTY'), NULL);
SELECT same(ST_Envelope('SRID=3857;LINESTRING Z (2 3 1,0 0 1)'), 'SRID=3857;POLYGON((0 0,2 0,2 3,0 3,0 0))');
SELECT same(ST_Envelope('CIRCULARSTRING(-5 0,3 4,5 0)'), 'POLYGON((-5 0,5 0,5 5,-5 5,-5 0))');
SELECT same(ST_Envelope('LINESTRING(0 0,4 0)'), 'POLYGON((0 -1e-9,4 -1e-9,4 1e-9,0 1e-9,0 -1e-9))');

SELECT raises($$SELECT ST_MakeEnvelope(0, 0, 'Infinity', 1)$$, '2FF02');
SELECT same(ST_Expand('LINESTRING(0 0,4 1)', -1), 'POLYGON EMPTY');
SELECT same(ARRAY[ST_XMin(g), ST_XMax(g), ST_YMin(g), ST_YMax(g), ST_ZMin(g), ST_ZMax(g)], '{1,4,2,8,-3,5}')
FROM ST_GeomFromText('LINESTRING Z (4 2 5,1 8 -3)') AS g;

CREATE TABLE tiles AS
  SELECT x, y, ST_MakeEnvelope(x, y, x + 1, y + 1, 3857) AS g FROM generate_series(0, 39) x, generate_series(0, 39) y;
INSERT INTO tiles VALUES (0, 0, NULL), (0, 0, 'SRID=3857;POINT EMPTY');

-- The box prints as clients expect, and serves as a geometry in its reference system.
SELECT same(ST_Extent(g), 'BOX(0 0,40 40)'), same(ST_SRID(ST_Extent(g)), '3857'), near(ST_Area(ST_Extent(g)), 1600) FROM tiles;
SELECT same(ST_Extent('CIRCULARSTRING(-5 0,3 4,5 0)'), 'BOX(-5 0,5 5)');
SELECT same(ST_AsText('BOX(1 1,1 1)'::sqlmm_box), 'POINT(1 1)');
SELECT raises($$SELECT 'BOX(1 1)'::sqlmm_box$$, '2FF22');
