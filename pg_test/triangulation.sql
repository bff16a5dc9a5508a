-- Triangles.
SELECT same(ST_GeometryType(g), 'ST_TIN'), same(ST_SRID(g), '3857'), same(ST_ZMax(g), '4')
FROM ST_DelaunayTriangles('SRID=3857;MULTIPOINT Z (0 0 1,4 0 2,0 4 3,5 5 4)', 0, 2) AS g;
SELECT same(ST_DelaunayTriangles('MULTIPOINT(0 0,2 2,1 1)'), 'GEOMETRYCOLLECTION EMPTY');
SELECT same(ST_DelaunayTriangles('MULTIPOINT(0 0,2 2,1 1)', 0, 1), 'MULTILINESTRING((0 0,1 1),(1 1,2 2))');
SELECT same(ST_NumGeometries(ST_DelaunayTriangles('MULTIPOINT(0 0,4 0,0 4,0.1 0.1)', 0.5)), '1');
SELECT raises($$SELECT ST_DelaunayTriangles('POINT(0 0)', 0, 3)$$, '2FF02', 'flags');
SELECT raises($$SELECT ST_DelaunayTriangles('POINT(0 0)', -1)$$, '2FF02', 'tolerance');
SELECT same(count(*), '8'), same(sum(ST_Area(geom)), '15'), same(min(ST_ZMin(geom)), '7')
FROM ST_Dump(ST_TriangulatePolygon(ST_Force3D(ST_Difference(ST_Square(4, 0, 0), ST_Square(1, 1, 1)), 7)));
SELECT same(ST_TriangulatePolygon('LINESTRING(0 0,1 1)'), 'GEOMETRYCOLLECTION EMPTY');

-- Voronoi diagrams.
SELECT ok(bool_and(ST_Contains(ST_GeometryN(ST_VoronoiPolygons(points), path[1]), geom)))
FROM ST_GeneratePoints(ST_Square(1, 0, 0), 50, 1) AS points, ST_Dump(points);
SELECT same(ST_Area(ST_VoronoiPolygons('POINT(1 1)', extend_to => ST_Square(5, 0, 0))), '25');
SELECT same(ST_VoronoiPolygons('POINT(1 1)'), 'GEOMETRYCOLLECTION EMPTY'), same(ST_VoronoiLines(NULL), NULL);
SELECT same(ST_NumGeometries(ST_VoronoiLines('MULTIPOINT(0 0,2 0,2 2,0 2)')), '4');
SELECT raises($$SELECT ST_VoronoiLines('MULTIPOINT(-1e308 0,1e308 0)')$$, '22003');

-- Random points. A quarter of each shape lies left of X = 5; the second is too thin to be hit by chance.
SELECT ok(ST_Covers(area, points)), near(ST_NPoints(ST_ClipByBox2D(points, ST_Square(5, 0, 0))), 1000, 0.1)
FROM unnest('{"POLYGON((0 0,10 0,10 10,0 0))"}'::text[] || 'POLYGON((0 0,10 9.999,10 10,0 0))'::text) AS wkt,
     ST_GeomFromText(wkt) AS area, ST_GeneratePoints(area, 4000, 7) AS points;
SELECT ok(ST_GeneratePoints(g, 3, 1) = ST_GeneratePoints(g, 3, 1)), ok(ST_GeneratePoints(g, 3) <> ST_GeneratePoints(g, 3)),
       same(ST_GeneratePoints(g, 0), NULL)
FROM ST_Square(1, 0, 0) AS g;
SELECT raises($$SELECT ST_GeneratePoints('POINT(0 0)', 1)$$, '2FF02', 'surfaces');
SELECT raises($$SELECT ST_GeneratePoints(ST_Square(1, 0, 0), 2147483647)$$, '54000');
