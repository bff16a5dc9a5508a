-- The names that PostGIS clients look for, over the storage and the routines of sqlmm.

\echo Use "CREATE EXTENSION sqlmm_postgis" to load this file. \quit

DO $$
BEGIN
  IF EXISTS (SELECT FROM pg_extension WHERE extname = 'postgis') THEN
    RAISE feature_not_supported USING
      MESSAGE = 'sqlmm_postgis cannot be installed beside PostGIS',
      DETAIL = 'Both define the type geometry, and clients do not tell two of that name apart.',
      HINT = 'sqlmm itself can live beside PostGIS. Convert the columns to ST_Geometry, then drop PostGIS.';
  END IF;
  -- Much of this extension is derived from the catalog of sqlmm, which must therefore be up to date.
  IF (SELECT count(DISTINCT extversion) FROM pg_extension WHERE extname IN ('sqlmm', 'sqlmm_postgis')) > 1 THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = 'sqlmm_postgis needs the same version of sqlmm',
      HINT = 'Run ALTER EXTENSION sqlmm UPDATE first.';
  END IF;
END $$;
