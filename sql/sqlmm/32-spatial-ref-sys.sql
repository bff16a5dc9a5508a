
-- ST_SpatialRefSys (Spatial 10.1).

CREATE TYPE ST_SpatialRefSys;

CREATE FUNCTION sqlmm_system_in(cstring) RETURNS ST_SpatialRefSys
  AS 'MODULE_PATHNAME', 'sqlmm_system_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
CREATE FUNCTION sqlmm_system_out(ST_SpatialRefSys) RETURNS cstring
  AS 'MODULE_PATHNAME', 'sqlmm_system_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_system_recv(internal) RETURNS ST_SpatialRefSys
  AS 'MODULE_PATHNAME', 'sqlmm_system_recv' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
CREATE FUNCTION sqlmm_system_send(ST_SpatialRefSys) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_system_send' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE TYPE ST_SpatialRefSys (
  INPUT = sqlmm_system_in, OUTPUT = sqlmm_system_out,
  RECEIVE = sqlmm_system_recv, SEND = sqlmm_system_send,
  INTERNALLENGTH = variable, STORAGE = extended
);
COMMENT ON TYPE ST_SpatialRefSys IS 'A reference system, held as well-known text. Spatial 10.1.1.';

CREATE FUNCTION ST_SpatialRefSys(wkt text) RETURNS ST_SpatialRefSys
  AS 'MODULE_PATHNAME', 'sqlmm_system_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_SpatialRefSys(text) IS 'The system that a text defines. Spatial 10.1.2.';

CREATE FUNCTION ST_SpatialRefSys(srid integer) RETURNS ST_SpatialRefSys
  AS 'MODULE_PATHNAME', 'sqlmm_system_from_srid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_SpatialRefSys(integer) IS 'The catalog''s system with this SRID. Spatial 10.1.2.';

CREATE FUNCTION ST_AsWKTSRS(system ST_SpatialRefSys) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_system_as_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_AsWKTSRS(ST_SpatialRefSys) IS 'The well-known text. Spatial 10.1.3.';

CREATE FUNCTION ST_WKTSRSToSQL(wkt text) RETURNS ST_SpatialRefSys
  AS 'MODULE_PATHNAME', 'sqlmm_system_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_WKTSRSToSQL(text) IS 'The system that a text defines. Spatial 10.1.4.';

CREATE FUNCTION ST_Equals(a ST_SpatialRefSys, b ST_SpatialRefSys) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_system_equals' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_Equals(ST_SpatialRefSys, ST_SpatialRefSys) IS
  'Whether coordinates mean the same in both systems. Spatial 10.1.6.';

CREATE FUNCTION ST_OrderingEquals(a ST_SpatialRefSys, b ST_SpatialRefSys) RETURNS integer
  IMMUTABLE STRICT PARALLEL SAFE RETURN (NOT ST_Equals(a, b))::integer;
COMMENT ON FUNCTION ST_OrderingEquals(ST_SpatialRefSys, ST_SpatialRefSys) IS
  '0 if the systems are equal, or else 1. Spatial 10.1.7.';

CREATE FUNCTION sqlmm_system_known_srid(ST_SpatialRefSys) RETURNS integer
  AS 'MODULE_PATHNAME', 'sqlmm_system_known_srid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10000;

CREATE FUNCTION ST_SRID(system ST_SpatialRefSys) RETURNS integer STABLE STRICT PARALLEL SAFE
RETURN coalesce(
  sqlmm_system_known_srid(system),
  (SELECT min(srs_id) FILTER (WHERE ST_Equals(ST_SpatialRefSys(srs_id), system))
   FROM ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS WHERE definition <> 'EPSG:' || srs_id),
  0);
COMMENT ON FUNCTION ST_SRID(ST_SpatialRefSys) IS
  'The SRID under which the catalog has the system, or 0. Spatial 10.1.5.';

-- The standard orders these values for equality only. The operator compares their text, which
-- can be hashed, while ST_Equals compares their meaning.
CREATE FUNCTION sqlmm_system_eq(a ST_SpatialRefSys, b ST_SpatialRefSys) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_system_eq' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_system_ne(a ST_SpatialRefSys, b ST_SpatialRefSys) RETURNS boolean
  IMMUTABLE STRICT PARALLEL SAFE RETURN NOT sqlmm_system_eq(a, b);
CREATE FUNCTION sqlmm_system_hash(ST_SpatialRefSys) RETURNS integer
  AS 'MODULE_PATHNAME', 'sqlmm_system_hash' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE OPERATOR = (LEFTARG = ST_SpatialRefSys, RIGHTARG = ST_SpatialRefSys, FUNCTION = sqlmm_system_eq,
  COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES);
CREATE OPERATOR <> (LEFTARG = ST_SpatialRefSys, RIGHTARG = ST_SpatialRefSys, FUNCTION = sqlmm_system_ne,
  COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel);
COMMENT ON OPERATOR = (ST_SpatialRefSys, ST_SpatialRefSys) IS 'The same well-known text.';

CREATE OPERATOR CLASS sqlmm_system_hash_ops DEFAULT FOR TYPE ST_SpatialRefSys USING hash AS
  OPERATOR 1 =, FUNCTION 1 sqlmm_system_hash(ST_SpatialRefSys);
