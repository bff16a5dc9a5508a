-- Equality, order and hashing, by SRID and exact representation.

CREATE FUNCTION geometry_eq(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_eq' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geography_eq(geography, geography) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_eq' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geometry_neq(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_ne' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geography_neq(geography, geography) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_ne' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geometry_lt(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_lt' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geography_lt(geography, geography) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_lt' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geometry_le(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_le' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geography_le(geography, geography) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_le' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geometry_gt(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_gt' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geography_gt(geography, geography) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_gt' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geometry_ge(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_ge' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geography_ge(geography, geography) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_ge' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geometry_cmp(geom1 geometry, geom2 geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_cmp' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geography_cmp(geography, geography) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_cmp' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geometry_hash(geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_hash' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_geometry_hash_extended(geometry, int8) RETURNS int8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE OPERATOR = (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_eq,
  COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES);
CREATE OPERATOR = (LEFTARG = geography, RIGHTARG = geography, FUNCTION = geography_eq,
  COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, MERGES);

DO $$
BEGIN
  EXECUTE (
    SELECT string_agg(format(
      'CREATE OPERATOR %2$s (LEFTARG = %1$s, RIGHTARG = %1$s, FUNCTION = %1$s_%3$s, COMMUTATOR = %4$s, NEGATOR = %5$s,
         RESTRICT = %6$ssel, JOIN = %6$sjoinsel)', type, operator, name, commutator, negator, estimator), ';')
    FROM unnest(ARRAY['geometry', 'geography']) AS type, (VALUES
      ('<>', 'neq', '<>', '=', 'neq'),
      ('<', 'lt', '>', '>=', 'scalarlt'), ('<=', 'le', '>=', '>', 'scalarle'),
      ('>', 'gt', '<', '<=', 'scalargt'), ('>=', 'ge', '<=', '<', 'scalarge')
    ) AS comparison (operator, name, commutator, negator, estimator));
END $$;

CREATE OPERATOR CLASS btree_geometry_ops DEFAULT FOR TYPE geometry USING btree AS
  OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >, FUNCTION 1 geometry_cmp;

CREATE OPERATOR CLASS btree_geography_ops DEFAULT FOR TYPE geography USING btree AS
  OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >, FUNCTION 1 geography_cmp;

CREATE OPERATOR CLASS hash_geometry_ops DEFAULT FOR TYPE geometry USING hash AS
  OPERATOR 1 =, FUNCTION 1 geometry_hash, FUNCTION 2 sqlmm_geometry_hash_extended;
