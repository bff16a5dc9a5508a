
-- Migrations and GeoAlchemy2 name PostGIS's GiST classes. Both names get the members of our default
-- class, which is two-dimensional.

DO $$
DECLARE
  original CONSTANT oid := (SELECT opcfamily FROM pg_opclass WHERE opcname = 'sqlmm_geometry_gist_ops');
  members text;
  name text;
BEGIN
  SELECT string_agg(member, ', ') INTO members FROM (
    SELECT format('OPERATOR %s %s %s', amopstrategy, amopopr::regoperator,
                  CASE amoppurpose WHEN 'o' THEN 'FOR ORDER BY float_ops' END)
    FROM pg_amop WHERE amopfamily = original
    UNION ALL
    SELECT format('FUNCTION %s %s', amprocnum, amproc::regprocedure) FROM pg_amproc WHERE amprocfamily = original
  ) AS listed (member);
  FOREACH name IN ARRAY ARRAY['gist_geometry_ops_2d', 'gist_geometry_ops_nd'] LOOP
    EXECUTE format('CREATE OPERATOR CLASS %I FOR TYPE ST_Geometry USING gist AS STORAGE sqlmm_index_key, %s',
                   name, members);
  END LOOP;
END $$;
