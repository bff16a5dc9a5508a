-- The routines of ST_Direction, whose type is declared with the angles.

CREATE FUNCTION ST_Direction(radians float8) RETURNS ST_Direction
  AS 'MODULE_PATHNAME', 'sqlmm_direction_from_radians' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Direction(float8) IS
  'The direction this many radians clockwise from north. Spatial 11.2.2.';

CREATE FUNCTION ST_Direction(northsouth text, bearing ST_Angle, eastwest text) RETURNS ST_Direction
  AS 'MODULE_PATHNAME', 'sqlmm_direction_from_bearing' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Direction(text, ST_Angle, text) IS 'The direction of a bearing. Spatial 11.2.2.';

CREATE FUNCTION ST_Direction(northsouth text, azimuth ST_Angle) RETURNS ST_Direction
  AS 'MODULE_PATHNAME', 'sqlmm_direction_from_azimuth' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Direction(text, ST_Angle) IS
  'The direction of an azimuth from north (N) or south (S). Spatial 11.2.2.';

CREATE FUNCTION ST_Direction(frompoint ST_Geometry, topoint ST_Geometry) RETURNS ST_Direction
  AS 'MODULE_PATHNAME', 'sqlmm_direction_from_points' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Direction(ST_Geometry, ST_Geometry) IS
  'The direction from one point to another. Spatial 11.2.2.';

CREATE FUNCTION ST_Direction(line ST_Geometry) RETURNS ST_Direction
  AS 'MODULE_PATHNAME', 'sqlmm_direction_from_line' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Direction(ST_Geometry) IS
  'The direction of a line string of two points. Spatial 11.2.2.';

CREATE FUNCTION ST_Direction(wkt text) RETURNS ST_Direction
  AS 'MODULE_PATHNAME', 'sqlmm_direction_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Direction(text) IS 'The direction that well-known text describes. Spatial 11.2.2.';

CREATE FUNCTION ST_Angle(direction ST_Direction, another ST_Direction) RETURNS ST_Angle
  AS 'MODULE_PATHNAME', 'sqlmm_angle_between_directions' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Angle(ST_Direction, ST_Direction) IS
  'The lesser angle between two directions. Spatial 11.1.2.';

CREATE FUNCTION ST_Radians(direction ST_Direction) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_angle_radians' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Radians(ST_Direction) IS 'The azimuth from north, in radians. Spatial 11.2.3.';

CREATE FUNCTION ST_AngleNAzimuth(direction ST_Direction) RETURNS ST_Angle
  AS 'MODULE_PATHNAME', 'sqlmm_direction_azimuth' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_AngleNAzimuth(ST_Direction) IS 'The azimuth from north. Spatial 11.2.4.';

CREATE FUNCTION ST_AngleNAzimuth(direction ST_Direction, azimuth ST_Angle) RETURNS ST_Direction
  AS 'MODULE_PATHNAME', 'sqlmm_direction_set_azimuth' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION ST_AngleNAzimuth(ST_Direction, ST_Angle) IS
  'The direction set to this azimuth from north. Spatial 11.2.4.';

CREATE FUNCTION ST_AsText(direction ST_Direction) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_direction_as_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_AsText(ST_Direction) IS 'The well-known text of a direction. Spatial 11.2.5.';

CREATE FUNCTION ST_RadianBearing(direction ST_Direction, numdecdigits integer) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_radian_bearing' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_RadianBearing(ST_Direction, integer) IS 'The bearing, in radians. Spatial 11.2.6.';

CREATE FUNCTION ST_DegreesBearing(direction ST_Direction, numdecdigits integer) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_degrees_bearing' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_DegreesBearing(ST_Direction, integer) IS 'The bearing, in degrees. Spatial 11.2.7.';

CREATE FUNCTION ST_DMSBearing(direction ST_Direction, numdecdigits integer) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_dms_bearing' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_DMSBearing(ST_Direction, integer) IS
  'The bearing, in degrees, minutes and seconds. Spatial 11.2.8.';

CREATE FUNCTION ST_RadianNAzimuth(direction ST_Direction, numdecdigits integer) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_radian_n_azimuth' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_RadianNAzimuth(ST_Direction, integer) IS
  'The azimuth from north, in radians. Spatial 11.2.9.';

CREATE FUNCTION ST_DegreesNAzimuth(direction ST_Direction, numdecdigits integer) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_degrees_n_azimuth' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_DegreesNAzimuth(ST_Direction, integer) IS
  'The azimuth from north, in degrees. Spatial 11.2.10.';

CREATE FUNCTION ST_DMSNAzimuth(direction ST_Direction, numdecdigits integer) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_dms_n_azimuth' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_DMSNAzimuth(ST_Direction, integer) IS
  'The azimuth from north, in degrees, minutes and seconds. Spatial 11.2.11.';

CREATE FUNCTION ST_RadianSAzimuth(direction ST_Direction, numdecdigits integer) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_radian_s_azimuth' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_RadianSAzimuth(ST_Direction, integer) IS
  'The azimuth from south, in radians. Spatial 11.2.12.';

CREATE FUNCTION ST_DegreesSAzimuth(direction ST_Direction, numdecdigits integer) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_degrees_s_azimuth' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_DegreesSAzimuth(ST_Direction, integer) IS
  'The azimuth from south, in degrees. Spatial 11.2.13.';

CREATE FUNCTION ST_DMSSAzimuth(direction ST_Direction, numdecdigits integer) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_dms_s_azimuth' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_DMSSAzimuth(ST_Direction, integer) IS
  'The azimuth from south, in degrees, minutes and seconds. Spatial 11.2.14.';

CREATE FUNCTION ST_AddAngle(direction ST_Direction, angle ST_Angle) RETURNS ST_Direction
  AS 'MODULE_PATHNAME', 'sqlmm_direction_add_angle' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_AddAngle(ST_Direction, ST_Angle) IS 'The direction turned clockwise. Spatial 11.2.15.';

CREATE FUNCTION ST_SubtractAngle(direction ST_Direction, angle ST_Angle) RETURNS ST_Direction
  AS 'MODULE_PATHNAME', 'sqlmm_direction_subtract_angle' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_SubtractAngle(ST_Direction, ST_Angle) IS
  'The direction turned anticlockwise. Spatial 11.2.16.';

CREATE FUNCTION ST_Azimuth(frompoint ST_Geometry, topoint ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_azimuth' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Azimuth(ST_Geometry, ST_Geometry) IS
  'The radians clockwise from north of the way between two points, or NULL if they are equal.';

-- @once 0.1.0
CREATE OPERATOR + (LEFTARG = ST_Direction, RIGHTARG = ST_Angle, FUNCTION = ST_AddAngle);
CREATE OPERATOR - (LEFTARG = ST_Direction, RIGHTARG = ST_Angle, FUNCTION = ST_SubtractAngle);
-- @end

-- Bare literals and NULLs fit several of the overloads above, and resolve to these instead.

CREATE FUNCTION ST_Angle(first text, second text) RETURNS ST_Angle
  IMMUTABLE STRICT PARALLEL SAFE
  RETURN CASE WHEN sqlmm_is_number(first) THEN ST_Angle(first::integer, second::float8)
    WHEN length(trim(first)) = 1 THEN ST_Angle(first, second::float8)
    ELSE ST_Angle(first::ST_Geometry, second::ST_Geometry) END;
COMMENT ON FUNCTION ST_Angle(text, text) IS
  'An angle from degrees and minutes, from a unit and a number, or between two lines, given as text. Spatial 11.1.2.';

CREATE FUNCTION ST_Angle(atpoint text, apoint text, anotherpoint text) RETURNS ST_Angle
  IMMUTABLE STRICT PARALLEL SAFE
  RETURN CASE WHEN sqlmm_is_number(atpoint) THEN ST_Angle(atpoint::integer, apoint::integer, anotherpoint::float8)
    ELSE ST_Angle(atpoint::ST_Geometry, apoint::ST_Geometry, anotherpoint::ST_Geometry) END;
COMMENT ON FUNCTION ST_Angle(text, text, text) IS
  'An angle from degrees, minutes and seconds, or at the first of three points, given as text. Spatial 11.1.2.';

CREATE FUNCTION ST_Direction(first text, second text) RETURNS ST_Direction
  IMMUTABLE STRICT PARALLEL SAFE
  RETURN CASE WHEN length(trim(first)) = 1
    THEN ST_Direction(first, second::ST_Angle) ELSE ST_Direction(first::ST_Geometry, second::ST_Geometry) END;
COMMENT ON FUNCTION ST_Direction(text, text) IS
  'A direction from a pole and an azimuth, or between two points, given as text. Spatial 11.2.2.';

CREATE FUNCTION ST_Radians(wkt text) RETURNS float8
  IMMUTABLE STRICT PARALLEL SAFE
  RETURN CASE WHEN wkt ILIKE '%direction%'
    THEN ST_Radians(wkt::ST_Direction) ELSE ST_Radians(wkt::ST_Angle) END;
COMMENT ON FUNCTION ST_Radians(text) IS
  'The radians of an angle or a direction given as text. Spatial 11.1.3 and 11.2.3.';
