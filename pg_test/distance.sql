-- In the plane.
\set square '''POLYGON((0 0,4 0,4 4,0 4,0 0))''::ST_Geometry'
\set disc '''CURVEPOLYGON(CIRCULARSTRING(-5 0,5 0,-5 0))''::ST_Geometry'
CREATE FUNCTION disc() RETURNS ST_Geometry RETURN 'CURVEPOLYGON(CIRCULARSTRING(-5 0,5 0,-5 0))'::ST_Geometry;
CREATE FUNCTION hook() RETURNS ST_Geometry
  RETURN 'COMPOUNDCURVE(CIRCULARSTRING(-5 0,3 4,5 0),(5 0,5 -1,5 -9))'::ST_Geometry;

SELECT same(num_nonnulls(ST_Distance(g, :square), ST_DWithin(:square, g, 1)), '0')
FROM unnest(ARRAY['POINT EMPTY', 'POLYGON EMPTY', 'GEOMETRYCOLLECTION(LINESTRING EMPTY)']::ST_Geometry[]) g;

SELECT same(ST_Distance(a, b), expected::text), same(ST_Distance(b, a), expected::text),
       ok(ST_DWithin(a, b, expected)), ok(NOT ST_DWithin(b, a, expected - 1e-9))
FROM (VALUES
  (ST_Point(0, 0)::ST_Geometry, ST_Point(3, 4)::ST_Geometry, 5),
  (:square, ST_Point(1, 1), 0),
  (:square, ST_Point(7, 8), 5),
  (:square, 'LINESTRING(6 1,6 1,9 1)', 2),
  (:square, 'POLYGON((1 1,2 1,2 2,1 1))', 0),
  (:disc, ST_Point(6, 8), 5),
  (:disc, 'LINESTRING(-9 7,9 7)', 2)
) cases(a, b, expected);
SELECT ok(ST_DWithin(ST_Point(-1e308, 0), ST_Point(1e308, 0), 'Infinity'));
SELECT raises($$SELECT ST_Distance(ST_Point(-1e308, 0), ST_Point(1e308, 0))$$, '22003');
SELECT raises($$SELECT ST_DWithin(ST_Point(0, 0), ST_Point(0, 0), 'NaN')$$, '2FF02');
SELECT near(ST_Distance(ST_ClosestPoint(disc(), 'POINT(6 8)'), 'POINT(3 4)'), 0);
SELECT near(ST_HausdorffDistance(disc(), 'POINT(0 0)'), 5);
SELECT raises($$SELECT ST_HausdorffDistance(hook(), disc(), 1e-9)$$, '54000');

-- With a unit. A degree of the equator is 6378137 * pi / 180 metres, and a US survey foot 1200 / 3937.
CREATE FUNCTION degree() RETURNS float8 RETURN 6378137 * pi() / 180;
SELECT raises($$SELECT ST_Distance(ST_Point(0, 0, 7), ST_Point(1, 1, 7), 'METRE')$$, '2FF14', 'SRID 7');
SELECT raises($$SELECT ST_Distance(ST_Point(0, 0, 4326), ST_Point(1, 1), 'METRE')$$, '2FF10');
SELECT near(ST_Distance('SRID=2263;LINESTRING(0 0,9 0)', ST_Point(4, 3937, 2263), 'METRE'), 1200);
SELECT ok(ST_DWithin(a, b, 0.005, 'KILOMETRE')), ok(NOT ST_DWithin(a, b, 0.00499, 'KILOMETRE'))
FROM ST_Point(0, 0, 32633) AS a, ST_Point(3, 4, 32633) AS b;
SELECT near(ST_Distance(ST_Point(0, 0, 4326), ST_Point(degree(), 0, 3857), 'METRE'), degree());
SELECT near(ST_Distance(ST_Point(-179, 0, 4326), 'SRID=4326;POLYGON((170 -5,180 -5,180 5,170 5,170 -5))', 'METRE'), degree());
SELECT same(ST_Distance(g, ST_Point(180, 3, 4326), 'METRE'), '0'), near(ST_Distance(g, ST_Point(180, 0, 4326), 'METRE'), 0.5 * degree())
FROM ST_GeomFromText('POLYGON((175 -5,-175 -5,-175 5,175 5,175 -5),(179.5 -1,-179 -1,-179 1,179.5 1,179.5 -1))', 4326) AS g;
SELECT same(ST_Distance('SRID=4326;POLYGON((0 80,120 80,-120 80,0 80))', ST_Point(33, 90, 4326), 'METRE'), '0');
SELECT same(ST_Distance('SRID=4326;LINESTRING(0 80,180 80)', 'SRID=4326;LINESTRING(90 80,-90 80)', 'METRE'), '0');
SELECT same(ST_Distance(ST_Point(0, 90, 4326), ST_Point(77, 90, 4326), 'METRE'), '0');
SELECT same(ST_Distance('SRID=4326;GEOMETRYCOLLECTION(POINT EMPTY,POLYGON((0 0,9 0,0 9,0 0)),POLYGON((0 0,8 0,0 8,0 0)))',
                        'SRID=4326;MULTIPOINT(50 50,1 1)', 'METRE'), '0');

SELECT ok(ST_DWithin(a, b, ST_Distance(a, b, 'MILE'), 'MILE')), ok(NOT ST_DWithin(a, b, ST_Distance(a, b, 'MILE') * (1 - 1e-15), 'MILE'))
FROM unnest('{SRID=4326;POINT(179 3),"SRID=4326;LINESTRING(170 -9,175 40)"}'::ST_Geometry[]) AS a,
     unnest('{SRID=4326;POINT(-179 8),"SRID=4326;POLYGON((-170 0,-160 0,-165 9,-170 0))"}'::ST_Geometry[]) AS b;
SELECT ok(ST_DWithin(p, p, 0, 'METRE')), ok(NOT ST_DWithin(p, p, -1, 'METRE')),
       ok(ST_DWithin(p, 'SRID=4326;LINESTRING(180 0,170 0)', 'Infinity', 'MILE')),
       same(ST_DWithin(p, 'POINT EMPTY', 1, 'METRE'), NULL), same(ST_Distance('POINT EMPTY', p, 'METRE'), NULL)
FROM ST_Point(0, 0, 4326) AS p;
SELECT raises($$SELECT ST_DWithin(ST_Point(0, 0, 4326), ST_Point(0, 0, 4326), 'NaN', 'METRE')$$, '2FF02');
SELECT raises($$SELECT ST_Distance(ST_Point(37, -122, 4326), ST_Point(0, 0, 4326), 'METRE')$$, '2FF02', 'swapped');

SELECT same(ST_LongestLine('CIRCULARSTRING(0 -5,-4 3,0 5)', 'CIRCULARSTRING(20 5,23 4,20 -5)'), 'LINESTRING(-5 0,25 0)');
SELECT same(ST_MaxDistance('POINT EMPTY', 'POINT(0 0)'), NULL), same(ST_DFullyWithin('POINT EMPTY', 'POINT(0 0)', 1), NULL);
SELECT same(ST_DFullyWithin('POINT(0 0)', 'CIRCULARSTRING(-5 0,3 4,5 0)', 4.9), 'false');
SELECT raises($$SELECT ST_DFullyWithin('POINT(0 0)', 'POINT(0 0)', 'NaN')$$, '2FF02');
SELECT same(ST_FrechetDistance('LINESTRING(0 0,9 0)', 'LINESTRING(9 0,0 0)'), '9');
SELECT raises($$SELECT ST_FrechetDistance('LINESTRING(0 0,1 0)', 'LINESTRING(0 1,1 2)', 1e-12)$$, '54000');
SELECT raises($$SELECT ST_FrechetDistance('LINESTRING(0 0,1 0)', 'LINESTRING(0 1,1 2)', 2)$$, '2FF02');
