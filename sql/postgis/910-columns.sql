-- The helpers with which clients add, change and drop columns. They run with the caller's rights. An empty schema
-- name stands for the caller's search path, so they cannot set their own, and qualify every name instead.

CREATE FUNCTION sqlmm_table(schema_name text, table_name text) RETURNS regclass STABLE PARALLEL SAFE
  RETURN concat_ws('.', quote_ident(nullif(schema_name, '')), quote_ident(table_name))::regclass;

-- The name that the helpers report, with its schema and without quotes.
CREATE FUNCTION sqlmm_table_name(relation regclass) RETURNS text STABLE PARALLEL SAFE
  RETURN array_to_string((pg_identify_object_as_address('pg_class'::regclass, relation, 0)).object_names, '.');

CREATE FUNCTION sqlmm_column(relation regclass, column_name text) RETURNS geometry_columns
LANGUAGE plpgsql STABLE PARALLEL SAFE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  names text[] := (pg_identify_object_as_address('pg_class'::regclass, relation, 0)).object_names;
  listed @extschema@.geometry_columns;
BEGIN
  SELECT * INTO listed FROM @extschema@.geometry_columns
  WHERE f_table_name = names[2]::name AND f_geometry_column = column_name::name
    AND f_table_schema = (SELECT nspname FROM pg_namespace JOIN pg_class ON relnamespace = pg_namespace.oid
                          WHERE pg_class.oid = relation);
  IF NOT FOUND THEN
    RAISE undefined_column USING
      MESSAGE = format('%s has no geometry column %L that you may read', relation, column_name);
  END IF;
  RETURN listed;
END $$;

-- Makes a column demand a type, dimensions and an SRID, by its modifier or by constraints.
CREATE FUNCTION sqlmm_restrict_column(
  relation regclass, column_name text, type text, dimensions int4, new_srid int4, use_typmod boolean
) RETURNS void LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  type_name text := @extschema@.postgis_type_name(type, dimensions, use_typmod);
BEGIN
  IF type_name IS NULL THEN
    RAISE invalid_parameter_value USING MESSAGE = format('there is no type %s with %s coordinates', type, dimensions),
      HINT = 'Give a type such as POINT or MULTIPOLYGONM, and 2, 3 or 4.';
  END IF;
  IF use_typmod THEN
    EXECUTE format('ALTER TABLE %s ALTER %I TYPE %s(%s, %s)',
                   relation, column_name, '@extschema@.geometry'::regtype, type_name, new_srid);
    RETURN;
  END IF;
  EXECUTE format('ALTER TABLE %1$s ADD CONSTRAINT %3$I CHECK (%7$s.st_srid(%2$I) = %4$s),
                                   ADD CONSTRAINT %5$I CHECK (%7$s.st_ndims(%2$I) = %6$s)',
    relation, column_name, 'enforce_srid_' || column_name, new_srid, 'enforce_dims_' || column_name, dimensions,
    '@extschema@');
  IF type_name NOT IN ('GEOMETRY', 'GEOMETRYM') THEN
    EXECUTE format('ALTER TABLE %1$s ADD CONSTRAINT %3$I CHECK (%5$s.geometrytype(%2$I) = %4$L OR %2$I IS NULL)',
                   relation, column_name, 'enforce_geotype_' || column_name, type_name, '@extschema@');
  END IF;
END $$;

CREATE FUNCTION sqlmm_listed_srid(given int4) RETURNS int4 LANGUAGE plpgsql STABLE PARALLEL SAFE AS $$
BEGIN
  IF given > 0 AND NOT EXISTS (SELECT FROM @extschema@.spatial_ref_sys WHERE srid = given) THEN
    RAISE invalid_parameter_value USING MESSAGE = 'invalid SRID: ' || given || ' is not in spatial_ref_sys';
  END IF;
  RETURN greatest(given, 0);
END $$;

CREATE FUNCTION Find_SRID(varchar, varchar, varchar) RETURNS int4
  STABLE STRICT PARALLEL SAFE RETURN (sqlmm_column(sqlmm_table($1, $2), $3)).srid;
COMMENT ON FUNCTION Find_SRID(varchar, varchar, varchar) IS 'Returns the SRID of a column.';

CREATE FUNCTION AddGeometryColumn(
  catalog_name varchar, schema_name varchar, table_name varchar, column_name varchar, new_srid_in int4,
  new_type varchar, new_dim int4, use_typmod boolean DEFAULT true
) RETURNS text LANGUAGE plpgsql STRICT AS $$
DECLARE
  relation regclass := @extschema@.sqlmm_table(schema_name, table_name);
  srid int4 := @extschema@.sqlmm_listed_srid(new_srid_in);
  -- A modifier comes with the column, since adding it afterwards would rewrite the table.
  modifier text := CASE WHEN use_typmod THEN
    '(' || @extschema@.postgis_type_name(new_type, new_dim)::text || ', ' || srid::text || ')' END;
BEGIN
  EXECUTE pg_catalog.format('ALTER TABLE %s ADD COLUMN %I %s.geometry%s', relation, column_name, '@extschema@', modifier);
  IF modifier IS NULL THEN
    PERFORM @extschema@.sqlmm_restrict_column(relation, column_name, new_type, new_dim, srid, use_typmod);
  END IF;
  RETURN pg_catalog.format('%s.%s SRID:%s TYPE:%s DIMS:%s ',
                           @extschema@.sqlmm_table_name(relation), column_name, srid, new_type, new_dim);
END $$;
COMMENT ON FUNCTION AddGeometryColumn(varchar, varchar, varchar, varchar, int4, varchar, int4, boolean) IS
  'Registers a new column, with a type modifier or with constraints.';

CREATE FUNCTION AddGeometryColumn(
  schema_name varchar, table_name varchar, column_name varchar, new_srid int4, new_type varchar, new_dim int4,
  use_typmod boolean DEFAULT true
) RETURNS text
  STRICT RETURN AddGeometryColumn('', $1, $2, $3, $4, $5, $6, $7);
CREATE FUNCTION AddGeometryColumn(
  table_name varchar, column_name varchar, new_srid int4, new_type varchar, new_dim int4,
  use_typmod boolean DEFAULT true
) RETURNS text
  STRICT RETURN AddGeometryColumn('', '', $1, $2, $3, $4, $5, $6);
COMMENT ON FUNCTION AddGeometryColumn(varchar, varchar, varchar, int4, varchar, int4, boolean) IS
  'Registers a new column, with a type modifier or with constraints.';
COMMENT ON FUNCTION AddGeometryColumn(varchar, varchar, int4, varchar, int4, boolean) IS
  'Registers a new column, with a type modifier or with constraints.';

CREATE FUNCTION DropGeometryColumn(catalog_name varchar, schema_name varchar, table_name varchar, column_name varchar)
RETURNS text LANGUAGE plpgsql STRICT AS $$
DECLARE
  relation regclass := @extschema@.sqlmm_table(schema_name, table_name);
BEGIN
  PERFORM @extschema@.sqlmm_column(relation, column_name);
  EXECUTE pg_catalog.format('ALTER TABLE %s DROP COLUMN %I', relation, column_name);
  RETURN pg_catalog.format('%s.%s effectively removed.', @extschema@.sqlmm_table_name(relation), column_name);
END $$;
COMMENT ON FUNCTION DropGeometryColumn(varchar, varchar, varchar, varchar) IS 'Removes a geometry column.';

CREATE FUNCTION DropGeometryColumn(schema_name varchar, table_name varchar, column_name varchar) RETURNS text
  STRICT RETURN DropGeometryColumn('', $1, $2, $3);
CREATE FUNCTION DropGeometryColumn(table_name varchar, column_name varchar) RETURNS text
  STRICT RETURN DropGeometryColumn('', '', $1, $2);
COMMENT ON FUNCTION DropGeometryColumn(varchar, varchar, varchar) IS 'Removes a geometry column.';
COMMENT ON FUNCTION DropGeometryColumn(varchar, varchar) IS 'Removes a geometry column.';

CREATE FUNCTION DropGeometryTable(catalog_name varchar, schema_name varchar, table_name varchar)
RETURNS text LANGUAGE plpgsql STRICT AS $$
DECLARE
  owner text := coalesce(nullif(schema_name, ''), pg_catalog.current_schema());
BEGIN
  EXECUTE pg_catalog.format('DROP TABLE IF EXISTS %I.%I', owner, table_name);
  RETURN pg_catalog.format('%s.%s dropped.', owner, table_name);
END $$;
COMMENT ON FUNCTION DropGeometryTable(varchar, varchar, varchar) IS 'Removes a table, if it exists.';

CREATE FUNCTION DropGeometryTable(schema_name varchar, table_name varchar) RETURNS text
  STRICT RETURN DropGeometryTable('', $1, $2);
CREATE FUNCTION DropGeometryTable(table_name varchar) RETURNS text
  STRICT RETURN DropGeometryTable('', '', $1);
COMMENT ON FUNCTION DropGeometryTable(varchar, varchar) IS 'Removes a table, if it exists.';
COMMENT ON FUNCTION DropGeometryTable(varchar) IS 'Removes a table, if it exists.';

-- The first parameter is spelled as in PostGIS's catalog.
CREATE FUNCTION UpdateGeometrySRID(
  catalogn_name varchar, schema_name varchar, table_name varchar, column_name varchar, new_srid_in int4
) RETURNS text LANGUAGE plpgsql STRICT AS $$
DECLARE
  relation regclass := @extschema@.sqlmm_table(schema_name, table_name);
  old @extschema@.geometry_columns := @extschema@.sqlmm_column(relation, column_name);
  srid int4 := @extschema@.sqlmm_listed_srid(new_srid_in);
  check_name text := 'enforce_srid_' || column_name;
  relabelled text := pg_catalog.format('%s.st_setsrid(%I, %s)', '@extschema@', column_name, srid);
BEGIN
  IF (SELECT atttypmod >= 0 FROM pg_catalog.pg_attribute WHERE attrelid = relation AND attname = column_name) THEN
    EXECUTE pg_catalog.format('ALTER TABLE %s ALTER %I TYPE %s.geometry(%s, %s) USING %s', relation, column_name,
      '@extschema@', @extschema@.postgis_type_name(old.type, old.coord_dimension), srid, relabelled);
  ELSE
    EXECUTE pg_catalog.format('ALTER TABLE %s DROP CONSTRAINT IF EXISTS %I', relation, check_name);
    EXECUTE pg_catalog.format('UPDATE %s SET %I = %s', relation, column_name, relabelled);
    EXECUTE pg_catalog.format('ALTER TABLE %s ADD CONSTRAINT %I CHECK (%s.st_srid(%I) = %s)',
                              relation, check_name, '@extschema@', column_name, srid);
  END IF;
  RETURN pg_catalog.format('%s.%s SRID changed to %s', @extschema@.sqlmm_table_name(relation), column_name, srid);
END $$;
COMMENT ON FUNCTION UpdateGeometrySRID(varchar, varchar, varchar, varchar, int4) IS
  'Relabels a column and its values with another SRID, leaving the coordinates as they are.';

CREATE FUNCTION UpdateGeometrySRID(varchar, varchar, varchar, int4) RETURNS text
  STRICT RETURN UpdateGeometrySRID('', $1, $2, $3, $4);
CREATE FUNCTION UpdateGeometrySRID(varchar, varchar, int4) RETURNS text
  STRICT RETURN UpdateGeometrySRID('', '', $1, $2, $3);
COMMENT ON FUNCTION UpdateGeometrySRID(varchar, varchar, varchar, int4) IS
  'Relabels a column and its values with another SRID, leaving the coordinates as they are.';
COMMENT ON FUNCTION UpdateGeometrySRID(varchar, varchar, int4) IS
  'Relabels a column and its values with another SRID, leaving the coordinates as they are.';

CREATE FUNCTION Populate_Geometry_Columns(tbl_oid oid, use_typmod boolean DEFAULT true) RETURNS int4
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  column_name name;
  sample @extschema@.geometry;
  restricted int4 := 0;
BEGIN
  FOR column_name IN
    SELECT attname FROM pg_attribute JOIN pg_class ON oid = attrelid AND relkind IN ('r', 'p')
    WHERE attrelid = tbl_oid AND atttypid = '@extschema@.geometry'::regtype AND atttypmod < 0 AND NOT attisdropped
      AND @extschema@.sqlmm_constrained_value(attrelid, attnum, 'st_srid') IS NULL
  LOOP
    EXECUTE format('SELECT %1$I FROM %2$s WHERE %1$I IS NOT NULL LIMIT 1', column_name, tbl_oid::regclass) INTO sample;
    CONTINUE WHEN sample IS NULL;
    BEGIN
      PERFORM @extschema@.sqlmm_restrict_column(tbl_oid, column_name, @extschema@.GeometryType(sample),
        @extschema@.ST_NDims(sample), @extschema@.ST_SRID(sample), use_typmod);
      restricted := restricted + 1;
    EXCEPTION WHEN invalid_parameter_value OR check_violation OR feature_not_supported OR duplicate_object THEN
      RAISE WARNING 'the column % of % stays as it is: %', column_name, tbl_oid::regclass, SQLERRM;
    END;
  END LOOP;
  RETURN restricted;
END $$;
COMMENT ON FUNCTION Populate_Geometry_Columns(oid, boolean) IS
  'Restricts each unrestricted column of a table to the type and SRID of its values.';

CREATE FUNCTION Populate_Geometry_Columns(use_typmod boolean DEFAULT true) RETURNS text RETURN (
  SELECT format('probed:%s inserted:%s', count(*), coalesce(sum(Populate_Geometry_Columns(oid, use_typmod)), 0))
  FROM pg_class
  WHERE relkind IN ('r', 'p', 'v', 'f') AND NOT pg_is_other_temp_schema(relnamespace)
    AND oid IN (SELECT attrelid FROM pg_attribute WHERE atttypid = 'geometry'::regtype AND NOT attisdropped)
);
COMMENT ON FUNCTION Populate_Geometry_Columns(boolean) IS 'Restricts the columns of every table in the same way.';

-- A table of more than `pages` pages is sampled.
CREATE FUNCTION sqlmm_extent(relation regclass, column_name text, pages int4, parent_only boolean) RETURNS box2d
LANGUAGE plpgsql STABLE AS $$
DECLARE
  percent float8 :=
    (SELECT 100.0 * pages / relpages FROM pg_catalog.pg_class WHERE oid = relation AND relpages > pages);
  extent @extschema@.box2d;
BEGIN
  EXECUTE pg_catalog.format('SELECT %1$s.st_extent(%2$I::%1$s.geometry) FROM %3$s %4$s %5$s',
    '@extschema@', column_name, CASE WHEN parent_only THEN 'ONLY' END, relation,
    'TABLESAMPLE SYSTEM (' || percent || ') REPEATABLE (0)')
  INTO extent;
  RETURN extent;
END $$;

CREATE FUNCTION ST_FindExtent(text, text, text) RETURNS box2d
  STABLE STRICT PARALLEL SAFE RETURN sqlmm_extent(sqlmm_table($1, $2), $3, NULL, false);
CREATE FUNCTION ST_FindExtent(text, text) RETURNS box2d
  STABLE STRICT PARALLEL SAFE RETURN ST_FindExtent('', $1, $2);
COMMENT ON FUNCTION ST_FindExtent(text, text, text) IS 'The extent of a column.';
COMMENT ON FUNCTION ST_FindExtent(text, text) IS 'The extent of a column.';

CREATE FUNCTION ST_EstimatedExtent(text, text, text, boolean) RETURNS box2d
  STABLE STRICT RETURN sqlmm_extent(sqlmm_table($1, $2), $3, 4000, $4);
CREATE FUNCTION ST_EstimatedExtent(text, text, text) RETURNS box2d
  STABLE STRICT RETURN ST_EstimatedExtent($1, $2, $3, false);
CREATE FUNCTION ST_EstimatedExtent(text, text) RETURNS box2d
  STABLE STRICT RETURN ST_EstimatedExtent('', $1, $2, false);
COMMENT ON FUNCTION ST_EstimatedExtent(text, text, text, boolean) IS
  'The extent of a column, from a sample if it is large.';
COMMENT ON FUNCTION ST_EstimatedExtent(text, text, text) IS 'The extent of a column, from a sample if it is large.';
COMMENT ON FUNCTION ST_EstimatedExtent(text, text) IS 'The extent of a column, from a sample if it is large.';
