-- A square cut into six, and bent so that the borders are dense and wavy.
CREATE TABLE provinces AS
SELECT path[1] AS id, (SELECT ST_MakePolygon(ST_MakeLine(ST_Point(ST_X(geom) + sin(ST_Y(geom)) / 4, ST_Y(geom), 3857) ORDER BY path))
                       FROM ST_DumpPoints(cell.geom)) AS shape
FROM ST_Dump(ST_Split(ST_Segmentize(ST_Square(32, 0, 0), 0.25),
                      ST_Segmentize('MULTILINESTRING((8 0,8 32),(24 0,24 32),(0 16,32 16))', 0.25))) AS cell;
CREATE VIEW simplified AS
SELECT id, shape, ST_CoverageSimplify(shape, 0.1) OVER () AS simple, ST_CoverageSimplify(shape, 0.1, false) OVER () AS inside FROM provinces;

SELECT same(count(*), '6'), same(count(fault), '0')
FROM (SELECT ST_CoverageInvalidEdges(simple, 0.5) OVER () AS fault FROM simplified) AS checked;
SELECT ok(max(ST_HausdorffDistance(shape, simple)) <= 0.1), ok(sum(ST_NPoints(simple)) < sum(ST_NPoints(shape)) / 5),
       same(ST_NRings(ST_Union(simple)), '1'), near(ST_Area(ST_CoverageUnion(simple)), sum(ST_Area(simple))),
       ok(ST_Equals(ST_CoverageUnion(inside), ST_Union(shape))), same(min(ST_SRID(simple)), '3857')
FROM simplified;
SELECT ok(count(fault) > 0)
FROM (SELECT ST_CoverageInvalidEdges(ST_Translate(shape, id / 100.0, 0), 0.1) OVER () AS fault FROM provinces) AS checked;

-- Partitions, NULL and other ordinates.
SELECT same(count(fault), '0')
FROM (SELECT ST_CoverageInvalidEdges(ST_Square(n, 0, 0)) OVER (PARTITION BY n) AS fault FROM generate_series(1, 3) AS n) AS checked;
SELECT same(ST_CoverageSimplify(g, 1) OVER (), expected)
FROM (VALUES (NULL, NULL), ('POLYGON EMPTY'::ST_Geometry, 'POLYGON EMPTY'),
             ('POLYGON Z ((0 0 1,4 0 2,9 0 3,9 9 4,0 0 1))', 'POLYGON Z ((0 0 1,9 0 3,9 9 4,0 0 1))')) AS cases (g, expected);
SELECT same(ST_CoverageSimplify(ST_Square(1, 0, 0), NULL) OVER (), NULL);
SELECT same(ST_CoverageUnion(NULL::ST_Geometry), NULL);
SELECT raises($$SELECT ST_CoverageSimplify(ST_Point(0, 0), 1) OVER ()$$, '2FF02', 'surfaces');
SELECT raises($$SELECT ST_CoverageInvalidEdges(ST_Square(1, 0, 0), -1) OVER ()$$, '2FF02', 'tolerance');
SELECT raises($$SELECT ST_CoverageUnion(ST_SetSRID(shape, 4325 + id)) FROM provinces$$, '2FF10');
