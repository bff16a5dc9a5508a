-- Casts do not chain, so every other cast from or to ST_Geometry is declared for geometry too.
-- Each gets a function of exactly its types: pg_upgrade may restore it before the free cast between the two.

DO $$
DECLARE
  original record;
  twin text;
BEGIN
  FOR original IN
    WITH casts (source, target, routine, method, context) AS (
      SELECT castsource, casttarget, castfunc, castmethod, castcontext
      FROM pg_cast JOIN pg_depend ON (classid, objid, deptype) = (pg_cast.tableoid, pg_cast.oid, 'e')
      WHERE refobjid IN (SELECT oid FROM pg_extension WHERE extname IN ('sqlmm', 'sqlmm_postgis'))
        AND (castsource = 'ST_Geometry'::regtype) <> (casttarget = 'ST_Geometry'::regtype)
        AND 'geometry'::regtype NOT IN (castsource, casttarget)
      -- Drivers without a geometry type of their own send and fetch EWKB as bytea.
      UNION ALL VALUES
        ('bytea'::regtype, 'ST_Geometry'::regtype, 'ST_GeomFromEWKB(bytea)'::regprocedure, 'f'::"char", 'a'::"char"),
        ('ST_Geometry', 'bytea', 'ST_AsEWKB(ST_Geometry)', 'f', 'e')
    )
    SELECT coalesce(nullif(source, 'ST_Geometry'::regtype), 'geometry'::regtype)::regtype AS source,
           coalesce(nullif(target, 'ST_Geometry'::regtype), 'geometry'::regtype)::regtype AS target,
           CASE context WHEN 'i' THEN 'AS IMPLICIT' WHEN 'a' THEN 'AS ASSIGNMENT' END AS context,
           method, pronamespace::regnamespace AS schema, proname,
           (pg_identify_object('pg_type'::regclass, proargtypes[0], 0)).identity AS parameter
    FROM casts LEFT JOIN pg_proc ON pg_proc.oid = routine
  LOOP
    IF original.method = 'f' THEN
      twin := format('%I(%s)', 'sqlmm_postgis_to_' || (SELECT typname FROM pg_type WHERE oid = original.target),
                     original.source);
      -- The body is resolved at each call. Its argument matches exactly, so that no overload of a user's fits better.
      EXECUTE format('CREATE FUNCTION %s RETURNS %s LANGUAGE sql IMMUTABLE PARALLEL SAFE AS %L', twin, original.target,
                     format('SELECT %s.%I($1::%s)', original.schema, original.proname, original.parameter));
    END IF;
    CONTINUE WHEN EXISTS (SELECT FROM pg_cast WHERE (castsource, casttarget) = (original.source, original.target));
    EXECUTE format('CREATE CAST (%s AS %s) %s %s', original.source, original.target,
      CASE original.method WHEN 'f' THEN 'WITH FUNCTION ' || twin WHEN 'b' THEN 'WITHOUT FUNCTION' ELSE 'WITH INOUT' END,
      original.context);
  END LOOP;
END $$;
