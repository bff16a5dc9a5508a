"""Times single routines beside PostGIS, once for each row of a table of small or of large shapes.

A routine is called on a shape `a` and, where it takes two, on `b`, a slightly moved copy. The backend's CPU time
counts. Arguments to this script pick the calls that hold them.
"""

import sys
from collections.abc import Iterator

import psycopg
import world
from harness import backend_seconds, print_table, scratch_database

TABLES = {
    "points": "SELECT shape FROM cities WHERE id % 2 = 0",
    "segments": "SELECT ST_MakeLine(shape, ST_Translate(shape, 0.03, -0.01)) FROM cities WHERE id % 6 = 0",
    "octagons": "SELECT ST_Buffer(shape, 0.01, 2) FROM cities WHERE id % 12 = 0",
    "borders": "SELECT ST_ExteriorRing(ST_GeometryN(ST_Multi(shape), 1)) FROM provinces WHERE id % 3 = 0",
    "provinces": "SELECT shape FROM provinces WHERE id % 3 = 0",
}
EVERY = list(TABLES)
CURVES, SURFACES = ["segments", "borders"], ["octagons", "provinces"]

CALLS = {
    "ST_X(a)": ["points"],
    "ST_NPoints(a)": EVERY,
    "ST_SetSRID(a, 4269)": EVERY,
    "ST_EndPoint(a)": CURVES,
    "ST_GeometryN(a, 1)": SURFACES,
    "ST_Envelope(a)": EVERY,
    "ST_Collect(a, b)": EVERY,
    "ST_Force3D(a)": EVERY,
    "ST_Translate(a, 2, 3)": EVERY,
    "ST_Transform(a, 3857)": ["points", "segments", "octagons"],
    "ST_AsBinary(a)": EVERY,
    "ST_GeomFromWKB(wkb)": EVERY,
    "ST_AsText(a)": EVERY,
    "ST_GeomFromText(wkt)": EVERY,
    "ST_AsGeoJSON(a)": EVERY,
    "ST_GeoHash(a, 12)": ["points"],
    "ST_Area(a)": SURFACES,
    "ST_Length(a)": CURVES,
    "ST_Centroid(a)": CURVES + SURFACES,
    "ST_IsValid(a)": SURFACES,
    "ST_Distance(a, b)": EVERY,
    "ST_DWithin(a, b, 0.002)": EVERY,
    "ST_ClosestPoint(a, b)": EVERY,
    "ST_Intersects(a, b)": EVERY,
    "ST_Contains(a, b)": SURFACES,
    "ST_Equals(a, a)": EVERY,
    "ST_Intersection(a, b)": SURFACES,
    "ST_Buffer(a, 0.01)": ["points", "segments", "octagons"],
    "ST_Simplify(a, 0.02)": CURVES + SURFACES,
    "ST_LineSubstring(a, 0.25, 0.5)": CURVES,
    "ST_DumpPoints(a)": SURFACES,
}


def load(db: psycopg.Connection, column_type: str) -> None:
    world.load(db, column_type)
    for table, shapes in TABLES.items():
        db.execute(f"""CREATE TABLE some_{table} AS
            SELECT a, ST_Translate(a, 0.005, 0.002) AS b, ST_AsBinary(a) AS wkb, ST_AsText(a) AS wkt
            FROM ({shapes}) AS shapes (a)""")
    db.execute("VACUUM ANALYZE")


def cpu_seconds(db: psycopg.Connection, query: str) -> float:
    before = backend_seconds(db)
    db.execute(query)
    return backend_seconds(db) - before


def speed_up(ours: psycopg.Connection, theirs: psycopg.Connection, call: str, table: str) -> float:
    query = f"SELECT count(result) FROM (SELECT {call} AS result FROM some_{table}) AS results"
    rounds = [(cpu_seconds(ours, query), cpu_seconds(theirs, query)) for _ in range(3)]
    own, peer = map(min, zip(*rounds, strict=True))
    return peer / own


def rows(ours: psycopg.Connection, theirs: psycopg.Connection, wanted: list[str]) -> Iterator[list[str]]:
    for call, tables in CALLS.items():
        if not wanted or any(part in call for part in wanted):
            cells = (f"{speed_up(ours, theirs, call, table):.2f}×" if table in tables else "" for table in TABLES)
            yield [f"`{call}`", *cells]


def main() -> None:
    with scratch_database("bench_routines", "sqlmm") as ours, scratch_database("bench_peer", "postgis") as theirs:
        load(ours, "ST_Geometry(Geometry, 4326)")
        load(theirs, "geometry(Geometry, 4326)")
        print_table(["Call", *(table.capitalize() for table in TABLES)], rows(ours, theirs, sys.argv[1:]))


if __name__ == "__main__":
    main()
