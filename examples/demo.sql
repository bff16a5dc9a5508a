-- Places and pictures in one database. Run it from this directory: psql -f demo.sql
-- It writes thumbnails and a map to ../demo-output.
\set ON_ERROR_STOP on
\set QUIET on
SET client_min_messages = warning;
CREATE EXTENSION IF NOT EXISTS sqlmm;

-- Places. WKT loads straight into a geometry column, and takes the column's SRID.

CREATE TABLE countries (name text PRIMARY KEY, border ST_Geometry(MultiPolygon, 4326));
\copy countries FROM 'data/countries.csv' CSV HEADER

CREATE TABLE cities (
  name text,
  population int,
  longitude float8,
  latitude float8,
  place ST_Geometry(Point, 4326) GENERATED ALWAYS AS (ST_Point(longitude, latitude, 4326)) STORED
);
\copy cities (name, population, longitude, latitude) FROM 'data/cities.csv' CSV HEADER

CREATE INDEX ON countries USING gist (border);
CREATE INDEX ON cities USING gist (place);
ANALYZE countries, cities;

CREATE VIEW city_counts AS
SELECT countries.name, count(*) AS cities
FROM countries JOIN cities ON ST_Contains(border, place)
GROUP BY countries.name;

\echo 'The countries with the most cities of 50,000 people or more:'
SELECT name, cities, round(ST_Area(border, 'KILOMETRE')::numeric, -3) AS square_km
FROM city_counts JOIN countries USING (name)
ORDER BY cities DESC LIMIT 5;

\echo 'That join indexes one table in memory, and streams the other past it:'
EXPLAIN (COSTS OFF) SELECT * FROM city_counts;

\echo 'The cities nearest to the summit of Mont Blanc, on the ellipsoid:'
SELECT name, round(ST_Distance(place, ST_Point(6.865, 45.833, 4326), 'KILOMETRE')) AS km
FROM cities
ORDER BY ST_Distance(place, ST_Point(6.865, 45.833, 4326), 'KILOMETRE') LIMIT 5;

-- Pictures. psql sends each file from the client as a large object, which is then dropped.

CREATE TABLE photos (name text PRIMARY KEY, photo SI_StillImage);

CREATE PROCEDURE add_photo(name text, file oid) LANGUAGE sql AS $$
  INSERT INTO photos VALUES (name, SI_InitFeatures(SI_StillImage(lo_get(file))));
  SELECT lo_unlink(file);
$$;

\lo_import data/photos/astronaut.jpg
CALL add_photo('astronaut', :LASTOID);
\lo_import data/photos/cat.jpg
CALL add_photo('cat', :LASTOID);
\lo_import data/photos/clock.png
CALL add_photo('clock', :LASTOID);
\lo_import data/photos/coffee.jpg
CALL add_photo('coffee', :LASTOID);
\lo_import data/photos/galaxies.jpg
CALL add_photo('galaxies', :LASTOID);
\lo_import data/photos/rocket.jpg
CALL add_photo('rocket', :LASTOID);
\lo_import data/photos/tissue.jpg
CALL add_photo('tissue', :LASTOID);

\echo 'The photographs, from the most orange to the least (0 is a perfect match):'
SELECT name, SI_format(photo) AS format, SI_width(photo) AS width, SI_height(photo) AS height,
       round(SI_Score(photo, SI_AverageColor(SI_RGBColor(200, 110, 40)))::numeric, 1) AS score
FROM photos ORDER BY score;

\echo 'Which country was each photograph taken in? (data/CREDITS.md says where the GPS tags come from.)'
SELECT photos.name, ST_AsText(SI_Location(photo)) AS position,
       (SELECT name FROM countries ORDER BY border <-> SI_Location(photo) LIMIT 1) AS country
FROM photos WHERE SI_Location(photo) IS NOT NULL ORDER BY name;

-- Files. Each leaves as a line of its name and base64, which the shell decodes.

CREATE VIEW files AS
SELECT name || '.jpg' AS name, SI_changeFormat(SI_Thumbnail(photo), 'JPEG') AS picture FROM photos
UNION ALL
SELECT 'world.png', ST_AsImage(shape, 500, 1000, colour ORDER BY layer)
FROM (SELECT 1, border, '#c9d8c0' FROM countries
      UNION ALL
      SELECT 2, ST_Buffer(place, 0.1 + sqrt(population) / 5000), '#b5432a' FROM cities) AS map (layer, shape, colour);

\echo 'Written to demo-output:'
\! mkdir -p ../demo-output
SELECT name, translate(encode(SI_content(picture), 'base64'), E'\n', '') FROM files ORDER BY name
\g (format=unaligned tuples_only fieldsep=' ') | while read -r name data; do echo "$data" | base64 -d > "../demo-output/$name"; echo " $name"; done
