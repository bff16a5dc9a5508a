-- What can be asked of any geometry.

CREATE FUNCTION ST_Dimension(geometry ST_Geometry) RETURNS int2
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_dimension' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Dimension(ST_Geometry) IS
  '0 for points, 1 for curves, 2 for surfaces, -1 if empty. Spatial 5.1.2.';

CREATE FUNCTION ST_CoordDim(geometry ST_Geometry) RETURNS int2
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_coord_dim' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_CoordDim(ST_Geometry) IS 'The number of coordinates of a vertex. Spatial 5.1.3.';

CREATE FUNCTION ST_GeometryType(geometry ST_Geometry) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_type_name' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_GeometryType(ST_Geometry) IS 'The name of the subtype. Spatial 5.1.4.';

CREATE FUNCTION ST_SRID(geometry ST_Geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_srid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_SRID(ST_Geometry) IS 'The identifier of the reference system. Spatial 5.1.5.';

CREATE FUNCTION ST_SRID(geometry ST_Geometry, srid int4) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_set_srid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_SRID(ST_Geometry, int4) IS 'The same coordinates under another SRID. Spatial 5.1.5.';

CREATE FUNCTION ST_IsEmpty(geometry ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_is_empty' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_IsEmpty(ST_Geometry) IS 'Is it the empty set? Spatial 5.1.7.';

CREATE FUNCTION ST_Is3D(geometry ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_is_3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Is3D(ST_Geometry) IS 'Does it have Z? Spatial 5.1.10.';

CREATE FUNCTION ST_IsMeasured(geometry ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_is_measured' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_IsMeasured(ST_Geometry) IS 'Does it have M? Spatial 5.1.11.';

CREATE FUNCTION ST_NPoints(geometry ST_Geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_vertex_count' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_NPoints(ST_Geometry) IS 'The number of vertices in all parts.';

CREATE FUNCTION ST_SetSRID(geom ST_Geometry, srid integer) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_set_srid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_SetSRID(ST_Geometry, integer) IS 'The same coordinates under another SRID.';

CREATE FUNCTION ST_NRings(geom ST_Geometry) RETURNS integer
  AS 'MODULE_PATHNAME', 'sqlmm_ring_count' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_NRings(ST_Geometry) IS 'The number of rings, exterior ones included.';

CREATE FUNCTION ST_NDims(geom ST_Geometry) RETURNS smallint
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_CoordDim(geom);
COMMENT ON FUNCTION ST_NDims(ST_Geometry) IS 'The number of ordinates in a vertex: 2, 3 or 4.';

CREATE FUNCTION ST_HasArc(geom ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_has_arc' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_HasArc(ST_Geometry) IS 'Does it hold a circular string?';

CREATE FUNCTION ST_IsCollection(geom ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_is_collection' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1;
COMMENT ON FUNCTION ST_IsCollection(ST_Geometry) IS 'Is it a collection or a compound curve?';

CREATE FUNCTION ST_MemSize(geom ST_Geometry) RETURNS integer
  AS 'MODULE_PATHNAME', 'sqlmm_mem_size' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1;
COMMENT ON FUNCTION ST_MemSize(ST_Geometry) IS 'Its size in bytes, before any compression.';

CREATE FUNCTION ST_Summary(geom ST_Geometry) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_summary' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Summary(ST_Geometry) IS 'Its structure in words, with a line for each part.';
