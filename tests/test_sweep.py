"""Calls every routine with awkward arguments. None may give an internal error or lose the connection."""

import os
import random
from itertools import islice

import psycopg
import pytest

SEED = int(os.environ.get("SWEEP_SEED", 1))
CALLS_PER_ROUTINE = int(os.environ.get("SWEEP_CALLS", 25))

SHAPES = [
    "POINT(1 2)", "POINT ZM (1 2 3 4)", "POINT EMPTY", "POINT(1e308 -1e308)", "POINT(5e-324 0)", "POINT(0 90)",
    "LINESTRING(0 0,1 1)", "LINESTRING M (0 0 0,1 1 5,1 1 5,3 0 -1e308)", "LINESTRING(1 1,1 1)", "LINESTRING EMPTY",
    "LINESTRING(-1.7e308 0,1.7e308 1e-300)", "LINESTRING(0 0,4 0,4 4,0 0)", "LINESTRING(179 0,-179 1,0 -90)",
    "CIRCULARSTRING(0 0,2 0,0 0)", "CIRCULARSTRING Z (0 0 1,1 1 2,2 2 3)", "CIRCULARSTRING(0 0,1 1e-300,2 0)",
    "CIRCULARSTRING(0 0,1e150 1e150,2e150 0)", "COMPOUNDCURVE(CIRCULARSTRING(0 0,1 1,2 0),(2 0,0 0))",
    "POLYGON((0 0,9 0,9 9,0 9,0 0),(1 1,2 1,2 2,1 1))", "POLYGON((0 0,2 2,2 0,0 2,0 0))", "POLYGON((1 1,1 1,1 1,1 1))",
    "POLYGON((-1e308 -1e308,1e308 -1e308,0 1e308,-1e308 -1e308))", "POLYGON((0 0,1e-320 0,0 1e-320,0 0))",
    "POLYGON EMPTY", "CURVEPOLYGON(CIRCULARSTRING(0 0,2 0,0 0),(0 0,1 0,1 1,0 0))", "MULTIPOINT(EMPTY,(1 1),(1 1))",
    "MULTILINESTRING((0 0,1 0,1 1,0 0),EMPTY)", "MULTICURVE(CIRCULARSTRING(0 0,1 1,2 0),(0 0,1 1))",
    "MULTIPOLYGON(((0 0,2 0,2 2,0 0)),((0 0,2 0,2 2,0 0)),EMPTY)", "MULTISURFACE(CURVEPOLYGON EMPTY)",
    "GEOMETRYCOLLECTION(GEOMETRYCOLLECTION EMPTY,POINT(0 0),POLYGON((0 0,1 0,1 1,0 0)))", "GEOMETRYCOLLECTION EMPTY",
    "LINESTRING(1 1)", "POLYGON((1 1))", "CIRCULARSTRING(0 0,1 1,2 0,3 3)", "CURVEPOLYGON(CIRCULARSTRING(1 1,1 1))",
    "TRIANGLE Z ((0 0 0,1 0 1,0 0 1,0 0 0))", "TIN Z (((0 0 0,2 0 1,0 2 NaN,0 0 0)),((2 0 1,2 2 1,0 2 3,2 0 1)),EMPTY)",
    "POLYHEDRALSURFACE Z (((0 0 0,0 1 0,1 1 0,0 0 0)),((0 0 0,0 0 1,0 1 1,0 0 0)))", "POINT ZM (1 2 NaN NaN)",
    "LINESTRING ZM (0 0 NaN 1,1 1 2 NaN,1 1 NaN NaN,3 0 4 5)", "CIRCULARSTRING ZM (0 0 1 NaN,1 1 NaN 2,2 0 3 3)",
]  # fmt: skip

PICTURE = r"SI_StillImage(convert_to(E'P3 2 1 255 9 9 0 0 0 255\n', 'UTF8'))"
FORMATS = ["JPEG", "PNG", "GIF", "WEBP", "TIFF", "BMP"]
WORDS = [
    "", " ", "METRE", "RADIAN", "D", "N", "S", "E", "T********", "NDR", "#3a7", "12 34 56", "POINT(1 2)",
    "é☃<&\"%s",
    "MULTILINESTRING((0 0,1 0,1 1,0 0))", '{"type":"Point","coordinates":[1e999]}', "<gml:Point/>", "u4pruy", "public",
    "SELECT 1 AS path_id, ST_MakeLine(ST_Point(1, 2), ST_Point(0, 90)) AS path_geometry", "file:///none", *FORMATS,
    "xm", 'SPHEROID["x",6e6,300]', "method=structure keepcollapsed=true",
    "Géomètre°", '<Point srsName="Géomètre:7"><coordinates>1,2</coordinates></Point>', "_seK_ibE",
]  # fmt: skip


def quoted(*texts):
    return [f"'{text}'" for text in texts]


GEOMETRIES = quoted(*(f"SRID={srid};{shape}" for shape in SHAPES for srid in (0, 0, 4326, 4326, 3857)))
TEXTS = [*quoted(*WORDS), "repeat('(', 100000)"]

VALUES = {
    "st_geometry": GEOMETRIES,
    "geometry": GEOMETRIES,
    "box3d": quoted("BOX3D(0 0,1 1)", "BOX3D(-1e308 0 0,1e308 0 0)"),
    "sqlmm_box": quoted("BOX(0 0,1 1)", "BOX(-1e308 0,1e308 0)"),
    "sqlmm_box3d": quoted("BOX3D(0 0 0,1 1 1)", "BOX3D(-1e308 0 0,1e308 0 0)"),
    "sqlmm_probe": quoted("first|NaN|POINT(1 1)", "second|1|SRID=4326;POINT(1 1)|METRE", "box|0|POINT EMPTY"),
    "sqlmm_index_key": [],
    "pg_node_tree": [],
    "st_spatialrefsys": ["ST_SpatialRefSys(4326)", "ST_SpatialRefSys(2263)"],
    "st_angle": [f"ST_Angle({radians}::float8)" for radians in (0, -1, 3.141592653589793, 1e300, 1e-320)],
    "st_direction": [f"ST_Direction({radians}::float8)" for radians in (0, 3.141592653589793, 6.283185307179585)],
    "si_stillimage": [
        PICTURE,
        f"SI_InitFeatures({PICTURE})",
        "SI_StillImage(''::bytea || 'x', 'DICOM')",
        *(f"SI_changeFormat({PICTURE}, '{name}')" for name in FORMATS),
    ],
    "si_fingerprint": [f"SI_Fingerprint({PICTURE})", "repeat('80', 96)", "repeat('7f', 96)"],
    "si_color": ["SI_RGBColor(0, 0, 0)", "SI_RGBColor(255, 255, 255)"],
    "si_averagecolor": [f"SI_AverageColor({PICTURE})"],
    "si_colorhistogram": [f"SI_ColorHistogram({PICTURE})", "SI_ColorHistogram(SI_RGBColor(0, 0, 0), 0)"],
    "si_positionalcolor": [f"SI_PositionalColor({PICTURE})"],
    "si_texture": [f"SI_Texture({PICTURE})"],
    "si_featurelist": [
        "SI_FeatureList(NULL, 0, NULL, 0, NULL, 0, NULL, 0)",
        f"SI_FeatureList(SI_AverageColor({PICTURE}), 1e308, NULL, 0, NULL, 0, SI_Texture({PICTURE}), 1e308)",
    ],
    "datalink": quoted("file:///none/../x.png"),
    "bool": ["true", "false"],
    "int2": quoted(0, 1, -32768),
    "int4": quoted(0, 1, 1, 2, 3, 20, -1, 4326, 2147483647, -2147483648),
    "int8": quoted(0, 1, -9223372036854775808),
    "oid": quoted(0, 1259),
    "regclass": quoted(0, "pg_class"),
    "float8": quoted(0, "-0", 0.5, 1, 1, 45, -1, 1e-300, 5e-324, 1e18, 1.7e308, -1.7e308, "NaN", "inf", "-inf"),
    "numeric": quoted(0, 1.5, "NaN", "1e400"),
    "text": TEXTS,
    "varchar": TEXTS,
    "name": TEXTS,
    "cstring": quoted(*WORDS, "0102000000ffffffff"),
    "bytea": [
        *quoted("", r"\x0102000000ffffffff", r"\xffd8ff"),
        f"SI_content({PICTURE})",
        "ST_AsBinary(ST_Point(1, 2))",
    ],
    "json": quoted("null", "[]", '{"type":"Polygon","coordinates":[[]]}'),
    "jsonb": quoted("null", '{"type":"Point","coordinates":[1,2]}'),
    "point": quoted("(1,2)", "(NaN,inf)"),
    "lseg": quoted("[(0,0),(0,0)]", "[(NaN,0),(1,1)]"),
    "box": quoted("(0,0),(0,0)", "(-inf,0),(1,1)"),
    "path": quoted("[(0,0)]", "((0,0),(1,1),(NaN,2))"),
    "polygon": quoted("((0,0))", "((0,0),(1,0),(1,1))"),
    "circle": quoted("<(0,0),0>", "<(1e308,0),1e308>", "<(1,1),2>"),
}

ROWS = ["(SELECT r FROM (SELECT ST_Point(1, 2) AS geom, 'NaN'::float8 AS n, '{}'::jsonb AS j) r)", "ROW(1)", "ROW()"]
ROWS.append("ROW(ST_Point(1, 2, 4326), 'é'::text)")


# Edges are short or very long, so that cutting them into metres is either quick or refused.
GEOGRAPHIES = [
    "POINT(1 2)", "POINT(-179 -2)", "POINT(0 90)", "POINT EMPTY", "SRID=4269;POINT ZM (180 0 1 NaN)",
    "POINT(1e308 -1e308)", "MULTIPOINT(EMPTY,(0 90),(0 -90))", "LINESTRING(1 1,1 1)", "LINESTRING(0 0,180 0)",
    "LINESTRING(179.99 0,-179.99 0.01)", "LINESTRING(0 90,1 0,0 -90,179 0,0 90)", "POLYGON((1 1,1 1,1 1,1 1))",
    "POLYGON((0 0,.09 0,.09 .09,0 .09,0 0),(.01 .01,.02 .01,.02 .02,.01 .01))",
    "POLYGON((0 0,.02 .02,.02 0,0 .02,0 0))",
    "POLYGON((0 89.9,120 89.9,-120 89.9,0 89.9))", "POLYGON((0 0,120 0,-120 0,0 0))",
    "GEOMETRYCOLLECTION(GEOMETRYCOLLECTION EMPTY,POINT(0 0),POLYGON((0 0,1e-320 0,0 1e-320,0 0)))",
]  # fmt: skip

# What only the extension postgis stores: an open ring, an infinite X and NaN for X.
IRREGULAR = [
    "01030000000100000003000000" + "00" * 16 + "0000000000000040" + "00" * 8 + "0000000000000040" * 2,
    "0101000000000000000000F07F000000000000F03F",
    "LINESTRING(NaN 0,1 1)",
]

POSTGIS_VALUES = VALUES | {
    "geometry": GEOMETRIES + quoted(*IRREGULAR) * 5,
    "geography": quoted(*GEOGRAPHIES),
    "timestamp": quoted("2020-02-29", "infinity"),
    "box2d": VALUES["sqlmm_box"],
    "spheroid": quoted('SPHEROID["x",6e6,300]', 'SPHEROID["x",1e-300,1.0001]', 'SPHEROID["x",1e308,1e308]'),
    "bytea": [value for value in VALUES["bytea"] if "SI_" not in value],
}


def argument(choose, values, name, element):
    """An SQL expression of a type. `element` is an array's element type, or a domain's base."""
    if name in ("record", "anyelement"):
        return choose.choice([*ROWS, "NULL::pg_class"])
    if choose.random() < 0.07 or values.get(name) == []:
        return f"NULL::{name}"
    if name.startswith("_"):
        members = [argument(choose, values, *element) for _ in range(choose.choice([0, 1, 2, 3, 5]))]
        return f"ARRAY[{', '.join(members)}]::{name}"
    return f"({choose.choice(values[element[0] if element else name])})::{name}"


def routines(db, condition="true"):
    """Each routine that SQL can call: its name, kind, and the descriptions of its argument types."""
    types = {
        oid: (name, element)
        for oid, name, element in db.execute(
            "SELECT oid, typname, CASE WHEN typcategory = 'A' THEN typelem ELSE typbasetype END FROM pg_type"
        )
    }

    def described(oid):
        name, element = types[oid]
        return name, described(element) if element else None

    for name, kind, arguments in db.execute(f"""
        SELECT routine.oid::regproc::text, prokind, proargtypes::oid[]
        FROM pg_proc routine JOIN pg_depend ON (classid, objid, deptype) = (routine.tableoid, routine.oid, 'e')
        JOIN pg_extension extension ON extension.oid = refobjid AND extname ~ 'sqlmm|postgis'
        WHERE 'internal'::regtype <> ALL (proargtypes) AND prorettype <> ALL ('{{trigger,event_trigger}}'::regtype[])
          AND {condition}
        ORDER BY routine.oid::regprocedure::text""").fetchall():
        yield name, kind, [described(oid) for oid in arguments]


def call(choose, name, kind, types, is_constant=True, values=VALUES):
    """A query that calls a routine. With constant arguments, the planner may make the call itself."""
    rows = [", ".join(argument(choose, values, *described) for described in types) or "0" for _ in range(3)]
    if kind not in "aw":
        if is_constant:
            return f"SELECT {name}({rows[0] if types else ''})::text"
        rows = [rows[0], rows[0]]
    columns = ", ".join(f"column{number + 1}" for number in range(len(types)))
    over = "OVER ()" if kind == "w" else ""
    return f"SELECT ({name}({columns}) {over})::text FROM (VALUES ({'), ('.join(rows)})) AS rows"


def succeeds(db, query, faults):
    try:
        db.execute(query, prepare=False)
    except psycopg.Error as error:
        assert not db.broken, query
        if error.sqlstate in ("XX000", "XX001", "57014", "42883", "42725", "53200"):
            faults.append(f"{query}: {error.sqlstate} {error.diag.message_primary}")
        return False
    return True


def prepare(db, extension="sqlmm_postgis"):
    db.execute(f"CREATE EXTENSION IF NOT EXISTS {extension} CASCADE")
    db.execute("SET statement_timeout = '30s'; SET client_min_messages = error; SET jit = off")


@pytest.mark.parametrize(("encoding", "calls"), [("UTF8", CALLS_PER_ROUTINE), ("LATIN1", CALLS_PER_ROUTINE // 4)])
def test_no_call_gives_an_internal_error(new_database, encoding, calls):
    db = new_database("template0", f"ENCODING '{encoding}' LOCALE 'C'")
    db.execute("SET client_encoding = 'UTF8'")
    prepare(db)
    # A system whose names are not ASCII, for the routines that look it up.
    db.execute("""INSERT INTO st_definition_schema.st_spatial_reference_systems
                  VALUES ('Château', 900001, 'Géomètre', 7, '+proj=utm +zone=31 +ellps=GRS80')""")
    choose, faults = random.Random(f"{SEED}{encoding}"), []
    queries = (call(choose, *routine) for routine in routines(db) for _ in range(calls))
    if encoding != "UTF8":
        queries = (query.replace("☃", "ÿ").replace("SRID=3857", "SRID=900001") for query in queries)
    successes = sum(succeeds(db, query, faults) for query in queries)
    assert not faults, "\n".join(faults[:40])
    assert successes > 100 * calls


def test_no_call_of_the_extension_postgis_gives_an_internal_error(our_postgis):
    choose, faults = random.Random(SEED), []
    with our_postgis.database() as db:
        prepare(db, "postgis")
        calls = range(CALLS_PER_ROUTINE // 2)
        queries = [call(choose, *routine, values=POSTGIS_VALUES) for routine in routines(db) for _ in calls]
        successes = sum(succeeds(db, query, faults) for query in queries)
    assert not faults, "\n".join(faults[:40])
    assert successes > len(queries) / 3


def test_calls_that_succeed_also_do_in_a_parallel_plan_after_a_write(db):
    prepare(db)
    choose, faults, queries = random.Random(SEED), [], []
    # PostgreSQL never puts a window function in the parallel part of a plan.
    for routine in routines(db, "proparallel = 's' AND prokind <> 'w'"):
        tries = (call(choose, *routine, is_constant=False) for _ in range(CALLS_PER_ROUTINE // 2))
        # A subquery among the arguments would keep the plan from being parallel.
        queries += islice((query for query in tries if "(SELECT r" not in query and succeeds(db, query, faults)), 3)
    assert len(queries) > 1000
    db.execute(f"SET {'debug_parallel_query' if db.info.server_version >= 160000 else 'force_parallel_mode'} = on")
    with db.transaction():
        db.execute("CREATE TABLE written AS SELECT 1")
        for start in range(0, len(queries), 100):
            batch = " UNION ALL ".join(queries[start : start + 100])
            assert db.execute(f"EXPLAIN {batch}").fetchone()[0].startswith("Gather"), batch
            # With no worker to be had, the leader runs the plan itself, and is still in parallel mode.
            for workers in (1, 0):
                db.execute(f"SET max_parallel_workers = {workers}")
                db.execute(batch, prepare=False)
    assert not faults, "\n".join(faults[:40])
