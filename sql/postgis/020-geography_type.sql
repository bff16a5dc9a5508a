-- The type geography: longitude and latitude on an ellipsoid, with geodesics for edges. It is stored as geometry is.

CREATE TYPE geography;

CREATE FUNCTION geography_in(cstring, oid, int4) RETURNS geography
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geography_out(geography) RETURNS cstring
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geometry_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geography_recv(internal, oid, int4) RETURNS geography
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_recv' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geography_send(geography) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_as_ewkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION geography_typmod_in(cstring[]) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_modifier_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geography_typmod_out(int4) RETURNS cstring
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_modifier_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE TYPE geography (
  INPUT = geography_in, OUTPUT = geography_out, RECEIVE = geography_recv, SEND = geography_send,
  TYPMOD_IN = geography_typmod_in, TYPMOD_OUT = geography_typmod_out, ANALYZE = sqlmm_geometry_analyze,
  INTERNALLENGTH = variable, STORAGE = main, ALIGNMENT = int4, DELIMITER = ':'
);
COMMENT ON TYPE geography IS 'A shape on the ellipsoid, measured in metres. Its SRID is 4326 unless another is given.';

CREATE FUNCTION geography(geography, int4, boolean) RETURNS geography
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_coerce' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geography(geometry) RETURNS geography
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geography(bytea) RETURNS geography
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_from_binary' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION geometry(geography) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_unchanged' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION bytea(geography) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_as_ewkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;

CREATE CAST (geography AS geography) WITH FUNCTION geography(geography, int4, boolean) AS IMPLICIT;
CREATE CAST (geometry AS geography) WITH FUNCTION geography(geometry) AS IMPLICIT;
CREATE CAST (bytea AS geography) WITH FUNCTION geography(bytea) AS IMPLICIT;
CREATE CAST (geography AS geometry) WITH FUNCTION geometry(geography);
CREATE CAST (geography AS bytea) WITH FUNCTION bytea(geography) AS IMPLICIT;

CREATE TYPE spheroid;
CREATE FUNCTION spheroid_in(cstring) RETURNS spheroid
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_spheroid_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION spheroid_out(spheroid) RETURNS cstring
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_spheroid_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE TYPE spheroid (INPUT = spheroid_in, OUTPUT = spheroid_out, INTERNALLENGTH = variable);
COMMENT ON TYPE spheroid IS 'A name, a radius and an inverse flattening: SPHEROID["WGS 84",6378137,298.257223563].';
