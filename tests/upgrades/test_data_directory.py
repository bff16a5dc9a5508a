"""Files that an earlier release's own library wrote are read by this one, and its own SQL tests run on this one.

NEWER_CLUSTER may name the directory of a test cluster of a later major version, to upgrade to.
"""

import os
import re
import subprocess

import sample_data
from test_released import EXTENSIONS, PROJECT

# Enough rows for indexes of several levels, with values that are compressed or stored out of line.
WORLD = """
    CREATE TABLE world (id serial, shape ST_Geometry(Geometry, 4326));
    INSERT INTO world (shape) SELECT border FROM countries;
    INSERT INTO world (shape) SELECT place FROM cities;
    INSERT INTO world (shape) SELECT ST_Buffer(place, 30, 'KILOMETRE') FROM cities WHERE population > 1e6;
    CREATE INDEX world_gist ON world USING gist (shape);
    CREATE INDEX world_brin ON world USING brin (shape) WITH (pages_per_range = 2);
    CREATE INDEX world_btree ON world USING btree (shape) WHERE id > 1000;
    CREATE INDEX world_hash ON world USING hash (shape);
    CREATE INDEX world_centres ON world USING gist (ST_Centroid(shape)) WHERE id > 1000;
    CREATE TABLE album AS SELECT row_number() OVER () AS id, photo FROM (
      SELECT photo FROM demo_photos UNION ALL
      SELECT SI_InitFeatures(two_pixels(n % 256, n * 7 % 251)) FROM generate_series(1, 2000) n) pictures;
    CREATE INDEX album_gist ON album USING gist (photo);
    CREATE TABLE clients AS SELECT id, shape::geometry AS shape FROM world WHERE id % 5 = 0;
    CREATE INDEX clients_gist ON clients USING gist (shape gist_geometry_ops_2d);
    ANALYZE"""

EUROPE = "ST_MakeEnvelope(0, 40, 20, 55, 4326)"
SEARCHES = {
    "world_gist": f"SELECT id FROM world WHERE ST_DWithin(shape, {EUROPE}, 200, 'KILOMETRE') ORDER BY id + 0",
    "world_brin": f"SELECT id FROM world WHERE shape && {EUROPE} ORDER BY id + 0",
    "world_btree": "SELECT shape::text FROM world WHERE id > 1000 ORDER BY world.shape",
    "world_hash": "SELECT id FROM world WHERE shape = (SELECT border FROM countries WHERE name = 'Canada')",
    "world_centres": f"SELECT id FROM world WHERE id > 1000 AND ST_Centroid(shape) && {EUROPE} ORDER BY id + 0",
    "album_gist": "SELECT photo <-> SI_AverageColor(SI_RGBColor(9, 99, 99)) FROM album ORDER BY 1 LIMIT 200",
    "clients_gist": f"SELECT id FROM clients WHERE ST_Intersects(shape, {EUROPE}) ORDER BY id + 0",
}
TABLES = (*sample_data.TABLES, "world", "album", "clients")

# Keys of the new library go into the pages of the old one.
MORE_ROWS = """
    INSERT INTO world (shape) SELECT ST_Translate(shape, 0.01, 0) FROM world
    WHERE id % 4 = 0 AND ST_NPoints(shape) < 99;
    INSERT INTO album SELECT (SELECT max(id) FROM album) + n, SI_InitFeatures(two_pixels(n % 199, n % 241))
    FROM generate_series(1, 500) n"""

# The assertions of each release that no longer hold, by file and line, each with the reason. Most expect an error.
CORRECTED = {
    "0.1.0": {
        "angles.sql:11": "A bare number is an angle in radians, as an untyped parameter must be.",
        "formats.sql:25": "TIN is a type.",
        "formats.sql:75": "GeoJSON may mix positions with and without a height.",
        "index_srids.sql:31": "A box with SRID 0 is in the other operand's system.",
        "index_srids.sql:35": "The same, without the index.",
        "privileges.sql:14": "Anyone may set sqlmm.enable_spatial_join.",
        "reference_systems.sql:12": "ST_Transform keeps arcs.",
        "still_image.sql:115": "SI_THUMBNAIL_FORMATS also lists formats that are read but not written.",
        "still_image.sql:116": "It needs the table of the line before.",
    },
}


def install(checkout, server):
    subprocess.run([checkout / "scripts/install.sh", "install", server.home], check=True)


def server_of(release, new_server):
    server = new_server().copy_programs()
    install(release, server)
    return server.create()


def replace_files(server):
    server.run("pg_ctl", "-D", server.data, "stop")
    install(PROJECT, server)
    server.start()


def check_and_add_rows(db, contents):
    assert sample_data.contents(db, TABLES) == contents
    sample_data.assert_indexes_agree_with_scans(db)
    sample_data.assert_indexes_agree_with_scans(db, SEARCHES)
    db.execute(MORE_ROWS)
    sample_data.assert_indexes_agree_with_scans(db, SEARCHES)
    return sample_data.contents(db, TABLES)


def test_a_data_directory_opens_before_and_after_an_update_and_pg_upgrade(release, new_server):
    server = server_of(release, new_server)
    demo = ["psql", "-Xq", "-f", "demo.sql", server.conninfo]
    subprocess.run(demo, cwd=release / "examples", check=True, stdout=subprocess.DEVNULL)
    with server.connect() as db:
        db.execute(
            "CREATE EXTENSION sqlmm_postgis; CREATE TABLE demo_photos AS TABLE photos; DROP TABLE photos CASCADE"
        )
        sample_data.load(db)
        db.execute(WORLD)
        contents = sample_data.contents(db, TABLES)
    replace_files(server)
    with server.connect() as db:
        assert db.execute("SELECT extversion FROM pg_extension WHERE extname = 'sqlmm'").fetchone() == (release.name,)
        contents = check_and_add_rows(db, contents)
        for extension in EXTENSIONS:
            db.execute(f"ALTER EXTENSION {extension} UPDATE")
        contents = check_and_add_rows(db, contents)
    with new_server(os.environ.get("NEWER_CLUSTER")).upgrade_from(server).connect() as db:
        check_and_add_rows(db, contents)


def failed_assertions(files, server):
    report = ""
    for file in files:
        steps = "-c", "BEGIN", "-f", file.with_name("assertions.psql"), "-f", file, "-c", "ROLLBACK"
        command = ["psql", "-Xq", "-v", "ON_ERROR_ROLLBACK=on", *steps, server.conninfo]
        report += subprocess.run(command, check=True, capture_output=True, text=True).stderr
    print(report.count("INFO:  ok\n"), "hold:", *re.findall(".*(?:FAILED|ERROR).*", report), sep="\n")
    assert report.count("INFO:  ok\n") > 1000
    return set(re.findall(r"pg_test/(\S+:\d+): (?:INFO:  FAILED|ERROR)", report))


def test_its_own_sql_tests_pass_but_for_corrected_results(release, new_server):
    server = server_of(release, new_server)
    replace_files(server)
    files = sorted(release.glob("pg_test/*.sql"))
    # Creating sqlmm_postgis gives its new version, which asks for the update of sqlmm.
    without_postgis = [file for file in files if file.name != "postgis.sql"]
    assert failed_assertions(without_postgis, server) <= CORRECTED[release.name].keys()
    with server.connect() as db:
        db.execute("ALTER EXTENSION sqlmm UPDATE")
    assert failed_assertions(files, server) == CORRECTED[release.name].keys()
