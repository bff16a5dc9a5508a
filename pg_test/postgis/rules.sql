-- Where PostGIS differs from the standard: empty values, other subtypes and mixed SRIDs.

CREATE TABLE sample AS SELECT
  'LINESTRING EMPTY'::geometry AS nothing, 'POINT(1 1)'::geometry AS point,
  'LINESTRING(-1 1,3 1)'::geometry AS line, 'POLYGON((0 0,2 0,2 2,0 2,0 0))'::geometry AS square,
  'POLYGON((5 5,6 5,6 6,5 5))'::geometry AS far, 'SRID=4326;POINT(1 1)'::geometry AS located;

SELECT same(ST_Area(nothing), '0'), same(ST_Length(nothing), '0'), same(ST_Distance(nothing, point), NULL),
  same(ST_Dimension(nothing), '1'), same(ST_NumPoints(nothing), '0'), same(ST_NumGeometries(nothing), '0'),
  same(ST_Intersects(nothing, point), 'false'), same(ST_Disjoint(nothing, point), 'true'),
  same(ST_DWithin(nothing, point, 9), 'false'), same(ST_Equals(nothing, nothing), 'true'),
  same(ST_Relate(nothing, square), 'FFFFFF212'), same(ST_AsText(ST_Centroid(nothing)), 'POINT EMPTY'),
  same(ST_AsText(ST_Buffer(nothing, 1)), 'POLYGON EMPTY'), same(ST_AsText(ST_Envelope(nothing)), 'LINESTRING EMPTY'),
  same(ST_AsText(ST_Union(nothing, point)), 'POINT(1 1)'), same(ST_AsText(ST_Boundary(nothing)), 'MULTIPOINT EMPTY')
FROM sample;

SELECT same(ST_AsText(ST_Intersection(square, far)), 'POLYGON EMPTY'),
  same(ST_AsText(ST_Intersection(line, far)), 'LINESTRING EMPTY'),
  same(ST_AsText(ST_Difference(square, square)), 'POLYGON EMPTY'),
  same(ST_AsText(ST_Buffer(square, -5)), 'POLYGON EMPTY'), same(ST_AsText(ST_LineMerge(point)),
  'GEOMETRYCOLLECTION EMPTY')
FROM sample;

SELECT same(ST_Crosses(square, line), 'true'), same(ST_Overlaps(square, line), 'false'),
  same(ST_Touches(point, point), 'false'), same(ST_NumPoints(square), NULL), same(ST_ExteriorRing(line), NULL),
  same(ST_EndPoint(square), NULL), same(ST_AsText(ST_StartPoint(far)), 'POINT(5 5)'),
  same(ST_AsText(ST_PointN(line, -1)), 'POINT(3 1)'), same(ST_PointN(line, 3), NULL), same(ST_GeometryN(line, 0), NULL),
  same(ST_AsText(ST_Envelope(line)), 'LINESTRING(-1 1,3 1)'), same(ST_IsClosed(point), 'true'),
  same(ST_OrderingEquals(line, line), 'true'), same(ST_OrderingEquals(line, ST_Reverse(line)), 'false'),
  same(ST_GeometryType(ST_Collect(point, line)), 'ST_GeometryCollection'), same(ST_Azimuth(point, point), NULL)
FROM sample;

-- Half a circle at 32 segments a quarter.
SELECT same(ST_NPoints(ST_CurveToLine('CIRCULARSTRING(0 0,1 1,2 0)', 32)), '65');

SELECT same(GeometryType(ST_Intersection(disc, square)), 'POLYGON'), same(GeometryType(ST_Buffer(disc, 0)), 'POLYGON'),
  same(ST_ContainsProperly(square, nothing), 'false'), same(ST_Relate(nothing, line, 2), 'FFFFFF102')
FROM sample, CAST('CURVEPOLYGON(CIRCULARSTRING(-1 0,1 0,-1 0))' AS geometry) AS disc;

SELECT ok(point && located, 'boxes ignore the SRID') FROM sample;
SELECT raises(format('SELECT %s(square, located) FROM sample', name), '2FF10', 'mixed SRID')
FROM unnest(ARRAY['ST_Intersects', 'ST_Distance', 'ST_Union', 'ST_Collect', 'ST_Relate', 'ST_ClosestPoint']) AS name;
SELECT raises($$SELECT ST_Union(ARRAY[located, ST_SetSRID(point, 3857)]) FROM sample$$, '2FF10', 'mixed SRID');

SELECT same(ST_AsText(ST_Union('POINT(5 1)'::geometry, 'POINT(1 3)')), 'MULTIPOINT((5 1),(1 3))'),
  same(ST_AsText(ST_SymDifference('POINT(5 1)'::geometry, 'LINESTRING(0 0,1 1)')),
       'GEOMETRYCOLLECTION(POINT(5 1),LINESTRING(0 0,1 1))');

SELECT same(ST_AsText(ST_MakeLine(square)), NULL) FROM sample;
SELECT same(ST_AsText(ST_MakeLine(ARRAY[point, square, line])), 'LINESTRING(1 1,-1 1,3 1)') FROM sample;

-- Buffers run clockwise, from the vertex at which PostGIS starts.
SELECT same(ST_AsText(ST_Buffer(line, 1, 'side=left')), 'POLYGON((3 1,-1 1,-1 2,3 2,3 1))'),
  same(ST_AsText(ST_Buffer(line, 1, 'side=right')), 'POLYGON((-1 1,3 1,3 0,-1 0,-1 1))'),
  same(ST_AsText(ST_Buffer(line, 1, 'endcap=flat')), 'POLYGON((3 2,3 0,-1 0,-1 2,3 2))'),
  same(ST_AsText(ST_Buffer(point, 1, 'quad_segs=1'), 9), 'POLYGON((2 1,1 0,0 1,1 2,2 1))')
FROM sample;

-- How a value is stored changes no answer, even for an open ring or an infinite Z.
CREATE TABLE far_stored (open_rings geometry, endless geometry);
ALTER TABLE far_stored ALTER open_rings SET STORAGE external, ALTER endless SET STORAGE external;
INSERT INTO far_stored
SELECT ST_GeomFromWKB('\x010600000001000000010300000001000000'::bytea || substr(ST_AsBinary(line), 6)),
       ST_GeomFromWKB(overlay(ST_AsBinary(ST_Force3D(line)) PLACING '\x000000000000f07f' FROM 26))
FROM (SELECT ST_MakeLine(ST_Point(x, x * x) ORDER BY x) AS line FROM generate_series(1, 600) x) parabola;
SELECT ok(ST_AsBinary(ST_Multi(open_rings)) = ST_AsBinary(open_rings)) FROM far_stored;
SELECT same(ST_Z(ST_PointN(endless, n)), 'Infinity') FROM far_stored, unnest('{1,1,1}'::int[]) n;
