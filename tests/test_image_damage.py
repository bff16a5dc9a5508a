"""Files with the small faults that viewers put up with load, and those that are ruined do not."""

import io
import os
import random
import re
import struct

import numpy
import psycopg
import pytest
import tifffile
from image_samples import samples
from pictures import HEIGHT, WIDTH, animation, as_png, difference, refusal, saved, scene, shown, textured


@pytest.fixture
def warnings_of(db):
    """The details of the warnings that storing a file gives."""
    heard = []
    db.add_notice_handler(lambda notice: heard.append((notice.sqlstate, notice.message_detail)))

    def store(content):
        heard.clear()
        db.execute("SELECT SI_width(SI_StillImage(%b))", [content])
        assert all(state == "01000" for state, _ in heard)
        return " ".join(detail for _, detail in heard)

    return store


def rows_changed(ask, damaged, sound):
    one, other = (numpy.asarray(as_png(ask, content)) for content in (damaged, sound))
    return (one != other).any(axis=(1, 2)).nonzero()[0]


@pytest.mark.parametrize("progressive", [False, True])
@pytest.mark.parametrize("fault", ["noise", "short", "false marker", "missing", "wrong number"])
def test_a_bad_interval_of_a_jpeg_spoils_only_its_rows(ask, warnings_of, progressive, fault):
    sound = saved("L", "JPEG", textured(160, 192), restart_marker_rows=1, progressive=progressive)
    start, end = [found.end() for found in re.finditer(rb"\xff[\xd0-\xd7]", sound)][4:6]
    interval, marker = sound[start : end - 2], sound[end - 2 : end]
    replacement = {
        "noise": b"\xff\0" * 20 + marker,
        "short": interval[:3] + marker,
        "false marker": interval[:3] + b"\xff\xd2" + interval[5:] + marker,
        "missing": b"",
        "wrong number": interval + b"\xff\xd1",
    }[fault]
    damaged = sound[:start] + replacement + sound[end:]
    assert re.search("JPEG .* damaged, [23][05]% of the way down", warnings_of(damaged))
    assert set(rows_changed(ask, damaged, sound)) <= set(range(40, 56))


@pytest.mark.parametrize("ending", [b"", b"\xff\xd9"])
def test_a_jpeg_may_lack_its_last_block_but_not_its_last_rows(ask, warnings_of, ending):
    sound = saved("RGB", "JPEG")
    assert "ends early" in warnings_of(sound[:-8] + ending)
    assert min(rows_changed(ask, sound[:-8] + ending, sound)) >= HEIGHT - 16
    assert re.search("cut off|damaged", refusal(ask, sound[: len(sound) * 9 // 10] + ending))


def test_a_jpeg_without_restart_markers_is_read_past_a_fault(ask, warnings_of):
    sound = saved("RGB", "JPEG", scene(400, 400))
    middle = len(sound) // 2
    damaged = sound[:middle] + b"\xff\0" * 4 + sound[middle + 4 :]
    assert "damaged" in warnings_of(damaged)
    assert min(rows_changed(ask, damaged, sound)) > 130


def fax(compression, options=0):
    return saved("1", "TIFF", scene(200, 300), compression=compression, tiffinfo={292: options})


def with_byte_counts(content, change):
    file = io.BytesIO(content)
    with tifffile.TiffFile(file) as tiff:
        for page in tiff.pages:
            page.tags[279].overwrite([change(count) for count in page.databytecounts], dtype=4)
    return file.getvalue()


@pytest.mark.parametrize(
    ("compression", "options", "most_rows"), [("group3", 0, 1), ("group3", 1, 4), ("group4", 0, 120)]
)
def test_a_fax_with_a_bad_line(ask, warnings_of, compression, options, most_rows):
    sound = fax(compression, options)
    middle = len(sound) * 6 // 10
    damaged = sound[:middle] + b"\x80\x40\x20" + sound[middle + 3 :]
    assert re.search(r"damaged in \d+ of its 200 lines", warnings_of(damaged))
    assert 0 < len(rows_changed(ask, damaged, sound)) <= most_rows
    assert "damaged" in refusal(ask, sound[:100] + bytes(len(sound) - 400) + sound[-300:])


def harmless_faults():
    jpeg, png = saved("RGB", "JPEG"), saved("RGB", "PNG")
    late = jpeg.replace(struct.pack(">2H", HEIGHT, WIDTH), struct.pack(">2H", 0, WIDTH), 1)
    yield late[:-2] + b"\xff\xdc" + struct.pack(">2H", 4, HEIGHT) + b"\xff\xd9", jpeg
    yield from ((sound[:-missing], sound) for sound in [png, animation("PNG")] for missing in [12, 5])
    tiffs = [saved("RGB", "TIFF", compression=way, strip_size=9000) for way in ["raw", "tiff_lzw", "jpeg"]]
    for sound in [*tiffs, fax("group4"), animation("TIFF", compression="tiff_lzw")]:
        for change in [lambda _: 0, lambda count: count // 2, lambda count: count + 10**6]:
            yield with_byte_counts(sound, change), sound


def test_a_fault_that_loses_no_pixel_gives_no_warning(ask, warnings_of):
    for number, (faulty, sound) in enumerate(harmless_faults()):
        assert (warnings_of(faulty), difference(as_png(ask, faulty), shown(sound)) < 1) == ("", True), number
        # The first release refused the file, and so let it be stored undecoded.
        assert ask("SI_width(SI_StillImage(SI_content(i), 'broken'))", faulty) is None


def test_files_that_are_cut_off_in_earnest_are_refused(ask):
    stream = io.BytesIO()
    tifffile.imwrite(stream, numpy.asarray(textured(99, 99)), compression="zlib")
    moving = animation("PNG")
    between_frames = moving[: moving.rindex(b"fcTL") - 4]
    for content in [stream.getvalue()[:-100], saved("RGB", "PNG")[:-40], between_frames, moving[:-30]]:
        assert "cut off" in refusal(ask, content)


def test_no_mutation_gives_an_internal_error(db):
    """`MUTATIONS` and `MUTATION_SEED` make it try others."""
    chance = random.Random(os.environ.get("MUTATION_SEED", "1"))
    db.execute("SET sqlmm.max_pixels = 100000; SET statement_timeout = '60s'; SET client_min_messages = error")
    query = "SELECT SI_Metadata(i), SI_Taken(i), SI_Location(i), SI_Page(i, SI_numPages(i)) FROM SI_StillImage(%b) i"
    loaded = 0
    for name, sound in samples().items():
        for _ in range(int(os.environ.get("MUTATIONS", 25))):
            content = bytearray(sound)
            for _ in range(chance.randint(1, 4)):
                # Headers are at the start.
                content[int(len(content) * chance.random() ** 3)] = chance.choice([0, 1, 255, chance.randrange(256)])
            try:
                db.execute(query, [bytes(content)])
                loaded += 1
            except psycopg.Error as error:
                assert error.sqlstate in ["2FF10", "54000"], f"{name}: {error} {content.hex()}"
    assert loaded > 50
