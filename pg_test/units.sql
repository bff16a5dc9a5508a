-- A degree of the equator is 6378137 * pi / 180 metres, and a US survey foot 1200 / 3937.
CREATE FUNCTION degree() RETURNS float8 RETURN 6378137 * pi() / 180;

SELECT near(ST_Distance(ST_Point(0, 0, 4326), ST_Point(1, 0, 4326), unit_name) * conversion_factor, degree())
FROM ST_INFORMTN_SCHEMA.ST_UNITS WHERE unit_type = 'LINEAR';
SELECT raises(format('SELECT ST_Length(%L, %L)', 'SRID=4326;LINESTRING(0 0,1 0)', unit_name), '2FF14', 'angle')
FROM ST_INFORMTN_SCHEMA.ST_UNITS_OF_MEASURE WHERE unit_type = 'ANGULAR';
SELECT near(ST_Length('SRID=32633;LINESTRING(0 0,1 0)', name), 1 / size)
FROM (VALUES ('meter', 1), (' Kilometers ', 1000), ('feet', 0.3048), ('us_survey_foot', 1200 / 3937.0),
             ('inches', 0.0254), ('Nautical-Mile', 1852)) AS spellings (name, size);
SELECT raises($$SELECT ST_Length('SRID=4326;LINESTRING(0 0,1 0)', '')$$, '2FF14', 'ST_UNITS_OF_MEASURE');
SELECT raises($$SELECT ST_Length('LINESTRING(0 0,1 0)', 'METRE')$$, '2FF14', 'SRID 0');
SELECT raises($$SELECT ST_Distance(ST_Point(0, 0, 7), ST_Point(1, 1, 7), 'METRE')$$, '2FF14', 'SRID 7');
SELECT raises($$SELECT ST_Distance(ST_Point(0, 0, 4326), ST_Point(1, 1), 'METRE')$$, '2FF10');

-- Projected systems convert, and keep arcs exact.
SELECT same(ST_Length('SRID=2263;LINESTRING(0 0,1000 0)', 'US SURVEY FOOT'), '1000');
SELECT near(ST_Distance('SRID=2263;LINESTRING(0 0,9 0)', ST_Point(4, 3937, 2263), 'METRE'), 1200);
SELECT near(ST_Area(g, 'KILOMETRE'), pi()), near(ST_Perimeter(g, 'KILOMETRE'), 2 * pi())
FROM ST_GeomFromText('CURVEPOLYGON(CIRCULARSTRING(0 0,2000 0,0 0))', 32633) AS g;
SELECT ok(ST_DWithin(a, b, 0.005, 'KILOMETRE')), ok(NOT ST_DWithin(a, b, 0.00499, 'KILOMETRE'))
FROM ST_Point(0, 0, 32633) AS a, ST_Point(3, 4, 32633) AS b;

-- Geographic systems measure on their own ellipsoid, in their own angular unit.
SELECT near(ST_Length('SRID=4807;LINESTRING(0 0,100 0)', 'METRE'), 6378249.2 * pi() / 2);
SELECT near(ST_Length('SRID=4326;MULTILINESTRING Z((179 0 0,-179 0 9000),(359 0 0,720 0 0))', 'METRE'), 3 * degree());
SELECT near(ST_Distance(ST_Point(0, 0, 4326), ST_Point(degree(), 0, 3857), 'METRE'), degree());
SELECT near(ST_Distance(ST_Point(-179, 0, 4326), 'SRID=4326;POLYGON((170 -5,180 -5,180 5,170 5,170 -5))', 'METRE'), degree());
SELECT same(ST_Distance(g, ST_Point(180, 3, 4326), 'METRE'), '0'), near(ST_Distance(g, ST_Point(180, 0, 4326), 'METRE'), 0.5 * degree())
FROM ST_GeomFromText('POLYGON((175 -5,-175 -5,-175 5,175 5,175 -5),(179.5 -1,-179 -1,-179 1,179.5 1,179.5 -1))', 4326) AS g;
SELECT same(ST_Distance('SRID=4326;POLYGON((0 80,120 80,-120 80,0 80))', ST_Point(33, 90, 4326), 'METRE'), '0');
SELECT same(ST_Distance('SRID=4326;LINESTRING(0 80,180 80)', 'SRID=4326;LINESTRING(90 80,-90 80)', 'METRE'), '0');
SELECT same(ST_Distance(ST_Point(0, 90, 4326), ST_Point(77, 90, 4326), 'METRE'), '0');
SELECT same(ST_Distance('SRID=4326;GEOMETRYCOLLECTION(POINT EMPTY,POLYGON((0 0,9 0,0 9,0 0)),POLYGON((0 0,8 0,0 8,0 0)))',
                        'SRID=4326;MULTIPOINT(50 50,1 1)', 'METRE'), '0');
-- A small circle on the equator is an ellipse whose north-south axis is shorter by 1 - e^2.
SELECT near(ST_Area('SRID=4326;CURVEPOLYGON(CIRCULARSTRING(0 0,0.02 0,0 0))', 'METRE'),
            pi() * (0.01 * degree()) ^ 2 * (1 - 0.00669437999014), 1e-5);

SELECT ok(ST_DWithin(a, b, ST_Distance(a, b, 'MILE'), 'MILE')), ok(NOT ST_DWithin(a, b, ST_Distance(a, b, 'MILE') * (1 - 1e-15), 'MILE'))
FROM unnest('{SRID=4326;POINT(179 3),"SRID=4326;LINESTRING(170 -9,175 40)"}'::ST_Geometry[]) AS a,
     unnest('{SRID=4326;POINT(-179 8),"SRID=4326;POLYGON((-170 0,-160 0,-165 9,-170 0))"}'::ST_Geometry[]) AS b;
SELECT ok(ST_DWithin(p, p, 0, 'METRE')), ok(NOT ST_DWithin(p, p, -1, 'METRE')),
       ok(ST_DWithin(p, 'SRID=4326;LINESTRING(180 0,170 0)', 'Infinity', 'MILE')),
       same(ST_DWithin(p, 'POINT EMPTY', 1, 'METRE'), NULL), same(ST_Distance('POINT EMPTY', p, 'METRE'), NULL)
FROM ST_Point(0, 0, 4326) AS p;
SELECT same(ST_Area('SRID=4326;POLYGON EMPTY', 'METRE'), NULL), same(ST_Area('SRID=4326;POINT(1 2)', 'METRE'), '0');
SELECT raises($$SELECT ST_DWithin(ST_Point(0, 0, 4326), ST_Point(0, 0, 4326), 'NaN', 'METRE')$$, '2FF02');
SELECT raises($$SELECT ST_Distance(ST_Point(37, -122, 4326), ST_Point(0, 0, 4326), 'METRE')$$, '2FF02', 'swapped');
SELECT raises($$SELECT ST_Length('SRID=4326;LINESTRING(500000 4000000,1e308 1e308)', 'METRE')$$, '2FF02', 'right SRID');
SELECT raises($$SELECT ST_Length('SRID=32633;LINESTRING(0 0,1e308 0)', 'MILLIMETRE')$$, '22003');

-- A regular polygon of n sides and radius r has the area n r^2 sin(2 pi / n) / 2.
SELECT near(ST_Area(ST_Buffer(ST_Point(x, y, srid), 1, 'KILOMETRE'), 'KILOMETRE'), 16 * sin(pi() / 16), 1e-3)
FROM (VALUES (10, 50, 4326), (180, 0, 4326), (0, -90, 4326), (0, 89.995, 4326), (199.999, 50, 4807), (0, 0, 2263)) AS p (x, y, srid);
SELECT near(ST_Area(ST_Buffer(ST_Point(10, 50, 4326), 1, 'METRE', 1), 'METRE'), 2, 1e-4);
SELECT same(ST_GeometryType(g), 'ST_MultiPolygon'), same(ST_SRID(g), '4326'), ok(ST_IsValid(g)),
       ok(ST_Contains(g, ST_Point(-179.95, 0, 4326))), ok(ST_Disjoint(g, ST_Point(0, 0, 4326)))
FROM ST_Buffer('SRID=4326;POINT Z(179.95 0 5)', 20, 'KILOMETRE') AS g;
SELECT ok(ST_Contains(ST_Buffer(ST_Point(200, 0, 4326), 20, 'KILOMETRE'), ST_Point(200, 0, 4326)));
SELECT near(ST_Area(ST_Buffer(line, 100, 'METRE'), 'METRE'), 200 * ST_Length(line, 'METRE'), 1e-3)
FROM ST_GeomFromText('LINESTRING(140 35,-122 37)', 4326) AS line;
SELECT same(ST_Buffer('SRID=4326;POLYGON((0 0,1 0,0 1,0 0))', -100, 'MILE'), 'SRID=4326;POLYGON EMPTY');
SELECT same(ST_Buffer('SRID=4326;POINT EMPTY', 1, 'METRE'), NULL);
SELECT raises($$SELECT ST_Buffer(ST_Point(0, 0, 4326), 'NaN', 'METRE')$$, '2FF02');
SELECT raises($$SELECT ST_Buffer(ST_Point(0, 0, 4326), 1e9, 'METRE', -1)$$, '2FF02');
SELECT raises($$SELECT ST_Buffer(ST_MakeLine(ST_Point(n % 2 * 170, n % 80, 4326)), 1, 'MILLIMETRE')
                FROM generate_series(1, 1000) AS n$$, '54000');
