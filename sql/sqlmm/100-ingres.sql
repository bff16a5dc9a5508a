-- The spatial objects of Ingres, whose literals are those of PostgreSQL's own geometric types.

-- Only the casts that lose nothing happen on assignment.
DO $$
DECLARE
  native text;
BEGIN
  FOREACH native IN ARRAY ARRAY['point', 'box', 'lseg', 'path', 'polygon', 'circle'] LOOP
    EXECUTE format($f$
      CREATE FUNCTION sqlmm_from_pg_%1$s(%1$s) RETURNS ST_Geometry
        AS 'MODULE_PATHNAME', 'sqlmm_from_pg_%1$s' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
      CREATE FUNCTION sqlmm_to_pg_%1$s(ST_Geometry) RETURNS %1$s
        AS 'MODULE_PATHNAME', 'sqlmm_to_pg_%1$s' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
      -- @once 0.1.0
      CREATE CAST (%1$s AS ST_Geometry) WITH FUNCTION sqlmm_from_pg_%1$s(%1$s) AS ASSIGNMENT;
      CREATE CAST (ST_Geometry AS %1$s) WITH FUNCTION sqlmm_to_pg_%1$s(ST_Geometry)
      -- @end
    $f$, native);
  END LOOP;
END $$;

-- A bare literal for a range may be a box or a geometry.
CREATE FUNCTION sqlmm_range(range text) RETURNS ST_Geometry IMMUTABLE STRICT PARALLEL SAFE
  RETURN CASE WHEN range ~ '^[^A-Za-z]*,|^\s*[(]' THEN range::box::ST_Geometry ELSE ST_GeomFromEWKT(range) END;

CREATE FUNCTION ST_NBR(geometry ST_Geometry, range ST_Geometry) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_normalized_region' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_NBR(ST_Geometry, ST_Geometry) IS
  'The bounding box on a 24-bit grid over the range, in 12 bytes. Ingres 9.';

CREATE FUNCTION ST_NBR(geometry ST_Geometry, range box) RETURNS bytea
  IMMUTABLE PARALLEL SAFE RETURN ST_NBR(geometry, range::ST_Geometry);
COMMENT ON FUNCTION ST_NBR(ST_Geometry, box) IS
  'The bounding box on a 24-bit grid over the range, in 12 bytes. Ingres 9.';

CREATE FUNCTION ST_NBR(geometry ST_Geometry, range text) RETURNS bytea
  IMMUTABLE PARALLEL SAFE RETURN ST_NBR(geometry, sqlmm_range(range));
COMMENT ON FUNCTION ST_NBR(ST_Geometry, text) IS
  'The bounding box on a 24-bit grid over the range, in 12 bytes. Ingres 9.';

CREATE FUNCTION ST_Hilbert(geometry ST_Geometry, range ST_Geometry) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_normalized_region_hilbert' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Hilbert(ST_Geometry, ST_Geometry) IS
  'The Hilbert position of the centre of ST_NBR, in 6 bytes. Ingres 9.';

CREATE FUNCTION ST_Hilbert(geometry ST_Geometry, range box) RETURNS bytea
  IMMUTABLE PARALLEL SAFE RETURN ST_Hilbert(geometry, range::ST_Geometry);
COMMENT ON FUNCTION ST_Hilbert(ST_Geometry, box) IS
  'The Hilbert position of the centre of ST_NBR, in 6 bytes. Ingres 9.';

CREATE FUNCTION ST_Hilbert(geometry ST_Geometry, range text) RETURNS bytea
  IMMUTABLE PARALLEL SAFE RETURN ST_Hilbert(geometry, sqlmm_range(range));
COMMENT ON FUNCTION ST_Hilbert(ST_Geometry, text) IS
  'The Hilbert position of the centre of ST_NBR, in 6 bytes. Ingres 9.';
