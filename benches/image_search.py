"""Search by similarity among crops and recolourings of photographs: the index against a scan."""

import argparse
import random
import statistics
import time
from collections.abc import Iterator

import photographs
import psycopg
from harness import print_table, scratch_database

SIZE = (128, 96)
SEARCHES, SCANS, COPIES = 30, 3, 300

LIST = "SI_FeatureList(i)"
FEATURES = {
    "SI_AverageColor": "SI_AverageColor(i)",
    "SI_ColorHistogram": "SI_ColorHistogram(i)",
    "SI_PositionalColor": "SI_PositionalColor(i)",
    "SI_Texture": "SI_Texture(i)",
    "SI_FeatureList": LIST,
}


def pictures(count: int, seed: int) -> Iterator[bytes]:
    chance = random.Random(seed)
    for crop in photographs.crops(count, SIZE, chance):
        matrix: list[float] = []
        for source in chance.sample(range(3), 3):
            gain = chance.uniform(0.6, 1.3)
            matrix += [gain * (channel == source) for channel in range(3)] + [chance.uniform(-20, 30)]
        yield photographs.saved(crop.convert("RGB", tuple(matrix)), "JPEG", quality=85)


def load(db: psycopg.Connection, count: int) -> None:
    db.execute("CREATE TEMPORARY TABLE files (id serial, content bytea)")
    with db.cursor().copy("COPY files (content) FROM STDIN (FORMAT binary)") as copy:
        for content in pictures(count, seed=1):
            copy.write_row([content])
    steps = {
        "Verify and extract features": "CREATE TABLE photos AS SELECT id, SI_StillImage(content, 1) photo FROM files",
        "Build the index": "CREATE INDEX looks ON photos USING gist (photo)",
    }
    rows = [[name, f"{timed(db, step)[0]:.1f} s"] for name, step in steps.items()]
    db.execute("VACUUM ANALYZE photos")
    size = db.execute("SELECT pg_size_pretty(pg_relation_size('looks'))").fetchall()[0][0]
    print_table([f"{count:,} pictures", "Cost"], [*rows, ["Size of the index", size]])


def timed(db: psycopg.Connection, query: str, *parameters: object) -> tuple[float, list]:
    start = time.perf_counter()
    cursor = db.execute(query, parameters)
    return time.perf_counter() - start, cursor.fetchall() if cursor.description else []


def compare(db: psycopg.Connection, kind: str) -> list[str]:
    """Searches for pictures that are not in the table. Adding 0 to the score forces a scan."""
    extract = f"SELECT {FEATURES[kind]}::text FROM SI_StillImage(%b) i"
    wanted = [db.execute(extract, [content]).fetchall()[0][0] for content in pictures(SEARCHES, seed=2)]
    search = f"SELECT SI_Score(photo, %s::{kind}) {{}} AS score FROM photos ORDER BY score LIMIT 10"
    scanned = [timed(db, search.format("+ 0"), feature) for feature in wanted[:SCANS]]
    indexed = [timed(db, search.format(""), feature) for feature in wanted]
    if [scores for _, scores in scanned] != [scores for _, scores in indexed[:SCANS]]:
        raise SystemExit(f"{kind}: the index and the scan disagree")
    index, scan = (statistics.median(seconds for seconds, _ in runs) for runs in (indexed, scanned))
    return [f"`{kind}`", f"{index * 1000:.1f} ms", f"{scan * 1000:.0f} ms", f"{scan / index:.0f}×"]


def share_found(db: psycopg.Connection, count: int) -> float:
    query = f"""
        SELECT avg((id = (SELECT id FROM photos ORDER BY SI_Score(photo, list) LIMIT 1))::int)
        FROM (SELECT id, {LIST} AS list
              FROM photos, SI_changeFormat(SI_Scale(SI_changeFormat(photo, 'PNG'), 0.5), 'JPEG', 50) i
              WHERE id = ANY(%s) OFFSET 0) copies"""
    originals = random.Random(3).sample(range(1, count + 1), min(COPIES, count))
    return float(db.execute(query, [originals]).fetchall()[0][0])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pictures", type=int, default=100_000)
    count = parser.parse_args().pictures
    with scratch_database("bench_image_search", "sqlmm") as db:
        load(db, count)
        print_table(["Ten nearest by", "Index", "Scan", "Speed-up"], (compare(db, kind) for kind in FEATURES))
        found = [
            "A copy at half size and JPEG quality 50, by a list weighted 1, 1, 4, 1",
            f"{share_found(db, count):.1%}",
        ]
        print_table(["Search for", "Original comes first"], [found])


if __name__ == "__main__":
    main()
