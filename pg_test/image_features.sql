\ir pictures.psql

-- Average color. Black and white are 100 apart in CIELAB.
SELECT same(SI_AverageColor(flag()), '#800080'), same(SI_mkAvgClr(SI_RGBColor(1, 2, 255)), '#0102ff');
SELECT near(SI_Score(plain('#000'), '#fff'::SI_AverageColor), 100 * 100 / 258.7, 1e-6);
SELECT near(SI_Score('#0f0'::SI_AverageColor, plain('#00f')), 100, 1e-3);
SELECT same(SI_AverageColor(SI_Rotate(plain('#000'), 45))::text <> '#000000', 'true');

-- Histogram
SELECT same(SI_ColorHistogram(flag()), '#0000ff 50%, #ff0000 50%');
SELECT same(SI_ColorHistogram(plain('#110000')), '#000000 66.67%, #330000 33.33%');
SELECT same(SI_Score(SI_mkClrHstgr('#123456', 7), plain('#123456')), '0');
SELECT same(SI_Score(SI_Append(SI_mkClrHstgr('#f00', 1), '#00f', 1), flag()), '0');
SELECT ok(array_agg(score ORDER BY red DESC) = array_agg(score ORDER BY score), 'darker reds score ever more')
FROM generate_series(255, 0, -15) red, SI_Score(SI_mkClrHstgr(SI_RGBColor(red, 0, 0), 100), plain('#f00')) score;
SELECT ok(SI_Score(SI_ColorHistogram(plain('#656565')), plain('#676767')) < 2);
SELECT ok(SI_Score(SI_ColorHistogram(plain('#800080')), flag()) > 30);
SELECT ok(SI_Score(SI_arrayClrHstgr('{}', '{}'), flag()) BETWEEN 0 AND 100);

-- Positional color is the dominant color, not the mean.
SELECT same(SI_PositionalColor(flag()), rtrim(repeat('#ff0000 #ff0000 #0000ff #0000ff / ', 4), '/ '));
SELECT same(SI_PositionalColor(drawn(40, 40, $$CASE WHEN x % 5 < 3 THEN x'191919' ELSE x'ffffff' END$$)),
            SI_PositionalColor(plain('#191919'))::text);
SELECT same(SI_PositionalColor(SI_Resize(flag(), 1, 1)), SI_PositionalColor(plain('#800080'))::text);
SELECT near(SI_Score(SI_PositionalColor(flag()), SI_Flip(flag(), 'horizontal')), SI_Score('#f00'::SI_AverageColor, plain('#00f')));

-- Texture. Stripes of 1/16 of the picture have coarseness (8 - 4) / 7.
CREATE FUNCTION stripes(phase text, breadth integer) RETURNS SI_StillImage
  RETURN drawn(64, 64, format('(%s) / %s %% 2 * 16777215', phase, breadth));
SELECT same(SI_Texture(plain('#888')), 'coarseness 1, contrast 0, directionality 0, direction 0');
SELECT ok(SI_Texture(stripes('y', 4))::text ~ '^coarseness 0.571\d, contrast 1, directionality (1|0.999\d), direction 0$');
SELECT ok(SI_Texture(stripes('x', 4))::text LIKE '%direction 90'), ok(SI_Texture(stripes('x + y', 8))::text LIKE '%direction 45');
SELECT ok(SI_Score(t, stripes('x', 4)) < SI_Score(t, stripes('x', 16)) AND SI_Score(t, stripes('x', 16)) < SI_Score(t, stripes('y', 2)))
FROM SI_Texture(stripes('x', 2)) t;

-- Lists
CREATE FUNCTION all_of(i SI_StillImage, weight float8 DEFAULT 1) RETURNS SI_FeatureList
  RETURN SI_FeatureList(SI_findAvgClr(i), weight, SI_findClrHstgr(i), 2, SI_findPstnlClr(i), 3, SI_findTexture(i), weight);
SELECT near(SI_Score(l, i), (SI_Score(SI_AvgClrFtr(l), i) + 2 * SI_Score(SI_ClrHstgrFtr(l), i)
                             + 3 * SI_Score(SI_PstnlClrFtr(l), i) + SI_Score(SI_TextureFtr(l), i)) / 7)
FROM all_of(flag()) l, stripes('y', 3) i;
SELECT ok(SI_Score(all_of(flag(), 1.7e308), plain('#0f0')) BETWEEN 1 AND 100);
SELECT same((SI_AvgClrFtr(l), SI_AvgClrFtrWght(l), SI_getClrHstgrFtrW(l)), '(,0,2)') FROM SI_setAvgClrFtr(all_of(flag()), NULL, -5) l;
SELECT same(SI_Score(''::SI_FeatureList, flag()), NULL), same(SI_Score('average(#fff) * 0'::SI_FeatureList, flag()), NULL);
SELECT same(SI_Score(all_of(flag()), scan()), NULL), same(SI_appendClrHstgr(NULL, '#fff', 1), NULL);

-- A feature is the same however it is reached.
SELECT same(SI_Score(all_of(i)::text::SI_FeatureList, i), '0'), same(all_of(i), all_of(SI_ClearFeatures(i))::text)
FROM SI_InitFeatures(drawn(30, 50, 'x * y * 9973')) original, unnest(ARRAY[
  original, SI_changeFormat(original, 'JPEG'), SI_Scale(original, 11.3), SI_Rotate(original, 10), SI_Thumbnail(original, 2, 3)]) i;

SELECT raises('SELECT ' || call, state) FROM (VALUES
  ('SI_mkAvgClr(NULL)', '2FF02'), ('SI_mkClrHstgr(NULL, 1)', '2FF03'), ($$SI_mkClrHstgr('#fff', 'NaN')$$, '2FF03'),
  ($$SI_arrayClrHstgr('{#fff}', '{NULL}')$$, '2FF03'), ($$SI_arrayClrHstgr(NULL, '{}')$$, '2FF03'),
  ($$SI_Append(SI_arrayClrHstgr(array_fill('#fff'::SI_Color, '{1024}'), array_fill(0, '{1024}')), '#fff', 0)$$, '2FF03'),
  ('all_of(flag(), NULL)', '2FF04'), ($$all_of(flag(), 'Infinity')$$, '2FF04'), ('SI_RGBColor(0, -1, 0)', '2FF05'),
  ('SI_findAvgClr(NULL)', '2FF06'), ('SI_findPstnlClr(scan())', '2FF07'), ('SI_findClrHstgr(scan())', '2FF08'),
  ('SI_findTexture(NULL)', '2FF09'), ($$'red'::SI_Color$$, '22P02'), ($$'#fff 101%'::SI_ColorHistogram$$, '2FF03'),
  ($$'#fff'::SI_PositionalColor$$, '22P02'), ($$'coarseness 2'::SI_Texture$$, '22P02'),
  ($$'average(#fff) * 1; average(#000) * 1'::SI_FeatureList$$, '2FF04')) v (call, state);

-- The index returns what a scan returns, with and without retained features, and with NULL scores.
CREATE TABLE photos (photo SI_StillImage);
INSERT INTO photos
  SELECT SI_StillImage('P6 4 4 255 '::bytea || sha384((n % 280)::text::bytea), n % 2) FROM generate_series(1, 300) n;
CREATE INDEX ON photos USING gist (photo);
INSERT INTO photos SELECT unnest(ARRAY[scan(), NULL, SI_Scale(flag(), n)]) FROM generate_series(0.1, 1, 0.1) n;
CREATE TABLE wanted AS SELECT all_of(SI_Scale(flag(), 0.5)) AS list UNION ALL SELECT all_of(plain('#789'));
SET sqlmm.max_pixels = 1;
INSERT INTO photos SELECT photo FROM photos LIMIT 4;
RESET sqlmm.max_pixels;

CREATE FUNCTION agrees(score text) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  search text := 'SELECT array_agg(ARRAY(SELECT %1$s FROM photos ORDER BY %1$s %2$s LIMIT 1000)::text) FROM wanted';
  indexed text;
  scanned text;
BEGIN
  PERFORM ok(plan_of(format(search, score, '')) ~ 'Index Scan using photos_photo_idx', score || ' uses the index');
  EXECUTE format(search, score, '') INTO indexed;
  EXECUTE format(search, score, '+ 0') INTO scanned;
  PERFORM ok(indexed = scanned, score || ' agrees with a scan');
END $$;
SET enable_sort = off;
SET jit = off;
SELECT agrees(score) FROM unnest(ARRAY[
  'SI_Score(photo, SI_AvgClrFtr(list))', 'SI_Score(SI_ClrHstgrFtr(list), photo)', 'SI_ScoreByPstnlClr(SI_PstnlClrFtr(list), photo)',
  '(SI_TextureFtr(list) <-> photo)', '(photo <-> list)', 'SI_ScoreByFtrList(list, photo)', $$SI_Score(photo, ''::SI_FeatureList)$$]) score;
