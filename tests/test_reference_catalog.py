"""Users' reference systems across dumps, sessions, workers and re-installation."""

import subprocess

import psycopg
import pytest
from test_released import install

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


def test_a_transformed_operand_follows_another_session_s_change(db):
    add_system(db, 5)
    distance = "SELECT ST_Distance(ST_Point(0, 0, 900001), g) FROM {}"
    db.execute("CREATE TABLE a AS SELECT ST_MakeEnvelope(0, 0, 1, 1, 4326) AS g; CREATE TABLE b AS TABLE a")
    with psycopg.connect(dbname=db.info.dbname) as other:
        assert value(other, distance.format("a")) == 5
        db.execute(f"UPDATE {CATALOG} SET definition = replace(definition, '=5', '=6') WHERE srs_id = 900001")
        assert value(other, distance.format("b")) == 6


def test_a_transformed_operand_follows_a_rollback(db):
    add_system(db, 5)
    distance = "SELECT ST_Distance(ST_Point(0, 0, 900001), g) FROM a"
    db.execute("CREATE TABLE a AS SELECT ST_MakeEnvelope(0, 0, 1, 1, 4326) AS g; BEGIN; SAVEPOINT unchanged")
    db.execute(f"UPDATE {CATALOG} SET definition = replace(definition, '=5', '=6') WHERE srs_id = 900001")
    assert value(db, distance) == 6
    db.execute("ROLLBACK TO unchanged")
    assert value(db, distance) == 5


@pytest.mark.parametrize(
    "search",
    [
        "WHERE g && ST_MakeEnvelope(0, 0, 1, 1, 4326)",
        "WHERE ST_Within(g, (SELECT ST_MakeEnvelope(0, 0, 1, 1, 4326)))",
        "WHERE ST_DWithin(g, ST_Point(0, 0, 900001), 1, 'METRE')",
        "ORDER BY g <-> ST_Point(0, 0, 4326) LIMIT 1",
    ],
)
def test_an_index_scan_looks_up_systems_where_it_can_be_cancelled(search, db):
    """The look-up cancels its own statement. Under the lock of a page, it would run on to its end."""
    db.execute("""
        CREATE SEQUENCE finished;
        CREATE FUNCTION st_definition_schema.sqlmm_srid_900001() RETURNS text LANGUAGE plpgsql AS $$ BEGIN
          PERFORM pg_cancel_backend(pg_backend_pid()), pg_sleep(0.05);
          PERFORM nextval('finished');
          RETURN 'EPSG:3857';
        END $$;
        CREATE TABLE places WITH (autovacuum_enabled = off) AS
          SELECT ST_Point(n, n, 900001) AS g FROM generate_series(1, 999) n;
        CREATE INDEX ON places USING gist (g);
        SET enable_seqscan = off""")
    assert "Index" in str(value(db, f"EXPLAIN (FORMAT JSON) SELECT FROM places {search}"))
    with pytest.raises(psycopg.errors.QueryCanceled):
        db.execute(f"SELECT FROM places {search}")
    assert value(db, "SELECT is_called FROM finished") is False


def test_a_system_is_added_without_the_statement_that_citus_refuses(db):
    db.execute("""
        CREATE FUNCTION refuse() RETURNS event_trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'refused'; END $$;
        CREATE EVENT TRIGGER refuse ON ddl_command_start WHEN TAG IN ('ALTER FUNCTION') EXECUTE FUNCTION refuse()""")
    add_system(db, 5)
    assert value(db, ORIGIN) == 5
    assert "DEPENDS ON" not in run("pg_dump", db.info.dbname)
    db.execute("DROP EXTENSION sqlmm")


def test_an_extent_keeps_its_srid_when_its_state_travels_as_text(db):
    """Citus runs the transition function on each worker, and the others on the coordinator."""
    step, combine, final, state = db.execute("""
        SELECT aggtransfn::text, aggcombinefn::text, coalesce(nullif(aggfinalfn, 0)::regproc::text, ''),
               aggtranstype::regtype::text
        FROM pg_aggregate WHERE aggfnoid = 'ST_Extent(ST_Geometry)'::regprocedure""").fetchone()
    db.execute("SET extra_float_digits = 1")
    sent = [value(db, f"SELECT {step}(NULL, ST_Point({n}, {n}, 4326))::text") for n in (1, 2)]
    whole = db.execute(f"SELECT {final}({combine}(%s::{state}, %s::{state}))::ST_Geometry::text", sent)
    assert whole.fetchone()[0] == "SRID=4326;POLYGON((1 1,2 1,2 2,1 2,1 1))"


def test_users_systems_with_esri_s_numbers_and_names_survive_an_update_and_a_dump(new_database):
    db, copy = install(new_database("template0"), "0.1.0"), new_database("template0")
    db.execute(f"""INSERT INTO {CATALOG} VALUES
        ('World_Robinson', 54009, 'ESRI', 54030, '+proj=merc +datum=WGS84 +x_0=5'),
        ('Ours', 102100, NULL, NULL, 'ESRI:102100')""")
    db.execute("ALTER EXTENSION sqlmm UPDATE; ALTER EXTENSION sqlmm_postgis UPDATE")
    script = run("pg_dump", db.info.dbname)
    assert "DEPENDS ON" not in script
    run("psql", "-Xq", "-v", "ON_ERROR_STOP=1", copy.info.dbname, input=script)
    listed = "SELECT array_agg(srs_name ORDER BY srid) FROM ST_INFORMTN_SCHEMA.SPATIAL_REF_SYS WHERE srid = ANY (%s)"
    for each in db, copy:
        assert [value(each, ORIGIN.replace("900001", srid)) for srid in ("54009", "54030")] == [5, 0]
        assert each.execute(listed, [[54009, 54030, 102100]]).fetchone()[0] == ["World_Robinson"] * 2 + ["Ours"]
        each.execute("DROP EXTENSION sqlmm_postgis, sqlmm")
