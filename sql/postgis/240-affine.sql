-- Translation and other affine maps.

CREATE FUNCTION ST_Affine(
  geometry, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8
) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_affine' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_Affine(geometry, float8, float8, float8, float8, float8, float8) RETURNS geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Affine($1, $2, $3, 0, $4, $5, 0, 0, 0, 1, $6, $7, 0);
COMMENT ON FUNCTION ST_Affine(geometry, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8,
  float8, float8) IS
  'It under an affine map.';
COMMENT ON FUNCTION ST_Affine(geometry, float8, float8, float8, float8, float8, float8) IS 'It under an affine map.';

CREATE FUNCTION ST_Translate(geometry, float8, float8, float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_translate' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_Translate(geometry, float8, float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_translate' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Translate(geometry, float8, float8, float8) IS 'It moved.';
COMMENT ON FUNCTION ST_Translate(geometry, float8, float8) IS 'It moved.';

CREATE FUNCTION ST_Rotate(geometry, float8, geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_rotate_about_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_Rotate(geometry, float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_rotate' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_Rotate(geometry, float8, float8, float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_rotate' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Rotate(geometry, float8, geometry) IS 'It turned anticlockwise, about the origin or a point.';
COMMENT ON FUNCTION ST_Rotate(geometry, float8) IS 'It turned anticlockwise, about the origin or a point.';
COMMENT ON FUNCTION ST_Rotate(geometry, float8, float8, float8) IS
  'It turned anticlockwise, about the origin or a point.';

CREATE FUNCTION ST_RotateZ(geometry, float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_rotate' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_RotateZ(geometry, float8) IS 'It turned about the Z axis.';

CREATE FUNCTION ST_RotateX(geometry, float8) RETURNS geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Affine($1, 1, 0, 0, 0, cos($2), -sin($2), 0, sin($2), cos($2), 0, 0, 0);
COMMENT ON FUNCTION ST_RotateX(geometry, float8) IS 'It turned about the X axis.';

CREATE FUNCTION ST_RotateY(geometry, float8) RETURNS geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Affine($1, cos($2), 0, sin($2), 0, 1, 0, -sin($2), 0, cos($2), 0, 0, 0);
COMMENT ON FUNCTION ST_RotateY(geometry, float8) IS 'It turned about the Y axis.';

CREATE FUNCTION ST_Scale(geometry, geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_scale' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_Scale(geometry, geometry, origin geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_scale' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_Scale(geometry, float8, float8, float8) RETURNS geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Affine($1, $2, 0, 0, 0, $3, 0, 0, 0, $4, 0, 0, 0);
CREATE FUNCTION ST_Scale(geometry, float8, float8) RETURNS geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Affine($1, $2, 0, 0, $3, 0, 0);
COMMENT ON FUNCTION ST_Scale(geometry, geometry) IS 'It stretched along each axis.';
COMMENT ON FUNCTION ST_Scale(geometry, geometry, geometry) IS 'It stretched along each axis.';
COMMENT ON FUNCTION ST_Scale(geometry, float8, float8, float8) IS 'It stretched along each axis.';
COMMENT ON FUNCTION ST_Scale(geometry, float8, float8) IS 'It stretched along each axis.';

CREATE FUNCTION ST_TransScale(geometry, float8, float8, float8, float8) RETURNS geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Affine($1, $4, 0, 0, $5, $2 * $4, $3 * $5);
COMMENT ON FUNCTION ST_TransScale(geometry, float8, float8, float8, float8) IS 'It moved, then stretched.';
