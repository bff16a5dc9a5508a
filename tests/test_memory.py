"""A lack of memory costs one statement, or at worst one session. Aggregates keep to work_mem."""

import re
from pathlib import Path

import psycopg
import pytest
from servers import limit_process

POINTS = "FROM (SELECT ST_Point(generate_series(1, 3000000), 1) AS p) AS points"
LINE = "ST_Segmentize('LINESTRING(0 0,{} 0)', 1)"


def status_kilobytes(db, name):
    return int(re.search(name + r":\s*(\d+)", Path(f"/proc/{db.info.backend_pid}/status").read_text())[1])


def leave_spare(db, megabytes):
    db.execute("SET jit = off; SELECT ST_Length('LINESTRING(0 0,1 1)')")
    limit_process(db, "as", (status_kilobytes(db, "VmSize") << 10) + (megabytes << 20))


@pytest.fixture
def bystander(db):
    """Another session, whose transaction a restart of the server would end."""
    with psycopg.connect(dbname=db.info.dbname) as other:
        before = other.execute("SELECT txid_current()").fetchone()
        yield
        assert other.execute("SELECT txid_current()").fetchone() == before


@pytest.mark.parametrize(
    "query",
    [
        f"SELECT ST_NPoints(ST_MakeLine(p)) {POINTS}",
        f"SELECT ST_NPoints({LINE.format(15_000_000)})",
        f"SELECT length(ST_AsText({LINE.format(5_000_000)}))",
        "SELECT ST_NPoints(ST_GeomFromText('LINESTRING(' || repeat('1 2,', 12000000) || '3 4)'))",
        "SELECT ST_NPoints(ST_GeomFromText('MULTILINESTRING(' || repeat('(1 2,3 4),', 2000000) || '(1 2,3 4))'))",
        r"SELECT SI_width(SI_Resize(SI_StillImage(convert_to(E'P3 1 1 255 9 0 0\n', 'UTF8')), 15000, 15000))",
    ],
    ids=["line", "segmentize", "write", "read", "parts", "picture"],
)
def test_a_large_buffer_that_cannot_be_had_is_an_ordinary_error(db, bystander, query):
    leave_spare(db, 300)
    with pytest.raises(psycopg.errors.OutOfMemory) as raised:
        db.execute(query)
    assert raised.value.diag.severity_nonlocalized == "ERROR"
    assert db.execute(f"SELECT ST_NPoints({LINE.format(100_000)})").fetchone() == (100_001,)


@pytest.mark.parametrize("megabytes", [20, 35, 50, 70])
def test_no_allocation_takes_other_sessions_down(db, bystander, megabytes):
    leave_spare(db, megabytes)
    grating = """ST_Collect(ST_Collect(ST_MakeLine(ST_Point(i, 0), ST_Point(i, 2000)),
        ST_MakeLine(ST_Point(0, i), ST_Point(2000, i))))"""
    with pytest.raises(psycopg.errors.OutOfMemory):
        db.execute(f"SELECT ST_NPoints(ST_UnaryUnion({grating})) FROM generate_series(1, 1900) AS i")


def test_tiles_grouped_by_hash_spill_to_disk(db):
    db.execute("""
        CREATE TABLE features AS SELECT i % 1000 AS tile, ST_Point(i % 4096, 7) AS geom,
          repeat(md5(i::text), 10) AS note
        FROM generate_series(1, 100000) AS i;
        ANALYZE features;
        SET work_mem = '4MB'; SET enable_sort = off; SET max_parallel_workers_per_gather = 0; SET jit = off""")
    # All the tiles together hold each note twice, which is 64 MB.
    leave_spare(db, 40)
    tiles = "SELECT length(ST_AsMVT(features)) AS size FROM features GROUP BY tile"
    assert "HashAggregate" in str(db.execute(f"EXPLAIN {tiles}").fetchall())
    assert db.execute(f"SELECT count(*), min(size) > 32000 FROM ({tiles}) AS tiles").fetchone() == (1000, True)
