-- What sqlmm 0.1.0 needs changed before the files of sql/sqlmm run over it.

-- The mirror of an added reference system now depends on the catalog's table, not on the extension.
UPDATE pg_depend
SET (refclassid, refobjid, deptype) = ('pg_class'::regclass, 'st_definition_schema.st_spatial_reference_systems'::regclass, 'a')
FROM pg_proc
WHERE (classid, objid, deptype) = (pg_proc.tableoid, pg_proc.oid, 'x')
  AND pronamespace = 'st_definition_schema'::regnamespace AND proname ~ '^sqlmm_srid_';
