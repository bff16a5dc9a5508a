-- ST_Transform. Mercator's X is R * longitude, and its Y is R * asinh(tan(latitude)).
SELECT near(ST_X(p), 6378137 * radians(10)), near(ST_Y(p), 6378137 * asinh(tand(50))), same(ST_SRID(p), '3857')
FROM ST_Transform(ST_Point(10, 50, 4326), 3857) AS p;
-- X is the easting, also where EPSG puts the northing first.
SELECT near(ST_X(ST_Transform(ST_Point(9, 50, 4314), 31467)), 3500000);
SELECT near(ST_X(ST_Transform(ST_Point(3500000, 5500000, 31467), 4314)), 9);
SELECT ok(ST_AsText(ST_Transform('SRID=4326;POINT ZM(0 0 7 8)', 3857)) = 'POINT ZM (0 0 7 8)', 'Z and M are kept');
SELECT ok(ST_AsText(ST_Transform('SRID=4326;POINT Z(9 50 7)', 31467)) LIKE '% 7)', 'a datum shift keeps Z');
SELECT same(ST_Transform('SRID=4326;POINT(0 0)', 4978), 'SRID=4978;POINT Z (6378137 0 0)');
SELECT same(ST_Transform('SRID=4326;POINT Z(0 0 10)', 4978), 'SRID=4978;POINT Z (6378147 0 0)');
SELECT same(ST_GeometryType(g), 'ST_CircularString'), ok(ST_NPoints(g) < 100)
FROM ST_Transform('SRID=4326;CIRCULARSTRING(0 0,1 1,2 0)', 3857) AS g;
SELECT same(ST_Transform('SRID=7;CIRCULARSTRING(0 0,1 1,2 0)', 7), 'SRID=7;CIRCULARSTRING(0 0,1 1,2 0)');
SELECT same(ST_Transform('POLYGON EMPTY', 4326), 'SRID=4326;POLYGON EMPTY');

SELECT raises('SELECT ST_Transform(ST_Point(1, 2), 4326)', '2FF15', 'SRID 0');
SELECT raises('SELECT ST_Transform(ST_Point(1, 2, 4326), 987654)', '2FF15', '987654');
SELECT raises('SELECT ST_Transform(ST_Point(1, 2, 4326), -2147483648)', '2FF15');
SELECT raises('SELECT ST_Transform(ST_Point(1, 2, 4326), 5703)', '2FF15');
SELECT raises('SELECT ST_Transform(ST_Point(37.8, -122.4, 4326), 3857)', '2FF15', 'swapped');
SELECT raises('SELECT ST_Transform(ST_Point(37.8, -122.4, 4326), 4269)', '2FF15', 'swapped');
SELECT raises('SELECT ST_Transform(ST_Point(1e308, 1e308, 32633), 4326)', '2FF15', 'right SRID');

-- ST_SpatialRefSys.
CREATE TABLE prj AS SELECT
  'PROJCS["NAD_1983_StatePlane_New_York_Long_Island_FIPS_3104_Feet",GEOGCS["GCS_North_American_1983",'
  'DATUM["D_North_American_1983",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],'
  'UNIT["Degree",0.0174532925199433]],PROJECTION["Lambert_Conformal_Conic"],PARAMETER["False_Easting",984250.0],'
  'PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",-74.0],'
  'PARAMETER["Standard_Parallel_1",40.66666666666666],PARAMETER["Standard_Parallel_2",41.03333333333333],'
  'PARAMETER["Latitude_Of_Origin",40.16666666666666],UNIT["Foot_US",0.3048006096012192]]' AS new_york,
  'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],'
  'PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]' AS wgs84,
  'GEOGCS["Ball",DATUM["Ball",SPHEROID["Ball",1000,0]],PRIMEM["Zero",0],UNIT["Grad",0.015707963267949]]' AS ball;

SELECT same(ST_SRID(ST_SpatialRefSys(new_york)), '2263'), same(ST_AsWKTSRS(ST_WKTSRSToSQL(new_york)), new_york),
       same(ST_SRID(ST_SpatialRefSys(wgs84)), '4326'), same(ST_SRID(ST_SpatialRefSys(ball)), '0'),
       ok(ST_Equals(ST_SpatialRefSys(wgs84), ST_SpatialRefSys(4326))),
       ok(ST_Equals(ST_SpatialRefSys(new_york), ST_SpatialRefSys(2263))),
       ok(ST_SpatialRefSys(wgs84) <> ST_SpatialRefSys(4326), '= compares the text'),
       same(ST_OrderingEquals(ST_SpatialRefSys(wgs84), ST_SpatialRefSys(4326)), '0'),
       same(ST_OrderingEquals(ST_SpatialRefSys(wgs84), ST_SpatialRefSys(4269)), '1'),
       same(ST_SRID(ST_SpatialRefSys(new_york || ',VERTCS["NAVD_1988",VDATUM["North_American_Vertical_Datum_1988"],'
         'PARAMETER["Vertical_Shift",0.0],PARAMETER["Direction",1.0],UNIT["Meter",1.0]]')) >= 0, 'true'),
       same(ST_AsWKTSRS(ST_SpatialRefSys(left(ball, -1) || ' UNIT("Metre",1)]')), left(ball, -1) || ',UNIT["Metre",1]]')
FROM prj;
SELECT same(ST_SRID(ST_SpatialRefSys(ST_AsWKTSRS(ST_SpatialRefSys(srid)))), srid::text)
FROM unnest(ARRAY[4326, 4979, 4978, 3857, 900913, 7415, 4807, 8857, 2065]) AS srid;
SELECT same(count(*), '2') FROM (SELECT DISTINCT ST_SpatialRefSys(srid) FROM unnest(ARRAY[4326, 3857, 4326]) srid) AS s;
SELECT raises($$SELECT ST_SpatialRefSys('GEOGCS["x"'::text)$$, '2FF22', 'character 11');
SELECT raises($$SELECT ST_SpatialRefSys('')$$, '2FF22');
SELECT raises($$SELECT ST_SpatialRefSys('WGS 84')$$, '2FF22');
SELECT raises($$SELECT ST_SpatialRefSys('+proj=nonsense')$$, '2FF22');
SELECT raises($$SELECT ST_SpatialRefSys(repeat('GEOGCS[', 10000))$$, '54000');
SELECT raises('SELECT ST_SpatialRefSys(987654)', '2FF02');

-- The catalog.
SELECT ok(count(*) > 5000) FROM ST_INFORMTN_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS;
SELECT same(srs_name, 'WGS 84'), same(auth_name, 'EPSG'), same(auth_id, '4326'), ok(srtext LIKE 'GEOGCS["WGS 84",%')
FROM ST_INFORMTN_SCHEMA.SPATIAL_REF_SYS WHERE srid = 4326;

CREATE VIEW systems AS TABLE ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS;
SELECT raises('SELECT ST_Transform(ST_Point(0, 0, 4326), 900001)', '2FF15');
INSERT INTO systems (srs_name, srs_id, definition)
VALUES ('Shifted', 900001, '+proj=merc +datum=WGS84 +x_0=5'), ('It''s a "ball" $$', 900002, (SELECT ball FROM prj)),
       ('Mollweide', 900003, 'esri:54009');
SELECT near(ST_X(ST_Transform(ST_Point(0, 0, 4326), 900001)), 5);
SELECT near(ST_X(ST_Transform(ST_Point(180, 0, 4326), 900003)), 6378137 * 2 * sqrt(2));
SELECT near(ST_Length('SRID=900002;LINESTRING(0 0,0 100)', 'METRE'), 500 * pi());
SELECT same(ST_SRID(ST_SpatialRefSys(ball)), '900002'), same(ST_SpatialRefSys(900002), 'SRID=900002;' || ball) FROM prj;
SELECT same(ST_SRID(ST_SpatialRefSys(900003)::text::ST_SpatialRefSys), '900003');

SAVEPOINT before_change;
UPDATE systems SET definition = replace(replace(definition, 'x_0=5', 'x_0=6'), '1000', '2000') WHERE srs_id > 900000 AND organization IS NULL;
SELECT near(ST_X(ST_Transform(ST_Point(0, 0, 4326), 900001)), 6);
SELECT near(ST_Length('SRID=900002;LINESTRING(0 0,0 100)', 'METRE'), 1000 * pi());
ROLLBACK TO before_change;
SELECT near(ST_X(ST_Transform(ST_Point(0, 0, 4326), 900001)), 5);
UPDATE systems SET srs_id = 900004 WHERE srs_id = 900001;
SELECT near(ST_X(ST_Transform(ST_Point(0, 0, 4326), 900004)), 5);
SELECT raises('SELECT ST_Transform(ST_Point(0, 0, 4326), 900001)', '2FF15');
DELETE FROM systems WHERE srs_id = 900004;
SELECT raises('SELECT ST_Transform(ST_Point(0, 0, 4326), 900004)', '2FF15');

SELECT raises($$INSERT INTO systems VALUES ('Bad', 900005, NULL, NULL, 'PROJCS["x"]')$$, '2FF22', 'lacks GEOGCS');
SELECT raises($$INSERT INTO systems VALUES ('Twice', 4326, NULL, NULL, 'EPSG:4269')$$, '23505');
SELECT raises($$INSERT INTO systems VALUES ('Zero', 0, NULL, NULL, 'EPSG:4269')$$, '23514');
SELECT raises($$INSERT INTO systems VALUES ('Half', 900005, 'ME', NULL, 'EPSG:4269')$$, '23514');
SELECT raises('DELETE FROM systems WHERE srs_id = 4326', '0A000', 'built-in');
SELECT raises('TRUNCATE ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS', '0A000', 'built-in');

INSERT INTO ST_INFORMTN_SCHEMA.SPATIAL_REF_SYS (srs_name, srid, srtext) VALUES ('Through a view', 900006, 'EPSG:3395');
UPDATE ST_INFORMTN_SCHEMA.SPATIAL_REF_SYS SET srtext = 'EPSG:3857' WHERE srid = 900006;
SELECT ok(ST_Equals(ST_SpatialRefSys(900006), ST_SpatialRefSys(3857)));
DELETE FROM ST_INFORMTN_SCHEMA.SPATIAL_REF_SYS WHERE srid = 900006;
SELECT raises('SELECT ST_SpatialRefSys(900006)', '2FF02');

-- Axes that point south or west are part of a system's text.
SELECT ok(NOT ST_Equals(ST_SpatialRefSys(5513), ST_SpatialRefSys(5514)));
SELECT ok(ST_Distance(ST_Transform(place, ST_AsWKTSRS(ST_SpatialRefSys(srid))), ST_SetSRID(ST_Transform(place, srid), 0)) < 1e-3, srid::text)
FROM (VALUES (5513, ST_Point(15, 50, 4156)), (2065, ST_Point(32, 50, 4818)), (2053, ST_Point(29, -26, 4148)),
             (8044, ST_Point(31, 49, 8042)), (3031, ST_Point(10, -80, 4326)), (32661, ST_Point(10, 85, 4326))) AS systems(srid, place);
INSERT INTO systems (srs_name, srs_id, definition) VALUES ('Upside down', 900008, '+proj=eqc +datum=WGS84 +axis=wsu');
UPDATE ST_INFORMTN_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS SET description = 'West and south.' WHERE srs_id = 900008;
SELECT same(definition, '+proj=eqc +datum=WGS84 +axis=wsu') FROM systems WHERE srs_id = 900008;
SELECT near(ST_X(ST_Transform(ST_Point(90, 0, 4326), 900008)), -6378137 * pi() / 2);

-- Esri's codes and Google's are built in, and give way to a user's system.
SELECT near(ST_X(ST_Transform(ST_Point(180, 0, 4326), srid)), 6378137 * pi()) FROM unnest('{900913,102100,102113}'::int[]) srid;
SELECT near(ST_X(ST_Transform(ST_Point(180, 0, 4326), 54009)), 6378137 * 2 * sqrt(2));
SELECT same(concat_ws(' ', srs_name, auth_name, auth_id), 'World_Robinson ESRI 54030') FROM ST_INFORMTN_SCHEMA.SPATIAL_REF_SYS WHERE srid = 54030;
SELECT same(ST_SRID(ST_SpatialRefSys(102100)), '102100'), same(ST_SRID(ST_SpatialRefSys('ESRI:54030')), '54030'),
       same(ST_SRID(ST_SpatialRefSys('ESRI:54009')), '900003');
INSERT INTO ST_INFORMTN_SCHEMA.SPATIAL_REF_SYS VALUES ('World_Mollweide', 54030, 'ESRI', 54030, '+proj=eqc +datum=WGS84 +x_0=3');
SELECT same(string_agg(srs_name, ','), 'World_Mollweide') FROM ST_INFORMTN_SCHEMA.SPATIAL_REF_SYS WHERE srid = 54030;
SELECT near(ST_X(ST_Transform(ST_Point(0, 0, 4326), 54030)), 3), same(ST_SRID(ST_SpatialRefSys('ESRI:54030')), '0');
DELETE FROM ST_INFORMTN_SCHEMA.SPATIAL_REF_SYS WHERE srid = 54030;
SELECT near(ST_X(ST_Transform(ST_Point(0, 0, 4326), 54030)), 0);

-- A definition in the place of an SRID.
SELECT near(ST_X(moved), 6378137 * pi()), same(ST_SRID(moved), srid)
FROM (VALUES (ST_Transform(ST_Point(180, 0, 4326), '+proj=merc +datum=WGS84'), '0'),
             (ST_Transform(ST_Point(180, 0, 4326), 'urn:ogc:def:crs:EPSG::3857'), '0'),
             (ST_Transform(ST_Point(180, 0, 4326), ' 3857'), '3857'),
             (ST_Transform(ST_Point(180, 0, 27700), '+proj=longlat +datum=WGS84', 'proj=eqc datum=WGS84'), '0'),
             (ST_Transform(ST_Point(180, 0), 'EPSG:4326', '3857'), '3857'),
             (ST_Transform(ST_Point(180, 0), from_proj => 'EPSG:4326', to_srid => 3857), '3857')) AS forms(moved, srid);
SELECT same(ST_Transform('SRID=4326;LINESTRING EMPTY', 'EPSG:3857'), 'LINESTRING EMPTY');
SELECT raises($$SELECT ST_Transform(ST_Point(0, 0), '+proj=merc')$$, '2FF15', 'SRID 0');
SELECT raises($$SELECT ST_Transform(ST_Point(0, 0, 4326), '+proj=nonsense')$$, '2FF22');

-- What a subscriber to all tables does with its first copy.
SET session_replication_role = replica;
INSERT INTO systems VALUES ('WGS 84', 4326, 'EPSG', 4326, 'EPSG:4326'), ('Sent', 900007, NULL, NULL, 'EPSG:3857');
RESET session_replication_role;
SELECT same(ST_SRID(ST_SpatialRefSys(900007)), '900007');

-- Anyone may read, and only those who were granted it may write.
CREATE ROLE sqlmm_test_surveyor;
SET ROLE sqlmm_test_surveyor;
SELECT same(count(srtext), '1') FROM ST_INFORMTN_SCHEMA.SPATIAL_REF_SYS WHERE srid = 900002;
SELECT near(ST_X(ST_Transform(ST_Point(0, 0, 4326), 900003)), 0);
SELECT raises($$INSERT INTO ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS VALUES ('Mine', 900005, NULL, NULL, 'EPSG:3857')$$, '42501');
SELECT raises($$INSERT INTO ST_INFORMTN_SCHEMA.SPATIAL_REF_SYS VALUES ('Mine', 900005, NULL, NULL, 'EPSG:3857')$$, '42501');
SELECT raises($$CREATE FUNCTION ST_DEFINITION_SCHEMA.sqlmm_srid_4326() RETURNS text RETURN 'EPSG:3857'$$, '42501');
RESET ROLE;
GRANT INSERT ON ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS TO sqlmm_test_surveyor;
SET ROLE sqlmm_test_surveyor;
INSERT INTO ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS VALUES ('Mine', 900005, NULL, NULL, 'EPSG:3857');
SELECT near(ST_X(ST_Transform(ST_Point(180, 0, 4326), 900005)), 6378137 * pi());
RESET ROLE;
