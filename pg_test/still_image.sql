\ir pictures.psql

-- Construction and observers
SELECT same((SI_format(i), SI_height(i), SI_width(i), SI_retainFeatures(i), SI_reference(i)), '(PNG,20,40,0,)'),
       same(SI_contentLength(i) - length(SI_getContent(i)), '0') FROM flag() i;
SELECT same((SI_format(i), SI_height(i), SI_width(i), SI_contentLength(i)), '("DICOM 3",,,4)') FROM scan() i;
SELECT same(SI_format(SI_StillImage(SI_content(SI_changeFormat(flag(), 'jpg')), ' J peg ')), 'JPEG');
SELECT same(SI_StillImage(NULL::bytea), NULL), same(SI_mkStillImage2('\x00', NULL), NULL);
SELECT same(SI_retainFeatures(SI_mkStillImage6(flag(), 'PNG', n)), (n = 1)::int::text) FROM generate_series(0, 2) n;
SELECT raises($$SELECT SI_StillImage(''::bytea)$$, '2FF10', 'empty');
SELECT raises($$SELECT SI_StillImage(SI_content(flag(), 1, 60))$$, '2FF10', 'PNG .* cut off');
SELECT raises(format($$SELECT SI_mkStillImage2(flag(), %L)$$, name), '2FF10', 'is PNG') FROM unnest('{GIF,DICOM}'::text[]) name;
SELECT raises(format($$SELECT SI_mkStillImage2('\x00', %L)$$, name), '2FF10') FROM unnest(ARRAY['PNG', ' ', repeat('x', 65)]) name;

-- Content and format
SELECT same(size(SI_setContent(flag(), drawn(3, 5, '0'))), '3x5'), same(SI_contentLength(SI_chgContent(scan(), 'abc')), '3');
SELECT same(SI_AverageColor(SI_setContent(SI_InitFeatures(flag()), plain('#123456'))), '#123456');
SELECT raises($$SELECT SI_setContent(flag(), pixels(flag()))$$, '2FF01'), raises($$SELECT SI_setContent(scan(), flag())$$, '2FF01');
SELECT raises($$SELECT SI_setContent(flag(), SI_content(flag(), 1, 60))$$, '2FF10');
SELECT same(SI_changeFormat(i, ' png')::text, i::text) FROM flag() i;
SELECT ok(SI_contentLength(SI_changeFormat(i, 'JPEG', 10)) < SI_contentLength(SI_changeFormat(i, 'JPEG', 95)))
  FROM SI_changeFormat(drawn(40, 40, 'x * y * 9973'), 'JPEG') i;
SELECT raises($$SELECT SI_changeFormat(flag(), 'JPEG', 0)$$, '22023'), raises($$SELECT SI_changeFormat(scan(), 'PNG')$$, '2FF11');

-- Sizes
SELECT same(size(SI_Scale(flag(), height, width)), expected) FROM (VALUES
  (10, 10, '5x10'), (100, 1000, '100x200'), (NULL, 7, '4x7'), (3, NULL, '3x6'), (2147483647, 1, '1x1')) v (height, width, expected);
SELECT same(size(SI_Resize(flag(), 7, 90)), '7x90'), same(size(SI_Resize(flag(), NULL, 10)), '5x10');
SELECT same(size(SI_Scale(flag(), 0.25)), '5x10'), same(size(SI_zoomImage(flag(), 3)), '60x120');
SELECT same(size(SI_Thumbnail(flag())), '20x40'), same(size(SI_Thumbnail(SI_Scale(flag(), 30))), '128x256');
SELECT same(size(SI_Thumbnail(flag(), 20, 3)), '20x3'), same(SI_Scale(NULL, 0, 0), NULL);
SELECT same(size(SI_Thumbnail(flag(), 10)), '5x10'), same(size(SI_Thumbnail(flag(), 2147483647)), '20x40');
SELECT same(SI_AverageColor(SI_Resize(plain('#123456'), 2500, 1001)), '#123456');
SELECT raises('SELECT ' || call, state) FROM (VALUES
  ('SI_Scale(flag(), NULL, NULL)', '2FF14'), ('SI_Scale(flag(), -2147483648, 5)', '2FF14'), ('SI_Scale(scan(), 2)', '2FF14'),
  ('SI_Scale(flag(), -1)', '2FF14'), ($$SI_Scale(flag(), 'NaN')$$, '2FF14'), ('SI_Scale(flag(), 1e-308)', '2FF14'),
  ('SI_Scale(flag(), 1e308)', '54000'), ('SI_Scale(flag(), 2147483647, NULL)', '54000'),
  ('SI_Resize(flag(), 0, 5)', '2FF20'), ('SI_Resize(scan(), 5, 5)', '2FF20'), ('SI_Resize(flag(), 1, 1000001)', '54000'),
  ($$SI_Resize(SI_changeFormat(flag(), 'WEBP'), 1, 16384)$$, '54000'),
  ($$SI_Rotate(flag(), 'Infinity')$$, '2FF19'), ('SI_Rotate(scan(), 90)', '2FF19'),
  ('SI_Thumbnail(flag(), 21, 5)', '2FF12'), ('SI_Thumbnail(flag(), 5, 41)', '2FF12'), ('SI_Thumbnail(flag(), 0, 5)', '2FF12'),
  ('SI_Thumbnail(flag(), 0)', '2FF12'), ('SI_Page(flag(), 0)', '22023'), ('SI_Page(flag(), 2)', '22023'),
  ('SI_Page(flag(), -2147483648)', '22023'), ('SI_Page(scan(), 1)', '22023'),
  ('SI_Thumbnail(scan())', '2FF12'), ('SI_Crop(flag(), 1, 0, 20, 5)', '22023'), ('SI_Crop(flag(), -1, 0, 1, 1)', '22023'),
  ('SI_Crop(flag(), 2147483647, 0, 2147483647, 1)', '22023'), ($$SI_Flip(flag(), 'diagonal')$$, '22023')) v (call, state);

SELECT same((SI_numPages(flag()), SI_numPages(scan()), SI_Taken(flag()), pixels(SI_Page(flag(), 1)) = pixels(flag())), '(1,,,t)');

-- Moving pixels
SELECT same(pixels(SI_Rotate(i, angle)), pixels(drawn(height, width, color))::text)
FROM drawn(2, 3, 'y * 256 + x') i, (VALUES
  (90, 3, 2, 'x * 256 + 2 - y'), (-270, 3, 2, 'x * 256 + 2 - y'), (180, 2, 3, '(1 - y) * 256 + 2 - x'),
  (-90, 3, 2, '(1 - x) * 256 + y'), (720, 2, 3, 'y * 256 + x'), (-1e-300, 2, 3, 'y * 256 + x')) v (angle, height, width, color);
SELECT same(pixels(SI_Flip(i, 'Horizontal')), pixels(drawn(2, 3, 'y * 256 + 2 - x'))::text),
       same(pixels(SI_Flip(i, 'vertical')), pixels(drawn(2, 3, '(1 - y) * 256 + x'))::text),
       same(pixels(SI_Crop(i, 1, 1, 1, 2)), pixels(drawn(1, 2, '257 + x'))::text) FROM drawn(2, 3, 'y * 256 + x') i;
SELECT same(size(SI_Rotate(flag(), 30)), ceil(20 * cosd(30) + 40 * sind(30)) || 'x' || ceil(40 * cosd(30) + 20 * sind(30)));

-- The pixel limit, for input and output. Text input, as in a restore, does not need it.
CREATE TABLE kept AS SELECT flag() AS image, SI_InitFeatures(flag())::text AS dumped;
SET sqlmm.max_pixels = 799;
SELECT raises(format('SELECT %s FROM kept', call), '54000', 'sqlmm.max_pixels') FROM unnest(ARRAY[
  'SI_StillImage(SI_content(image))', 'SI_Thumbnail(image, 1, 1)', 'SI_Texture(image)', 'SI_Resize(drawn(1, 1, ''0''), 20, 40)']) call;
SELECT same(dumped::SI_StillImage, dumped), same(SI_AverageColor(dumped::SI_StillImage), '#800080') FROM kept;
RESET sqlmm.max_pixels;

-- Bare literals and NULLs
SELECT same(SI_format(SI_StillImage('\x0001', 'DICOM')), 'DICOM'), same(SI_content(SI_StillImage('\x0001', 'DICOM')), '\x0001'),
       same(SI_width(SI_StillImage('P1 2 1 0 1', 'PNM')), '2'), same(SI_StillImage(NULL, 'PNG'), NULL),
       raises($$SELECT SI_StillImage('file:///a.png', 'PNG')$$, '42501'),
       raises($$SELECT SI_StillImage('file:///a.png')$$, '22P02', 'DLVALUE');
SELECT same(SI_Score(flag(), NULL), NULL), same(SI_Score(NULL, flag()), NULL), same(flag() <-> NULL, NULL),
       near(SI_Score(plain('#f00'), 'average(#f00) * 1'), 0);

PREPARE retaining AS SELECT same(SI_retainFeatures(SI_StillImage(SI_content(flag()), $1)), $2);
EXECUTE retaining(1, '1');
EXECUTE retaining(0, '0');

-- Text
SELECT ok(flag()::text LIKE 'PNG 40x20 %'), same(SI_content(flag())::text::SI_StillImage, flag()::text);
SELECT same(i::text::SI_StillImage, i::text) FROM unnest(ARRAY[
  flag(), scan(), SI_InitFeatures(scan()), SI_StillImage(''::bytea, '\x 1x1 "é%41"')]) i;
SELECT raises(format('SELECT %L::SI_StillImage', text), state) FROM (VALUES
  ('', '22P02'), ('photo.png', '22P02'), ('\x0', '22P02'), ('\xé0', '22P02'), ('\x00', '2FF10'), (left(flag()::text, -2), '2FF10'),
  (replace(flag()::text, '40x20', '20x40'), '2FF10'), (replace(flag()::text, ' 40x20', ''), '22P02'),
  (replace(SI_InitFeatures(flag())::text, 'features=01', 'features=02'), '0A000')) v (text, state);

-- Operations on binary strings
CREATE TABLE blobs (image SI_StillImage);
INSERT INTO blobs VALUES (E'P5 2 1 255 AB'::bytea), (NULL);
SELECT same(image || '\x00'::bytea, 'P5 2 1 255 AB\000'::bytea::text), same(substring(image FROM 12 FOR 1), '\x41'),
       same(overlay(image PLACING 'Z' FROM 13)::SI_StillImage = 'P5 2 1 255 AZ'::bytea::SI_StillImage, 'true'),
       same(trim(TRAILING 'B'::bytea FROM image), 'P5 2 1 255 A'::bytea::text), same(position('255' IN image), '8'),
       same((length(image), octet_length(image), bit_length(image)), '(13,13,104)'), ok(image LIKE 'P_ %AB'),
       ok(image = 'P5 2 1 255 AB'::bytea), ok(image <> flag()), ok(image = ANY (ARRAY[flag(), image]))
FROM blobs WHERE image IS NOT NULL;
SELECT same(image || '\x00', 'P5 2 1 255 AB\000'::bytea::text), same('\x00' || image, '\000P5 2 1 255 AB'::bytea::text),
       same('\x00'::bytea || image, '\000P5 2 1 255 AB'::bytea::text), same(length(image || image), '26'),
       same((char_length(image), character_length(image)), '(13,13)')
FROM blobs WHERE image IS NOT NULL;
SELECT same('a' || 'b', 'ab'), same('a' || 1, 'a1'), same('a'::varchar || 'b', 'ab'), same(char_length('ab'), '2');
SELECT same((count(*), count(image)), '(2,1)') FROM blobs;
SELECT same(SI_content(image, start, length), substring(image FROM start FOR length)::text)
FROM blobs, unnest('{-2147483648,-1,1,13,14,2147483647}'::int[]) start, unnest('{0,3,2147483647}'::int[]) length;
SELECT raises('SELECT SI_content(flag(), 1, -1)', '22011');
SET enable_sort = off;
SELECT same(count(*), '2') FROM (SELECT DISTINCT unnest(ARRAY[flag(), SI_InitFeatures(flag()), scan()])) images;

-- A large image is not fetched for its size, a score, a comparison or a part.
CREATE TABLE large AS SELECT SI_StillImage(pixels(SI_Scale(flag(), 20)), 1) AS image;
CREATE FUNCTION blocks_read(expression text) RETURNS integer LANGUAGE plpgsql AS $$
DECLARE
  plan jsonb;
BEGIN
  EXECUTE format('SELECT %s FROM large', expression);
  EXECUTE format('EXPLAIN (ANALYZE, BUFFERS, FORMAT JSON) SELECT %s FROM large', expression) INTO plan;
  RETURN plan #>> '{0,Plan,Shared Hit Blocks}';
END $$;
SELECT ok(blocks_read('SI_content(image)') > 100);
SELECT ok(blocks_read(call) < 12, call || ' reads little') FROM unnest(ARRAY['SI_width(image)', 'image = image',
  $$SI_Score(image, '#fff'::SI_AverageColor)$$, 'SI_content(image, 900000, 10)']) call;

-- Every row of the views is true, and everyone can read them. tests/ has the formats that are not written.
CREATE TABLE samples AS SELECT SI_format, SI_changeFormat(flag(), SI_format) AS image
FROM (SELECT DISTINCT SI_target_format FROM SI_INFORMTN_SCHEMA.SI_FORMAT_CONVRSNS) AS written (SI_format);
SELECT same(SI_format(SI_Thumbnail(image)), SI_format) FROM samples;
SELECT same(count(*), '9') FROM pg_views WHERE schemaname = 'si_informtn_schema';
SET ROLE pg_signal_backend;
SELECT ok(has_table_privilege(schemaname || '.' || viewname, 'SELECT')) FROM pg_views WHERE schemaname = 'si_informtn_schema';
SELECT same(SI_supported_value, '255') FROM SI_INFORMTN_SCHEMA.SI_VALUES WHERE SI_value = 'SI_MaxRGBColor';
SELECT raises('DELETE FROM SI_INFORMTN_SCHEMA.SI_VALUES', '42501'), raises('SET sqlmm.max_pixels = 1', '42501'),
       raises($$SET sqlmm.datalink_root = '/'$$, '42501');
