SELECT same(ST_ClosestPointOfApproach('LINESTRING M (0 0 0,10 0 10)', 'LINESTRING M (0 1 10,10 1 20)'), '10');
SELECT same(ST_ClosestPointOfApproach('LINESTRING M (0 0 0,10 0 10)', 'LINESTRING M (0 1 0,10 1 10)'), '0');
SELECT same(ST_DistanceCPA(a, b), NULL), same(ST_CPAWithin(a, b, 99), 'false')
FROM ST_GeomFromText('LINESTRING M (0 0 0,10 0 10)') AS a, ST_GeomFromText('LINESTRING M (0 1 11,10 1 20)') AS b;
SELECT same(ST_DistanceCPA('LINESTRING ZM (0 0 4 0,10 0 4 10)', 'LINESTRING M (10 3 0,0 3 10)'), '5');
SELECT same(ST_DistanceCPA('LINESTRING M EMPTY', 'LINESTRING M (10 3 0,0 3 10)'), NULL);
SELECT raises($$SELECT ST_DistanceCPA('LINESTRING M (0 0 0,1 0 2,2 0 1)', 'LINESTRING M (0 0 0,1 1 1)')$$, '2FF02', 'after point 2');
SELECT raises($$SELECT ST_DistanceCPA('LINESTRING(0 0,1 0)', 'LINESTRING M (0 0 0,1 1 1)')$$, '2FF02', 'no M');
SELECT same(ST_DistanceCPA('LINESTRING ZM (0 0 4 0,5 0 NaN 5,10 0 4 10)', 'LINESTRING ZM (0 3 0 0,10 3 0 10)'), '5');
SELECT raises($$SELECT ST_CPAWithin('LINESTRING M (-1e200 0 0,1e200 0 10)', 'LINESTRING M (0 1 0,0 1 10)', 2)$$, '22003');
