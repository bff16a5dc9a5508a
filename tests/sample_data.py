"""Loads samples.sql, and reads a database in ways that show whether it holds the same."""

from pathlib import Path

TABLES = ("shapes", "photos", "assorted")

SEARCHES = {
    "shapes_gist": "SELECT id FROM shapes WHERE ST_DWithin(shape, 'SRID=4326;POINT(1 1)', 9) ORDER BY id + 0",
    "shapes_brin": "SELECT id FROM shapes WHERE shape && ST_MakeEnvelope(0, 0, 5, 5, 4326) ORDER BY id + 0",
    "shapes_btree": "SELECT shape::text FROM shapes ORDER BY shapes.shape",
    "shapes_hash": "SELECT id FROM shapes WHERE shape = 'SRID=4326;MULTILINESTRING((0 0,1 1))'",
    "photos_gist": "SELECT photo <-> SI_AverageColor(SI_RGBColor(9, 99, 99)) FROM photos ORDER BY 1 LIMIT 50",
}


def load(db):
    db.execute(Path(__file__).with_name("samples.sql").read_text())


def contents(db, tables=TABLES):
    """Every row in the binary format, which keeps every bit."""
    found = {}
    for table in tables:
        with db.cursor().copy(f"COPY (SELECT * FROM public.{table} ORDER BY id) TO STDOUT (FORMAT binary)") as rows:
            found[table] = b"".join(rows)
    return found


def answers(db):
    return {index: db.execute(search).fetchall() for index, search in SEARCHES.items()}


def assert_indexes_agree_with_scans(db, searches=SEARCHES):
    for index, search in searches.items():
        with db.transaction(force_rollback=True):
            db.execute("SET LOCAL enable_seqscan = off")
            db.execute(f"DROP INDEX {', '.join(searches.keys() - {index})}")
            assert index in str(db.execute(f"EXPLAIN {search}").fetchall()), index
            through_index = db.execute(search).fetchall()
            db.execute(f"DROP INDEX {index}")
            assert through_index == db.execute(search).fetchall() != [], index
