"""What only a client can see of the object model: warnings, and text in other encodings."""

import json

import pytest


@pytest.mark.parametrize(
    ("call", "warnings"),
    [
        ("ST_PointN('LINESTRING(0 0,1 1)', 3)", ["01F01"]),
        ("ST_CurveN('COMPOUNDCURVE((0 0,1 1))', 0)", ["01F01"]),
        ("ST_InteriorRingN('POLYGON((0 0,1 0,1 1,0 0))', 1)", ["01F01"]),
        ("ST_GeometryN('MULTIPOINT(1 2)', -1)", ["01F01"]),
        ("ST_GeometryN('MULTIPOINT EMPTY', 1)", []),
    ],
)
def test_a_position_out_of_range_warns_unless_the_value_is_empty(db, call, warnings):
    received = []
    db.add_notice_handler(lambda notice: received.append(notice.sqlstate))
    assert db.execute(f"SELECT {call}").fetchone() == (None,)
    assert received == warnings


def test_formats_keep_their_letters_in_a_latin_1_database(new_database):
    db = new_database("template0", "ENCODING LATIN1")
    db.execute("CREATE EXTENSION sqlmm")
    gml = "<Point><name>Zürich</name><pos>8.5\N{NO-BREAK SPACE}47.25</pos></Point>"
    query = "SELECT ST_AsGeoJSON(t, 'Stätte') FROM (SELECT 'Zürich' AS größe, ST_GeomFromGML(%s) AS \"Stätte\") t"
    feature = json.loads(db.execute(query, [gml]).fetchone()[0])
    assert feature["properties"] == {"größe": "Zürich"}
    assert feature["geometry"]["coordinates"] == [8.5, 47.25]
