"""An index scan that is repeated holds no more than one search."""

import re
from pathlib import Path


def peak_megabytes(db):
    return int(re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{db.info.backend_pid}/status").read_text())[1]) / 1024


def test_a_nested_loop_over_brin_keeps_one_probe(db):
    db.execute("""
        CREATE TABLE spots AS SELECT ST_Point(x, 0) AS spot FROM generate_series(1, 10) x;
        CREATE INDEX ON spots USING brin (spot);
        CREATE TABLE disc AS SELECT ST_Buffer(ST_Point(0, 0), 2.5, 1000) AS disc;
        SET enable_seqscan = off; SET jit = off""")
    query = """SELECT sum((SELECT count(*) FROM spots WHERE ST_Intersects(spot, ST_Translate(disc, 0, i / 1e6))))
        FROM disc, generate_series(1, {}) i"""
    assert "Bitmap Index Scan" in str(db.execute("EXPLAIN " + query.format(1)).fetchall())
    db.execute(query.format(10))
    before = peak_megabytes(db)
    assert db.execute(query.format(300)).fetchone() == (600,)
    assert peak_megabytes(db) - before < 15
