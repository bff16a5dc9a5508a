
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

GRANT SELECT ON ST_DEFINITION_SCHEMA.ST_UNITS_OF_MEASURE, ST_DEFINITION_SCHEMA.ST_SIZINGS,
  ST_INFORMTN_SCHEMA.ST_UNITS_OF_MEASURE, ST_INFORMTN_SCHEMA.ST_UNITS, ST_INFORMTN_SCHEMA.ST_SIZINGS TO PUBLIC;
