-- The names under which Simple Features and PostGIS know some of the standard's routines.

-- Each is declared as the routine that it stands for is, in each overload with at most so many arguments.
DO $$
DECLARE
  synonym record;
BEGIN
  FOR synonym IN
    SELECT name, original, pg_proc.*, pg_get_function_arguments(pg_proc.oid) AS parameters
    FROM (VALUES
      ('ST_GeometryFromText', 'ST_GeomFromText', 2), ('ST_GeomCollFromText', 'ST_GeomCollFromTxt', 2),
      ('ST_LineStringFromWKB', 'ST_LineFromWKB', 2),
      ('ST_PolygonFromText', 'ST_PolyFromText', 2), ('ST_PolygonFromWKB', 'ST_PolyFromWKB', 2),
      ('ST_MultiPointFromText', 'ST_MPointFromText', 2), ('ST_MultiPointFromWKB', 'ST_MPointFromWKB', 2),
      ('ST_MultiLineStringFromText', 'ST_MLineFromText', 2), ('ST_MultiLineFromWKB', 'ST_MLineFromWKB', 2),
      ('ST_MultiPolygonFromText', 'ST_MPolyFromText', 2), ('ST_MultiPolyFromWKB', 'ST_MPolyFromWKB', 2),
      ('ST_Area2D', 'ST_Area', 1), ('ST_Length2D', 'ST_Length', 1), ('ST_Perimeter2D', 'ST_Perimeter', 1),
      ('ST_SymmetricDifference', 'ST_SymDifference', 2)
    ) AS synonyms (name, original, most_arguments)
    JOIN pg_proc ON proname = lower(original) AND pronargs <= most_arguments
    JOIN pg_depend ON (classid, objid, deptype) = (pg_proc.tableoid, pg_proc.oid, 'e')
    JOIN pg_extension ON (pg_extension.oid, extname) = (refobjid, 'sqlmm')
    ORDER BY name, pronargs
  LOOP
    EXECUTE format($f$
      CREATE FUNCTION %1$s(%2$s) RETURNS %3$s AS %4$L, %5$L LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST %6$s;
      COMMENT ON FUNCTION %1$s(%2$s) IS 'Another name for %7$s.'$f$,
      synonym.name, synonym.parameters, synonym.prorettype::regtype, synonym.probin, synonym.prosrc,
      synonym.procost, synonym.original);
  END LOOP;
END $$;

CREATE AGGREGATE ST_MemUnion(ST_Geometry) (
  STYPE = internal, SFUNC = sqlmm_union_add, FINALFUNC = sqlmm_union_final,
  COMBINEFUNC = sqlmm_union_combine, SERIALFUNC = sqlmm_union_serialize, DESERIALFUNC = sqlmm_gather_deserialize,
  PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_MemUnion(ST_Geometry) IS 'Another name for ST_Union.';

CREATE AGGREGATE ST_MemCollect(ST_Geometry) (
  STYPE = internal, SFUNC = sqlmm_gather_add, FINALFUNC = sqlmm_collect_final,
  COMBINEFUNC = sqlmm_gather_combine, SERIALFUNC = sqlmm_gather_serialize, DESERIALFUNC = sqlmm_gather_deserialize,
  PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_MemCollect(ST_Geometry) IS 'Another name for ST_Collect.';
