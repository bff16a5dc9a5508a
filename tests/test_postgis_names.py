"""Compares the names in our catalog with those in PostGIS's, and with what the manual says of the gap."""

import re
from pathlib import Path

MANUAL = Path(__file__).resolve().parent.parent / "docs" / "postgis_differences.md"
LEFT_OUT_FORMATS = re.compile("marc21|x3d|geobuf")


def names(db):
    """Those that have an overload without geography."""
    return {
        name
        for (name,) in db.execute(r"""
            SELECT proname FROM pg_proc WHERE proname LIKE 'st\_%'
              AND concat(pg_get_function_arguments(oid), pg_get_function_result(oid)) !~ 'geography'""")
    }


def test_the_manual_names_the_few_absent_routines(db, new_database):
    postgis = new_database("template0")
    postgis.execute("CREATE EXTENSION postgis")
    theirs = {name for name in names(postgis) if not LEFT_OUT_FORMATS.search(name)}
    section = MANUAL.read_text().split("## Absent routines")[1].split("\n## ")[0]
    listed = {name.lower() for name in re.findall(r"^\| `(ST_\w+)`", section, re.M)}
    assert len(theirs) > 250
    assert sorted(theirs - names(db)) == sorted(listed)
    assert len(listed) <= 10
