-- TRIM of an image without an octet, which removes zeros, as for any binary large object.

-- The parser looks for the functions behind TRIM in pg_catalog only.
DO $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY ARRAY['btrim', 'ltrim', 'rtrim'] LOOP
    EXECUTE format($f$
      CREATE FUNCTION pg_catalog.%1$s(SI_StillImage) RETURNS bytea IMMUTABLE STRICT PARALLEL SAFE
        RETURN pg_catalog.%1$s(SI_content($1), '\x00'::bytea);
      COMMENT ON FUNCTION pg_catalog.%1$s(SI_StillImage) IS 'The file, trimmed of zero bytes.'$f$, name);
  END LOOP;
END $$;
