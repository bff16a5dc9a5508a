-- Points from coordinates, and coordinates from points.

CREATE FUNCTION ST_Point(x float8, y float8) RETURNS ST_Point
  AS 'MODULE_PATHNAME', 'sqlmm_point_xy' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Point(float8, float8) IS 'A point. Spatial 6.1.2.';

CREATE FUNCTION ST_Point(x float8, y float8, srid int4) RETURNS ST_Point
  AS 'MODULE_PATHNAME', 'sqlmm_point_xy' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Point(float8, float8, int4) IS 'A point, in a reference system. Spatial 6.1.2.';

CREATE FUNCTION ST_Point(x float8, y float8, z float8) RETURNS ST_Point
  AS 'MODULE_PATHNAME', 'sqlmm_point_xyz' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Point(float8, float8, float8) IS 'A point with Z. Spatial 6.1.2.';

CREATE FUNCTION ST_Point(x float8, y float8, z float8, srid int4) RETURNS ST_Point
  AS 'MODULE_PATHNAME', 'sqlmm_point_xyz' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Point(float8, float8, float8, int4) IS 'A point with Z, in a reference system. Spatial 6.1.2.';

CREATE FUNCTION ST_Point(x float8, y float8, z float8, m float8) RETURNS ST_Point
  AS 'MODULE_PATHNAME', 'sqlmm_point_xyzm' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Point(float8, float8, float8, float8) IS 'A point with Z and M. Spatial 6.1.2.';

CREATE FUNCTION ST_Point(x float8, y float8, z float8, m float8, srid int4) RETURNS ST_Point
  AS 'MODULE_PATHNAME', 'sqlmm_point_xyzm' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Point(float8, float8, float8, float8, int4) IS
  'A point with Z and M, in a reference system. Spatial 6.1.2.';

-- A parameter means what the same literal means. Drivers send a whole number as int2 or int8, which
-- would resolve to float8 and so to Z or M, or without a type, which resolves to text.

DO $$
DECLARE
  form record;
BEGIN
  FOR form IN
    SELECT * FROM (VALUES ('float8, float8', '$1, $2', '$3'), ('float8, float8, float8', '$1, $2, $3', '$4'))
      AS forms (types, arguments, last),
    LATERAL (VALUES ('int2', 'true'), ('int8', last || ' BETWEEN -2147483648 AND 2147483647'),
                    ('text', last || $r$ ~ '^\s*[-+]?0*\d{1,9}\s*$'$r$)) AS lasts (type, is_srid)
  LOOP
    EXECUTE format($f$
      CREATE FUNCTION ST_Point(%1$s, %2$s) RETURNS ST_Point IMMUTABLE PARALLEL SAFE
        RETURN CASE WHEN %3$s THEN ST_Point(%4$s, %5$s::int4) ELSE ST_Point(%4$s, %5$s::float8) END;
      COMMENT ON FUNCTION ST_Point(%1$s, %2$s) IS
        'A point whose last argument is an SRID if it is written as an integer, and else a coordinate. Spatial 6.1.2.'$f$,
      form.types, form.type, form.is_srid, form.arguments, form.last);
  END LOOP;
END $$;

CREATE OR REPLACE FUNCTION ST_Point(wkt text, srid int4) RETURNS ST_Point IMMUTABLE STRICT PARALLEL SAFE
  RETURN CASE WHEN sqlmm_is_number(wkt) THEN ST_Point(wkt::float8, srid::float8) ELSE ST_PointFromText(wkt, srid) END;

CREATE FUNCTION ST_Point(text, text) RETURNS ST_Point IMMUTABLE STRICT PARALLEL SAFE
  RETURN CASE WHEN sqlmm_is_number($1) THEN ST_Point($1::float8, $2::float8) ELSE ST_PointFromText($1, $2::int4) END;
COMMENT ON FUNCTION ST_Point(text, text) IS
  'A point from untyped X and Y, or from untyped text and SRID. Spatial 6.1.2.';

CREATE FUNCTION ST_X(point ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_point_x' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_X(ST_Geometry) IS 'The X coordinate. Spatial 6.1.3.';

CREATE FUNCTION ST_X(point ST_Geometry, x float8) RETURNS ST_Point
  AS 'MODULE_PATHNAME', 'sqlmm_point_set_x' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_X(ST_Geometry, float8) IS 'The point with another X. Spatial 6.1.3.';

CREATE FUNCTION ST_Y(point ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_point_y' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Y(ST_Geometry) IS 'The Y coordinate. Spatial 6.1.4.';

CREATE FUNCTION ST_Y(point ST_Geometry, y float8) RETURNS ST_Point
  AS 'MODULE_PATHNAME', 'sqlmm_point_set_y' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Y(ST_Geometry, float8) IS 'The point with another Y. Spatial 6.1.4.';

CREATE FUNCTION ST_Z(point ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_point_z' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Z(ST_Geometry) IS 'The Z coordinate. Spatial 6.1.5.';

CREATE FUNCTION ST_Z(point ST_Geometry, z float8) RETURNS ST_Point
  AS 'MODULE_PATHNAME', 'sqlmm_point_set_z' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Z(ST_Geometry, float8) IS 'The point with another Z. Spatial 6.1.5.';

CREATE FUNCTION ST_M(point ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_point_m' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_M(ST_Geometry) IS 'The M coordinate. Spatial 6.1.6.';

CREATE FUNCTION ST_M(point ST_Geometry, m float8) RETURNS ST_Point
  AS 'MODULE_PATHNAME', 'sqlmm_point_set_m' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_M(ST_Geometry, float8) IS 'The point with another M. Spatial 6.1.6.';

CREATE FUNCTION ST_ExplicitPoint(point ST_Geometry) RETURNS float8[]
  AS 'MODULE_PATHNAME', 'sqlmm_point_ordinates' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_ExplicitPoint(ST_Geometry) IS 'The coordinates that the point has. Spatial 6.1.7.';

CREATE FUNCTION ST_MakePoint(x float8, y float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_point_xy' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MakePoint(float8, float8) IS 'A point.';

CREATE FUNCTION ST_MakePoint(x float8, y float8, z float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_point_xyz' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MakePoint(float8, float8, float8) IS 'A point with Z.';

CREATE FUNCTION ST_MakePoint(x float8, y float8, z float8, m float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_point_xyzm' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MakePoint(float8, float8, float8, float8) IS 'A point with Z and M.';

CREATE FUNCTION ST_MakePointM(x float8, y float8, m float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_make_point_m' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MakePointM(float8, float8, float8) IS 'A point with M.';

CREATE FUNCTION ST_PointZ(xcoordinate float8, ycoordinate float8, zcoordinate float8, srid int4 DEFAULT 0)
  RETURNS ST_Point
  AS 'MODULE_PATHNAME', 'sqlmm_point_xyz' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PointZ(float8, float8, float8, int4) IS 'A point with Z.';

CREATE FUNCTION ST_PointM(xcoordinate float8, ycoordinate float8, mcoordinate float8, srid int4 DEFAULT 0)
  RETURNS ST_Point
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_SetSRID(ST_MakePointM(xcoordinate, ycoordinate, mcoordinate), srid);
COMMENT ON FUNCTION ST_PointM(float8, float8, float8, int4) IS 'A point with M.';

CREATE FUNCTION ST_PointZM(
  xcoordinate float8, ycoordinate float8, zcoordinate float8, mcoordinate float8, srid int4 DEFAULT 0
) RETURNS ST_Point
  AS 'MODULE_PATHNAME', 'sqlmm_point_xyzm' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PointZM(float8, float8, float8, float8, int4) IS 'A point with Z and M.';

CREATE FUNCTION ST_PointInsideCircle(geom ST_Geometry, center_x float8, center_y float8, radius float8) RETURNS boolean
  IMMUTABLE STRICT PARALLEL SAFE RETURN point(ST_X(geom), ST_Y(geom)) <-> point(center_x, center_y) < radius;
COMMENT ON FUNCTION ST_PointInsideCircle(ST_Geometry, float8, float8, float8) IS
  'Is the point less than the radius from the centre?';
