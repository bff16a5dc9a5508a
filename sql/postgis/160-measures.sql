-- Measures of one value: in coordinate units for a geometry, and in metres for a geography.

CREATE FUNCTION ST_Area(geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_area' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_Area(geog geography, use_spheroid boolean DEFAULT true) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_area' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
CREATE FUNCTION ST_Area(text) RETURNS float8
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Area($1::geometry);
COMMENT ON FUNCTION ST_Area(geometry) IS 'The area.';
COMMENT ON FUNCTION ST_Area(geography, boolean) IS 'The area.';
COMMENT ON FUNCTION ST_Area(text) IS 'The area.';

CREATE FUNCTION ST_Area2D(geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_area' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Area2D(geometry) IS 'The area.';

CREATE FUNCTION ST_Length(geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_length' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_Length(geog geography, use_spheroid boolean DEFAULT true) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_length' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
CREATE FUNCTION ST_Length(text) RETURNS float8
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Length($1::geometry);
COMMENT ON FUNCTION ST_Length(geometry) IS 'The length of the curves.';
COMMENT ON FUNCTION ST_Length(geography, boolean) IS 'The length of the curves.';
COMMENT ON FUNCTION ST_Length(text) IS 'The length of the curves.';

CREATE FUNCTION ST_Length2D(geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_length' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Length2D(geometry) IS 'The length of the curves.';

CREATE FUNCTION ST_Perimeter(geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_perimeter' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_Perimeter(geog geography, use_spheroid boolean DEFAULT true) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_perimeter' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_Perimeter(geometry) IS 'The length of the rings.';
COMMENT ON FUNCTION ST_Perimeter(geography, boolean) IS 'The length of the rings.';

CREATE FUNCTION ST_Perimeter2D(geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_perimeter' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Perimeter2D(geometry) IS 'The length of the rings.';

CREATE FUNCTION ST_Centroid(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_centroid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_Centroid(geography, use_spheroid boolean DEFAULT true) RETURNS geography
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_centroid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
CREATE FUNCTION ST_Centroid(text) RETURNS geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Centroid($1::geometry);
COMMENT ON FUNCTION ST_Centroid(geometry) IS 'The centre of mass.';
COMMENT ON FUNCTION ST_Centroid(geography, boolean) IS 'The centre of mass.';
COMMENT ON FUNCTION ST_Centroid(text) IS 'The centre of mass.';

CREATE FUNCTION ST_PointOnSurface(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_point_on_surface' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_PointOnSurface(geometry) IS 'A point that lies on it.';

CREATE FUNCTION ST_Azimuth(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_azimuth' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
CREATE FUNCTION ST_Azimuth(geog1 geography, geog2 geography) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_azimuth' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Azimuth(geometry, geometry) IS
  'The direction from one point to another, in radians clockwise from north.';
COMMENT ON FUNCTION ST_Azimuth(geography, geography) IS
  'The direction from one point to another, in radians clockwise from north.';

CREATE FUNCTION ST_Angle(pt1 geometry, pt2 geometry, pt3 geometry, pt4 geometry DEFAULT 'POINT EMPTY') RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_angle' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
CREATE FUNCTION ST_Angle(line1 geometry, line2 geometry) RETURNS float8
  IMMUTABLE STRICT PARALLEL SAFE
  RETURN ST_Angle(ST_StartPoint($1), ST_EndPoint($1), ST_StartPoint($2), ST_EndPoint($2));
COMMENT ON FUNCTION ST_Angle(geometry, geometry, geometry, geometry) IS
  'The clockwise angle at the second of three points, or between two directions.';
COMMENT ON FUNCTION ST_Angle(geometry, geometry) IS
  'The clockwise angle at the second of three points, or between two directions.';

CREATE FUNCTION ST_Project(geog geography, distance float8, azimuth float8) RETURNS geography
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_project' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Project(geography, float8, float8) IS 'The point at a distance and an azimuth.';

CREATE FUNCTION ST_LengthSpheroid(geometry, spheroid) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_length_spheroid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_LengthSpheroid(geometry, spheroid) IS
  'The length of curves and rings on a spheroid, with their rise in Z.';

CREATE FUNCTION ST_Length2DSpheroid(geometry, spheroid) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_length_2d_spheroid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_Length2DSpheroid(geometry, spheroid) IS 'The length of curves and rings on a spheroid.';
