"""Real clients against sqlmm_postgis: GDAL, shp2pgsql, GeoPandas, GeoAlchemy2 and psycopg."""

import csv
import io
import json
import subprocess

import geoalchemy2
import geopandas
import pytest
import shapely
import sqlalchemy
from psycopg.adapt import Dumper
from psycopg.pq import Format

FIELDS = {
    "Åkern": "MULTIPOLYGON (((0.1 0.2,0.1 9,9 9,9 0.2,0.1 0.2),(2 2,3 2,3 3,2 2)))",
    "O'Hare": "MULTIPOLYGON (((20 20,20 21,21.000000000000004 21,20 20)),((30 30,30 31,31 31,30 30)))",
}
CURVES = {
    "arc": "CIRCULARSTRING (0 0,1 1,2 0)",
    "road": "COMPOUNDCURVE ((0 0,1 0),CIRCULARSTRING (1 0,2 1,3 0))",
    "pond": "CURVEPOLYGON (CIRCULARSTRING (0 0,4 0,0 0),(1 0,2 1,3 0,1 0))",
    "roads": "MULTICURVE ((5 5,6 6),CIRCULARSTRING (0 0,1 1,2 0))",
    "ponds": "MULTISURFACE (CURVEPOLYGON (CIRCULARSTRING (0 0,4 0,0 0)),((7 7,8 7,8 8,7 7)))",
}
TRACKS = {"climb": "LINESTRING Z (1 2 3,4 5 6.5)", "fall": "LINESTRING Z (0.1 0.2 0.3,7 8 -9)"}
MEASURED = {"post": "POINT M (1 2 3)"}


@pytest.fixture
def gis(db):
    db.execute("CREATE EXTENSION sqlmm_postgis")
    return db


def run(*command, stdin=None):
    """The output of a program, which must neither fail nor complain."""
    done = subprocess.run([str(part) for part in command], input=stdin, capture_output=True, text=True)
    assert done.returncode == 0 and "ERROR" not in done.stderr, done.stderr
    return done.stdout


def source_of(db):
    return f"PG:dbname={db.info.dbname}"


def write_layer(path, shapes, system, kind, *options):
    table = path.with_name("input.csv")
    with table.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([("name", "WKT"), *shapes.items()])
    run("ogr2ogr", path, table, "-a_srs", system, "-nlt", kind, "-nln", "layer", "-select", "name", *options)
    return path


def read_layer(*source):
    """Each name with its geometry as GDAL reads it, in enough digits to tell every bit."""
    precise = ["--config", "OGR_WKT_PRECISION", "17", "--config", "OGR_WKT_ROUND", "NO"]
    text = run("ogr2ogr", *precise, "-f", "CSV", "-lco", "GEOMETRY=AS_WKT", "/vsistdout/", *source)
    return {row["name"]: row["WKT"] for row in csv.DictReader(io.StringIO(text))}


@pytest.fixture
def shapefile(tmp_path):
    return write_layer(tmp_path / "layer.shp", FIELDS, "EPSG:28992", "MULTIPOLYGON", "-lco", "ENCODING=UTF-8")


@pytest.mark.parametrize("copy", ["YES", "NO"])
@pytest.mark.parametrize(
    ("suffix", "shapes", "srid", "kind", "listed"),
    [
        ("shp", FIELDS, 28992, "MULTIPOLYGON", ("MULTIPOLYGON", 2)),
        ("gpkg", CURVES, 3857, "GEOMETRY", ("GEOMETRY", 2)),
        ("gpkg", MEASURED, 27700, "POINTM", ("POINTM", 3)),
        ("geojson", TRACKS, 4326, "LINESTRINGZ", ("LINESTRING", 3)),
    ],
    ids=["shapefile", "curves", "measures", "geojson"],
)
def test_files_go_in_and_come_out_equal(gis, tmp_path, suffix, shapes, srid, kind, listed, copy):
    original = write_layer(tmp_path / f"in.{suffix}", shapes, f"EPSG:{srid}", kind)
    options = ["-nln", "layer", "-nlt", kind, "-a_srs", f"EPSG:{srid}", "--config", "PG_USE_COPY", copy]
    run("ogr2ogr", source_of(gis), original, *options)
    assert gis.execute("SELECT type, coord_dimension, srid FROM geometry_columns").fetchall() == [(*listed, srid)]
    returned = tmp_path / f"out.{suffix}"
    run("ogr2ogr", returned, source_of(gis), "layer")
    assert read_layer(returned) == read_layer(original)
    assert read_layer(returned).keys() == shapes.keys()
    assert f"EPSG:{srid}" in run("gdalsrsinfo", "-e", "-o", "epsg", returned) or suffix == "geojson"


def test_gdal_appends_overwrites_filters_and_queries(gis, shapefile):
    load = ["ogr2ogr", source_of(gis), shapefile, "-nlt", "MULTIPOLYGON", "-lco", "GEOMETRY_NAME=geom"]
    for mode, rows in [([], 2), (["-append"], 4), (["-overwrite"], 2)]:
        run(*load, *mode)
        assert gis.execute("SELECT count(*) FROM layer").fetchone() == (rows,)
    assert read_layer(source_of(gis), "layer", "-spat", 19, 19, 22, 22).keys() == {"O'Hare"}
    query = "SELECT name, ST_StartPoint(ST_ExteriorRing(ST_GeometryN(geom, 2))) FROM layer WHERE name ~ 'H'"
    assert read_layer(source_of(gis), "-sql", query) == {"O'Hare": "POINT (30 30)"}
    assert 'ID["EPSG",28992]' in run("ogrinfo", "-so", source_of(gis), "-sql", "SELECT ST_Union(geom) FROM layer")
    summary = run("ogrinfo", "-so", "-al", source_of(gis))
    assert "Geometry: Multi Polygon" in summary and 'ID["EPSG",28992]' in summary
    assert "Extent: (0.100000, 0.200000) - (31.000000, 31.000000)" in summary


def test_gdal_adds_a_reference_system_that_has_no_code(gis, tmp_path):
    system = "+proj=laea +lat_0=12.5 +lon_0=34.5 +datum=WGS84"
    run("ogr2ogr", source_of(gis), write_layer(tmp_path / "own.gpkg", {"origin": "POINT (0 0)"}, system, "POINT"))
    position = gis.execute("SELECT ST_AsText(ST_Transform(geom, 4326), 6) FROM layer").fetchone()
    assert position == ("POINT(34.5 12.5)",)


@pytest.mark.parametrize("options", [[], ["-D"], ["-I"], ["-D", "-I"], ["-w"], ["-d"]], ids=" ".join)
def test_shp2pgsql_output_loads(gis, shapefile, options):
    gis.execute("CREATE TABLE layer (geom geometry)" if "-d" in options else "SELECT")
    script = run("shp2pgsql", "-s", 28992, *options, shapefile, "layer")
    run("psql", "-Xq", "-v", "ON_ERROR_STOP=1", gis.info.dbname, stdin=script)
    loaded = dict(gis.execute("SELECT name, geom FROM layer WHERE ST_SRID(geom) = 28992").fetchall())
    assert loaded.keys() == FIELDS.keys()
    # Only the -w option, which writes text of 15 digits, may round.
    tolerance = 1e-12 if "-w" in options else 0
    for name, text in FIELDS.items():
        assert shapely.from_wkb(loaded[name]).equals_exact(shapely.from_wkt(text), tolerance)
    indexes = gis.execute("SELECT count(*) FROM pg_indexes WHERE tablename = 'layer' AND indexdef ~ 'gist'")
    assert indexes.fetchone() == (int("-I" in options),)


@pytest.fixture
def engine(gis):
    made = sqlalchemy.create_engine(f"postgresql+psycopg:///{gis.info.dbname}")
    yield made
    made.dispose()


@pytest.mark.parametrize("shapes", [FIELDS, TRACKS], ids=["polygons", "lines with Z"])
def test_geopandas_writes_appends_and_reads(engine, shapes):
    geometries = shapely.from_wkt(list(shapes.values()))
    frame = geopandas.GeoDataFrame({"name": list(shapes)}, geometry=geometries, crs=28992)
    frame.to_postgis("layer", engine)
    frame.to_postgis("layer", engine, if_exists="append")
    read = geopandas.read_postgis("SELECT * FROM layer", engine, geom_col="geometry")
    assert read.crs == frame.crs
    assert list(read.geometry.to_wkb()) == 2 * list(frame.geometry.to_wkb())
    derived = geopandas.read_postgis("SELECT ST_Transform(geometry, 4326) AS geom FROM layer", engine)
    assert derived.crs.to_epsg() == 4326


def test_geoalchemy_creates_queries_and_reflects(engine):
    column = sqlalchemy.Column("geom", geoalchemy2.Geometry("POINTZ", 4326, dimension=3, use_N_D_index=True))
    table = sqlalchemy.Table("wells", sqlalchemy.MetaData(), column)
    with engine.begin() as connection:
        table.create(connection)
        connection.execute(table.insert(), [{"geom": "SRID=4326;POINT Z (1 2 3)"}])
        found = connection.scalar(table.select().where(column.ST_DWithin("SRID=4326;POINT(1 1)", 1.5)))
        reflected = sqlalchemy.Table("wells", sqlalchemy.MetaData(), autoload_with=connection).c.geom.type
    assert shapely.from_wkb(bytes(found.data)).wkt == "POINT Z (1 2 3)"
    assert (found.srid, reflected.geometry_type, reflected.srid) == (4326, "POINTZ", 4326)


class EwkbDumper(Dumper):
    format = Format.BINARY

    def dump(self, shape):
        return shapely.to_wkb(shape, include_srid=True)


@pytest.mark.parametrize("type_name", ["ST_Geometry", "ST_Point", "geometry"])
def test_psycopg_sends_and_fetches_text_and_binary(gis, type_name):
    point = shapely.set_srid(shapely.Point(0.1, -0.0, 5e-324), 4326)
    ewkb = shapely.to_wkb(point, include_srid=True)
    gis.adapters.register_dumper(shapely.Point, EwkbDumper)
    gis.execute(f"CREATE TABLE sent (g {type_name})")
    for text in ["SRID=4326;POINT Z (0.1 -0 5e-324)", ewkb.hex(), shapely.to_geojson(point)]:
        gis.execute("INSERT INTO sent VALUES (%t)", [text])
    gis.execute("INSERT INTO sent VALUES (%b)", [point])
    assert gis.execute("SELECT g FROM sent", binary=True).fetchall() == [(ewkb,)] * 4
    text = ewkb.hex().upper() if type_name == "geometry" else "SRID=4326;POINT Z (0.1 -0 5e-324)"
    assert gis.execute("SELECT DISTINCT g FROM sent").fetchall() == [(text,)]


@pytest.mark.parametrize("copy_format", ["text", "csv", "binary"])
@pytest.mark.parametrize("type_name", ["ST_Geometry", "geometry"])
def test_copy_keeps_every_type(gis, type_name, copy_format):
    texts = [*FIELDS.values(), *CURVES.values(), *TRACKS.values(), *MEASURED.values(), None]
    texts += ["SRID=999999;GEOMETRYCOLLECTION ZM (POINT EMPTY,MULTIPOINT(EMPTY,(-0 1e308 5e-324 1)))"]
    gis.execute(f"CREATE TABLE sent AS SELECT unnest(%s::text[])::{type_name} AS g", [texts])
    gis.execute("CREATE TABLE received (LIKE sent)")
    with gis.cursor().copy(f"COPY sent TO STDOUT (FORMAT {copy_format})") as copy:
        data = b"".join(copy)
    with gis.cursor().copy(f"COPY received FROM STDIN (FORMAT {copy_format})") as copy:
        copy.write(data)
    sent, received = (gis.execute(f"SELECT ST_AsEWKB(g) FROM {t}").fetchall() for t in ("sent", "received"))
    assert received == sent and len(sent) == len(texts)


@pytest.mark.parametrize("version", ["GML2", "GML3", "GML3.2"])
def test_gml_of_gdal_is_read(gis, tmp_path, version):
    shapes = TRACKS | (FIELDS if version == "GML2" else FIELDS | CURVES)
    layer = write_layer(tmp_path / "in.gpkg", shapes, "EPSG:4326", "GEOMETRY")
    document = run("ogr2ogr", "-f", "GML", "-dsco", f"FORMAT={version}", "/vsistdout/", layer)
    fragments = [piece.split("</ogr:geom>")[0] for piece in document.split("<ogr:geom>")[1:]]
    # GDAL writes 15 digits, and a full circle with other control points than it read.
    same = """SELECT ST_Equals(a, b) AND ST_GeometryType(a) = ST_GeometryType(b) AND ST_Is3D(a) = ST_Is3D(b)
              FROM ST_GeomFromGML(%s) a, ST_GeomFromText(ST_AsText(%s, 13), 4326) b"""
    for fragment, text in zip(fragments, shapes.values(), strict=True):
        assert gis.execute(same, [fragment, text]).fetchone() == (True,), fragment


def test_gdal_reads_our_gml_and_geojson(gis, tmp_path):
    shapes = FIELDS | CURVES | TRACKS
    gis.execute(
        "CREATE TABLE layer AS SELECT key AS name, value::geometry FROM json_each_text(%s)", [json.dumps(shapes)]
    )
    expected = read_layer(source_of(gis), "layer")
    features = gis.execute("SELECT xmlescaped, ST_AsGML(value) FROM layer, replace(name, '''', '&apos;') xmlescaped")
    members = "".join(f"<featureMember><f><name>{n}</name><g>{gml}</g></f></featureMember>" for n, gml in features)
    (tmp_path / "ours.gml").write_text(
        f'<FeatureCollection xmlns:gml="http://www.opengis.net/gml">{members}</FeatureCollection>', "utf-8"
    )
    assert read_layer(tmp_path / "ours.gml") == expected
    lines = gis.execute(
        "SELECT string_agg(ST_AsGeoJSON(layer), E'\n') FROM layer WHERE name <> ALL (%s)", [list(CURVES)]
    )
    (tmp_path / "ours.geojsonl").write_text(lines.fetchone()[0], "utf-8")
    assert read_layer(tmp_path / "ours.geojsonl") == {name: expected[name] for name in FIELDS | TRACKS}
