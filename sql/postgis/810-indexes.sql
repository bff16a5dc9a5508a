-- The operator classes, under PostGIS's names. Each holds boxes of X and Y, and serves the planner's probes.

CREATE TYPE sqlmm_index_key;
CREATE FUNCTION sqlmm_index_key_in(cstring) RETURNS sqlmm_index_key
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_index_key_out(sqlmm_index_key) RETURNS cstring
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE TYPE sqlmm_index_key (INPUT = sqlmm_index_key_in, OUTPUT = sqlmm_index_key_out, INTERNALLENGTH = 16);

DO $$
DECLARE
  signature text;
BEGIN
  FOREACH signature IN ARRAY ARRAY[
    'gist_union(internal, internal) RETURNS sqlmm_index_key',
    'gist_compress(internal) RETURNS internal',
    'gist_penalty(internal, internal, internal) RETURNS internal',
    'gist_picksplit(internal, internal) RETURNS internal',
    'gist_same(sqlmm_index_key, sqlmm_index_key, internal) RETURNS internal',
    'gist_sortsupport(internal) RETURNS void',
    'postgis_gist_consistent(internal, geometry, int2, oid, internal) RETURNS boolean',
    'postgis_gist_consistent_nd(internal, geometry, int2, oid, internal) RETURNS boolean',
    'postgis_gist_distance(internal, geometry, int2, oid, internal) RETURNS float8',
    'postgis_geography_gist_consistent(internal, geography, int2, oid, internal) RETURNS boolean',
    'postgis_geography_gist_distance(internal, geography, int2, oid, internal) RETURNS float8',
    'brin_opcinfo(internal) RETURNS internal',
    'brin_add_value(internal, internal, internal, internal) RETURNS boolean',
    'brin_union(internal, internal, internal) RETURNS boolean',
    'postgis_brin_consistent(internal, internal, internal) RETURNS boolean',
    'postgis_geography_brin_consistent(internal, internal, internal) RETURNS boolean',
    'postgis_spgist_inner_consistent(internal, internal) RETURNS void',
    'postgis_spgist_leaf_consistent(internal, internal) RETURNS boolean',
    'postgis_spgist_compress(geometry) RETURNS box',
    'postgis_geography_spgist_compress(geography) RETURNS box'
  ] LOOP
    EXECUTE format('CREATE FUNCTION sqlmm_%s AS %L LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE',
                   signature, 'MODULE_PATHNAME');
  END LOOP;
END $$;

DO $$
DECLARE
  -- What every class of a method has. %1$s is the indexed type.
  gist CONSTANT text := 'gist AS STORAGE sqlmm_index_key, OPERATOR 41 <-> (%1$s, sqlmm_probe) FOR ORDER BY float_ops,
    FUNCTION 2 sqlmm_gist_union, FUNCTION 3 sqlmm_gist_compress, FUNCTION 5 sqlmm_gist_penalty,
    FUNCTION 6 sqlmm_gist_picksplit, FUNCTION 7 sqlmm_gist_same, FUNCTION 11 sqlmm_gist_sortsupport';
  brin CONSTANT text := 'brin AS STORAGE sqlmm_index_key,
    FUNCTION 1 sqlmm_brin_opcinfo, FUNCTION 2 sqlmm_brin_add_value, FUNCTION 4 sqlmm_brin_union';
  spgist CONSTANT text := 'spgist AS STORAGE box,
    FUNCTION 1 spg_bbox_quad_config, FUNCTION 2 spg_box_quad_choose, FUNCTION 3 spg_box_quad_picksplit,
    FUNCTION 4 sqlmm_postgis_spgist_inner_consistent, FUNCTION 5 sqlmm_postgis_spgist_leaf_consistent';
  planar CONSTANT text := 'OPERATOR 1 <<, OPERATOR 2 &<, OPERATOR 3 &&, OPERATOR 4 &>, OPERATOR 5 >>, OPERATOR 6 ~=,
    OPERATOR 7 ~, OPERATOR 8 @, OPERATOR 9 &<|, OPERATOR 10 <<|, OPERATOR 11 |>>, OPERATOR 12 |&>, ';
  shared_axes CONSTANT text := 'OPERATOR 3 &&&, OPERATOR 6 ~~=, OPERATOR 7 ~~, OPERATOR 8 @@, ';
  class record;
BEGIN
  FOR class IN
    SELECT * FROM (VALUES
      ('gist_geometry_ops_2d DEFAULT', 'geometry', gist, planar ||
       'OPERATOR 14 <#> FOR ORDER BY float_ops, OPERATOR 15 <-> FOR ORDER BY float_ops,
        FUNCTION 1 sqlmm_postgis_gist_consistent, FUNCTION 8 sqlmm_postgis_gist_distance'),
      ('gist_geometry_ops_nd', 'geometry', gist, shared_axes ||
       'OPERATOR 13 <<->> FOR ORDER BY float_ops, OPERATOR 20 |=| FOR ORDER BY float_ops,
        FUNCTION 1 sqlmm_postgis_gist_consistent_nd, FUNCTION 8 sqlmm_postgis_gist_distance'),
      ('gist_geography_ops DEFAULT', 'geography', gist,
       'OPERATOR 3 &&, OPERATOR 13 <-> FOR ORDER BY float_ops,
        FUNCTION 1 sqlmm_postgis_geography_gist_consistent, FUNCTION 8 sqlmm_postgis_geography_gist_distance'),

      ('brin_geometry_inclusion_ops_2d DEFAULT', 'geometry', brin,
       planar || 'FUNCTION 3 sqlmm_postgis_brin_consistent'),
      ('brin_geometry_inclusion_ops_3d', 'geometry', brin, shared_axes || 'FUNCTION 3 sqlmm_postgis_brin_consistent'),
      ('brin_geometry_inclusion_ops_4d', 'geometry', brin, shared_axes || 'FUNCTION 3 sqlmm_postgis_brin_consistent'),
      ('brin_geography_inclusion_ops DEFAULT', 'geography', brin,
       'OPERATOR 3 &&, FUNCTION 3 sqlmm_postgis_geography_brin_consistent'),

      ('spgist_geometry_ops_2d DEFAULT', 'geometry', spgist, planar || 'FUNCTION 6 sqlmm_postgis_spgist_compress'),
      ('spgist_geometry_ops_nd', 'geometry', spgist, shared_axes || 'FUNCTION 6 sqlmm_postgis_spgist_compress'),
      ('spgist_geometry_ops_3d', 'geometry', spgist,
       'OPERATOR 3 &/&, OPERATOR 6 ~==, OPERATOR 7 @>>, OPERATOR 8 <<@, FUNCTION 6 sqlmm_postgis_spgist_compress'),
      ('spgist_geography_ops_nd DEFAULT', 'geography', spgist,
       'OPERATOR 30 &&, FUNCTION 6 sqlmm_postgis_geography_spgist_compress')
    ) AS listed (name, type, method, members)
  LOOP
    EXECUTE format('CREATE OPERATOR CLASS %2$s FOR TYPE %1$s USING ' || class.method
                   || ', OPERATOR 40 &~ (%1$s, sqlmm_probe), %3$s', class.type, class.name, class.members);
  END LOOP;
END $$;
