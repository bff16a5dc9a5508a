"""pg_dump and pg_restore keep everything."""

import os
import subprocess
import tempfile
from pathlib import Path

import pytest
import sample_data

EVERYTHING = (*sample_data.TABLES, "projected", "awkward")

WAYS = {
    "plain": "pg_dump {source} | psql -Xq -v ON_ERROR_STOP=1 {target}",
    "inserts": "pg_dump --inserts {source} | psql -Xq -v ON_ERROR_STOP=1 {target}",
    "custom": "pg_dump -Fc {source} | pg_restore -e -d {target}",
    "parallel": "pg_dump -Fd -j2 -f dump {source} && pg_restore -e -j2 -d {target} dump",
    "clean": "pg_dump -Fc -f dump {source} && pg_restore -e -d {target} dump"
    " && pg_restore -e --clean --if-exists -d {target} dump",
}


@pytest.fixture(scope="module")
def source(new_database):
    """The samples, with a picture whose linked file is gone and one that is too big for the target."""
    db = new_database()
    sample_data.load(db)
    with tempfile.TemporaryDirectory(dir=os.environ["PGHOST"]) as directory:
        os.chmod(directory, 0o755)
        file = Path(directory, "linked.ppm")
        file.write_bytes(b"P3 1 1 255 1 2 3\n")
        file.chmod(0o644)
        db.execute("SELECT set_config('sqlmm.datalink_root', %s, false)", [directory])
        db.execute(f"""CREATE TABLE awkward (id, photo, outline) AS VALUES
            (1, SI_StillImage(DLVALUE('{file.as_uri()}')), ST_Buffer(ST_Point(0, 0), 1, 2000)),
            (2, SI_Resize(two_pixels(1, 2), 1100, 1000), NULL)""")
    db.execute("CREATE INDEX ON awkward USING gist (photo)")
    return db


@pytest.mark.parametrize("way", WAYS)
def test_a_restored_database_is_the_same(way, source, new_database, tmp_path):
    target = new_database("template0")
    command = WAYS[way].format(source=source.info.dbname, target=target.info.dbname)
    settings = {**os.environ, "PGOPTIONS": "-c search_path= -c sqlmm.max_pixels=1000000"}
    subprocess.run(["bash", "-o", "pipefail", "-c", command], check=True, cwd=tmp_path, env=settings)
    assert sample_data.contents(target, EVERYTHING) == sample_data.contents(source, EVERYTHING)
    sample_data.assert_indexes_agree_with_scans(target)


def test_the_samples_hold_every_type(source):
    missing = source.execute("""
        SELECT typname FROM pg_type JOIN pg_depend ON (classid, objid, deptype) = (pg_type.tableoid, pg_type.oid, 'e')
        WHERE typtype = 'b' AND typcategory <> 'A' AND typname NOT IN ('sqlmm_probe', 'sqlmm_index_key')
          AND pg_type.oid NOT IN (SELECT atttypid FROM pg_attribute WHERE attrelid::regclass::text = ANY (%s))""",
        [list(sample_data.TABLES)],
    )  # fmt: skip
    assert missing.fetchall() == []


def test_the_extension_can_be_made_again_in_one_session(db):
    seen = []
    for _ in range(2):
        sample_data.load(db)
        db.execute("ANALYZE")
        sample_data.assert_indexes_agree_with_scans(db)
        seen.append(sample_data.contents(db))
        db.execute("DROP EXTENSION sqlmm CASCADE; DROP TABLE shapes, photos, assorted; CREATE EXTENSION sqlmm")
    assert seen[0] == seen[1]
