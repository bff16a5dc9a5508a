-- Colors, features and lists of them.

CALL sqlmm_declare('SI_RGBColor', 'SI_mkRGBClr', 'red integer, green integer, blue integer', 'SI_Color',
  'rgb_color', 'IMMUTABLE COST 10', 'The sRGB color of three values from 0 to 255. Still Image 6.6.2, 6.6.3.');
CALL sqlmm_declare('SI_AverageColor', 'SI_mkAvgClr', 'color SI_Color', 'SI_AverageColor',
  'average_color_of_color', 'IMMUTABLE COST 10', 'A color as a feature. Still Image 6.1.2, 6.1.5.');
CALL sqlmm_declare('SI_ColorHistogram', 'SI_mkClrHstgr', 'color SI_Color, frequency float8', 'SI_ColorHistogram',
  'histogram_of_pair', 'IMMUTABLE COST 10', 'A histogram of one color and its percentage. Still Image 6.2.2, 6.2.6.');
CALL sqlmm_declare('SI_ColorHistogram', 'SI_arrayClrHstgr', 'colors SI_Color[], frequencies float8[]',
  'SI_ColorHistogram', 'histogram_of_arrays', 'IMMUTABLE COST 10',
  'A histogram of colors and their percentages. Still Image 6.2.2, 6.2.7.');
CALL sqlmm_declare('SI_Append', 'SI_appendClrHstgr', 'histogram SI_ColorHistogram, color SI_Color, frequency float8',
  'SI_ColorHistogram', 'histogram_append', 'IMMUTABLE COST 10',
  'The histogram with one more color. Still Image 6.2.3, 6.2.8.');
CALL sqlmm_declare('SI_FeatureList', 'SI_mkFtrList',
  'average SI_AverageColor, average_weight float8, histogram SI_ColorHistogram, histogram_weight float8,
   positional SI_PositionalColor, positional_weight float8, texture SI_Texture, texture_weight float8',
  'SI_FeatureList', 'feature_list', 'IMMUTABLE COST 10',
  'A list of weighted features, any of which may be NULL. Still Image 6.5.2, 6.5.5.');
CALL sqlmm_declare('SI_FeatureList', NULL, 'image SI_StillImage', 'SI_FeatureList',
  'feature_list_of_image', 'IMMUTABLE STRICT COST 1000', 'All four features of a picture, weighted 1, 1, 4 and 1.');

DO $$
DECLARE
  kind record;
BEGIN
  FOR kind IN SELECT * FROM (VALUES
    ('SI_AverageColor', 'AvgClr', 'average_color', 'average color', '6.1.2, 6.1.4'),
    ('SI_ColorHistogram', 'ClrHstgr', 'histogram', 'color histogram', '6.2.2, 6.2.5'),
    ('SI_PositionalColor', 'PstnlClr', 'positional_color', 'positional color', '6.3.2, 6.3.4'),
    ('SI_Texture', 'Texture', 'texture', 'texture', '6.4.2, 6.4.4')
  ) AS kinds (type, short, stem, noun, clauses) LOOP
    CALL sqlmm_declare(kind.type, 'SI_find' || kind.short, 'image SI_StillImage', kind.type,
      'find_' || kind.stem, 'IMMUTABLE COST 1000', format('The %s of a picture. Still Image %s.', kind.noun, kind.clauses));
    CALL sqlmm_declare('SI_setFeature', format('SI_set%sFtr', kind.short),
      format('list SI_FeatureList, feature %s, weight float8', kind.type), 'SI_FeatureList', 'set_' || kind.stem,
      'IMMUTABLE COST 10', format('The list with this %s and weight. Still Image 6.5.3, 6.5.7.', kind.noun));
    CALL sqlmm_declare(format('SI_%sFtr', kind.short), format('SI_get%sFtr', kind.short), 'list SI_FeatureList',
      kind.type, 'get_' || kind.stem, 'IMMUTABLE STRICT COST 10',
      format('The %s in a list. Still Image 6.5.1, 6.5.8.', kind.noun));
    CALL sqlmm_declare(format('SI_%sFtrWght', kind.short), format('SI_get%sFtrW', kind.short), 'list SI_FeatureList',
      'float8', 'weight_of_' || kind.stem, 'IMMUTABLE STRICT COST 10',
      format('The weight of the %s in a list. Still Image 6.5.1, 6.5.8.', kind.noun));
  END LOOP;
END $$;

DROP PROCEDURE sqlmm_declare;
