-- Without an octet, TRIM removes zeros. Text is trimmed as before.
SELECT same(concat_ws(' ', trim(image), trim(LEADING FROM image), trim(TRAILING FROM image), trim(BOTH FROM image)),
            '\x410042 \x41004200 \x0000410042 \x410042')
FROM SI_StillImage('\x000041004200'::bytea, 'RAW'::text) AS image;
SELECT same(trim(' a ') || trim(' b '::varchar) || trim(' c '::char(4)), 'abc'), same(trim(NULL), NULL);
