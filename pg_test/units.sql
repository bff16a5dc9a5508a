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

-- Projected systems convert, and keep arcs exact.
SELECT same(ST_Length('SRID=2263;LINESTRING(0 0,1000 0)', 'US SURVEY FOOT'), '1000');
SELECT near(ST_Area(g, 'KILOMETRE'), pi()), near(ST_Perimeter(g, 'KILOMETRE'), 2 * pi())
FROM ST_GeomFromText('CURVEPOLYGON(CIRCULARSTRING(0 0,2000 0,0 0))', 32633) AS g;

-- Geographic systems measure on their own ellipsoid, in their own angular unit.
SELECT near(ST_Length('SRID=4807;LINESTRING(0 0,100 0)', 'METRE'), 6378249.2 * pi() / 2);
SELECT near(ST_Length('SRID=4326;MULTILINESTRING Z((179 0 0,-179 0 9000),(359 0 0,720 0 0))', 'METRE'), 3 * degree());
-- A small circle on the equator is an ellipse whose north-south axis is shorter by 1 - e^2.
SELECT near(ST_Area('SRID=4326;CURVEPOLYGON(CIRCULARSTRING(0 0,0.02 0,0 0))', 'METRE'),
            pi() * (0.01 * degree()) ^ 2 * (1 - 0.00669437999014), 1e-5);
SELECT same(ST_Area('SRID=4326;POLYGON EMPTY', 'METRE'), NULL), same(ST_Area('SRID=4326;POINT(1 2)', 'METRE'), '0');
SELECT raises($$SELECT ST_Length('SRID=4326;LINESTRING(500000 4000000,1e308 1e308)', 'METRE')$$, '2FF02', 'right SRID');
SELECT raises($$SELECT ST_Length('SRID=32633;LINESTRING(0 0,1e308 0)', 'MILLIMETRE')$$, '22003');
