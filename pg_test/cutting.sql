CREATE FUNCTION square() RETURNS ST_Geometry RETURN ST_MakeEnvelope(0, 0, 4, 4);

-- Splitting curves.
SELECT same(ST_Split('LINESTRING(0 0,4 0,4 4)', 'MULTIPOINT(4 0,1 0,0 0,9 9)'),
            'GEOMETRYCOLLECTION(LINESTRING(0 0,1 0),LINESTRING(1 0,4 0),LINESTRING(4 0,4 4))');
SELECT same(ST_Split('SRID=3857;LINESTRING Z (-4 1 0,4 1 8)', ST_SetSRID(square(), 3857)),
            'SRID=3857;GEOMETRYCOLLECTION Z (LINESTRING Z (-4 1 0,0 1 4),LINESTRING Z (0 1 4,4 1 8))');
SELECT same(ST_NumGeometries(ST_Split('LINESTRING(0 0,9 0)', 'LINESTRING(2 0,4 0)')), '3');
SELECT ok(bool_and(ST_NumGeometries(ST_Split(line, ST_ClosestPoint(line, ST_Point(500000 + n, 4e6)))) = 2))
FROM ST_GeomFromText('LINESTRING(499990.1 3999990.7,500321.3 4000123.9)') AS line, generate_series(1, 200) AS n;
SELECT same(ST_GeometryType(geom), 'ST_CircularString'), near(ST_Length(geom), 5 * acos(CASE path[1] WHEN 1 THEN -0.6 ELSE 0.6 END))
FROM ST_Dump(ST_Split('CIRCULARSTRING(-5 0,0 5,5 0)', 'POINT(3 4)'));
SELECT same(ST_Split('LINESTRING EMPTY', 'POINT(0 0)'), 'GEOMETRYCOLLECTION EMPTY');

-- Splitting surfaces.
SELECT same(array_agg(ST_Area(geom) ORDER BY ST_Area(geom)), '{1,3,3,9}')
FROM ST_Dump(ST_Split(square(), 'MULTILINESTRING((1 -1,1 5),(0 1,4 1),(2 2,3 3))'));
SELECT same(array_agg(ST_NRings(geom) ORDER BY ST_Area(geom)), '{1,2}') FROM ST_Dump(ST_Split(square(), ST_Square(1, 1, 1)));
SELECT raises($$SELECT ST_Split(square(), 'POINT(0 0)')$$, '2FF02', 'surface');
SELECT raises($$SELECT ST_Split('POINT(0 0)', square())$$, '2FF02', 'point');

-- Noding and shared paths.
SELECT same(ST_Node('MULTILINESTRING((0 0,1 1),(1 1,2 0),(1 1,0 0))'), 'MULTILINESTRING((0 0,1 1),(1 1,2 0))');
SELECT same(ST_Node('LINESTRING(0 0,2 2,0 2,2 0)'), 'MULTILINESTRING((0 0,1 1),(1 1,2 2,0 2,1 1),(1 1,2 0))');
SELECT raises($$SELECT ST_Node(square())$$, '2FF02', 'ST_Boundary');
SELECT same(ST_SharedPaths('LINESTRING M (0 0 0,8 0 4)', 'LINESTRING(2 0,4 0,4 1)'),
            'GEOMETRYCOLLECTION M (MULTILINESTRING M ((2 0 1,4 0 2)),MULTILINESTRING M EMPTY)');
SELECT raises($$SELECT ST_SharedPaths('LINESTRING(0 0,1 1)', square())$$, '2FF02');

-- Clipping and wrapping.
SELECT ok(ST_Equals(ST_ClipByBox2D(ST_Buffer('POINT(2 2)', 9), square()), square()));
SELECT same(ST_ClipByBox2D('SRID=4326;MULTIPOINT(1 1,5 5)', 'BOX(0 0,4 4)'::sqlmm_box), 'SRID=4326;POINT(1 1)');
SELECT same(ST_ClipByBox2D(ST_Square(1, 9, 9), square()), 'POLYGON EMPTY');
SELECT near(ST_Area(ST_ClipByBox2D('CURVEPOLYGON(CIRCULARSTRING(-2 0,2 0,-2 0))', square())), pi());
SELECT same(ST_WrapX('MULTIPOINT(-1 0,0 0,1 0)', 0, -10), 'MULTIPOINT((-1 0),(0 0),(-9 0))');
SELECT ok(ST_Equals(ST_WrapX(ST_MakeEnvelope(-180, 0, 180, 9), 0, 360), ST_MakeEnvelope(0, 0, 360, 9)));
SELECT raises($$SELECT ST_WrapX(square(), 'NaN', 1)$$, '2FF02');

-- Building.
SELECT same(ST_NumGeometries(ST_Polygonize(line)), '9')
FROM generate_series(0, 3) AS n, unnest(ARRAY[ST_MakeLine(ST_Point(n, -1), ST_Point(n, 4)), ST_MakeLine(ST_Point(-1, n), ST_Point(4, n))]) AS line;
SELECT same(ST_Polygonize(ARRAY['LINESTRING(0 0,1 1)'::ST_Geometry, NULL]), 'GEOMETRYCOLLECTION EMPTY');
SELECT same(ST_Polygonize(NULL::ST_Geometry), NULL);
SELECT same(ST_Area(ST_BuildArea(ST_Collect(ST_Boundary(ST_MakeEnvelope(-n, -n, n, n))))), (100 - 64 + 36 - 16 + 4)::text)
FROM generate_series(1, 5) AS n;
SELECT same(ST_BuildArea('MULTILINESTRING Z ((0 0 1,4 0 2,4 4 3),(0 0 1,4 4 3),(4 4 3,9 9 9))'), 'POLYGON Z ((0 0 1,4 0 2,4 4 3,0 0 1))');
SELECT same(ST_BuildArea('LINESTRING(0 0,1 1)'), NULL), same(ST_BuildArea('POINT EMPTY'), 'POLYGON EMPTY');

-- Arcs stay arcs. A line at half the radius cuts a third of a turn off the disc.
CREATE FUNCTION circle_of_two() RETURNS ST_Geometry RETURN 'CIRCULARSTRING(-2 0,2 0,-2 0)'::ST_Geometry;
CREATE FUNCTION chord() RETURNS ST_Geometry RETURN 'LINESTRING(1 -3,1 3)'::ST_Geometry;
SELECT near(min(ST_Area(geom)), 4 * pi() / 3 - sqrt(3)), near(sum(ST_Area(geom)), 4 * pi())
FROM ST_Dump(ST_Split(ST_BuildArea(circle_of_two()), chord()));
SELECT near(min(ST_Area(geom)), 4 * pi() / 3 - sqrt(3)), near(ST_Area(ST_CoverageUnion(geom)), 4 * pi())
FROM ST_Dump(ST_Polygonize(ARRAY[circle_of_two(), chord()]));
SELECT same(count(*), '3'), near(max(ST_Length(geom)), 4 * pi() / 3) FROM ST_Dump(ST_Split(circle_of_two(), chord()));
SELECT same(ST_NumGeometries(g), '6'), near(ST_Length(g), 4 * pi() + 6) FROM ST_Node(ST_Collect(circle_of_two(), chord())) AS g;
