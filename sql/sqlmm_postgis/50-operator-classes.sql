-- Migrations and GeoAlchemy2 name PostGIS's GiST classes. Both names get the members of our default
-- class, which is two-dimensional. An update adds the members that they lack.

DO $$
DECLARE
  original CONSTANT oid := (SELECT opcfamily FROM pg_opclass WHERE opcname = 'sqlmm_geometry_gist_ops');
  existing oid;
  members text;
  name text;
BEGIN
  FOREACH name IN ARRAY ARRAY['gist_geometry_ops_2d', 'gist_geometry_ops_nd'] LOOP
    existing := (SELECT opcfamily FROM pg_opclass WHERE opcname = name AND opcintype = 'ST_Geometry'::regtype);
    WITH listed (family, member) AS (
      SELECT amopfamily, format('OPERATOR %s %s %s', amopstrategy, amopopr::regoperator,
                                CASE amoppurpose WHEN 'o' THEN 'FOR ORDER BY float_ops' END)
      FROM pg_amop
      UNION ALL
      SELECT amprocfamily, format('FUNCTION %s (%s, %s) %s', amprocnum, amproclefttype::regtype,
                                  amprocrighttype::regtype, amproc::regprocedure)
      FROM pg_amproc
    )
    SELECT string_agg(member, ', ') INTO members FROM listed
    WHERE family = original AND member NOT IN (SELECT member FROM listed WHERE family = existing);
    IF existing IS NULL THEN
      EXECUTE format('CREATE OPERATOR CLASS %I FOR TYPE ST_Geometry USING gist AS STORAGE sqlmm_index_key, %s',
                     name, members);
    ELSIF members IS NOT NULL THEN
      EXECUTE format('ALTER OPERATOR FAMILY %I USING gist ADD %s', name, members);
    END IF;
  END LOOP;
END $$;
