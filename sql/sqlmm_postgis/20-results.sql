-- Every routine of sqlmm takes a geometry as it is. But a client knows a result for a geometry only
-- by its type, so each routine that makes one from another gets an overload that takes and returns
-- geometry. The planner inlines it, which leaves the call of the original.

DO $$
DECLARE
  geometry_parameter CONSTANT text := '\mst_geometry\M(?!\[)';
  routine record;
  aggregate record;
  parameters text;
  arguments text;
  final_functions oid[] := '{}';
BEGIN
  FOR routine IN
    SELECT pg_proc.*, pg_get_function_arguments(pg_proc.oid) AS declared,
           CASE provolatile WHEN 'i' THEN 'IMMUTABLE' WHEN 's' THEN 'STABLE' ELSE 'VOLATILE' END AS volatility,
           CASE proparallel WHEN 's' THEN 'SAFE' WHEN 'r' THEN 'RESTRICTED' ELSE 'UNSAFE' END AS parallel
    FROM pg_proc
    JOIN pg_depend ON (classid, objid, deptype) = (pg_proc.tableoid, pg_proc.oid, 'e')
    JOIN pg_type AS result ON result.oid = prorettype
    WHERE refobjid = (SELECT oid FROM pg_extension WHERE extname = 'sqlmm')
      AND proname LIKE 'st\_%'
      -- A call that may leave its geometry out could not choose between the two.
      AND 'ST_Geometry'::regtype = ANY (proargtypes[0:pronargs - pronargdefaults - 1])
      AND 'ST_Geometry'::regtype IN (result.oid, result.typbasetype)
    ORDER BY pg_proc.oid
  LOOP
    parameters := regexp_replace(routine.declared, geometry_parameter, 'geometry', 'g');
    IF routine.prokind = 'f' THEN
      SELECT string_agg(format('$%s::%s', number, type::regtype), ', ' ORDER BY number) INTO arguments
      FROM unnest(routine.proargtypes) WITH ORDINALITY AS argument (type, number);
      EXECUTE format(
        'CREATE FUNCTION %1$I(%2$s) RETURNS %3$s geometry %4$s PARALLEL %5$s BEGIN ATOMIC SELECT %1$I(%6$s); END',
        routine.proname, parameters, CASE WHEN routine.proretset THEN 'SETOF' END,
        routine.volatility, routine.parallel, arguments);
    ELSIF routine.prokind = 'w' THEN
      EXECUTE format('CREATE FUNCTION %I(%s) RETURNS geometry AS %L, %L LANGUAGE c %s WINDOW PARALLEL %s',
        routine.proname, parameters, routine.probin, routine.prosrc, routine.volatility, routine.parallel);
    ELSE
      -- An aggregate has the result type of its final function, which is therefore declared again.
      SELECT * INTO aggregate FROM pg_aggregate JOIN pg_proc ON oid = aggfinalfn WHERE aggfnoid = routine.oid;
      IF aggregate.oid <> ALL (final_functions) THEN
        final_functions := final_functions || aggregate.oid;
        EXECUTE format('CREATE FUNCTION %I(%s) RETURNS geometry AS %L, %L LANGUAGE c IMMUTABLE %s PARALLEL SAFE',
          aggregate.proname || '_geometry', pg_get_function_arguments(aggregate.oid),
          aggregate.probin, aggregate.prosrc, CASE WHEN aggregate.proisstrict THEN 'STRICT' END);
      END IF;
      EXECUTE format('CREATE AGGREGATE %I(%s) (%s)', routine.proname, parameters, concat_ws(', ',
        'SFUNC = ' || aggregate.aggtransfn, 'STYPE = ' || aggregate.aggtranstype::regtype,
        'SSPACE = ' || aggregate.aggtransspace, 'FINALFUNC = ' || aggregate.proname || '_geometry',
        'FINALFUNC_MODIFY = ' || CASE aggregate.aggfinalmodify WHEN 'r' THEN 'READ_ONLY' ELSE 'READ_WRITE' END,
        'COMBINEFUNC = ' || nullif(aggregate.aggcombinefn, 0)::regproc,
        'SERIALFUNC = ' || nullif(aggregate.aggserialfn, 0)::regproc,
        'DESERIALFUNC = ' || nullif(aggregate.aggdeserialfn, 0)::regproc, 'PARALLEL = ' || routine.parallel));
    END IF;
    EXECUTE format('COMMENT ON ROUTINE %I(%s) IS %L', routine.proname,
      regexp_replace(oidvectortypes(routine.proargtypes), geometry_parameter, 'geometry', 'g'),
      obj_description(routine.oid, 'pg_proc'));
  END LOOP;
END $$;
