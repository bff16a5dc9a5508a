CREATE FUNCTION disc() RETURNS ST_Geometry RETURN 'CURVEPOLYGON(CIRCULARSTRING(-5 0,5 0,-5 0))'::ST_Geometry;

SELECT same(ST_Translate('SRID=5;POINT ZM (1 2 3 4)', 10, 20, 30), 'SRID=5;POINT ZM (11 22 33 4)');
SELECT same(ST_Affine('POINT(1 2)', 2, 3, 5, 7, 10, 20), 'POINT(18 39)');
SELECT near(ST_X(turned), 1 + 2 * cos(1)), near(ST_Y(turned), 1 + 2 * sin(1)) FROM ST_Rotate('POINT(3 1)', 1, 1, 1) AS turned;
SELECT near(ST_Area(ST_Scale(disc(), 2, 3)), 150 * pi(), 2e-4), near(ST_Area(ST_Rotate(disc(), 1)), 25 * pi());
SELECT raises($$SELECT ST_Translate('POINT(1e308 0)', 1e308, 0)$$, '22003');
