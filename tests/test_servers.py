"""Crash recovery, replication and sharding, on servers of the tests' own."""

import subprocess
from pathlib import Path

import pytest
import sample_data
from servers import wait_until

PROJECT = Path(__file__).resolve().parent.parent

WRITES = r"""
\set id random(20, 3000)
INSERT INTO shapes (shape) SELECT ST_Buffer(ST_Point(random() * 20, random() * 20), 0.1, 1) FROM generate_series(1, 20);
UPDATE shapes SET shape = ST_Translate(shape, 1, 1) WHERE id = :id;
DELETE FROM shapes WHERE id = :id + 1;
INSERT INTO photos (photo) VALUES (two_pixels(:id % 256, :id / 12));
"""


def value(db, query):
    return db.execute(query).fetchone()[0]


def test_indexes_agree_with_their_tables_after_a_kill(new_server, tmp_path):
    server = new_server().create()
    (tmp_path / "writes.sql").write_text(WRITES)
    with server.connect() as db:
        sample_data.load(db)
        db.execute("CHECKPOINT")
        load = ["pgbench", "-n", "-c4", "-T60", "-f", tmp_path / "writes.sql", server.conninfo]
        with subprocess.Popen(load, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL):
            wait_until(lambda: value(db, "SELECT count(*) FROM photos") > 400)
            server.kill()
    server.start()
    assert "automatic recovery" in (server.home / "log").read_text()
    with server.connect() as db:
        assert value(db, "SELECT count(*) FROM photos") > 400
        sample_data.assert_indexes_agree_with_scans(db)


def test_a_streaming_replica_answers_the_same(new_server):
    primary = new_server().create()
    replica = new_server().follow(primary)
    with primary.connect() as writer, replica.connect() as reader:
        sample_data.load(writer)
        written = value(writer, "SELECT pg_current_wal_lsn()")
        wait_until(lambda: value(reader, f"SELECT pg_last_wal_replay_lsn() >= '{written}'"))
        reader.execute("SET enable_seqscan = off")
        assert sample_data.contents(reader) == sample_data.contents(writer)
        assert sample_data.answers(reader) == sample_data.answers(writer)
        on_site = "SELECT ST_Transform(shape, 900001)::text FROM shapes WHERE id = 4"
        assert value(reader, on_site) == value(writer, on_site)


@pytest.mark.parametrize("binary", [False, True], ids=["text", "binary"])
def test_logical_replication_carries_every_type(binary, new_server, db):
    publisher = new_server().create("wal_level = logical")
    tables = ", ".join(sample_data.TABLES)
    with publisher.connect() as writer:
        for side in writer, db:
            sample_data.load(side)
        db.execute(f"TRUNCATE {tables}")
        writer.execute(f"CREATE PUBLICATION samples FOR TABLE {tables}")
        db.execute(f"""CREATE SUBSCRIPTION samples CONNECTION '{publisher.conninfo}' PUBLICATION samples
            WITH (binary = {binary}, copy_data = false)""")
        try:
            for table in sample_data.TABLES:
                writer.execute(f"WITH old AS (DELETE FROM {table} RETURNING *) INSERT INTO {table} TABLE old")
            wait_until(lambda: value(db, "SELECT count(*) FROM assorted"))
            assert sample_data.contents(db) == sample_data.contents(writer)
        finally:
            db.execute("DROP SUBSCRIPTION samples")


def test_a_subscription_to_all_tables_finishes_its_first_copy(new_server, db):
    publisher = new_server().create("wal_level = logical")
    add = "INSERT INTO ST_INFORMTN_SCHEMA.SPATIAL_REF_SYS VALUES ('No. {0}', {0}, NULL, NULL, 'EPSG:3857')"
    with publisher.connect() as writer:
        for side in writer, db:
            side.execute(add.format(910001))
        writer.execute(add.format(910002))
        writer.execute("CREATE PUBLICATION everything FOR ALL TABLES")
        db.execute(f"CREATE SUBSCRIPTION everything CONNECTION '{publisher.conninfo}' PUBLICATION everything")
        try:
            wait_until(lambda: value(db, "SELECT bool_and(srsubstate IN ('s', 'r')) FROM pg_subscription_rel"))
            assert value(db, "SELECT ST_X(ST_Transform(ST_Point(0, 0, 4326), 910002))") == 0
            formats = "SELECT count(*) FROM SI_INFORMTN_SCHEMA.SI_IMAGE_FORMATS"
            assert value(db, formats) == value(writer, formats)
        finally:
            db.execute("DROP SUBSCRIPTION everything")


SHARDED_SEARCHES = [
    "SELECT id FROM {}places WHERE ST_Intersects(place, ST_MakeEnvelope(-2, 10, 2, 12, 4326))",
    "SELECT id FROM {}places WHERE ST_MakeEnvelope(-2, 10, 2, 12, 4326) && place",
    "SELECT id FROM {}places WHERE ST_DWithin(place, ST_Point(0.1, 10.2, 4326), 200, 'KILOMETRE')",
    "SELECT id FROM {}places ORDER BY ST_Distance(place, ST_Point(0.1, 10.2, 4326), 'METRE') LIMIT 7",
    "SELECT SI_Score(photo, SI_AverageColor(SI_RGBColor(9, 99, 99))) FROM {}photos ORDER BY 1 LIMIT 7",
]


def test_shards_answer_as_one_server_through_their_indexes(new_server, db):
    log_plans = "session_preload_libraries = auto_explain", "auto_explain.log_min_duration = 0"
    shards = [new_server().create(*log_plans, "random_page_cost = 1.1") for _ in range(2)]
    psql = ["psql", "-Xq", "-v", "ON_ERROR_STOP=1"]
    for shard in shards:
        subprocess.run([*psql, "-f", PROJECT / "examples/shard.sql", shard.conninfo], check=True)
    hosts = [f"-vhost_{number}={shard.home}" for number, shard in enumerate(shards)]
    subprocess.run([*psql, *hosts, "-f", PROJECT / "examples/coordinator.sql", db.info.dbname], check=True)
    db.execute("""
        CREATE TABLE local_places AS SELECT x * 1000 + y AS id, ST_Point(x, y, 4326) AS place
        FROM generate_series(-50, 50) x, generate_series(0, 40) y;
        CREATE TABLE local_photos AS
        SELECT id, SI_StillImage(convert_to(format(E'P3 1 1 255 %s %s 9\\n', id % 256, id / 4), 'UTF8')) AS photo
        FROM generate_series(1, 1000) id;
        INSERT INTO places TABLE local_places; INSERT INTO photos TABLE local_photos; ANALYZE places, photos""")
    for shard in shards:
        with shard.connect() as connection:
            connection.execute("ANALYZE")

    for search in SHARDED_SEARCHES:
        logs = [(shard.home / "log").open() for shard in shards]
        for log in logs:
            log.read()
        spread, local = (db.execute(search.format(prefix)).fetchall() for prefix in ("", "local_"))
        assert spread and (spread == local if "ORDER" in search else sorted(spread) == sorted(local))
        for log in logs:
            with log:
                plans = "".join(entry for entry in log.read().split("LOG:") if "CURSOR FOR" in entry)
            assert "Index Scan" in plans and "Seq Scan" not in plans, search
