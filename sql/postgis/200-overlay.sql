-- Set operations and buffers.

CREATE FUNCTION ST_Intersection(geom1 geometry, geom2 geometry, gridsize float8 DEFAULT -1) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_intersection_on_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
CREATE FUNCTION ST_Intersection(geography, geography) RETURNS geography
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_intersection' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
CREATE FUNCTION ST_Intersection(text, text) RETURNS geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Intersection($1::geometry, $2::geometry);
COMMENT ON FUNCTION ST_Intersection(geometry, geometry, float8) IS 'What they share.';
COMMENT ON FUNCTION ST_Intersection(geography, geography) IS 'What they share.';
COMMENT ON FUNCTION ST_Intersection(text, text) IS 'What they share.';

CREATE FUNCTION ST_Union(geom1 geometry, geom2 geometry, gridsize float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_union_on_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
CREATE FUNCTION ST_Union(geom1 geometry, geom2 geometry) RETURNS geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Union($1, $2, -1);
CREATE FUNCTION ST_Union(geometry[]) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_union_array' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION ST_Union(geometry, geometry, float8) IS 'All that is in any of them.';
COMMENT ON FUNCTION ST_Union(geometry, geometry) IS 'All that is in any of them.';
COMMENT ON FUNCTION ST_Union(geometry[]) IS 'All that is in any of them.';

CREATE FUNCTION ST_Difference(geom1 geometry, geom2 geometry, gridsize float8 DEFAULT -1.0) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_difference_on_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_Difference(geometry, geometry, float8) IS 'What of the first is not in the second.';

CREATE FUNCTION ST_SymDifference(geom1 geometry, geom2 geometry, gridsize float8 DEFAULT -1.0) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_sym_difference_on_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_SymDifference(geometry, geometry, float8) IS 'What is in one and not in the other.';

CREATE FUNCTION ST_SymmetricDifference(geom1 geometry, geom2 geometry) RETURNS geometry
  VOLATILE PARALLEL SAFE RETURN ST_SymDifference($1, $2);
COMMENT ON FUNCTION ST_SymmetricDifference(geometry, geometry) IS 'What is in one and not in the other.';

CREATE FUNCTION ST_UnaryUnion(geometry, gridsize float8 DEFAULT -1.0) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_unary_union_on_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_UnaryUnion(geometry, float8) IS 'The union of its own parts.';

CREATE FUNCTION ST_Subdivide(
  geom geometry, maxvertices int4 DEFAULT 256, gridsize float8 DEFAULT -1.0
) RETURNS SETOF geometry
  AS 'MODULE_PATHNAME', 'sqlmm_subdivide_on_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000 ROWS 10;
COMMENT ON FUNCTION ST_Subdivide(geometry, int4, float8) IS 'It in pieces with a limited number of vertices.';

CREATE FUNCTION ST_Buffer(geom geometry, radius float8, options text DEFAULT '') RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_buffer' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
CREATE FUNCTION ST_Buffer(geography, float8) RETURNS geography
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_buffer' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10000;
CREATE FUNCTION ST_Buffer(geography, float8, text) RETURNS geography
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_buffer' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10000;
CREATE FUNCTION ST_Buffer(geom geometry, radius float8, quadsegs int4) RETURNS geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Buffer($1, $2, 'quad_segs=' || $3::text);
CREATE FUNCTION ST_Buffer(geography, float8, int4) RETURNS geography
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Buffer($1, $2, 'quad_segs=' || $3::text);
CREATE FUNCTION ST_Buffer(text, float8) RETURNS geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Buffer($1::geometry, $2);
CREATE FUNCTION ST_Buffer(text, float8, int4) RETURNS geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Buffer($1::geometry, $2, $3);
CREATE FUNCTION ST_Buffer(text, float8, text) RETURNS geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Buffer($1::geometry, $2, $3);
COMMENT ON FUNCTION ST_Buffer(geometry, float8, text) IS 'All within a distance of it.';
COMMENT ON FUNCTION ST_Buffer(geography, float8) IS 'All within a distance of it.';
COMMENT ON FUNCTION ST_Buffer(geography, float8, text) IS 'All within a distance of it.';
COMMENT ON FUNCTION ST_Buffer(geometry, float8, int4) IS 'All within a distance of it.';
COMMENT ON FUNCTION ST_Buffer(geography, float8, int4) IS 'All within a distance of it.';
COMMENT ON FUNCTION ST_Buffer(text, float8) IS 'All within a distance of it.';
COMMENT ON FUNCTION ST_Buffer(text, float8, int4) IS 'All within a distance of it.';
COMMENT ON FUNCTION ST_Buffer(text, float8, text) IS 'All within a distance of it.';

CREATE FUNCTION ST_OffsetCurve(line geometry, distance float8, params text DEFAULT '') RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_offset_curve' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_OffsetCurve(geometry, float8, text) IS 'The line at a distance to its left.';
