"""Thumbnails of a 12-megapixel HEIC beside libheif, and the size of lossy WebP beside libwebp's.

Times are CPU time, since libheif's decoder may start threads of its own.
"""

import io
import time

import numpy
import photographs
import pillow_heif
import psycopg
from harness import backend_seconds, print_table, scratch_database
from image_speed import mosaic
from PIL import Image

RUNS = 3


def ours(db: psycopg.Connection, call: str, content: bytes) -> tuple[float, bytes]:
    start = backend_seconds(db)
    answer = db.execute(f"SELECT SI_content({call}) FROM SI_StillImage(%b) i", [content], binary=True).fetchall()
    return backend_seconds(db) - start, answer[0][0]


def theirs(content: bytes, format: str, quality: int) -> tuple[float, bytes]:
    start = time.process_time()
    picture = Image.open(io.BytesIO(content))
    picture.thumbnail((256, 256), Image.Resampling.LANCZOS)
    answer = photographs.saved(picture, format, quality=quality)
    return time.process_time() - start, answer


def pixels(content: bytes) -> numpy.ndarray:
    return numpy.asarray(Image.open(io.BytesIO(content)), float)


def thumbnails(db: psycopg.Connection, name: str, content: bytes, format: str, quality: int) -> list[str]:
    # An empty box after the end makes each file new, since a backend remembers the last one.
    files = [content + b"\0\0\0\x08free" * number for number in range(RUNS)]
    rounds = [(ours(db, "SI_Thumbnail(i)", file), theirs(file, format, quality)) for file in files]
    (own_seconds, own), (other_seconds, other) = (min(runs) for runs in zip(*rounds, strict=True))
    return [
        f"{name} ({len(content) / 1e6:.1f} MB)",
        *(f"{seconds * 1000:.0f} ms" for seconds in (own_seconds, other_seconds)),
        f"{own_seconds / other_seconds:.2f}×",
        f"{len(own) / 1000:.1f} kB, {len(other) / 1000:.1f} kB",
        f"{abs(pixels(own) - pixels(other)).mean():.1f}",
    ]


def webp_sizes(db: psycopg.Connection, quality: int) -> list[str]:
    pictures = photographs.load()[:7]
    own = [ours(db, f"SI_changeFormat(i, 'WEBP', {quality})", photographs.saved(one, "PPM"))[1] for one in pictures]
    other = [photographs.saved(one, "WEBP", quality=quality) for one in pictures]

    def summary(files: list[bytes]) -> str:
        errors = [((pixels(file) - numpy.asarray(one)) ** 2).mean() for file, one in zip(files, pictures, strict=True)]
        return f"{sum(map(len, files)) / 1000:.0f} kB at {10 * numpy.log10(255**2 / numpy.mean(errors)):.1f} dB"

    return [str(quality), summary(own), summary(other), f"{sum(map(len, own)) / sum(map(len, other)):.2f}×"]


def main() -> None:
    pillow_heif.register_heif_opener(decode_threads=1, thumbnails=False)
    picture = mosaic()
    # In tiles of 512 pixels, as a phone writes it.
    heic = photographs.saved(picture, "HEIF", quality=50, tile_size=512, enc_params={"preset": "ultrafast"})
    workloads = [
        ("HEIC beside libheif", heic, "JPEG", 85),
        ("Lossy WebP beside libwebp", photographs.saved(picture, "WEBP", method=0), "WEBP", 75),
    ]
    with scratch_database("bench_image_formats", "sqlmm") as db:
        header = ["Thumbnail", "sqlmm", "The other", "Times as long", "Sizes", "Mean difference"]
        print_table(header, (thumbnails(db, *workload) for workload in workloads))
        print_table(
            ["WebP of quality", "sqlmm", "libwebp", "Times as large"], (webp_sizes(db, q) for q in (50, 75, 90))
        )


if __name__ == "__main__":
    main()
