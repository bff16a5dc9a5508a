"""Compares the routines that we share with PostGIS with its own, on the same expressions."""

import math
import random
import re

import pytest

NUMBER = re.compile(r"-?\d+\.?\d*(?:e[-+]?\d+)?")

POINTS = ["POINT(3 4)", "POINT ZM (1 2 3 4)", "MULTIPOINT M ((1 2 3),(4.4 5.5 6),(1 2 3))"]
LINES = [
    "LINESTRING(0 0,1 0.1,2 0,2 0,2.2 3,7 3.5,9 9)",
    "LINESTRING ZM (0 0 1 10,3 4 2 20,3 4.2 2.5 21,9 12 3 40)",
    "LINESTRING M (0 0 0,4 0 1,4 3 2,0 0 3)",
]
MULTILINES = ["MULTILINESTRING((0 0,0.2 0.1),(5 5,6 8,9 9))"]
POLYGONS = [
    "POLYGON((0 0,5 0.2,10 0,10 9,0 10,0 0),(2 2,2 3,3.2 3,2 2))",
    "POLYGON Z ((0 0 1,8 0 2,8 0 2,8 7 3,0 0 1))",
]
COLLECTIONS = [
    "MULTIPOLYGON(((0 0,7 0,7 6,0 0)),((8 8,8.2 8,8.2 8.3,8 8)))",
    "GEOMETRYCOLLECTION(POINT(1 1),LINESTRING(0 0,5 6),MULTIPOLYGON(((0 0,9 0,9 8,0 0))))",
]
CURVES = [
    "CIRCULARSTRING Z (0 0 1,1 1 2,2 0 3)",
    "COMPOUNDCURVE(CIRCULARSTRING(0 0,1 1,2 0),(2 0,5 0))",
    "CURVEPOLYGON(CIRCULARSTRING(0 0,2 2,4 0,2 -2,0 0),(1 0,2 0,2 1,1 0))",
]
EMPTIES = ["POINT EMPTY", "LINESTRING EMPTY", "MULTIPOLYGON EMPTY"]
STRAIGHT = POINTS + LINES + MULTILINES + POLYGONS + COLLECTIONS
EVERYTHING = STRAIGHT + CURVES + EMPTIES


def scatter(kind, count, seed):
    chance = random.Random(seed)
    return f"{kind}({','.join(f'{chance.uniform(0, 80)} {chance.uniform(0, 80)}' for _ in range(count))})"


def coast(count, seed):
    chance = random.Random(seed)
    turns = [(math.tau * step / count, chance.uniform(30, 40)) for step in range(count)]
    ring = [f"{40 + radius * math.cos(turn)} {40 + radius * math.sin(turn)}" for turn, radius in turns]
    return f"POLYGON(({','.join([*ring, ring[0]])}))"


CLOUDS = [scatter("MULTIPOINT", 150, seed) for seed in range(4)]
COASTS = [coast(300, seed) for seed in range(3)]
NETWORKS = [
    "MULTILINESTRING((0 0,1 1),(2 2,1 1),(2 2,3 1))",
    "MULTILINESTRING((0 0,1 1),(1 1,2 2),(1 1,2 0),(2 0,3 0),(7 7,8 8))",
    "MULTILINESTRING Z ((1 1 2,2 2 3),(0 0 1,1 1 2))",
]
FAR = "'SRID=4326;LINESTRING(20 3,15 17)'::{type}"
TILE = "ST_MakeEnvelope(1, 1, 9, 9)"


def rows(function):
    return f"(SELECT array_agg(path::text || ST_AsText(geom)) FROM {function}(g))"


def sorted_parts(expression):
    key = "ST_XMin(geom), ST_YMin(geom), ST_XMax(geom), ST_YMax(geom)"
    return f"(SELECT array_agg(ST_AsText(geom) ORDER BY {key}) FROM ST_Dump({expression}))"


def outline(expression):
    """What does not depend on where a ring starts."""
    measures = ("ST_Area", "ST_Perimeter", "ST_NRings", "ST_NPoints", "ST_XMin", "ST_YMax")
    return f"(SELECT ARRAY[{', '.join(f'{name}(o)' for name in measures)}] FROM {expression} AS o)"


def texts(*expressions):
    return [f"(SELECT ST_AsText(r) || ST_SRID(r) FROM {e} AS r)" for e in expressions]


COMPARISONS = [
    (POINTS[:1], texts("ST_MakePoint(1, 2)", "ST_MakePoint(1, 2, 3)", "ST_MakePoint(1, 2, 3, 4)")),
    (POINTS[:1], texts("ST_MakePointM(1, 2, 3)", "ST_PointFromGeoHash('u4pruyd')", "ST_GeomFromGeoHash('u4pr', 3)")),
    (POINTS[:1], texts("ST_TileEnvelope(0, 0, 0)", "ST_TileEnvelope(12, 2047, 1362, margin => 0.125)")),
    (POINTS[:1], texts("ST_TileEnvelope(2, 0, 0, margin => 0.1)", "ST_TileEnvelope(0, 0, 0, margin => 0.1)")),
    (POLYGONS, texts("ST_TileEnvelope(2, 1, 3, g)", "ST_MakePolygon(ST_ExteriorRing(g))")),
    (POLYGONS[:1], texts("ST_MakePolygon(ST_ExteriorRing(g), ARRAY[ST_InteriorRingN(g, 1)])")),
    (EVERYTHING, texts("ST_SetSRID(g, 3857)", "ST_Multi(g)", "ST_Reverse(g)", "ST_FlipCoordinates(g)")),
    (EVERYTHING, texts("ST_Force2D(g)", "ST_Force3D(g)", "ST_Force3DZ(g, 7)")),
    (EVERYTHING, texts("ST_Force3DM(g, 7)", "ST_Force4D(g, 7, 8)")),
    (EVERYTHING, ["ST_NDims(g)", "ST_NRings(g)", rows("ST_DumpPoints")]),
    (STRAIGHT + CURVES[:2] + EMPTIES, [rows("ST_Dump")]),
    (EVERYTHING, [f"ST_{axis}{side}(g)" for axis in "XYZ" for side in ("Min", "Max")]),
    (EVERYTHING, texts("ST_Expand(g, 1.5)", "ST_Expand(g, 1, 2)", "ST_Expand(g, 1, 2, 3, 4)")),
    (EVERYTHING, texts("ST_Translate(g, 1, 2)", "ST_Translate(g, 1, 2, 3)", "ST_Scale(g, -2, 2)")),
    (EVERYTHING, texts("ST_Rotate(g, 1)", "ST_Rotate(g, 1, 2, 3)", "ST_Rotate(g, 1, ST_MakePoint(2, 3))")),
    (POLYGONS, [rows("ST_DumpRings")]),
    (STRAIGHT, texts("ST_CollectionExtract(g)", *(f"ST_CollectionExtract(g, {kind})" for kind in (1, 2, 3)))),
    (STRAIGHT, texts("ST_Affine(g, 1, 2, 3, 4, 5, 6)", "ST_Affine(g, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12)")),
    (STRAIGHT, texts("ST_Scale(g, 2, 3, 4)", "ST_Scale(g, ST_MakePoint(2, 3, 4, 5))")),
    (STRAIGHT, texts("ST_Scale(g, ST_MakePoint(2, 3), ST_MakePoint(1, 1))")),
    (STRAIGHT + EMPTIES, texts("ST_SnapToGrid(g, 1)", "ST_SnapToGrid(g, 2, 0)", "ST_SnapToGrid(g, 0.5, 0.5, 4, 4)")),
    (STRAIGHT, texts("ST_SnapToGrid(g, ST_MakePoint(0, 0, 0.5, 1), 1, 1, 2, 5)")),
    (STRAIGHT + EMPTIES, texts("ST_Segmentize(ST_RemoveRepeatedPoints(g), 2.1)")),
    (STRAIGHT + EMPTIES, texts("ST_RemoveRepeatedPoints(g)", "ST_RemoveRepeatedPoints(g, 1.05)")),
    (STRAIGHT + COASTS + EMPTIES, texts("ST_Simplify(g, 0)", "ST_Simplify(g, 1)", "ST_Simplify(g, 7)")),
    (STRAIGHT + COASTS, texts("ST_Simplify(g, 7, true)", "ST_Simplify(g, 100, true)")),
    ([LINES[0], POLYGONS[0], *COLLECTIONS[:1]], texts("ST_SimplifyPreserveTopology(g, 1.5)")),
    (COASTS, [outline("ST_SimplifyPreserveTopology(g, 0.5)"), "ST_IsValid(ST_SimplifyPreserveTopology(g, 9))"]),
    (COASTS + CLOUDS + LINES[:1] + COLLECTIONS[:1], [
        "(SELECT ARRAY[sum(ST_Area(p)), sum(ST_Length(p)), (max(ST_NPoints(p)) <= 12)::int] FROM ST_Subdivide(g, 12) p)"
    ]),
    (NETWORKS + POINTS[:1], [sorted_parts("ST_LineMerge(g)"), sorted_parts("ST_LineMerge(g, true)")]),
    (LINES, texts(*(f"ST_LineInterpolatePoint(g, {fraction})" for fraction in (0, 0.3, 1)))),
    (LINES, texts("ST_LineInterpolatePoints(g, 0.25)", "ST_LineInterpolatePoints(g, 0.3, false)")),
    (LINES[1:] + MULTILINES, texts("ST_LineSubstring(g, 0, 1)", "ST_LineSubstring(g, 0.01, 0.8)")),
    (LINES, texts("ST_LineSubstring(g, 0.4, 0.4)")),
    (LINES, [f"ST_LineLocatePoint(g, ST_SetSRID(ST_MakePoint({x}, 2), 4326))" for x in (-5, 3.3, 50)]),
    (STRAIGHT + CURVES[:2] + EMPTIES, texts(f"ST_ClosestPoint(g, {FAR})", f"ST_ShortestLine(g, {FAR})")),
    (STRAIGHT + COASTS + EMPTIES, [f"ST_HausdorffDistance(g, {FAR})"]),
    (LINES + POLYGONS, ["ST_HausdorffDistance(g, ST_Rotate(g, 2, 4, 4), 0.1)"]),
    (POINTS[:2], ["ST_Azimuth(g, ST_Rotate(g, 2))", "ST_Azimuth(g, ST_Translate(g, -1, 5))", "ST_Azimuth(g, g)"]),
    (STRAIGHT + EMPTIES, ["ST_GeoHash(g, 7)", "ST_GeoHash(ST_Translate(ST_Scale(g, 0.001, 0.001), -71, 42))"]),
    (STRAIGHT + EMPTIES, ["ST_AsSVG(g)", "ST_AsSVG(g, 1)"]),
    (STRAIGHT, ["ST_AsSVG(ST_Rotate(g, 1), 0, 2)", "ST_AsSVG(ST_Rotate(g, 1), 1, 2)"]),
    (POINTS[:1] + LINES[:1] + MULTILINES + POLYGONS + EMPTIES, [outline(f"ST_AsMVTGeom(g, {TILE}, 960, 0)")]),
    (POINTS[:1] + LINES[:1] + POLYGONS + COLLECTIONS, [outline(f"ST_AsMVTGeom(g, {TILE}, 800, 10, false)")]),
]  # fmt: skip


def words_and_numbers(answer):
    """Splits an answer, so that its numbers can be compared with a tolerance."""
    text = str(answer)
    return re.sub(r"\s", "", NUMBER.sub("#", text)), [float(number) for number in NUMBER.findall(text)]


@pytest.mark.parametrize(
    ("expression", "inputs"),
    [pytest.param(e, inputs, id=e[-70:]) for inputs, expressions in COMPARISONS for e in expressions],
)
def test_answers_equal_those_of_postgis(engines, expression, inputs):
    for wkt in inputs:
        (words, numbers), (expected_words, expected_numbers) = answers = [
            words_and_numbers(
                db.execute(
                    f"SELECT ({expression.format(type=name)})::text FROM CAST(%s::text AS {name}) AS g",
                    [f"SRID=4326;{wkt}"],
                ).fetchone()[0]
            )
            for name, db in engines.items()
        ]
        assert words == expected_words, (wkt[:80], answers)
        assert numbers == pytest.approx(expected_numbers, rel=1e-9, abs=1e-8), (wkt[:80], answers)


@pytest.mark.parametrize(
    ("arguments", "slack"), [("0", 1e-9), ("0.1", 0.1), ("0.4", 0.1), ("1", 0.01), ("0.15, true", 0.25)]
)
def test_concave_hulls_are_about_as_large_as_those_of_postgis(engines, arguments, slack):
    """The triangulation of GEOS lacks some thin outer triangles, which shifts what the ratio means."""
    for wkt in CLOUDS:
        query = f"SELECT ST_Area(ST_ConcaveHull(ST_GeomFromText(%s), {arguments}))"
        ours, theirs = (db.execute(query, [wkt]).fetchone()[0] for db in engines.values())
        assert ours == pytest.approx(theirs, rel=slack)
