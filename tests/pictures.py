"""Makes image files with other programs, and compares pictures. `ask` is the fixture of that name."""

import io
import struct
import subprocess
import tempfile
import zlib
from pathlib import Path

import numpy
import pillow_heif
import psycopg
import pytest
import tifffile
from PIL import Image, ImageOps, TiffImagePlugin

pillow_heif.register_heif_opener()

HEIGHT, WIDTH = 77, 101


def scene(height=HEIGHT, width=WIDTH):
    """Smooth waves that differ in each channel, so that no turn or swap goes unnoticed."""
    y, x = numpy.mgrid[0 : 1 : height * 1j, 0 : 1 : width * 1j]
    waves = [numpy.sin(7 * x + 2 * y), numpy.cos(9 * y * y - x), 2 * x * y - 1, numpy.cos(4 * x)]
    return Image.fromarray((127.5 + 127 * numpy.dstack(waves)).astype("uint8"))


def saved(mode, format, picture=None, **options):
    picture = picture or scene()
    opaque = picture.convert("RGB")
    file = io.BytesIO()
    (picture if mode.endswith("A") else opaque).convert(mode).save(file, format, **options)
    return file.getvalue()


def shown(content):
    picture = ImageOps.exif_transpose(Image.open(io.BytesIO(content)))
    if picture.mode.startswith("I"):
        picture = Image.fromarray((numpy.asarray(picture) >> 8).astype("uint8"))
    return Image.alpha_composite(Image.new("RGBA", picture.size, "white"), picture.convert("RGBA"))


def difference(one, other):
    assert one.size == other.size
    return abs(numpy.asarray(one.convert("RGB"), float) - numpy.asarray(other.convert("RGB"))).mean()


def derived(ask, expression, content):
    return ask(f"SI_content({expression})", content)


def as_png(ask, content):
    return shown(derived(ask, "SI_Flip(SI_Flip(SI_changeFormat(i, 'PNG'), 'vertical'), 'vertical')", content))


def refusal(ask, content, state="2FF10"):
    with pytest.raises(psycopg.Error) as caught:
        ask("SI_width(i)", content)
    assert caught.value.sqlstate == state
    return caught.value.diag.message_detail


def textured(height, width):
    """Waves, noise, blocks and a flat part, which between them call for every way of coding."""
    random = numpy.random.default_rng(1)
    pixels = numpy.array(scene(height, width))
    pixels[: height // 3] = random.integers(0, 256, pixels[: height // 3].shape)
    blocks = Image.fromarray(random.integers(0, 256, (9, 9, 4), "uint8")).resize((width, height), Image.NEAREST)
    pixels[:, : width // 2] = numpy.asarray(blocks.rotate(25))[:, : width // 2]
    pixels[-height // 4 :] = 200
    return Image.fromarray(pixels)


def exif_with(orientation=1, gps=None):
    exif = Image.Exif()
    exif.update({274: orientation, 271: 'Acme "Optics"'})
    exif.get_ifd(0x8769)[33434] = TiffImagePlugin.IFDRational(1, 250)
    exif.get_ifd(0x8825).update(gps or {})
    return exif.tobytes()


def png_chunk(name, data):
    return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))


def converted(content, *command):
    """Runs a program whose last arguments are the names of its input and its output."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, command[-2]).write_bytes(content)
        subprocess.run(command, cwd=folder, check=True, capture_output=True)
        return Path(folder, command[-1]).read_bytes()


def avif(png, *options):
    return converted(png, "avifenc", "--speed", "10", "--min", "8", "--max", "8", *options, "in.png", "out.avif")


def jpeg_xl(content, *options, suffix="png"):
    return converted(content, "cjxl", "--effort=3", "--num_threads=0", *options, f"in.{suffix}", "out.jxl")


def heic(mode="RGB", picture=None, **options):
    return saved(mode, "HEIF", picture, quality=90, enc_params={"preset": "ultrafast"}, **options)


def tagged(content, *assignments):
    command = ["exiftool", "-quiet", "-ignoreMinorErrors", *assignments, "-out", "-", "-"]
    return subprocess.run(command, input=content, check=True, capture_output=True).stdout


SENSOR = (2 * HEIGHT + 2, 2 * WIDTH + 2)
MAKERS = {"DNG": "Acme", "NEF": "NIKON CORPORATION", "ARW": "SONY", "PEF": "PENTAX", "SRW": "SAMSUNG", "RAW": "Acme"}


def directory(fields, start, following=0):
    """A little-endian TIFF directory of long integers that is to stand at `start`."""
    entries, values = b"", b""
    for tag, numbers in sorted(fields.items()):
        place = numbers[0] if len(numbers) == 1 else start + 6 + 12 * len(fields) + len(values)
        entries += struct.pack("<HHII", tag, 4, len(numbers), place)
        values += struct.pack(f"<{len(numbers)}I", *numbers) if len(numbers) > 1 else b""
    return struct.pack("<H", len(fields)) + entries + struct.pack("<I", following) + values


def raw(format="DNG", preview=None, orientation=1):
    """A grey thumbnail, and below it a larger preview and the sensor's values, as cameras arrange them."""
    file, preview = io.BytesIO(), (preview or scene()).convert("RGB")
    tags = [(271, "s", 0, MAKERS.get(format, "Acme")), (274, "H", 1, orientation)]
    tags += [(50706, "B", 4, (1, 4, 0, 0))] if format == "DNG" else []
    with tifffile.TiffWriter(file) as writer:
        writer.write(numpy.full((6, 8, 3), 128, "uint8"), subfiletype=1, subifds=2, extratags=tags)
        writer.write(numpy.asarray(preview), compression="zlib", subfiletype=1)
        writer.write(numpy.zeros(SENSOR, "uint16"), photometric="cfa")
    return file.getvalue()


def private_raw(format):
    """The kinds that give the sensor's size in their own ways, and hide their preview."""
    (height, width), preview = SENSOR, saved("RGB", "JPEG", quality=95)
    lossless = b"\xff\xd8\xff\xc3" + struct.pack(">HBHHB6x", 14, 14, height, width // 2, 2)
    start, fields = {
        "CR2": (b"II*\0\x10\0\0\0CR\2\0", {259: [6], 273: [200], 279: [len(lossless)], 0xC640: [2, 70, width - 140]}),
        "ORF": (b"IIRO\x10\0\0\0", {256: [width], 257: [height], 258: [12], 262: [1], 273: [200], 279: [10**6]}),
        "RW2": (b"IIU\0\x10\0\0\0", {2: [width], 3: [height]}),
    }[format]
    return (start.ljust(16, b"\0") + directory(fields, 16)).ljust(200, b"\0") + lossless + preview


def sample(format):
    """An opaque file of any format that is read."""
    png = saved("RGB", "PNG")
    makers = {"HEIC": heic, "AVIF": lambda: avif(png), "JPEGXL": lambda: jpeg_xl(png)}
    if format in makers:
        return makers[format]()
    if format in ["CR2", "ORF", "RW2"]:
        return private_raw(format)
    return raw(format) if format in MAKERS else saved("RGB", format.replace("PNM", "PPM"))


def frames(mode="RGB"):
    """A square that moves over a scene, so that encoders write only the part that changes."""
    pictures = [scene().convert(mode) for _ in range(4)]
    for number, picture in enumerate(pictures):
        picture.paste("red", (10 + 20 * number, 10 * number, 30 + 20 * number, 20 + 10 * number))
    return pictures


def animation(format, mode="RGB", **options):
    first, *others = frames(mode)
    return saved(mode, format, first, save_all=True, append_images=others, duration=50, **options)


def require(ask, format):
    """Skips the test in a build that was made without this format."""
    if format not in ask("ARRAY(SELECT SI_format::text FROM SI_INFORMTN_SCHEMA.SI_IMAGE_FORMATS)", b"P1 1 1 0"):
        pytest.skip(f"This build does not read {format}.")
