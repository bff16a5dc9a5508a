-- The support routines for arrays of geometries.

CREATE FUNCTION ST_MaxDimension(geometries ST_Geometry[]) RETURNS int2
  AS 'MODULE_PATHNAME', 'sqlmm_array_max_dimension' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_MaxDimension(ST_Geometry[]) IS
  'The highest dimension, or -1 without elements. Spatial 12.1.1.';

CREATE FUNCTION ST_CheckSRID(geometries ST_Geometry[]) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_array_check_srid' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_CheckSRID(ST_Geometry[]) IS 'The SRID that all elements must share. Spatial 12.1.2.';

CREATE FUNCTION ST_GetCoordDim(geometries ST_Geometry[]) RETURNS int2
  AS 'MODULE_PATHNAME', 'sqlmm_array_coord_dim' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GetCoordDim(ST_Geometry[]) IS
  'The coordinate dimension that all elements must share. Spatial 12.1.3.';

CREATE FUNCTION ST_GetCoordDim(geometry ST_Geometry, geometries ST_Geometry[]) RETURNS int2
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_GetCoordDim(array_prepend(geometry, geometries));
COMMENT ON FUNCTION ST_GetCoordDim(ST_Geometry, ST_Geometry[]) IS
  'The coordinate dimension that all must share. Spatial 12.1.3.';

CREATE FUNCTION ST_GetIs3D(geometries ST_Geometry[]) RETURNS int2
  AS 'MODULE_PATHNAME', 'sqlmm_array_is_3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GetIs3D(ST_Geometry[]) IS '1 if all elements have Z, 0 if none has. Spatial 12.1.4.';

CREATE FUNCTION ST_GetIsMeasured(geometries ST_Geometry[]) RETURNS int2
  AS 'MODULE_PATHNAME', 'sqlmm_array_is_measured' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GetIsMeasured(ST_Geometry[]) IS '1 if all elements have M, 0 if none has. Spatial 12.1.5.';

CREATE FUNCTION ST_CheckNulls(geometries ST_Geometry[]) RETURNS void
  AS 'MODULE_PATHNAME', 'sqlmm_array_check_nulls' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_CheckNulls(ST_Geometry[]) IS
  'Refuses a null array, and null or empty elements. Spatial 12.1.6.';

CREATE FUNCTION ST_CheckConsecDups(geometries ST_Geometry[]) RETURNS void
  AS 'MODULE_PATHNAME', 'sqlmm_array_check_duplicates' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_CheckConsecDups(ST_Geometry[]) IS
  'Also refuses an element equal to the one before it. Spatial 12.1.7.';
