"""Times every routine that sqlmm shares with PostGIS on every kind of shape, and lists the calls that lose.

A routine counts if it takes one or two shapes and only numbers and booleans besides. A call that either side refuses
is left out. Arguments to this script pick the routines whose names hold them.
"""

import statistics
import sys
from collections.abc import Iterator

import psycopg
import routines
from harness import print_table, scratch_database

# The rows of each table. Few are taken, since there are many calls, and some are slow.
SHAPES = {"points": 8000, "segments": 6000, "octagons": 3000, "borders": 600, "provinces": 600}
ARGUMENTS = {"double precision": "0.02::float8", "integer": "1", "boolean": "false"}

# On large shapes these take GEOS minutes, and the first can overflow its stack.
FOR_SMALL_SHAPES = ("st_frechetdistance", "st_hausdorffdistance", "st_voronoi")

# Ours, and PostGIS's on its columns of geography.
IN_METRES = {
    "ST_Area(a, 'METRE')": "ST_Area(a_geography)",
    "ST_Length(a, 'METRE')": "ST_Length(a_geography)",
    "ST_Distance(a, b, 'METRE')": "ST_Distance(a_geography, b_geography)",
    "ST_DWithin(a, b, 1000, 'METRE')": "ST_DWithin(a_geography, b_geography, 1000)",
    "ST_Buffer(a, 1000, 'METRE')": "ST_Buffer(a_geography, 1000)",
}

# A ratio that is nearer to 1 than this is within the noise.
LOSS = 0.9


def calls(theirs: psycopg.Connection) -> Iterator[str]:
    signatures = theirs.execute("""
        SELECT DISTINCT proname, (proargtypes::regtype[])[:pronargs - pronargdefaults - 1]::text[] FROM pg_proc
        WHERE proname ~ '^st_' AND prokind = 'f' AND proargtypes[0] = 'geometry'::regtype ORDER BY 1, 2""")
    for name, types in signatures.fetchall():
        if types and types.count("geometry") <= 2 and set(types) <= {"geometry", *ARGUMENTS}:
            shapes = iter("ab")
            yield f"{name}({', '.join(next(shapes) if one == 'geometry' else ARGUMENTS[one] for one in types)})"


def speed_up(sides: list[tuple[psycopg.Connection, str]], table: str) -> float | None:
    """One round settles a clear win. Anything closer is the median of several."""

    def one_round() -> float:
        own, peer = (
            routines.cpu_seconds(db, f"SELECT count(result) FROM (SELECT {call} AS result FROM few_{table}) AS results")
            for db, call in sides
        )
        return peer / own

    try:
        first = one_round()
        return first if first > 1.5 else statistics.median(one_round() for _ in range(7))
    except psycopg.Error:
        if any(db.closed for db, _ in sides):
            raise
        return None


def load(db: psycopg.Connection, column_type: str) -> None:
    routines.load(db, f"{column_type}(Geometry, 4326)")
    more = ", a::geography AS a_geography, b::geography AS b_geography" if column_type == "geometry" else ""
    for table, rows in SHAPES.items():
        chosen = f"FROM some_{table} WHERE ST_XMax(b) < 180 AND ST_YMin(a) > -80"
        db.execute(f"CREATE TABLE few_{table} AS SELECT a, b {chosen} LIMIT {rows}")
        db.execute(f"CREATE TABLE few_earthly_{table} AS SELECT a, b{more} {chosen} LIMIT {rows // 4}")
    db.execute("VACUUM ANALYZE")
    db.execute("SET client_min_messages = error")


def main(wanted: list[str]) -> None:
    with scratch_database("bench_survey", "sqlmm") as ours, scratch_database("bench_peer", "postgis") as theirs:
        load(ours, "ST_Geometry")
        load(theirs, "geometry")
        header, losses = ["Call", *map(str.capitalize, SHAPES)], []
        every_ratio: list[float] = []
        for call in calls(theirs):
            if wanted and not any(part.lower() in call for part in wanted):
                continue
            tables = list(SHAPES)[: 3 if call.startswith(FOR_SMALL_SHAPES) else None]
            ratios = {table: ratio for table in tables if (ratio := speed_up([(ours, call), (theirs, call)], table))}
            every_ratio += ratios.values()
            lost = {table: f"{ratio:.2f}×" for table, ratio in ratios.items() if ratio < LOSS}
            if lost:
                losses.append([f"`{call.replace('::float8', '')}`", *(lost.get(table, "") for table in SHAPES)])
        print_table(header, losses)
        print(f"\n{sum(ratio < LOSS for ratio in every_ratio)} of {len(every_ratio)} are below {LOSS},", end=" ")
        print(f"{sum(ratio < 1 for ratio in every_ratio)} below 1. The median is {statistics.median(every_ratio):.2f}.")
        print_table(header, (in_metres(ours, theirs, call) for call in IN_METRES if not wanted))


def in_metres(ours: psycopg.Connection, theirs: psycopg.Connection, call: str) -> list[str]:
    ratios = (speed_up([(ours, call), (theirs, IN_METRES[call])], f"earthly_{table}") for table in SHAPES)
    return [f"`{call}`", *(f"{ratio:.2f}×" if ratio else "" for ratio in ratios)]


if __name__ == "__main__":
    main(sys.argv[1:])
