CREATE FUNCTION hook() RETURNS ST_Geometry
  RETURN 'COMPOUNDCURVE(CIRCULARSTRING(-5 0,3 4,5 0),(5 0,5 -1,5 -9))'::ST_Geometry;

SELECT same(ST_Simplify(hook(), 1), 'COMPOUNDCURVE(CIRCULARSTRING(-5 0,3 4,5 0),(5 0,5 -9))');
SELECT raises($$SELECT ST_Simplify(hook(), 'NaN')$$, '2FF02');
SELECT same(ST_RemoveRepeatedPoints('CIRCULARSTRING(0 0,0 0,0 0,1 1,2 0)'), 'CIRCULARSTRING(0 0,1 1,2 0)');
SELECT same(ST_RemoveRepeatedPoints('MULTIPOINT(1e308 0,1e308 0,0 0)', 1e-300),
            'MULTIPOINT(1e308 0,0 0)'::ST_Geometry::text);

-- Preserving topology.
CREATE TABLE star AS
  SELECT ST_MakePolygon(ST_MakeLine(ST_Rotate(ST_MakePoint(10 + n % 500 * 37 % 11, 0), n % 500 * pi() / 250) ORDER BY n))
           AS shape
  FROM generate_series(0, 500) AS n;
SELECT ok(ST_IsValid(simpler) AND ST_NPoints(simpler) < 250 AND ST_HausdorffDistance(simpler, shape) <= 8)
FROM star, ST_SimplifyPreserveTopology(shape, 8) AS simpler;
SELECT same(ST_NPoints(ST_SimplifyPreserveTopology('POLYGON((0 0,9 0,9 9,5 11,0 9,0 0),(4 9.2,6 9.2,5 10,4 9.2))',
                                                   3)), '10');

SELECT same(ST_SimplifyVW('COMPOUNDCURVE(CIRCULARSTRING(0 0,1 0.1,2 0),(2 0,3 0.1,4 0))', 1),
            'COMPOUNDCURVE(CIRCULARSTRING(0 0,1 0.1,2 0),(2 0,4 0))');
SELECT same(ST_FilterByM(ST_SetEffectiveArea(line), 4), ST_SimplifyVW(line, 4)::text)
FROM ST_GeomFromText('LINESTRING(0 0,1 3,2 1,5 0,6 9,9 8)') AS line;
SELECT raises($$SELECT ST_SimplifyVW('LINESTRING(0 0,1 1)', 'NaN')$$, '2FF02');
SELECT same(ST_ChaikinSmoothing('COMPOUNDCURVE M (CIRCULARSTRING M (-2 0 0,-1 1 0,0 0 0),(0 0 0,8 8 4,16 0 8))'),
            'COMPOUNDCURVE M (CIRCULARSTRING M (-2 0 0,-1 1 0,0 0 0),(0 0 0,6 6 3,10 6 5,16 0 8))');
SELECT raises($$SELECT ST_ChaikinSmoothing('LINESTRING(0 0,1 1)', 6)$$, '2FF02');
SELECT raises($$SELECT ST_ChaikinSmoothing(ST_Segmentize('LINESTRING(0 0,600000 0)', 1), 5)$$, '54000');
-- The island in the bay keeps the bay from being filled in.
SELECT same(ST_SimplifyPolygonHull(land, 0), land::text)
FROM ST_GeomFromText('MULTIPOLYGON(((0 0,8 0,8 8,4 2,0 8,0 0)),((4 5,5 6,3 6,4 5)))') AS land;
SELECT raises($$SELECT ST_SimplifyPolygonHull('LINESTRING(0 0,1 1)', 0.5)$$, '2FF02');
