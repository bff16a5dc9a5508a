-- The helpers with which clients add, change and drop columns. They run with the caller's rights. An
-- empty schema name stands for the caller's search path, so they cannot set their own, and qualify
-- every name instead.

CREATE FUNCTION sqlmm_postgis_table(schema_name text, table_name text) RETURNS regclass STABLE PARALLEL SAFE
  RETURN concat_ws('.', quote_ident(nullif(schema_name, '')), quote_ident(table_name))::regclass;

CREATE FUNCTION sqlmm_postgis_column(schema_name text, table_name text, column_name text)
RETURNS geometry_columns LANGUAGE plpgsql STABLE PARALLEL SAFE AS $$
DECLARE
  relation regclass := @extschema@.sqlmm_postgis_table(schema_name, table_name);
  names text[] := (pg_catalog.pg_identify_object_as_address('pg_catalog.pg_class'::regclass, relation, 0)).object_names;
  listed @extschema@.geometry_columns;
BEGIN
  SELECT * INTO listed FROM @extschema@.geometry_columns
  WHERE f_table_schema = names[1] AND f_table_name = names[2] AND f_geometry_column = column_name;
  IF NOT FOUND THEN
    RAISE undefined_column USING
      MESSAGE = pg_catalog.format('%s has no geometry column %L that you may see', relation, column_name);
  END IF;
  RETURN listed;
END $$;

-- The type of a column from the two fields that geometry_columns describes it with.
CREATE FUNCTION sqlmm_postgis_type(type text, dimensions int4, srid int4) RETURNS text STABLE STRICT PARALLEL SAFE
  RETURN format('%s(%L, %s)', 'geometry'::regtype, type || CASE
    WHEN type ~* '[zm]$' OR dimensions = 2 THEN '' WHEN dimensions = 3 THEN 'Z' ELSE 'ZM' END, quote_literal(srid));

CREATE FUNCTION Find_SRID(schema_name varchar, table_name varchar, column_name varchar) RETURNS int4
  STABLE STRICT PARALLEL SAFE RETURN (sqlmm_postgis_column(schema_name, table_name, column_name)).srid;
COMMENT ON FUNCTION Find_SRID(varchar, varchar, varchar) IS 'The SRID of a column.';

CREATE FUNCTION AddGeometryColumn(schema_name varchar, table_name varchar, column_name varchar,
  new_srid int4, new_type varchar, new_dim int4, use_typmod boolean DEFAULT true)
RETURNS text LANGUAGE plpgsql STRICT AS $$
DECLARE
  relation regclass := @extschema@.sqlmm_postgis_table(schema_name, table_name);
BEGIN
  IF new_dim NOT BETWEEN 2 AND 4 THEN
    RAISE invalid_parameter_value USING MESSAGE = 'a geometry has 2, 3 or 4 coordinates, not ' || new_dim;
  END IF;
  EXECUTE pg_catalog.format('ALTER TABLE %s ADD COLUMN %I %s',
    relation, column_name, @extschema@.sqlmm_postgis_type(new_type, new_dim, new_srid));
  RETURN pg_catalog.format('%s.%I SRID:%s TYPE:%s DIMS:%s', relation, column_name, new_srid, new_type, new_dim);
END $$;

CREATE FUNCTION AddGeometryColumn(table_name varchar, column_name varchar,
  new_srid int4, new_type varchar, new_dim int4, use_typmod boolean DEFAULT true) RETURNS text STRICT
  RETURN AddGeometryColumn('', table_name, column_name, new_srid, new_type, new_dim, use_typmod);

CREATE FUNCTION DropGeometryColumn(schema_name varchar, table_name varchar, column_name varchar)
RETURNS text LANGUAGE plpgsql STRICT AS $$
DECLARE
  relation regclass := @extschema@.sqlmm_postgis_table(schema_name, table_name);
BEGIN
  PERFORM @extschema@.sqlmm_postgis_column(schema_name, table_name, column_name);
  EXECUTE pg_catalog.format('ALTER TABLE %s DROP COLUMN %I', relation, column_name);
  RETURN pg_catalog.format('%s.%I dropped', relation, column_name);
END $$;

CREATE FUNCTION DropGeometryColumn(table_name varchar, column_name varchar) RETURNS text STRICT
  RETURN DropGeometryColumn('', table_name, column_name);

CREATE FUNCTION DropGeometryTable(schema_name varchar, table_name varchar) RETURNS text LANGUAGE plpgsql STRICT AS $$
DECLARE
  relation text := pg_catalog.concat_ws(
    '.', pg_catalog.quote_ident(nullif(schema_name, '')), pg_catalog.quote_ident(table_name));
BEGIN
  EXECUTE 'DROP TABLE IF EXISTS ' || relation;
  RETURN relation || ' dropped';
END $$;

CREATE FUNCTION DropGeometryTable(table_name varchar) RETURNS text STRICT RETURN DropGeometryTable('', table_name);

-- Dynamic SQL reaches sqlmm, whose schema it does not know, through these two.
CREATE FUNCTION sqlmm_postgis_relabel(geometry, srid int4) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_set_srid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_postgis_extent_name() RETURNS text STABLE PARALLEL SAFE
  RETURN 'ST_Extent(ST_Geometry)'::regprocedure::regproc::text;

CREATE FUNCTION UpdateGeometrySRID(schema_name varchar, table_name varchar, column_name varchar, new_srid int4)
RETURNS text LANGUAGE plpgsql STRICT AS $$
DECLARE
  relation regclass := @extschema@.sqlmm_postgis_table(schema_name, table_name);
  old @extschema@.geometry_columns := @extschema@.sqlmm_postgis_column(schema_name, table_name, column_name);
BEGIN
  EXECUTE pg_catalog.format('ALTER TABLE %1$s ALTER COLUMN %2$I TYPE %3$s USING %4$s(%2$I, %5$s)',
    relation, column_name, @extschema@.sqlmm_postgis_type(old.type, old.coord_dimension, new_srid),
    '@extschema@.sqlmm_postgis_relabel', new_srid);
  RETURN pg_catalog.format('%s.%I SRID changed to %s', relation, column_name, new_srid);
END $$;

CREATE FUNCTION UpdateGeometrySRID(table_name varchar, column_name varchar, new_srid int4) RETURNS text STRICT
  RETURN UpdateGeometrySRID('', table_name, column_name, new_srid);

-- A table of up to 4,000 pages is read whole, and about that many pages of a larger one.
CREATE FUNCTION ST_EstimatedExtent(schema_name text, table_name text, column_name text)
RETURNS sqlmm_box LANGUAGE plpgsql STABLE STRICT AS $$
DECLARE
  relation regclass := @extschema@.sqlmm_postgis_table(schema_name, table_name);
  pages int4 := (SELECT relpages FROM pg_catalog.pg_class WHERE oid = relation);
  extent record;
BEGIN
  EXECUTE pg_catalog.format('SELECT %s(%I) AS box FROM %s %s',
    @extschema@.sqlmm_postgis_extent_name(), column_name, relation,
    CASE WHEN pages > 4000 THEN pg_catalog.format('TABLESAMPLE SYSTEM (%s) REPEATABLE (0)', 4e5 / pages) END)
  INTO extent;
  RETURN extent.box;
END $$;

CREATE FUNCTION ST_EstimatedExtent(table_name text, column_name text) RETURNS sqlmm_box STABLE STRICT
  RETURN ST_EstimatedExtent('', table_name, column_name);

COMMENT ON FUNCTION AddGeometryColumn(varchar, varchar, varchar, int4, varchar, int4, boolean) IS
  'Adds a column with a type modifier.';
COMMENT ON FUNCTION AddGeometryColumn(varchar, varchar, int4, varchar, int4, boolean) IS
  'Adds a column with a type modifier.';
COMMENT ON FUNCTION DropGeometryColumn(varchar, varchar, varchar) IS 'Drops a geometry column.';
COMMENT ON FUNCTION DropGeometryColumn(varchar, varchar) IS 'Drops a geometry column.';
COMMENT ON FUNCTION DropGeometryTable(varchar, varchar) IS 'Drops a table, if it exists.';
COMMENT ON FUNCTION DropGeometryTable(varchar) IS 'Drops a table, if it exists.';
COMMENT ON FUNCTION UpdateGeometrySRID(varchar, varchar, varchar, int4) IS
  'Gives a column and its values another SRID, leaving the coordinates as they are.';
COMMENT ON FUNCTION UpdateGeometrySRID(varchar, varchar, int4) IS
  'Gives a column and its values another SRID, leaving the coordinates as they are.';
COMMENT ON FUNCTION ST_EstimatedExtent(text, text, text) IS 'The extent of a column, from a sample if it is large.';
COMMENT ON FUNCTION ST_EstimatedExtent(text, text) IS 'The extent of a column, from a sample if it is large.';
