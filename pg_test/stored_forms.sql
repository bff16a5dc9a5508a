-- Routines that work in a value's own bytes, on a value in its row, compressed there, and in TOAST.
-- Each is a comb: a ring along y = 1 from x = 1 to 2n + 1 with n teeth of height 1, closed along y = -1.

CREATE FUNCTION comb(teeth int) RETURNS ST_Geometry RETURN (
  SELECT ST_GeomFromText(format('LINESTRING(%s,%s -1,1 -1,1 1)',
                                string_agg(format('%s %s', x, 2 - x % 2), ',' ORDER BY x), 2 * teeth + 1), 3857)
  FROM generate_series(1, 2 * teeth + 1) x);

CREATE TABLE combs (n int, ring ST_Geometry, pair ST_Geometry);
CREATE FUNCTION add_comb(teeth int) RETURNS void BEGIN ATOMIC
  INSERT INTO combs SELECT teeth, ring, ST_Collect(ST_MakeEnvelope(-2, -2, -1, -1, 3857), ST_MakePolygon(ring))
  FROM comb(teeth) AS ring;
END;
SELECT add_comb(1), add_comb(10), add_comb(400);
ALTER TABLE combs ALTER ring SET STORAGE external, ALTER pair SET STORAGE external;
SELECT add_comb(500);
SELECT same(array_agg(pg_column_compression(ring) IS NOT NULL ORDER BY n), '{f,f,t,f}') FROM combs;

-- Changed in a copy
SELECT same(ST_SRID(ST_SetSRID(ring, 4326)), '4326'), same(ST_SRID(ring), '3857') FROM combs;
SELECT same(ST_PointN(ST_Reverse(ring), 2), 'SRID=3857;POINT(1 -1)'), same(ST_PointN(ring, 2), 'SRID=3857;POINT(2 2)') FROM combs;
SELECT near(ST_YMax(ST_FlipCoordinates(ring)), 2 * n + 1), near(ST_XMax(ST_Translate(ring, 5, 0)), 2 * n + 6) FROM combs;
SELECT same(ST_ZMax(ST_Translate(ST_Force3D(ring), 0, 0, 4)), '4') FROM combs;
SELECT ok(ST_IsPolygonCW(ST_ForcePolygonCW(pair))), ok(ST_IsPolygonCCW(ST_ForcePolygonCCW(pair))) FROM combs;

-- Shortened. The small square collapses, which moves the comb to the front.
SELECT same(ST_NumGeometries(simplified), '1'), same(ST_XMin(simplified), '1'), ok(ST_NPoints(simplified) < ST_NPoints(ring))
FROM combs, ST_Simplify(pair, 1.5) AS simplified WHERE n > 1;
SELECT same(ST_Simplify(pair, 1e6), NULL), ok(ST_IsEmpty(ST_SnapToGrid(pair, 1e6))) FROM combs;
SELECT same(ST_NPoints(ST_RemoveRepeatedPoints(ST_MakeLine(ST_AddPoint(ring, ST_Point(1, 1), 0), ST_Point(1, 1, 3857)))),
            (2 * n + 4)::text) FROM combs;

-- Pieced together. The second and third request for a part of one value take other ways than the first.
SELECT near(sum(ST_Area(ST_GeometryN(pair, part))), 5 * n + 1 + 5 * n) FROM combs, unnest('{2,1,2}'::int[]) part GROUP BY n;
SELECT ok(ST_ExteriorRing(ST_GeometryN(pair, 2)) = ring), ok(ST_GeometryN(ST_Multi(ring), 1) = ring) FROM combs;
SELECT same(ST_XMin(ST_SetPoint(ring, 1, 'POINT(-7 0)')), '-7'), ok(NOT ST_IsClosed(ST_RemovePoint(ring, 0))),
       ok(ST_IsClosed(ring)), same(ST_Boundary(ST_RemovePoint(ring, 0)), 'SRID=3857;MULTIPOINT((2 2),(1 1))') FROM combs;
SELECT same(ST_GeometryType(ST_ForceCurve(pair)), 'ST_MultiSurface'), near(ST_Area(ST_ForceCollection(pair)), 5 * n + 1) FROM combs;

-- A set that is given row by row starts afresh when the last one was abandoned.
SELECT same(ST_StartPoint(piece), 'SRID=3857;POINT(1 1)')
FROM combs, LATERAL (SELECT ST_Subdivide(ring, 5) AS piece LIMIT 1) first;
