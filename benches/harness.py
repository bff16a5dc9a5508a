"""What the benchmarks share. They use the server that the libpq variables name, on this machine."""

import re
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import psycopg

# One process and no JIT on both sides, with the planner told that the data is in memory.
SETTINGS = (
    "-c jit=off -c max_parallel_workers_per_gather=0 -c max_parallel_maintenance_workers=0"
    " -c work_mem=256MB -c random_page_cost=1.1"
)


class Run(NamedTuple):
    seconds: float
    megabytes: float
    answer: Any


def connect(database: str) -> psycopg.Connection:
    return psycopg.connect(dbname=database, autocommit=True, options=SETTINGS, prepare_threshold=None)


@contextmanager
def scratch_database(name: str, extension: str) -> Iterator[psycopg.Connection]:
    """A new database with the extension, which is dropped afterwards."""
    with connect("postgres") as admin:
        admin.execute(f"DROP DATABASE IF EXISTS {name}")
        admin.execute(f"CREATE DATABASE {name} TEMPLATE template0")
        try:
            with connect(name) as db:
                db.execute(f"CREATE EXTENSION {extension} CASCADE")
                yield db
        finally:
            admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


def peak_megabytes(process: int) -> float:
    """The most private memory that a process has held: shared buffers and code are left out."""
    status = Path(f"/proc/{process}/status").read_text()
    kilobytes = {name: int(size) for name, size in re.findall(r"(\w+):\s*(\d+) kB", status)}
    return max(kilobytes["VmHWM"] - kilobytes["RssShmem"] - kilobytes["RssFile"], kilobytes["RssAnon"]) / 1024


def backend_seconds(db: psycopg.Connection) -> float:
    """The CPU time that a connection's backend has used."""
    process = Path(f"/proc/{db.info.backend_pid}")
    # The kernel counts the last stretch only once the backend sleeps, which may be after it has answered.
    while "(running)" in (process / "status").read_text():
        time.sleep(0)
    return int((process / "schedstat").read_text().split()[0]) / 1e9


def run(db: psycopg.Connection, query: str) -> Run:
    start = time.perf_counter()
    cursor = db.execute(query)
    seconds = time.perf_counter() - start
    answer = cursor.fetchall()[0][0] if cursor.description else None
    return Run(seconds, peak_megabytes(db.info.backend_pid), answer)


def best_in_turn(contenders: Sequence[tuple[psycopg.Connection, str]], runs: int = 3) -> list[Run]:
    """Runs each query in a new backend of its database, taking turns, and keeps the fastest run."""
    backends = [(connect(db.info.dbname), query) for db, query in contenders]
    rounds = [[run(db, query) for db, query in backends] for _ in range(runs)]
    for db, _ in backends:
        db.close()
    return [min(tries)._replace(megabytes=tries[-1].megabytes) for tries in zip(*rounds, strict=True)]


def print_table(header: Sequence[str], rows: Iterator[Sequence[str]] | Sequence[Sequence[str]]) -> None:
    print(f"\n| {' | '.join(header)} |\n{'|---' * len(header)}|")
    for row in rows:
        print(f"| {' | '.join(row)} |", flush=True)
