-- Groups of rows that lie near each other.

CREATE FUNCTION ST_ClusterDBSCAN(geometry, eps float8, minpoints int4) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_cluster_dbscan' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE WINDOW COST 2000;
COMMENT ON FUNCTION ST_ClusterDBSCAN(geometry, float8, int4) IS 'The number of the row''s cluster by density.';

CREATE FUNCTION ST_ClusterKMeans(geom geometry, k int4, max_radius float8 DEFAULT NULL) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_cluster_kmeans' LANGUAGE c VOLATILE STRICT PARALLEL SAFE WINDOW COST 2000;
COMMENT ON FUNCTION ST_ClusterKMeans(geometry, int4, float8) IS 'The number of the row''s cluster by k-means.';

CREATE FUNCTION ST_ClusterWithin(geometry[], float8) RETURNS geometry[]
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_cluster_within_array' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_ClusterWithin(geometry[], float8) IS
  'The groups that are linked by steps of at most a distance.';

CREATE FUNCTION ST_ClusterIntersecting(geometry[]) RETURNS geometry[]
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_cluster_intersecting_array' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_ClusterIntersecting(geometry[]) IS 'The groups that are linked by shared points.';

CREATE FUNCTION sqlmm_gather_add_with_parameter(internal, geometry, float8) RETURNS internal
  AS 'MODULE_PATHNAME', 'sqlmm_gather_add_with_parameter' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
CREATE FUNCTION sqlmm_cluster_within_final(internal) RETURNS geometry[]
  AS 'MODULE_PATHNAME', 'sqlmm_cluster_within_final' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_cluster_intersecting_final(internal) RETURNS geometry[]
  AS 'MODULE_PATHNAME', 'sqlmm_cluster_intersecting_final' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE AGGREGATE ST_ClusterWithin(geometry, float8) (
  STYPE = internal, SFUNC = sqlmm_gather_add_with_parameter, FINALFUNC = sqlmm_cluster_within_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_ClusterWithin(geometry, float8) IS 'The groups that are linked by steps of at most a distance.';

CREATE AGGREGATE ST_ClusterIntersecting(geometry) (
  STYPE = internal, SFUNC = sqlmm_gather_add, FINALFUNC = sqlmm_cluster_intersecting_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_ClusterIntersecting(geometry) IS 'The groups that are linked by shared points.';
