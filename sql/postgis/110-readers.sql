-- Geometries from text and bytes.

CREATE FUNCTION ST_GeomFromText(text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_GeomFromText(text, int4) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GeomFromText(text) IS 'Reads well-known text.';
COMMENT ON FUNCTION ST_GeomFromText(text, int4) IS 'Reads well-known text.';

CREATE FUNCTION ST_GeometryFromText(text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_GeometryFromText(text, int4) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GeometryFromText(text) IS 'Reads well-known text.';
COMMENT ON FUNCTION ST_GeometryFromText(text, int4) IS 'Reads well-known text.';

CREATE FUNCTION ST_WKTToSQL(text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_WKTToSQL(text) IS 'Reads well-known text.';

CREATE FUNCTION ST_GeomFromEWKT(text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_from_literal' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GeomFromEWKT(text) IS 'Reads well-known text with an SRID, or hexadecimal EWKB.';

CREATE FUNCTION GeomFromEWKT(text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_from_literal' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION GeomFromEWKT(text) IS 'Reads well-known text with an SRID, or hexadecimal EWKB.';

CREATE FUNCTION ST_GeomFromWKB(bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_from_binary' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_GeomFromWKB(bytea, int4) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_from_binary' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GeomFromWKB(bytea) IS 'Reads well-known binary, with or without an SRID.';
COMMENT ON FUNCTION ST_GeomFromWKB(bytea, int4) IS 'Reads well-known binary, with or without an SRID.';

CREATE FUNCTION ST_WKBToSQL(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_from_binary' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_WKBToSQL(bytea) IS 'Reads well-known binary, with or without an SRID.';

CREATE FUNCTION ST_GeomFromEWKB(bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_from_binary' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GeomFromEWKB(bytea) IS 'Reads well-known binary, with or without an SRID.';

CREATE FUNCTION GeomFromEWKB(bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_from_binary' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION GeomFromEWKB(bytea) IS 'Reads well-known binary, with or without an SRID.';

CREATE FUNCTION ST_GeogFromText(text) RETURNS geography
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GeogFromText(text) IS 'Reads well-known text.';

CREATE FUNCTION ST_GeographyFromText(text) RETURNS geography
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GeographyFromText(text) IS 'Reads well-known text.';

CREATE FUNCTION ST_GeogFromWKB(bytea) RETURNS geography
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_geography_from_binary' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GeogFromWKB(bytea) IS 'Reads well-known binary.';

CREATE FUNCTION ST_GeomFromGML(text, int4) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_from_gml' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_GeomFromGML(text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_from_gml' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GeomFromGML(text, int4) IS 'Reads GML.';
COMMENT ON FUNCTION ST_GeomFromGML(text) IS 'Reads GML.';

CREATE FUNCTION ST_GMLToSQL(text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_from_gml' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_GMLToSQL(text, int4) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_from_gml' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GMLToSQL(text) IS 'Reads GML.';
COMMENT ON FUNCTION ST_GMLToSQL(text, int4) IS 'Reads GML.';

CREATE FUNCTION ST_GeomFromKML(text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_from_kml' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GeomFromKML(text) IS 'Reads KML.';

CREATE FUNCTION ST_GeomFromTWKB(bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_from_twkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_GeomFromTWKB(bytea) IS 'Reads tiny well-known binary.';

CREATE FUNCTION ST_LineFromEncodedPolyline(txtin text, nprecision int4 DEFAULT 5) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_line_from_encoded_polyline' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LineFromEncodedPolyline(text, int4) IS 'Reads an encoded polyline.';

CREATE FUNCTION ST_GeomFromGeoJSON(text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_from_geojson' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
CREATE FUNCTION ST_GeomFromGeoJSON(json) RETURNS geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_GeomFromGeoJSON($1::text);
CREATE FUNCTION ST_GeomFromGeoJSON(jsonb) RETURNS geometry
  IMMUTABLE STRICT PARALLEL SAFE RETURN ST_GeomFromGeoJSON($1::text);
COMMENT ON FUNCTION ST_GeomFromGeoJSON(text) IS 'Reads GeoJSON.';
COMMENT ON FUNCTION ST_GeomFromGeoJSON(json) IS 'Reads GeoJSON.';
COMMENT ON FUNCTION ST_GeomFromGeoJSON(jsonb) IS 'Reads GeoJSON.';

CREATE FUNCTION ST_GeomFromGeoHash(text, int4 DEFAULT NULL) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geohash_cell' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeomFromGeoHash(text, int4) IS 'The cell of a geohash.';

CREATE FUNCTION ST_PointFromGeoHash(text, int4 DEFAULT NULL) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geohash_centre' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PointFromGeoHash(text, int4) IS 'The centre of the cell of a geohash.';

CREATE FUNCTION ST_Box2dFromGeoHash(text, int4 DEFAULT NULL) RETURNS box2d
  IMMUTABLE PARALLEL SAFE RETURN box2d(ST_GeomFromGeoHash($1, $2));
COMMENT ON FUNCTION ST_Box2dFromGeoHash(text, int4) IS 'The cell of a geohash, as a box.';

CREATE FUNCTION ST_BdPolyFromText(text, int4) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_bd_poly_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_BdPolyFromText(text, int4) IS 'The polygon that the rings of a multilinestring bound.';

CREATE FUNCTION ST_BdMPolyFromText(text, int4) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_bd_mpoly_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION ST_BdMPolyFromText(text, int4) IS 'The multipolygon that the rings of a multilinestring bound.';

-- The readers of one type give NULL for any other.

CREATE FUNCTION sqlmm_if_of_type(geometry, type text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'sqlmm_postgis_if_of_type' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

DO $$
DECLARE
  reader record;
BEGIN
  FOR reader IN
    SELECT type, name, parameter, general FROM (VALUES
      ('Point', 'PointFromText PointFromWKB'),
      ('LineString', 'LineFromText LineFromWKB LinestringFromWKB'),
      ('Polygon', 'PolyFromText PolygonFromText PolyFromWKB PolygonFromWKB'),
      ('MultiPoint', 'MPointFromText MultiPointFromText MPointFromWKB MultiPointFromWKB'),
      ('MultiLineString', 'MLineFromText MultiLineStringFromText MLineFromWKB MultiLineFromWKB'),
      ('MultiPolygon', 'MPolyFromText MultiPolygonFromText MPolyFromWKB MultiPolyFromWKB'),
      ('GeometryCollection', 'GeomCollFromText GeomCollFromWKB')
    ) AS family (type, names), string_to_table(names, ' ') AS name
    JOIN (VALUES ('%Text', 'text', 'ST_GeomFromText'), ('%WKB', 'bytea', 'ST_GeomFromWKB'))
      AS source (ending, parameter, general) ON name LIKE ending
  LOOP
    EXECUTE format($f$
      CREATE FUNCTION ST_%1$s(%2$s) RETURNS geometry IMMUTABLE STRICT PARALLEL SAFE
        RETURN sqlmm_if_of_type(%3$s($1), %4$L);
      CREATE FUNCTION ST_%1$s(%2$s, int4) RETURNS geometry IMMUTABLE STRICT PARALLEL SAFE
        RETURN sqlmm_if_of_type(%3$s($1, $2), %4$L);
      COMMENT ON FUNCTION ST_%1$s(%2$s) IS 'Reads a %4$s, or gives NULL.';
      COMMENT ON FUNCTION ST_%1$s(%2$s, int4) IS 'Reads a %4$s, or gives NULL.'
    $f$, reader.name, reader.parameter, reader.general, reader.type);
  END LOOP;
END $$;
