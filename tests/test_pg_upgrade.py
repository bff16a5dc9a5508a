"""pg_upgrade restores an extension object by object, in an order of its own.

NEWER_CLUSTER may name the directory of a test cluster of a later major version, to upgrade to.
"""

import os

import release_record
import sample_data
from test_released import EXTENSIONS, current_version, install

CLIENT_TABLE = """
    CREATE TABLE places (shape geometry(Point, 4326));
    INSERT INTO places VALUES ('POINT(1 2)');
    CREATE INDEX ON places USING gist (shape gist_geometry_ops_2d);
    CREATE VIEW casts AS SELECT shape::point::text AS point, shape::jsonb ->> 'type' AS type,
      ST_X(shape::bytea::geometry) AS x FROM places"""


def test_new_and_updated_databases_survive_pg_upgrade(new_server):
    old, contents = new_server().create(), {}
    with old.connect() as admin:
        versions = {"new": current_version(admin), "updated": "0.1.0"}
        for name in versions:
            admin.execute(f"CREATE DATABASE {name}")
    for name, version in versions.items():
        with old.connect(dbname=name) as db:
            install(db, version).execute(CLIENT_TABLE)
            sample_data.load(db)
            for extension in EXTENSIONS:
                db.execute(f"ALTER EXTENSION {extension} UPDATE")
            contents[name] = sample_data.contents(db)
    new = new_server(os.environ.get("NEWER_CLUSTER")).upgrade_from(old)
    # Each major version words its objects in its own way.
    with new.connect() as admin:
        admin.execute("CREATE DATABASE fresh")
    with new.connect(dbname="fresh") as fresh:
        interface = release_record.interface(install(fresh, versions["new"]))
    for name in versions:
        with new.connect(dbname=name) as db:
            assert sample_data.contents(db) == contents[name]
            assert set(release_record.interface(db)) ^ set(interface) == set()
            assert db.execute("TABLE casts").fetchall() == [("(1,2)", "Point", 1)]
            sample_data.assert_indexes_agree_with_scans(db)
