-- Run this on each shard, then coordinator.sql on the server that applications connect to.
CREATE EXTENSION IF NOT EXISTS sqlmm;

CREATE TABLE places (id bigint PRIMARY KEY, place ST_Geometry(Point, 4326));
CREATE TABLE photos (id bigint PRIMARY KEY, photo SI_StillImage);
CREATE INDEX ON places USING gist (place);
CREATE INDEX ON photos USING gist (photo);
