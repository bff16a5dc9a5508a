-- Fingerprints, which find the copies of a picture, and their GiST class.

CREATE FUNCTION SI_Fingerprint(image SI_StillImage) RETURNS SI_Fingerprint
  AS 'MODULE_PATHNAME', 'sqlmm_image_fingerprint' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION SI_Fingerprint(SI_StillImage) IS 'A perceptual hash that resizing, recompressing and recoloring hardly change.';

CREATE FUNCTION sqlmm_fingerprint_distance(SI_Fingerprint, SI_Fingerprint) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
CREATE FUNCTION sqlmm_fingerprint_matches(SI_Fingerprint, SI_Fingerprint) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
CREATE OPERATOR <-> (LEFTARG = SI_Fingerprint, RIGHTARG = SI_Fingerprint, FUNCTION = sqlmm_fingerprint_distance,
                     COMMUTATOR = <->);
CREATE OPERATOR % (LEFTARG = SI_Fingerprint, RIGHTARG = SI_Fingerprint, FUNCTION = sqlmm_fingerprint_matches,
                   COMMUTATOR = %, RESTRICT = contsel, JOIN = contjoinsel);
COMMENT ON OPERATOR <-> (SI_Fingerprint, SI_Fingerprint) IS 'How unlike two pictures are, from 0 to 100.';
COMMENT ON OPERATOR % (SI_Fingerprint, SI_Fingerprint) IS 'Whether two pictures are probably copies: their distance is at most 10.';

CREATE FUNCTION sqlmm_fingerprint_gist_consistent(internal, SI_Fingerprint, int2, oid, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_fingerprint_gist_union(internal, internal) RETURNS bytea
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_fingerprint_gist_compress(internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_fingerprint_gist_penalty(internal, internal, internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_fingerprint_gist_picksplit(internal, internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_fingerprint_gist_same(bytea, bytea, internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_fingerprint_gist_distance(internal, SI_Fingerprint, int2, oid, internal) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE OPERATOR CLASS sqlmm_fingerprint_gist_ops DEFAULT FOR TYPE SI_Fingerprint USING gist AS
  STORAGE bytea,
  OPERATOR 1 %,
  OPERATOR 2 <-> FOR ORDER BY float_ops,
  FUNCTION 1 sqlmm_fingerprint_gist_consistent,
  FUNCTION 2 sqlmm_fingerprint_gist_union,
  FUNCTION 3 sqlmm_fingerprint_gist_compress,
  FUNCTION 5 sqlmm_fingerprint_gist_penalty,
  FUNCTION 6 sqlmm_fingerprint_gist_picksplit,
  FUNCTION 7 sqlmm_fingerprint_gist_same,
  FUNCTION 8 sqlmm_fingerprint_gist_distance;
