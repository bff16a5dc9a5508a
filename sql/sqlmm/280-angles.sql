-- ST_Angle, and the storage and ordering that ST_Direction shares with it.

-- @once 0.1.0
CREATE TYPE ST_Angle;
-- @end

CREATE FUNCTION sqlmm_angle_in(cstring) RETURNS ST_Angle
  AS 'MODULE_PATHNAME', 'sqlmm_angle_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_angle_out(ST_Angle) RETURNS cstring
  AS 'MODULE_PATHNAME', 'sqlmm_angle_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_angle_receive(internal) RETURNS ST_Angle
  AS 'MODULE_PATHNAME', 'sqlmm_angle_receive' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_angle_send(ST_Angle) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_angle_send' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

-- @once 0.1.0
CREATE TYPE ST_Angle (
  INPUT = sqlmm_angle_in, OUTPUT = sqlmm_angle_out,
  RECEIVE = sqlmm_angle_receive, SEND = sqlmm_angle_send,
  INTERNALLENGTH = 9, ALIGNMENT = char
);
-- @end
COMMENT ON TYPE ST_Angle IS 'An angle of any size and sign. Spatial 11.1.1.';

CREATE FUNCTION ST_Angle(radians float8) RETURNS ST_Angle
  AS 'MODULE_PATHNAME', 'sqlmm_angle_from_radians' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Angle(float8) IS 'An angle of this many radians. Spatial 11.1.2.';

CREATE FUNCTION ST_Angle(units text, angle float8) RETURNS ST_Angle
  AS 'MODULE_PATHNAME', 'sqlmm_angle_from_unit' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Angle(text, float8) IS
  'An angle in radians (R), degrees (D) or gradians (G). Spatial 11.1.2.';

CREATE FUNCTION ST_Angle(degrees integer, minutes float8) RETURNS ST_Angle
  AS 'MODULE_PATHNAME', 'sqlmm_angle_from_minutes' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Angle(integer, float8) IS 'An angle of degrees and minutes. Spatial 11.1.2.';

CREATE FUNCTION ST_Angle(degrees integer, minutes integer, seconds float8) RETURNS ST_Angle
  AS 'MODULE_PATHNAME', 'sqlmm_angle_from_seconds' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Angle(integer, integer, float8) IS
  'An angle of degrees, minutes and seconds. Spatial 11.1.2.';

CREATE FUNCTION ST_Angle(atpoint ST_Geometry, apoint ST_Geometry, anotherpoint ST_Geometry) RETURNS ST_Angle
  AS 'MODULE_PATHNAME', 'sqlmm_angle_at_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Angle(ST_Geometry, ST_Geometry, ST_Geometry) IS
  'The lesser angle at the first point between the other two. Spatial 11.1.2.';

CREATE FUNCTION ST_Angle(aline ST_Geometry, anotherline ST_Geometry) RETURNS ST_Angle
  AS 'MODULE_PATHNAME', 'sqlmm_angle_between_lines' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Angle(ST_Geometry, ST_Geometry) IS
  'The lesser angle between the directions of two lines. Spatial 11.1.2.';

CREATE FUNCTION ST_Angle(wkt text) RETURNS ST_Angle
  AS 'MODULE_PATHNAME', 'sqlmm_angle_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Angle(text) IS 'The angle that well-known text describes. Spatial 11.1.2.';

CREATE FUNCTION ST_Radians(angle ST_Angle) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_angle_radians' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Radians(ST_Angle) IS 'The angle in radians. Spatial 11.1.3.';

CREATE FUNCTION ST_Radians(angle ST_Angle, radians float8) RETURNS ST_Angle
  AS 'MODULE_PATHNAME', 'sqlmm_angle_set_radians' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION ST_Radians(ST_Angle, float8) IS 'The angle set to this many radians. Spatial 11.1.3.';

CREATE FUNCTION ST_Degrees(angle ST_Angle) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_angle_degrees' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Degrees(ST_Angle) IS 'The angle in degrees. Spatial 11.1.4.';

CREATE FUNCTION ST_Degrees(angle ST_Angle, degrees float8) RETURNS ST_Angle
  AS 'MODULE_PATHNAME', 'sqlmm_angle_set_degrees' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION ST_Degrees(ST_Angle, float8) IS 'The angle set to this many degrees. Spatial 11.1.4.';

CREATE FUNCTION ST_Gradians(angle ST_Angle) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_angle_gradians' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Gradians(ST_Angle) IS 'The angle in gradians. Spatial 11.1.9.';

CREATE FUNCTION ST_Gradians(angle ST_Angle, gradians float8) RETURNS ST_Angle
  AS 'MODULE_PATHNAME', 'sqlmm_angle_set_gradians' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION ST_Gradians(ST_Angle, float8) IS 'The angle set to this many gradians. Spatial 11.1.9.';

CREATE FUNCTION ST_DegreeComponent(angle ST_Angle) RETURNS integer
  AS 'MODULE_PATHNAME', 'sqlmm_angle_degree_component' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_DegreeComponent(ST_Angle) IS
  'The whole degrees, with the sign of the angle. Spatial 11.1.5.';

CREATE FUNCTION ST_MinuteComponent(angle ST_Angle) RETURNS integer
  AS 'MODULE_PATHNAME', 'sqlmm_angle_minute_component' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_MinuteComponent(ST_Angle) IS 'The whole minutes, 0 to 59. Spatial 11.1.6.';

CREATE FUNCTION ST_SecondComponent(angle ST_Angle) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_angle_second_component' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_SecondComponent(ST_Angle) IS
  'The seconds, at least 0 and less than 60. Spatial 11.1.7.';

CREATE FUNCTION ST_String(angle ST_Angle) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_angle_string' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_String(ST_Angle) IS
  'Degrees, minutes and seconds to two decimal places. Spatial 11.1.8.';

CREATE FUNCTION ST_String(angle ST_Angle, numdecdigits integer) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_angle_string' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_String(ST_Angle, integer) IS
  'Degrees, minutes and seconds to this many decimal places. Spatial 11.1.8.';

CREATE FUNCTION ST_String(angle ST_Angle, dms text) RETURNS ST_Angle
  AS 'MODULE_PATHNAME', 'sqlmm_angle_set_string' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION ST_String(ST_Angle, text) IS
  'The angle set from a string of degrees, minutes and seconds. Spatial 11.1.8.';

CREATE FUNCTION ST_Add(angle ST_Angle, another ST_Angle) RETURNS ST_Angle
  AS 'MODULE_PATHNAME', 'sqlmm_angle_add' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Add(ST_Angle, ST_Angle) IS 'The sum of two angles. Spatial 11.1.10.';

CREATE FUNCTION ST_Subtract(angle ST_Angle, another ST_Angle) RETURNS ST_Angle
  AS 'MODULE_PATHNAME', 'sqlmm_angle_subtract' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Subtract(ST_Angle, ST_Angle) IS 'The difference of two angles. Spatial 11.1.11.';

CREATE FUNCTION ST_Multiply(angle ST_Angle, factor float8) RETURNS ST_Angle
  AS 'MODULE_PATHNAME', 'sqlmm_angle_multiply' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Multiply(ST_Angle, float8) IS 'The angle times a number. Spatial 11.1.12.';

CREATE FUNCTION ST_Divide(angle ST_Angle, divisor float8) RETURNS ST_Angle
  AS 'MODULE_PATHNAME', 'sqlmm_angle_divide' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Divide(ST_Angle, float8) IS 'The angle divided by a number. Spatial 11.1.13.';

CREATE FUNCTION ST_AsText(angle ST_Angle) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_angle_as_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_AsText(ST_Angle) IS 'The well-known text of an angle. Spatial 11.1.14.';

CREATE FUNCTION sqlmm_angle_negate(ST_Angle) RETURNS ST_Angle
  AS 'MODULE_PATHNAME', 'sqlmm_angle_negate' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_angle_multiple(factor float8, angle ST_Angle) RETURNS ST_Angle
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Multiply(angle, factor);

-- @once 0.1.0
CREATE OPERATOR + (LEFTARG = ST_Angle, RIGHTARG = ST_Angle, FUNCTION = ST_Add, COMMUTATOR = +);
CREATE OPERATOR - (LEFTARG = ST_Angle, RIGHTARG = ST_Angle, FUNCTION = ST_Subtract);
CREATE OPERATOR - (RIGHTARG = ST_Angle, FUNCTION = sqlmm_angle_negate);
CREATE OPERATOR * (LEFTARG = ST_Angle, RIGHTARG = float8, FUNCTION = ST_Multiply, COMMUTATOR = *);
CREATE OPERATOR * (LEFTARG = float8, RIGHTARG = ST_Angle, FUNCTION = sqlmm_angle_multiple, COMMUTATOR = *);
CREATE OPERATOR / (LEFTARG = ST_Angle, RIGHTARG = float8, FUNCTION = ST_Divide);
-- @end

-- ST_Direction is stored as an angle, and shares some C functions with ST_Angle.

-- @once 0.1.0
CREATE TYPE ST_Direction;
-- @end

CREATE FUNCTION sqlmm_direction_in(cstring) RETURNS ST_Direction
  AS 'MODULE_PATHNAME', 'sqlmm_direction_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_direction_out(ST_Direction) RETURNS cstring
  AS 'MODULE_PATHNAME', 'sqlmm_direction_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_direction_receive(internal) RETURNS ST_Direction
  AS 'MODULE_PATHNAME', 'sqlmm_direction_receive' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_direction_send(ST_Direction) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_angle_send' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

-- @once 0.1.0
CREATE TYPE ST_Direction (
  INPUT = sqlmm_direction_in, OUTPUT = sqlmm_direction_out,
  RECEIVE = sqlmm_direction_receive, SEND = sqlmm_direction_send,
  INTERNALLENGTH = 9, ALIGNMENT = char
);
-- @end
COMMENT ON TYPE ST_Direction IS 'A direction, clockwise from north. Spatial 11.2.1.';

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
        -- @once 0.1.0
        CREATE OPERATOR %3$s (
          LEFTARG = %1$s, RIGHTARG = %1$s, FUNCTION = sqlmm_angle_%2$s, COMMUTATOR = %4$s, NEGATOR = %5$s,
          RESTRICT = %6$ssel, JOIN = %6$sjoinsel %7$s
        )
        -- @end
      $$, type, item.name, item.operator, item.commutator, item.negator, item.estimator, item.joins);
    END LOOP;

    EXECUTE format($$
      -- @once 0.1.0
      CREATE OPERATOR CLASS %1$s_ops DEFAULT FOR TYPE %1$s USING btree AS
        OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
        FUNCTION 1 ST_OrderingCompare(%1$s, %1$s);
      -- @end

      CREATE FUNCTION sqlmm_angle_hash(%1$s) RETURNS integer
        AS 'MODULE_PATHNAME', 'sqlmm_angle_hash' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
      CREATE FUNCTION sqlmm_angle_hash_extended(%1$s, bigint) RETURNS bigint
        AS 'MODULE_PATHNAME', 'sqlmm_angle_hash_extended' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
      -- @once 0.1.0
      CREATE OPERATOR CLASS %1$s_ops DEFAULT FOR TYPE %1$s USING hash AS
        OPERATOR 1 =, FUNCTION 1 sqlmm_angle_hash(%1$s), FUNCTION 2 sqlmm_angle_hash_extended(%1$s, bigint)
      -- @end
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

CREATE FUNCTION ST_Angle(pt1 ST_Geometry, pt2 ST_Geometry, pt3 ST_Geometry, pt4 ST_Geometry) RETURNS ST_Angle
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Angle(ST_MakeLine(pt1, pt2), ST_MakeLine(pt3, pt4));
COMMENT ON FUNCTION ST_Angle(ST_Geometry, ST_Geometry, ST_Geometry, ST_Geometry) IS
  'The angle between the line through the first two points and that through the others.';
