"""Shows how the time of one call grows with its operands, up to a million vertices."""

from collections.abc import Iterator

import psycopg
from harness import best_in_turn, print_table, scratch_database

SIZES = (10_000, 100_000, 1_000_000)

# Each shape has about {vertices} vertices, and a slightly moved copy crosses it all along.
SHAPES = {
    "one wavy ring": """
        SELECT ST_MakePolygon(ST_MakeLine(ST_Point(radius * cos(angle), radius * sin(angle)) ORDER BY i))
        FROM generate_series(0, {vertices}) i, LATERAL (SELECT 2 * pi() * (i % {vertices}) / {vertices} AS angle) a,
             LATERAL (SELECT {vertices} / 6.0 + 3 * sin(angle * {vertices} / 20) AS radius) r""",
    "many parts": """
        SELECT ST_Collect(ST_MakeEnvelope(2 * x, 2 * y, 2 * x + 1, 2 * y + 1) ORDER BY hashint4(x * 1000 + y))
        FROM generate_series(1, {side}) x, generate_series(1, {side}) y""",
    "many holes": """
        SELECT ST_MakePolygon(ST_ExteriorRing(ST_MakeEnvelope(0, 0, 2 * {side} + 3, 2 * {side} + 3)),
                              array_agg(ST_ExteriorRing(ST_MakeEnvelope(2 * x, 2 * y, 2 * x + 1, 2 * y + 1))))
        FROM generate_series(1, {side}) x, generate_series(1, {side}) y""",
}

CALLS = {
    "ST_Relate": "ST_Relate(shape, moved)",
    "ST_IsValid": "ST_IsValid(shape)",
    "ST_Distance": "ST_Distance(shape, apart)",
    "ST_Intersection": "ST_NPoints(ST_Intersection(shape, moved))",
    "ST_Union": "ST_NPoints(ST_Union(shape, moved))",
    "ST_Buffer": "ST_NPoints(ST_Buffer(shape, 0.2, 2))",
}


def rows(db: psycopg.Connection) -> Iterator[list[str]]:
    for name, query in SHAPES.items():
        for vertices in SIZES:
            shape = query.format(vertices=vertices, side=round((vertices / 5) ** 0.5))
            db.execute(f"""DROP TABLE IF EXISTS sized_{vertices};
                CREATE TABLE sized_{vertices} AS SELECT shape, ST_Translate(shape, 0.3, 0.4) AS moved,
                  ST_Translate(shape, 1.5 * (ST_XMax(shape) - ST_XMin(shape)), 0.4) AS apart
                FROM ({shape}) AS made (shape)""")
        for routine, call in CALLS.items():
            runs = best_in_turn([(db, f"SELECT {call} FROM sized_{vertices}") for vertices in SIZES])
            growth = max(runs[1].seconds / runs[0].seconds, runs[2].seconds / runs[1].seconds)
            yield [name, routine, *(f"{run.seconds * 1000:.1f} ms" for run in runs), f"{growth:.1f}×"]


def main() -> None:
    with scratch_database("bench_growth", "sqlmm") as db:
        header = ["Shape", "Routine", *(f"{size:,} vertices" for size in SIZES), "Steepest tenfold step"]
        print_table(header, rows(db))


if __name__ == "__main__":
    main()
