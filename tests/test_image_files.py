"""Files of every kind, made by Pillow and tifffile, must show what Pillow shows."""

import io
import itertools
import struct

import numpy
import pytest
import tifffile
from pictures import (
    HEIGHT,
    WIDTH,
    as_png,
    derived,
    difference,
    exif_with,
    png_chunk,
    refusal,
    saved,
    scene,
    shown,
    textured,
)
from PIL import Image, ImageCms

ANIMATION = {"save_all": True, "append_images": [Image.new("RGB", (WIDTH, HEIGHT), "red")]}
KINDS = [
    *[
        ("RGB", "JPEG", {"subsampling": subsampling, "progressive": progressive, "quality": quality})
        for subsampling, progressive, quality in itertools.product([0, 1, 2], [False, True], [30, 100])
    ],
    ("RGB", "JPEG", {"restart_marker_blocks": 3, "optimize": True}),
    ("RGB", "JPEG", {"restart_marker_rows": 1, "progressive": True}),
    ("RGB", "JPEG", {"keep_rgb": True}),
    *[(mode, "JPEG", {"progressive": way}) for mode in ["L", "CMYK"] for way in [False, True]],
    *[(mode, "PNG", {}) for mode in ["1", "L", "LA", "P", "RGB", "RGBA"]],
    ("P", "PNG", {"transparency": 3, "bits": 8}),
    ("RGB", "PNG", ANIMATION),
    ("P", "GIF", {"interlace": True, "transparency": 0}),
    ("RGB", "GIF", ANIMATION),
    *[(mode, "WEBP", {"lossless": way}) for mode in ["RGB", "RGBA"] for way in [False, True]],
    ("RGB", "WEBP", ANIMATION),
    *[(mode, "BMP", {}) for mode in ["1", "L", "P", "RGB"]],
    *[(mode, "PPM", {}) for mode in ["1", "L", "RGB"]],
    *[(mode, "JPEG2000", {"no_jp2": bare}) for mode in ["L", "RGB"] for bare in [False, True]],
    *[("RGBA", "JPEG2000", {"no_jp2": bare}) for bare in [False, True]],
    *[(mode, "TIFF", {}) for mode in ["1", "L", "LA", "P", "PA", "RGB", "RGBA", "CMYK"]],
    *[("1", "TIFF", {"compression": fax}) for fax in ["tiff_ccitt", "group3", "group4"]],
    ("1", "TIFF", {"compression": "group3", "tiffinfo": {292: 5, 266: 2, 262: 0}}),
    *[("RGB", "TIFF", {"compression": way, "strip_size": 3000}) for way in ["tiff_lzw", "packbits", "jpeg", "zstd"]],
    ("YCbCr", "TIFF", {"compression": "jpeg"}),
    ("RGB", "TIFF", {"compression": "tiff_adobe_deflate", "tiffinfo": {317: 2}}),
    ("RGB", "TIFF", {"compression": "zstd", "tiffinfo": {317: 2}}),
    ("RGB", "TIFF", {"big_tiff": True}),
]


@pytest.mark.parametrize(("mode", "format", "options"), KINDS)
def test_a_file_shows_what_pillow_shows_and_half_of_it_is_refused(ask, mode, format, options):
    content = saved(mode, format, **options)
    assert ask("SI_content(i)", content) == content
    assert difference(as_png(ask, content), shown(content)) < 1
    assert "cannot be read" in refusal(ask, content[: len(content) // 2])


@pytest.mark.parametrize("layout", [{}, {"tile": (32, 48)}, {"rowsperstrip": 5, "byteorder": ">"}])
@pytest.mark.parametrize("planar", ["contig", "separate"])
@pytest.mark.parametrize(("kind", "white"), [("uint8", 255), ("uint16", 65535), ("float16", 1), ("float64", 1)])
def test_tiff_layouts(ask, layout, planar, kind, white):
    picture = scene().convert("RGB")
    samples = (numpy.asarray(picture) * (white / 255)).astype(kind)
    samples = samples if planar == "contig" else samples.transpose(2, 0, 1)
    file = io.BytesIO()
    packing = {"compression": "zlib", "predictor": kind.startswith("uint"), "planarconfig": planar}
    tifffile.imwrite(file, samples, photometric="rgb", **packing, **layout)
    assert difference(as_png(ask, file.getvalue()), picture) == 0


@pytest.mark.parametrize("progressive", [False, True])
@pytest.mark.parametrize("subsampling", [0, 1, 2])
@pytest.mark.parametrize("divisor", [1.5, 2, 4, 8, 13, 40])
def test_a_jpeg_decoded_at_reduced_scale_matches_a_full_decode(ask, progressive, subsampling, divisor):
    content = saved("RGB", "JPEG", scene(811, 1203), progressive=progressive, subsampling=subsampling)
    height, width = round(811 / divisor), round(1203 / divisor)
    smaller = shown(derived(ask, f"SI_Resize(i, {height}, {width})", content))
    assert difference(smaller, shown(content).resize((width, height), Image.LANCZOS)) < 1.5 + divisor / 6


def test_jpeg_oddities_that_viewers_accept(ask):
    content = saved("RGB", "JPEG")
    tables, scan = content.index(b"\xff\xc4"), content.index(b"\xff\xda")
    without_tables = content[:tables] + content[scan:]
    with_stray_bytes = content[:scan] + b"\0\0junk\xff\xff" + content[scan:]
    for odd in [content + b"trailer\xff\xd8", content[:-2], without_tables, with_stray_bytes]:
        assert difference(as_png(ask, odd), shown(content)) < 1
    assert "damaged" in refusal(ask, content[: scan + 200] + b"\xff\xd9")


@pytest.mark.parametrize("format", ["JPEG", "PNG", "GIF", "WEBP", "TIFF", "BMP", "PNM"])
@pytest.mark.parametrize("mode", ["L", "LA", "RGB", "RGBA"])
def test_what_is_written_is_read_by_pillow_and_by_us(ask, format, mode):
    content = saved(mode, "TIFF" if format == "PNG" else "PNG")
    written = derived(ask, f"SI_changeFormat(i, '{format}')", content)
    # A pixel of a GIF is either clear or opaque.
    loss = {"JPEG": 3, "GIF": 30 if mode.endswith("A") else 8}.get(format, 0.5)
    assert difference(shown(written), shown(content)) < loss
    assert difference(as_png(ask, written), shown(written)) < 1


def rgba(content):
    return numpy.asarray(Image.open(io.BytesIO(content)).convert("RGBA"))


@pytest.mark.parametrize("mode", ["RGB", "RGBA"])
@pytest.mark.parametrize("size", [(1, 1), (2, 33), (160, 192), (203, 301)])
@pytest.mark.parametrize(("quality", "method"), [(0, 0), (30, 6), (75, 4), (100, 2)])
def test_a_lossy_webp_is_decoded_exactly_as_libwebp_does(ask, mode, size, quality, method):
    content = saved(mode, "WEBP", textured(*size), quality=quality, method=method, alpha_quality=quality)
    assert (rgba(derived(ask, "SI_changeFormat(i, 'PNG')", content)) == rgba(content)).all()


@pytest.mark.parametrize("mode", ["L", "RGB", "RGBA"])
@pytest.mark.parametrize("size", [(1, 1), (40, 1), (4, 9000), (600, 700)])
def test_a_written_webp_loses_nothing(ask, mode, size):
    content = saved(mode, "PNG", textured(*size))
    assert (rgba(derived(ask, "SI_changeFormat(i, 'WEBP')", content)) == rgba(content)).all()


@pytest.mark.parametrize("mode", ["RGB", "RGBA"])
@pytest.mark.parametrize("quality", [10, 75, 100])
def test_a_webp_of_a_given_quality_is_as_small_and_as_good_as_libwebps(ask, mode, quality):
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    content = saved(mode, "WEBP", textured(160, 192), lossless=True, icc_profile=profile)
    ours = derived(ask, f"SI_changeFormat(i, 'WEBP', {quality})", content)
    theirs = saved(mode, "WEBP", Image.open(io.BytesIO(content)), quality=quality, icc_profile=profile)
    assert len(ours) < 1.15 * len(theirs)
    assert difference(shown(ours), shown(content)) < 1.05 * difference(shown(theirs), shown(content))
    assert Image.open(io.BytesIO(ours)).info["icc_profile"] == profile


def test_a_webp_is_lossy_if_its_source_is(ask):
    for format, options, chunk in [("JPEG", {}, b"VP8 "), ("WEBP", {}, b"VP8 "), ("WEBP", {"lossless": True}, b"VP8L")]:
        assert (
            derived(ask, "SI_Rotate(SI_changeFormat(i, 'WEBP'), 90)", saved("RGB", format, **options))[12:16] == chunk
        )


def test_a_lossy_webp_may_announce_transparency_and_have_none(ask):
    opaque = saved("RGB", "WEBP")
    header = b"WEBPVP8X" + struct.pack("<2I", 10, 0x10) + ((HEIGHT - 1) << 24 | WIDTH - 1).to_bytes(6, "little")
    content = b"RIFF" + struct.pack("<I", len(header + opaque[12:])) + header + opaque[12:]
    assert difference(as_png(ask, content), shown(opaque)) == 0


@pytest.mark.parametrize("options", [{}, {"transparency": 3}])
def test_a_gif_frame_may_be_smaller_than_its_screen(ask, options):
    content = saved("P", "GIF", **options)
    content = content[:6] + struct.pack("<2H", WIDTH + 30, HEIGHT + 20) + content[10:]
    assert difference(as_png(ask, content), shown(content)) == 0


def test_a_jpeg2000_of_countless_precincts_is_refused(ask):
    content = bytearray(saved("L", "JPEG2000", no_jp2=True, num_resolutions=1, precinct_size=(64, 64)))
    sizes, style = content.index(b"\xff\x51"), content.index(b"\xff\x52")
    # The picture and its tile become 15,000 pixels a side, and its precincts 2.
    content[sizes + 6 : sizes + 14] = content[sizes + 22 : sizes + 30] = struct.pack(">2I", 15_000, 15_000)
    content[style + 14] = 0x11
    assert "precincts" in refusal(ask, bytes(content), "54000")


@pytest.mark.parametrize("orientation", range(1, 9))
@pytest.mark.parametrize("format", ["JPEG", "PNG", "WEBP", "TIFF"])
def test_orientation_is_honoured(ask, format, orientation):
    tag = {"tiffinfo": {274: orientation}} if format == "TIFF" else {"exif": exif_with(orientation)}
    content = saved("RGB", format, **tag)
    upright = shown(content)
    assert ask("ARRAY[SI_width(i), SI_height(i)]", content) == list(upright.size)
    assert difference(shown(derived(ask, "SI_Rotate(i, 90)", content)), upright.rotate(90, expand=True)) < 4
    assert difference(shown(derived(ask, "SI_Crop(i, 5, 9, 30, 40)", content)), upright.crop((9, 5, 49, 35))) < 4
    assert ask("SI_Score(i, SI_PositionalColor(SI_Thumbnail(i)))", content) < 2


def test_rotation_by_any_angle_matches_pillow(ask):
    content = saved("RGBA", "PNG")
    ours = shown(derived(ask, "SI_Rotate(i, 30)", content))
    theirs = shown(content).rotate(30, Image.BILINEAR, expand=True, fillcolor="white")
    assert difference(ours, theirs.resize(ours.size)) < 4


def test_position_and_fields_are_read_and_not_passed_on(ask):
    gps = {1: "S", 2: (33.0, 51.0, 36.0), 3: "W", 4: (70.0, 30.0, 0.0)}
    content = saved("RGB", "JPEG", exif=exif_with(gps=gps))
    assert ask("SI_Location(i)::text", content) == "SRID=4326;POINT(-70.5 -33.86)"
    fields = ask("SI_Metadata(i)", content)
    assert (fields["Make"], fields["ExposureTime"]) == ('Acme "Optics"', 0.004)
    assert fields["GPSLatitude"] == [33, 51, 36]
    for call in ["SI_Thumbnail(i)", "SI_Rotate(i, 0)", "SI_Scale(i, 1.0)", "SI_changeFormat(i, 'WEBP')"]:
        assert ask(f"SI_Location({call})", content) is None
    assert ask("SI_Location(i)", saved("RGB", "JPEG", exif=exif_with(gps=gps | {2: (91.0, 0, 0)}))) is None


def test_faulty_exif_never_spoils_a_picture(ask):
    exif = exif_with(gps={1: "N", 2: (1.0, 2.0, 3.0), 3: "E", 4: (4.0, 5.0, 6.0)})
    for position in range(6, len(exif)):
        for faulty in [exif[:position], exif[:position] + b"\xff" + exif[position + 1 :]]:
            content = saved("RGB", "JPEG", Image.new("RGB", (8, 8)), exif=faulty)
            assert ask("(SI_Metadata(i), SI_Location(i)) IS NULL OR SI_width(i) = 8", content)


def test_a_profile_is_kept_or_applied(ask):
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    # With its red and blue primaries exchanged, the profile shows red samples as blue.
    swapped = profile.replace(b"rXYZ", b"?XYZ").replace(b"bXYZ", b"rXYZ").replace(b"?XYZ", b"bXYZ")
    content = saved("RGB", "PNG", Image.new("RGB", (9, 9), "red"), icc_profile=swapped)
    for format in ["JPEG", "PNG", "WEBP", "TIFF", "GIF", "BMP", "PNM"]:
        score = f"SI_Score(SI_Thumbnail(SI_changeFormat(i, '{format}')), '#00f'::SI_AverageColor)"
        assert ask(score, content) < 1
    kept = Image.open(io.BytesIO(derived(ask, "SI_changeFormat(i, 'JPEG')", content)))
    assert kept.info["icc_profile"] == swapped


def test_resampling_ignores_the_color_of_clear_pixels(ask):
    stripes = numpy.tile(numpy.array([[255, 0, 0, 255], [0, 255, 0, 0]], "uint8"), (64, 32, 1))
    content = saved("RGBA", "PNG", Image.fromarray(stripes))
    for call in ["SI_Scale(i, 0.5)", "SI_Scale(i, 0.1)", "SI_Rotate(i, 10)"]:
        pixels = numpy.asarray(Image.open(io.BytesIO(derived(ask, call, content))))
        assert pixels[..., 1].max() == 0


def test_the_limit_is_checked_from_the_header(ask):
    side = 60_000
    png = b"\x89PNG\r\n\x1a\n" + png_chunk(b"IHDR", struct.pack(">2I5B", side, side, 8, 2, 0, 0, 0))
    jpeg = saved("RGB", "JPEG").replace(struct.pack(">2H", HEIGHT, WIDTH), struct.pack(">2H", side, side), 1)
    gif = saved("P", "GIF").replace(struct.pack("<2H", WIDTH, HEIGHT), struct.pack("<2H", side, side))
    bmp = saved("P", "BMP").replace(struct.pack("<2I", WIDTH, HEIGHT), struct.pack("<2I", side, side))
    for content in [png, jpeg, gif, bmp, b"P6 60000 60000 255\n"]:
        assert "sqlmm.max_pixels" in refusal(ask, content, "54000")


def test_a_wrong_checksum_is_refused(ask):
    content = bytearray(saved("RGB", "PNG"))
    content[-14] ^= 1
    assert "CRC" in refusal(ask, bytes(content))


@pytest.mark.parametrize(
    ("name", "start"),
    [
        ("HEIC", b"\0\0\0\x18ftypheic\0\0\0\0mif1heic"),
        ("AVIF", b"\0\0\0\x1cftypavif\0\0\0\0avifmif1"),
        ("CR3", b"\0\0\0\x18ftypcrx \0\0\0\1crx isom"),
        ("PDF", b"%PDF-1.7\n"),
        ("SVG", b'<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg"/>'),
    ],
)
def test_well_known_formats_are_refused_by_name(ask, name, start):
    assert name in refusal(ask, start)
