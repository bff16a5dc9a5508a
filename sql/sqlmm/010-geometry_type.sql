-- The base type, its modifier and its subtypes.

-- @once 0.1.0
CREATE TYPE ST_Geometry;
-- @end

CREATE FUNCTION sqlmm_geometry_in(cstring, oid, int4) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_geometry_out(ST_Geometry) RETURNS cstring
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_geometry_recv(internal, oid, int4) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_recv' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_geometry_send(ST_Geometry) RETURNS bytea
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_send' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_geometry_typmod_in(cstring[]) RETURNS int4
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_typmod_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION sqlmm_geometry_typmod_out(int4) RETURNS cstring
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_typmod_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

-- It is the preferred type of its category, so that a bare literal resolves to it.
-- @once 0.1.0
CREATE TYPE ST_Geometry (
  INPUT = sqlmm_geometry_in, OUTPUT = sqlmm_geometry_out,
  RECEIVE = sqlmm_geometry_recv, SEND = sqlmm_geometry_send,
  TYPMOD_IN = sqlmm_geometry_typmod_in, TYPMOD_OUT = sqlmm_geometry_typmod_out,
  INTERNALLENGTH = variable, STORAGE = main, ALIGNMENT = int4, PREFERRED = true
);
-- @end
COMMENT ON TYPE ST_Geometry IS
  'A point, curve, surface or collection. ST_Geometry(PointZ, 4326) limits type and SRID. Spatial 5.1.1.';

-- The server applies a modifier through this cast, also for the domains below.
CREATE FUNCTION sqlmm_geometry_coerce(ST_Geometry, int4) RETURNS ST_Geometry
  AS 'MODULE_PATHNAME', 'sqlmm_geometry_coerce' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
-- @once 0.1.0
CREATE CAST (ST_Geometry AS ST_Geometry) WITH FUNCTION sqlmm_geometry_coerce(ST_Geometry, int4) AS IMPLICIT;

CREATE DOMAIN ST_Point AS ST_Geometry(Point);
CREATE DOMAIN ST_Curve AS ST_Geometry(Curve);
CREATE DOMAIN ST_LineString AS ST_Geometry(LineString);
CREATE DOMAIN ST_CircularString AS ST_Geometry(CircularString);
CREATE DOMAIN ST_CompoundCurve AS ST_Geometry(CompoundCurve);
CREATE DOMAIN ST_Surface AS ST_Geometry(Surface);
CREATE DOMAIN ST_CurvePolygon AS ST_Geometry(CurvePolygon);
CREATE DOMAIN ST_Polygon AS ST_Geometry(Polygon);
CREATE DOMAIN ST_GeomCollection AS ST_Geometry(GeomCollection);
CREATE DOMAIN ST_MultiPoint AS ST_Geometry(MultiPoint);
CREATE DOMAIN ST_MultiCurve AS ST_Geometry(MultiCurve);
CREATE DOMAIN ST_MultiLineString AS ST_Geometry(MultiLineString);
CREATE DOMAIN ST_MultiSurface AS ST_Geometry(MultiSurface);
CREATE DOMAIN ST_MultiPolygon AS ST_Geometry(MultiPolygon);
-- @end
CREATE DOMAIN ST_Triangle AS ST_Geometry(Triangle);
CREATE DOMAIN ST_PolyhdrlSurface AS ST_Geometry(PolyhedralSurface);
CREATE DOMAIN ST_TIN AS ST_Geometry(Tin);

COMMENT ON DOMAIN ST_Point IS 'One position. Spatial 6.1.1.';
COMMENT ON DOMAIN ST_Curve IS 'A line string, circular string or compound curve. Spatial 7.1.1.';
COMMENT ON DOMAIN ST_LineString IS 'A curve of straight segments. Spatial 7.2.1.';
COMMENT ON DOMAIN ST_CircularString IS 'A curve of circular arcs. Spatial 7.3.1.';
COMMENT ON DOMAIN ST_CompoundCurve IS 'A curve of line strings and circular strings. Spatial 7.4.1.';
COMMENT ON DOMAIN ST_Surface IS 'A polygon, curve polygon or polyhedral surface. Spatial 8.1.1.';
COMMENT ON DOMAIN ST_CurvePolygon IS 'A surface bounded by any curves. Spatial 8.2.1.';
COMMENT ON DOMAIN ST_Polygon IS 'A surface bounded by line strings. Spatial 8.3.1.';
COMMENT ON DOMAIN ST_GeomCollection IS 'A collection of geometries. Spatial 9.1.1.';
COMMENT ON DOMAIN ST_MultiPoint IS 'A collection of points. Spatial 9.2.1.';
COMMENT ON DOMAIN ST_MultiCurve IS 'A collection of curves. Spatial 9.3.1.';
COMMENT ON DOMAIN ST_MultiLineString IS 'A collection of line strings. Spatial 9.4.1.';
COMMENT ON DOMAIN ST_MultiSurface IS 'A collection of surfaces. Spatial 9.5.1.';
COMMENT ON DOMAIN ST_MultiPolygon IS 'A collection of polygons. Spatial 9.6.1.';
COMMENT ON DOMAIN ST_Triangle IS 'A polygon with three corners and no holes.';
COMMENT ON DOMAIN ST_PolyhdrlSurface IS 'A surface of polygons, its patches, that meet along their edges.';
COMMENT ON DOMAIN ST_TIN IS 'A polyhedral surface of triangles.';
