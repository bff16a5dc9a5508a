-- ST_Angle.

CREATE TYPE ST_Angle;

CREATE FUNCTION sqlmm_angle_in(cstring) RETURNS ST_Angle
  AS 'MODULE_PATHNAME', 'sqlmm_angle_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_angle_out(ST_Angle) RETURNS cstring
  AS 'MODULE_PATHNAME', 'sqlmm_angle_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_angle_receive(internal) RETURNS ST_Angle
  AS 'MODULE_PATHNAME', 'sqlmm_angle_receive' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_angle_send(ST_Angle) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_angle_send' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE TYPE ST_Angle (
  INPUT = sqlmm_angle_in, OUTPUT = sqlmm_angle_out,
  RECEIVE = sqlmm_angle_receive, SEND = sqlmm_angle_send,
  INTERNALLENGTH = 9, ALIGNMENT = char
);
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

CREATE OPERATOR + (LEFTARG = ST_Angle, RIGHTARG = ST_Angle, FUNCTION = ST_Add, COMMUTATOR = +);
CREATE OPERATOR - (LEFTARG = ST_Angle, RIGHTARG = ST_Angle, FUNCTION = ST_Subtract);
CREATE OPERATOR - (RIGHTARG = ST_Angle, FUNCTION = sqlmm_angle_negate);
CREATE OPERATOR * (LEFTARG = ST_Angle, RIGHTARG = float8, FUNCTION = ST_Multiply, COMMUTATOR = *);
CREATE OPERATOR * (LEFTARG = float8, RIGHTARG = ST_Angle, FUNCTION = sqlmm_angle_multiple, COMMUTATOR = *);
CREATE OPERATOR / (LEFTARG = ST_Angle, RIGHTARG = float8, FUNCTION = ST_Divide);
