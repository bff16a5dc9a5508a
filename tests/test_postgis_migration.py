"""Tables move from PostGIS and back unchanged, within one database and through a dump."""

import subprocess

import psycopg
import pytest

SHAPES = [
    "SRID=4326;POINT ZM (0.1 -2 1e-300 4)",
    "SRID=4326;POINT EMPTY",
    "SRID=4326;MULTIPOLYGON(((0 0,2 2,2 0,0 2,0 0)),EMPTY)",
    "SRID=3857;CURVEPOLYGON M (COMPOUNDCURVE M (CIRCULARSTRING M (0 0 1,1 1 2,2 0 3),(2 0 3,0 0 1)))",
    "GEOMETRYCOLLECTION(MULTICURVE((0 0,1 1)),MULTISURFACE(((0 0,1 0,1 1,0 0))),MULTIPOINT(1 2))",
]


@pytest.fixture
def postgis(new_database):
    db = new_database("template0")
    db.execute("CREATE EXTENSION postgis")
    db.execute("CREATE TABLE things (id serial, shape geometry, site geometry(Point, 4326))")
    db.execute("INSERT INTO things (shape, site) SELECT unnest(%s::text[])::geometry, 'POINT(5 52)'", [SHAPES])
    db.execute("CREATE INDEX ON things USING gist (site)")
    return db


def contents(db):
    return db.execute("SELECT shape, site FROM things ORDER BY id", binary=True).fetchall()


def copy_table(source, target):
    dump = subprocess.run(
        ["pg_dump", "--clean", "--if-exists", "-t", "things", source.info.dbname], capture_output=True, check=True
    )
    subprocess.run(["psql", "-Xq", "-v", "ON_ERROR_STOP=1", target.info.dbname], input=dump.stdout, check=True)


def test_columns_convert_in_place_and_back(postgis):
    original = contents(postgis)
    postgis.execute("CREATE SCHEMA mm; CREATE EXTENSION sqlmm SCHEMA mm")
    postgis.execute("""ALTER TABLE things
        ALTER shape TYPE mm.ST_Geometry USING mm.ST_GeomFromEWKB(ST_AsEWKB(shape)),
        ALTER site TYPE mm.ST_Geometry(Point, 4326) USING mm.ST_GeomFromEWKB(ST_AsEWKB(site))""")
    assert contents(postgis) == original
    listed = postgis.execute("SELECT f_geometry_column, srid FROM st_informtn_schema.geometry_columns ORDER BY 1")
    assert listed.fetchall() == [("shape", None), ("site", 4326)]
    postgis.execute("""ALTER TABLE things
        ALTER shape TYPE geometry USING ST_GeomFromEWKB(mm.ST_AsEWKB(shape)),
        ALTER site TYPE geometry(Point, 4326) USING ST_GeomFromEWKB(mm.ST_AsEWKB(site))""")
    assert contents(postgis) == original


def test_dumps_load_in_both_directions(postgis, db):
    original = contents(postgis)
    db.execute("CREATE EXTENSION sqlmm_postgis")
    copy_table(postgis, db)
    assert contents(db) == original
    views = "SELECT f_geometry_column, coord_dimension, srid, type FROM geometry_columns ORDER BY 1"
    assert db.execute(views).fetchall() == postgis.execute(views).fetchall()
    copy_table(db, postgis)
    assert contents(postgis) == original


def test_the_client_extension_refuses_to_join_postgis(postgis):
    postgis.execute("CREATE SCHEMA mm; CREATE EXTENSION sqlmm SCHEMA mm")
    with pytest.raises(psycopg.errors.FeatureNotSupported, match="beside PostGIS"):
        postgis.execute("CREATE EXTENSION sqlmm_postgis SCHEMA mm")


def test_formats_and_client_functions_answer_as_in_postgis(postgis, db):
    db.execute("CREATE EXTENSION sqlmm_postgis")
    copy_table(postgis, db)
    calls = [
        "ST_AsBinary(shape)", "ST_AsBinary(shape, 'XDR')", "ST_AsEWKB(shape)", "ST_AsEWKB(shape, 'XDR')",
        "ST_AsEWKB(ST_GeomFromEWKT(ST_AsEWKT(shape)))", "ST_AsEWKB(ST_GeomFromEWKB(ST_AsEWKB(shape)))",
        "ST_AsText(shape)", "ST_AsEWKT(site)", "ST_AsGeoJSON(site)",
        "ST_AsGeoJSON(site, 0, 3)", "ST_AsGeoJSON(site, 0, 4)",
        "GeometryType(shape)", "ST_Zmflag(shape)", "ST_NPoints(shape)", "site::box3d::text",
        "ST_AsText(ST_MakeEnvelope(1, 2, 3, 4))", "ST_AsText('BOX3D(3 4 5, 1 2 5)'::box3d::geometry)",
    ]  # fmt: skip
    for call in calls:
        query = f"SELECT {call} FROM things ORDER BY id"
        assert db.execute(query).fetchall() == postgis.execute(query).fetchall(), call
