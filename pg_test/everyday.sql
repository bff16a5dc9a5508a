-- What tests/test_everyday.py cannot compare with PostGIS: arcs, refusals and our own guarantees.
CREATE FUNCTION disc() RETURNS ST_Geometry RETURN 'CURVEPOLYGON(CIRCULARSTRING(-5 0,5 0,-5 0))'::ST_Geometry;
CREATE FUNCTION hook() RETURNS ST_Geometry
  RETURN 'COMPOUNDCURVE(CIRCULARSTRING(-5 0,3 4,5 0),(5 0,5 -1,5 -9))'::ST_Geometry;

-- Arcs.
SELECT near(ST_Area(ST_Scale(disc(), 2, 3)), 150 * pi(), 2e-4), near(ST_Area(ST_Rotate(disc(), 1)), 25 * pi());
SELECT near(ST_Area(cut), 25 * pi()), same(ST_NPoints(cut), '65') FROM ST_Segmentize(disc(), 1) AS cut;
SELECT same(ST_Simplify(hook(), 1), 'COMPOUNDCURVE(CIRCULARSTRING(-5 0,3 4,5 0),(5 0,5 -9))');
SELECT same(ST_SnapToGrid(hook(), 16), 'COMPOUNDCURVE((0 0,0 -16))');
SELECT same(ST_RemoveRepeatedPoints('CIRCULARSTRING(0 0,0 0,0 0,1 1,2 0)'), 'CIRCULARSTRING(0 0,1 1,2 0)');
SELECT same(ST_LineMerge('MULTICURVE(CIRCULARSTRING(0 0,1 1,2 0),(3 0,2 0))'),
            'COMPOUNDCURVE(CIRCULARSTRING(0 0,1 1,2 0),(2 0,3 0))');
SELECT same(ST_MakePolygon('CIRCULARSTRING(-5 0,5 0,-5 0)'), disc()::text);
SELECT same(ST_LineSubstring(hook(), 0, 1), hook()::text);
SELECT near(ST_Length(ST_LineSubstring(hook(), part / 10.0, 0.95)), (5 * pi() + 9) * (0.95 - part / 10.0)),
       near(ST_LineLocatePoint(hook(), ST_LineInterpolatePoint(hook(), part / 10.0)), part / 10.0)
FROM generate_series(0, 9, 3) AS part;
SELECT near(ST_Distance(ST_ClosestPoint(disc(), 'POINT(6 8)'), 'POINT(3 4)'), 0);
SELECT near(ST_HausdorffDistance(disc(), 'POINT(0 0)'), 5);

-- Guarantees.
CREATE TABLE star AS
  SELECT ST_MakePolygon(ST_MakeLine(ST_Rotate(ST_MakePoint(10 + n % 500 * 37 % 11, 0), n % 500 * pi() / 250) ORDER BY n))
           AS shape
  FROM generate_series(0, 500) AS n;
SELECT near(sum(ST_Area(piece)), max(ST_Area(shape)), 1e-9), same(max(ST_NPoints(piece)), '5')
FROM star, ST_Subdivide(shape, 5) AS piece;
SELECT ok(ST_Covers(ST_ConcaveHull(shape, 0), shape)) FROM star;
SELECT ok(ST_IsValid(simpler) AND ST_NPoints(simpler) < 250 AND ST_HausdorffDistance(simpler, shape) <= 8)
FROM star, ST_SimplifyPreserveTopology(shape, 8) AS simpler;
SELECT same(ST_NPoints(ST_SimplifyPreserveTopology('POLYGON((0 0,9 0,9 9,5 11,0 9,0 0),(4 9.2,6 9.2,5 10,4 9.2))',
                                                   3)), '10');
SELECT same(ST_Expand('LINESTRING(0 0,4 1)', -1), 'POLYGON EMPTY');
SELECT same(ST_RemoveRepeatedPoints('MULTIPOINT(1e308 0,1e308 0,0 0)', 1e-300),
            'MULTIPOINT(1e308 0,0 0)'::ST_Geometry::text);
SELECT same((ST_Dump('MULTIPOINT(1 2)')).geom, 'POINT(1 2)'), same(ST_Subdivide('POINT(1 2)'), 'POINT(1 2)');

-- Refusals.
SELECT raises(format('SELECT %s', call), state) FROM (VALUES
  ($$ST_MakePoint('NaN', 0)$$, '2FF02'),
  ($$ST_Translate('POINT(1e308 0)', 1e308, 0)$$, '22003'),
  ($$ST_MakePolygon('LINESTRING(0 0,1 0,1 1,0 1)')$$, '2FF02'),
  ($$ST_MakePolygon('LINESTRING(0 0,1 0,1 1,0 0)', ARRAY[NULL::ST_Geometry])$$, '2FF09'),
  ($$ST_MakePolygon('LINESTRING(0 0,1 0,1 1,0 0)', '{"LINESTRING(0 0 0,1 0 0,1 1 0,0 0 0)"}')$$, '2FF25'),
  ($$ST_CollectionExtract(disc(), 4)$$, '2FF02'),
  ($$ST_DumpRings(hook())$$, '2FF02'),
  ($$ST_Segmentize(hook(), 0)$$, '2FF02'),
  ($$ST_Segmentize(hook(), 1e-300)$$, '54000'),
  ($$ST_Simplify(hook(), 'NaN')$$, '2FF02'),
  ($$ST_SnapToGrid(hook(), -1)$$, '2FF02'),
  ($$ST_Subdivide(hook(), 4)$$, '2FF02'),
  ($$ST_LineInterpolatePoint(disc(), 0.5)$$, '2FF02'),
  ($$ST_LineInterpolatePoints(hook(), 1e-9)$$, '54000'),
  ($$ST_LineSubstring(hook(), 0.6, 0.5)$$, '2FF02'),
  ($$ST_HausdorffDistance(hook(), disc(), 1e-9)$$, '54000'),
  ($$ST_ConcaveHull(disc(), 2)$$, '2FF02'),
  ($$ST_GeoHash('POINT(500000 0)')$$, '2FF02'),
  ($$ST_GeoHash('POINT(0 0)', 2147483647)$$, '54000'),
  ($$ST_GeomFromGeoHash('oil')$$, '2FF02')
) AS refusals (call, state);
