-- The default GiST and BRIN operator classes of ST_Geometry.

-- @once 0.1.0
CREATE TYPE sqlmm_index_key;
-- @end
CREATE FUNCTION sqlmm_index_key_in(cstring) RETURNS sqlmm_index_key
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_index_key_out(sqlmm_index_key) RETURNS cstring
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
-- @once 0.1.0
CREATE TYPE sqlmm_index_key (INPUT = sqlmm_index_key_in, OUTPUT = sqlmm_index_key_out, INTERNALLENGTH = 16);
-- @end

DO $$
DECLARE
  signature text;
BEGIN
  FOREACH signature IN ARRAY ARRAY[
    'gist_consistent(internal, ST_Geometry, int2, oid, internal) RETURNS boolean',
    'gist_union(internal, internal) RETURNS sqlmm_index_key',
    'gist_compress(internal) RETURNS internal',
    'gist_penalty(internal, internal, internal) RETURNS internal',
    'gist_picksplit(internal, internal) RETURNS internal',
    'gist_same(sqlmm_index_key, sqlmm_index_key, internal) RETURNS internal',
    'gist_distance(internal, ST_Geometry, int2, oid, internal) RETURNS float8',
    'gist_sortsupport(internal) RETURNS void',
    'brin_opcinfo(internal) RETURNS internal',
    'brin_add_value(internal, internal, internal, internal) RETURNS boolean',
    'brin_consistent(internal, internal, internal) RETURNS boolean',
    'brin_union(internal, internal, internal) RETURNS boolean'
  ] LOOP
    EXECUTE format('CREATE FUNCTION sqlmm_%s AS %L LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE',
                   signature, 'MODULE_PATHNAME');
  END LOOP;
END $$;

-- @once 0.1.0
CREATE OPERATOR CLASS sqlmm_geometry_gist_ops DEFAULT FOR TYPE ST_Geometry USING gist AS
  STORAGE sqlmm_index_key,
  OPERATOR 3 &&,
  OPERATOR 7 ~,
  OPERATOR 8 @,
  OPERATOR 15 <-> FOR ORDER BY float_ops,
  OPERATOR 40 &~ (ST_Geometry, sqlmm_probe),
  OPERATOR 41 <-> (ST_Geometry, sqlmm_probe) FOR ORDER BY float_ops,
  FUNCTION 1 sqlmm_gist_consistent,
  FUNCTION 2 sqlmm_gist_union,
  FUNCTION 3 sqlmm_gist_compress,
  FUNCTION 5 sqlmm_gist_penalty,
  FUNCTION 6 sqlmm_gist_picksplit,
  FUNCTION 7 sqlmm_gist_same,
  FUNCTION 8 sqlmm_gist_distance,
  FUNCTION 11 sqlmm_gist_sortsupport;

CREATE OPERATOR CLASS sqlmm_geometry_brin_ops DEFAULT FOR TYPE ST_Geometry USING brin AS
  STORAGE sqlmm_index_key,
  OPERATOR 3 &&,
  OPERATOR 7 ~,
  OPERATOR 8 @,
  OPERATOR 40 &~ (ST_Geometry, sqlmm_probe),
  FUNCTION 1 sqlmm_brin_opcinfo,
  FUNCTION 2 sqlmm_brin_add_value,
  FUNCTION 3 sqlmm_brin_consistent,
  FUNCTION 4 sqlmm_brin_union;
-- @end

DO $$
DECLARE
  method text;
BEGIN
  FOREACH method IN ARRAY ARRAY['gist', 'brin'] LOOP
    EXECUTE format('ALTER OPERATOR FAMILY sqlmm_geometry_%1$s_ops USING %1$s ADD
      OPERATOR 1 << %2$s, OPERATOR 2 &< %2$s, OPERATOR 4 &> %2$s, OPERATOR 5 >> %2$s, OPERATOR 6 ~= %2$s,
      OPERATOR 9 &<| %2$s, OPERATOR 10 <<| %2$s, OPERATOR 11 |>> %2$s, OPERATOR 12 |&> %2$s',
      method, '(ST_Geometry, ST_Geometry)');
  END LOOP;
END $$;
