
-- Well-known text and binary.

CREATE FUNCTION ST_GeomFromText(wkt text) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GeomFromText(text) IS 'Reads a well-known representation.';

CREATE FUNCTION ST_GeomFromText(wkt text, srid int4) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GeomFromText(text, int4) IS 'Reads a well-known representation.';

CREATE FUNCTION ST_GeomFromWKB(wkb bytea) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_from_wkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GeomFromWKB(bytea) IS 'Reads a well-known representation.';

CREATE FUNCTION ST_GeomFromWKB(wkb bytea, srid int4) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_from_wkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GeomFromWKB(bytea, int4) IS 'Reads a well-known representation.';

CREATE FUNCTION ST_AsText(ST_Geometry) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsText(ST_Geometry) IS 'Well-known text. Spatial 5.1.35.';

CREATE FUNCTION ST_AsEWKT(ST_Geometry) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_ewkt' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsEWKT(ST_Geometry) IS 'Well-known text with the SRID.';

CREATE FUNCTION ST_AsBinary(ST_Geometry) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_binary' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsBinary(ST_Geometry) IS 'Well-known binary. Spatial 5.1.37.';
