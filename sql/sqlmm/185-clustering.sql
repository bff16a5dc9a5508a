-- Groups of rows that lie near each other.

CREATE FUNCTION ST_ClusterDBSCAN(geom ST_Geometry, eps float8, minpoints int4) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_cluster_dbscan' LANGUAGE c IMMUTABLE WINDOW PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_ClusterDBSCAN(ST_Geometry, float8, int4) IS
  'The number of the row''s cluster by density, or NULL if it is in none.';

CREATE FUNCTION ST_ClusterDBSCAN(geom ST_Geometry, eps float8, minpoints int4, unit text) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_cluster_dbscan_in_unit' LANGUAGE c IMMUTABLE WINDOW PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_ClusterDBSCAN(ST_Geometry, float8, int4, text) IS
  'DBSCAN with a distance in a unit, on the ellipsoid if the system is geographic.';

CREATE FUNCTION ST_ClusterKMeans(geom ST_Geometry, k int4, max_radius float8 DEFAULT NULL) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_cluster_kmeans' LANGUAGE c IMMUTABLE WINDOW PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_ClusterKMeans(ST_Geometry, int4, float8) IS
  'The number of the row''s cluster, out of k around their means.';

CREATE FUNCTION ST_ClusterWithin(geometries ST_Geometry[], distance float8) RETURNS ST_Geometry[]
  AS 'MODULE_PATHNAME', 'sqlmm_cluster_within_array' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_ClusterWithin(ST_Geometry[], float8) IS
  'A collection for each group of elements that are linked by steps of at most this distance.';

CREATE FUNCTION ST_ClusterIntersecting(geometries ST_Geometry[]) RETURNS ST_Geometry[]
  AS 'MODULE_PATHNAME', 'sqlmm_cluster_intersecting_array' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_ClusterIntersecting(ST_Geometry[]) IS
  'A collection for each group of elements that are linked by common points.';

CREATE FUNCTION sqlmm_gather_add_with_parameter(internal, ST_Geometry, float8) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
CREATE FUNCTION sqlmm_cluster_within_final(internal) RETURNS ST_Geometry[]
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
CREATE FUNCTION sqlmm_cluster_intersecting_final(internal) RETURNS ST_Geometry[]
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;

CREATE AGGREGATE ST_ClusterWithin(ST_Geometry, float8) (
  STYPE = internal, SFUNC = sqlmm_gather_add_with_parameter, FINALFUNC = sqlmm_cluster_within_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_ClusterWithin(ST_Geometry, float8) IS
  'A collection for each group of rows that are linked by steps of at most this distance.';

CREATE AGGREGATE ST_ClusterIntersecting(ST_Geometry) (
  STYPE = internal, SFUNC = sqlmm_gather_add, FINALFUNC = sqlmm_cluster_intersecting_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_ClusterIntersecting(ST_Geometry) IS
  'A collection for each group of rows that are linked by common points.';
