-- tests/test_maps.py looks at the pixels.
CREATE FUNCTION tile() RETURNS ST_Geometry RETURN ST_MakeEnvelope(0, 0, 16, 16);
SELECT same((SI_format(map), SI_height(map), SI_width(map)), '(PNG,3,40)')
FROM (SELECT ST_AsImage('POINT EMPTY', 3, 40, NULL) AS map) AS drawn;
SELECT ok(ST_AsImage(NULL, 9, 9) IS NULL);
SELECT raises('SELECT ST_AsImage(tile(), 0, 9)', '22023');
SELECT raises('SELECT ST_AsImage(tile(), 2147483647, 2147483647)', '54000', 'sqlmm.max_pixels');
SELECT raises($$SELECT ST_AsImage(tile(), 9, 9, '#12')$$, '22023', 'not a colour');
SELECT raises('SELECT ST_AsImage(ST_Point(1, 1, srid), 9, 9) FROM unnest(ARRAY[0, 4326]) AS srid', '2FF10');
