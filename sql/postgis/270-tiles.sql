-- Vector tiles.

CREATE FUNCTION ST_TileEnvelope(
  zoom int4, x int4, y int4,
  bounds geometry DEFAULT
    'SRID=3857;LINESTRING(-20037508.342789244 -20037508.342789244,20037508.342789244 20037508.342789244)',
  margin float8 DEFAULT 0.0
) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_tile_envelope' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_TileEnvelope(int4, int4, int4, geometry, float8) IS 'The rectangle of a tile.';

CREATE FUNCTION sqlmm_as_mvt_geom(geometry, geometry, int4, int4, boolean) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_as_mvt_geom' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
CREATE FUNCTION ST_AsMVTGeom(
  geom geometry, bounds box2d, extent int4 DEFAULT 4096, buffer int4 DEFAULT 256, clip_geom boolean DEFAULT true
) RETURNS geometry
  IMMUTABLE PARALLEL SAFE
  RETURN sqlmm_as_mvt_geom($1, $2::geometry, coalesce($3, 4096), coalesce($4, 256), coalesce($5, true));
COMMENT ON FUNCTION ST_AsMVTGeom(geometry, box2d, int4, int4, boolean) IS 'It in the coordinates of a tile.';

CREATE FUNCTION sqlmm_as_mvt_final(internal) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_as_mvt_final' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;

-- After the row come the layer's name, its extent, and the names of the geometry and the identifier.
DO $do$
DECLARE
  optional text[] := ARRAY['text', 'int4', 'text', 'text'];
BEGIN
  FOR count IN 0..4 LOOP
    EXECUTE format($$
      CREATE FUNCTION sqlmm_as_mvt_step(internal, %1$s) RETURNS internal
        AS 'MODULE_PATHNAME', 'sqlmm_as_mvt_step' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
      CREATE AGGREGATE ST_AsMVT(%1$s) (
        STYPE = internal, SSPACE = 500000, SFUNC = sqlmm_as_mvt_step, FINALFUNC = sqlmm_as_mvt_final, PARALLEL = SAFE
      );
      COMMENT ON AGGREGATE ST_AsMVT(%1$s) IS 'A Mapbox Vector Tile of one layer, with a feature for each row.'
    $$, array_to_string('anyelement'::text || optional[1:count], ', '));
  END LOOP;
END $do$;
