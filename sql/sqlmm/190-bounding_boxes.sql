-- Envelopes, their edges, and ST_Extent with the type of its result.

CREATE FUNCTION ST_MakeEnvelope(xmin float8, ymin float8, xmax float8, ymax float8) RETURNS ST_Polygon
  AS 'MODULE_PATHNAME', 'sqlmm_make_envelope' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MakeEnvelope(float8, float8, float8, float8) IS 'A rectangle.';

CREATE FUNCTION ST_MakeEnvelope(xmin float8, ymin float8, xmax float8, ymax float8, srid int4) RETURNS ST_Polygon
  AS 'MODULE_PATHNAME', 'sqlmm_make_envelope' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MakeEnvelope(float8, float8, float8, float8, int4) IS 'A rectangle, in a reference system.';

-- @once 0.1.0
CREATE TYPE sqlmm_box;
-- @end

CREATE FUNCTION sqlmm_box_in(cstring) RETURNS sqlmm_box
  AS 'MODULE_PATHNAME', 'sqlmm_extent_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_box_out(sqlmm_box) RETURNS cstring
  AS 'MODULE_PATHNAME', 'sqlmm_extent_out' LANGUAGE c STABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_box_recv(internal) RETURNS sqlmm_box
  AS 'MODULE_PATHNAME', 'sqlmm_extent_recv' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_box_send(sqlmm_box) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_extent_send' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

-- @once 0.1.0
CREATE TYPE sqlmm_box (
  INPUT = sqlmm_box_in, OUTPUT = sqlmm_box_out, RECEIVE = sqlmm_box_recv, SEND = sqlmm_box_send,
  INTERNALLENGTH = variable, STORAGE = plain, ALIGNMENT = int4
);
-- @end
COMMENT ON TYPE sqlmm_box IS 'The result of ST_Extent. It prints as BOX(1 1,2 2) and serves as a geometry.';

CREATE FUNCTION sqlmm_box_geometry(sqlmm_box) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_extent_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
-- @once 0.1.0
CREATE CAST (sqlmm_box AS ST_Geometry) WITH FUNCTION sqlmm_box_geometry(sqlmm_box) AS IMPLICIT;
-- @end

CREATE FUNCTION sqlmm_extent_add(sqlmm_box, ST_Geometry) RETURNS sqlmm_box
  AS 'MODULE_PATHNAME', 'sqlmm_extent_add' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
CREATE FUNCTION sqlmm_extent_combine(sqlmm_box, sqlmm_box) RETURNS sqlmm_box
  AS 'MODULE_PATHNAME', 'sqlmm_extent_combine' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

-- The state is the box's bytes. Citus sends a state as text, and the text of a box has no SRID.
CREATE FUNCTION sqlmm_extent_state_add(bytea, ST_Geometry) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_extent_add' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
CREATE FUNCTION sqlmm_extent_state_combine(bytea, bytea) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_extent_combine' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_extent_final(bytea) RETURNS sqlmm_box
  AS 'MODULE_PATHNAME', 'sqlmm_extent_send' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE AGGREGATE ST_Extent(ST_Geometry) (
  STYPE = bytea, SSPACE = 48, SFUNC = sqlmm_extent_state_add, COMBINEFUNC = sqlmm_extent_state_combine,
  FINALFUNC = sqlmm_extent_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_Extent(ST_Geometry) IS 'The box around all the rows, or NULL if all are empty.';

CREATE FUNCTION ST_Envelope(geom ST_Geometry) RETURNS ST_Polygon
  AS 'MODULE_PATHNAME', 'sqlmm_envelope' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Envelope(ST_Geometry) IS
  'The bounding rectangle, widened where it would have no area. Spatial 5.1.15.';

CREATE FUNCTION ST_XMin(geom ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_x_min' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_XMin(ST_Geometry) IS 'The least X.';

CREATE FUNCTION ST_XMax(geom ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_x_max' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_XMax(ST_Geometry) IS 'The greatest X.';

CREATE FUNCTION ST_YMin(geom ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_y_min' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_YMin(ST_Geometry) IS 'The least Y.';

CREATE FUNCTION ST_YMax(geom ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_y_max' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_YMax(ST_Geometry) IS 'The greatest Y.';

CREATE FUNCTION ST_ZMin(geom ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_z_min' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ZMin(ST_Geometry) IS 'The least Z.';

CREATE FUNCTION ST_ZMax(geom ST_Geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'sqlmm_z_max' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ZMax(ST_Geometry) IS 'The greatest Z.';

CREATE FUNCTION ST_Expand(geom ST_Geometry, dx float8, dy float8, dz float8 DEFAULT 0, dm float8 DEFAULT 0)
  RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_expand' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Expand(ST_Geometry, float8, float8, float8, float8) IS
  'The bounding rectangle with a margin in each dimension.';

CREATE FUNCTION ST_Expand(geom ST_Geometry, margin float8) RETURNS ST_Geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Expand(geom, margin, margin, margin, margin);
COMMENT ON FUNCTION ST_Expand(ST_Geometry, float8) IS 'The bounding rectangle with a margin.';

CREATE FUNCTION ST_BoundingDiagonal(geom ST_Geometry, fits boolean DEFAULT false) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_bounding_diagonal' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_BoundingDiagonal(ST_Geometry, boolean) IS
  'The line from the least to the greatest value of every ordinate.';

CREATE FUNCTION ST_MakeBox2D(geom1 ST_Geometry, geom2 ST_Geometry) RETURNS sqlmm_box
  AS 'MODULE_PATHNAME', 'sqlmm_make_box2d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MakeBox2D(ST_Geometry, ST_Geometry) IS 'The box with these opposite corners.';

CREATE FUNCTION ST_CombineBBox(box sqlmm_box, geom ST_Geometry) RETURNS sqlmm_box
  AS 'MODULE_PATHNAME', 'sqlmm_extent_add' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_CombineBBox(sqlmm_box, ST_Geometry) IS
  'The box around a box and a geometry, either of which may be NULL.';

CREATE FUNCTION ST_Box2dFromGeoHash(geohash text, maxchars integer DEFAULT NULL) RETURNS sqlmm_box
  IMMUTABLE PARALLEL SAFE RETURN sqlmm_extent_add(NULL, ST_GeomFromGeoHash(geohash, coalesce(maxchars, -1)));
COMMENT ON FUNCTION ST_Box2dFromGeoHash(text, integer) IS 'The box of a geohash, or of its first characters.';

CREATE FUNCTION ST_FindExtent(schema_name text, table_name text, column_name text) RETURNS sqlmm_box
LANGUAGE plpgsql STABLE STRICT AS $$
DECLARE
  extent record;
BEGIN
  EXECUTE pg_catalog.format('SELECT %s.ST_Extent(%I) AS box FROM %s%I',
    (SELECT extnamespace::regnamespace FROM pg_catalog.pg_extension WHERE extname = 'sqlmm'), column_name,
    pg_catalog.quote_ident(nullif(schema_name, '')) || '.', table_name)
  INTO extent;
  RETURN extent.box;
END $$;
COMMENT ON FUNCTION ST_FindExtent(text, text, text) IS 'The extent of a column, from all its rows.';

CREATE FUNCTION ST_FindExtent(table_name text, column_name text) RETURNS sqlmm_box STABLE STRICT
  RETURN ST_FindExtent('', table_name, column_name);
COMMENT ON FUNCTION ST_FindExtent(text, text) IS 'The extent of a column of a table on the search path.';
