"""Users' reference systems across dumps, sessions, workers and re-installation."""

import subprocess

import psycopg
import pytest

CATALOG = "ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS"
ORIGIN = "SELECT ST_X(ST_Transform(ST_Point(0, 0, 4326), 900001))"


def add_system(db, false_easting):
    definition = f"+proj=merc +datum=WGS84 +x_0={false_easting}"
    db.execute(f"INSERT INTO {CATALOG} VALUES ('Grid 900001', 900001, 'Us', 1, %s, 'Ours')", [definition])


def value(db, query):
    return db.execute(query).fetchone()[0]


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


@pytest.mark.parametrize("how", ["plain", "inserts", "parallel", "clean"])
def test_a_dump_keeps_users_systems_and_all_that_uses_them(how, db, new_database, tmp_path):
    add_system(db, 5)
    db.execute("""
        CREATE TABLE places (g ST_Point, system ST_SpatialRefSys DEFAULT ST_SpatialRefSys(900001),
          moved ST_Point GENERATED ALWAYS AS (ST_Transform(g, 900001)) STORED,
          CHECK (ST_X(ST_Transform(g, 900001)) = 5));
        INSERT INTO places SELECT ST_Point(0, n / 10.0, 4326) FROM generate_series(1, 100) n;
        CREATE INDEX ON places (ST_Transform(g, 900001));
        CREATE MATERIALIZED VIEW eastings AS SELECT sum(ST_X(ST_Transform(g, 900001))) FROM places""")
    copy, dump = new_database("template0"), str(tmp_path / "dump")
    if how in ("plain", "inserts"):
        script = run("pg_dump", *(["--inserts"] if how == "inserts" else []), db.info.dbname)
        assert "EPSG:3857" not in script
        run("psql", "-Xq", "-v", "ON_ERROR_STOP=1", copy.info.dbname, input=script)
    else:
        run("pg_dump", "-Fc", "-f", dump, db.info.dbname)
        run("pg_restore", "-j", "4", "-d", copy.info.dbname, dump)
        if how == "clean":
            run("pg_restore", "--clean", "-d", copy.info.dbname, dump)
    for query in ["TABLE places", "TABLE eastings", f"TABLE {CATALOG} ORDER BY srs_id"]:
        assert copy.execute(query).fetchall() == db.execute(query).fetchall()
    copy.execute("DROP EXTENSION sqlmm CASCADE; CREATE EXTENSION sqlmm")


def test_a_restored_system_keeps_a_number_that_epsg_has_since_taken(db, new_database):
    add_system(db, 5)
    script = run("pg_dump", db.info.dbname).replace("900001", "3857")
    copy = new_database("template0")
    run("psql", "-Xq", "-v", "ON_ERROR_STOP=1", copy.info.dbname, input=script)
    assert value(copy, ORIGIN.replace("900001", "3857")) == 5
    assert value(copy, f"SELECT srs_name FROM {CATALOG} WHERE srs_id = 3857") == "Grid 3857"


def test_other_sessions_see_changes_and_reinstallation(db):
    with psycopg.connect(dbname=db.info.dbname, autocommit=True) as other:
        add_system(db, 5)
        assert value(other, ORIGIN) == 5
        db.execute(f"UPDATE {CATALOG} SET definition = replace(definition, '=5', '=6') WHERE srs_id = 900001")
        assert value(other, ORIGIN) == 6
        db.execute("DROP EXTENSION sqlmm; CREATE EXTENSION sqlmm")
        with pytest.raises(psycopg.Error, match="No reference system has SRID 900001"):
            value(other, ORIGIN)
        add_system(db, 7)
        assert (value(db, ORIGIN), value(other, ORIGIN)) == (7, 7)


def test_read_only_parallel_workers_transform_in_any_schema(new_database):
    db = new_database("template0")
    db.execute('CREATE SCHEMA "G is"; CREATE EXTENSION sqlmm SCHEMA "G is"; SET search_path = \'\'')
    add_system(db, 5)
    db.execute('CREATE TABLE public.t AS SELECT "G is".ST_Point(0, n % 80, 4326) g FROM generate_series(1, 1000) n')
    db.execute("""
        SET default_transaction_read_only = on; SET parallel_setup_cost = 0; SET parallel_tuple_cost = 0;
        SET min_parallel_table_scan_size = 0; SET parallel_leader_participation = off""")
    query = 'SELECT sum("G is".ST_X("G is".ST_Transform(g, 900001))) FROM public.t'
    assert "Workers Launched" in str(value(db, f"EXPLAIN (ANALYZE, FORMAT JSON) {query}"))
    assert value(db, query) == 5000


def test_the_binary_form_is_checked_like_text(db):
    db.execute("CREATE TABLE systems (s ST_SpatialRefSys)")

    def send(payload):
        with db.cursor().copy("COPY systems FROM STDIN (FORMAT binary)") as copy:
            copy.set_types(["bytea"])
            copy.write_row([payload])

    send(db.execute("SELECT ST_SpatialRefSys(2263)", binary=True).fetchone()[0])
    assert value(db, "SELECT ST_SRID(s) FROM systems") == 2263
    for payload, state in [(b"\1\0\0\0\0GEOGCS[", "2FF22"), (b"\1\0", "2FF23"), (b"\2", "0A000")]:
        with pytest.raises(psycopg.Error) as caught:
            send(payload)
        assert caught.value.sqlstate == state
