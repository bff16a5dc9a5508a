-- The catalog of reference systems (Spatial 13.3 and 14.3), ST_Transform and ST_SpatialRefSys.

-- @once 0.1.0
CREATE SCHEMA ST_DEFINITION_SCHEMA;
-- @end
COMMENT ON SCHEMA ST_DEFINITION_SCHEMA IS 'The tables behind ST_INFORMTN_SCHEMA. Spatial 14.';
-- @once 0.1.0
CREATE SCHEMA ST_INFORMTN_SCHEMA;
-- @end
COMMENT ON SCHEMA ST_INFORMTN_SCHEMA IS 'The Spatial Information Schema. Spatial 13.';
-- @once 0.1.0
GRANT USAGE ON SCHEMA ST_DEFINITION_SCHEMA, ST_INFORMTN_SCHEMA TO PUBLIC;
-- @end

CREATE FUNCTION sqlmm_epsg_systems() RETURNS TABLE (code integer, name text, is_deprecated boolean)
  AS 'MODULE_PATHNAME', 'sqlmm_epsg_systems' LANGUAGE c STABLE PARALLEL SAFE ROWS 7000;
CREATE FUNCTION sqlmm_esri_systems() RETURNS TABLE (code integer, name text, is_deprecated boolean)
  AS 'MODULE_PATHNAME', 'sqlmm_esri_systems' LANGUAGE c STABLE PARALLEL SAFE ROWS 2500;
CREATE FUNCTION sqlmm_definition_wkt(definition text) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_definition_wkt' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
CREATE FUNCTION sqlmm_definition_proj_string(definition text) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_definition_proj_string' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
CREATE FUNCTION sqlmm_proj_version() RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_proj_version' LANGUAGE c STABLE PARALLEL SAFE;

-- @once 0.1.0
CREATE TABLE ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS (
  srs_name varchar(256) NOT NULL,
  srs_id integer NOT NULL CONSTRAINT srs_id_range CHECK (srs_id BETWEEN 1 AND 999999),
  organization varchar(256),
  organization_coordsys_id integer,
  definition varchar(65536) NOT NULL,
  description varchar(2048),
  CONSTRAINT organization_null CHECK ((organization IS NULL) = (organization_coordsys_id IS NULL))
);
-- @end
COMMENT ON TABLE ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS IS
  'The reference systems. Insert a row to add one. Spatial 14.3.';
COMMENT ON COLUMN ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS.definition IS
  'Well-known text, an authority''s code such as EPSG:4326, or a PROJ string.';

-- A built-in row only points into PROJ's database: writing out 7,000 definitions takes seconds.
-- @once 0.1.0
INSERT INTO ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS
SELECT name, code, 'EPSG', code, 'EPSG:' || code, CASE WHEN is_deprecated THEN 'Deprecated by EPSG.' END
FROM sqlmm_epsg_systems();

ALTER TABLE ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS
  ADD CONSTRAINT st_srs_name_primary_key PRIMARY KEY (srs_name),
  ADD CONSTRAINT srs_id_unique UNIQUE (srs_id),
  ADD CONSTRAINT organization_unique UNIQUE (organization_coordsys_id, organization);
-- @end

SELECT pg_extension_config_dump('ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS',
                                $$WHERE definition <> 'EPSG:' || srs_id$$);

-- Each row that a user adds is mirrored in a function, sqlmm_srid_<SRID>(), and that is what the
-- routines read. A restore loads tables in no useful order, but it creates all functions first. So
-- a generated column, a constraint or an index finds its system even if the row is still to come.
CREATE FUNCTION sqlmm_mirror_reference_system() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  mirror CONSTANT text := 'st_definition_schema.sqlmm_srid_%s()';
BEGIN
  IF TG_OP <> 'INSERT' AND OLD.definition <> 'EPSG:' || OLD.srs_id AND NOT EXISTS (
    SELECT FROM st_definition_schema.st_spatial_reference_systems
    WHERE srs_id = OLD.srs_id AND definition <> 'EPSG:' || srs_id
  ) THEN
    EXECUTE 'DROP FUNCTION IF EXISTS ' || format(mirror, OLD.srs_id);
  END IF;
  IF TG_OP <> 'DELETE' THEN
    PERFORM @extschema@.sqlmm_definition_wkt(NEW.definition);
    IF NEW.definition <> 'EPSG:' || NEW.srs_id THEN
      EXECUTE format('CREATE OR REPLACE FUNCTION %s RETURNS text IMMUTABLE PARALLEL SAFE RETURN %L',
                     format(mirror, NEW.srs_id), NEW.definition);
      -- So that it is dropped with the table. Citus refuses the statement that would tie it to the extension.
      INSERT INTO pg_depend
      VALUES ('pg_proc'::regclass, format(mirror, NEW.srs_id)::regprocedure, 0, 'pg_class'::regclass, TG_RELID, 0, 'a');
    END IF;
  END IF;
  RETURN NULL;
END $$;
-- @once 0.1.0
REVOKE ALL ON FUNCTION sqlmm_mirror_reference_system() FROM PUBLIC;
-- @end

CREATE TRIGGER mirror AFTER INSERT OR UPDATE OR DELETE ON ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS
  FOR EACH ROW EXECUTE FUNCTION sqlmm_mirror_reference_system();
ALTER TABLE ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS ENABLE ALWAYS TRIGGER mirror;

-- A dump may hold a user's system whose SRID a newer EPSG registry has taken. The mirror tells
-- such a restore from a mistake, and the user's system keeps its number.
CREATE FUNCTION sqlmm_make_way_for_restored_system() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  -- A subscriber to all tables is also sent the built-in rows, and has its own. It may have
  -- been given the same added systems, too.
  IF current_setting('session_replication_role') = 'replica' AND (NEW.definition = 'EPSG:' || NEW.srs_id OR EXISTS (
    SELECT FROM st_definition_schema.st_spatial_reference_systems WHERE (srs_id, definition) = (NEW.srs_id, NEW.definition)
  )) THEN
    RETURN NULL;
  END IF;
  DELETE FROM st_definition_schema.st_spatial_reference_systems
  WHERE srs_id = NEW.srs_id AND definition = 'EPSG:' || srs_id
    AND to_regprocedure(format('st_definition_schema.sqlmm_srid_%s()', srs_id)) IS NOT NULL;
  RETURN NEW;
END $$;
-- @once 0.1.0
REVOKE ALL ON FUNCTION sqlmm_make_way_for_restored_system() FROM PUBLIC;
-- @end

CREATE TRIGGER make_way BEFORE INSERT ON ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS
  FOR EACH ROW EXECUTE FUNCTION sqlmm_make_way_for_restored_system();
ALTER TABLE ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS ENABLE ALWAYS TRIGGER make_way;

CREATE FUNCTION sqlmm_refuse_built_in_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE feature_not_supported USING
    MESSAGE = pg_catalog.format('the built-in rows of %s cannot be changed', TG_TABLE_NAME),
    DETAIL = 'A dump leaves them out, so the change would be lost.',
    HINT = 'Add a row of your own instead.';
END $$;

CREATE TRIGGER keep_built_in BEFORE UPDATE OR DELETE ON ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS
  FOR EACH ROW WHEN (OLD.definition = 'EPSG:' || OLD.srs_id
    AND to_regprocedure(format('st_definition_schema.sqlmm_srid_%s()', OLD.srs_id)) IS NULL)
  EXECUTE FUNCTION sqlmm_refuse_built_in_change();
CREATE TRIGGER keep_all BEFORE TRUNCATE ON ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS
  EXECUTE FUNCTION sqlmm_refuse_built_in_change();

-- Esri's systems are kept out of the table, where users have always been free to take their numbers and names.
CREATE MATERIALIZED VIEW ST_DEFINITION_SCHEMA.sqlmm_esri_systems AS SELECT * FROM sqlmm_esri_systems();

CREATE VIEW ST_DEFINITION_SCHEMA.sqlmm_reference_systems AS
TABLE ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS
UNION ALL
SELECT name::varchar(256), code, 'ESRI'::varchar(256), code, ('ESRI:' || code)::varchar(65536),
       (CASE WHEN is_deprecated THEN 'Deprecated by Esri.' END)::varchar(2048)
FROM ST_DEFINITION_SCHEMA.sqlmm_esri_systems
WHERE NOT EXISTS (SELECT FROM ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS WHERE srs_id = code);

CREATE VIEW ST_INFORMTN_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS AS
SELECT srs_name, srs_id, organization, organization_coordsys_id,
       sqlmm_definition_wkt(definition)::varchar(65536) AS definition, description
FROM ST_DEFINITION_SCHEMA.sqlmm_reference_systems;
COMMENT ON VIEW ST_INFORMTN_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS IS
  'The reference systems, each with its well-known text. Spatial 13.3.';

-- Changes go to the table. A definition that is left alone stays as it was given, not as it is shown.
CREATE RULE add_system AS ON INSERT TO ST_INFORMTN_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS DO INSTEAD
  INSERT INTO ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS VALUES (NEW.*);
CREATE RULE change_system AS ON UPDATE TO ST_INFORMTN_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS DO INSTEAD
  UPDATE ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS
  SET (srs_name, srs_id, organization, organization_coordsys_id, definition, description) =
      (NEW.srs_name, NEW.srs_id, NEW.organization, NEW.organization_coordsys_id,
       CASE WHEN NEW.definition = OLD.definition THEN st_spatial_reference_systems.definition ELSE NEW.definition END,
       NEW.description)
  WHERE srs_id = OLD.srs_id;
CREATE RULE remove_system AS ON DELETE TO ST_INFORMTN_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS DO INSTEAD
  DELETE FROM ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS AS stored WHERE srs_id = OLD.srs_id
  RETURNING stored.srs_name, stored.srs_id, stored.organization, stored.organization_coordsys_id,
            sqlmm_definition_wkt(stored.definition)::varchar(65536), stored.description;

CREATE VIEW ST_INFORMTN_SCHEMA.SPATIAL_REF_SYS AS
SELECT srs_name, srs_id AS srid, organization AS auth_name, organization_coordsys_id AS auth_id,
       definition AS srtext
FROM ST_INFORMTN_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS;
COMMENT ON VIEW ST_INFORMTN_SCHEMA.SPATIAL_REF_SYS IS
  'ST_SPATIAL_REFERENCE_SYSTEMS with short names. Spatial 13.6.';

-- @once 0.1.0
GRANT SELECT ON ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS,
  ST_INFORMTN_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS, ST_INFORMTN_SCHEMA.SPATIAL_REF_SYS TO PUBLIC;
-- @end

CREATE FUNCTION ST_Transform(geometry ST_Geometry, srid integer) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_transform' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Transform(ST_Geometry, integer) IS
  'The geometry in another reference system. Spatial 5.1.6.';

CREATE FUNCTION ST_Transform(geometry ST_Geometry, to_proj text) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_transform_to_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Transform(ST_Geometry, text) IS 'The geometry in the system that a text defines, with SRID 0.';

CREATE FUNCTION ST_Transform(geometry ST_Geometry, from_proj text, to_proj text) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_transform_between_texts' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Transform(ST_Geometry, text, text) IS
  'The geometry moved between the systems that two texts define, with SRID 0.';

CREATE FUNCTION ST_Transform(geometry ST_Geometry, from_proj text, to_srid integer) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_transform_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Transform(ST_Geometry, text, integer) IS
  'The geometry moved from the system that a text defines to that of an SRID.';

-- ST_SpatialRefSys (Spatial 10.1).

-- @once 0.1.0
CREATE TYPE ST_SpatialRefSys;
-- @end

CREATE FUNCTION sqlmm_system_in(cstring) RETURNS ST_SpatialRefSys
  AS 'MODULE_PATHNAME', 'sqlmm_system_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
CREATE FUNCTION sqlmm_system_out(ST_SpatialRefSys) RETURNS cstring
  AS 'MODULE_PATHNAME', 'sqlmm_system_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_system_recv(internal) RETURNS ST_SpatialRefSys
  AS 'MODULE_PATHNAME', 'sqlmm_system_recv' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
CREATE FUNCTION sqlmm_system_send(ST_SpatialRefSys) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_system_send' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

-- @once 0.1.0
CREATE TYPE ST_SpatialRefSys (
  INPUT = sqlmm_system_in, OUTPUT = sqlmm_system_out,
  RECEIVE = sqlmm_system_recv, SEND = sqlmm_system_send,
  INTERNALLENGTH = variable, STORAGE = extended
);
-- @end
COMMENT ON TYPE ST_SpatialRefSys IS 'A reference system, held as well-known text. Spatial 10.1.1.';

CREATE FUNCTION ST_SpatialRefSys(wkt text) RETURNS ST_SpatialRefSys
  AS 'MODULE_PATHNAME', 'sqlmm_system_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_SpatialRefSys(text) IS 'The system that a text defines. Spatial 10.1.2.';

CREATE FUNCTION ST_SpatialRefSys(srid integer) RETURNS ST_SpatialRefSys
  AS 'MODULE_PATHNAME', 'sqlmm_system_from_srid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_SpatialRefSys(integer) IS 'The catalog''s system with this SRID. Spatial 10.1.2.';

CREATE FUNCTION ST_AsWKTSRS(system ST_SpatialRefSys) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_system_as_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_AsWKTSRS(ST_SpatialRefSys) IS 'The well-known text. Spatial 10.1.3.';

CREATE FUNCTION ST_WKTSRSToSQL(wkt text) RETURNS ST_SpatialRefSys
  AS 'MODULE_PATHNAME', 'sqlmm_system_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_WKTSRSToSQL(text) IS 'The system that a text defines. Spatial 10.1.4.';

CREATE FUNCTION ST_Equals(a ST_SpatialRefSys, b ST_SpatialRefSys) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_system_equals' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ST_Equals(ST_SpatialRefSys, ST_SpatialRefSys) IS
  'Whether coordinates mean the same in both systems. Spatial 10.1.6.';

CREATE FUNCTION ST_OrderingEquals(a ST_SpatialRefSys, b ST_SpatialRefSys) RETURNS integer
  IMMUTABLE STRICT PARALLEL SAFE RETURN (NOT ST_Equals(a, b))::integer;
COMMENT ON FUNCTION ST_OrderingEquals(ST_SpatialRefSys, ST_SpatialRefSys) IS
  '0 if the systems are equal, or else 1. Spatial 10.1.7.';

CREATE FUNCTION sqlmm_system_known_srid(ST_SpatialRefSys) RETURNS integer
  AS 'MODULE_PATHNAME', 'sqlmm_system_known_srid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10000;
CREATE FUNCTION sqlmm_system_esri_srid(ST_SpatialRefSys) RETURNS integer
  AS 'MODULE_PATHNAME', 'sqlmm_system_esri_srid' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 10000;

CREATE FUNCTION ST_SRID(system ST_SpatialRefSys) RETURNS integer STABLE STRICT PARALLEL SAFE
RETURN coalesce(
  sqlmm_system_known_srid(system),
  (SELECT min(srs_id) FILTER (WHERE ST_Equals(ST_SpatialRefSys(srs_id), system))
   FROM ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS WHERE definition <> 'EPSG:' || srs_id),
  sqlmm_system_esri_srid(system),
  0);
COMMENT ON FUNCTION ST_SRID(ST_SpatialRefSys) IS
  'The SRID under which the catalog has the system, or 0. Spatial 10.1.5.';

-- The standard orders these values for equality only. The operator compares their text, which
-- can be hashed, while ST_Equals compares their meaning.
CREATE FUNCTION sqlmm_system_eq(a ST_SpatialRefSys, b ST_SpatialRefSys) RETURNS boolean
  AS 'MODULE_PATHNAME', 'sqlmm_system_eq' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_system_ne(a ST_SpatialRefSys, b ST_SpatialRefSys) RETURNS boolean
  IMMUTABLE STRICT PARALLEL SAFE RETURN NOT sqlmm_system_eq(a, b);
CREATE FUNCTION sqlmm_system_hash(ST_SpatialRefSys) RETURNS integer
  AS 'MODULE_PATHNAME', 'sqlmm_system_hash' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

-- @once 0.1.0
CREATE OPERATOR = (LEFTARG = ST_SpatialRefSys, RIGHTARG = ST_SpatialRefSys, FUNCTION = sqlmm_system_eq,
  COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES);
CREATE OPERATOR <> (LEFTARG = ST_SpatialRefSys, RIGHTARG = ST_SpatialRefSys, FUNCTION = sqlmm_system_ne,
  COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel);
-- @end
COMMENT ON OPERATOR = (ST_SpatialRefSys, ST_SpatialRefSys) IS 'The same well-known text.';

-- @once 0.1.0
CREATE OPERATOR CLASS sqlmm_system_hash_ops DEFAULT FOR TYPE ST_SpatialRefSys USING hash AS
  OPERATOR 1 =, FUNCTION 1 sqlmm_system_hash(ST_SpatialRefSys);
-- @end
