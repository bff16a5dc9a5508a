
CREATE FUNCTION ST_Distance(a ST_Geometry, b ST_Geometry, unit text) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_distance_in_unit' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_Distance(ST_Geometry, ST_Geometry, text) IS
  'The least distance in a unit, on the ellipsoid if the system is geographic. Spatial 5.1.23.';

CREATE FUNCTION ST_DWithin(a ST_Geometry, b ST_Geometry, distance float8, unit text) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_dwithin_in_unit' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_DWithin(ST_Geometry, ST_Geometry, float8, text) IS
  'Whether ST_Distance in this unit is at most the distance. An addition to the standard.';
