"""Thumbnails and scaling of 12-megapixel files beside libvips, on one thread, from bytes to bytes.

Our time includes verifying the file and fetching the result. The file comes from a bytea column, or
is sent by the client with the query.
"""

import io
import itertools
import multiprocessing
import os
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from typing import NamedTuple

import numpy
import photographs
import psycopg
from harness import Run, connect, peak_megabytes, print_table, scratch_database
from PIL import Image

WIDTH, HEIGHT = 4000, 3000
RUNS = 7
THUMBNAIL = "SI_Thumbnail(SI_StillImage(content))"


class Workload(NamedTuple):
    name: str
    content: bytes
    call: str
    width: int
    vips_suffix: str


def mosaic() -> Image.Image:
    """Photographs side by side at their own resolution, so that there is detail in every block."""
    whole, tiles = Image.new("RGB", (WIDTH, HEIGHT)), itertools.cycle(photographs.load()[:7])
    for left, top in itertools.product(range(0, WIDTH, 451), range(0, HEIGHT, 299)):
        whole.paste(next(tiles).crop((0, 0, 451, 299)), (left, top))
    return whole


def timed(process: int, work: Callable[[], bytes]) -> Run:
    start = time.perf_counter()
    answer = work()
    return Run(time.perf_counter() - start, peak_megabytes(process), answer)


def vips_run(content: bytes, width: int, suffix: str) -> Run:
    os.environ["VIPS_CONCURRENCY"] = "1"
    import pyvips

    pyvips.cache_set_max(0)
    return timed(os.getpid(), lambda: pyvips.Image.thumbnail_buffer(content, width).write_to_buffer(suffix))


def compare(database: str, workload: Workload) -> list[str]:
    """Takes turns in new backends and a new process. Memory is their growth after a tiny file."""
    query = f"SELECT SI_content({workload.call})"
    tiny = photographs.saved(Image.new("RGB", (8, 8)), "PNG")
    vips = ProcessPoolExecutor(1, multiprocessing.get_context("spawn"))
    with vips, connect(database) as reader, connect(database) as sender:

        def ask(db: psycopg.Connection, source: str, *parameters: bytes) -> Run:
            def work() -> bytes:
                return db.execute(f"{query} FROM {source}", parameters, binary=True).fetchall()[0][0]

            return timed(db.info.backend_pid, work)

        def in_turn(content: bytes, width: int) -> tuple[Run, Run, Run]:
            sender.execute("TRUNCATE file")
            sender.execute("INSERT INTO file VALUES (%b)", [content])
            return (
                ask(reader, "file"),
                ask(sender, "(SELECT %b AS content) file", content),
                vips.submit(vips_run, content, width, workload.vips_suffix).result(),
            )

        idle = in_turn(tiny, 4)
        # A byte after the end makes each file new, since a backend remembers the last one.
        rounds = [in_turn(workload.content + bytes([n]), workload.width) for n in range(RUNS)]
    ours, sent, theirs = (min(runs) for runs in zip(*rounds, strict=True))
    one, other = (numpy.asarray(Image.open(io.BytesIO(run.answer)), float) for run in (ours, theirs))
    difference = abs(one - other).mean()
    if difference > 6:
        raise SystemExit(f"{workload.name}: the pictures differ by {difference:.1f} of 255")
    return [
        f"{workload.name} ({len(workload.content) / 1e6:.1f} MB)",
        *(f"{run.seconds * 1000:.0f} ms" for run in (ours, theirs)),
        *(f"{theirs.seconds / run.seconds:.2f}×" for run in (ours, sent)),
        *(f"{rounds[-1][side].megabytes - idle[side].megabytes:.0f} MB" for side in (0, 2)),
        f"{difference:.1f}",
    ]


def workloads() -> Iterator[Workload]:
    picture = mosaic()
    jpeg = photographs.saved(picture, "JPEG", quality=90)
    progressive = photographs.saved(picture, "JPEG", quality=90, progressive=True)
    yield Workload("JPEG thumbnail", jpeg, THUMBNAIL, 256, ".jpg[Q=85]")
    yield Workload("Progressive JPEG thumbnail", progressive, THUMBNAIL, 256, ".jpg[Q=85]")
    yield Workload("JPEG at half size", jpeg, "SI_Scale(SI_StillImage(content), 0.5)", WIDTH // 2, ".jpg[Q=85]")
    yield Workload("PNG thumbnail", photographs.saved(picture, "PNG"), THUMBNAIL, 256, ".png")


def main() -> None:
    header = [
        "Workload",
        "sqlmm",
        "libvips",
        "Speed-up",
        "With the file sent",
        "sqlmm memory",
        "libvips memory",
        "Mean difference",
    ]
    with scratch_database("bench_image_speed", "sqlmm") as db:
        db.execute("CREATE TABLE file (content bytea); ALTER TABLE file ALTER content SET STORAGE external")
        print_table(header, (compare(db.info.dbname, workload) for workload in workloads()))


if __name__ == "__main__":
    main()
