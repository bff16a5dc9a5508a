"""Times queries on a coverage of curved parcels, in sqlmm and PostGIS. Usage: parcels.py"""

import math
import random
import sys
from collections.abc import Iterator

import psycopg
from harness import best_in_turn, print_table, scratch_database

Point = tuple[float, float]

PARCELS_A_SIDE = 60
PARCEL_METRES = 30
ORIGIN = (412000, 5634000)

PAIRS = "SELECT count(*) FROM parcels one JOIN parcels other ON {}(one.shape, other.shape)"
QUERIES = {
    "curved-join": PAIRS.format("ST_Intersects"),
    "curved-overlaps": PAIRS.format("ST_Overlaps"),
    "curved-union": "SELECT ST_Area(ST_Union(shape)) FROM parcels",
    "curved-intersection": "SELECT sum(ST_Area(ST_Intersection(shape, ST_Translate(shape, 7, 4)))) FROM parcels",
}


def text(*points: Point) -> str:
    """To the millimetre, as a cadastre keeps them."""
    return ",".join(f"{ORIGIN[0] + x:.3f} {ORIGIN[1] + y:.3f}" for x, y in points)


def parcels() -> Iterator[str]:
    """A bent grid in which two of three borders are arcs, each shared point for point."""
    chance = random.Random(1)
    cells = [(column, row) for column in range(PARCELS_A_SIDE + 1) for row in range(PARCELS_A_SIDE + 1)]
    corners = {
        (column, row): (PARCEL_METRES * column + chance.uniform(-4, 4), PARCEL_METRES * row + chance.uniform(-4, 4))
        for column, row in cells
    }
    bulges: dict[tuple[Point, Point], float] = {}

    def border(start: Point, end: Point) -> str:
        (x0, y0), (x1, y1) = ends = min(start, end), max(start, end)
        bulge = bulges.setdefault(ends, chance.choice([-1, 0, 1]) * chance.uniform(0.01, 0.1))
        middle = ((x0 + x1) / 2 + bulge * (y0 - y1), (y0 + y1) / 2 + bulge * (x1 - x0))
        return f"CIRCULARSTRING({text(start, middle, end)})" if bulge else f"({text(start, end)})"

    for column, row in cells:
        if max(column, row) < PARCELS_A_SIDE:
            ring = [corners[column + east, row + north] for east, north in [(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]]
            yield f"SRID=25832;CURVEPOLYGON(COMPOUNDCURVE({','.join(map(border, ring, ring[1:]))}))"


def load(db: psycopg.Connection, column_type: str) -> None:
    db.execute(f"CREATE TABLE parcels (shape {column_type})")
    with db.cursor().copy("COPY parcels FROM STDIN") as rows:
        for parcel in parcels():
            rows.write_row([parcel])
    db.execute("CREATE INDEX ON parcels USING gist (shape); ANALYZE parcels")


def compare(ours: psycopg.Connection, theirs: psycopg.Connection) -> Iterator[list[str]]:
    for name, query in QUERIES.items():
        mine, other = best_in_turn([(ours, query), (theirs, query)])
        # PostGIS approximates each side of a border anew, and so finds overlaps where there are none.
        expected = 0 if name == "curved-overlaps" else other.answer
        if not math.isclose(mine.answer, expected, rel_tol=5e-3):
            sys.exit(f"{name}: sqlmm answers {mine.answer}, not {expected}")
        times = [f"{mine.seconds:.3f} s", f"{other.seconds:.3f} s", f"{other.seconds / mine.seconds:.1f}×"]
        yield [name, *times, f"{mine.answer:,.0f}", f"{other.answer:,.0f}"]


def main() -> None:
    with scratch_database("bench_sqlmm", "sqlmm") as ours, scratch_database("bench_postgis", "postgis") as theirs:
        load(ours, "ST_Geometry(CurvePolygon, 25832)")
        load(theirs, "geometry(CurvePolygon, 25832)")
        header = ["Workload", "sqlmm", "PostGIS", "Speed-up", "sqlmm's answer", "PostGIS's answer"]
        print_table(header, compare(ours, theirs))


if __name__ == "__main__":
    main()
