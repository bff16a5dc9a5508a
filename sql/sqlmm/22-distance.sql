-- Distance in the plane, in coordinate units. It is NULL when either geometry is empty.

CREATE FUNCTION ST_Distance(a ST_Geometry, b ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_distance' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Distance(ST_Geometry, ST_Geometry) IS
  'The least distance between their points, in coordinate units. Spatial 5.1.23.';

CREATE FUNCTION ST_DWithin(a ST_Geometry, b ST_Geometry, distance float8) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_dwithin' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_DWithin(ST_Geometry, ST_Geometry, float8) IS
  'Whether ST_Distance is at most this many coordinate units. An addition to the standard.';
