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

-- Names as people type them.
SELECT near(ST_Length('SRID=32633;LINESTRING(0 0,1 0)', name), 1 / size)
FROM (VALUES ('m', 1), ('KM', 1000), ('ft', 0.3048), ('mi', 1609.344), ('nmi', 1852), ('us-ft', 1200 / 3937.0)) AS names (name, size);
SELECT near(ST_Area(ST_MakeEnvelope(0, 0, 1, 1, 32633), name), 1 / size)
FROM (VALUES ('hectare', 1e4), ('ha', 1e4), ('Acres', 43560 * 0.3048 ^ 2), ('km', 1e6), ('km2', 1e6), ('m²', 1),
             ('square miles', 1609.344 ^ 2), ('sq. ft', 0.3048 ^ 2)) AS names (name, size);
SELECT raises($$SELECT ST_Length('SRID=32633;LINESTRING(0 0,1 0)', 'acre')$$, '2FF14', 'unit of area');

-- An edge of a whole turn follows its parallel. These are the ellipsoid's formulas for a parallel and a zone.
CREATE FUNCTION parallel(latitude float8) RETURNS float8
  RETURN 360 * degree() * cosd(latitude) / sqrt(1 - 0.00669437999014 * sind(latitude) ^ 2);
CREATE FUNCTION zone(latitude float8, e float8 DEFAULT sqrt(0.00669437999014)) RETURNS float8
  RETURN pi() * 6378137 ^ 2 * (1 - e ^ 2) * (sind(latitude) / (1 - (e * sind(latitude)) ^ 2) + atanh(e * sind(latitude)) / e);
SELECT near(ST_Area(box, 'm'), zone(north) - zone(south), 1e-6), near(ST_Perimeter(box, 'm'), parallel(south) + parallel(north), 1e-6)
FROM (VALUES (-180, 66.5, 90), (-180, -23.5, 23.5), (0, -90, -60), (-180, -90, 45)) AS zones (west, south, north),
     ST_MakeEnvelope(west, south, west + 360, north, 4326) AS box;
SELECT same(ST_Perimeter(ST_MakeEnvelope(-180, -90, 180, 90, 4326), 'm'), '0');
SELECT near(ST_Length('SRID=4326;LINESTRING(-180 0,180 0)', 'm'), 360 * degree());
SELECT near(ST_Length('SRID=4326;LINESTRING(170 0,180 0,-180 0,-170 0)', 'm'), 20 * degree());

-- The cut at the antimeridian is no boundary, as far as the surface lies on both sides of it.
CREATE TABLE island AS SELECT
  'SRID=4326;MULTIPOLYGON(((179 -17,180 -17,180 -15,179 -15,179 -17)),((-180 -17,-179 -17,-179 -16,-180 -16,-180 -17)))'::ST_Geometry AS cut,
  'SRID=4326;POLYGON((-1 -17,0 -17,1 -17,1 -16,0 -16,0 -15,-1 -15,-1 -17))'::ST_Geometry AS whole;
SELECT near(ST_Perimeter(cut, 'm'), ST_Perimeter(whole, 'm')),
       near(ST_Area(ST_Buffer(cut, -10, 'km'), 'm'), ST_Area(ST_Buffer(whole, -10, 'km'), 'm'), 1e-3),
       same(ARRAY[ST_Intersects(shrunk, ST_Point(179.99, -16.5, 4326)), ST_Intersects(shrunk, ST_Point(179.99, -15.5, 4326))], '{t,f}')
FROM island, ST_Buffer(cut, -2, 'km') AS shrunk;
-- One degree of a meridian is 111.65 km here.
SELECT near(ST_Area(ST_Buffer(ST_MakeEnvelope(-180, 80, 180, 90, 4326), -111.65, 'km'), 'm'), zone(90) - zone(81), 1e-3);
SELECT near(ST_Area(ST_Buffer(ST_Buffer(ST_Point(0, -90, 4326), 500, 'km', 64), -100, 'km'), 'km'), pi() * 400 ^ 2, 5e-3);
