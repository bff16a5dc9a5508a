-- The views of geometry columns.

CREATE DOMAIN site AS ST_Point CHECK (ST_SRID(VALUE) = 2154);
CREATE TABLE layers (
  plain ST_Curve, typed ST_Geometry(Point, 4326), in_domain site, "Checked" ST_Polygon CHECK (ST_SRID("Checked") = 3857),
  both_ways ST_Geometry CHECK (NOT ST_IsEmpty(both_ways) AND (both_ways IS NULL OR 27700 = ST_SRID(both_ways))),
  either ST_Geometry CHECK (ST_SRID(either) = 4326 OR ST_SRID(either) = 3857), dropped ST_Point, id int
) PARTITION BY RANGE (id);
ALTER TABLE layers DROP dropped;
CREATE TABLE layers_1 PARTITION OF layers DEFAULT;
CREATE VIEW layers_view AS SELECT typed FROM layers;
CREATE INDEX ON layers (typed);
CREATE VIEW listed AS
SELECT f_table_name, string_agg(concat_ws(':', f_geometry_column, srid), ' ' ORDER BY f_geometry_column) AS columns
FROM ST_INFORMTN_SCHEMA.GEOMETRY_COLUMNS WHERE f_table_name LIKE 'layers%' GROUP BY 1;

SELECT same(columns, 'Checked:3857 both_ways:27700 either in_domain:2154 plain typed:4326')
FROM listed WHERE f_table_name IN ('layers', 'layers_1');
SELECT same(string_agg(f_table_name, ' ' ORDER BY f_table_name), 'layers layers_1 layers_view') FROM listed;
SELECT same(srs_name, 'WGS 84') FROM ST_INFORMTN_SCHEMA.ST_GEOMETRY_COLUMNS WHERE table_name = 'layers_view';

CREATE ROLE layer_reader;
GRANT SELECT (plain) ON layers TO layer_reader;
GRANT SELECT ON listed TO layer_reader;
SET LOCAL ROLE layer_reader;
SELECT same(array_agg(listed), '{"(layers,plain)"}') FROM listed;
RESET ROLE;

-- ST_SIZINGS agrees with the columns that it describes.
SELECT same(supported_value, (
  SELECT string_agg(DISTINCT character_maximum_length::text, ',') FROM information_schema.columns
  WHERE table_schema = 'st_informtn_schema' AND table_name NOT LIKE '%geometry_columns' AND column_name = described))
FROM ST_INFORMTN_SCHEMA.ST_SIZINGS RIGHT JOIN (VALUES
  ('ST_MaxDescriptionLength', 'description'), ('ST_MaxOrganizationNameLength', 'organization'),
  ('ST_MaxSRSAsText', 'srtext'), ('ST_MaxSRSDefinitionLength', 'definition'), ('ST_MaxSRSNameLength', 'srs_name'),
  ('ST_MaxUnitNameLength', 'unit_name'), ('ST_MaxUnitTypeLength', 'unit_type'), ('ST_MaxVariableNameLength', 'variable_name')
) AS columns (variable_name, described) USING (variable_name);
SELECT same(supported_value, length(ST_GeometryType('MULTILINESTRING EMPTY'))::text)
FROM ST_INFORMTN_SCHEMA.ST_SIZINGS WHERE variable_name = 'ST_MaxTypeNameLength';
SELECT same(count(*) FILTER (WHERE supported_value > 0), '18') FROM ST_INFORMTN_SCHEMA.ST_SIZINGS;
