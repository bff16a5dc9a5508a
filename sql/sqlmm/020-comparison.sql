-- Equality, order and hashing, by SRID and exact representation.

CREATE FUNCTION sqlmm_geometry_eq(ST_Geometry, ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_eq' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_geometry_ne(ST_Geometry, ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_ne' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_geometry_lt(ST_Geometry, ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_lt' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_geometry_le(ST_Geometry, ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_le' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_geometry_gt(ST_Geometry, ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_gt' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_geometry_ge(ST_Geometry, ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_ge' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_geometry_cmp(ST_Geometry, ST_Geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_cmp' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_geometry_hash(ST_Geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_hash' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_geometry_hash_extended(ST_Geometry, int8) RETURNS int8
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_hash_extended' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

-- @once 0.1.0
CREATE OPERATOR = (LEFTARG = ST_Geometry, RIGHTARG = ST_Geometry, FUNCTION = sqlmm_geometry_eq,
  COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES);
CREATE OPERATOR <> (LEFTARG = ST_Geometry, RIGHTARG = ST_Geometry, FUNCTION = sqlmm_geometry_ne,
  COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel);
CREATE OPERATOR < (LEFTARG = ST_Geometry, RIGHTARG = ST_Geometry, FUNCTION = sqlmm_geometry_lt,
  COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel);
CREATE OPERATOR <= (LEFTARG = ST_Geometry, RIGHTARG = ST_Geometry, FUNCTION = sqlmm_geometry_le,
  COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel);
CREATE OPERATOR > (LEFTARG = ST_Geometry, RIGHTARG = ST_Geometry, FUNCTION = sqlmm_geometry_gt,
  COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel);
CREATE OPERATOR >= (LEFTARG = ST_Geometry, RIGHTARG = ST_Geometry, FUNCTION = sqlmm_geometry_ge,
  COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel);
-- @end
COMMENT ON OPERATOR = (ST_Geometry, ST_Geometry) IS 'The same SRID and representation. ST_Equals compares point sets.';

-- @once 0.1.0
CREATE OPERATOR CLASS sqlmm_geometry_btree_ops DEFAULT FOR TYPE ST_Geometry USING btree AS
  OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
  FUNCTION 1 sqlmm_geometry_cmp(ST_Geometry, ST_Geometry);

CREATE OPERATOR CLASS sqlmm_geometry_hash_ops DEFAULT FOR TYPE ST_Geometry USING hash AS
  OPERATOR 1 =,
  FUNCTION 1 sqlmm_geometry_hash(ST_Geometry),
  FUNCTION 2 sqlmm_geometry_hash_extended(ST_Geometry, int8);
-- @end

-- The standard's predicates return 0 or 1, and ours a boolean. These let `ST_Within(a, b) = 1` run
-- unchanged. The support function folds a comparison with a constant away, so indexes still apply.

CREATE FUNCTION sqlmm_boolean_comparison_support(internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

DO $$
DECLARE
  comparison record;
BEGIN
  FOR comparison IN
    SELECT symbol, type, sides.*
    FROM (VALUES ('=', 'eq'), ('<>', 'ne'), ('<', 'lt'), ('<=', 'le'), ('>', 'gt'), ('>=', 'ge')) AS operators (symbol, word),
         unnest('{int2,int4,int8}'::text[]) AS type,
         LATERAL (VALUES (format('sqlmm_boolean_%s_integer', word), 'boolean', type, format('$1::int4 %s $2', symbol)),
                         (format('sqlmm_integer_%s_boolean', word), type, 'boolean', format('$1 %s $2::int4', symbol))
         ) AS sides (name, first, second, body)
  LOOP
    EXECUTE format('CREATE FUNCTION %s(%s, %s) RETURNS boolean IMMUTABLE PARALLEL SAFE
      SUPPORT sqlmm_boolean_comparison_support RETURN %s', comparison.name, comparison.first, comparison.second, comparison.body);
    CONTINUE WHEN comparison.type = 'int4' AND comparison.symbol IN ('=', '<>');
    EXECUTE format('CREATE OPERATOR %s (LEFTARG = %s, RIGHTARG = %s, FUNCTION = %s)',
      comparison.symbol, comparison.first, comparison.second, comparison.name);
  END LOOP;
END $$;

-- @once 0.1.0
CREATE OPERATOR = (LEFTARG = boolean, RIGHTARG = int4, FUNCTION = sqlmm_boolean_eq_integer);
CREATE OPERATOR <> (LEFTARG = boolean, RIGHTARG = int4, FUNCTION = sqlmm_boolean_ne_integer);
CREATE OPERATOR = (LEFTARG = int4, RIGHTARG = boolean, FUNCTION = sqlmm_integer_eq_boolean);
CREATE OPERATOR <> (LEFTARG = int4, RIGHTARG = boolean, FUNCTION = sqlmm_integer_ne_boolean);
-- @end
