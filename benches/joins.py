"""Times spatial joins beside PostGIS, DuckDB and SedonaDB. Usage: joins.py [WORKLOAD...]

Every engine gets one thread, and CPU time counts. With no workload named, it also runs the joins in
little memory, in a parallel plan and on ten times the rows.
"""

import math
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import duckdb
import duckdb_extensions
import psycopg
import sedonadb
import trips
from harness import Run, connect, peak_megabytes, print_table, run, scratch_database

PEERS = ("PostGIS", "DuckDB", "SedonaDB")


class Workload(NamedTuple):
    query: str
    has_indexes: bool = True
    # The peers that take over half a minute, or lack the query.
    left_out: tuple[str, ...] = ()
    sedonadb_query: str | None = None


IN_ZONES = "SELECT count(*) FROM trips JOIN zones ON ST_Intersects(pickup, shape)"

WORKLOADS = {
    "bare-join": Workload(f"{IN_ZONES} WHERE trips.id % 100 = 0", has_indexes=False),
    "bare-join-all": Workload(IN_ZONES, has_indexes=False, left_out=("PostGIS", "DuckDB")),
    "computed-join": Workload(
        """SELECT count(*)
        FROM (SELECT ST_Buffer(shape, 0.5) AS surroundings FROM buildings WHERE id % 4 = 0) sites
        JOIN (SELECT ST_Centroid(ST_MakeLine(pickup, dropoff)) AS halfway FROM trips WHERE id % 100 = 0) rides
        ON ST_Intersects(surroundings, halfway)""",
        has_indexes=False,
        left_out=("PostGIS",),
    ),
    "trips-per-zone": Workload(
        """SELECT sum(rides * rides) FROM (SELECT count(trips.id) AS rides
        FROM zones LEFT JOIN trips ON ST_Within(pickup, shape) GROUP BY zones.id) counted""",
        left_out=("DuckDB",),
    ),
    "zone-to-zone": Workload(
        """SELECT count(*) FROM trips JOIN zones origin ON ST_Within(pickup, origin.shape)
        JOIN zones goal ON ST_Within(dropoff, goal.shape) WHERE origin.id <> goal.id""",
        left_out=("PostGIS", "DuckDB"),
    ),
    "near-buildings": Workload("SELECT count(*) FROM trips JOIN buildings ON ST_DWithin(pickup, shape, 0.05)"),
    "overlaps": Workload("""SELECT sum(ST_Area(ST_Intersection(one.shape, other.shape)))
        FROM buildings one JOIN buildings other ON ST_Intersects(one.shape, other.shape)"""),
    "nearest-five": Workload(
        """SELECT sum(gap) FROM trips, LATERAL (SELECT ST_Distance(pickup, shape) AS gap
        FROM buildings ORDER BY shape <-> pickup LIMIT 5) nearest WHERE trips.id % 20 = 0""",
        left_out=("DuckDB",),
        sedonadb_query="""SELECT sum(ST_Distance(pickup, shape)) FROM (SELECT pickup FROM trips WHERE id % 20 = 0) rides
        JOIN buildings ON ST_KNN(pickup, shape, 5, false)""",
    ),
}  # fmt: skip

Engine = Callable[[str], Run]


def in_postgres(database: str, *settings: str) -> Engine:
    def measure(query: str) -> Run:
        with connect(database) as db:
            for setting in settings:
                db.execute(f"SET {setting}")
            clock = Path(f"/proc/{db.info.backend_pid}/schedstat")
            before = int(clock.read_text().split()[0])
            answer = run(db, query).answer
            seconds = (int(clock.read_text().split()[0]) - before) / 1e9
            return Run(seconds, peak_megabytes(db.info.backend_pid), answer)

    return measure


def in_this_process(answer_to: Callable[[str], float]) -> Engine:
    def measure(query: str) -> Run:
        before = time.process_time()
        answer = answer_to(query)
        return Run(time.process_time() - before, math.nan, answer)

    return measure


def duckdb_with(source: dict[str, trips.Table]) -> Engine:
    db = duckdb.connect(config={"threads": 1})
    duckdb_extensions.import_extension("spatial", con=db)
    db.execute("LOAD spatial")
    for name, table in source.items():
        db.register("staged", table.rows).execute(f"CREATE TABLE {name} AS SELECT {table.decoded()} FROM staged")
    return in_this_process(lambda query: db.execute(query).fetchall()[0][0])


def sedonadb_with(source: dict[str, trips.Table]) -> Engine:
    db = sedonadb.connect()
    db.sql("SET datafusion.execution.target_partitions = 1").execute()
    for name, table in source.items():
        db.create_data_frame(table.rows).to_view(f"staged_{name}")
        db.sql(f"SELECT {table.decoded()} FROM staged_{name}").to_memtable().to_view(name)
    return in_this_process(lambda query: db.sql(query).to_arrow_table()[0][0].as_py())


def best(engine: Engine, query: str) -> Run:
    first = engine(query)
    return min(first, engine(query)) if first.seconds < 5 else first


def beside_peers(name: str, ours: Run, peers: dict[str, Engine]) -> list[str]:
    workload, cells = WORKLOADS[name], [name, f"{ours.seconds:.2f} s"]
    for peer, engine in peers.items():
        if peer in workload.left_out:
            cells.append("")
            continue
        theirs = best(engine, (peer == "SedonaDB" and workload.sedonadb_query) or workload.query)
        # Each engine draws a buffer with vertices of its own, up to 1% short of its area.
        if not math.isclose(ours.answer, theirs.answer, rel_tol=1e-2 if "ST_Buffer" in workload.query else 2e-3):
            sys.exit(f"{name}: sqlmm answers {ours.answer}, {peer} {theirs.answer}")
        cells.append(f"{theirs.seconds:.2f} s ({theirs.seconds / ours.seconds:.2f}×)")
    return cells


def in_stages(names: list[str], source: dict[str, trips.Table], *databases: psycopg.Connection) -> Iterator[str]:
    """The workloads without indexes, and then, having made those, the others."""
    yield from (name for name in names if not WORKLOADS[name].has_indexes)
    for db in databases:
        trips.add_indexes(db, source)
    yield from (name for name in names if WORKLOADS[name].has_indexes)


def parallel_speed_up(database: str, query: str) -> str:
    """In elapsed time, so the machine must be idle."""
    with connect(database) as db:
        alone = min(run(db, query) for _ in range(2))
        db.execute("SET max_parallel_workers_per_gather = 1")
        return f"{alone.seconds / min(run(db, query) for _ in range(2)).seconds:.1f}×"


def main(names: list[str]) -> None:
    source, results, rows, variants = trips.tables(), {}, [], []
    with scratch_database("bench_sqlmm", "sqlmm") as ours:
        database = ours.info.dbname
        trips.load(ours, source)
        with scratch_database("bench_postgis", "postgis") as theirs:
            trips.load(theirs, source)
            engines = in_postgres(theirs.info.dbname), duckdb_with(source), sedonadb_with(source)
            for name in in_stages(names or list(WORKLOADS), source, ours, theirs):
                query = WORKLOADS[name].query
                results[name] = best(in_postgres(database), query)
                rows.append(beside_peers(name, results[name], dict(zip(PEERS, engines, strict=True))))
                if not names:
                    cramped = best(in_postgres(database, "work_mem = '4MB'"), query)
                    times = [f"{one.seconds:.2f} s, {one.megabytes:.0f} MB" for one in (results[name], cramped)]
                    variants.append([name, *times, parallel_speed_up(database, query)])
        print_table(["Workload", "sqlmm", *PEERS], rows)
        if names:
            return
        print_table(["Workload", "work_mem 256 MB", "work_mem 4 MB", "Two processes"], variants)
        trips.multiply_by_ten(ours, source)
        print_table(["Workload", "Ten times the rows", "Growth", "Memory"], tenfold(ours, source, results))


def tenfold(db: psycopg.Connection, source: dict[str, trips.Table], results: dict[str, Run]) -> Iterator[list[str]]:
    for name in in_stages(list(WORKLOADS), source, db):
        seconds, megabytes, _ = best(in_postgres(db.info.dbname), WORKLOADS[name].query)
        yield [name, f"{seconds:.2f} s", f"{seconds / results[name].seconds:.1f}×", f"{megabytes:.0f} MB"]


if __name__ == "__main__":
    main(sys.argv[1:])
