"""Times ST_ShortestUndPath and ST_ShortestDirPath beside pgr_dijkstra. Usage: paths.py [EDGES]

Both engines cross the same square grid with the same random weights. pgRouting is given its
junction numbers ready-made, while sqlmm finds the junctions from the geometry.
"""

import math
import sys

import psycopg
from harness import best_in_turn, print_table, scratch_database


def make_grid(db: psycopg.Connection, side: int, columns: str) -> None:
    db.execute(f"""
        CREATE TABLE edges AS SELECT {columns}
        FROM generate_series(0, {side - 1}) AS x, generate_series(0, {side - 1}) AS y, generate_series(0, 1) AS up,
             LATERAL (SELECT (x * {side} + y) * 2 + up AS id, x + 1 - up AS to_x, y + up AS to_y) AS edge,
             LATERAL (SELECT 1.5 + hashint4(id) / 2 ^ 32 AS weight) AS cost
        WHERE to_x < {side} AND to_y < {side}""")
    db.execute("VACUUM ANALYZE edges")


def compare(ours: psycopg.Connection, theirs: psycopg.Connection, side: int, directed: bool) -> list[str]:
    routine = "ST_ShortestDirPath" if directed else "ST_ShortestUndPath"
    corners = f"ST_Point(0, 0), ST_Point({side - 1}, {side - 1})"
    junctions = f"0, {side * side - 1}, directed => {directed}"
    runs = best_in_turn(
        [
            (ours, f"SELECT total_weight FROM {routine}('SELECT * FROM edges', {corners})"),
            (theirs, f"SELECT max(agg_cost) FROM pgr_dijkstra('SELECT * FROM edges', {junctions})"),
        ]
    )
    if not math.isclose(runs[0].answer, runs[1].answer):
        sys.exit(f"{routine}: the total weights differ: {runs}")
    return [f"`{routine}`", *(cell for run in runs for cell in (f"{run.seconds:.2f} s", f"{run.megabytes:.0f} MB"))]


def main(edges: int = 1_000_000) -> None:
    side = math.ceil(math.sqrt(edges / 2) + 0.5)
    line = "format('LINESTRING(%s %s,%s %s)', x, y, to_x, to_y)::ST_Geometry"
    geometries = f"id AS path_id, {line} AS path_geometry, ST_Point(x, y) AS path_start, weight AS edge_weight"
    numbers = f"id, x * {side} + y AS source, to_x * {side} + to_y AS target, weight AS cost"
    with scratch_database("paths_sqlmm", "sqlmm") as ours, scratch_database("paths_pgrouting", "pgrouting") as theirs:
        make_grid(ours, side, geometries)
        make_grid(theirs, side, numbers)
        print_table(
            [f"{2 * side * (side - 1):,} edges", "sqlmm", "Peak memory", "`pgr_dijkstra`", "Peak memory"],
            [compare(ours, theirs, side, directed) for directed in (False, True)],
        )


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
