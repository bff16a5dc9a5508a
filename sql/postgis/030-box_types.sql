-- The types box2d and box3d, and their casts.

CREATE TYPE box2d;
CREATE FUNCTION box2d_in(cstring) RETURNS box2d
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_box2d_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION box2d_out(box2d) RETURNS cstring
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_box2d_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE TYPE box2d (INPUT = box2d_in, OUTPUT = box2d_out, INTERNALLENGTH = variable);
COMMENT ON TYPE box2d IS 'A box such as BOX(1 2,3 4).';

CREATE TYPE box3d;
CREATE FUNCTION box3d_in(cstring) RETURNS box3d
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_box3d_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION box3d_out(box3d) RETURNS cstring
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_box3d_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE TYPE box3d (INPUT = box3d_in, OUTPUT = box3d_out, INTERNALLENGTH = variable);
COMMENT ON TYPE box3d IS 'A box such as BOX3D(1 2 3,4 5 6).';

CREATE FUNCTION Box2D(geometry) RETURNS box2d
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_box2d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION Box2D(box3d) RETURNS box2d
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_box_flattened' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION Box2D(geometry) IS 'Returns the box of X and Y.';
COMMENT ON FUNCTION Box2D(box3d) IS 'Returns the box of X and Y.';

CREATE FUNCTION Box3D(geometry) RETURNS box3d
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_box3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
CREATE FUNCTION Box3D(box2d) RETURNS box3d
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_unchanged' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION Box3D(geometry) IS 'Returns the box of X, Y and Z.';
COMMENT ON FUNCTION Box3D(box2d) IS 'Returns the box of X, Y and Z.';

CREATE FUNCTION geometry(box2d) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_box2d_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
CREATE FUNCTION geometry(box3d) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_box3d_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
CREATE FUNCTION box(box3d) RETURNS box
  IMMUTABLE STRICT PARALLEL SAFE RETURN box(geometry(box2d($1)));

CREATE CAST (geometry AS box2d) WITH FUNCTION box2d(geometry) AS IMPLICIT;
CREATE CAST (geometry AS box3d) WITH FUNCTION box3d(geometry) AS IMPLICIT;
CREATE CAST (box2d AS geometry) WITH FUNCTION geometry(box2d) AS IMPLICIT;
CREATE CAST (box2d AS box3d) WITH FUNCTION box3d(box2d) AS IMPLICIT;
CREATE CAST (box3d AS geometry) WITH FUNCTION geometry(box3d) AS IMPLICIT;
CREATE CAST (box3d AS box2d) WITH FUNCTION box2d(box3d) AS IMPLICIT;
CREATE CAST (box3d AS box) WITH FUNCTION box(box3d) AS IMPLICIT;
