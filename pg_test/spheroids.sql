SELECT near(ST_DistanceSphere('POINT(0 0)', 'POINT(180 0)', 1), pi()), near(ST_DistanceSphere('POINT(179 0)', 'POINT(-179 0)', 1), radians(2));
SELECT near(ST_DistanceSphere('POINT(10 30)', 'LINESTRING(0 0,20 0)', 2), 2 * radians(30), 1e-9);
SELECT near(ST_DistanceSpheroid(a, b), ST_Distance(a, b, 'METRE')) FROM ST_Point(1, 50, 4277) AS a, ST_Point(3, 58, 4277) AS b;
SELECT same(ST_DistanceSphere('POINT EMPTY', 'POINT(0 0)'), NULL);
SELECT raises($$SELECT ST_DistanceSphere(ST_Point(0, 0, 3857), ST_Point(1, 1, 3857))$$, '2FF02', 'not longitudes');
SELECT raises($$SELECT ST_DistanceSphere('POINT(0 0)', 'POINT(1 1)', -1)$$, '2FF02', 'radius');

SELECT near(ST_LengthSpheroid('LINESTRING(0 0,90 0)', spelling), 500 * pi())
FROM unnest(ARRAY['SPHEROID["a, b",1000,300]', E'\ufeff spheroid ( "x" , 1e3 , 0 )\r\n',
                  'ELLIPSOID["x",1000,300,AUTHORITY["EPSG","7030"]]']) AS spelling;
SELECT raises($$SELECT ST_LengthSpheroid('LINESTRING(0 0,1 0)', 'SPHEROID["x",6378137,298,257]')$$, '2FF22');

SELECT same(ST_Project('POINT ZM (1 2 3 4)', 5, 0), 'POINT ZM (1 7 3 4)');
SELECT near(ST_Y(ST_Project(ST_Point(0, 0, 3857), 2, 0, 'KILOMETRE')), 2000);
SELECT near(ST_Distance(p, ST_Project(p, 100, 1.5, 'KILOMETRE'), 'METRE'), 1e5) FROM ST_Point(179.9, 60, 4326) AS p;
SELECT raises($$SELECT ST_Project('POINT(0 0)', 1, 1, 'METRE')$$, '2FF14');
