
-- What can be asked of any geometry.

CREATE FUNCTION ST_GeometryType(ST_Geometry) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_type_name' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_GeometryType(ST_Geometry) IS 'The name of the subtype. Spatial 5.1.4.';

CREATE FUNCTION ST_SRID(ST_Geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_srid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_SRID(ST_Geometry) IS 'The SRID. Spatial 5.1.5.';

CREATE FUNCTION ST_IsEmpty(ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_is_empty' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_IsEmpty(ST_Geometry) IS 'Is it the empty set? Spatial 5.1.7.';

CREATE FUNCTION ST_NPoints(ST_Geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_vertex_count' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NPoints(ST_Geometry) IS 'The number of vertices.';
