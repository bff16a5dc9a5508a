"""Times the same queries on sqlmm and PostGIS in one server. Usage: spatial.py [WORKLOAD...]

With no workload named it also compares sizes, tests the planner's estimates, draws the chart and
repeats the run on ten times the rows.
"""

import math
import sys
from collections.abc import Iterator
from typing import NamedTuple

import chart
import psycopg
import world
from harness import Run, best_in_turn, print_table, scratch_database


class Workload(NamedTuple):
    # {scale} shrinks each length along with the map in the tenfold run.
    query: str
    postgis_query: str | None = None
    tolerance: float = 1e-5


NEAR = "SELECT count(*) FROM cities here JOIN cities there ON ST_DWithin({}) WHERE here.id % 25 = 0"
DISTANCES = """
    WITH sample AS {} (SELECT shape FROM cities WHERE id % 100 = 0)
    SELECT sum(ST_Distance(country.shape, sample.shape))
    FROM (SELECT shape FROM countries WHERE id % 8 = 0 LIMIT 30) country, sample"""

WORKLOADS = {
    "point-in-country": Workload(
        "SELECT count(*) FROM countries JOIN cities ON ST_Contains(countries.shape, cities.shape)"
    ),
    "country-of-point": Workload("""
        SELECT count((SELECT id FROM countries WHERE ST_Intersects(shape, city.shape) LIMIT 1))
        FROM (SELECT shape FROM cities WHERE id % 100 = 0 ORDER BY hashint4(id)) city"""),
    "polygon-join": Workload(
        "SELECT count(*) FROM provinces one JOIN provinces other ON ST_Intersects(one.shape, other.shape)"
    ),
    "touches-join": Workload("""
        SELECT count(*) FROM provinces one JOIN provinces other ON ST_Touches(one.shape, other.shape)
        WHERE one.id % 4 = 0"""),
    "window": Workload("""
        SELECT count(*) FROM cities here JOIN cities there ON there.shape && ST_Expand(here.shape, 0.15 * {scale})
        WHERE here.id % 10 = 0"""),
    "nearest": Workload("""
        SELECT sum(gap) FROM cities here,
        LATERAL (SELECT shape <-> here.shape AS gap FROM cities ORDER BY gap LIMIT 10) nearest
        WHERE here.id % 25 = 0"""),
    "within-metres": Workload(
        NEAR.format("here.shape, there.shape, 20000 * {scale}, 'METRE'"),
        NEAR.format("here.shape::geography, there.shape::geography, 20000 * {scale}"),
    ),
    "distance": Workload(DISTANCES.format("MATERIALIZED")),
    # The planner expects one country, and so reads all the cities again for each.
    "distance-rescan": Workload(DISTANCES.format("NOT MATERIALIZED")),
    "intersection": Workload("""
        SELECT sum(ST_Area(ST_Intersection(shape, ST_Translate(shape, 0.1 * {scale}, 0.07 * {scale}))))
        FROM provinces"""),
    "union": Workload("SELECT ST_Area(ST_Union(shape)) FROM provinces"),
    "buffer": Workload(
        "SELECT sum(ST_Area(ST_Buffer(shape, 0.05 * {scale}))) FROM provinces WHERE id % 2 = 0", tolerance=5e-3
    ),
    "validity": Workload("SELECT sum(ST_IsValid(shape)::int) FROM provinces"),
    "transform": Workload("SELECT sum(ST_X(ST_Transform(shape, 3857))) FROM cities"),
    "text-round-trip": Workload("SELECT sum(ST_NPoints(ST_GeomFromText(ST_AsText(shape)))) FROM provinces"),
    "index-build": Workload("REINDEX INDEX cities_shape_idx"),
}  # fmt: skip


def compare(name: str, ours: psycopg.Connection, theirs: psycopg.Connection) -> list[Run]:
    query, postgis_query, tolerance = WORKLOADS[name]
    runs = best_in_turn([(ours, query.format(scale=1)), (theirs, (postgis_query or query).format(scale=1))])
    if not math.isclose(runs[0].answer or 0, runs[1].answer or 0, rel_tol=tolerance):
        sys.exit(f"{name}: sqlmm answers {runs[0].answer}, PostGIS {runs[1].answer}")
    return runs


def sizes(ours: psycopg.Connection, theirs: psycopg.Connection) -> Iterator[list[str]]:
    for table in "countries", "provinces", "cities":
        for relation in table, f"{table}_shape_idx":
            query = f"SELECT pg_table_size('{relation}')"
            mine, other = (db.execute(query).fetchall()[0][0] / 1024 for db in (ours, theirs))
            yield [relation, f"{mine:,.0f} kB", f"{other:,.0f} kB", f"{mine / other:.2f}"]


def share_well_estimated(db: psycopg.Connection, side: float) -> str:
    """Of square windows around cities, the share whose estimated rows are within 3× of the truth."""
    centres = db.execute("SELECT ST_X(shape), ST_Y(shape) FROM cities WHERE id % 500 = 0").fetchall()
    good = 0
    for x, y in centres:
        window = f"ST_MakeEnvelope({x - side / 2}, {y - side / 2}, {x + side / 2}, {y + side / 2}, 4326)"
        explained = db.execute(f"EXPLAIN (ANALYZE, FORMAT JSON) SELECT FROM cities WHERE shape && {window}")
        plan = explained.fetchall()[0][0][0]["Plan"]
        good += 1 / 3 <= plan["Plan Rows"] / plan["Actual Rows"] <= 3
    return f"{good / len(centres):.0%}"


def main(names: list[str]) -> None:
    with (
        scratch_database("bench_sqlmm", "sqlmm") as ours,
        scratch_database("bench_postgis", "postgis") as theirs,
    ):
        world.load(ours, "ST_Geometry(Geometry, 4326)")
        world.load(theirs, "geometry(Geometry, 4326)")
        theirs.execute("CREATE INDEX ON cities USING gist ((shape::geography)); ANALYZE cities")
        results = {name: compare(name, ours, theirs) for name in names or WORKLOADS}
        speed_ups = {name: other.seconds / mine.seconds for name, (mine, other) in results.items()}
        print_table(
            ["Workload", "sqlmm", "PostGIS", "Speed-up", "sqlmm memory", "PostGIS memory"],
            [
                [name, *(f"{run.seconds:.3f} s" for run in runs), f"{speed_ups[name]:.1f}×"]
                + [f"{run.megabytes:.0f} MB" for run in runs]
                for name, runs in results.items()
            ],
        )
        if names:
            return
        (world.CACHE.parent / "performance.svg").write_text(chart.speed_ups(speed_ups, "PostGIS"))
        print_table(["Relation", "sqlmm", "PostGIS", "Ratio"], sizes(ours, theirs))
        print_table(
            ["Window", "sqlmm estimates within 3×", "PostGIS estimates within 3×"],
            [[f"{side}°", *(share_well_estimated(db, side) for db in (ours, theirs))] for side in (0.3, 1, 5, 20)],
        )
        world.multiply_by_ten(ours)
        print_table(["Workload", "Ten times the rows", "Growth", "Memory"], tenfold(ours, results))


def tenfold(db: psycopg.Connection, results: dict[str, list[Run]]) -> Iterator[list[str]]:
    for name, workload in WORKLOADS.items():
        (run,) = best_in_turn([(db, workload.query.format(scale=world.TENFOLD_SCALE))], runs=1)
        growth = run.seconds / results[name][0].seconds
        yield [name, f"{run.seconds:.2f} s", f"{growth:.1f}×", f"{run.megabytes:.0f} MB"]


if __name__ == "__main__":
    main(sys.argv[1:])
