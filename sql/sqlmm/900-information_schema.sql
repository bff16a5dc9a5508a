-- The views of units, limits and geometry columns.

-- Units and limits (Spatial 13.4 to 13.6, 14.4 and 14.5). The library decides both, so the
-- definition schema has views here, which cannot disagree with it.

CREATE FUNCTION sqlmm_units_of_measure() RETURNS TABLE (name text, kind text, size float8, description text)
  AS 'MODULE_PATHNAME', 'sqlmm_units_of_measure' LANGUAGE c IMMUTABLE PARALLEL SAFE ROWS 30;

CREATE VIEW ST_DEFINITION_SCHEMA.ST_UNITS_OF_MEASURE AS
SELECT name::varchar(64) AS unit_name, kind::varchar(7) AS unit_type, size AS conversion_factor,
       description::varchar(2048)
FROM sqlmm_units_of_measure();
COMMENT ON VIEW ST_DEFINITION_SCHEMA.ST_UNITS_OF_MEASURE IS 'The units of measure. Spatial 14.4.';

CREATE VIEW ST_INFORMTN_SCHEMA.ST_UNITS_OF_MEASURE AS SELECT * FROM ST_DEFINITION_SCHEMA.ST_UNITS_OF_MEASURE;
COMMENT ON VIEW ST_INFORMTN_SCHEMA.ST_UNITS_OF_MEASURE IS
  'The units of measure, with their sizes in metres or radians. Spatial 13.4.';

CREATE VIEW ST_INFORMTN_SCHEMA.ST_UNITS AS SELECT * FROM ST_DEFINITION_SCHEMA.ST_UNITS_OF_MEASURE;
COMMENT ON VIEW ST_INFORMTN_SCHEMA.ST_UNITS IS 'ST_UNITS_OF_MEASURE by a short name. Spatial 13.6.';

CREATE FUNCTION sqlmm_sizings() RETURNS TABLE (name text, value integer, description text)
  AS 'MODULE_PATHNAME', 'sqlmm_sizings' LANGUAGE c IMMUTABLE PARALLEL SAFE ROWS 20;

CREATE VIEW ST_DEFINITION_SCHEMA.ST_SIZINGS AS
SELECT name::varchar(64) AS variable_name, value AS supported_value, description::varchar(2048)
FROM (
  SELECT * FROM sqlmm_sizings()
  UNION ALL VALUES
    ('ST_MaxDescriptionLength', 2048, 'Characters in a description.'),
    ('ST_MaxOrganizationNameLength', 256, 'Characters in the name of an organization.'),
    ('ST_MaxSRSDefinitionLength', 65536, 'Bytes in the definition of a reference system.'),
    ('ST_MaxSRSNameLength', 256, 'Characters in the name of a reference system.'),
    ('ST_MaxTypeNameLength', 18, 'Characters in the name of a geometry''s type.'),
    ('ST_MaxUnitTypeLength', 7, 'Characters in the type of a unit.'),
    ('ST_MaxVariableNameLength', 64, 'Characters in the name of a meta-variable.')
) AS sizings;
COMMENT ON VIEW ST_DEFINITION_SCHEMA.ST_SIZINGS IS 'The meta-variables. Spatial 14.5.';

CREATE VIEW ST_INFORMTN_SCHEMA.ST_SIZINGS AS SELECT * FROM ST_DEFINITION_SCHEMA.ST_SIZINGS;
COMMENT ON VIEW ST_INFORMTN_SCHEMA.ST_SIZINGS IS 'The limits that the standard leaves to us. Spatial 13.5.';

-- @once 0.1.0
GRANT SELECT ON ST_DEFINITION_SCHEMA.ST_UNITS_OF_MEASURE, ST_DEFINITION_SCHEMA.ST_SIZINGS,
  ST_INFORMTN_SCHEMA.ST_UNITS_OF_MEASURE, ST_INFORMTN_SCHEMA.ST_UNITS, ST_INFORMTN_SCHEMA.ST_SIZINGS TO PUBLIC;
-- @end

-- The geometry columns of the database, live from the catalog (Spatial 13.2, 13.6 and 14.2).

CREATE FUNCTION sqlmm_typmod_srid(typmod int4) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_typmod_srid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_checked_srid(condition pg_node_tree, column_number int2) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_checked_srid' LANGUAGE c STABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_checked_dimensions(condition pg_node_tree, column_number int2) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_checked_dimensions' LANGUAGE c STABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_checked_type(condition pg_node_tree, column_number int2) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_checked_type' LANGUAGE c STABLE STRICT PARALLEL SAFE;

-- A geometry type is ST_Geometry, a type that shares its storage and modifier, or a domain over one.
-- The columns that a user may see are those that information_schema.columns shows.
CREATE VIEW ST_DEFINITION_SCHEMA.sqlmm_geometry_columns WITH (security_barrier) AS
WITH RECURSIVE geometry_type (type_id, base_type, typmod, domains) AS (
  SELECT oid, oid, -1, '{}'::oid[] FROM pg_type
  WHERE typmodin <> 0 AND (oid = 'ST_Geometry'::regtype OR oid IN (
    SELECT castsource FROM pg_cast WHERE casttarget = 'ST_Geometry'::regtype AND castmethod = 'b'))
  UNION ALL
  SELECT domain.oid, base_type, greatest(typmod, domain.typtypmod), domains || domain.oid
  FROM geometry_type JOIN pg_type AS domain ON domain.typbasetype = type_id
)
SELECT nspname AS table_schema, relname AS table_name, attname AS column_name, base_type,
       greatest(typmod, atttypmod) AS typmod,
       coalesce(nullif(sqlmm_typmod_srid(greatest(typmod, atttypmod)), 0), checked_srid) AS srid,
       checked_dimensions, checked_type
FROM geometry_type
JOIN pg_attribute ON atttypid = type_id AND NOT attisdropped
JOIN pg_class ON pg_class.oid = attrelid AND relkind IN ('r', 'p', 'v', 'm', 'f')
JOIN pg_namespace ON pg_namespace.oid = relnamespace AND NOT pg_is_other_temp_schema(relnamespace)
CROSS JOIN LATERAL (
  SELECT min(sqlmm_checked_srid(conbin, subject)), min(sqlmm_checked_dimensions(conbin, subject)),
         min(sqlmm_checked_type(conbin, subject) COLLATE "C")
  FROM (SELECT conbin, attnum FROM pg_constraint WHERE conrelid = attrelid AND convalidated
        UNION ALL
        SELECT conbin, 0::int2 FROM pg_constraint WHERE contypid = ANY (domains) AND convalidated) AS checks (conbin, subject)
) AS checked (checked_srid, checked_dimensions, checked_type)
WHERE pg_has_role(relowner, 'USAGE') OR has_column_privilege(attrelid, attnum, 'SELECT, INSERT, UPDATE, REFERENCES');

CREATE VIEW ST_INFORMTN_SCHEMA.ST_GEOMETRY_COLUMNS AS
SELECT current_database()::information_schema.sql_identifier AS table_catalog,
       table_schema::information_schema.sql_identifier, table_name::information_schema.sql_identifier,
       column_name::information_schema.sql_identifier, srs_name, srid AS srs_id
FROM ST_DEFINITION_SCHEMA.sqlmm_geometry_columns
LEFT JOIN ST_DEFINITION_SCHEMA.sqlmm_reference_systems ON srs_id = srid;
COMMENT ON VIEW ST_INFORMTN_SCHEMA.ST_GEOMETRY_COLUMNS IS
  'The geometry columns that you may see, with the SRID of their type modifier or CHECK. Spatial 13.2.';

CREATE VIEW ST_INFORMTN_SCHEMA.GEOMETRY_COLUMNS AS
SELECT table_catalog AS f_table_catalog, table_schema AS f_table_schema, table_name AS f_table_name,
       column_name AS f_geometry_column, srs_name, srs_id AS srid
FROM ST_INFORMTN_SCHEMA.ST_GEOMETRY_COLUMNS;
COMMENT ON VIEW ST_INFORMTN_SCHEMA.GEOMETRY_COLUMNS IS 'ST_GEOMETRY_COLUMNS with short names. Spatial 13.6.';

CREATE VIEW ST_DEFINITION_SCHEMA.ST_GEOMETRY_COLUMNS AS
SELECT table_catalog, table_schema, table_name, column_name, srs_name FROM ST_INFORMTN_SCHEMA.ST_GEOMETRY_COLUMNS;
COMMENT ON VIEW ST_DEFINITION_SCHEMA.ST_GEOMETRY_COLUMNS IS
  'The geometry columns and the names of their reference systems. Spatial 14.2.';

-- @once 0.1.0
GRANT SELECT ON ST_INFORMTN_SCHEMA.ST_GEOMETRY_COLUMNS, ST_INFORMTN_SCHEMA.GEOMETRY_COLUMNS,
  ST_DEFINITION_SCHEMA.ST_GEOMETRY_COLUMNS TO PUBLIC;
-- @end
