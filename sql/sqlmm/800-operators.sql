-- The operators that spatial indexes serve, and what lets the planner use them.

CREATE FUNCTION sqlmm_planner_support(internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_restriction_share(internal, oid, internal, int4) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_operator_selectivity' LANGUAGE c STABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_join_share(internal, oid, internal, int2, internal) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_operator_selectivity' LANGUAGE c STABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_geometry_analyze(internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c STRICT;

ALTER TYPE ST_Geometry SET (ANALYZE = sqlmm_geometry_analyze);

DO $$
DECLARE
  routine regprocedure;
BEGIN
  FOR routine IN
    SELECT oid FROM pg_proc JOIN pg_depend ON (classid, objid, deptype) = (pg_proc.tableoid, pg_proc.oid, 'e')
    WHERE refobjid = (SELECT oid FROM pg_extension WHERE extname = 'sqlmm')
      AND proargtypes[0] = 'ST_Geometry'::regtype
      AND (proname IN ('st_intersects', 'st_touches', 'st_crosses', 'st_overlaps', 'st_equals', 'st_within',
                       'st_contains', 'st_covers', 'st_coveredby', 'st_containsproperly', 'st_3dintersects',
                       'st_dwithin', 'st_dfullywithin', 'st_3ddwithin', 'st_3ddfullywithin', 'st_distance')
           OR proname = 'st_relate' AND proargtypes[2] = 'text'::regtype
           OR 'unit' = ANY (proargnames))
  LOOP
    EXECUTE format('ALTER FUNCTION %s SUPPORT sqlmm_planner_support', routine);
  END LOOP;
END $$;

-- Bounding boxes

CREATE FUNCTION sqlmm_boxes_meet(ST_Geometry, ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2 SUPPORT sqlmm_planner_support;
CREATE FUNCTION sqlmm_box_covers(ST_Geometry, ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2 SUPPORT sqlmm_planner_support;
CREATE FUNCTION sqlmm_box_covered(ST_Geometry, ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2 SUPPORT sqlmm_planner_support;

-- Exclusion constraints need && to be its own commutator. The other two have none; the support
-- function finds their index either way round.
-- @once 0.1.0
CREATE OPERATOR && (LEFTARG = ST_Geometry, RIGHTARG = ST_Geometry, FUNCTION = sqlmm_boxes_meet,
  COMMUTATOR = &&, RESTRICT = sqlmm_restriction_share, JOIN = sqlmm_join_share);
CREATE OPERATOR ~ (LEFTARG = ST_Geometry, RIGHTARG = ST_Geometry, FUNCTION = sqlmm_box_covers,
  RESTRICT = sqlmm_restriction_share, JOIN = sqlmm_join_share);
CREATE OPERATOR @ (LEFTARG = ST_Geometry, RIGHTARG = ST_Geometry, FUNCTION = sqlmm_box_covered,
  RESTRICT = sqlmm_restriction_share, JOIN = sqlmm_join_share);
-- @end
COMMENT ON OPERATOR && (ST_Geometry, ST_Geometry) IS 'Do the bounding boxes meet?';
COMMENT ON OPERATOR ~ (ST_Geometry, ST_Geometry) IS 'Does the first bounding box cover the second?';
COMMENT ON OPERATOR @ (ST_Geometry, ST_Geometry) IS 'Is the first bounding box covered by the second?';

-- Equal boxes, and the position of one box beside another

CREATE FUNCTION sqlmm_boxes_same(ST_Geometry, ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2 SUPPORT sqlmm_planner_support;
CREATE OPERATOR ~= (LEFTARG = ST_Geometry, RIGHTARG = ST_Geometry, FUNCTION = sqlmm_boxes_same,
  COMMUTATOR = ~=, RESTRICT = sqlmm_restriction_share, JOIN = sqlmm_join_share);
COMMENT ON OPERATOR ~= (ST_Geometry, ST_Geometry) IS 'Are the bounding boxes the same?';

CREATE FUNCTION sqlmm_box_left(ST_Geometry, ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2 SUPPORT sqlmm_planner_support;
CREATE OPERATOR << (LEFTARG = ST_Geometry, RIGHTARG = ST_Geometry, FUNCTION = sqlmm_box_left,
  COMMUTATOR = >>, RESTRICT = sqlmm_restriction_share, JOIN = sqlmm_join_share);
COMMENT ON OPERATOR << (ST_Geometry, ST_Geometry) IS 'Is the first bounding box wholly left of the second?';

CREATE FUNCTION sqlmm_box_right(ST_Geometry, ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2 SUPPORT sqlmm_planner_support;
CREATE OPERATOR >> (LEFTARG = ST_Geometry, RIGHTARG = ST_Geometry, FUNCTION = sqlmm_box_right,
  COMMUTATOR = <<, RESTRICT = sqlmm_restriction_share, JOIN = sqlmm_join_share);
COMMENT ON OPERATOR >> (ST_Geometry, ST_Geometry) IS 'Is the first bounding box wholly right of the second?';

CREATE FUNCTION sqlmm_box_below(ST_Geometry, ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2 SUPPORT sqlmm_planner_support;
CREATE OPERATOR <<| (LEFTARG = ST_Geometry, RIGHTARG = ST_Geometry, FUNCTION = sqlmm_box_below,
  COMMUTATOR = |>>, RESTRICT = sqlmm_restriction_share, JOIN = sqlmm_join_share);
COMMENT ON OPERATOR <<| (ST_Geometry, ST_Geometry) IS 'Is the first bounding box wholly below the second?';

CREATE FUNCTION sqlmm_box_above(ST_Geometry, ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2 SUPPORT sqlmm_planner_support;
CREATE OPERATOR |>> (LEFTARG = ST_Geometry, RIGHTARG = ST_Geometry, FUNCTION = sqlmm_box_above,
  COMMUTATOR = <<|, RESTRICT = sqlmm_restriction_share, JOIN = sqlmm_join_share);
COMMENT ON OPERATOR |>> (ST_Geometry, ST_Geometry) IS 'Is the first bounding box wholly above the second?';

CREATE FUNCTION sqlmm_box_overleft(ST_Geometry, ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2 SUPPORT sqlmm_planner_support;
CREATE OPERATOR &< (LEFTARG = ST_Geometry, RIGHTARG = ST_Geometry, FUNCTION = sqlmm_box_overleft,
  RESTRICT = sqlmm_restriction_share, JOIN = sqlmm_join_share);
COMMENT ON OPERATOR &< (ST_Geometry, ST_Geometry) IS 'Does the first bounding box reach no farther right than the second?';

CREATE FUNCTION sqlmm_box_overright(ST_Geometry, ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2 SUPPORT sqlmm_planner_support;
CREATE OPERATOR &> (LEFTARG = ST_Geometry, RIGHTARG = ST_Geometry, FUNCTION = sqlmm_box_overright,
  RESTRICT = sqlmm_restriction_share, JOIN = sqlmm_join_share);
COMMENT ON OPERATOR &> (ST_Geometry, ST_Geometry) IS 'Does the first bounding box reach no farther left than the second?';

CREATE FUNCTION sqlmm_box_overbelow(ST_Geometry, ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2 SUPPORT sqlmm_planner_support;
CREATE OPERATOR &<| (LEFTARG = ST_Geometry, RIGHTARG = ST_Geometry, FUNCTION = sqlmm_box_overbelow,
  RESTRICT = sqlmm_restriction_share, JOIN = sqlmm_join_share);
COMMENT ON OPERATOR &<| (ST_Geometry, ST_Geometry) IS 'Does the first bounding box reach no higher than the second?';

CREATE FUNCTION sqlmm_box_overabove(ST_Geometry, ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2 SUPPORT sqlmm_planner_support;
CREATE OPERATOR |&> (LEFTARG = ST_Geometry, RIGHTARG = ST_Geometry, FUNCTION = sqlmm_box_overabove,
  RESTRICT = sqlmm_restriction_share, JOIN = sqlmm_join_share);
COMMENT ON OPERATOR |&> (ST_Geometry, ST_Geometry) IS 'Does the first bounding box reach no lower than the second?';

-- Distance. It has no commutator, since swapping operands would change whose SRID counts.

-- @once 0.1.0
CREATE OPERATOR <-> (LEFTARG = ST_Geometry, RIGHTARG = ST_Geometry, FUNCTION = ST_Distance);
-- @end
COMMENT ON OPERATOR <-> (ST_Geometry, ST_Geometry) IS 'ST_Distance, in coordinate units.';

-- Probes: the planner packs the other arguments of a call into one, to search an index with.

-- @once 0.1.0
CREATE TYPE sqlmm_probe;
-- @end
CREATE FUNCTION sqlmm_probe_in(cstring) RETURNS sqlmm_probe
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_probe_out(sqlmm_probe) RETURNS cstring
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
-- @once 0.1.0
CREATE TYPE sqlmm_probe (INPUT = sqlmm_probe_in, OUTPUT = sqlmm_probe_out, INTERNALLENGTH = VARIABLE, STORAGE = plain);
-- @end

-- A probe bears the cost of the search. GiST tests every key on each page, where the planner counts a few.
CREATE FUNCTION sqlmm_shape_probe(ST_Geometry, column_is_first boolean, radius float8) RETURNS sqlmm_probe
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
CREATE FUNCTION sqlmm_shape_probe(ST_Geometry, column_is_first boolean, radius float8, unit text) RETURNS sqlmm_probe
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
CREATE FUNCTION sqlmm_box_probe(ST_Geometry) RETURNS sqlmm_probe
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE FUNCTION sqlmm_may_match(ST_Geometry, sqlmm_probe) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_probe_distance(ST_Geometry, sqlmm_probe) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;

-- @once 0.1.0
CREATE OPERATOR &~ (LEFTARG = ST_Geometry, RIGHTARG = sqlmm_probe, FUNCTION = sqlmm_may_match,
  RESTRICT = sqlmm_restriction_share, JOIN = sqlmm_join_share);
CREATE OPERATOR <-> (LEFTARG = ST_Geometry, RIGHTARG = sqlmm_probe, FUNCTION = sqlmm_probe_distance);
-- @end
