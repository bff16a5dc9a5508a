-- Measures in a named unit: converted in a projected system, on the ellipsoid in a geographic one.

CREATE FUNCTION ST_Length(curve ST_Geometry, unit text) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_length_in_unit' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_Length(ST_Geometry, text) IS 'The length in a unit. Spatial 7.1.2 and 9.3.4.';

CREATE FUNCTION ST_Perimeter(surface ST_Geometry, unit text) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_perimeter_in_unit' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_Perimeter(ST_Geometry, text) IS
  'The length of the rings in a unit. Spatial 8.1.3 and 9.5.4.';

CREATE FUNCTION ST_Area(surface ST_Geometry, unit text) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_area_in_unit' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_Area(ST_Geometry, text) IS
  'The area in the square of a linear unit. Spatial 8.1.2 and 9.5.3.';
