-- Planar measures, in coordinate units. Each takes any type and is NULL for the empty set.

CREATE FUNCTION ST_Area(surface ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_area' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Area(ST_Geometry) IS
  'The area of the surfaces, in coordinate units. Spatial 8.1.2, 9.5.3.';

CREATE FUNCTION ST_Length(curve ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_length' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Length(ST_Geometry) IS
  'The length of the curves, in coordinate units. Spatial 7.1.2, 9.3.4.';

CREATE FUNCTION ST_Perimeter(surface ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_perimeter' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Perimeter(ST_Geometry) IS
  'The length of all rings of the surfaces, in coordinate units. Spatial 8.1.3, 9.5.4.';

CREATE FUNCTION ST_Centroid(geometry ST_Geometry) RETURNS ST_Point
  AS 'MODULE_PATHNAME', 'sqlmm_centroid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Centroid(ST_Geometry) IS
  'The centre of mass of the parts of the highest dimension. Spatial 8.1.4, 9.5.5.';

CREATE FUNCTION ST_PointOnSurface(geometry ST_Geometry) RETURNS ST_Point
  AS 'MODULE_PATHNAME', 'sqlmm_point_on_surface' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_PointOnSurface(ST_Geometry) IS
  'A point that certainly lies on the geometry. Spatial 8.1.5, 9.5.6.';
