-- Many geometries made into one: over rows, over an array, or of two.

CREATE FUNCTION sqlmm_gather_add(internal, ST_Geometry) RETURNS internal
  AS 'MODULE_PATHNAME', 'sqlmm_gather_add' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
CREATE FUNCTION sqlmm_gather_combine(internal, internal) RETURNS internal
  AS 'MODULE_PATHNAME', 'sqlmm_gather_combine' LANGUAGE c IMMUTABLE PARALLEL SAFE;
CREATE FUNCTION sqlmm_gather_serialize(internal) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_gather_serialize' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_union_add(internal, ST_Geometry) RETURNS internal
  AS 'MODULE_PATHNAME', 'sqlmm_union_add' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 2000;
CREATE FUNCTION sqlmm_union_combine(internal, internal) RETURNS internal
  AS 'MODULE_PATHNAME', 'sqlmm_union_combine' LANGUAGE c IMMUTABLE PARALLEL SAFE;
CREATE FUNCTION sqlmm_union_serialize(internal) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_union_serialize' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_gather_deserialize(bytea, internal) RETURNS internal
  AS 'MODULE_PATHNAME', 'sqlmm_gather_deserialize' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_union_final(internal) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_union_final' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION sqlmm_collect_final(internal) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_collect_final' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION sqlmm_make_line_final(internal) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_make_line_final' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;

-- Each worker sends the union of its rows, not the rows.
CREATE AGGREGATE ST_Union(ST_Geometry) (
  STYPE = internal, SFUNC = sqlmm_union_add, FINALFUNC = sqlmm_union_final,
  COMBINEFUNC = sqlmm_union_combine, SERIALFUNC = sqlmm_union_serialize, DESERIALFUNC = sqlmm_gather_deserialize,
  PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_Union(ST_Geometry) IS 'The points in any of the rows.';

CREATE AGGREGATE ST_Collect(ST_Geometry) (
  STYPE = internal, SFUNC = sqlmm_gather_add, FINALFUNC = sqlmm_collect_final,
  COMBINEFUNC = sqlmm_gather_combine, SERIALFUNC = sqlmm_gather_serialize, DESERIALFUNC = sqlmm_gather_deserialize,
  PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_Collect(ST_Geometry) IS 'The collection with a member for each row.';

-- Order matters, so its rows are not shared out among workers.
CREATE AGGREGATE ST_MakeLine(ST_Geometry) (
  STYPE = internal, SFUNC = sqlmm_gather_add, FINALFUNC = sqlmm_make_line_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_MakeLine(ST_Geometry) IS 'The line string through the points and line strings of the rows.';

-- Without these, a bare literal or NULL could as well be an array.
CREATE FUNCTION sqlmm_gather_add_text(internal, text) RETURNS internal
  AS 'MODULE_PATHNAME', 'sqlmm_gather_add_text' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
CREATE FUNCTION sqlmm_union_add_text(internal, text) RETURNS internal
  AS 'MODULE_PATHNAME', 'sqlmm_union_add_text' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 2000;

CREATE AGGREGATE ST_Union(text) (
  STYPE = internal, SFUNC = sqlmm_union_add_text, FINALFUNC = sqlmm_union_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_Union(text) IS 'The points in any of the rows, which are geometries given as text.';

CREATE AGGREGATE ST_Collect(text) (
  STYPE = internal, SFUNC = sqlmm_gather_add_text, FINALFUNC = sqlmm_collect_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_Collect(text) IS 'The collection of the rows, which are geometries given as text.';

CREATE AGGREGATE ST_MakeLine(text) (
  STYPE = internal, SFUNC = sqlmm_gather_add_text, FINALFUNC = sqlmm_make_line_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_MakeLine(text) IS 'The line string through the rows, which are geometries given as text.';

CREATE FUNCTION ST_Union(geometries ST_Geometry[]) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_union_array' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION ST_Union(ST_Geometry[]) IS 'The points in any element.';

CREATE FUNCTION ST_Collect(geometries ST_Geometry[]) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_collect_array' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Collect(ST_Geometry[]) IS 'The collection of the elements.';

CREATE FUNCTION ST_Collect(a ST_Geometry, b ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_collect_pair' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 50;
COMMENT ON FUNCTION ST_Collect(ST_Geometry, ST_Geometry) IS
  'The collection of the two, or the one that is not NULL.';

CREATE FUNCTION ST_MakeLine(geometries ST_Geometry[]) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_make_line_array' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_MakeLine(ST_Geometry[]) IS 'The line string through an array of points and line strings.';

CREATE FUNCTION ST_MakeLine(a ST_Geometry, b ST_Geometry) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_make_line_pair' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION ST_MakeLine(ST_Geometry, ST_Geometry) IS
  'The line string through two points or line strings.';
