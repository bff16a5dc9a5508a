-- Whether a geometry is valid or simple, and its repair.

CREATE FUNCTION ST_IsValid(geometry, int4) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_is_valid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
CREATE FUNCTION ST_IsValid(geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_is_valid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_IsValid(geometry, int4) IS 'Is it well formed?';
COMMENT ON FUNCTION ST_IsValid(geometry) IS 'Is it well formed?';

CREATE FUNCTION ST_IsValidDetail(geom geometry, flags int4 DEFAULT 0) RETURNS valid_detail
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_is_valid_detail' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_IsValidDetail(geometry, int4) IS 'Whether it is valid, and if not, why and where.';

CREATE FUNCTION ST_IsValidReason(geometry) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_is_valid_reason' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
CREATE FUNCTION ST_IsValidReason(geometry, int4) RETURNS text
  IMMUTABLE STRICT PARALLEL SAFE RETURN coalesce((ST_IsValidDetail($1, $2)).reason, 'Valid Geometry');
COMMENT ON FUNCTION ST_IsValidReason(geometry) IS 'Why it is not valid, and where.';
COMMENT ON FUNCTION ST_IsValidReason(geometry, int4) IS 'Why it is not valid, and where.';

CREATE FUNCTION ST_IsSimple(geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_is_simple' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_IsSimple(geometry) IS 'Does it nowhere cross or touch itself?';

CREATE FUNCTION ST_IsRing(geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_is_ring' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_IsRing(geometry) IS 'Is the curve closed and simple?';

CREATE FUNCTION ST_MakeValid(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_make_valid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
CREATE FUNCTION ST_MakeValid(geom geometry, params text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_make_valid_by_method' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_MakeValid(geometry) IS 'A valid geometry with the same vertices.';
COMMENT ON FUNCTION ST_MakeValid(geometry, text) IS 'A valid geometry with the same vertices.';

CREATE FUNCTION ST_CleanGeometry(geometry) RETURNS geometry
  IMMUTABLE STRICT PARALLEL SAFE
  RETURN (SELECT repaired FROM ST_MakeValid($1) AS repaired WHERE ST_Dimension(repaired) = ST_Dimension($1) AND
    (ST_GeometryType(repaired) <> 'ST_GeometryCollection' OR ST_GeometryType($1) = 'ST_GeometryCollection'));
COMMENT ON FUNCTION ST_CleanGeometry(geometry) IS 'It made valid, or NULL if that changes its dimension.';
