"""Generates SpatialBench's trips and buildings, and loads them with Natural Earth's provinces as zones."""

import subprocess
import sys
from pathlib import Path
from typing import Any, NamedTuple

import psycopg
import pyarrow
import pyarrow.parquet
import world


class Table(NamedTuple):
    """Each has an id, and its shapes as WKB."""

    rows: Any
    shapes: tuple[str, ...]

    def decoded(self) -> str:
        return "id, " + ", ".join(f"ST_GeomFromWKB({shape}) AS {shape}" for shape in self.shapes)


def generated(name: str, scale: float, **columns: str) -> Table:
    file = world.CACHE / f"{name}.parquet"
    if not file.exists():
        generator = Path(sys.executable).with_name("spatialbench-cli")
        subprocess.run([str(generator), "-s", str(scale), "-T", name, "-o", str(world.CACHE)], check=True)
    rows = pyarrow.parquet.read_table(file, columns=list(columns.values())).rename_columns(list(columns))
    return Table(rows, tuple(columns)[1:])


def tables() -> dict[str, Table]:
    numbers, outlines = zip(*world.shapes(world.LAYERS["provinces"]), strict=True)
    return {
        "zones": Table(pyarrow.table({"id": numbers, "shape": outlines}), ("shape",)),
        "buildings": generated("building", 1, id="b_buildingkey", shape="b_boundary"),
        "trips": generated("trip", 0.2, id="t_tripkey", pickup="t_pickuploc", dropoff="t_dropoffloc"),
    }


def load(db: psycopg.Connection, source: dict[str, Table]) -> None:
    for name, table in source.items():
        db.execute(f"CREATE TEMP TABLE staged (id int8, {', '.join(f'{shape} bytea' for shape in table.shapes)})")
        with db.cursor().copy("COPY staged FROM STDIN (FORMAT binary)") as copy:
            copy.set_types(["int8", *["bytea"] * len(table.shapes)])
            for row in zip(*(column.to_pylist() for column in table.rows.columns), strict=True):
                copy.write_row(row)
        db.execute(f"CREATE TABLE {name} AS SELECT {table.decoded()} FROM staged; DROP TABLE staged")
    db.execute("VACUUM ANALYZE")


def add_indexes(db: psycopg.Connection, source: dict[str, Table]) -> None:
    for name, table in source.items():
        for shape in table.shapes:
            db.execute(f"CREATE INDEX ON {name} USING gist ({shape})")


def multiply_by_ten(db: psycopg.Connection, source: dict[str, Table]) -> None:
    """Replaces each table by ten copies of it, side by side in the plane and without indexes."""
    for name, table in source.items():
        moved = ", ".join(f"ST_Translate({shape}, 400 * copy, 0) AS {shape}" for shape in table.shapes)
        db.execute(f"""CREATE TABLE copies AS
            SELECT id + copy * 10000000 AS id, {moved} FROM {name}, generate_series(0, 9) copy""")
        db.execute(f"DROP TABLE {name}; ALTER TABLE copies RENAME TO {name}")
    db.execute("VACUUM ANALYZE")
