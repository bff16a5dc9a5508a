"""Limits, cancelling and memory. Durations are the backend's CPU time, which a busy machine leaves alone."""

import os
import re
import subprocess
from pathlib import Path

import psycopg
import pytest
import sample_data
from servers import limit_process

CIRCLE = "'CURVEPOLYGON(CIRCULARSTRING(0 0,2 0,0 0))'::ST_Geometry"
DOT = r"SI_StillImage(convert_to(E'P3 2 1 255 9 9 0 0 0 255\n', 'UTF8'))"


def cpu_seconds(db):
    fields = Path(f"/proc/{db.info.backend_pid}/stat").read_text().rsplit(")", 1)[1].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def private_kilobytes(db):
    return int(re.search(r"RssAnon:\s*(\d+)", Path(f"/proc/{db.info.backend_pid}/status").read_text())[1])


EXPANSIONS = [
    "ST_Buffer(ST_Point(0, 0), 1, 2000000000)",
    "ST_Segmentize('LINESTRING(0 0,1e6 0)', 1e-6)",
    f"ST_CurveToLine({CIRCLE}, 1e-200)",
    "ST_HausdorffDistance('LINESTRING(0 0,1 0)', 'LINESTRING(0 1,1 2)', 1e-12)",
    "ST_GeomFromText(repeat('GEOMETRYCOLLECTION(', 1000000))",
    f"SI_Resize({DOT}, 100000, 100000)",
    f"SI_Scale({DOT}, 1e9::float8)",
    f"ST_AsImage({CIRCLE}, 100000, 100000)",
    r"SI_StillImage(convert_to(E'P5 60000 60000 255\n...', 'UTF8'))",
]


@pytest.mark.parametrize("call", EXPANSIONS, ids=lambda call: call.split("(")[0])
def test_a_request_past_a_limit_is_refused_before_it_allocates(db, call):
    limit_process(db, "data", 200 << 20)
    with pytest.raises(psycopg.errors.ProgramLimitExceeded):
        db.execute(f"SELECT {call}")
    assert cpu_seconds(db) < 1


def test_tied_paths_are_cut_within_the_cap(db):
    limit_process(db, "data", 200 << 20)
    grid = """SELECT (row_number() OVER ())::int AS path_id, ST_MakeLine(ST_Point(x, y), ST_Point(x + 1 - up, y + up))
        AS path_geometry FROM generate_series(0, 40) x, generate_series(0, 40) y, generate_series(0, 1) up"""
    found = db.execute("SELECT count(*) FROM ST_ShortestUndPath(%s, ST_Point(0, 0), ST_Point(40, 40))", [grid])
    assert found.fetchone() == (10_000,)


@pytest.fixture(scope="module")
def heavy(new_database):
    db = new_database()
    db.execute(f"""
        SELECT setseed(0);
        CREATE TABLE heavy AS SELECT
          ST_MakeLine(ST_Point(random() * 50, random() * 50, 4326)) AS tangle,
          (SELECT ST_Collect(ST_Point(random() * 50, random() * 50, 4326)) FROM generate_series(1, 1000000)) AS cloud,
          (SELECT ST_MakePolygon(ST_MakeLine(ST_Point(20 * cos(a), 20 * sin(a) + sin(a * 9e4) / 99, 4326) ORDER BY i))
           FROM generate_series(0, 5000000) i, LATERAL (SELECT i % 5000000 * pi() / 2.5e6 AS a) angle) AS coast,
          SI_Resize(SI_changeFormat({DOT}, 'JPEG'), 10000, 10000) AS scan
        FROM generate_series(1, 100000)""")
    return db


def test_the_largest_real_inputs_work(heavy):
    area, inside, width = heavy.execute("""
        SELECT ST_Area(coast), ST_Contains(coast, ST_Point(1, 1, 4326)), SI_width(SI_Thumbnail(scan)) FROM heavy
        WHERE ST_NPoints(ST_GeomFromWKB(ST_AsBinary(coast))) > 5000000""").fetchone()
    assert (area, inside, width) == (pytest.approx(1256.637, rel=1e-5), True, 256)


KNOT = "ST_MakePolygon(ST_MakeLine(tangle, ST_StartPoint(tangle)))"

LONG_CALLS = [
    "ST_UnaryUnion(tangle)",
    f"ST_MakeValid({KNOT})",
    "ST_Buffer(tangle, 0.001)",
    "ST_Buffer(coast, 1, 'KILOMETRE')",
    "ST_Relate(tangle, ST_Translate(tangle, 0.1, 0))",
    "ST_Intersection(coast, ST_Translate(coast, 0.001, 0))",
    "ST_IsValid(coast)",
    "ST_Distance(coast, ST_Scale(coast, 0.5, 0.5), 'METRE')",
    "ST_Area(coast, 'METRE')",
    "ST_Transform(coast, 27700)",
    "ST_HausdorffDistance(coast, cloud)",
    "ST_ConvexHull(coast)",
    "ST_FrechetDistance(tangle, ST_Reverse(tangle))",
    "ST_MaximumInscribedCircle(cloud)",
    "ST_SetEffectiveArea(coast)",
    "ST_SimplifyPolygonHull(coast, 0.1)",
    "(SELECT max(c) FROM (SELECT ST_ClusterKMeans(geom, 50000) OVER () AS c FROM ST_DumpPoints(tangle)) s)",
    "ST_ConcaveHull(cloud, 0.1)",
    "ST_SimplifyPreserveTopology(coast, 0.001)",
    "ST_Subdivide(coast, 8)",
    "ST_AsGML(coast)",
    "ST_GeomFromGeoJSON(ST_AsGeoJSON(coast))",
    "ST_AsImage(tangle, 5000, 5000)",
    "SI_Rotate(scan, 30)",
    "SI_Resize(scan, 12000, 12000)",
    *(f"SI_changeFormat(scan, '{name}')" for name in ("PNG", "GIF", "TIFF")),
]


@pytest.mark.parametrize("call", LONG_CALLS, ids=lambda call: re.sub(r"\W+", "-", call)[:32])
def test_a_timeout_stops_a_long_routine_within_a_second(heavy, call):
    for milliseconds in map(int, os.environ.get("CANCEL_AFTER_MS", "500").split()):
        with psycopg.connect(dbname=heavy.info.dbname, options=f"-c statement_timeout={milliseconds}") as db:
            try:
                db.execute(f"SELECT count(*) FROM (SELECT {call} FROM heavy OFFSET 0) AS called WHERE called IS NULL")
            except (psycopg.errors.QueryCanceled, psycopg.errors.ProgramLimitExceeded):
                db.rollback()
            assert cpu_seconds(db) < milliseconds / 1000 + 1


CALLS = """
    SELECT count(*) FROM (SELECT generate_series(1, %s / 10) AS i) numbers, LATERAL ST_Point(i %% 90, i %% 89, 4326) p
    WHERE ST_DWithin(ST_GeomFromText(ST_AsText(p), 4326), ST_Expand(p, 1), 1)
      AND ST_Contains(ST_Envelope(ST_Transform(p, 3857)), p) IS NOT NULL AND SI_RGBColor(1, 2, i %% 256) IS NOT NULL"""

ERRORS = """DO $$ BEGIN FOR i IN 1..{} / 2 LOOP
    BEGIN PERFORM ST_GeomFromText('POINT(1 ' || i); EXCEPTION WHEN SQLSTATE '2FF22' THEN END;
    BEGIN PERFORM SI_StillImage(int4send(i)); EXCEPTION WHEN SQLSTATE '2FF10' THEN END;
  END LOOP; END $$"""


def test_memory_stays_flat_over_many_calls_and_errors(db):
    # Small enough for the first calls to fill it, so that any later growth is a leak.
    db.execute("SET sqlmm.shape_cache_size = '1MB'; SET jit = off")
    db.execute(CALLS, [100_000])
    db.execute(ERRORS.format(1000))
    warm = private_kilobytes(db)
    db.execute(CALLS, [10_000_000])
    db.execute(ERRORS.format(100_000))
    assert private_kilobytes(db) - warm < 2048


MIXED_LOAD = r"""
\set x random(0, 20)
INSERT INTO shapes (shape) VALUES (ST_Buffer(ST_Point(:x + random(), random() * 20, 4326), 5, 'KILOMETRE'));
DELETE FROM shapes WHERE id > 20 AND id = (SELECT max(id) - 500 FROM shapes);
SELECT ST_Area(ST_Union(shape)) FROM shapes WHERE ST_DWithin(shape, ST_Point(:x, 9, 4326), 99, 'KILOMETRE');
SELECT ST_AsGeoJSON(ST_Transform(shape, 3857)) FROM shapes ORDER BY shape <-> ST_Point(:x, 3, 4326) LIMIT 3;
INSERT INTO photos (photo) VALUES (SI_InitFeatures(SI_changeFormat(SI_Resize(two_pixels(:x, 9), 20, 30), 'JPEG')));
SELECT SI_Thumbnail(photo, 1, 1) FROM photos WHERE id > 4 ORDER BY photo <-> SI_Texture(two_pixels(:x, 0)) LIMIT 2;
"""

# With little memory, so that it runs in batches once the table has grown.
SPATIAL_JOIN = """SELECT count(b.id) FROM shapes a LEFT JOIN shapes b
    ON ST_Intersects(ST_Translate(a.shape, 0.1, 0), ST_Envelope(b.shape)) AND b.id > 20 WHERE a.id > 20"""


def test_eight_clients_run_a_mixed_load_for_a_minute(db, tmp_path):
    sample_data.load(db)
    (tmp_path / "load.sql").write_text(f"{MIXED_LOAD}SET work_mem = 64;\n\\if :x < 4\n{SPATIAL_JOIN};\n\\endif\n")
    load = ["pgbench", "-n", "-c8", "-T60", "-R50", "-f", tmp_path / "load.sql", db.info.dbname]
    ran = subprocess.run(load, capture_output=True, text=True)
    assert (ran.returncode, ran.stderr) == (0, "")
    sample_data.assert_indexes_agree_with_scans(db)
    db.execute("SET work_mem = 64")
    assert "SpatialJoin" in str(db.execute(f"EXPLAIN {SPATIAL_JOIN}").fetchall())
    joined = db.execute(SPATIAL_JOIN).fetchone()
    db.execute("SET sqlmm.enable_spatial_join = off; SET work_mem = '64MB'")
    assert db.execute(SPATIAL_JOIN).fetchone() == joined
