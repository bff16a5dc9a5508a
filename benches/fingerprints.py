"""How often a copy finds its original, beside pHash, and the search among a million fingerprints."""

import argparse
import io
import random
import statistics
from collections.abc import Callable, Iterator

import imagehash
import numpy
import pages
import photographs
import psycopg
from harness import Run, backend_seconds, print_table, run, scratch_database
from PIL import Image, ImageEnhance

ORIGINALS, COPIES, SEARCHES, SCANS = 500, 100, 30, 3

Change = Callable[[Image.Image], Image.Image]


def cropped(left: float, top: float, right: float, bottom: float) -> Change:
    def crop(picture: Image.Image) -> Image.Image:
        width, height = picture.size
        return picture.crop((width * left, height * top, width * (1 - right), height * (1 - bottom)))

    return crop


CHANGES: dict[str, Change] = {
    "Half the size": lambda picture: picture.reduce(2),
    "JPEG quality 20": lambda picture: Image.open(io.BytesIO(photographs.saved(picture, "JPEG", quality=20))),
    "30% brighter": lambda picture: ImageEnhance.Brightness(picture).enhance(1.3),
    "Grey": lambda picture: picture.convert("L"),
    "5% cut from each side": cropped(0.05, 0.05, 0.05, 0.05),
    "10% cut from each side": cropped(0.1, 0.1, 0.1, 0.1),
    "10% cut from the right and the bottom": cropped(0, 0, 0.1, 0.1),
}


def fingerprints(db: psycopg.Connection, pictures: list[Image.Image]) -> list[str]:
    query = "SELECT SI_Fingerprint(SI_StillImage(%b))::text"
    return [db.execute(query, [photographs.saved(picture, "PPM")]).fetchall()[0][0] for picture in pictures]


def perceptual_hashes(pictures: list[Image.Image]) -> numpy.ndarray:
    return numpy.array([imagehash.phash(picture).hash.ravel() for picture in pictures])


def share_found(distances: numpy.ndarray) -> str:
    """Row n has the distances of the copy of original n. A tie counts as a draw among the tied."""
    is_nearest = distances == distances.min(axis=1, keepdims=True)
    return f"{(is_nearest.diagonal() / is_nearest.sum(axis=1)).mean():.0%}"


def hit_rates(db: psycopg.Connection, originals: list[Image.Image]) -> Iterator[list[str]]:
    ours, theirs = fingerprints(db, originals), perceptual_hashes(originals)
    query = """SELECT ARRAY(SELECT copy <-> original FROM unnest(%s::SI_Fingerprint[]) original)
               FROM unnest(%s::SI_Fingerprint[]) copy"""
    for change in CHANGES.values():
        copies = [change(original) for original in originals[:COPIES]]
        distances = numpy.array([row[0] for row in db.execute(query, [ours, fingerprints(db, copies)])])
        yield [share_found(distances), share_found((perceptual_hashes(copies)[:, None] != theirs).sum(axis=2))]


def in_cpu_time(db: psycopg.Connection, query: str) -> Run:
    start = backend_seconds(db)
    return run(db, query)._replace(seconds=backend_seconds(db) - start)


def load(db: psycopg.Connection, real: list[str], count: int) -> None:
    """Real fingerprints with the sign of each frequency drawn anew, which keeps their spectrum."""
    chance = numpy.random.default_rng(1)
    vectors = numpy.array([numpy.frombuffer(bytes.fromhex(text), "int8") for text in real])
    signs = chance.choice(numpy.array([-1, 1], "int8"), (count - len(real), vectors.shape[1] // 2)).repeat(2, axis=1)
    made_up = vectors[chance.integers(len(real), size=len(signs))] * signs
    db.execute("CREATE TABLE prints (print SI_Fingerprint)")
    with db.cursor().copy("COPY prints FROM STDIN") as copy:
        for part in numpy.array_split(chance.permutation(numpy.vstack([vectors, made_up])), 100):
            copy.write(part.tobytes().hex("\n", vectors.shape[1]) + "\n")
    seconds = in_cpu_time(db, "CREATE INDEX looks ON prints USING gist (print)").seconds
    db.execute("VACUUM ANALYZE prints")
    size = run(db, "SELECT pg_size_pretty(pg_relation_size('looks'))").answer
    print_table(
        [f"{count:,} fingerprints", "Cost"], [["Build the index", f"{seconds:.1f} s"], ["Size of the index", size]]
    )


def compare(db: psycopg.Connection, name: str, search: str, wanted: list[str]) -> list[str]:
    queries = [f"SELECT ARRAY(SELECT print <-> '{text}' FROM prints {search.format(repr(text))})" for text in wanted]
    indexed = [in_cpu_time(db, query) for query in queries]
    with db.transaction():
        db.execute("SET LOCAL enable_indexscan = off; SET LOCAL enable_bitmapscan = off")
        scanned = [in_cpu_time(db, query) for query in queries[:SCANS]]
    if any(sorted(one.answer) != sorted(other.answer) for one, other in zip(scanned, indexed, strict=False)):
        raise SystemExit(f"{name}: the index and the scan disagree")
    index, scan = (statistics.median(one.seconds for one in runs) for runs in (indexed, scanned))
    return [name, f"{index * 1000:.1f} ms", f"{scan * 1000:.0f} ms", f"{scan / index:.1f}×"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--fingerprints", type=int, default=1_000_000)
    count = parser.parse_args().fingerprints
    photos = list(photographs.crops(ORIGINALS, (200, 150), random.Random(4)))
    with scratch_database("bench_fingerprints", "sqlmm") as db:
        rates = zip(CHANGES, hit_rates(db, photos), hit_rates(db, pages.draw(ORIGINALS)), strict=True)
        header = ["The original comes first", "Photographs", "With pHash", "Pages", "With pHash"]
        print_table(header, ([name, *of_photos, *of_pages] for name, of_photos, of_pages in rates))
        load(db, fingerprints(db, photos), count)
        copies = fingerprints(db, [photo.reduce(2) for photo in photos[:SEARCHES]])
        searches = {
            "The original of a half-size copy": "ORDER BY print <-> {} LIMIT 1",
            "All its probable copies, with `%`": "WHERE print % {}",
            "The ten nearest": "ORDER BY print <-> {} LIMIT 10",
        }
        print_table(
            ["Search for", "Index", "Scan", "Speed-up"], (compare(db, *search, copies) for search in searches.items())
        )


if __name__ == "__main__":
    main()
