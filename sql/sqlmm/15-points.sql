
-- Points.

CREATE FUNCTION ST_Point(x float8, y float8) RETURNS ST_Point
  AS 'MODULE_PATHNAME', 'sqlmm_point_xy' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Point(float8, float8) IS 'A point from coordinates. Spatial 6.1.2.';

CREATE FUNCTION ST_Point(x float8, y float8, srid int4) RETURNS ST_Point
  AS 'MODULE_PATHNAME', 'sqlmm_point_xy' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Point(float8, float8, int4) IS 'A point from coordinates. Spatial 6.1.2.';

CREATE FUNCTION ST_Point(x float8, y float8, z float8) RETURNS ST_Point
  AS 'MODULE_PATHNAME', 'sqlmm_point_xyz' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Point(float8, float8, float8) IS 'A point from coordinates. Spatial 6.1.2.';

CREATE FUNCTION ST_Point(x float8, y float8, z float8, srid int4) RETURNS ST_Point
  AS 'MODULE_PATHNAME', 'sqlmm_point_xyz' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Point(float8, float8, float8, int4) IS 'A point from coordinates. Spatial 6.1.2.';

CREATE FUNCTION ST_Point(x float8, y float8, z float8, m float8) RETURNS ST_Point
  AS 'MODULE_PATHNAME', 'sqlmm_point_xyzm' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Point(float8, float8, float8, float8) IS 'A point from coordinates. Spatial 6.1.2.';

CREATE FUNCTION ST_Point(x float8, y float8, z float8, m float8, srid int4) RETURNS ST_Point
  AS 'MODULE_PATHNAME', 'sqlmm_point_xyzm' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Point(float8, float8, float8, float8, int4) IS 'A point from coordinates. Spatial 6.1.2.';

CREATE FUNCTION ST_Point(text) RETURNS ST_Point
  IMMUTABLE PARALLEL SAFE RETURN ST_GeomFromText($1);
CREATE FUNCTION ST_Point(text, int4) RETURNS ST_Point
  IMMUTABLE PARALLEL SAFE RETURN ST_GeomFromText($1, $2);
CREATE FUNCTION ST_Point(bytea) RETURNS ST_Point
  IMMUTABLE PARALLEL SAFE RETURN ST_GeomFromWKB($1);
CREATE FUNCTION ST_Point(bytea, int4) RETURNS ST_Point
  IMMUTABLE PARALLEL SAFE RETURN ST_GeomFromWKB($1, $2);
CREATE FUNCTION ST_X(ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_point_x' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_X(ST_Geometry) IS 'X. Spatial 6.1.3.';

CREATE FUNCTION ST_Y(ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_point_y' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Y(ST_Geometry) IS 'Y. Spatial 6.1.4.';

CREATE FUNCTION ST_MakeEnvelope(xmin float8, ymin float8, xmax float8, ymax float8) RETURNS ST_Polygon
  AS 'MODULE_PATHNAME', 'sqlmm_make_envelope' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_MakeEnvelope(float8, float8, float8, float8) IS 'A rectangle.';

CREATE FUNCTION ST_MakeEnvelope(xmin float8, ymin float8, xmax float8, ymax float8, srid int4) RETURNS ST_Polygon
  AS 'MODULE_PATHNAME', 'sqlmm_make_envelope' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_MakeEnvelope(float8, float8, float8, float8, int4) IS 'A rectangle.';
