-- Geometries made of many rows.

CREATE FUNCTION sqlmm_gather_add(internal, geometry) RETURNS internal
  AS 'MODULE_PATHNAME', 'sqlmm_gather_add' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
CREATE FUNCTION sqlmm_gather_deserialize(bytea, internal) RETURNS internal
  AS 'MODULE_PATHNAME', 'sqlmm_gather_deserialize' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_union_add(internal, geometry) RETURNS internal
  AS 'MODULE_PATHNAME', 'sqlmm_union_add' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 2000;
CREATE FUNCTION sqlmm_union_combine(internal, internal) RETURNS internal
  AS 'MODULE_PATHNAME', 'sqlmm_union_combine' LANGUAGE c IMMUTABLE PARALLEL SAFE;
CREATE FUNCTION sqlmm_union_serialize(internal) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_union_serialize' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_union_final(internal) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_union_final' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION sqlmm_collect_final(internal) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_collect_final' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION sqlmm_make_line_final(internal) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_make_line_final' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;

CREATE AGGREGATE ST_Union(geometry) (
  STYPE = internal, SFUNC = sqlmm_union_add, FINALFUNC = sqlmm_union_final, COMBINEFUNC = sqlmm_union_combine,
  SERIALFUNC = sqlmm_union_serialize, DESERIALFUNC = sqlmm_gather_deserialize, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_Union(geometry) IS 'All that is in any row.';

CREATE FUNCTION sqlmm_union_add_on_grid(internal, geometry, float8) RETURNS internal
  AS 'MODULE_PATHNAME', 'sqlmm_union_add_on_grid' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 2000;
CREATE FUNCTION sqlmm_union_final_on_grid(internal) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_union_final_on_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE AGGREGATE ST_Union(geometry, gridsize float8) (
  STYPE = internal, SFUNC = sqlmm_union_add_on_grid, FINALFUNC = sqlmm_union_final_on_grid,
  COMBINEFUNC = sqlmm_union_combine, SERIALFUNC = sqlmm_union_serialize, DESERIALFUNC = sqlmm_gather_deserialize,
  PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_Union(geometry, float8) IS 'All that is in any row, on a grid.';

CREATE FUNCTION sqlmm_polygonize_final(internal) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_polygonize_final' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE AGGREGATE ST_Polygonize(geometry) (
  STYPE = internal, SFUNC = sqlmm_gather_add, FINALFUNC = sqlmm_polygonize_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_Polygonize(geometry) IS 'The faces between the lines of all rows.';

CREATE AGGREGATE ST_MemUnion(geometry) (
  STYPE = internal, SFUNC = sqlmm_union_add, FINALFUNC = sqlmm_union_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_MemUnion(geometry) IS 'All that is in any row.';

-- Applications rely on the order of their rows, which partial aggregates in workers would not keep.
CREATE AGGREGATE ST_Collect(geometry) (
  STYPE = internal, SFUNC = sqlmm_gather_add, FINALFUNC = sqlmm_collect_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_Collect(geometry) IS 'The collection of all rows.';

CREATE AGGREGATE ST_MemCollect(geometry) (STYPE = geometry, SFUNC = ST_Collect, PARALLEL = SAFE);
COMMENT ON AGGREGATE ST_MemCollect(geometry) IS 'Each row collected with the collection of those before it.';

CREATE AGGREGATE ST_MakeLine(geometry) (
  STYPE = internal, SFUNC = sqlmm_gather_add, FINALFUNC = sqlmm_make_line_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_MakeLine(geometry) IS 'The line through all rows, in their order.';
