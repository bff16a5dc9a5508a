-- Whether a geometry is valid, simple, a ring or the whole world, and its repair.

CREATE FUNCTION ST_IsValid(geometry ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_is_valid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_IsValid(ST_Geometry) IS
  'Whether it obeys the rules of its type. Spatial 5.1.9.';

CREATE FUNCTION ST_IsValidReason(geometry ST_Geometry) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_is_valid_reason' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_IsValidReason(ST_Geometry) IS
  'The first rule that it breaks and where, or "Valid Geometry". An addition to the standard.';

CREATE FUNCTION ST_IsSimple(geometry ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_is_simple' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_IsSimple(ST_Geometry) IS
  'Whether it neither crosses nor touches itself. Spatial 5.1.8.';

CREATE FUNCTION ST_IsRing(curve ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_is_ring' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_IsRing(ST_Geometry) IS
  'Whether a curve is closed and simple. Spatial 7.1.6.';

CREATE FUNCTION ST_IsWorld(geometry ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_is_world' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_IsWorld(ST_Geometry) IS
  'Whether its exterior is empty, which in the plane it never is. Spatial 8.1.6.';

CREATE FUNCTION ST_MakeValid(geometry ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_make_valid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_MakeValid(ST_Geometry) IS
  'The geometry if it is valid, or else a valid one for the same points.';

CREATE FUNCTION ST_IsValid(geometry ST_Geometry, flags int4) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_is_valid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_IsValid(ST_Geometry, int4) IS
  'Whether it is valid. With flags 1, a ring may touch itself to form a hole.';

CREATE FUNCTION ST_IsValidReason(geometry ST_Geometry, flags int4) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_is_valid_reason' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_IsValidReason(ST_Geometry, int4) IS
  'The first rule that it breaks under these flags, and where.';

CREATE FUNCTION ST_IsValidDetail(
  geom ST_Geometry, flags int4 DEFAULT 0, OUT valid boolean, OUT reason text, OUT location ST_Geometry
)
  AS 'MODULE_PATHNAME', 'sqlmm_is_valid_detail' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION ST_IsValidDetail(ST_Geometry, int4) IS 'Whether it is valid, and if not, why and where.';

CREATE FUNCTION ST_MakeValid(geom ST_Geometry, params text) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_make_valid_by_method' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_MakeValid(ST_Geometry, text) IS
  'A valid geometry, by a method such as ''method=structure keepcollapsed=true''.';

CREATE FUNCTION ST_CleanGeometry(geom ST_Geometry) RETURNS ST_Geometry IMMUTABLE STRICT PARALLEL SAFE COST 2000
  RETURN (SELECT repaired FROM ST_MakeValid(geom) AS repaired
          WHERE ST_Dimension(repaired) = ST_Dimension(geom)
            AND (ST_GeometryType(repaired) <> 'ST_GeomCollection' OR ST_GeometryType(geom) = 'ST_GeomCollection'));
COMMENT ON FUNCTION ST_CleanGeometry(ST_Geometry) IS 'ST_MakeValid, or NULL if a part of the geometry collapses.';
