\ir pictures.psql

-- Smooth, and different for each seed.
CREATE FUNCTION waves(seed integer) RETURNS SI_StillImage RETURN SI_Resize(SI_StillImage(
  'P6 4 4 255 '::bytea || sha384(int4send(seed))), 48, 64);
CREATE TABLE photos AS SELECT id, SI_InitFeatures(waves(id)) AS photo, SI_Fingerprint(waves(id)) AS print
FROM generate_series(1, 600) id;
INSERT INTO photos VALUES (0, scan(), SI_Fingerprint(scan())), (-1, NULL, NULL);

-- The value
SELECT same(SI_Fingerprint(scan()), NULL), same(SI_Fingerprint(plain('#123')) <-> SI_Fingerprint(plain('#fff')), '0');
SELECT same(print::text::SI_Fingerprint = print, 'true'), same((E' \n' || upper(print::text) || ' ')::SI_Fingerprint, print::text) FROM photos WHERE id = 1;
SELECT raises(format('SELECT %L::SI_Fingerprint', text), '22P02') FROM unnest(ARRAY['', '00', repeat('0g', 96), repeat('0', 194)]) text;
-- A negative has the opposite of every frequency.
SELECT near(SI_Fingerprint(drawn(20, 30, 'x * y / 3 * 65793')) <-> SI_Fingerprint(drawn(20, 30, '(255 - x * y / 3) * 65793')), 100, 0.01);

CREATE INDEX ON photos USING gist (print);
CREATE INDEX ON photos USING gist (photo);
ANALYZE photos;
SET enable_seqscan = off;
SELECT ok(amvalidate(oid)) FROM pg_opclass WHERE opcname IN ('sqlmm_fingerprint_gist_ops', 'sqlmm_image_gist_ops');

-- Copies find their original.
SELECT same((SELECT id FROM photos ORDER BY print <-> SI_Fingerprint(copy) LIMIT 1), id::text)
FROM photos, unnest(ARRAY[SI_Scale(photo, 0.5), SI_changeFormat(photo, 'JPEG', 30), SI_Crop(photo, 2, 3, 44, 58)]) copy
WHERE id IN (1, 2, 3);
SELECT same(array_agg(id), '{7}') FROM photos WHERE print % SI_Fingerprint(SI_Scale(waves(7), 3));
SELECT ok(plan_of('SELECT FROM photos a JOIN photos b ON a.print % b.print') ~ 'Index Cond: \(print % ');
SELECT same(count(*), '600') FROM photos a JOIN photos b ON a.print % b.print;

-- What newcomers type. Each goes through the index, and gives what a scan gives.
CREATE FUNCTION best(score text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  scores text;
BEGIN
  EXECUTE format('SELECT ARRAY(SELECT %s FROM photos ORDER BY 1 LIMIT 8)', score) INTO scores;
  RETURN scores;
END $$;
CREATE TABLE example AS SELECT waves(1000) AS image;
SELECT ok(plan_of(format('SELECT FROM photos ORDER BY %s LIMIT 8', score)) ~ 'Order By', score || ' uses the index'),
       same(best(score), best(format('(%s) + 0', meaning)))
FROM (VALUES ('(SELECT image FROM example)', '(SELECT SI_FeatureList(image) FROM example)'),
             ('SI_RGBColor(9, 99, 200)', 'SI_AverageColor(SI_RGBColor(9, 99, 200))')) examples (example, feature),
     unnest('{"photo <-> %s", "%s <-> photo", "SI_Score(photo, %s)", "SI_Score(%s, photo)"}'::text[]) spelling,
     format(spelling, example) score, format('photo <-> %s', feature) meaning
UNION ALL
SELECT ok(plan_of(format('SELECT FROM photos ORDER BY %s LIMIT 8', score)) ~ 'Order By'), same(best(score), best(score || ' + 0'))
FROM format('(print <-> %L)', SI_Fingerprint(waves(1000))) score;
SELECT same(SI_FeatureList(i), SI_FeatureList(SI_AverageColor(i), 1, SI_ColorHistogram(i), 1, SI_PositionalColor(i), 4, SI_Texture(i), 1)::text),
       same(i <-> i, '0'), same(i <-> scan(), NULL), same(scan() <-> i, NULL), same(SI_FeatureList(scan()), NULL)
FROM flag() i;
SELECT same(count(*), '602') FROM (SELECT FROM photos ORDER BY photo <-> (SELECT scan()) LIMIT 1000) unscored;

-- A bare literal or parameter is still a list.
PREPARE untyped AS SELECT near(plain('#f00') <-> $1, 0);
EXECUTE untyped('average(#f00) * 1');
SELECT near('average(#f00) * 1' <-> plain('#f00'), 0), same(SI_FeatureList('average(#f00) * 1'), 'average(#ff0000) * 1');
