-- Text as polygons.

-- The built-in font has capitals, digits and a few marks. A glyph is strokes on a grid of 5 by 7 points, and a stroke
-- is the digits of its points, X before Y. Like the glyphs of a caller's font, it is 1000 high.
CREATE FUNCTION sqlmm_glyph(letter text) RETURNS geometry IMMUTABLE STRICT PARALLEL SAFE RETURN (
  SELECT ST_Translate(ST_Buffer(ST_Collect(line), 50, 4), 50, 50)
  FROM string_to_table('{
    "A": "0004264440 0343", "B": "033342413000063645443303", "C": "4536160501103041", "D": "00063645413000",
    "E": "46060040 0333", "F": "460600 0333", "G": "45361605011030414323", "H": "0006 4046 0343", "I": "0626 1610 0020",
    "J": "4641301001", "K": "0006 461340 0313", "L": "060040", "M": "0006234640", "N": "00064046",
    "O": "100105163645413010", "P": "00063645443303", "Q": "100105163645413010 2240", "R": "00063645443303 2340",
    "S": "453616050413334241301001", "T": "0646 2620", "U": "060110304146", "V": "062046", "W": "0610233046",
    "X": "0046 0640", "Y": "062346 2320", "Z": "06460040", "0": "100105163645413010 1135", "1": "051610 0020",
    "2": "05163645440040", "3": "05163645443313 334241301001", "4": "30360242", "5": "4606043443413000",
    "6": "36160501103041423303", "7": "064610", "8": "13040516364544331302011030414233", "9": "10304145361605041343",
    ".": "0000", ",": "1100", "-": "0333", "+": "0343 2125", "!": "0602 0000", "?": "05163645442322 2020",
    ":": "0101 0404", "/": "0036"
  }'::json ->> upper(letter), ' ') AS stroke, LATERAL (
    SELECT ST_MakeLine(ST_Point(150 * substr(stroke, at, 1)::int4, 150 * substr(stroke, at + 1, 1)::int4) ORDER BY at)
    FROM generate_series(1, length(stroke), 2) AS at
  ) AS drawn (line)
);

-- A font maps each character to its glyph, as TWKB in base 64. A character without one is a space.
CREATE FUNCTION ST_Letters(letters text, font json DEFAULT NULL) RETURNS geometry IMMUTABLE PARALLEL SAFE RETURN (
  SELECT ST_CollectionExtract(ST_Collect(ST_TransScale(glyph, start, 0, 0.1, 0.1) ORDER BY place), 3)
  FROM (
    SELECT glyph, place, sum(width) OVER (ORDER BY place) - width AS start
    FROM string_to_table(letters, NULL) WITH ORDINALITY AS listed (letter, place),
      coalesce(ST_GeomFromTWKB(decode(font ->> letter, 'base64')), CASE WHEN font IS NULL THEN sqlmm_glyph(letter) END)
        AS glyph,
      coalesce(ST_XMax(glyph) + 100, 400) AS width
  ) AS laid_out
);
COMMENT ON FUNCTION ST_Letters(text, json) IS 'A text as polygons, 100 high, starting at the origin.';
