-- Measures on a sphere or on a named ellipsoid, and the point at a distance and azimuth.

CREATE FUNCTION ST_DistanceSphere(geom1 ST_Geometry, geom2 ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_distance_sphere' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_DistanceSphere(ST_Geometry, ST_Geometry) IS
  'The least distance in metres, on a sphere of the mean radius.';

CREATE FUNCTION ST_DistanceSphere(geom1 ST_Geometry, geom2 ST_Geometry, radius float8) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_distance_sphere' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_DistanceSphere(ST_Geometry, ST_Geometry, float8) IS
  'The least distance on a sphere of this radius.';

CREATE FUNCTION ST_DistanceSpheroid(geom1 ST_Geometry, geom2 ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_distance_spheroid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_DistanceSpheroid(ST_Geometry, ST_Geometry) IS
  'The least distance in metres, on the ellipsoid of the reference system.';

CREATE FUNCTION ST_DistanceSpheroid(geom1 ST_Geometry, geom2 ST_Geometry, spheroid text) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_distance_spheroid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_DistanceSpheroid(ST_Geometry, ST_Geometry, text) IS 'The least distance on this ellipsoid.';

CREATE FUNCTION ST_LengthSpheroid(geom ST_Geometry, spheroid text) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_length_spheroid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_LengthSpheroid(ST_Geometry, text) IS
  'The length of curves and rings on this ellipsoid, with their rise and fall in Z.';

CREATE FUNCTION ST_Length2DSpheroid(geom ST_Geometry, spheroid text) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_length_2d_spheroid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_Length2DSpheroid(ST_Geometry, text) IS 'The length of curves and rings on this ellipsoid.';

CREATE FUNCTION ST_Project(point ST_Geometry, distance float8, azimuth float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_project' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Project(ST_Geometry, float8, float8) IS
  'The point at a distance in coordinate units, and an azimuth in radians clockwise from north.';

CREATE FUNCTION ST_Project(point ST_Geometry, distance float8, azimuth float8, unit text) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_project' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Project(ST_Geometry, float8, float8, text) IS
  'The point at a distance in a unit, along a geodesic if the system is geographic.';
