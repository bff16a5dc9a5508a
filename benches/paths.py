"""Times ST_ShortestUndPath and ST_ShortestDirPath beside pgr_dijkstra. Usage: paths.py [EDGES]

Both engines cross the same square grid with the same random weights. pgRouting is given its
junction numbers ready-made, while sqlmm finds the junctions from the geometry. The server must run
on this machine, since a backend's peak memory is read from /proc. It includes the shared buffers
that the backend touched.
"""

import math
import re
import sys
import time
from pathlib import Path
from typing import NamedTuple

import psycopg

RUNS = 3
OURS, THEIRS = "bench_paths_sqlmm", "bench_paths_pgrouting"


class Result(NamedTuple):
    seconds: float
    megabytes: float
    weight: float


def create(database: str, extension: str, side: int, columns: str) -> None:
    with psycopg.connect(dbname="postgres", autocommit=True) as admin:
        admin.execute(f"DROP DATABASE IF EXISTS {database}")
        admin.execute(f"CREATE DATABASE {database} TEMPLATE template0")
    with psycopg.connect(dbname=database, autocommit=True) as db:
        db.execute(f"CREATE EXTENSION {extension} CASCADE")
        db.execute(f"""
            CREATE TABLE edges AS SELECT {columns}
            FROM generate_series(0, {side - 1}) AS x, generate_series(0, {side - 1}) AS y,
                 generate_series(0, 1) AS up,
                 LATERAL (SELECT (x * {side} + y) * 2 + up AS id, x + 1 - up AS to_x, y + up AS to_y) AS edge,
                 LATERAL (SELECT 1.5 + hashint4(id) / 2 ^ 32 AS weight) AS cost
            WHERE to_x < {side} AND to_y < {side}""")
        db.execute("VACUUM ANALYZE edges")


def measure(database: str, query: str) -> Result:
    """One run in a backend of its own."""
    with psycopg.connect(dbname=database, autocommit=True) as db:
        start = time.perf_counter()
        weight = db.execute(query).fetchall()[0][0]
        seconds = time.perf_counter() - start
        status = Path(f"/proc/{db.info.backend_pid}/status").read_text()
    return Result(seconds, int(re.findall(r"VmHWM:\s*(\d+)", status)[0]) / 1024, weight)


def main(edges: int = 1_000_000) -> None:
    side = math.ceil(math.sqrt(edges / 2) + 0.5)
    line = "format('LINESTRING(%s %s,%s %s)', x, y, to_x, to_y)::ST_Geometry"
    ours = f"id AS path_id, {line} AS path_geometry, ST_Point(x, y) AS path_start, weight AS edge_weight"
    theirs = f"id, x * {side} + y AS source, to_x * {side} + to_y AS target, weight AS cost"
    create(OURS, "sqlmm", side, ours)
    create(THEIRS, "pgrouting", side, theirs)

    print(f"| {2 * side * (side - 1):,} edges | sqlmm | Peak memory | pgr_dijkstra | Peak memory |")
    print("|---|---|---|---|---|")
    for name, routine in ("Undirected", "ST_ShortestUndPath"), ("Directed", "ST_ShortestDirPath"):
        corners = f"ST_Point(0, 0), ST_Point({side - 1}, {side - 1})"
        junctions = f"0, {side * side - 1}, directed => {name == 'Directed'}"
        queries = {
            OURS: f"SELECT total_weight FROM {routine}('SELECT * FROM edges', {corners})",
            THEIRS: f"SELECT max(agg_cost) FROM pgr_dijkstra('SELECT * FROM edges', {junctions})",
        }
        best = [min(measure(database, query) for _ in range(RUNS)) for database, query in queries.items()]
        if not math.isclose(best[0].weight, best[1].weight):
            sys.exit(f"{name}: the total weights differ: {best}")
        print(f"| {name} |", *(f"{run.seconds:.2f} s | {run.megabytes:.0f} MB |" for run in best))

    with psycopg.connect(dbname="postgres", autocommit=True) as admin:
        for database in OURS, THEIRS:
            admin.execute(f"DROP DATABASE {database}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
