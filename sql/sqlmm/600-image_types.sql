-- The types of SQL/MM Still Image, and their comparison.

DO $$
DECLARE
  made record;
  support record;
  op record;
  is_new boolean;
BEGIN
  -- An image is already compressed, and must stay whole for its header to be fetched alone.
  FOR made IN SELECT * FROM (VALUES
    ('SI_StillImage', 'image', 'external', 'An image file, or a link to one. Still Image 5.1.1.'),
    ('SI_AverageColor', 'average_color', 'main', 'The mean color of a picture. Still Image 6.1.1.'),
    ('SI_ColorHistogram', 'histogram', 'extended', 'Colors and their frequencies. Still Image 6.2.1.'),
    ('SI_PositionalColor', 'positional_color', 'main', 'The dominant color of each of 4 by 4 cells. Still Image 6.3.1.'),
    ('SI_Texture', 'texture', 'main', 'Coarseness, contrast and directionality. Still Image 6.4.1.'),
    ('SI_FeatureList', 'feature_list', 'extended', 'Up to four features with weights. Still Image 6.5.1.'),
    ('SI_Color', 'color', 'main', 'An sRGB color. Still Image 6.6.1.'),
    ('SI_Fingerprint', 'fingerprint', 'main', 'A perceptual hash, by which copies of a picture are found.'),
    ('datalink', 'datalink', 'extended', 'The file: URL of a file on the server.')
  ) AS types (name, stem, storage, purpose) LOOP
    -- The types came with different releases, so an update may find any of them there already.
    is_new := to_regprocedure(format('sqlmm_%s_in(cstring)', made.stem)) IS NULL;
    IF is_new THEN
      EXECUTE format('CREATE TYPE %s', made.name);
    END IF;
    EXECUTE format($sql$
      CREATE FUNCTION sqlmm_%2$s_in(cstring) RETURNS %1$s
        AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
      CREATE FUNCTION sqlmm_%2$s_out(%1$s) RETURNS cstring
        AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
      CREATE FUNCTION sqlmm_%2$s_recv(internal) RETURNS %1$s
        AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
      CREATE FUNCTION sqlmm_%2$s_send(%1$s) RETURNS bytea
        AS 'byteasend' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
    $sql$, made.name, made.stem);
    IF is_new THEN
      EXECUTE format($sql$
        CREATE TYPE %1$s (INPUT = sqlmm_%2$s_in, OUTPUT = sqlmm_%2$s_out, RECEIVE = sqlmm_%2$s_recv,
                          SEND = sqlmm_%2$s_send, STORAGE = %3$s, PREFERRED = %4$s)
      $sql$, made.name, made.stem, made.storage,
        -- A bare literal or NULL that could be any feature is taken for a list.
        (made.stem = 'feature_list')::text);
    END IF;
    EXECUTE format('COMMENT ON TYPE %s IS %L', made.name, made.purpose);

    -- Images compare by the hash of their file, and the other types by their stored bytes.
    FOR support IN SELECT * FROM (VALUES
      ('eq', 'byteaeq', '%1$s, %1$s', 'boolean'), ('ne', 'byteane', '%1$s, %1$s', 'boolean'),
      ('lt', 'bytealt', '%1$s, %1$s', 'boolean'), ('le', 'byteale', '%1$s, %1$s', 'boolean'),
      ('gt', 'byteagt', '%1$s, %1$s', 'boolean'), ('ge', 'byteage', '%1$s, %1$s', 'boolean'),
      ('cmp', 'byteacmp', '%1$s, %1$s', 'integer'),
      ('hash', 'hashvarlena', '%s', 'integer'), ('hash_extended', 'hashvarlenaextended', '%s, bigint', 'bigint')
    ) AS functions (suffix, built_in, arguments, result) LOOP
      EXECUTE format('CREATE FUNCTION sqlmm_%s_%s(%s) RETURNS %s AS %s IMMUTABLE STRICT PARALLEL SAFE',
        made.stem, support.suffix, format(support.arguments, made.name), support.result,
        CASE made.stem WHEN 'image' THEN $c$'MODULE_PATHNAME' LANGUAGE c$c$
                       ELSE format('%L LANGUAGE internal', support.built_in) END);
    END LOOP;

    CONTINUE WHEN NOT is_new;
    FOR op IN SELECT * FROM (VALUES
      ('=', 'eq', '=', '<>', 'eq', ', HASHES, MERGES'), ('<>', 'ne', '<>', '=', 'neq', ''),
      ('<', 'lt', '>', '>=', 'scalarlt', ''), ('<=', 'le', '>=', '>', 'scalarle', ''),
      ('>', 'gt', '<', '<=', 'scalargt', ''), ('>=', 'ge', '<=', '<', 'scalarge', '')
    ) AS operators (name, suffix, commutator, negator, estimator, options) LOOP
      EXECUTE format('CREATE OPERATOR %3$s (LEFTARG = %1$s, RIGHTARG = %1$s, FUNCTION = sqlmm_%2$s_%4$s,
                        COMMUTATOR = %5$s, NEGATOR = %6$s, RESTRICT = %7$ssel, JOIN = %7$sjoinsel%8$s)',
        made.name, made.stem, op.name, op.suffix, op.commutator, op.negator,
        op.estimator, op.options);
    END LOOP;

    EXECUTE format($sql$
      CREATE OPERATOR CLASS sqlmm_%2$s_btree_ops DEFAULT FOR TYPE %1$s USING btree AS
        OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >, FUNCTION 1 sqlmm_%2$s_cmp;
      CREATE OPERATOR CLASS sqlmm_%2$s_hash_ops DEFAULT FOR TYPE %1$s USING hash AS
        OPERATOR 1 =, FUNCTION 1 sqlmm_%2$s_hash, FUNCTION 2 sqlmm_%2$s_hash_extended;
    $sql$, made.name, made.stem);
  END LOOP;
END $$;

-- The standard gives nearly every method a second name, that of a regular function (its Table 1).
-- This declares both, and is dropped once the last routine has been declared.
CREATE PROCEDURE sqlmm_declare(method text, complement text, arguments text, result text, symbol text,
                               options text, purpose text)
LANGUAGE plpgsql AS $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY array_remove(ARRAY[method, complement], NULL) LOOP
    EXECUTE format('CREATE FUNCTION %s(%s) RETURNS %s AS %L, %L LANGUAGE c PARALLEL SAFE %s',
                   name, arguments, result, 'MODULE_PATHNAME', 'sqlmm_' || symbol, options);
    EXECUTE format('COMMENT ON FUNCTION %s(%s) IS %L', name, arguments, purpose);
  END LOOP;
END $$;
