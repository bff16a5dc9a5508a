-- Set operations, buffers, repair and polygons from boundaries.

CREATE FUNCTION ST_Intersection(a ST_Geometry, b ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_intersection' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_Intersection(ST_Geometry, ST_Geometry) IS 'The points in both. Spatial 5.1.18.';

CREATE FUNCTION ST_Union(a ST_Geometry, b ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_union_pair' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_Union(ST_Geometry, ST_Geometry) IS 'The points in either. Spatial 5.1.19.';

CREATE FUNCTION ST_Difference(a ST_Geometry, b ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_difference' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_Difference(ST_Geometry, ST_Geometry) IS
  'The points in the first and not the second. Spatial 5.1.20.';

CREATE FUNCTION ST_SymDifference(a ST_Geometry, b ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_sym_difference' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_SymDifference(ST_Geometry, ST_Geometry) IS
  'The points in just one of the two. Spatial 5.1.21.';

CREATE FUNCTION ST_UnaryUnion(geometry ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_unary_union' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_UnaryUnion(ST_Geometry) IS 'The union of the parts of one geometry.';

CREATE FUNCTION ST_MakeValid(geometry ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_make_valid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_MakeValid(ST_Geometry) IS
  'The geometry if it is valid, or else a valid one for the same points.';

CREATE FUNCTION ST_Buffer(geometry ST_Geometry, distance float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_planar_buffer' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_Buffer(ST_Geometry, float8) IS
  'The points within a distance, in coordinate units. Spatial 5.1.17.';

CREATE FUNCTION ST_Buffer(geometry ST_Geometry, distance float8, quadrant_segments int4) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_planar_buffer' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION ST_Buffer(ST_Geometry, float8, int4) IS
  'The buffer with this many segments in a quarter circle, instead of 8.';

CREATE FUNCTION ST_BdPolyFromText(wkt text) RETURNS ST_Polygon
  AS 'MODULE_PATHNAME', 'sqlmm_bd_poly_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_BdPolyFromText(text) IS
  'The polygon that the rings of a multi-line string bound. Spatial 8.3.9.';

CREATE FUNCTION ST_BdPolyFromText(wkt text, srid int4) RETURNS ST_Polygon
  AS 'MODULE_PATHNAME', 'sqlmm_bd_poly_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_BdPolyFromText(text, int4) IS
  'The polygon that the rings of a multi-line string bound, with an SRID. Spatial 8.3.9.';

CREATE FUNCTION ST_BdPolyFromWKB(wkb bytea) RETURNS ST_Polygon
  AS 'MODULE_PATHNAME', 'sqlmm_bd_poly_from_wkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_BdPolyFromWKB(bytea) IS
  'The polygon that the rings of a multi-line string bound. Spatial 8.3.10.';

CREATE FUNCTION ST_BdPolyFromWKB(wkb bytea, srid int4) RETURNS ST_Polygon
  AS 'MODULE_PATHNAME', 'sqlmm_bd_poly_from_wkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_BdPolyFromWKB(bytea, int4) IS
  'The polygon that the rings of a multi-line string bound, with an SRID. Spatial 8.3.10.';

CREATE FUNCTION ST_BdMPolyFromText(wkt text) RETURNS ST_MultiPolygon
  AS 'MODULE_PATHNAME', 'sqlmm_bd_mpoly_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_BdMPolyFromText(text) IS
  'The multi-polygon that the rings of a multi-line string bound. Spatial 9.6.7.';

CREATE FUNCTION ST_BdMPolyFromText(wkt text, srid int4) RETURNS ST_MultiPolygon
  AS 'MODULE_PATHNAME', 'sqlmm_bd_mpoly_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_BdMPolyFromText(text, int4) IS
  'The multi-polygon that the rings of a multi-line string bound, with an SRID. Spatial 9.6.7.';

CREATE FUNCTION ST_BdMPolyFromWKB(wkb bytea) RETURNS ST_MultiPolygon
  AS 'MODULE_PATHNAME', 'sqlmm_bd_mpoly_from_wkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_BdMPolyFromWKB(bytea) IS
  'The multi-polygon that the rings of a multi-line string bound. Spatial 9.6.8.';

CREATE FUNCTION ST_BdMPolyFromWKB(wkb bytea, srid int4) RETURNS ST_MultiPolygon
  AS 'MODULE_PATHNAME', 'sqlmm_bd_mpoly_from_wkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_BdMPolyFromWKB(bytea, int4) IS
  'The multi-polygon that the rings of a multi-line string bound, with an SRID. Spatial 9.6.8.';
