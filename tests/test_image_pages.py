"""What scanners write: pages and resolutions. The frames of animations are pages too."""

import io

import numpy
import pytest
import tifffile
from pictures import animation, converted, derived, difference, exif_with, heic, jpeg_xl, require, saved, scene, shown
from PIL import Image, ImageSequence


def pages(ask, content):
    return [shown(derived(ask, f"SI_Page(i, {n + 1})", content)) for n in range(ask("SI_numPages(i)", content))]


def greatest_difference(ask, content, other):
    frames = ImageSequence.Iterator(Image.open(io.BytesIO(other)))
    expected = [shown(saved("RGBA", "PNG", frame.convert("RGBA"))) for frame in frames]
    return max(difference(*pair) for pair in zip(pages(ask, content), expected, strict=True))


@pytest.mark.parametrize(
    ("format", "mode", "options", "loss"),
    [
        *[("GIF", "RGB", {"disposal": disposal}, 4) for disposal in [0, 2, [1, 3, 3, 3]]],
        *[("PNG", "RGBA", {"disposal": disposal}, 0.1) for disposal in [0, 1, 2]],
        ("PNG", "RGB", {"blend": 1}, 0.1),
        ("PNG", "RGB", {"default_image": True}, 0.1),
        ("WEBP", "RGBA", {"lossless": True}, 0.1),
        ("WEBP", "RGB", {}, 4),
        ("TIFF", "RGB", {"compression": "tiff_lzw"}, 0.1),
        ("AVIF", "RGB", {}, 3),
        ("AVIF", "RGBA", {}, 1),
    ],
)
def test_each_frame_shows_what_pillow_shows(ask, format, mode, options, loss):
    require(ask, format)
    content = animation(format, mode, **options)
    assert greatest_difference(ask, content, content) < loss


def test_each_frame_of_a_jpeg_xl_shows_what_libjxl_shows(ask):
    require(ask, "JPEGXL")
    content = jpeg_xl(animation("PNG", "RGBA"), "--distance=0")
    assert greatest_difference(ask, content, converted(content, "djxl", "in.jxl", "out.apng")) < 0.1


def test_the_pictures_of_a_heic_start_with_the_primary_one(ask):
    require(ask, "HEIC")
    content = heic(save_all=True, append_images=[scene(64, 80).convert("RGB")], primary_index=1, thumbnails=[32])
    assert [page.size for page in pages(ask, content)] == [(80, 64), scene().size]


def test_a_page_has_its_own_size_and_turn_and_an_overview_is_no_page(ask):
    file = io.BytesIO()
    with tifffile.TiffWriter(file) as writer:
        writer.write(numpy.zeros((40, 60), "uint8"))
        writer.write(numpy.zeros((20, 30), "uint8"), subfiletype=1)
        writer.write(numpy.zeros((10, 70), "uint8"), subfiletype=2, extratags=[(274, "H", 1, 6)])
    assert [page.size for page in pages(ask, file.getvalue())] == [(60, 40), (10, 70)]


def dots_per_inch(ask, call, content):
    return [round(float(dots)) for dots in Image.open(io.BytesIO(derived(ask, call, content))).info["dpi"]]


@pytest.mark.parametrize("source", ["JPEG", "PNG", "TIFF", "BMP"])
def test_the_resolution_is_kept(ask, source):
    content = saved("RGB", source, dpi=(300, 290))
    for target in ["JPEG", "PNG", "TIFF", "BMP"]:
        assert dots_per_inch(ask, f"SI_Scale(SI_changeFormat(i, '{target}'), 0.5)", content) == [300, 290]
    assert dots_per_inch(ask, "SI_Rotate(i, 90)", content) == [290, 300]


def test_the_resolution_may_be_in_exif_and_in_centimetres(ask):
    exif = Image.Exif()
    exif.load(exif_with())
    exif.update({282: 100, 283: 100, 296: 3})
    assert dots_per_inch(ask, "SI_Thumbnail(i)", saved("RGB", "JPEG", exif=exif)) == [254, 254]


def test_a_fax_is_shown_unsquashed(ask):
    # Four inches wide and five high.
    content = saved("1", "TIFF", scene(490, 816), compression="group3", dpi=(204, 98))

    def size(call):
        return ask(f"ARRAY[SI_height({call}), SI_width({call})]", content)

    assert size("i") == size("SI_changeFormat(i, 'PNG')") == [490, 816]
    assert size("SI_Scale(i, 1.0)") == [1020, 816]
    assert size("SI_Scale(i, 100, 100)") == size("SI_Thumbnail(i, 100)") == [100, 80]
    assert size("SI_Thumbnail(i)") == size("SI_Thumbnail(SI_changeFormat(i, 'PNG'))") == [256, 205]
    assert size("SI_Thumbnail(SI_Rotate(i, 90))") == [205, 256]
    assert size("SI_Rotate(i, 1)") == size("SI_Rotate(SI_Scale(i, 1.0), 1)")
    assert dots_per_inch(ask, "SI_Scale(i, 1.0)", content) == [204, 204]
    assert dots_per_inch(ask, "SI_changeFormat(i, 'PNG')", content) == [204, 98]
