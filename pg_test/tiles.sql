CREATE FUNCTION tile() RETURNS ST_Geometry RETURN ST_MakeEnvelope(0, 0, 16, 16);
SELECT same(ST_AsMVTGeom('POINT(20 1)', tile(), 16, 3), NULL);
SELECT same(ST_AsMVTGeom('MULTIPOINT Z (20 1 1,30 1 1)', tile(), 16, 4), 'POINT(20 15)');
SELECT same(ST_AsMVTGeom('POLYGON((1 1,1.2 1,1 1.2,1 1))', tile(), 16), NULL);
SELECT same(ST_AsText(ST_AsMVTGeom('SRID=4326;POINT(90 0)', ST_TileEnvelope(0, 0, 0))), 'POINT(3072 2048)');
SELECT ok(ST_IsValid(fitted)), near(ST_Area(fitted), 32)
FROM ST_AsMVTGeom('POLYGON((0 0,8 8,8 0,0 8,0 0))', tile(), 16) AS fitted;
SELECT raises('SELECT ST_TileEnvelope(2, 4, 0)', '2FF02'), raises('SELECT ST_TileEnvelope(32, 0, 0)', '2FF02');
SELECT raises($$SELECT ST_AsMVTGeom('POINT(0 0)', 'POINT(0 0)')$$, '2FF02');

-- The format's own example of a point, 9 50 34, in a layer named "a".
SELECT same(ST_AsMVT(feature, 'a'), '\x1a110a0161120718012203093222288020' || '7802')
FROM (SELECT ST_Point(25, 17)) AS feature;
SELECT same(ST_AsMVT(feature), '\x') FROM (SELECT ST_Point(0, 0) WHERE false) AS feature;
SELECT raises('SELECT ST_AsMVT(1)', '42804'), raises('SELECT ST_AsMVT(ROW(1))', '42703');
SELECT raises('SELECT ST_AsMVT(ROW(ST_Point(1e10, 0)))', '22003');
SELECT raises($$SELECT ST_AsMVT(f, 'a', 4096, 'g', 'id') FROM (SELECT ST_Point(0, 0) AS g, 'x' AS id) f$$, '42703');
SELECT raises('SELECT ST_AsMVT(CASE n WHEN 1 THEN ROW(ST_Point(0, 0)) ELSE ROW(n) END) FROM generate_series(1, 2) n',
              '42804');

-- What rounds onto the edge of a tile is in it.
SELECT same(ST_AsMVTGeom('POINT(16.4 1)', tile(), 16, 0), 'POINT(16 15)'), same(ST_AsMVTGeom('POINT(16.6 1)', tile(), 16, 0), NULL);
SELECT same(ST_Length(ST_AsMVTGeom('LINESTRING(-0.1 1,0.3 9,-0.4 20)', tile(), 16, 0)), '15');
SELECT same(ST_Length(ST_AsMVTGeom('LINESTRING(2 16.2,9 16.3)', tile(), 16, 0)), '7');
SELECT same(ST_AsMVTGeom(ST_MakeEnvelope(16.2, 0, 20, 9), tile(), 16, 0), NULL);

-- Web Mercator cannot show the pole, and the equator is half-way down its one tile.
SELECT same(ST_Area(ST_AsMVTGeom(ST_MakeEnvelope(-180, -90, 180, 0, 4326), ST_TileEnvelope(0, 0, 0), 16, 0)), '128');
SELECT same(ST_AsMVTGeom(ST_Point(0, 90, 4326), ST_TileEnvelope(0, 0, 0)), NULL);
