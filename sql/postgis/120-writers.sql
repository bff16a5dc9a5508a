-- Geometries as text and bytes. An overload for text decides a bare literal in favour of geometry.

CREATE FUNCTION ST_AsText(geometry) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_as_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_AsText(geometry, int4) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_as_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_AsText(geography) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_as_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_AsText(geography, int4) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_as_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_AsText(text) RETURNS text
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_AsText($1::geometry);
COMMENT ON FUNCTION ST_AsText(geometry) IS 'Well-known text.';
COMMENT ON FUNCTION ST_AsText(geometry, int4) IS 'Well-known text.';
COMMENT ON FUNCTION ST_AsText(geography) IS 'Well-known text.';
COMMENT ON FUNCTION ST_AsText(geography, int4) IS 'Well-known text.';
COMMENT ON FUNCTION ST_AsText(text) IS 'Well-known text.';

CREATE FUNCTION ST_AsEWKT(geometry) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_as_ewkt' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_AsEWKT(geometry, int4) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_as_ewkt' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_AsEWKT(geography) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_as_ewkt' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_AsEWKT(geography, int4) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_as_ewkt' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_AsEWKT(text) RETURNS text
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_AsEWKT($1::geometry);
COMMENT ON FUNCTION ST_AsEWKT(geometry) IS 'Well-known text with the SRID.';
COMMENT ON FUNCTION ST_AsEWKT(geometry, int4) IS 'Well-known text with the SRID.';
COMMENT ON FUNCTION ST_AsEWKT(geography) IS 'Well-known text with the SRID.';
COMMENT ON FUNCTION ST_AsEWKT(geography, int4) IS 'Well-known text with the SRID.';
COMMENT ON FUNCTION ST_AsEWKT(text) IS 'Well-known text with the SRID.';

CREATE FUNCTION ST_AsBinary(geometry, text) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_as_binary' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_AsBinary(geometry) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_as_binary' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_AsBinary(geography) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_as_binary' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_AsBinary(geography, text) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_as_binary' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsBinary(geometry, text) IS 'Well-known binary.';
COMMENT ON FUNCTION ST_AsBinary(geometry) IS 'Well-known binary.';
COMMENT ON FUNCTION ST_AsBinary(geography) IS 'Well-known binary.';
COMMENT ON FUNCTION ST_AsBinary(geography, text) IS 'Well-known binary.';

CREATE FUNCTION ST_AsEWKB(geometry) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_as_ewkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_AsEWKB(geometry, text) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_as_ewkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsEWKB(geometry) IS 'Well-known binary with the SRID.';
COMMENT ON FUNCTION ST_AsEWKB(geometry, text) IS 'Well-known binary with the SRID.';

CREATE FUNCTION ST_AsHEXEWKB(geometry) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_to_literal' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_AsHEXEWKB(geometry, text) RETURNS text
  IMMUTABLE STRICT PARALLEL SAFE RETURN upper(encode(ST_AsEWKB($1, $2), 'hex'));
COMMENT ON FUNCTION ST_AsHEXEWKB(geometry) IS 'Well-known binary with the SRID, in hexadecimal.';
COMMENT ON FUNCTION ST_AsHEXEWKB(geometry, text) IS 'Well-known binary with the SRID, in hexadecimal.';

CREATE FUNCTION ST_AsGeoJSON(geom geometry, maxdecimaldigits int4 DEFAULT 9, options int4 DEFAULT 8) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_geojson' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_AsGeoJSON(geog geography, maxdecimaldigits int4 DEFAULT 9, options int4 DEFAULT 0) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_geojson' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_AsGeoJSON(
  r record, geom_column text DEFAULT '', maxdecimaldigits int4 DEFAULT 9, pretty_bool boolean DEFAULT false
) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_row_as_pretty_geojson' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_AsGeoJSON(text) RETURNS text
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_AsGeoJSON($1::geometry, 9, 0);
COMMENT ON FUNCTION ST_AsGeoJSON(geometry, int4, int4) IS 'GeoJSON: a geometry, or a row as a feature.';
COMMENT ON FUNCTION ST_AsGeoJSON(geography, int4, int4) IS 'GeoJSON: a geometry, or a row as a feature.';
COMMENT ON FUNCTION ST_AsGeoJSON(record, text, int4, boolean) IS 'GeoJSON: a geometry, or a row as a feature.';
COMMENT ON FUNCTION ST_AsGeoJSON(text) IS 'GeoJSON: a geometry, or a row as a feature.';

CREATE FUNCTION "json"(geometry) RETURNS json
  IMMUTABLE PARALLEL SAFE RETURN ST_AsGeoJSON($1, 15, 2)::json;
CREATE FUNCTION jsonb(geometry) RETURNS jsonb
  IMMUTABLE PARALLEL SAFE RETURN ST_AsGeoJSON($1, 15, 2)::jsonb;
CREATE CAST (geometry AS json) WITH FUNCTION "json"(geometry);
CREATE CAST (geometry AS jsonb) WITH FUNCTION jsonb(geometry);

CREATE FUNCTION ST_AsSVG(geom geometry, rel int4 DEFAULT 0, maxdecimaldigits int4 DEFAULT 15) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_as_svg' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_AsSVG(geog geography, rel int4 DEFAULT 0, maxdecimaldigits int4 DEFAULT 15) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_as_svg' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_AsSVG(text) RETURNS text
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_AsSVG($1::geometry, 0, 15);
COMMENT ON FUNCTION ST_AsSVG(geometry, int4, int4) IS 'SVG path data.';
COMMENT ON FUNCTION ST_AsSVG(geography, int4, int4) IS 'SVG path data.';
COMMENT ON FUNCTION ST_AsSVG(text) IS 'SVG path data.';

CREATE FUNCTION ST_GeoHash(geom geometry, maxchars int4 DEFAULT 0) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geohash' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
CREATE FUNCTION ST_GeoHash(geog geography, maxchars int4 DEFAULT 0) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geohash' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeoHash(geometry, int4) IS 'The geohash of the cell that holds it.';
COMMENT ON FUNCTION ST_GeoHash(geography, int4) IS 'The geohash of the cell that holds it.';

CREATE FUNCTION ST_AsGML(
  version int4, geom geometry, maxdecimaldigits int4 DEFAULT 15, options int4 DEFAULT 0, nprefix text DEFAULT NULL,
  id text DEFAULT NULL
) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_as_gml' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
CREATE FUNCTION ST_AsGML(
  version int4, geog geography, maxdecimaldigits int4 DEFAULT 15, options int4 DEFAULT 0, nprefix text DEFAULT 'gml',
  id text DEFAULT ''
) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_as_gml' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_AsGML(geom geometry, maxdecimaldigits int4 DEFAULT 15, options int4 DEFAULT 0) RETURNS text
  IMMUTABLE PARALLEL SAFE RETURN ST_AsGML(2, $1, $2, $3);
CREATE FUNCTION ST_AsGML(
  geog geography, maxdecimaldigits int4 DEFAULT 15, options int4 DEFAULT 0, nprefix text DEFAULT 'gml',
  id text DEFAULT ''
) RETURNS text
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_AsGML(2, $1, $2, $3, $4, $5);
CREATE FUNCTION ST_AsGML(text) RETURNS text
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_AsGML(2, $1::geometry);
COMMENT ON FUNCTION ST_AsGML(int4, geometry, int4, int4, text, text) IS 'GML of version 2 or 3.';
COMMENT ON FUNCTION ST_AsGML(int4, geography, int4, int4, text, text) IS 'GML of version 2 or 3.';
COMMENT ON FUNCTION ST_AsGML(geometry, int4, int4) IS 'GML of version 2 or 3.';
COMMENT ON FUNCTION ST_AsGML(geography, int4, int4, text, text) IS 'GML of version 2 or 3.';
COMMENT ON FUNCTION ST_AsGML(text) IS 'GML of version 2 or 3.';

CREATE FUNCTION ST_AsKML(geom geometry, maxdecimaldigits int4 DEFAULT 15, nprefix text DEFAULT '') RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_kml' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_AsKML(geog geography, maxdecimaldigits int4 DEFAULT 15, nprefix text DEFAULT '') RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_kml' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_AsKML(text) RETURNS text
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_AsKML($1::geometry);
COMMENT ON FUNCTION ST_AsKML(geometry, int4, text) IS 'KML.';
COMMENT ON FUNCTION ST_AsKML(geography, int4, text) IS 'KML.';
COMMENT ON FUNCTION ST_AsKML(text) IS 'KML.';

CREATE FUNCTION ST_AsTWKB(
  geom geometry, prec int4 DEFAULT NULL, prec_z int4 DEFAULT NULL, prec_m int4 DEFAULT NULL,
  with_sizes boolean DEFAULT NULL, with_boxes boolean DEFAULT NULL
) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_twkb' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
CREATE FUNCTION ST_AsTWKB(
  geom geometry[], ids int8[], prec int4 DEFAULT NULL, prec_z int4 DEFAULT NULL, prec_m int4 DEFAULT NULL,
  with_sizes boolean DEFAULT NULL, with_boxes boolean DEFAULT NULL
) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_geometries_as_twkb' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsTWKB(geometry, int4, int4, int4, boolean, boolean) IS 'Tiny well-known binary.';
COMMENT ON FUNCTION ST_AsTWKB(geometry[], int8[], int4, int4, int4, boolean, boolean) IS 'Tiny well-known binary.';

CREATE FUNCTION ST_AsEncodedPolyline(geom geometry, nprecision int4 DEFAULT 5) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_as_encoded_polyline' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsEncodedPolyline(geometry, int4) IS 'An encoded polyline.';

CREATE FUNCTION ST_AsLatLonText(geom geometry, tmpl text DEFAULT '') RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_as_lat_lon_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsLatLonText(geometry, text) IS 'A point in degrees, minutes and seconds.';
