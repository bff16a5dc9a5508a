-- Well-known text and binary, GML, GeoJSON, KML, TWKB, encoded polylines, geohashes and SVG.

-- A reader refuses what is not of the subtype that it is declared to return. Each takes an SRID as
-- an optional second argument, and the constructor of a subtype is another name for its readers.
DO $$
DECLARE
  reader record;
  srid text;
BEGIN
  FOR reader IN
    SELECT named.*, subtype
    FROM (VALUES
      ('ST_Geometry', NULL, 'ST_GeomFromText 5.1.40', 'ST_GeomFromWKB 5.1.41', 'ST_GeomFromGML 5.1.42'),
      ('ST_Point', '6.1.2', 'ST_PointFromText 6.1.8', 'ST_PointFromWKB 6.1.9', 'ST_PointFromGML 6.1.10'),
      ('ST_LineString', '7.2.2', 'ST_LineFromText 7.2.8', 'ST_LineFromWKB 7.2.9', 'ST_LineFromGML 7.2.10'),
      ('ST_CircularString', '7.3.2', 'ST_CircularFromTxt 7.3.9', 'ST_CircularFromWKB 7.3.10', NULL),
      ('ST_CompoundCurve', '7.4.2', 'ST_CompoundFromTxt 7.4.8', 'ST_CompoundFromWKB 7.4.9', NULL),
      ('ST_CurvePolygon', '8.2.2', 'ST_CPolyFromText 8.2.8', 'ST_CPolyFromWKB 8.2.9', NULL),
      ('ST_Polygon', '8.3.2', 'ST_PolyFromText 8.3.6', 'ST_PolyFromWKB 8.3.7', 'ST_PolyFromGML 8.3.8'),
      ('ST_GeomCollection', '9.1.2', 'ST_GeomCollFromTxt 9.1.6', 'ST_GeomCollFromWKB 9.1.7',
       'ST_GeomCollFromGML 9.1.8'),
      ('ST_MultiPoint', '9.2.2', 'ST_MPointFromText 9.2.4', 'ST_MPointFromWKB 9.2.5', 'ST_MPointFromGML 9.2.6'),
      ('ST_MultiCurve', '9.3.2', 'ST_MCurveFromText 9.3.6', 'ST_MCurveFromWKB 9.3.7', NULL),
      ('ST_MultiLineString', '9.4.2', 'ST_MLineFromText 9.4.4', 'ST_MLineFromWKB 9.4.5', 'ST_MLineFromGML 9.4.6'),
      ('ST_MultiSurface', '9.5.2', 'ST_MSurfaceFromTxt 9.5.8', 'ST_MSurfaceFromWKB 9.5.9', NULL),
      ('ST_MultiPolygon', '9.6.2', 'ST_MPolyFromText 9.6.4', 'ST_MPolyFromWKB 9.6.5', 'ST_MPolyFromGML 9.6.6')
    ) AS family (subtype, constructor_clause, from_text, from_wkb, from_gml),
    LATERAL (VALUES
      (from_text, 'wkt text', 'text', 'well-known text', 'IMMUTABLE'),
      (subtype || ' ' || constructor_clause, 'wkt text', 'text', 'well-known text', 'IMMUTABLE'),
      (from_wkb, 'wkb bytea', 'wkb', 'well-known binary', 'IMMUTABLE'),
      (subtype || ' ' || constructor_clause, 'wkb bytea', 'wkb', 'well-known binary', 'IMMUTABLE'),
      (from_gml, 'gml text', 'gml', 'GML', 'STABLE')
    ) AS named (name_and_clause, parameter, symbol, format, volatility)
    WHERE name_and_clause IS NOT NULL
  LOOP
    FOREACH srid IN ARRAY ARRAY['', ', srid int4'] LOOP
      EXECUTE format($f$
        CREATE FUNCTION %1$s(%2$s) RETURNS %3$s
          AS 'MODULE_PATHNAME', 'sqlmm_geometry_from_%4$s' LANGUAGE c %5$s STRICT PARALLEL SAFE COST 100;
        COMMENT ON FUNCTION %1$s(%2$s) IS 'An %3$s from %6$s. Spatial %7$s.'$f$,
        split_part(reader.name_and_clause, ' ', 1), reader.parameter || srid, reader.subtype, reader.symbol,
        reader.volatility, reader.format, split_part(reader.name_and_clause, ' ', 2));
    END LOOP;
  END LOOP;
END $$;

CREATE FUNCTION ST_WKTToSQL(wkt text) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_WKTToSQL(text) IS 'A geometry from well-known text. Spatial 5.1.34.';

CREATE FUNCTION ST_WKBToSQL(wkb bytea) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_from_wkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_WKBToSQL(bytea) IS 'A geometry from well-known binary. Spatial 5.1.36.';

CREATE FUNCTION ST_GMLToSQL(gml text) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_from_gml' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GMLToSQL(text) IS 'A geometry from GML. Spatial 5.1.38.';

CREATE FUNCTION ST_GMLToSQL(gml text, srid int4) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_from_gml' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GMLToSQL(text, int4) IS 'A geometry from GML, with an SRID.';

CREATE FUNCTION ST_GeomFromEWKT(ewkt text) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_from_ewkt' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GeomFromEWKT(text) IS 'A geometry from EWKT, or any other text that the type reads.';

CREATE FUNCTION ST_GeomFromEWKB(ewkb bytea) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_from_wkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GeomFromEWKB(bytea) IS 'A geometry from EWKB.';

CREATE FUNCTION ST_AsText(geometry ST_Geometry) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsText(ST_Geometry) IS 'Well-known text. Spatial 5.1.35.';

CREATE FUNCTION ST_AsText(geometry ST_Geometry, maxdecimaldigits int4) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsText(ST_Geometry, int4) IS 'Well-known text, rounded.';

CREATE FUNCTION ST_AsEWKT(geometry ST_Geometry) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_ewkt' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsEWKT(ST_Geometry) IS 'Well-known text after the SRID.';

CREATE FUNCTION ST_AsEWKT(geometry ST_Geometry, maxdecimaldigits int4) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_ewkt' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsEWKT(ST_Geometry, int4) IS 'Well-known text after the SRID, rounded.';

CREATE FUNCTION ST_AsBinary(geometry ST_Geometry) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_binary' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsBinary(ST_Geometry) IS 'Little-endian well-known binary. Spatial 5.1.37.';

CREATE FUNCTION ST_AsBinary(geometry ST_Geometry, byte_order text) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_binary' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsBinary(ST_Geometry, text) IS 'Well-known binary in the byte order NDR or XDR.';

CREATE FUNCTION ST_AsEWKB(geometry ST_Geometry) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_ewkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsEWKB(ST_Geometry) IS 'Little-endian EWKB, which holds the SRID.';

CREATE FUNCTION ST_AsEWKB(geometry ST_Geometry, byte_order text) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_ewkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsEWKB(ST_Geometry, text) IS 'EWKB in the byte order NDR or XDR.';

CREATE FUNCTION ST_AsHexEWKB(geometry ST_Geometry) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_hex_ewkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsHexEWKB(ST_Geometry) IS 'Little-endian EWKB in hexadecimal.';

CREATE FUNCTION ST_AsHexEWKB(geometry ST_Geometry, byte_order text) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_hex_ewkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsHexEWKB(ST_Geometry, text) IS 'EWKB in hexadecimal, in the byte order NDR or XDR.';

-- GML is STABLE because its srsName comes from the catalog of reference systems.
CREATE FUNCTION ST_AsGML(geometry ST_Geometry) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_gml' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsGML(ST_Geometry) IS 'GML 2, or GML 3 if there are arcs. Spatial 5.1.39.';

CREATE FUNCTION ST_AsGML(geometry ST_Geometry, maxdecimaldigits int4) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_gml' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsGML(ST_Geometry, int4) IS 'GML 2, or GML 3 if there are arcs, rounded.';

CREATE FUNCTION ST_AsGML(version int4, geometry ST_Geometry) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_gml_version' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsGML(int4, ST_Geometry) IS 'GML of version 2 or 3.';

CREATE FUNCTION ST_AsGML(version int4, geometry ST_Geometry, maxdecimaldigits int4) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_gml_version' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsGML(int4, ST_Geometry, int4) IS 'GML of version 2 or 3, rounded.';

CREATE FUNCTION ST_AsGML(geometry ST_Geometry, maxdecimaldigits int4, options int4) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_gml' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsGML(ST_Geometry, int4, int4) IS 'GML 2, or GML 3 if there are arcs, with options.';

-- Hexadecimal WKB can look like a number too, but is longer than any that is written with a leading 0.
CREATE FUNCTION sqlmm_is_number(text) RETURNS boolean IMMUTABLE PARALLEL SAFE
  RETURN $1 ~ '^\s*(?!0[01][0-9A-Fa-f]{16})[-+.0-9]';

-- Without this, either of two untyped arguments could be the geometry.
CREATE FUNCTION ST_AsGML(text, text, int4) RETURNS text STABLE STRICT PARALLEL SAFE
  RETURN CASE WHEN sqlmm_is_number($1) THEN ST_AsGML($1::int4, $2::ST_Geometry, $3)
              ELSE ST_AsGML($1::ST_Geometry, $2::int4, $3) END;
COMMENT ON FUNCTION ST_AsGML(text, text, int4) IS 'GML, from a geometry and a number that are both untyped.';

CREATE FUNCTION ST_AsGML(
  version int4, geometry ST_Geometry, maxdecimaldigits int4, options int4, nprefix text DEFAULT NULL,
  id text DEFAULT NULL
) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_gml_version' LANGUAGE c STABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsGML(int4, ST_Geometry, int4, int4, text, text) IS
  'GML. Options add up: 1 a URN, 2 no srsDimension, 4 LineString for Curve, 16 Y first, 32 only the box.';

CREATE FUNCTION ST_GeomFromGeoJSON(geojson text) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_from_geojson' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GeomFromGeoJSON(text) IS 'A geometry from a GeoJSON geometry, feature or feature collection.';

CREATE FUNCTION ST_GeomFromGeoJSON(geojson json) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_from_geojson' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GeomFromGeoJSON(json) IS 'A geometry from a GeoJSON geometry, feature or feature collection.';

CREATE FUNCTION ST_GeomFromGeoJSON(geojson jsonb) RETURNS ST_Geometry
  IMMUTABLE PARALLEL SAFE RETURN ST_GeomFromGeoJSON(geojson::text);
COMMENT ON FUNCTION ST_GeomFromGeoJSON(jsonb) IS 'A geometry from a GeoJSON geometry, feature or feature collection.';

CREATE FUNCTION ST_AsGeoJSON(geometry ST_Geometry) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_geojson' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsGeoJSON(ST_Geometry) IS 'A GeoJSON geometry.';

CREATE FUNCTION ST_AsGeoJSON(geometry ST_Geometry, maxdecimaldigits int4) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_geojson' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsGeoJSON(ST_Geometry, int4) IS 'A GeoJSON geometry, rounded.';

CREATE FUNCTION ST_AsGeoJSON(geometry ST_Geometry, maxdecimaldigits int4, options int4) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_geojson' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsGeoJSON(ST_Geometry, int4, int4) IS
  'A GeoJSON geometry. Options add up: 1 a bbox, 2 a short crs, 4 a long one, 8 a short one unless 4326.';

CREATE FUNCTION ST_AsGeoJSON(
  feature record, geom_column text DEFAULT '', maxdecimaldigits int4 DEFAULT NULL, id_column text DEFAULT ''
) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_row_as_geojson' LANGUAGE c STABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsGeoJSON(record, text, int4, text) IS
  'A row as a GeoJSON feature, with its other columns as properties.';

CREATE FUNCTION ST_AsGeoJSON(
  feature record, geom_column text, maxdecimaldigits int4, pretty_bool boolean
) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_row_as_pretty_geojson' LANGUAGE c STABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsGeoJSON(record, text, int4, boolean) IS
  'A row as a GeoJSON feature, perhaps with each member on a line of its own.';

-- Without this, a bare literal could as well be a row.
CREATE FUNCTION ST_AsGeoJSON(geometry text) RETURNS text
  IMMUTABLE PARALLEL SAFE RETURN ST_AsGeoJSON(ST_GeomFromEWKT(geometry));
COMMENT ON FUNCTION ST_AsGeoJSON(text) IS 'The GeoJSON of a geometry given as text.';

-- to_json, json_agg and their kin use these casts too.
CREATE FUNCTION sqlmm_geometry_to_json(ST_Geometry) RETURNS json
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_geojson' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION sqlmm_geometry_to_jsonb(ST_Geometry) RETURNS jsonb
  IMMUTABLE PARALLEL SAFE RETURN sqlmm_geometry_to_json($1)::jsonb;
-- @once 0.1.0
CREATE CAST (ST_Geometry AS json) WITH FUNCTION sqlmm_geometry_to_json(ST_Geometry);
CREATE CAST (ST_Geometry AS jsonb) WITH FUNCTION sqlmm_geometry_to_jsonb(ST_Geometry);
CREATE CAST (json AS ST_Geometry) WITH FUNCTION ST_GeomFromGeoJSON(json);
CREATE CAST (jsonb AS ST_Geometry) WITH FUNCTION ST_GeomFromGeoJSON(jsonb);
-- @end

CREATE FUNCTION ST_GeoHash(geom ST_Geometry, maxchars integer DEFAULT 0) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geohash' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeoHash(ST_Geometry, integer) IS
  'The geohash of the centre, or without a length that of the cell around the geometry.';

CREATE FUNCTION ST_GeomFromGeoHash(geohash text, maxchars integer DEFAULT -1) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geohash_cell' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeomFromGeoHash(text, integer) IS 'The cell of a geohash.';

CREATE FUNCTION ST_PointFromGeoHash(geohash text, maxchars integer DEFAULT -1) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geohash_centre' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PointFromGeoHash(text, integer) IS 'The centre of a geohash''s cell.';

CREATE FUNCTION ST_AsSVG(geom ST_Geometry, rel integer DEFAULT 0, maxdecimaldigits integer DEFAULT 15)
  RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_as_svg' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsSVG(ST_Geometry, integer, integer) IS
  'SVG path data or point attributes, with true arcs.';

CREATE FUNCTION ST_GeomFromKML(kml text) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_from_kml' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GeomFromKML(text) IS 'The geometry in KML, or all those of a placemark or document.';

CREATE FUNCTION ST_AsKML(geom ST_Geometry, maxdecimaldigits int4 DEFAULT 15, nprefix text DEFAULT '') RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_kml' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsKML(ST_Geometry, int4, text) IS 'A KML geometry, in longitude and latitude.';

CREATE FUNCTION ST_GeomFromTWKB(twkb bytea) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_from_twkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GeomFromTWKB(bytea) IS 'A geometry from tiny well-known binary.';

CREATE FUNCTION ST_AsTWKB(
  geom ST_Geometry, prec int4 DEFAULT NULL, prec_z int4 DEFAULT NULL, prec_m int4 DEFAULT NULL,
  with_sizes boolean DEFAULT NULL, with_boxes boolean DEFAULT NULL
) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_as_twkb' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsTWKB(ST_Geometry, int4, int4, int4, boolean, boolean) IS
  'Tiny well-known binary, rounded to so many decimals.';

CREATE FUNCTION ST_AsTWKB(
  geom ST_Geometry[], ids int8[], prec int4 DEFAULT NULL, prec_z int4 DEFAULT NULL, prec_m int4 DEFAULT NULL,
  with_sizes boolean DEFAULT NULL, with_boxes boolean DEFAULT NULL
) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_geometries_as_twkb' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsTWKB(ST_Geometry[], int8[], int4, int4, int4, boolean, boolean) IS
  'Tiny well-known binary of a collection whose members have identifiers.';

CREATE FUNCTION ST_LineFromEncodedPolyline(txtin text, nprecision int4 DEFAULT 5) RETURNS ST_LineString
  AS 'MODULE_PATHNAME', 'sqlmm_line_from_encoded_polyline' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LineFromEncodedPolyline(text, int4) IS 'A line from an encoded polyline.';

CREATE FUNCTION ST_AsEncodedPolyline(geom ST_Geometry, nprecision int4 DEFAULT 5) RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_as_encoded_polyline' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsEncodedPolyline(ST_Geometry, int4) IS 'A curve or multipoint as an encoded polyline.';

CREATE FUNCTION ST_AsLatLonText(geom ST_Geometry, tmpl text DEFAULT '') RETURNS text
  AS 'MODULE_PATHNAME', 'sqlmm_as_lat_lon_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_AsLatLonText(ST_Geometry, text) IS
  'The latitude and longitude of a point in degrees, minutes and seconds.';
