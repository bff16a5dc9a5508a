"""The spatial join across sessions and processes. pg_test/joins.sql compares its rows with a nested loop's."""

import threading
import time

import psycopg
import pytest
from test_resources import private_kilobytes

# Each square of a 30 by 30 board holds nine spots.
JOIN = "FROM spots JOIN squares ON ST_Within(spot, square)"
PAIRS = 30 * 30 * 9


@pytest.fixture(scope="module")
def board(new_database):
    db = new_database()
    db.execute("""
        CREATE TABLE squares AS SELECT x * 30 + y AS id, ST_MakeEnvelope(x, y, x + 1, y + 1) AS square
        FROM generate_series(0, 29) x, generate_series(0, 29) y;
        CREATE TABLE spots AS SELECT x * 90 + y AS id, ST_Point((x + 0.5) / 3, (y + 0.5) / 3) AS spot
        FROM generate_series(0, 89) x, generate_series(0, 89) y;
        ANALYZE""")
    name = db.info.dbname
    db.close()
    return name


def session(name, settings=""):
    return psycopg.connect(dbname=name, autocommit=True, options=f"-c jit=off {settings}")


def join_node(db, query):
    node = db.execute(f"EXPLAIN (ANALYZE, FORMAT JSON) {query}").fetchone()[0][0]["Plan"]
    while node.get("Custom Plan Provider") != "SpatialJoin":
        node = node["Plans"][0]
    return node


def test_the_first_query_of_a_session_gets_the_join(board):
    for query in JOIN, "FROM spots JOIN squares ON spot && square":
        with session(board) as db:
            assert join_node(db, f"SELECT {query}")["Actual Rows"] == PAIRS


@pytest.mark.parametrize("memory", ["4MB", "64kB"])
def test_workers_share_the_streamed_rows(board, memory):
    cheap = "-c parallel_setup_cost=0 -c parallel_tuple_cost=0 -c min_parallel_table_scan_size=0"
    with session(board, f"{cheap} -c parallel_leader_participation=off -c work_mem={memory}") as db:
        node = join_node(db, f"SELECT count(*) {JOIN}")
        assert (node["Parallel Aware"], node["Candidates"], node["Batches"] > 1) == (True, PAIRS, memory == "64kB")
        lonely = "FROM spots WHERE NOT EXISTS (SELECT FROM squares WHERE id < 30 AND ST_Within(spot, square))"
        assert join_node(db, f"SELECT count(*) {lonely}")["Parallel Aware"]
        assert db.execute(f"SELECT count(*) {lonely}").fetchone() == (PAIRS - 30 * 9,)
        db.execute("SET enable_material = off")
        rescanned = f"SELECT n FROM (VALUES (1), (2), (3)) v LEFT JOIN (SELECT count(*) AS n {JOIN}) c ON true"
        assert db.execute(rescanned).fetchall() == [(PAIRS,)] * 3


@pytest.mark.parametrize(
    "statement",
    [
        f"SELECT spots.id, squares.id {JOIN} ORDER BY 1 FOR UPDATE OF spots",
        """WITH changed AS (UPDATE spots SET id = spots.id FROM squares WHERE ST_Within(spot, square)
           RETURNING spots.id, squares.id AS square) SELECT * FROM changed ORDER BY 1""",
    ],
    ids=["lock", "update"],
)
def test_a_row_that_changes_meanwhile_is_tested_again(board, new_database, statement):
    writer = new_database(board)
    with session(writer.info.dbname) as reader:
        assert "SpatialJoin" in str(reader.execute(f"EXPLAIN {statement}").fetchall())
        found = []
        waiting = threading.Thread(target=lambda: found.extend(reader.execute(statement).fetchall()))
        with writer.transaction():
            # Spots 0 and 2 stay within their square, and spot 1 leaves it.
            writer.execute("UPDATE spots SET spot = ST_Point(0.5, 0.5 + id % 2) WHERE id < 3")
            waiting.start()
            while waiting.is_alive() and not writer.execute("SELECT FROM pg_locks WHERE NOT granted").rowcount:
                time.sleep(0.01)
        waiting.join()
    assert (found[:3], len(found)) == ([(0, 0), (2, 0), (3, 1)], PAIRS - 1)


@pytest.mark.parametrize("memory", ["64MB", "64kB"])
def test_errors_and_cancels_leave_nothing_behind(board, memory):
    padded = "(SELECT *, repeat('x', 2000 + id % 2) AS padding FROM squares OFFSET 0) squares"
    query = f"SELECT max(padding) FROM spots JOIN {padded} ON ST_DWithin(spot, square, spots.id * 0.0) AND {{}}"
    with session(board, f"-c work_mem={memory}") as db:
        notices = []
        db.add_notice_handler(notices.append)
        for turn in range(8):
            if turn == 2:
                before = private_kilobytes(db)
            with pytest.raises(psycopg.errors.DivisionByZero):
                db.execute(query.format("1 / (spots.id - squares.id) < 9"))
        assert private_kilobytes(db) - before < 4000
        db.execute("SET statement_timeout = '300ms'")
        endless = "SELECT count(*) FROM spots a JOIN spots b ON ST_DWithin(a.spot, b.spot, 99), squares"
        with pytest.raises(psycopg.errors.QueryCanceled):
            db.execute(endless)
        db.execute("RESET statement_timeout")
        files = f"SELECT count(*) FROM pg_ls_tmpdir() WHERE name LIKE 'pgsql_tmp{db.info.backend_pid}.%'"
        assert (db.execute(files).fetchone(), notices) == ((0,), [])
