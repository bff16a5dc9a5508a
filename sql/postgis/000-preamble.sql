-- This file is part of sqlmm.

-- The install script is the files of this directory, joined in the order of their names. Signatures are those of
-- PostGIS 3.3. Names that start with sqlmm_ serve types, operators and indexes, and are not for calling.

\echo Use "CREATE EXTENSION postgis" to load this file. \quit

DO $$
BEGIN
  IF EXISTS (SELECT FROM pg_extension WHERE extname = 'sqlmm_postgis') THEN
    RAISE feature_not_supported USING
      MESSAGE = 'postgis cannot be installed beside sqlmm_postgis',
      DETAIL = 'Both define the type geometry, and clients do not tell two of that name apart.',
      HINT = 'Convert the columns to ST_Geometry, then drop sqlmm_postgis.';
  END IF;
  IF (SELECT count(*) > count(DISTINCT extnamespace) FROM pg_extension WHERE extname IN ('sqlmm', 'postgis')) THEN
    RAISE feature_not_supported USING
      MESSAGE = 'postgis cannot share a schema with sqlmm',
      DETAIL = 'Both define routines such as ST_GeomFromText(text).',
      HINT = 'Give one of them a schema of its own: CREATE EXTENSION ... SCHEMA name.';
  END IF;
END $$;
