-- The bounding box, its sides, and what is made from it.

CREATE FUNCTION ST_XMin(box3d) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_x_min' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_XMin(box3d) IS 'The least X.';

CREATE FUNCTION ST_XMax(box3d) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_x_max' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_XMax(box3d) IS 'The greatest X.';

CREATE FUNCTION ST_YMin(box3d) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_y_min' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_YMin(box3d) IS 'The least Y.';

CREATE FUNCTION ST_YMax(box3d) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_y_max' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_YMax(box3d) IS 'The greatest Y.';

CREATE FUNCTION ST_ZMin(box3d) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_z_min' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_ZMin(box3d) IS 'The least Z.';

CREATE FUNCTION ST_ZMax(box3d) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_z_max' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_ZMax(box3d) IS 'The greatest Z.';

CREATE FUNCTION ST_Envelope(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_envelope' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Envelope(geometry) IS 'The bounding rectangle, or the line or point to which it shrinks.';

CREATE FUNCTION ST_BoundingDiagonal(geom geometry, fits boolean DEFAULT false) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_bounding_diagonal' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_BoundingDiagonal(geometry, boolean) IS
  'The line from the least corner of the box to the greatest.';

CREATE FUNCTION ST_3DMakeBox(geom1 geometry, geom2 geometry) RETURNS box3d
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_make_box' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_3DMakeBox(geometry, geometry) IS 'The box with these two points as corners.';

CREATE FUNCTION ST_MakeBox2D(geom1 geometry, geom2 geometry) RETURNS box2d
  IMMUTABLE STRICT PARALLEL SAFE RETURN box2d(ST_3DMakeBox($1, $2));
COMMENT ON FUNCTION ST_MakeBox2D(geometry, geometry) IS 'The box with these two points as corners.';

CREATE FUNCTION ST_Expand(box box2d, dx float8, dy float8) RETURNS box2d
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_box_expand' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION ST_Expand(box box3d, dx float8, dy float8, dz float8 DEFAULT 0) RETURNS box3d
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_box_expand' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION ST_Expand(
  geom geometry, dx float8, dy float8, dz float8 DEFAULT 0, dm float8 DEFAULT 0
) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_expand' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
CREATE FUNCTION ST_Expand(box2d, float8) RETURNS box2d
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Expand($1, $2, $2);
CREATE FUNCTION ST_Expand(box3d, float8) RETURNS box3d
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Expand($1, $2, $2, $2);
CREATE FUNCTION ST_Expand(geometry, float8) RETURNS geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Expand($1, $2, $2, $2, $2);
COMMENT ON FUNCTION ST_Expand(box2d, float8, float8) IS 'The bounding box with a margin.';
COMMENT ON FUNCTION ST_Expand(box3d, float8, float8, float8) IS 'The bounding box with a margin.';
COMMENT ON FUNCTION ST_Expand(geometry, float8, float8, float8, float8) IS 'The bounding box with a margin.';
COMMENT ON FUNCTION ST_Expand(box2d, float8) IS 'The bounding box with a margin.';
COMMENT ON FUNCTION ST_Expand(box3d, float8) IS 'The bounding box with a margin.';
COMMENT ON FUNCTION ST_Expand(geometry, float8) IS 'The bounding box with a margin.';

CREATE FUNCTION ST_CombineBBox(box2d, geometry) RETURNS box2d
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_box2d_add' LANGUAGE c IMMUTABLE PARALLEL SAFE;
CREATE FUNCTION ST_CombineBBox(box3d, geometry) RETURNS box3d
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_box3d_add' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
CREATE FUNCTION ST_CombineBBox(box3d, box3d) RETURNS box3d
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_box_combine' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION ST_CombineBBox(box2d, geometry) IS 'The box around both.';
COMMENT ON FUNCTION ST_CombineBBox(box3d, geometry) IS 'The box around both.';
COMMENT ON FUNCTION ST_CombineBBox(box3d, box3d) IS 'The box around both.';

CREATE FUNCTION sqlmm_box_combine(box2d, box2d) RETURNS box2d
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_box_combine' LANGUAGE c IMMUTABLE PARALLEL SAFE;

CREATE AGGREGATE ST_Extent(geometry) (
  STYPE = box2d, SFUNC = ST_CombineBBox, COMBINEFUNC = sqlmm_box_combine, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_Extent(geometry) IS 'The box of X and Y around all rows.';

CREATE AGGREGATE ST_3DExtent(geometry) (
  STYPE = box3d, SFUNC = ST_CombineBBox, COMBINEFUNC = ST_CombineBBox, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_3DExtent(geometry) IS 'The box of X, Y and Z around all rows.';
