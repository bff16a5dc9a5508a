"""Holds this build to what each release promised.

The records are what that release wrote. They show that nothing has changed, not that it was right.
"""

import itertools
import subprocess
from pathlib import Path

import psycopg
import pytest
import release_record
import sample_data

PROJECT = Path(__file__).resolve().parent.parent

every_release = pytest.mark.parametrize(
    "release", sorted(release_record.RELEASED.iterdir()), ids=lambda path: path.name
)


def lines(file):
    return file.read_text().splitlines()


def rows(file):
    return [tuple(line.split("\t")) for line in lines(file)]


def restore(release, db):
    subprocess.run(["psql", "-Xq", "-v", "ON_ERROR_STOP=1", "-f", release / "dump.sql", db.info.dbname], check=True)


def value_from_bytes(db, name, stored):
    """An expression whose datum is these very bytes, by way of a function that only copies its argument."""
    is_fixed = db.execute("SELECT typlen > 0 FROM pg_type WHERE typname = %s", [name]).fetchone()[0]
    argument, copier = ("cstring", "uuid_in") if is_fixed else ("bytea", "byteasend")
    db.execute(f"CREATE OR REPLACE FUNCTION as_{name}({argument}) RETURNS {name} AS '{copier}' LANGUAGE internal")
    return f"as_{name}('{stored:0<32}')" if is_fixed else f"as_{name}('\\x{stored}')"


@every_release
def test_nothing_is_dropped_from_the_interface(release, db):
    db.execute("CREATE EXTENSION sqlmm_postgis")
    assert set(lines(release / "interface.txt")) - set(release_record.interface(db)) == set()
    for symbol in lines(release / "symbols.txt"):
        db.execute(f"CREATE OR REPLACE FUNCTION found() RETURNS void AS 'sqlmm', '{symbol}' LANGUAGE c")


@every_release
def test_stored_values_keep_their_text_hash_and_order(release, db):
    for name, group in itertools.groupby(rows(release / "stored.tsv"), key=lambda row: row[0]):
        values = []
        for _, stored, text, hashed in group:
            values.append(value := value_from_bytes(db, name, stored))
            read = db.execute(f"SELECT {value}::text, {release_record.hash_of(db, name, value)}::text")
            assert read.fetchone() == (text, hashed)
        for lower, higher in itertools.pairwise(values):
            assert db.execute(f"SELECT {lower} < {higher}").fetchone() == (True,)


@every_release
def test_a_later_format_version_is_refused_by_name(release, db):
    for name, stored, _, _ in rows(release / "stored.tsv"):
        with pytest.raises(psycopg.errors.FeatureNotSupported, match="format version"):
            db.execute(f"SELECT {value_from_bytes(db, name, 'c8' + stored[2:])}::text")


@every_release
def test_the_dump_restores_and_gives_the_same_index_keys(release, new_database):
    db = new_database("template0")
    restore(release, db)
    sample_data.assert_indexes_agree_with_scans(db)
    restored = [(name, text) for name, _, text, _ in release_record.stored_values(db)]
    assert restored == [(name, text) for name, _, text, _ in rows(release / "stored.tsv")]
    assert list(release_record.index_keys(db)) == rows(release / "keys.tsv")


@every_release
def test_an_updated_database_equals_a_new_one(release, db, new_database):
    db.execute("CREATE EXTENSION sqlmm_postgis")
    (current,) = db.execute("SELECT extversion FROM pg_extension WHERE extname = 'sqlmm'").fetchone()
    if release.name == current:
        assert release_record.interface(db) == lines(release / "interface.txt"), "a new interface needs a new version"
        return
    old = new_database("template0")
    (shared,) = db.execute("SELECT setting FROM pg_config WHERE name = 'SHAREDIR'").fetchone()
    for extension in "sqlmm", "sqlmm_postgis":
        Path(shared, "extension", f"{extension}--{release.name}.sql").write_text(install_script(extension, release))
        old.execute(f"CREATE EXTENSION {extension} VERSION '{release.name}'")
    restore(release, old)
    old.execute("ALTER EXTENSION sqlmm UPDATE; ALTER EXTENSION sqlmm_postgis UPDATE")
    assert release_record.interface(old) == release_record.interface(db)
    sample_data.assert_indexes_agree_with_scans(old)


def install_script(extension, release):
    def git(*arguments):
        return subprocess.run(["git", *arguments], cwd=PROJECT, check=True, capture_output=True, text=True).stdout

    commit = git("log", "-1", "--format=%H", "--", release).strip()
    files = git("ls-tree", "--name-only", commit, f"sql/{extension}/").split()
    return "".join(git("show", f"{commit}:{file}") for file in files)
