-- The operators that indexes serve. Those on boxes ignore SRIDs and compare in single precision.

DO $$
DECLARE
  operator record;
BEGIN
  FOR operator IN
    SELECT * FROM (VALUES
      ('&&', '&&', 'overlaps', 'boxes_meet', 'Do the boxes meet?'),
      ('~=', '~=', 'same', 'boxes_same', 'Are the boxes the same?'),
      ('~', '@', 'contains', 'box_covers', 'Does the first box cover the second?'),
      ('@', '~', 'within', 'box_covered', 'Is the first box covered by the second?'),
      ('<<', '>>', 'left', 'box_left', 'Is the first box left of the second?'),
      ('>>', '<<', 'right', 'box_right', 'Is the first box right of the second?'),
      ('<<|', '|>>', 'below', 'box_below', 'Is the first box below the second?'),
      ('|>>', '<<|', 'above', 'box_above', 'Is the first box above the second?'),
      ('&<', NULL, 'overleft', 'box_overleft', 'Does the first box reach no farther right?'),
      ('&>', NULL, 'overright', 'box_overright', 'Does the first box reach no farther left?'),
      ('&<|', NULL, 'overbelow', 'box_overbelow', 'Does the first box reach no higher?'),
      ('|&>', NULL, 'overabove', 'box_overabove', 'Does the first box reach no lower?'),
      ('&&&', '&&&', 'overlaps_nd', 'boxes_meet_nd', 'Do the boxes meet, on every axis that both have?'),
      ('~~=', '~~=', 'same_nd', 'boxes_same_nd', 'Are the boxes the same, on every axis that both have?'),
      ('~~', '@@', 'contains_nd', 'box_covers_nd', 'Does the first box cover, on every axis that both have?'),
      ('@@', '~~', 'within_nd', 'box_covered_nd', 'Is the first box covered, on every axis that both have?'),
      ('&/&', '&/&', 'overlaps_3d', 'boxes_meet_3d', 'Do the boxes of X, Y and Z meet?'),
      ('~==', '~==', 'same_3d', 'boxes_same_3d', 'Are the boxes of X, Y and Z the same?'),
      ('@>>', '<<@', 'contains_3d', 'box_covers_3d', 'Does the first box of X, Y and Z cover the second?'),
      ('<<@', '@>>', 'contained_3d', 'box_covered_3d', 'Is the first box of X, Y and Z covered by the second?')
    ) AS listed (sign, commutator, name, symbol, description)
  LOOP
    EXECUTE format($f$
      CREATE FUNCTION geometry_%3$s(geom1 geometry, geom2 geometry) RETURNS boolean
        AS 'MODULE_PATHNAME', 'sqlmm_postgis_%4$s' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE
        COST 2 SUPPORT sqlmm_planner_support;
      CREATE OPERATOR %1$s (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_%3$s, %2$s
        RESTRICT = sqlmm_restriction_share, JOIN = sqlmm_join_share);
      COMMENT ON OPERATOR %1$s (geometry, geometry) IS %5$L
    $f$, operator.sign, 'COMMUTATOR = ' || operator.commutator || ' ,', operator.name, operator.symbol,
         operator.description);
  END LOOP;
END $$;

CREATE FUNCTION geography_overlaps(geography, geography) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_extents_meet'
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT sqlmm_planner_support;
CREATE OPERATOR && (LEFTARG = geography, RIGHTARG = geography, FUNCTION = geography_overlaps, COMMUTATOR = &&,
  RESTRICT = sqlmm_restriction_share, JOIN = sqlmm_join_share);
COMMENT ON OPERATOR && (geography, geography) IS 'Do the boxes of longitude and latitude meet?';

-- Distances

CREATE FUNCTION geometry_distance_centroid(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_distance'
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250 SUPPORT sqlmm_planner_support;
CREATE FUNCTION geometry_distance_box(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_box_distance' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2;
CREATE FUNCTION geometry_distance_centroid_nd(geometry, geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_distance_nd' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
CREATE FUNCTION geometry_distance_cpa(geometry, geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_distance_cpa' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
CREATE FUNCTION geography_distance_knn(geography, geography) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_sphere_distance' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;

CREATE OPERATOR <-> (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_distance_centroid, COMMUTATOR = <->);
CREATE OPERATOR <#> (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_distance_box, COMMUTATOR = <#>);
CREATE OPERATOR <<->> (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_distance_centroid_nd,
  COMMUTATOR = <<->>);
CREATE OPERATOR |=| (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_distance_cpa, COMMUTATOR = |=|);
CREATE OPERATOR <-> (LEFTARG = geography, RIGHTARG = geography, FUNCTION = geography_distance_knn, COMMUTATOR = <->);
COMMENT ON OPERATOR <-> (geometry, geometry) IS 'ST_Distance.';
COMMENT ON OPERATOR <#> (geometry, geometry) IS 'The distance between the boxes.';
COMMENT ON OPERATOR <<->> (geometry, geometry) IS 'The distance on every axis that both have.';
COMMENT ON OPERATOR |=| (geometry, geometry) IS 'ST_DistanceCPA.';
COMMENT ON OPERATOR <-> (geography, geography) IS 'The distance on the sphere, in metres.';
