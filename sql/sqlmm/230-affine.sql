-- Translation and other affine maps.

CREATE FUNCTION ST_Translate(geom ST_Geometry, deltax float8, deltay float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_translate' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Translate(ST_Geometry, float8, float8) IS 'Moves a geometry in the plane.';

CREATE FUNCTION ST_Translate(geom ST_Geometry, deltax float8, deltay float8, deltaz float8)
  RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_translate' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Translate(ST_Geometry, float8, float8, float8) IS 'Moves a geometry in space.';

CREATE FUNCTION ST_Affine(
  geom ST_Geometry, a float8, b float8, c float8, d float8, e float8, f float8, g float8, h float8,
  i float8, xoff float8, yoff float8, zoff float8
) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_affine' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Affine(
  ST_Geometry, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8
) IS 'Multiplies each vertex by a 3 by 3 matrix, given row by row, and adds an offset.';

CREATE FUNCTION ST_Affine(geom ST_Geometry, a float8, b float8, d float8, e float8, xoff float8, yoff float8)
  RETURNS ST_Geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Affine(geom, a, b, 0, d, e, 0, 0, 0, 1, xoff, yoff, 0);
COMMENT ON FUNCTION ST_Affine(ST_Geometry, float8, float8, float8, float8, float8, float8) IS
  'Multiplies X and Y by a 2 by 2 matrix, given row by row, and adds an offset.';

CREATE FUNCTION ST_Rotate(geom ST_Geometry, radians float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_rotate' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Rotate(ST_Geometry, float8) IS 'Turns a geometry anticlockwise about the origin.';

CREATE FUNCTION ST_Rotate(geom ST_Geometry, radians float8, x float8, y float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_rotate' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Rotate(ST_Geometry, float8, float8, float8) IS
  'Turns a geometry anticlockwise about a position.';

CREATE FUNCTION ST_Rotate(geom ST_Geometry, radians float8, origin ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_rotate_about_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Rotate(ST_Geometry, float8, ST_Geometry) IS
  'Turns a geometry anticlockwise about a point.';

CREATE FUNCTION ST_Scale(geom ST_Geometry, xfactor float8, yfactor float8) RETURNS ST_Geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Affine(geom, xfactor, 0, 0, yfactor, 0, 0);
COMMENT ON FUNCTION ST_Scale(ST_Geometry, float8, float8) IS 'Multiplies X and Y.';

CREATE FUNCTION ST_Scale(geom ST_Geometry, xfactor float8, yfactor float8, zfactor float8) RETURNS ST_Geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Affine(geom, xfactor, 0, 0, 0, yfactor, 0, 0, 0, zfactor, 0, 0, 0);
COMMENT ON FUNCTION ST_Scale(ST_Geometry, float8, float8, float8) IS 'Multiplies X, Y and Z.';

CREATE FUNCTION ST_Scale(geom ST_Geometry, factor ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_scale' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Scale(ST_Geometry, ST_Geometry) IS 'Multiplies each ordinate by that of a point.';

CREATE FUNCTION ST_Scale(geom ST_Geometry, factor ST_Geometry, origin ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_scale' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Scale(ST_Geometry, ST_Geometry, ST_Geometry) IS
  'Multiplies each ordinate by that of a point, keeping the origin in place.';

-- Two arguments without a type would fit both the numbers and the points.
CREATE FUNCTION ST_Scale(ST_Geometry, text, text) RETURNS ST_Geometry IMMUTABLE STRICT PARALLEL SAFE
  RETURN CASE WHEN sqlmm_is_number($2) THEN ST_Scale($1, $2::float8, $3::float8)
              ELSE ST_Scale($1, $2::ST_Geometry, $3::ST_Geometry) END;
COMMENT ON FUNCTION ST_Scale(ST_Geometry, text, text) IS 'The geometry scaled by two untyped numbers or points.';

CREATE FUNCTION ST_RotateX(geom ST_Geometry, radians float8) RETURNS ST_Geometry
  IMMUTABLE STRICT PARALLEL SAFE
  RETURN ST_Affine(geom, 1, 0, 0, 0, cos(radians), -sin(radians), 0, sin(radians), cos(radians), 0, 0, 0);
COMMENT ON FUNCTION ST_RotateX(ST_Geometry, float8) IS 'Turns a geometry about the X axis.';

CREATE FUNCTION ST_RotateY(geom ST_Geometry, radians float8) RETURNS ST_Geometry
  IMMUTABLE STRICT PARALLEL SAFE
  RETURN ST_Affine(geom, cos(radians), 0, sin(radians), 0, 1, 0, -sin(radians), 0, cos(radians), 0, 0, 0);
COMMENT ON FUNCTION ST_RotateY(ST_Geometry, float8) IS 'Turns a geometry about the Y axis.';

CREATE FUNCTION ST_RotateZ(geom ST_Geometry, radians float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_rotate' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_RotateZ(ST_Geometry, float8) IS 'Turns a geometry about the Z axis.';

CREATE FUNCTION ST_TransScale(geom ST_Geometry, deltax float8, deltay float8, xfactor float8, yfactor float8)
  RETURNS ST_Geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Affine(geom, xfactor, 0, 0, yfactor, deltax * xfactor, deltay * yfactor);
COMMENT ON FUNCTION ST_TransScale(ST_Geometry, float8, float8, float8, float8) IS
  'Moves a geometry, and then multiplies X and Y.';
