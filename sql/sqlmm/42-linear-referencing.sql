-- Places on a curve, by measure or by fraction of its length.

CREATE FUNCTION ST_LocateAlong(geom ST_Geometry, measure float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_locate_along' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LocateAlong(ST_Geometry, float8) IS 'The points that have this M. Spatial 5.1.12.';

CREATE FUNCTION ST_LocateBetween(geom ST_Geometry, from_measure float8, to_measure float8) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_locate_between' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LocateBetween(ST_Geometry, float8, float8) IS
  'The lines, or failing that the points, whose M is in this range. Spatial 5.1.13.';
