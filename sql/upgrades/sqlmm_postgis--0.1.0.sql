-- What sqlmm_postgis 0.1.0 needs changed before the files of sql/sqlmm_postgis run over it.

-- These casts come back with functions of their own types. Views and indexes depend on the function, not the cast.
DO $$
DECLARE
  old record;
BEGIN
  FOR old IN
    SELECT castsource::regtype, casttarget::regtype
    FROM pg_cast JOIN pg_depend ON (classid, objid, deptype) = (pg_cast.tableoid, pg_cast.oid, 'e')
    WHERE refobjid = (SELECT oid FROM pg_extension WHERE extname = 'sqlmm_postgis') AND castmethod = 'f'
      AND (castsource = 'geometry'::regtype) <> (casttarget = 'geometry'::regtype)
  LOOP
    EXECUTE format('DROP CAST (%s AS %s)', old.castsource, old.casttarget);
  END LOOP;
END $$;
