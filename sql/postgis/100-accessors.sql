-- What can be asked of any geometry.

CREATE FUNCTION GeometryType(geometry) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_value_type' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION GeometryType(geography) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_value_type' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION GeometryType(geometry) IS 'Returns the type in upper case, such as POINT or POINTM.';
COMMENT ON FUNCTION GeometryType(geography) IS 'Returns the type in upper case, such as POINT or POINTM.';

CREATE FUNCTION ST_GeometryType(geometry) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geometry_type' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_GeometryType(geometry) IS 'The type, such as ST_Point.';

CREATE FUNCTION ST_Dimension(geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_dimension' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Dimension(geometry) IS '0 for points, 1 for curves and 2 for surfaces.';

CREATE FUNCTION ST_CoordDim(geometry geometry) RETURNS int2
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_coord_dim' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_CoordDim(geometry) IS 'The number of coordinates of a vertex.';

CREATE FUNCTION ST_NDims(geometry) RETURNS int2
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_coord_dim' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NDims(geometry) IS 'The number of coordinates of a vertex.';

CREATE FUNCTION ST_Zmflag(geometry) RETURNS int2
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_zmflag' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Zmflag(geometry) IS '0 for XY, 1 with M, 2 with Z, 3 with both.';

CREATE FUNCTION ST_SRID(geom geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_srid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION ST_SRID(geog geography) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_srid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_SRID(geometry) IS 'The identifier of the reference system, or 0.';
COMMENT ON FUNCTION ST_SRID(geography) IS 'The identifier of the reference system, or 0.';

CREATE FUNCTION ST_SetSRID(geom geometry, srid int4) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_set_srid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION ST_SetSRID(geog geography, srid int4) RETURNS geography
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_set_srid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_SetSRID(geometry, int4) IS 'The same coordinates under another SRID.';
COMMENT ON FUNCTION ST_SetSRID(geography, int4) IS 'The same coordinates under another SRID.';

CREATE FUNCTION ST_IsEmpty(geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_is_empty' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_IsEmpty(geometry) IS 'Is it the empty set?';

CREATE FUNCTION ST_IsCollection(geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_is_collection' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_IsCollection(geometry) IS 'Is it of a type that is made of other geometries?';

CREATE FUNCTION ST_NPoints(geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_vertex_count' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_NPoints(geometry) IS 'The number of vertices.';

CREATE FUNCTION ST_NRings(geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_ring_count' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_NRings(geometry) IS 'The number of rings.';

CREATE FUNCTION ST_HasArc(geometry geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_has_arc' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_HasArc(geometry) IS 'Does it hold a circular string?';

CREATE FUNCTION ST_IsClosed(geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_curve_is_closed' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsClosed(geometry) IS
  'Does each curve end where it starts, and each polyhedral surface enclose a volume?';

CREATE FUNCTION ST_MemSize(geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_mem_size' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_MemSize(geometry) IS 'The bytes that it takes, before compression.';

CREATE FUNCTION ST_Summary(geometry) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_summary' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_Summary(geography) RETURNS text
  IMMUTABLE STRICT PARALLEL SAFE RETURN replace(ST_Summary($1::geometry), 'S]', 'GS]');
COMMENT ON FUNCTION ST_Summary(geometry) IS 'Its structure in words.';
COMMENT ON FUNCTION ST_Summary(geography) IS 'Its structure in words.';

CREATE FUNCTION postgis_addbbox(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_unchanged' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION postgis_addbbox(geometry) IS 'Returns the value itself: how it is stored cannot be changed.';

CREATE FUNCTION postgis_dropbbox(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_unchanged' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION postgis_dropbbox(geometry) IS 'Returns the value itself: how it is stored cannot be changed.';

CREATE FUNCTION postgis_noop(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_unchanged' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION postgis_noop(geometry) IS 'Returns the value itself: how it is stored cannot be changed.';

CREATE FUNCTION postgis_geos_noop(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_unchanged' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION postgis_geos_noop(geometry) IS 'Returns the value itself: how it is stored cannot be changed.';

CREATE FUNCTION postgis_hasbbox(geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_has_box' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION postgis_hasbbox(geometry) IS 'Returns whether a box is stored with the value.';

CREATE FUNCTION postgis_getbbox(geometry) RETURNS box2d
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_rounded_box' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION postgis_getbbox(geometry) IS 'The box that the box operators compare.';
