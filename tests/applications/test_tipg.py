"""tipg finds tables and views, and serves their features and tiles."""

import json
import re
import subprocess
import sys
from pathlib import Path
from urllib.parse import quote

import shapely.geometry
from postgis_clusters import run_client

LAYERS = """
    CREATE TABLE fields (id int PRIMARY KEY, crop text, geom geometry(Polygon, 4326));
    INSERT INTO fields
    SELECT i, 'crop ' || i % 3, ST_Expand(ST_Point(i * 3, 20 + i, 4326), 1) FROM generate_series(1, 9) i;
    CREATE INDEX ON fields USING gist (geom);
    CREATE TABLE barns AS SELECT id, ST_Centroid(geom)::geography(Point) AS geom FROM fields;
    CREATE TABLE projected AS SELECT id, ST_Transform(geom, 3857)::geometry(Polygon, 3857) AS geom FROM fields;
    ALTER TABLE barns ADD PRIMARY KEY (id);
    ALTER TABLE projected ADD PRIMARY KEY (id);
    CREATE VIEW gates AS SELECT id, ST_SetSRID(ST_MakePoint(id, 25), 4326) AS geom FROM fields;
    ANALYZE"""

TABLES = [f"/collections/public.{name}" for name in ("fields", "barns", "projected")]
FILTER = quote("S_INTERSECTS(geom, POLYGON((0 20,12 20,12 30,0 20)))")
OPTIONS = ["", "bbox=5,20,14,30", "bbox-only=true", "simplify=0.5", "f=csv", "limit=2&offset=3"]
FEATURES = [
    *(f"{table}/items?sortby=id&{option}" for table in TABLES for option in OPTIONS),
    f"{TABLES[0]}/items?sortby=id&filter-lang=cql2-text&filter={FILTER}",
    f"{TABLES[0]}/items/4",
    "/collections/public.gates/items?sortby=id",
]
TILES = [f"{table}/tiles/{tile}" for table in TABLES for tile in ("WebMercatorQuad/4/8/6", "WorldCRS84Quad/3/8/2")]


def rounded(text):
    """A transform may differ from PostGIS's in its last digit, which CSV shows."""
    return re.sub(rb"\d+\.\d{12,}", lambda number: b"%.12g" % float(number[0]), text)


def features_of_tile(content, file):
    """The features as GDAL reads them. A ring may start at any of its vertices."""
    file.write_bytes(content)
    read = subprocess.run(["ogr2ogr", "-f", "GeoJSON", "/vsistdout/", file], capture_output=True, check=True)
    features = json.loads(read.stdout)["features"]
    return {
        f["properties"]["id"]: (f["properties"], shapely.geometry.shape(f["geometry"]).normalize()) for f in features
    }


def test_features_and_tiles_are_the_same(on_both, tmp_path):
    paths = ["/collections", *FEATURES, *TILES]

    def answers(db):
        db.execute(LAYERS)
        address = {"DATABASE_URL": f"postgresql://{db.info.user}@{quote(db.info.host, safe='')}/{db.info.dbname}"}
        script = Path(__file__).with_name("tipg_requests.py")
        answered = json.loads(run_client(db, sys.executable, script, *paths, variables=address).stdout)
        assert [path for path, (status, _) in zip(paths, answered, strict=True) if status != 200] == []
        return {path: bytes.fromhex(body) for path, (_, body) in zip(paths, answered, strict=True)}

    expected, found = on_both(answers)
    for path in FEATURES:
        assert rounded(found[path]) == rounded(expected[path]), path
    for path in TILES:
        control, ours = (features_of_tile(side[path], tmp_path / "tile.pbf") for side in (expected, found))
        assert control and ours == control, path
    control, ours = ({c["id"] for c in json.loads(side["/collections"])["collections"]} for side in (expected, found))
    assert ours == control
