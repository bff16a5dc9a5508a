"""Routines that only the extension postgis has can be cancelled. test_resources.py covers those that it shares."""

import re

import psycopg
import pytest
from test_resources import cpu_seconds

TIMEOUT_SECONDS = 0.3

HEAVY = """
    SELECT setseed(0);
    CREATE TABLE heavy AS SELECT tangle::geography, ST_Points(tangle)::geography AS cloud, coast::geography
    FROM (SELECT ST_MakeLine(ST_Point(random() * 50, random() * 50)) FROM generate_series(1, 50000)) line (tangle),
         (SELECT ST_MakePolygon(ST_MakeLine(ST_Point(20 * cos(a), 20 * sin(a) + sin(a * 9e3) / 99) ORDER BY i))
          FROM generate_series(0, 200000) i, LATERAL (SELECT i % 200000 * pi() / 1e5 AS a) angle) ring (coast)"""

LONG_CALLS = [
    "ST_Buffer(coast, 1000)",
    "ST_Intersection(coast, tangle)",
    "ST_Distance(coast, ST_Scale(coast::geometry, 0.5, 0.5)::geography)",
    "ST_Covers(coast, ST_Scale(cloud::geometry, 0.2, 0.2)::geography)",
    "ST_Covers(coast, ST_Scale(tangle::geometry, 0.2, 0.2)::geography)",
    "ST_Segmentize(tangle, 50000)",
    "ST_Area(coast) + ST_Perimeter(coast) + ST_X(ST_Centroid(coast)::geometry)",
    "ST_Buffer(tangle::geometry, 0.001, 'join=mitre')",
]


@pytest.fixture(scope="module")
def heavy(our_postgis):
    with our_postgis.database() as db:
        db.execute(HEAVY)
        return db.info.dbname


@pytest.mark.parametrize("call", LONG_CALLS, ids=lambda call: re.sub(r"\W+", "-", call)[:32])
def test_a_timeout_stops_a_long_routine_within_a_second(our_postgis, heavy, call):
    with our_postgis.connect(heavy, options=f"-c statement_timeout={TIMEOUT_SECONDS}s") as db:
        # The call is repeated, so that only the timeout can end the statement.
        with pytest.raises(psycopg.errors.QueryCanceled):
            db.execute(f"DO $$ BEGIN LOOP PERFORM {call} FROM heavy; END LOOP; END $$")
        assert cpu_seconds(db) < TIMEOUT_SECONDS + 1
