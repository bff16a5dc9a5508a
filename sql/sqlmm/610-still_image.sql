-- Making, observing and changing images.

CALL sqlmm_declare('DLVALUE', NULL, 'location text', 'datalink', 'datalink_value', 'IMMUTABLE STRICT COST 10',
  'The datalink of a file: URL or an absolute path.');
CALL sqlmm_declare('DLURLPATH', NULL, 'link datalink', 'text', 'datalink_path', 'IMMUTABLE STRICT COST 10',
  'The path of a datalink, without escapes.');

CALL sqlmm_declare('SI_StillImage', 'SI_mkStillImage1', 'content bytea', 'SI_StillImage',
  'image_from_file', 'IMMUTABLE STRICT COST 10000',
  'The image in a file, which is verified. Still Image 5.1.2, 5.1.12.');
CALL sqlmm_declare('SI_StillImage', 'SI_mkStillImage2', 'content bytea, format text', 'SI_StillImage',
  'image_from_file', 'IMMUTABLE STRICT COST 10000',
  'The image in a file of the format named, which need not be supported. Still Image 5.1.2, 5.1.12.');
CALL sqlmm_declare('SI_StillImage', 'SI_mkStillImage3', 'reference datalink', 'SI_StillImage',
  'image_from_link', 'STABLE STRICT COST 10000',
  'An image whose file stays on the server. Still Image 5.1.2, 5.1.12.');
CALL sqlmm_declare('SI_StillImage', 'SI_mkStillImage4', 'reference datalink, format text', 'SI_StillImage',
  'image_from_link', 'STABLE STRICT COST 10000',
  'An image whose file, of the format named, stays on the server. Still Image 5.1.2, 5.1.12.');
CALL sqlmm_declare('SI_StillImage', 'SI_mkStillImage5', 'content bytea, retain_features integer', 'SI_StillImage',
  'image_from_file_retaining', 'IMMUTABLE STRICT COST 10000',
  'The image in a file, which retains its features if the number is 1. Still Image 5.1.2, 5.1.12.');
CALL sqlmm_declare('SI_StillImage', 'SI_mkStillImage6', 'content bytea, format text, retain_features integer',
  'SI_StillImage', 'image_from_file', 'IMMUTABLE STRICT COST 10000',
  'The image in a file of the format named, which retains its features if the number is 1. Still Image 5.1.2, 5.1.12.');

-- Two bare literals would fit three of the above.
CREATE FUNCTION SI_StillImage(source text, format text) RETURNS SI_StillImage STABLE STRICT PARALLEL SAFE
  RETURN CASE WHEN lower(left(source, 5)) = 'file:' THEN SI_StillImage(DLVALUE(source), format)
              ELSE SI_StillImage(source::bytea, format) END;
COMMENT ON FUNCTION SI_StillImage(text, text) IS
  'The image at a file: URL, or in a file written as a bytea literal. Still Image 5.1.2.';

CALL sqlmm_declare('SI_content', 'SI_getContent', 'image SI_StillImage', 'bytea',
  'image_content', 'IMMUTABLE STRICT COST 100', 'The file, or NULL if it is linked. Still Image 5.1.1, 5.1.23.');
CALL sqlmm_declare('SI_content', NULL, 'image SI_StillImage, start integer, length integer', 'bytea',
  'image_content_part', 'IMMUTABLE STRICT COST 10', 'Part of the file, counted from 1, without fetching the rest.');
CALL sqlmm_declare('SI_contentLength', 'SI_getContentLngth', 'image SI_StillImage', 'integer',
  'image_content_length', 'IMMUTABLE STRICT COST 10',
  'The bytes in the file, or NULL if it is linked. Still Image 5.1.1, 5.1.23.');
CALL sqlmm_declare('SI_reference', 'SI_getReference', 'image SI_StillImage', 'datalink',
  'image_reference', 'IMMUTABLE STRICT COST 10', 'The link to the file, if any. Still Image 5.1.1, 5.1.23.');
CALL sqlmm_declare('SI_format', 'SI_getFormat', 'image SI_StillImage', 'text',
  'image_format', 'IMMUTABLE STRICT COST 10', 'The name of the format. Still Image 5.1.1, 5.1.23.');
CALL sqlmm_declare('SI_height', 'SI_getHeight', 'image SI_StillImage', 'integer',
  'image_height', 'IMMUTABLE STRICT COST 10', 'The height of the upright picture. Still Image 5.1.1, 5.1.23.');
CALL sqlmm_declare('SI_width', 'SI_getWidth', 'image SI_StillImage', 'integer',
  'image_width', 'IMMUTABLE STRICT COST 10', 'The width of the upright picture. Still Image 5.1.1, 5.1.23.');
CALL sqlmm_declare('SI_retainFeatures', NULL, 'image SI_StillImage', 'smallint',
  'image_retains_features', 'IMMUTABLE STRICT COST 10', '1 if the image keeps its features, else 0. Still Image 5.1.1.');
CALL sqlmm_declare('SI_Location', NULL, 'image SI_StillImage', 'ST_Point',
  'image_location', 'IMMUTABLE STRICT COST 100', 'Where the picture was taken, in SRID 4326, or NULL.');
CALL sqlmm_declare('SI_Taken', NULL, 'image SI_StillImage', 'timestamp',
  'image_taken', 'IMMUTABLE STRICT COST 100', 'When the picture was taken, by the camera''s clock, or NULL.');
CALL sqlmm_declare('SI_numPages', NULL, 'image SI_StillImage', 'integer',
  'image_page_count', 'IMMUTABLE STRICT COST 100', 'The pages of a scan, or the frames of an animation.');

CREATE FUNCTION sqlmm_image_metadata(SI_StillImage) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION SI_Metadata(image SI_StillImage) RETURNS jsonb IMMUTABLE STRICT PARALLEL SAFE
  RETURN sqlmm_image_metadata(image)::jsonb;
COMMENT ON FUNCTION SI_Metadata IS 'The EXIF, XMP and IPTC fields by name.';

-- Every operation on binary strings thus applies to an image as it stands.
-- @once 0.1.0
CREATE CAST (SI_StillImage AS bytea) WITH FUNCTION SI_content(SI_StillImage) AS IMPLICIT;
CREATE CAST (bytea AS SI_StillImage) WITH FUNCTION SI_StillImage(bytea) AS ASSIGNMENT;
-- @end

-- Without these, || beside a bare literal would join it to the image's text form. A left side of
-- bytea would make image || image ambiguous.
CREATE FUNCTION sqlmm_image_append(image SI_StillImage, suffix bytea) RETURNS bytea IMMUTABLE STRICT PARALLEL SAFE
  RETURN SI_content(image) || suffix;
CREATE FUNCTION sqlmm_image_prepend(prefix text, image SI_StillImage) RETURNS bytea IMMUTABLE STRICT PARALLEL SAFE
  RETURN prefix::bytea || SI_content(image);
-- @once 0.1.0
CREATE OPERATOR || (LEFTARG = SI_StillImage, RIGHTARG = bytea, FUNCTION = sqlmm_image_append);
CREATE OPERATOR || (LEFTARG = text, RIGHTARG = SI_StillImage, FUNCTION = sqlmm_image_prepend);
-- @end

CALL sqlmm_declare('char_length', 'character_length', 'image SI_StillImage', 'integer',
  'image_content_length', 'IMMUTABLE STRICT COST 10', 'The bytes in the file, as for any binary large object.');

CALL sqlmm_declare('SI_setContent', 'SI_chgContent', 'image SI_StillImage, content bytea', 'SI_StillImage',
  'image_set_content', 'IMMUTABLE STRICT COST 10000',
  'The image with another file of the same format. Still Image 5.1.3, 5.1.13.');
CALL sqlmm_declare('SI_changeFormat', 'SI_convertFormat', 'image SI_StillImage, format text', 'SI_StillImage',
  'image_change_format', 'IMMUTABLE STRICT COST 10000', 'The picture in another format. Still Image 5.1.4, 5.1.14.');
CALL sqlmm_declare('SI_changeFormat', 'SI_convertFormat', 'image SI_StillImage, format text, quality integer',
  'SI_StillImage', 'image_change_format', 'IMMUTABLE STRICT COST 10000',
  'The picture in another format, with a JPEG or WebP quality from 1 to 100.');
CALL sqlmm_declare('SI_Scale', 'SI_scaleImage', 'image SI_StillImage, height integer, width integer', 'SI_StillImage',
  'image_scale', 'IMMUTABLE COST 10000', 'The picture fitted into a box, in proportion. Still Image 5.1.5, 5.1.15.');
CALL sqlmm_declare('SI_Scale', 'SI_zoomImage', 'image SI_StillImage, factor float8', 'SI_StillImage',
  'image_zoom', 'IMMUTABLE STRICT COST 10000', 'The picture scaled by a factor. Still Image 5.1.5, 5.1.16.');
CALL sqlmm_declare('SI_Resize', 'SI_resizeImage', 'image SI_StillImage, height integer, width integer',
  'SI_StillImage', 'image_resize', 'IMMUTABLE COST 10000',
  'The picture stretched to a height and width. Still Image 5.1.6, 5.1.17.');
CALL sqlmm_declare('SI_Rotate', 'SI_rotateImage', 'image SI_StillImage, degrees float8', 'SI_StillImage',
  'image_rotate', 'IMMUTABLE STRICT COST 10000', 'The picture turned counter-clockwise. Still Image 5.1.7, 5.1.18.');
CALL sqlmm_declare('SI_Thumbnail', 'SI_getThmbnl', 'image SI_StillImage', 'SI_StillImage',
  'image_thumbnail', 'IMMUTABLE STRICT COST 10000', 'The picture shrunk to fit 256 by 256. Still Image 5.1.8, 5.1.19.');
CALL sqlmm_declare('SI_Thumbnail', 'SI_getSizedThmbnl', 'image SI_StillImage, height integer, width integer',
  'SI_StillImage', 'image_thumbnail', 'IMMUTABLE STRICT COST 10000',
  'The picture shrunk to exactly this size. Still Image 5.1.8, 5.1.20.');
CALL sqlmm_declare('SI_Thumbnail', NULL, 'image SI_StillImage, size integer', 'SI_StillImage',
  'image_thumbnail_within', 'IMMUTABLE STRICT COST 10000', 'The picture shrunk to fit a square of this side.');
CALL sqlmm_declare('SI_Page', NULL, 'image SI_StillImage, n integer', 'SI_StillImage',
  'image_page', 'IMMUTABLE STRICT COST 10000', 'A page of a scan or a frame of an animation, counted from 1.');
CALL sqlmm_declare('SI_Crop', NULL, 'image SI_StillImage, y integer, x integer, height integer, width integer',
  'SI_StillImage', 'image_crop', 'IMMUTABLE STRICT COST 10000',
  'The part whose top left pixel is in row y and column x, counted from 0.');
CALL sqlmm_declare('SI_Flip', NULL, 'image SI_StillImage, direction text', 'SI_StillImage',
  'image_flip', 'IMMUTABLE STRICT COST 10000', 'The mirror image: horizontal swaps left and right, vertical top and bottom.');
CALL sqlmm_declare('SI_InitFeatures', 'SI_setImageFtrs', 'image SI_StillImage', 'SI_StillImage',
  'image_init_features', 'IMMUTABLE STRICT COST 10000',
  'The image with its features, which stay in step from now on. Still Image 5.1.9, 5.1.21.');
CALL sqlmm_declare('SI_ClearFeatures', 'SI_resetImageFtrs', 'image SI_StillImage', 'SI_StillImage',
  'image_clear_features', 'IMMUTABLE STRICT COST 100', 'The image without retained features. Still Image 5.1.10, 5.1.22.');
