-- Vector tiles.

CREATE FUNCTION ST_TileEnvelope(
  zoom integer, x integer, y integer,
  bounds ST_Geometry DEFAULT
    'SRID=3857;LINESTRING(-20037508.342789244 -20037508.342789244,20037508.342789244 20037508.342789244)',
  margin float8 DEFAULT 0
) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_tile_envelope' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_TileEnvelope(integer, integer, integer, ST_Geometry, float8) IS
  'The rectangle of a tile, by default in Web Mercator.';

CREATE FUNCTION ST_AsMVTGeom(
  geom ST_Geometry, bounds ST_Geometry, extent integer DEFAULT 4096, buffer integer DEFAULT 256,
  clip_geom boolean DEFAULT true
) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_as_mvt_geom' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_AsMVTGeom(ST_Geometry, ST_Geometry, integer, integer, boolean) IS
  'The geometry in a tile''s whole coordinates, or NULL if nothing of it shows.';

CREATE FUNCTION sqlmm_as_mvt_final(internal) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_as_mvt_final' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;

-- The step is STABLE, because attributes of other types are written as their text.
-- SSPACE is a large tile. It bounds how many groups grow at once when grouping by hash.
DO $do$
DECLARE
  optional text[] := ARRAY['name text', 'extent integer', 'geom_name text', 'feature_id_name text'];
BEGIN
  FOR count IN 0..4 LOOP
    EXECUTE format($$
      CREATE FUNCTION sqlmm_as_mvt_step(internal, %1$s) RETURNS internal
        AS 'MODULE_PATHNAME', 'sqlmm_as_mvt_step' LANGUAGE c STABLE PARALLEL SAFE COST 100;
      CREATE AGGREGATE ST_AsMVT(%1$s) (
        STYPE = internal, SSPACE = 500000, SFUNC = sqlmm_as_mvt_step, FINALFUNC = sqlmm_as_mvt_final, PARALLEL = SAFE
      );
      COMMENT ON AGGREGATE ST_AsMVT(%1$s) IS 'A Mapbox Vector Tile of one layer, with a feature for each row.'
    $$, array_to_string('feature anyelement'::text || optional[1:count], ', '));
  END LOOP;
END $do$;
