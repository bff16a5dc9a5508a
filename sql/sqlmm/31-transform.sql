
CREATE FUNCTION ST_Transform(geometry ST_Geometry, srid integer) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_transform' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Transform(ST_Geometry, integer) IS
  'The geometry in another reference system. Spatial 5.1.6.';
