-- Spreads places and photos over two shards that have run shard.sql.
-- psql -v host_0=FIRST_HOST -v host_1=SECOND_HOST -f coordinator.sql
CREATE EXTENSION IF NOT EXISTS sqlmm;
CREATE EXTENSION IF NOT EXISTS postgres_fdw;

-- Without `extensions 'sqlmm'` every row would be fetched, and tested here.
CREATE SERVER shard_0 FOREIGN DATA WRAPPER postgres_fdw
  OPTIONS (host :'host_0', dbname 'postgres', extensions 'sqlmm', use_remote_estimate 'true', batch_size '500');
CREATE SERVER shard_1 FOREIGN DATA WRAPPER postgres_fdw
  OPTIONS (host :'host_1', dbname 'postgres', extensions 'sqlmm', use_remote_estimate 'true', batch_size '500');
CREATE USER MAPPING FOR CURRENT_USER SERVER shard_0 OPTIONS (user :'USER');
CREATE USER MAPPING FOR CURRENT_USER SERVER shard_1 OPTIONS (user :'USER');

CREATE TABLE places (id bigint NOT NULL, place ST_Geometry(Point, 4326)) PARTITION BY HASH (id);
CREATE FOREIGN TABLE places_0 PARTITION OF places FOR VALUES WITH (MODULUS 2, REMAINDER 0)
  SERVER shard_0 OPTIONS (table_name 'places');
CREATE FOREIGN TABLE places_1 PARTITION OF places FOR VALUES WITH (MODULUS 2, REMAINDER 1)
  SERVER shard_1 OPTIONS (table_name 'places');

CREATE TABLE photos (id bigint NOT NULL, photo SI_StillImage) PARTITION BY HASH (id);
CREATE FOREIGN TABLE photos_0 PARTITION OF photos FOR VALUES WITH (MODULUS 2, REMAINDER 0)
  SERVER shard_0 OPTIONS (table_name 'photos');
CREATE FOREIGN TABLE photos_1 PARTITION OF photos FOR VALUES WITH (MODULUS 2, REMAINDER 1)
  SERVER shard_1 OPTIONS (table_name 'photos');
