"""Compares the formats and the measures in space with PostGIS's on seeded shapes, and GML with the server's limits."""

import math
import random
import re

import pytest

NAMESPACE = re.compile(r' xmlns(:\w+)?="[^"]*"')


@pytest.fixture(scope="module")
def engines(new_database):
    postgis = new_database("template0")
    postgis.execute("CREATE EXTENSION postgis; SET client_min_messages = warning")
    return new_database(), postgis


def answers(engines, expression, firsts, seconds=None):
    """Our and PostGIS's values of an expression over the shapes `a` and `b`."""
    query = f"""SELECT {expression} FROM unnest(%s::text[], %s::text[]) WITH ORDINALITY AS given (first, second, n),
                ST_GeomFromText(first, 4326) AS a, ST_GeomFromText(second, 4326) AS b ORDER BY n"""
    return [[row[0] for row in db.execute(query, [firsts, seconds or firsts])] for db in engines]


class Shapes:
    """Random well-known text. Surfaces are flat, and convex but for their holes."""

    def __init__(self, seed, has_z=True):
        self.chance, self.has_z = random.Random(seed), has_z

    def position(self, size=40):
        return [self.chance.randint(-size * 1024, size * 1024) / 1024 for _ in range(3)]

    def listed(self, positions):
        return f"({','.join(' '.join(map(str, position[: 2 + self.has_z])) for position in positions)})"

    def line(self):
        positions = [self.position()]
        for _ in range(self.chance.randint(1, 30)):
            positions.append([old + step for old, step in zip(positions[-1], self.position(1), strict=True)])
        return self.listed(positions)

    def polygon(self, corners, sizes=(1,)):
        centre, across, along = self.position(20), self.position(20), self.position(20)

        def vertex(number, size):
            turn = math.tau * (number % corners) / corners
            u, v = (round(64 * size * wave(turn)) / 64 for wave in (math.cos, math.sin))
            return [c + u * a + v * b for c, a, b in zip(centre, across, along, strict=True)]

        return f"({','.join(self.listed(vertex(n, size) for n in range(corners + 1)) for size in sizes)})"

    def several(self, make):
        return f"({','.join(make() for _ in range(self.chance.randint(2, 6)))})"

    def simple(self):
        return self.chance.choice([
            lambda: "POINT" + self.listed([self.position()]),
            lambda: "LINESTRING" + self.line(),
            lambda: "POLYGON" + self.polygon(self.chance.randint(3, 24)),
            lambda: "POLYGON" + self.polygon(6, (1, 0.5)),
            lambda: "MULTIPOINT" + self.several(lambda: self.listed([self.position()])),
            lambda: "MULTILINESTRING" + self.several(self.line),
            lambda: "MULTIPOLYGON" + self.several(lambda: self.polygon(4)),
        ])()  # fmt: skip

    def mesh(self):
        kind, corners = self.chance.choice([("TIN", 3), ("POLYHEDRALSURFACE", 5)])
        return kind + self.several(lambda: self.polygon(corners))


def many(make, count=60):
    return [make() for _ in range(count)]


SIMPLE = many(Shapes(1).simple) + many(Shapes(2, has_z=False).simple)
COLLECTIONS = [f"GEOMETRYCOLLECTION({a},{b})" for a, b in zip(SIMPLE[:10], SIMPLE[10:20], strict=True)]
MESHES = many(Shapes(3).mesh, 20) + ["TRIANGLE" + Shapes(seed).polygon(3) for seed in range(5)]
LINES = [text for text in SIMPLE if text.startswith("LINE")]
POINTS = [f"POINT({x * 9} {y * 9})" for x, y, _ in many(Shapes(5).position)]
ARCS = ["COMPOUNDCURVE(CIRCULARSTRING(0 0,1 1,2 0),(2 0,3 3))", "CIRCULARSTRING(0 0,1 1,0 0)"]
EQUAL = [
    (SIMPLE + COLLECTIONS + MESHES, ["ST_AsHexEWKB(a)", "ST_AsHexEWKB(a, 'XDR')", "ST_AsBinary(a)"]),
    (SIMPLE + COLLECTIONS, ["ST_AsTWKB(a)", "ST_AsTWKB(a, 0)", "ST_AsTWKB(a, 3, 2, 1, true, true)",
                            "ST_AsTWKB(ARRAY[a, b], ARRAY[-1, 300], 2, with_boxes => true)",
                            "ST_AsBinary(ST_GeomFromTWKB(ST_AsTWKB(a, 0, with_sizes => true)))",
                            "ST_AsGML(2, a, 15, 1, 'x')", "ST_AsGML(2, a, 15, 32)", "ST_AsGML(3, a, 15, 48)"]),
    (SIMPLE + COLLECTIONS + MESHES + ARCS, ["ST_AsGML(3, a, 15, 0)", "ST_AsGML(3, a, 15, 19, '')"]),
    (SIMPLE, ["ST_AsKML(a)", "ST_AsKML(a, 3, 'kml')", "ST_AsEWKB(ST_GeomFromKML(ST_AsKML(a, 10)))"]),
    (LINES, ["ST_AsEncodedPolyline(a)", "ST_AsEncodedPolyline(a, 6)", "ST_AsGML(3, a, 15, 4, NULL, 'i')",
             "ST_AsText(ST_LineFromEncodedPolyline(ST_AsEncodedPolyline(a)), 7)"]),
    (POINTS, ["ST_AsLatLonText(a)", "ST_AsLatLonText(a, 'C DDD MM.MMMMMMM')", "ST_AsLatLonText(a, 'D.DDDDDDDDDD')"]),
]  # fmt: skip


@pytest.mark.parametrize(("expression", "shapes"), [pytest.param(e, s, id=e) for s, group in EQUAL for e in group])
def test_formats_equal_those_of_postgis(engines, expression, shapes):
    ours, theirs = answers(engines, f"({expression})::text", shapes)
    assert [NAMESPACE.sub("", text) for text in ours] == theirs


@pytest.mark.parametrize(
    "expression",
    [
        "ST_3DLength(a)",
        "ST_3DPerimeter(a)",
        "ST_3DDistance(a, b)",
        "ST_3DMaxDistance(a, b)",
        "ST_3DLength(ST_3DShortestLine(a, b))",
        "ST_3DLength(ST_3DLongestLine(a, b))",
        "ST_3DDistance(ST_3DClosestPoint(a, b), b)",
        "ST_3DDistance(ST_Force2D(a), b)",
        "ST_3DDWithin(a, b, 9)::int",
        "ST_3DDFullyWithin(a, b, 60)::int",
        "(SELECT ST_ZMax(ST_3DExtent(g)) - ST_XMin(ST_3DExtent(g)) FROM unnest(ARRAY[a, b]) AS g)",
        "CASE WHEN ST_GeometryType(a) = 'ST_LineString' THEN ST_Z(ST_3DLineInterpolatePoint(a, 0.3)) ELSE 0 END",
    ],
)
def test_measures_in_space_equal_those_of_postgis(engines, expression):
    # PostGIS misplaces a lone triangle beside a polygon with a hole, so triangles come only in TINs.
    firsts = many(Shapes(6).simple, 200) + [text for text in MESHES if not text.startswith("TRIANGLE")]
    ours, theirs = answers(engines, expression, firsts, many(Shapes(7).simple, len(firsts)))
    assert ours == pytest.approx(theirs, abs=1e-9)


def test_gml_is_written_and_read_in_a_parallel_plan_that_fills_a_table(db):
    db.execute("""
        INSERT INTO st_definition_schema.st_spatial_reference_systems
        VALUES ('Site', 900001, 'SITE', 7, '+proj=utm +zone=31 +ellps=GRS80');
        CREATE TABLE spots AS SELECT ST_Point(n, n, 900001) AS g FROM generate_series(1, 2000) AS n;
        SET parallel_setup_cost = 0; SET parallel_tuple_cost = 0; SET min_parallel_table_scan_size = 0""")
    query = "CREATE TABLE copies AS SELECT g, ST_GeomFromGML(ST_AsGML(g)) AS copy FROM spots"
    assert "Gather" in str(db.execute(f"EXPLAIN {query}").fetchall())
    db.execute(query)
    assert db.execute("SELECT count(*) FROM copies WHERE g = copy").fetchone() == (2000,)


def test_gml_names_a_system_in_the_encoding_of_the_database(new_database):
    db = new_database("template0", "ENCODING 'LATIN1' LOCALE 'C'")
    db.execute("""
        CREATE EXTENSION sqlmm;
        INSERT INTO st_definition_schema.st_spatial_reference_systems
        VALUES ('Site', 900001, 'Géomètre', 7, '+proj=utm +zone=31 +ellps=GRS80')""")
    (text,) = db.execute("SELECT ST_AsGML(ST_Point(1, 2, 900001))").fetchone()
    assert 'srsName="Géomètre:7"' in text
    assert db.execute("SELECT ST_SRID(ST_GeomFromGML(%s))", [text]).fetchone() == (900001,)
