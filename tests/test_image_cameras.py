"""What phones and cameras write: HEIC, AVIF, JPEG XL and RAW files."""

import hashlib
import io
import os

import numpy
import pillow_heif
import psycopg
import pytest
from pictures import (
    HEIGHT,
    MAKERS,
    SENSOR,
    WIDTH,
    as_png,
    avif,
    derived,
    difference,
    exif_with,
    heic,
    jpeg_xl,
    raw,
    refusal,
    require,
    sample,
    saved,
    scene,
    shown,
)
from PIL import Image, ImageCms

MODERN = {"heic": "HEIC", "avif": "AVIF", "jxl": "JPEGXL"}
RAW = [*MAKERS, "CR2", "ORF", "RW2"]
DESCRIPTION = "(SI_format(i), SI_height(i), SI_width(i))::text"


def png(mode="RGB", picture=None):
    return saved(mode, "PNG", picture)


def test_the_build_reads_the_formats_that_it_was_made_with(db):
    formats = [row[0] for row in db.execute("TABLE SI_INFORMTN_SCHEMA.SI_IMAGE_FORMATS")]
    assert {MODERN[feature] for feature in os.environ.get("IMAGE_FEATURES", "").split()} <= set(formats)


def deep_heic(pixels, **options):
    file = io.BytesIO()
    height, width, _ = pixels.shape
    pillow_heif.encode("RGB;16", (width, height), pixels.astype("uint16").tobytes(), file, quality=90, **options)
    return file.getvalue()


def assert_shows(ask, content, expected, tolerance=2.5):
    assert difference(as_png(ask, content), expected) < tolerance
    small = shown(derived(ask, "SI_Thumbnail(i, 20)", content))
    exact = expected.resize(small.size, Image.LANCZOS)
    assert difference(small, exact) < 3 + difference(shown(saved("RGB", "JPEG", exact, quality=85)), exact)
    assert "cannot be read" in refusal(ask, content[: len(content) * 9 // 10])


@pytest.mark.parametrize(
    ("mode", "options"),
    [
        ("RGB", {}),
        ("RGB", {"chroma": 422}),
        ("RGB", {"chroma": 444}),
        ("L", {}),
        ("RGBA", {}),
        ("RGB", {"tile_size": 64}),
    ]
    + [("RGB", {"matrix_coefficients": matrix, "full_range_flag": 0}) for matrix in [1, 9]]
    + [("RGB", {"exif": exif_with(orientation)}) for orientation in range(2, 9)],
)
def test_a_heic_shows_what_libheif_shows(ask, mode, options):
    require(ask, "HEIC")
    content = heic(mode, scene(141, 203), **options)
    assert (b"grid" in content) == ("tile_size" in options)
    assert_shows(ask, content, shown(content))


def test_a_heic_of_ten_bits(ask):
    require(ask, "HEIC")
    assert_shows(ask, deep_heic(numpy.asarray(scene().convert("RGB"), int) * 257), shown(png()), 3)


@pytest.mark.parametrize(
    ("mode", "options"),
    [("RGB", f"--yuv {layout} --depth {depth}") for layout, depth in [(420, 8), (422, 10), (444, 12), (400, 10)]]
    + [("RGBA", "--depth 10"), ("RGBA", "--premultiply"), ("RGBA", "--grid 2x2 --yuv 420"), ("RGB", "--cicp 1/13/0")]
    + [
        ("RGB", "--range limited --cicp 1/13/1"),
        ("RGB", "--irot 1"),
        ("RGB", "--imir 0"),
        ("RGB", "--irot 3 --imir 1"),
    ],
)
def test_an_avif_shows_what_libavif_shows(ask, mode, options):
    require(ask, "AVIF")
    content = avif(png(mode, scene(132, 200)), *options.split())
    assert_shows(ask, content, shown(content))


def test_an_avif_is_cropped_before_it_is_turned(ask):
    require(ask, "AVIF")
    content = avif(png(), "--crop", "10,4,60,40", "--irot", "1")
    assert_shows(ask, content, shown(png()).crop((10, 4, 70, 44)).rotate(90, expand=True))


@pytest.mark.parametrize("mode", ["L", "LA", "RGB", "RGBA"])
@pytest.mark.parametrize(("options", "tolerance"), [("--distance=0", 0.01), ("--distance=0.5 --container=1", 3)])
def test_a_jpeg_xl_shows_what_it_was_made_of(ask, mode, options, tolerance):
    require(ask, "JPEGXL")
    assert_shows(ask, jpeg_xl(png(mode), *options.split()), shown(png(mode)), tolerance)


def test_a_jpeg_xl_of_ten_bits_and_one_that_was_a_turned_jpeg(ask):
    require(ask, "JPEGXL")
    samples = numpy.asarray(scene().convert("RGB"), int) * 257
    deep = f"P6 {WIDTH} {HEIGHT} 65535\n".encode() + samples.astype(">u2").tobytes()
    assert_shows(ask, jpeg_xl(deep, "--distance=0", "--override_bitdepth=10", suffix="ppm"), shown(png()), 0.01)
    jpeg = saved("RGB", "JPEG", exif=exif_with(6))
    assert difference(as_png(ask, jpeg_xl(jpeg, suffix="jpg")), shown(jpeg)) < 1


def average(ask, content, image="i"):
    return numpy.array(list(bytes.fromhex(ask(f"SI_AverageColor({image})::text", content)[1:])))


@pytest.mark.parametrize("format", MODERN.values())
def test_an_icc_profile_is_heeded(ask, format):
    require(ask, format)
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    swapped = profile.replace(b"rXYZ", b"?XYZ").replace(b"bXYZ", b"rXYZ").replace(b"?XYZ", b"bXYZ")
    red = Image.new("RGB", (64, 64), "red")
    source = saved("RGB", "PNG", red, icc_profile=swapped)
    content = {
        "HEIC": lambda: heic("RGB", red, icc_profile=swapped),
        "AVIF": lambda: avif(source),
        "JPEGXL": lambda: jpeg_xl(source, "--distance=0"),
    }[format]()
    for image in ["i", "SI_Thumbnail(i)"]:
        assert abs(average(ask, content, image) - (0, 0, 255)).max() < 12


@pytest.mark.parametrize(
    ("code_points", "stored", "expected"),
    [
        # Display P3 and BT.2020, by the matrices that follow from their primaries.
        ("12/13/6", (200, 100, 50), (215, 93, 31)),
        ("9/13/9", (160, 120, 100), (182, 114, 96)),
        # BT.2408 puts a grey card at 38% on both curves, and at 26 candelas beside a white of 203.
        ("9/16/9", (97, 97, 97), (100, 100, 100)),
        ("9/18/9", (97, 97, 97), (100, 100, 100)),
    ],
)
def test_wide_gamut_and_high_dynamic_range_become_srgb(ask, code_points, stored, expected):
    require(ask, "AVIF")
    content = avif(png("RGB", Image.new("RGB", (16, 16), stored)), "--depth", "10", "--cicp", code_points)
    assert abs(average(ask, content) - expected).max() <= 3


@pytest.mark.parametrize("format", RAW)
def test_a_raw_file_has_its_sensors_size_and_its_largest_preview(ask, format):
    content = sample(format)
    assert ask(DESCRIPTION, content) == f"({format},{SENSOR[0]},{SENSOR[1]})"
    assert ask(f"SI_format(SI_StillImage(SI_content(i), '{format.lower()}'))", content) == format
    assert_shows(ask, content, shown(png()).resize(SENSOR[::-1]), 3)


def test_a_raw_file_is_turned_and_a_cropped_preview_is_not_stretched(ask):
    assert_shows(ask, raw(orientation=6), shown(png()).resize(SENSOR[::-1]).rotate(-90, expand=True), 3)
    wide = numpy.asarray(as_png(ask, raw(preview=Image.new("RGB", (160, 90), "white"))).convert("L"))
    assert (wide[:, 100] > 128).sum() == pytest.approx(SENSOR[1] * 9 / 16, abs=2)


@pytest.mark.parametrize("format", [*MODERN.values(), "DNG", "JPEG2000"])
def test_a_format_that_is_not_written_derives_as_jpeg_or_png(ask, format):
    require(ask, format)
    for call in ["SI_Thumbnail(i)", "SI_Scale(i, 2)", "SI_Rotate(i, 30)", "SI_Crop(i, 1, 1, 5, 5)", "SI_Page(i, 1)"]:
        assert ask(f"SI_format({call})", sample(format)) == "JPEG"
    clear = {
        "HEIC": lambda: heic("RGBA"),
        "AVIF": lambda: avif(png("RGBA")),
        "JPEGXL": lambda: jpeg_xl(png("RGBA")),
        "JPEG2000": lambda: saved("RGBA", "JPEG2000"),
    }
    if format in clear:
        assert Image.open(io.BytesIO(derived(ask, "SI_Thumbnail(i)", clear[format]()))).mode == "RGBA"


@pytest.mark.parametrize("format", [*MODERN.values(), "DNG"])
def test_the_pixel_limit_holds_and_any_bytes_can_still_be_stored_under_a_name(ask, db, format):
    require(ask, format)
    content = sample(format)

    def stored(content, name):
        return db.execute(f"SELECT {DESCRIPTION} FROM SI_StillImage(%b, %s::text) i", [content, name]).fetchone()[0]

    assert stored(b"anything", format) == stored(content[:-20], format) == f"({format},,)"
    assert stored(content, "phone") == "(phone,,)"
    db.execute("SET sqlmm.max_pixels = 100")
    assert stored(content, format) == f"({format},,)"
    with pytest.raises(psycopg.errors.ProgramLimitExceeded):
        db.execute("SELECT SI_StillImage(%b)", [content])


def test_values_that_the_first_release_stored_stay_as_they_are(db):
    def read(description, content, expression):
        digest = hashlib.sha256(content).hexdigest()
        text = f"{description} length={len(content)} sha256={digest} content={content.hex()}"
        query = f"SELECT {expression} FROM (SELECT %b AS b, %s::text::SI_StillImage AS i) image"
        return db.execute(query, [content, text]).fetchone()[0]

    assert read("HEIC", heic(), f"{DESCRIPTION} || (SI_content(i) = b) || num_nulls(i <-> i)") == "(HEIC,,)true1"
    assert read("TIFF 8x6", raw(), f"{DESCRIPTION} || SI_AverageColor(i)::text") == "(TIFF,6,8)#808080"
    for same in ["SI_Thumbnail(i)", "SI_setContent(i, b)", "SI_StillImage(b, 'TIFF')"]:
        # Reading the file as a DNG first must not leave its other picture behind.
        assert read("TIFF 8x6", raw(), f"ARRAY[SI_width(SI_StillImage(b)), SI_width({same})]") == [SENSOR[1], 8]
