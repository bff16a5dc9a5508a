-- Points from coordinates, and shapes from points.

CREATE FUNCTION ST_MakePoint(float8, float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
CREATE FUNCTION ST_MakePoint(float8, float8, float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_point_z' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
CREATE FUNCTION ST_MakePoint(float8, float8, float8, float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_point_zm' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MakePoint(float8, float8) IS 'A point.';
COMMENT ON FUNCTION ST_MakePoint(float8, float8, float8) IS 'A point.';
COMMENT ON FUNCTION ST_MakePoint(float8, float8, float8, float8) IS 'A point.';

CREATE FUNCTION ST_MakePointM(float8, float8, float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_point_m' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MakePointM(float8, float8, float8) IS 'A point with M.';

CREATE FUNCTION ST_Point(float8, float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
CREATE FUNCTION ST_Point(float8, float8, srid int4) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Point(float8, float8) IS 'A point.';
COMMENT ON FUNCTION ST_Point(float8, float8, int4) IS 'A point.';

CREATE FUNCTION ST_PointZ(
  xcoordinate float8, ycoordinate float8, zcoordinate float8, srid int4 DEFAULT 0
) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_point_z' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PointZ(float8, float8, float8, int4) IS 'A point with Z.';

CREATE FUNCTION ST_PointM(
  xcoordinate float8, ycoordinate float8, mcoordinate float8, srid int4 DEFAULT 0
) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_point_m' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PointM(float8, float8, float8, int4) IS 'A point with M.';

CREATE FUNCTION ST_PointZM(
  xcoordinate float8, ycoordinate float8, zcoordinate float8, mcoordinate float8, srid int4 DEFAULT 0
) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_point_zm' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PointZM(float8, float8, float8, float8, int4) IS 'A point with Z and M.';

CREATE FUNCTION ST_MakeEnvelope(float8, float8, float8, float8, int4 DEFAULT 0) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_make_envelope' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MakeEnvelope(float8, float8, float8, float8, int4) IS 'The rectangle with these sides.';

CREATE FUNCTION ST_MakePolygon(geometry, geometry[]) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_make_polygon' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_MakePolygon(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_make_polygon' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_MakePolygon(geometry, geometry[]) IS 'The polygon with these rings.';
COMMENT ON FUNCTION ST_MakePolygon(geometry) IS 'The polygon with these rings.';

CREATE FUNCTION ST_Polygon(geometry, int4) RETURNS geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_SetSRID(ST_MakePolygon($1), $2);
COMMENT ON FUNCTION ST_Polygon(geometry, int4) IS 'The polygon with this ring.';

CREATE FUNCTION ST_MakeLine(geometry[]) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_make_line_array' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_MakeLine(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_make_line_pair' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION ST_MakeLine(geometry[]) IS 'The line through points and along lines.';
COMMENT ON FUNCTION ST_MakeLine(geometry, geometry) IS 'The line through points and along lines.';

CREATE FUNCTION ST_Collect(geometry[]) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_collect_array' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_Collect(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_collect_pair' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 50;
COMMENT ON FUNCTION ST_Collect(geometry[]) IS 'The collection with these members.';
COMMENT ON FUNCTION ST_Collect(geometry, geometry) IS 'The collection with these members.';

CREATE FUNCTION ST_Multi(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_multi' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Multi(geometry) IS 'It as a collection.';

CREATE FUNCTION ST_CollectionExtract(geometry, int4) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_collection_extract' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_CollectionExtract(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_collection_extract' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_CollectionExtract(geometry, int4) IS
  'The parts of one dimension: 1 for points, 2 for lines, 3 for polygons.';
COMMENT ON FUNCTION ST_CollectionExtract(geometry) IS
  'The parts of one dimension: 1 for points, 2 for lines, 3 for polygons.';

CREATE FUNCTION ST_LineFromMultiPoint(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_line_from_multi_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LineFromMultiPoint(geometry) IS 'The line through the points.';

CREATE FUNCTION ST_CollectionHomogenize(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_collection_homogenize' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_CollectionHomogenize(geometry) IS 'It in the simplest type that holds it.';

CREATE FUNCTION ST_ForceCollection(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_collection' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ForceCollection(geometry) IS 'It as a geometry collection.';

CREATE FUNCTION ST_ForceCurve(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_curve' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ForceCurve(geometry) IS 'It in the curved type that holds it.';

CREATE FUNCTION ST_ForceSFS(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_sfs' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_ForceSFS(geometry, version text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_force_sfs' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ForceSFS(geometry) IS 'It in the types of Simple Features.';
COMMENT ON FUNCTION ST_ForceSFS(geometry, text) IS 'It in the types of Simple Features.';
