"""Vector tiles, read back by GDAL and compared with PostGIS's."""

import json
import subprocess

import pytest

ZOOM, COLUMN, ROW = 3, 4, 2
PIXEL = 2 * 20037508.342789244 / 2**ZOOM / 4096

PLACES = """
    CREATE TABLE places (id bigint, name text, rank smallint, height float8, open boolean, tags jsonb, shape {});
    INSERT INTO places VALUES
      (1, 'Köln', -3, 1.5, true, '{{"lanes": 2, "width": 7.5, "kind": "ring", "list": [1]}}',
       'SRID=3857;POINT(775000 6610000)'),
      (2, NULL, 4, NULL, false, NULL, 'SRID=3857;LINESTRING(-900000 6000000,900000 6000000,900000 7000000)'),
      (3, 'Lake', 4, 0, NULL, '{{}}', 'SRID=3857;POLYGON((1e6 6e6,3e6 6e6,3e6 8e6,1e6 8e6,1e6 6e6),
                                                       (15e5 65e5,2e6 65e5,2e6 7e6,15e5 65e5))'),
      (4, 'Elsewhere', 0, 0, NULL, NULL, 'SRID=3857;POINT(-5e6 0)')"""

TILE = f"""
    SELECT ST_AsMVT(feature, 'places', 4096, 'geom', 'id' ORDER BY id)
    FROM (SELECT id, name, rank, height, open, tags,
                 ST_AsMVTGeom(shape, ST_TileEnvelope({ZOOM}, {COLUMN}, {ROW}), buffer => 0) AS geom
          FROM places) AS feature"""


def features(tile, directory):
    path = directory / "tile.pbf"
    path.write_bytes(tile)
    position = [word for name, n in zip("ZXY", (ZOOM, COLUMN, ROW), strict=True) for word in ("-oo", f"{name}={n}")]
    command = ["ogr2ogr", "-f", "GeoJSON", "/vsistdout/", *position, f"MVT:{path}", "places"]
    return json.loads(subprocess.run(command, check=True, capture_output=True).stdout)["features"]


def test_gdal_reads_geometry_and_attributes(db, tmp_path):
    db.execute(PLACES.format("ST_Geometry"))
    city, road, lake = features(db.execute(TILE).fetchone()[0], tmp_path)
    assert city["properties"] == {
        "mvt_id": 1, "name": "Köln", "rank": -3, "height": 1.5, "open": True,
        "lanes": 2, "width": 7.5, "kind": "ring",
    }  # fmt: skip
    assert city["geometry"]["coordinates"] == pytest.approx([775000, 6610000], abs=PIXEL)
    assert road["properties"] == {"mvt_id": 2, "rank": 4, "open": False}
    assert sum(road["geometry"]["coordinates"], []) == pytest.approx([0, 6e6, 9e5, 6e6, 9e5, 7e6], abs=PIXEL)
    assert lake["geometry"]["type"] == "Polygon"
    shell, hole = lake["geometry"]["coordinates"]
    assert min(shell) + max(hole) == pytest.approx([1e6, 6e6, 2e6, 7e6], abs=PIXEL)


def test_a_tile_has_what_that_of_postgis_has(db, new_database, tmp_path):
    postgis = new_database("template0")
    postgis.execute("CREATE EXTENSION postgis")
    found = []
    for engine, column_type in (db, "ST_Geometry"), (postgis, "geometry"):
        engine.execute(PLACES.format(column_type))
        found.append(features(engine.execute(TILE).fetchone()[0], tmp_path))
        lake = found[-1][2]["geometry"]
        lake["coordinates"] = [sorted(ring[1:]) for ring in lake["coordinates"]]
    assert found[0] == found[1]
