"""A varied database moves between PostGIS and our extension of that name, and through our dumps and pg_upgrade."""

from pathlib import Path

from postgis_clusters import run_client

SAMPLES = Path(__file__).with_name("postgis_samples.sql").read_text()

RELATIONS = ["shapes", "places", "others", '"Old Survey".wells', "tracks", "nearby", "regions"]
QUERIES = [
    *(f"TABLE {relation}" for relation in RELATIONS),
    "SELECT f_table_schema, f_table_name, f_geometry_column, coord_dimension, srid, type FROM geometry_columns",
    "SELECT f_table_name, f_geography_column, coord_dimension, srid, type FROM geography_columns",
    "SELECT indexdef FROM pg_indexes WHERE schemaname <> 'pg_catalog'",
    "SELECT * FROM spatial_ref_sys WHERE srid = 910001",
    "SELECT srid FROM spatial_ref_sys WHERE srid IN (4326, 102100, 900913)",
    "SELECT nearest('SRID=4326;POINT(7.1 8.2)')",
    "SELECT id FROM places WHERE ST_Intersects(site, 'SRID=4326;POLYGON((1 1,9 1,1 9.5,1 1))')",
    "SELECT id FROM places WHERE summit &&& 'SRID=4326;LINESTRING Z (0 0 30,20 20 70)'",
    "SELECT id FROM places WHERE ST_Transform(site, 3857) && ST_MakeEnvelope(1, 1, 5e5, 5e5, 3857)",
]


def contents(db):
    db.execute("SET enable_seqscan = off; SET jit = off")
    found = {query: sorted(db.execute(f"SELECT found::text FROM ({query}) found")) for query in QUERIES}
    assert all(found.values())
    return found


def assert_same(db, expected):
    for query, rows in contents(db).items():
        assert rows == expected[query], query


def copy(source, cluster, directory, way):
    target, dump = cluster.empty_database(), directory / source.info.dbname
    run_client(source, "pg_dump", f"--format={way}", "--file", dump)
    if way == "plain":
        run_client(target, "psql", "-X", "-v", "ON_ERROR_STOP=1", "--file", dump)
    else:
        # An index on a transform must wait for the rows of spatial_ref_sys, which pg_restore cannot know.
        for sections in ["--section=pre-data", "--section=data"], ["--section=post-data"]:
            run_client(target, "pg_restore", "-e", "--jobs=2", *sections, "--dbname", target.info.dbname, dump)
    return target


def test_a_dump_of_postgis_loads_into_ours_and_back(real_postgis, our_postgis, tmp_path):
    with real_postgis.database() as original:
        original.execute(SAMPLES)
        expected = contents(original)
        with copy(original, our_postgis, tmp_path, "plain") as ours:
            assert "sqlmm" in ours.execute("SELECT postgis_full_version()").fetchone()[0]
            assert_same(ours, expected)
            with copy(ours, real_postgis, tmp_path, "plain") as returned:
                assert_same(returned, expected)


def test_our_dump_restores_in_parallel(our_postgis, tmp_path):
    with our_postgis.database() as original:
        original.execute(SAMPLES)
        with copy(original, our_postgis, tmp_path, "custom") as restored:
            assert_same(restored, contents(original))


def test_a_database_survives_pg_upgrade(our_postgis, new_server):
    old = new_server(our_postgis.home)
    old.initialize()
    old.configure()
    with old.connect() as db:
        db.execute("CREATE EXTENSION postgis")
        db.execute(SAMPLES)
        expected = contents(db)
    with new_server(our_postgis.home).upgrade_from(old).connect() as db:
        assert_same(db, expected)
