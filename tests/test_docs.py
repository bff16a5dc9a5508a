"""Runs every example in the README and the docs, and checks that the reference leaves nothing out."""

import re
import subprocess
from pathlib import Path

import psycopg
import pytest

PROJECT = Path(__file__).resolve().parent.parent
PAGES = [PROJECT / "README.md", *sorted((PROJECT / "docs").rglob("*.md"))]
REFERENCE_HEADER = ["Routine", "Purpose", "Example", "Result"]


def cells(line):
    return [cell.strip().replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", line.strip())[1:-1]]


def examples(page):
    """Yields each fenced SQL block as (script, None), and each reference row as (expression, result)."""
    pieces = re.finditer(r"^```(\w*)\n(.*?)^```|((?:^\|[^\n]*\n)+)", page.read_text(), re.M | re.S)
    for language, code, table in (piece.groups() for piece in pieces):
        if language == "sql":
            yield code, None
        elif table and cells(table.splitlines()[0]) == REFERENCE_HEADER:
            for row in table.splitlines()[2:]:
                _, _, example, result = cells(row)
                yield example.strip("`"), result.strip("`")


@pytest.mark.parametrize("page", [p for p in PAGES if any(examples(p))], ids=lambda page: page.stem)
def test_examples_give_their_results(page, new_database, tmp_path, request):
    installs = re.search(r"CREATE EXTENSION sqlmm\b", "".join(code for code, _ in examples(page)))
    if page.stem == "postgis":
        db = request.getfixturevalue("our_postgis").empty_database()
    else:
        db = new_database("template0" if installs else "sqlmm")
    (tmp_path / "examples").symlink_to(PROJECT / "examples")  # The tutorial loads these files.
    wrong = []
    for code, expected in examples(page):
        if expected is None:
            command = ["psql", "-Xq", "-v", "ON_ERROR_STOP=1", "-h", db.info.host, db.info.dbname]
            ran = subprocess.run(command, input=code, text=True, capture_output=True, cwd=tmp_path)
            assert ran.returncode == 0, ran.stderr
            continue
        try:
            got = db.execute(f"SELECT coalesce(({code})::text, 'NULL')").fetchone()[0]
        except psycopg.Error as error:
            got = f"error: {error}"
        if got != expected:
            wrong.append(f"{code} gives {got}, not {expected}")
    assert not wrong, "\n".join(wrong)


def public_routines(db):
    return db.execute("""
        SELECT proname, routine.oid::regprocedure::text, obj_description(routine.oid, 'pg_proc')
        FROM pg_proc routine JOIN pg_depend ON (classid, objid, deptype) = (routine.tableoid, routine.oid, 'e')
        JOIN pg_extension extension ON extension.oid = refobjid
        WHERE extname LIKE 'sqlmm%' AND proname NOT LIKE 'sqlmm\\_%'""").fetchall()


def test_every_routine_has_an_example(db):
    db.execute("CREATE EXTENSION sqlmm_postgis")
    code = " ".join(code for page in PAGES for code, result in examples(page) if result is not None)
    called = set(re.findall(r"(\w+)\(", code.lower()))
    assert sorted({name for name, _, _ in public_routines(db)} - called) == []


def test_every_routine_has_a_comment(db):
    assert [signature for _, signature, comment in public_routines(db) if not comment] == []


def test_links_lead_somewhere():
    links = [(page, link) for page in PAGES for link in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text())]
    assert links
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []
