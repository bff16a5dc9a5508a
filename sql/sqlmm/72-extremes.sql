-- Bounding boxes, geohashes, and nearest and farthest points, under PostGIS's names.

CREATE FUNCTION ST_XMin(geom ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_x_min' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_XMin(ST_Geometry) IS 'The least X.';

CREATE FUNCTION ST_XMax(geom ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_x_max' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_XMax(ST_Geometry) IS 'The greatest X.';

CREATE FUNCTION ST_YMin(geom ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_y_min' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_YMin(ST_Geometry) IS 'The least Y.';

CREATE FUNCTION ST_YMax(geom ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_y_max' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_YMax(ST_Geometry) IS 'The greatest Y.';

CREATE FUNCTION ST_ZMin(geom ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_z_min' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ZMin(ST_Geometry) IS 'The least Z.';

CREATE FUNCTION ST_ZMax(geom ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_z_max' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ZMax(ST_Geometry) IS 'The greatest Z.';

CREATE FUNCTION ST_Expand(geom ST_Geometry, dx float8, dy float8, dz float8 DEFAULT 0, dm float8 DEFAULT 0)
  RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_expand' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Expand(ST_Geometry, float8, float8, float8, float8) IS
  'The bounding rectangle with a margin in each dimension.';

CREATE FUNCTION ST_Expand(geom ST_Geometry, margin float8) RETURNS ST_Geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Expand(geom, margin, margin, margin, margin);
COMMENT ON FUNCTION ST_Expand(ST_Geometry, float8) IS 'The bounding rectangle with a margin.';

CREATE FUNCTION ST_GeoHash(geom ST_Geometry, maxchars integer DEFAULT 0) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geohash' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeoHash(ST_Geometry, integer) IS
  'The geohash of the centre, or without a length that of the cell around the geometry.';

CREATE FUNCTION ST_GeomFromGeoHash(geohash text, maxchars integer DEFAULT -1) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geohash_cell' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeomFromGeoHash(text, integer) IS 'The cell of a geohash.';

CREATE FUNCTION ST_PointFromGeoHash(geohash text, maxchars integer DEFAULT -1) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geohash_centre' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PointFromGeoHash(text, integer) IS 'The centre of a geohash''s cell.';

CREATE FUNCTION ST_ClosestPoint(geom1 ST_Geometry, geom2 ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_closest_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_ClosestPoint(ST_Geometry, ST_Geometry) IS
  'The point of the first geometry that is nearest to the second.';

CREATE FUNCTION ST_ShortestLine(geom1 ST_Geometry, geom2 ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_shortest_line' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_ShortestLine(ST_Geometry, ST_Geometry) IS
  'The shortest line from the first geometry to the second.';

CREATE FUNCTION ST_HausdorffDistance(geom1 ST_Geometry, geom2 ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_hausdorff_distance' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_HausdorffDistance(ST_Geometry, ST_Geometry) IS
  'The greatest distance from a vertex of either geometry to the other''s outline.';

CREATE FUNCTION ST_HausdorffDistance(geom1 ST_Geometry, geom2 ST_Geometry, densify_fraction float8)
  RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_hausdorff_distance' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_HausdorffDistance(ST_Geometry, ST_Geometry, float8) IS
  'The Hausdorff distance, also from points this fraction of each segment apart.';
