-- A varied database, as a user of PostGIS might have it. It loads into PostGIS and into our extension of that name.

INSERT INTO spatial_ref_sys VALUES
  (910001, 'Harbour', 1, NULL, '+proj=tmerc +lat_0=52 +lon_0=4 +k=1 +x_0=0 +y_0=0 +ellps=GRS80 +units=m');

CREATE TABLE shapes (id serial PRIMARY KEY, shape geometry);
INSERT INTO shapes (shape) VALUES
  (NULL), ('POINT EMPTY'), ('SRID=4326;POINT ZM (0.1 -2 1e-300 4)'), ('POINT(-0 1.7e308)'),
  ('SRID=900913;POINT(1 2)'), ('SRID=102100;POINT M (1 2 3)'), ('SRID=910001;LINESTRING Z (0 0 NaN,1 1 2)'),
  ('SRID=123456;LINESTRING M (0 0 1,1 1 NaN)'), ('LINESTRING(1 1,1 1)'), ('POLYGON Z EMPTY'),
  ('POLYGON((0 0,9 0,9 9,0 9,0 0),(1 1,2 1,2 2,1 1))'), ('MULTIPOLYGON(((0 0,2 2,2 0,0 2,0 0)),EMPTY)'),
  ('MULTIPOINT(EMPTY,(1 1),(1 1))'), ('MULTILINESTRING((0 0,1 0),EMPTY)'), ('CIRCULARSTRING(0 0,2 0,0 0)'),
  ('CURVEPOLYGON M (COMPOUNDCURVE M (CIRCULARSTRING M (0 0 1,1 1 2,2 0 3),(2 0 3,0 0 1)))'),
  ('MULTICURVE(CIRCULARSTRING(0 0,1 1,2 0),(0 0,1 1))'), ('MULTISURFACE(((0 0,1 0,1 1,0 0)),CURVEPOLYGON EMPTY)'),
  ('TRIANGLE((0 0,1 0,0 1,0 0))'), ('TIN Z (((0 0 0,2 0 1,0 2 2,0 0 0)),((2 0 1,2 2 1,0 2 2,2 0 1)))'),
  ('POLYHEDRALSURFACE Z (((0 0 0,0 1 0,1 1 0,0 0 0)),((0 0 0,0 0 1,0 1 1,0 0 0)))'),
  ('GEOMETRYCOLLECTION(GEOMETRYCOLLECTION EMPTY,GEOMETRYCOLLECTION(POINT(0 0)),TRIANGLE((0 0,1 0,0 1,0 0)))'),
  -- An open ring, a line of one point, an infinite coordinate, and NaN for X.
  ('010300000001000000040000000000000000000000000000000000000000000000000000400000000000000000'
   '0000000000000040000000000000004000000000000000000000000000000040'),
  ('010200000001000000000000000000F03F000000000000F03F'), ('0101000000000000000000F07F000000000000F03F'),
  ('LINESTRING(NaN 0,1 1)');
-- Large enough to be stored outside its row.
INSERT INTO shapes (shape) SELECT ST_MakeLine(ST_MakePoint(i, sin(i)) ORDER BY i) FROM generate_series(1, 5000) i;
CREATE INDEX ON shapes USING gist (shape);
CREATE INDEX ON shapes (shape) WHERE ST_NPoints(shape) < 100;
CREATE INDEX ON shapes USING hash (shape);

CREATE DOMAIN plot AS geometry(Polygon, 4326) CHECK (ST_IsValid(VALUE));
CREATE TYPE landmark AS (name text, site geometry(Point, 4326));

CREATE TABLE places (
  id int PRIMARY KEY,
  site geometry(Point, 4326) NOT NULL DEFAULT 'SRID=4326;POINT(0 0)' UNIQUE,
  summit geometry(PointZ, 4326),
  globe geography(Point),
  route geography(LineString, 4269),
  land plot,
  mark landmark,
  stops geometry[],
  x float8 GENERATED ALWAYS AS (ST_X(site)) STORED,
  CHECK (site && ST_MakeEnvelope(-180, -90, 180, 90, 4326)),
  EXCLUDE USING gist (land WITH &&)
);
INSERT INTO places
SELECT i, p, ST_Force3D(p, i), p, ST_SetSRID(ST_MakeLine(p, ST_Translate(p, 1, 1)), 4269), ST_Expand(p, 0.25),
       ROW('n' || i, p)::landmark, ARRAY[p, NULL, 'POINT EMPTY']
FROM generate_series(1, 300) i, ST_Point(i % 20 * 2, i / 20 * 2, 4326) p;
CREATE INDEX ON places USING gist (ST_Transform(site, 3857));
CREATE INDEX ON places USING gist (ST_Transform(site, 910001)) WHERE id < 5;
CREATE INDEX ON places USING gist ((site::geography));
CREATE INDEX ON places USING gist (globe);
CREATE INDEX ON places USING gist (summit gist_geometry_ops_nd);
CREATE INDEX ON places USING spgist (site);
CREATE INDEX ON places USING spgist (summit spgist_geometry_ops_3d);
CREATE INDEX ON places USING spgist (summit spgist_geometry_ops_nd);
CREATE INDEX ON places USING spgist (route);
CREATE INDEX ON places USING brin (site);
CREATE INDEX ON places USING brin (summit brin_geometry_inclusion_ops_3d);
CREATE INDEX ON places USING brin (summit brin_geometry_inclusion_ops_4d);
CREATE INDEX ON places USING brin (route);
CREATE INDEX ON places (globe);
CREATE INDEX ON places (ST_GeoHash(site, 6));

CREATE TABLE others (flat box2d, solid box3d, earth spheroid, part geometry_dump, verdict valid_detail);
INSERT INTO others VALUES (
  'BOX(0.1 1,2 3)', 'BOX3D(0 1 2,3 4 5.5)', 'SPHEROID["GRS_1980",6378137,298.257222101]',
  ROW('{1,2}', 'POINT(1 2)'), ROW(false, 'Self-intersection', 'POINT(1 1)'));

CREATE SCHEMA "Old Survey";
CREATE TABLE "Old Survey".wells (id int);
SELECT AddGeometryColumn('Old Survey', 'wells', 'Geom', 27700, 'POINT', 2, false);
INSERT INTO "Old Survey".wells VALUES (1, 'SRID=27700;POINT(530000 180000)');

CREATE TABLE tracks (day int, track geometry(LineStringM, 3857)) PARTITION BY RANGE (day);
CREATE TABLE early_tracks PARTITION OF tracks FOR VALUES FROM (0) TO (10);
CREATE INDEX ON tracks USING gist (track);
INSERT INTO tracks VALUES (1, 'LINESTRING M (0 0 0,3 4 60)');

CREATE VIEW nearby AS
SELECT id, round(ST_Distance(globe, 'POINT(5 5)')) AS metres, ST_AsGeoJSON(site, maxdecimaldigits => 3) AS json,
       round(ST_Area(ST_Buffer(site, 1))::numeric, 6) AS area, ST_Centroid(land)::geometry(Point, 4326) AS middle
FROM places WHERE ST_DWithin(globe, 'POINT(5 5)', 400000);
CREATE MATERIALIZED VIEW regions AS
SELECT id / 100 AS region, ST_Extent(site) AS extent, ST_Area(ST_Union(land)) AS area,
       ST_Collect(site ORDER BY id) AS sites, round(sum(ST_X(ST_Transform(site, 3857)))) AS eastings
FROM places GROUP BY 1;

CREATE FUNCTION close_line() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.track := ST_AddPoint(NEW.track, ST_StartPoint(NEW.track));
  RETURN NEW;
END $$;
CREATE TRIGGER closing BEFORE INSERT ON tracks FOR EACH ROW EXECUTE FUNCTION close_line();
CREATE FUNCTION nearest(here geometry) RETURNS int STABLE RETURN (SELECT id FROM places ORDER BY site <-> here LIMIT 1);
