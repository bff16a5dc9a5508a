"""EXIF, XMP and IPTC are read as exiftool reads them."""

import json
import struct
import subprocess
from datetime import datetime

import pytest
from pictures import exif_with, jpeg_xl, require, sample, saved, tagged
from PIL import PngImagePlugin

PLACE = (-70.25, -33.5)
EXIF = [
    *("-GPS:GPSLatitude=33.5", "-GPS:GPSLatitudeRef=S", "-GPS:GPSLongitude=70.25", "-GPS:GPSLongitudeRef=W"),
    *("-EXIF:DateTimeOriginal=2020:02:29 03:04:05", "-EXIF:SubSecTimeOriginal=25", "-EXIF:OffsetTimeOriginal=-03:00"),
    *("-EXIF:UserComment=Гавань", "-XPTitle=港", "-XPKeywords=sea;λιμάνι", "-EXIF:ExposureTime=0.004"),
]
XMP = [
    *("-XMP:GPSLatitude=33.5 S", "-XMP:GPSLongitude=70.25 W", "-XMP:DateTimeOriginal=2020:02:29 03:04:05.25-03:00"),
    *("-XMP:Subject=boats & ships", "-XMP:Subject=sea", "-XMP:Title=Hafen <1>", "-XMP:Description=Früh am Morgen"),
]
IPTC = [
    *("-IPTC:Keywords=café", "-IPTC:Keywords=sea", "-IPTC:Caption-Abstract=Dawn – 5 €", "-IPTC:ObjectName=Harbor"),
    *("-IPTC:City=Valparaíso", "-IPTC:By-line=A", "-IPTC:DateCreated=2020:02:29", "-IPTC:TimeCreated=03:04:05-03:00"),
]
# exiftool's name for each of ours.
NAMES = {
    "UserComment": "EXIF:UserComment", "XPTitle": "EXIF:XPTitle", "XPKeywords": "EXIF:XPKeywords",
    "ExposureTime": "EXIF:ExposureTime", "DateTimeOriginal": "EXIF:DateTimeOriginal",
    "dc:subject": "XMP:Subject", "dc:title": "XMP:Title", "dc:description": "XMP:Description",
    "iptc:Keywords": "IPTC:Keywords", "iptc:Caption": "IPTC:Caption-Abstract", "iptc:City": "IPTC:City",
    "iptc:ObjectName": "IPTC:ObjectName",
}  # fmt: skip


def exiftool(content):
    ran = subprocess.run(["exiftool", "-json", "-G0", "-n", "-"], input=content, check=True, capture_output=True)
    return json.loads(ran.stdout)[0]


def assert_read_as_by_exiftool(ask, content):
    ours, theirs = ask("SI_Metadata(i)", content), exiftool(content)
    assert {name: ours.get(name) for name in NAMES} == {name: theirs.get(other) for name, other in NAMES.items()}
    position = [theirs.get(f"Composite:GPS{axis}", theirs.get(f"XMP:GPS{axis}")) for axis in ["Longitude", "Latitude"]]
    assert ask("ARRAY[ST_X(SI_Location(i)), ST_Y(SI_Location(i))]", content) == position == list(PLACE)
    return ours


@pytest.mark.parametrize("format", ["JPEG", "PNG", "TIFF", "WEBP", "GIF", "JPEG2000", "HEIC", "AVIF", "JPEGXL", "DNG"])
def test_every_format_gives_what_exiftool_finds_in_it(ask, format):
    require(ask, format)
    content = tagged(sample(format), "-ExifByteOrder=MM", *EXIF, *XMP, *IPTC)
    assert assert_read_as_by_exiftool(ask, content)["Title"] == "Hafen <1>"
    assert ask("SI_Taken(i)", content) == datetime(2020, 2, 29, 3, 4, 5, 250_000)


@pytest.mark.parametrize(
    ("tags", "summary", "microseconds"),
    [
        (["-ExifByteOrder=II", *EXIF], ["港", None, ["sea", "λιμάνι"]], 250_000),
        (XMP, ["Hafen <1>", "Früh am Morgen", ["boats & ships", "sea"]], 250_000),
        (["-api", "compact=shorthand", *XMP], ["Hafen <1>", "Früh am Morgen", ["boats & ships", "sea"]], 250_000),
        (IPTC, ["Harbor", "Dawn – 5 €", ["café", "sea"]], 0),
        (["-CodedCharacterSet=UTF8", *IPTC], ["Harbor", "Dawn – 5 €", ["café", "sea"]], 0),
    ],
)
def test_each_scheme_alone_gives_the_title_caption_keywords_and_time(ask, tags, summary, microseconds):
    content = tagged(sample("JPEG"), *tags)
    assert [ask("SI_Metadata(i)", content).get(name) for name in ["Title", "Caption", "Keywords"]] == summary
    assert ask("SI_Taken(i)", content) == datetime(2020, 2, 29, 3, 4, 5, microseconds)


GPS = {1: "S", 2: (33.0, 30.0, 0.0), 3: "W", 4: (70.0, 15.0, 0.0)}


def with_segments(*payloads):
    plain = sample("JPEG")
    return plain[:2] + b"".join(b"\xff\xe1" + struct.pack(">H", len(data) + 2) + data for data in payloads) + plain[2:]


def with_texts(texts, compressed):
    chunks = PngImagePlugin.PngInfo()
    for keyword, text in texts.items():
        chunks.add_text(keyword, text, zip=compressed)
    return saved("RGB", "PNG", pnginfo=chunks)


def test_exif_in_a_second_segment_and_in_the_text_of_a_png(ask):
    exif = exif_with(gps=GPS)
    profile = f"\nexif\n{len(exif):8}\n{exif.hex(chr(10), -36)}\n"
    for content in [
        with_segments(exif_with(), exif),
        with_segments(exif[:40], exif[:6] + exif[40:]),
        with_texts({"Raw profile type exif": profile}, compressed=True),
        with_texts({"Raw profile type APP1": profile}, compressed=False),
    ]:
        assert assert_read_as_by_exiftool(ask, content)["Make"] == 'Acme "Optics"'
    fields = {"GPSLatitude": "33/1, 30/1, 0/1", "GPSLatitudeRef": "S", "GPSLongitude": "281/4", "GPSLongitudeRef": "W"}
    spelled_out = with_texts({f"exif:{name}": text for name, text in fields.items()}, compressed=False)
    assert ask("ARRAY[ST_X(SI_Location(i)), ST_Y(SI_Location(i))]", spelled_out) == list(PLACE)


def test_a_jpeg_xl_may_compress_its_exif_or_leave_out_its_offset(ask):
    require(ask, "JPEGXL")
    fields = exif_with(gps=GPS)[6:]
    container = jpeg_xl(sample("PNG"), "--container=1")
    # Brotli's form for bytes that are left as they are: their count, the bytes, and an empty last block.
    packed = (len(fields) + 3 << 4 | 1 << 20).to_bytes(3, "little") + bytes(4) + fields + b"\x03"
    for box in [b"Exif" + fields, b"brobExif" + packed]:
        content = container + struct.pack(">I", len(box) + 4) + box
        assert ask("ARRAY[ST_X(SI_Location(i)), ST_Y(SI_Location(i))]", content) == list(PLACE)


def test_a_camera_without_a_fix_or_a_clock_gives_null(ask):
    zeros = {1: "N", 2: (0.0, 0.0, 0.0), 3: "E", 4: (0.0, 0.0, 0.0)}
    for gps, expected in [(zeros, None), (GPS | {9: "V"}, None), (zeros | {9: "A"}, "POINT(0 0)")]:
        assert ask("ST_AsText(SI_Location(i))", with_segments(exif_with(gps=gps))) == expected
    unset = tagged(
        sample("JPEG"), "-EXIF:DateTimeOriginal#=0000:00:00 00:00:00", "-EXIF:ModifyDate=2020:01:01 00:00:00"
    )
    assert ask("SI_Taken(i)", unset) is None
