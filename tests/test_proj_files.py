"""PROJ's grids in a server that is short of file descriptors, and grids that are not installed."""

import psycopg
import pytest
from servers import limit_process

# With the grid BETA2007, which comes with PROJ's Debian package. Without, PROJ falls back on a formula.
GAUSS_KRUEGER = "SELECT ST_X(ST_Transform(ST_Point(9, 50, 4326), 31467))"
EASTING = pytest.approx(3500074.92, abs=0.01)

OPEN_MANY_TABLES = """DO $$ BEGIN
  FOR n IN 1..100 LOOP EXECUTE format('CREATE TABLE many.t%s AS SELECT 1', n); END LOOP;
END $$"""


def test_many_tables_and_many_transforms_share_the_descriptors(new_server):
    with new_server().create("max_files_per_process = 64").connect() as db:
        limit_process(db, "nofile", 64)
        db.execute("CREATE SCHEMA many")
        db.execute(OPEN_MANY_TABLES)
        positions = set()
        for offset in range(20):
            db.execute(f"""INSERT INTO ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS (srs_name, srs_id, definition)
                VALUES ('Copy {offset}', {910000 + offset}, 'EPSG:31467')""")
        for offset in range(20):
            db.execute("; ".join(f"TABLE many.t{n}" for n in range(1, 101)))
            moved = db.execute(f"SELECT ST_X(g), ST_Y(g) FROM ST_Transform(ST_Point(9, 50, 4326), {910000 + offset}) g")
            positions.add(moved.fetchone())
        assert [easting for easting, _ in positions] == [EASTING]


def test_a_grid_that_cannot_be_opened_is_an_error_and_is_tried_again(db):
    db.execute("SELECT ST_Transform(ST_Point(9, 50, 4326), 32632); CREATE SCHEMA many")
    # The server was not told of this limit, so it takes every descriptor that there is.
    limit_process(db, "nofile", 64)
    with pytest.raises(psycopg.errors.IoError, match="BETA2007"):
        db.execute(f"{OPEN_MANY_TABLES}; {GAUSS_KRUEGER}")
    assert db.execute(GAUSS_KRUEGER).fetchone()[0] == EASTING


@pytest.mark.parametrize(
    ("target", "warnings"),
    [
        ("+proj=longlat +datum=WGS84 +geoidgrids=egm96_15.gtx", 0),
        ("+proj=utm +zone=32 +datum=WGS84", 0),
        ("EPSG:4937", 0),
        ("EPSG:4326+3855", 1),
        ("EPSG:9518", 1),
    ],
)
def test_heights_that_stay_for_want_of_a_grid_give_one_warning(target, warnings, db):
    heard = []
    db.add_notice_handler(lambda notice: heard.append(notice.message_primary))
    query = "SELECT max(ST_Z(ST_Transform(ST_Point(9, 50, z::float8, 4979), {}))) FROM generate_series(1, 100) z"
    highest = db.execute(query.format(9518 if target == "EPSG:9518" else f"'{target}'")).fetchone()[0]
    if warnings and highest != 100:
        pytest.skip("the grid of EGM2008 is installed")
    assert heard == ["heights were not converted"] * warnings


def test_a_proj_string_may_name_an_epsg_code_as_its_init_file(db):
    old_style = "SELECT ST_X(ST_Transform(ST_Point(9, 50), '+init=epsg:4326', '+init=epsg:31467'))"
    assert db.execute(old_style).fetchone()[0] == EASTING
