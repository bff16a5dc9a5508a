-- Scores, and the GiST class that orders by them.

-- Every spelling of a score is inlined to the operator, which is all that an index can serve.
DO $$
DECLARE
  kind record;
BEGIN
  FOR kind IN SELECT * FROM (VALUES
    ('SI_AverageColor', 'AvgClr', '6.1.3', '6.1.6'),
    ('SI_ColorHistogram', 'ClrHstgr', '6.2.4', '6.2.9'),
    ('SI_PositionalColor', 'PstnlClr', '6.3.3', '6.3.5'),
    ('SI_Texture', 'Texture', '6.4.3', '6.4.5'),
    ('SI_FeatureList', 'FtrList', '6.5.4', '6.5.6')
  ) AS kinds (type, short, method_clause, function_clause) LOOP
    EXECUTE format($sql$
      CREATE FUNCTION sqlmm_image_score(SI_StillImage, %1$s) RETURNS float8
        AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 200;
      CREATE FUNCTION sqlmm_feature_score(%1$s, SI_StillImage) RETURNS float8
        AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 200;
      -- @once 0.1.0
      CREATE OPERATOR <-> (LEFTARG = SI_StillImage, RIGHTARG = %1$s, FUNCTION = sqlmm_image_score, COMMUTATOR = <->);
      CREATE OPERATOR <-> (LEFTARG = %1$s, RIGHTARG = SI_StillImage, FUNCTION = sqlmm_feature_score, COMMUTATOR = <->);
      -- @end

      CREATE FUNCTION SI_Score(image SI_StillImage, feature %1$s) RETURNS float8
        IMMUTABLE STRICT PARALLEL SAFE RETURN image <-> feature;
      CREATE FUNCTION SI_Score(feature %1$s, image SI_StillImage) RETURNS float8
        IMMUTABLE STRICT PARALLEL SAFE RETURN image <-> feature;
      CREATE FUNCTION SI_ScoreBy%2$s(feature %1$s, image SI_StillImage) RETURNS float8
        IMMUTABLE STRICT PARALLEL SAFE RETURN image <-> feature;
      COMMENT ON FUNCTION SI_Score(SI_StillImage, %1$s) IS '%5$s Still Image 5.1.11.';
      COMMENT ON FUNCTION SI_Score(%1$s, SI_StillImage) IS '%5$s Still Image %3$s.';
      COMMENT ON FUNCTION SI_ScoreBy%2$s IS '%5$s Still Image %4$s.';
    $sql$, kind.type, kind.short, kind.method_clause, kind.function_clause,
      'How unlike the feature the picture is, from 0 to 100.');
  END LOOP;
END $$;

CREATE FUNCTION sqlmm_image_color_score(SI_StillImage, SI_Color) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 200;
CREATE FUNCTION sqlmm_color_image_score(SI_Color, SI_StillImage) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 200;
CREATE OPERATOR <-> (LEFTARG = SI_StillImage, RIGHTARG = SI_Color, FUNCTION = sqlmm_image_color_score, COMMUTATOR = <->);
CREATE OPERATOR <-> (LEFTARG = SI_Color, RIGHTARG = SI_StillImage, FUNCTION = sqlmm_color_image_score, COMMUTATOR = <->);
CREATE FUNCTION SI_Score(image SI_StillImage, color SI_Color) RETURNS float8
  IMMUTABLE STRICT PARALLEL SAFE RETURN image <-> color;
CREATE FUNCTION SI_Score(color SI_Color, image SI_StillImage) RETURNS float8
  IMMUTABLE STRICT PARALLEL SAFE RETURN image <-> color;
COMMENT ON FUNCTION SI_Score(SI_StillImage, SI_Color) IS 'How unlike the color the picture''s average is, from 0 to 100.';
COMMENT ON FUNCTION SI_Score(SI_Color, SI_StillImage) IS 'How unlike the color the picture''s average is, from 0 to 100.';

-- An operator on two images would take the bare literal or parameter in `photo <-> $1` for an image,
-- where it means a list. An operator on a domain serves two images as well, and leaves that alone.
CREATE DOMAIN sqlmm_scored_image AS SI_StillImage;
COMMENT ON DOMAIN sqlmm_scored_image IS 'An operand of <-> between two images. Use SI_StillImage for columns.';
CREATE FUNCTION sqlmm_image_image_score(sqlmm_scored_image, sqlmm_scored_image) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 200;
CREATE OPERATOR <-> (LEFTARG = sqlmm_scored_image, RIGHTARG = sqlmm_scored_image, FUNCTION = sqlmm_image_image_score,
                     COMMUTATOR = <->);
CREATE FUNCTION SI_Score(image SI_StillImage, other SI_StillImage) RETURNS float8
  IMMUTABLE STRICT PARALLEL SAFE RETURN image <-> other;
COMMENT ON FUNCTION SI_Score(SI_StillImage, SI_StillImage) IS 'How unlike two pictures are by all four features, from 0 to 100.';

CREATE FUNCTION sqlmm_image_gist_consistent(internal, SI_StillImage, int2, oid, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_image_gist_union(internal, internal) RETURNS bytea
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_image_gist_compress(internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_image_gist_penalty(internal, internal, internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_image_gist_picksplit(internal, internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_image_gist_same(bytea, bytea, internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_image_gist_distance(internal, SI_StillImage, int2, oid, internal) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

-- @once 0.1.0
CREATE OPERATOR CLASS sqlmm_image_gist_ops DEFAULT FOR TYPE SI_StillImage USING gist AS
  STORAGE bytea,
  OPERATOR 1 <-> (SI_StillImage, SI_AverageColor) FOR ORDER BY float_ops,
  OPERATOR 2 <-> (SI_StillImage, SI_ColorHistogram) FOR ORDER BY float_ops,
  OPERATOR 3 <-> (SI_StillImage, SI_PositionalColor) FOR ORDER BY float_ops,
  OPERATOR 4 <-> (SI_StillImage, SI_Texture) FOR ORDER BY float_ops,
  OPERATOR 5 <-> (SI_StillImage, SI_FeatureList) FOR ORDER BY float_ops,
  FUNCTION 1 sqlmm_image_gist_consistent,
  FUNCTION 2 sqlmm_image_gist_union,
  FUNCTION 3 sqlmm_image_gist_compress,
  FUNCTION 5 sqlmm_image_gist_penalty,
  FUNCTION 6 sqlmm_image_gist_picksplit,
  FUNCTION 7 sqlmm_image_gist_same,
  FUNCTION 8 sqlmm_image_gist_distance;
-- @end

ALTER OPERATOR FAMILY sqlmm_image_gist_ops USING gist ADD
  OPERATOR 6 <-> (sqlmm_scored_image, sqlmm_scored_image) FOR ORDER BY float_ops,
  OPERATOR 7 <-> (SI_StillImage, SI_Color) FOR ORDER BY float_ops,
  FUNCTION 8 (sqlmm_scored_image, sqlmm_scored_image) sqlmm_image_gist_distance;
