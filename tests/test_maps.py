"""The pictures of ST_AsImage, as Pillow decodes them."""

import io
import math

import pytest
from PIL import Image

WHITE = (255, 255, 255)


def draw(db, arguments, source=""):
    (content,) = db.execute(f"SELECT SI_content(ST_AsImage({arguments})) {source}").fetchone()
    return Image.open(io.BytesIO(content)).convert("RGB")


def test_a_disc_stays_round_and_has_a_soft_edge(db):
    picture = draw(db, "'CURVEPOLYGON(CIRCULARSTRING(0 0,2 0,0 0))', 200, 500, SI_RGBColor(0, 0, 0)")
    ink = picture.convert("L").point(lambda level: 255 - level)
    assert picture.size == (500, 200)
    assert ink.getbbox() == pytest.approx((150, 0, 350, 200), abs=1)
    assert sum(ink.tobytes()) / 255 == pytest.approx(math.pi * 100**2, rel=0.01)
    assert len(ink.getcolors()) > 50


def test_rows_are_drawn_in_order_each_in_its_colour(db):
    layers = """FROM (VALUES
        (3, 'POINT(10 90)', 'Red'), (2, 'LINESTRING(0 49.5,100 49.5)', '#0000ff'),
        (4, 'POLYGON((80 0,100 0,100 20,80 20,80 0))', '#0000'),
        (1, 'POLYGON((0 0,100 0,100 100,0 100,0 0),(60 60,90 60,90 90,60 90,60 60))', '#3a7')
    ) AS layers (number, wkt, colour)"""
    picture = draw(db, "wkt::ST_Geometry, 105, 105, colour ORDER BY number", layers)
    assert picture.getpixel((12, 12)) == (255, 0, 0)
    assert picture.getpixel((77, 27)) == WHITE
    assert picture.getpixel((92, 92)) == (0x33, 0xAA, 0x77)
    assert picture.getpixel((30, 52))[2] > 200
