"""Describes what a build promises. Run as a script, it records that in released/<version>."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import psycopg
import sample_data

RELEASED = Path(__file__).with_name("released")

OBJECTS = """
    SELECT CASE
      WHEN routine.oid IS NOT NULL THEN
        format('routine %s(%s) returns %s', proname, pg_get_function_arguments(objid), pg_get_function_result(objid))
      WHEN attname IS NOT NULL THEN format('column %s.%s %s', attrelid::regclass, attname, atttypid::regtype)
      ELSE pg_describe_object(classid, objid, 0) END
    FROM pg_depend JOIN pg_extension extension ON (extension.oid, deptype) = (refobjid, 'e')
      AND extname ~ '^(sqlmm|postgis$)'
    LEFT JOIN pg_proc routine ON (routine.tableoid, routine.oid) = (classid, objid)
    LEFT JOIN pg_attribute ON (classid, attrelid) = ('pg_class'::regclass, objid) AND attnum > 0
    WHERE pg_describe_object(classid, objid, 0) !~ '^type .*\\[\\]$'
    UNION SELECT 'setting ' || name FROM pg_settings WHERE name ~ '^sqlmm\\.'"""


def interface(db):
    db.execute("LOAD 'sqlmm'")
    return sorted(line for (line,) in db.execute(OBJECTS))


def symbols(db):
    return sorted(name for (name,) in db.execute("SELECT DISTINCT prosrc FROM pg_proc WHERE probin ~ 'sqlmm$'"))


def postgis_interface_and_symbols():
    """Our extension postgis cannot share a server with the real one, so this starts another."""
    cluster = [RELEASED.parent.parent / "scripts/cluster.sh", "once", sys.executable, __file__, "postgis"]
    environment = os.environ | {"EXTENSION": "postgis"}
    return json.loads(subprocess.run(cluster, check=True, stdout=subprocess.PIPE, env=environment).stdout)


def stored_values(db):
    """For each sample value, in the order of its type: the type, its bytes in the table, its text and its hash."""
    db.execute("CREATE EXTENSION IF NOT EXISTS pageinspect")
    columns = db.execute(
        """SELECT attrelid::regclass::text, attname, attnum, typname FROM pg_attribute
        JOIN pg_type ON pg_type.oid = atttypid
        WHERE attrelid::regclass::text = ANY (%s) AND attnum > 1 AND typtype = 'b' ORDER BY typname""",
        [list(sample_data.TABLES)],
    )
    for table, column, position, name in columns.fetchall():
        order = column if support_functions(db, name, "btree") else "id"
        rows = db.execute(f"""
            SELECT t_attrs[{position}], {column}::text, {hash_of(db, name, column)} FROM {table} sample
            JOIN heap_page_item_attrs(get_raw_page('{table}', 0), '{table}', true)
              ON format('(0,%s)', lp)::tid = sample.ctid
            WHERE {column} IS NOT NULL ORDER BY sample.{order}""")
        for stored, text, hashed in rows.fetchall():
            yield name, stored.hex(), text, hashed


def support_functions(db, name, method):
    query = """SELECT amproc::text FROM pg_amproc JOIN pg_opfamily family ON family.oid = amprocfamily
        JOIN pg_am am ON am.oid = opfmethod WHERE amproclefttype = %s::regtype AND amname = %s ORDER BY amprocnum"""
    return [function for (function,) in db.execute(query, [name, method])]


def hash_of(db, name, value):
    """The hash that an index stores, and the seeded one that places a row in a partition."""
    calls = zip(support_functions(db, name, "hash"), (value, f"{value}, 7"), strict=False)
    return f"ARRAY[{', '.join(f'{function}({arguments})' for function, arguments in calls)}]::bigint[]::text"


def index_keys(db):
    db.execute("CREATE EXTENSION IF NOT EXISTS pageinspect; REINDEX TABLE shapes; REINDEX TABLE photos")
    db.execute("REINDEX TABLE assorted")
    for index in "shapes_gist", "photos_gist", "assorted_gist":
        if db.execute("SELECT to_regclass(%s) IS NULL", [index]).fetchone()[0]:
            continue
        items = f"gist_page_items_bytea(get_raw_page('{index}', 0))"
        for (key,) in db.execute(f"SELECT substr(key_data, 9) FROM {items} ORDER BY ctid").fetchall():
            yield index, key.hex()
    for (key,) in db.execute("SELECT value FROM brin_page_items(get_raw_page('shapes_brin', 2), 'shapes_brin')"):
        yield "shapes_brin", key


def record(db):
    (version,) = db.execute("SELECT extversion FROM pg_extension WHERE extname = 'sqlmm'").fetchone()
    directory = RELEASED / version
    directory.mkdir(parents=True)
    sample_data.load(db)
    dump = subprocess.run(["pg_dump", "--no-owner"], check=True, capture_output=True, text=True).stdout
    statements = [line for line in dump.splitlines() if line and not re.match(r"--|\\(un)?restrict ", line)]
    db.execute("CREATE EXTENSION sqlmm_postgis")
    postgis_interface, postgis_symbols = postgis_interface_and_symbols()
    for name, lines in {
        "dump.sql": statements,
        "interface.txt": interface(db),
        "postgis.txt": postgis_interface,
        "symbols.txt": sorted({*symbols(db), *postgis_symbols}),
        "stored.tsv": map("\t".join, stored_values(db)),
        "keys.tsv": map("\t".join, index_keys(db)),
    }.items():
        (directory / name).write_text("".join(f"{line}\n" for line in lines))


if __name__ == "__main__":
    connection = psycopg.connect(autocommit=True)
    if sys.argv[1:] == ["postgis"]:
        print(json.dumps([interface(connection), symbols(connection)]))
    else:
        record(connection)
