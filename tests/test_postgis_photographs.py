"""The manual's way of joining a photograph's position to a geometry column."""

from pictures import sample, tagged
from test_docs import PROJECT, examples

POSITION = ["-GPS:GPSLatitude=33.5", "-GPS:GPSLatitudeRef=S", "-GPS:GPSLongitude=70.25", "-GPS:GPSLongitudeRef=W"]


def test_a_photograph_finds_its_district(our_postgis):
    with our_postgis.empty_database() as db:
        for script, _ in examples(PROJECT / "docs/postgis.md"):
            db.execute(script)
        db.execute("""INSERT INTO districts VALUES
            ('west', ST_MakeEnvelope(-71, -34, -70, -33, 4326)), ('east', ST_MakeEnvelope(70, -34, 71, -33, 4326))""")
        for name, content in {"placed": tagged(sample("JPEG"), *POSITION), "unplaced": sample("JPEG")}.items():
            db.execute("INSERT INTO photos VALUES (%s, %b)", [name, content])
        assert db.execute("TABLE photos_by_district").fetchall() == [("west", "placed")]
        places = db.execute("SELECT ST_AsEWKT(place) FROM photos ORDER BY name").fetchall()
        assert places == [("SRID=4326;POINT(-70.25 -33.5)",), (None,)]
