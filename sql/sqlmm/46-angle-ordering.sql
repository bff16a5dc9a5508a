-- Comparison, index classes, min and max, which are alike for ST_Angle and ST_Direction.

CREATE FUNCTION ST_OrderingCompare(angle ST_Angle, another ST_Angle) RETURNS integer
  AS 'MODULE_PATHNAME', 'sqlmm_angle_cmp' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_OrderingCompare(ST_Angle, ST_Angle) IS
  '-1, 0 or 1 as the first angle is less, equal or greater. Spatial 11.1.15.';

CREATE FUNCTION ST_OrderingCompare(direction ST_Direction, another ST_Direction) RETURNS integer
  AS 'MODULE_PATHNAME', 'sqlmm_angle_cmp' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_OrderingCompare(ST_Direction, ST_Direction) IS
  '-1, 0 or 1 as the first azimuth is less, equal or greater. Spatial 11.2.17.';

DO $do$
DECLARE
  type text;
  item record;
BEGIN
  FOREACH type IN ARRAY ARRAY['ST_Angle', 'ST_Direction'] LOOP
    FOR item IN
      SELECT * FROM (VALUES
        ('eq', '=', '=', '<>', 'eq', ', HASHES, MERGES'), ('ne', '<>', '<>', '=', 'neq', ''),
        ('lt', '<', '>', '>=', 'scalarlt', ''), ('le', '<=', '>=', '>', 'scalarle', ''),
        ('gt', '>', '<', '<=', 'scalargt', ''), ('ge', '>=', '<=', '<', 'scalarge', '')
      ) AS comparison (name, operator, commutator, negator, estimator, joins)
    LOOP
      EXECUTE format($$
        CREATE FUNCTION sqlmm_angle_%2$s(%1$s, %1$s) RETURNS boolean
          AS 'MODULE_PATHNAME', 'sqlmm_angle_%2$s' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
        CREATE OPERATOR %3$s (
          LEFTARG = %1$s, RIGHTARG = %1$s, FUNCTION = sqlmm_angle_%2$s, COMMUTATOR = %4$s, NEGATOR = %5$s,
          RESTRICT = %6$ssel, JOIN = %6$sjoinsel %7$s
        )
      $$, type, item.name, item.operator, item.commutator, item.negator, item.estimator, item.joins);
    END LOOP;

    EXECUTE format($$
      CREATE OPERATOR CLASS %1$s_ops DEFAULT FOR TYPE %1$s USING btree AS
        OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
        FUNCTION 1 ST_OrderingCompare(%1$s, %1$s);

      CREATE FUNCTION sqlmm_angle_hash(%1$s) RETURNS integer
        AS 'MODULE_PATHNAME', 'sqlmm_angle_hash' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
      CREATE FUNCTION sqlmm_angle_hash_extended(%1$s, bigint) RETURNS bigint
        AS 'MODULE_PATHNAME', 'sqlmm_angle_hash_extended' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
      CREATE OPERATOR CLASS %1$s_ops DEFAULT FOR TYPE %1$s USING hash AS
        OPERATOR 1 =, FUNCTION 1 sqlmm_angle_hash(%1$s), FUNCTION 2 sqlmm_angle_hash_extended(%1$s, bigint)
    $$, type);

    FOR item IN
      SELECT * FROM (VALUES ('min', 'smaller', '<', 'least'), ('max', 'larger', '>', 'greatest'))
        AS extreme (name, step, operator, word)
    LOOP
      EXECUTE format($$
        CREATE FUNCTION sqlmm_angle_%3$s(%1$s, %1$s) RETURNS %1$s
          AS 'MODULE_PATHNAME', 'sqlmm_angle_%3$s' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
        CREATE AGGREGATE %2$s(%1$s) (
          STYPE = %1$s, SFUNC = sqlmm_angle_%3$s, COMBINEFUNC = sqlmm_angle_%3$s, SORTOP = %4$s, PARALLEL = SAFE
        );
        COMMENT ON AGGREGATE %2$s(%1$s) IS 'The %5$s value, as ST_OrderingCompare orders them.'
      $$, type, item.name, item.step, item.operator, item.word);
    END LOOP;
  END LOOP;
END $do$;
