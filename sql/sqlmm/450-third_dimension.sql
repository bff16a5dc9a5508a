-- Triangles, TINs and polyhedral surfaces, and measures in space.

DO $$
DECLARE
  constructor record;
  srid text;
BEGIN
  FOR constructor IN
    SELECT subtype, source.*
    FROM (VALUES
      ('ST_Triangle', 'exterior ST_Geometry', 'construct_from_one', 'its ring'),
      ('ST_PolyhdrlSurface', 'patches ST_Geometry[]', 'construct_from_array', 'its polygons'),
      ('ST_TIN', 'patches ST_Geometry[]', 'construct_from_array', 'its triangles')
    ) AS family (subtype, parts, builder, what),
    LATERAL (VALUES
      (parts, builder, what),
      ('wkt text', 'geometry_from_text', 'well-known text'),
      ('wkb bytea', 'geometry_from_wkb', 'well-known binary')
    ) AS source (parameter, symbol, what)
  LOOP
    FOREACH srid IN ARRAY ARRAY['', ', srid int4'] LOOP
      EXECUTE format($f$
        CREATE FUNCTION %1$s(%2$s) RETURNS %1$s
          AS 'MODULE_PATHNAME', 'sqlmm_%3$s' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
        COMMENT ON FUNCTION %1$s(%2$s) IS 'An %1$s from %4$s.'$f$,
        constructor.subtype, constructor.parameter || srid, constructor.symbol, constructor.what);
    END LOOP;
  END LOOP;
END $$;

-- PostgreSQL reads ST_Triangle(x) as a cast unless an overload matches the type of x exactly.
CREATE FUNCTION ST_Triangle(ST_Curve) RETURNS ST_Triangle
  AS 'MODULE_PATHNAME', 'sqlmm_construct_from_one' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Triangle(ST_Curve) IS 'An ST_Triangle from its ring.';

CREATE FUNCTION ST_Triangle(ST_LineString) RETURNS ST_Triangle
  AS 'MODULE_PATHNAME', 'sqlmm_construct_from_one' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Triangle(ST_LineString) IS 'An ST_Triangle from its ring.';

CREATE FUNCTION ST_Patches(geom ST_Geometry) RETURNS ST_Geometry[]
  AS 'MODULE_PATHNAME', 'sqlmm_surface_patches' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Patches(ST_Geometry) IS 'The patches of a polyhedral surface or TIN.';

CREATE FUNCTION ST_NumPatches(geom ST_Geometry) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_surface_patch_count' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_NumPatches(ST_Geometry) IS 'The number of patches of a polyhedral surface or TIN.';

CREATE FUNCTION ST_PatchN(geom ST_Geometry, n int4) RETURNS ST_Polygon
  AS 'MODULE_PATHNAME', 'sqlmm_surface_patch_n' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_PatchN(ST_Geometry, int4) IS 'One patch of a polyhedral surface or TIN, counted from 1.';

CREATE FUNCTION ST_3DLength(geom ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_length_3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_3DLength(ST_Geometry) IS 'The length of the curves, in space.';

CREATE FUNCTION ST_3DPerimeter(geom ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_perimeter_3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_3DPerimeter(ST_Geometry) IS 'The length of the rings of the surfaces, in space.';

CREATE FUNCTION ST_3DLineInterpolatePoint(geom ST_Geometry, fraction float8) RETURNS ST_Point
  AS 'MODULE_PATHNAME', 'sqlmm_line_interpolate_point_3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_3DLineInterpolatePoint(ST_Geometry, float8) IS
  'The point at a fraction of the length in space.';

CREATE FUNCTION ST_3DDistance(geom1 ST_Geometry, geom2 ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_distance_3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_3DDistance(ST_Geometry, ST_Geometry) IS 'The least distance in space.';

CREATE FUNCTION ST_3DMaxDistance(geom1 ST_Geometry, geom2 ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_max_distance_3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_3DMaxDistance(ST_Geometry, ST_Geometry) IS 'The greatest distance in space.';

CREATE FUNCTION ST_3DClosestPoint(geom1 ST_Geometry, geom2 ST_Geometry) RETURNS ST_Point
  AS 'MODULE_PATHNAME', 'sqlmm_closest_point_3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_3DClosestPoint(ST_Geometry, ST_Geometry) IS
  'The point of the first that is nearest to the second, in space.';

CREATE FUNCTION ST_3DShortestLine(geom1 ST_Geometry, geom2 ST_Geometry) RETURNS ST_LineString
  AS 'MODULE_PATHNAME', 'sqlmm_shortest_line_3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_3DShortestLine(ST_Geometry, ST_Geometry) IS
  'The shortest line from the first to the second, in space.';

CREATE FUNCTION ST_3DLongestLine(geom1 ST_Geometry, geom2 ST_Geometry) RETURNS ST_LineString
  AS 'MODULE_PATHNAME', 'sqlmm_longest_line_3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_3DLongestLine(ST_Geometry, ST_Geometry) IS
  'The longest line from the first to the second, in space.';

CREATE FUNCTION ST_3DIntersects(geom1 ST_Geometry, geom2 ST_Geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_intersects_3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_3DIntersects(ST_Geometry, ST_Geometry) IS 'Do they share a point in space?';

CREATE FUNCTION ST_3DDWithin(geom1 ST_Geometry, geom2 ST_Geometry, distance float8) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_dwithin_3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_3DDWithin(ST_Geometry, ST_Geometry, float8) IS
  'Do they come within a distance of each other, in space?';

CREATE FUNCTION ST_3DDFullyWithin(geom1 ST_Geometry, geom2 ST_Geometry, distance float8) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_dfully_within_3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_3DDFullyWithin(ST_Geometry, ST_Geometry, float8) IS
  'Is every point of each within a distance of every point of the other, in space?';

CREATE TYPE sqlmm_box3d;

CREATE FUNCTION sqlmm_extent3d_in(cstring) RETURNS sqlmm_box3d
  AS 'MODULE_PATHNAME', 'sqlmm_extent3d_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_extent3d_out(sqlmm_box3d) RETURNS cstring
  AS 'MODULE_PATHNAME', 'sqlmm_extent3d_out' LANGUAGE c STABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_extent3d_recv(internal) RETURNS sqlmm_box3d
  AS 'MODULE_PATHNAME', 'sqlmm_extent3d_recv' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_extent3d_send(sqlmm_box3d) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_send' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE TYPE sqlmm_box3d (
  INPUT = sqlmm_extent3d_in, OUTPUT = sqlmm_extent3d_out, RECEIVE = sqlmm_extent3d_recv, SEND = sqlmm_extent3d_send,
  INTERNALLENGTH = variable, STORAGE = plain, ALIGNMENT = int4
);
COMMENT ON TYPE sqlmm_box3d IS 'The result of ST_3DExtent. It prints as BOX3D(1 1 1,2 2 2) and serves as a geometry.';

CREATE FUNCTION sqlmm_extent3d_geometry(sqlmm_box3d) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_extent3d_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE CAST (sqlmm_box3d AS ST_Geometry) WITH FUNCTION sqlmm_extent3d_geometry(sqlmm_box3d) AS IMPLICIT;

CREATE FUNCTION sqlmm_extent3d_add(ST_Geometry, ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_extent3d_add' LANGUAGE c IMMUTABLE PARALLEL SAFE;
CREATE FUNCTION sqlmm_extent3d_of(ST_Geometry) RETURNS sqlmm_box3d
  AS 'MODULE_PATHNAME', 'sqlmm_extent3d_of' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE AGGREGATE ST_3DExtent(ST_Geometry) (
  STYPE = ST_Geometry, SFUNC = sqlmm_extent3d_add, COMBINEFUNC = sqlmm_extent3d_add, FINALFUNC = sqlmm_extent3d_of,
  PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_3DExtent(ST_Geometry) IS 'The box in space around all the rows, or NULL if all are empty.';

CREATE FUNCTION ST_3DMakeBox(geom1 ST_Geometry, geom2 ST_Geometry) RETURNS sqlmm_box3d
  AS 'MODULE_PATHNAME', 'sqlmm_make_box_3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_3DMakeBox(ST_Geometry, ST_Geometry) IS 'The box in space between two points.';
