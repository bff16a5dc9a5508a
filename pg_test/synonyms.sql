SELECT same(ST_GeometryFromText('POINT(1 2)', 4326), 'SRID=4326;POINT(1 2)');
SELECT same(pg_typeof(ST_PolygonFromText('POLYGON EMPTY')), 'st_polygon');
SELECT raises($$SELECT ST_MultiPointFromText('POINT(1 2)')$$, '2FF22');
