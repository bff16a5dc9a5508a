-- What lets the planner use indexes for predicates, estimate them and join by them.

CREATE FUNCTION sqlmm_planner_support(internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_restriction_share(internal, oid, internal, int4) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_operator_selectivity' LANGUAGE c STABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_join_share(internal, oid, internal, int2, internal) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_operator_selectivity' LANGUAGE c STABLE STRICT PARALLEL SAFE;

-- Probes: the planner packs the other arguments of a call into one, to search an index with.

CREATE TYPE sqlmm_probe;
CREATE FUNCTION sqlmm_probe_in(cstring) RETURNS sqlmm_probe
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_probe_out(sqlmm_probe) RETURNS cstring
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE TYPE sqlmm_probe (INPUT = sqlmm_probe_in, OUTPUT = sqlmm_probe_out, INTERNALLENGTH = VARIABLE, STORAGE = plain);

DO $$
DECLARE
  type text;
BEGIN
  FOREACH type IN ARRAY ARRAY['geometry', 'geography'] LOOP
    EXECUTE format($f$
      CREATE FUNCTION sqlmm_shape_probe(%1$s, column_is_first boolean, radius float8) RETURNS sqlmm_probe
        AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
      CREATE FUNCTION sqlmm_shape_probe(%1$s, column_is_first boolean, radius float8, unit text) RETURNS sqlmm_probe
        AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
      CREATE FUNCTION sqlmm_box_probe(%1$s) RETURNS sqlmm_probe
        AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
      CREATE FUNCTION sqlmm_may_match(%1$s, sqlmm_probe) RETURNS boolean
        AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
      CREATE FUNCTION sqlmm_probe_distance(%1$s, sqlmm_probe) RETURNS float8
        AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
      CREATE OPERATOR &~ (LEFTARG = %1$s, RIGHTARG = sqlmm_probe, FUNCTION = sqlmm_may_match,
        RESTRICT = sqlmm_restriction_share, JOIN = sqlmm_join_share);
      CREATE OPERATOR <-> (LEFTARG = %1$s, RIGHTARG = sqlmm_probe, FUNCTION = sqlmm_probe_distance)
    $f$, type);
  END LOOP;
END $$;
