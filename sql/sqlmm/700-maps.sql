-- Geometry drawn as a picture.

CREATE FUNCTION sqlmm_as_image_final(internal) RETURNS SI_StillImage
  AS 'MODULE_PATHNAME', 'sqlmm_as_image_final' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10000;

CREATE FUNCTION sqlmm_as_image_step(internal, ST_Geometry, integer, integer) RETURNS internal
  AS 'MODULE_PATHNAME', 'sqlmm_as_image_step' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
CREATE AGGREGATE ST_AsImage(geom ST_Geometry, height integer, width integer) (
  STYPE = internal, SSPACE = 500000, SFUNC = sqlmm_as_image_step, FINALFUNC = sqlmm_as_image_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsImage(ST_Geometry, integer, integer) IS 'The rows drawn as an anti-aliased map.';

CREATE FUNCTION sqlmm_as_image_step(internal, ST_Geometry, integer, integer, text) RETURNS internal
  AS 'MODULE_PATHNAME', 'sqlmm_as_image_step' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
CREATE AGGREGATE ST_AsImage(geom ST_Geometry, height integer, width integer, colour text) (
  STYPE = internal, SSPACE = 500000, SFUNC = sqlmm_as_image_step, FINALFUNC = sqlmm_as_image_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsImage(ST_Geometry, integer, integer, text) IS
  'The rows drawn as a map, each in a colour such as #3a7.';

CREATE FUNCTION sqlmm_as_image_step(internal, ST_Geometry, integer, integer, SI_Color) RETURNS internal
  AS 'MODULE_PATHNAME', 'sqlmm_as_image_step_with_color' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
CREATE AGGREGATE ST_AsImage(geom ST_Geometry, height integer, width integer, colour SI_Color) (
  STYPE = internal, SSPACE = 500000, SFUNC = sqlmm_as_image_step, FINALFUNC = sqlmm_as_image_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsImage(ST_Geometry, integer, integer, SI_Color) IS
  'The rows drawn as a map, each in its colour.';
