"""Compares editing, outlines and clustering with PostGIS, on seeded random shapes."""

import math
import random

import pytest
from test_against_postgis import rows, texts, words_and_numbers

WGS84 = """'SPHEROID["WGS 84",6378137,298.257223563]'"""
CHANCE = random.Random(15)


def walk(count, dims=""):
    """Vertices in general position, with a rising M."""
    vertices, time = [], CHANCE.uniform(0, 3)
    for _ in range(count):
        time += CHANCE.uniform(0.5, 40 / count + 1)
        extra = [CHANCE.uniform(0, 10)] * ("Z" in dims) + [time] * ("M" in dims)
        vertices.append(" ".join(map(str, [CHANCE.uniform(0, 60), CHANCE.uniform(0, 60), *extra])))
    return ",".join(vertices)


def ring(x, y, radius, count):
    start, turn = CHANCE.uniform(0, math.tau), CHANCE.choice([-1, 1]) * math.tau / count
    reaches = [(start + turn * step, radius * CHANCE.uniform(0.6, 1)) for step in range(count)]
    vertices = [f"{x + reach * math.cos(angle)} {y + reach * math.sin(angle)}" for angle, reach in reaches]
    return f"({','.join([*vertices, vertices[0]])})"


def rings(x):
    holes = [ring(x + dx, 30, 2, CHANCE.randint(4, 9)) for dx in (-3, 3)[: CHANCE.randint(0, 2)]]
    return f"({','.join([ring(x, 30, 14, CHANCE.randint(8, 60)), *holes])})"


def lines(dims):
    return [f"LINESTRING {dims} ({walk(CHANCE.randint(4, 40), dims)})" for _ in range(8)]


LINES, TRACKS = lines("") + lines("Z"), lines("M") + lines("ZM")
POINTS = [f"POINT({walk(1)})" for _ in range(8)]
CLOUDS = [f"MULTIPOINT {dims} ({walk(CHANCE.randint(5, 90), dims)})" for dims in ("", "Z", "M", "ZM") * 3]
MULTILINES = [f"MULTILINESTRING(({walk(3)}),({walk(7)}),({walk(3)}))" for _ in range(4)]
SURFACES = [f"POLYGON{rings(30)}" for _ in range(10)] + [f"MULTIPOLYGON({rings(15)},{rings(45)})" for _ in range(4)]
MIXED = [
    f"GEOMETRYCOLLECTION({','.join(CHANCE.sample(POINTS + LINES[:8] + MULTILINES + SURFACES, 6))})" for _ in range(8)
]
STRAIGHT = POINTS + LINES + MULTILINES + SURFACES + MIXED
ARCS = [f"CIRCULARSTRING({walk(5)})" for _ in range(6)]
FLAWED = [
    "POLYGON((0 0,4 0,2 2,6 2,4 0,8 0,8 8,0 8,0 0))",
    "POLYGON((0 0,8 0,8 8,0 8,0 4,4 4,2 0,1 2,0 0))",
    "POLYGON((0 0,2 2,4 0,4 4,2 2,0 4,0 0))",
    "POLYGON((0 0,2 2,4 4,4 0,2 2,0 4,0 0))",
    "POLYGON((0 0,9 0,9 9,0 9,0 0),(1 1,3 3,5 1,5 5,3 3,1 5,1 1))",
    "POLYGON((0 0,9 0,9 9,0 9,0 0),(1 1,4 1,3 3,5 3,4 1,8 1,8 8,1 8,1 1))",
    "POLYGON((0 0,9 0,9 9,0 9,0 0),(1 1,5 1,5 5,1 5,1 1),(3 3,11 3,11 7,3 7,3 3))",
    "POLYGON((0 0,4 0,4 4,0 4,0 0),(6 6,7 6,7 7,6 6))",
    "MULTIPOLYGON(((0 0,4 0,4 4,0 4,0 0)),((2 2,6 2,6 6,2 6,2 2)),((8 8,9 9,8 8,8 8)))",
    "POLYGON((0 0,2 0,2 2,3 3,2 2,0 0))",
]

OTHER = f"'SRID=4326;LINESTRING ZM ({walk(25, 'ZM')})'::{{type}}"
FENCE = "'SRID=4326;LINESTRING(0 20,35 30,60 25)'::{type}"
SPOT = "'SRID=4326;POINT(20 30)'::{type}"


def parts(expression):
    return f"(SELECT array_agg(ST_AsText(geom)) FROM ST_Dump({expression}))"


COMPARISONS = [
    (LINES + TRACKS, texts(f"ST_AddPoint(g, {SPOT})", f"ST_AddPoint(g, {SPOT}, 2)", "ST_RemovePoint(g, 3)")),
    (LINES + TRACKS, texts(f"ST_SetPoint(g, 0, {SPOT})", f"ST_SetPoint(g, -2, {SPOT})")),
    (SURFACES[:10], texts("ST_Scroll(ST_ExteriorRing(g), ST_PointN(ST_ExteriorRing(g), 4))")),
    (SURFACES + MIXED, ["ST_IsPolygonCW(g)", "ST_IsPolygonCCW(g)", *texts("ST_ForcePolygonCW(g)", "ST_ForceRHR(g)")]),
    (SURFACES, texts("ST_ForcePolygonCCW(g)")),
    (STRAIGHT, texts("ST_Normalize(g)", "ST_CollectionHomogenize(g)", "ST_ForceCollection(g)", "ST_ForceCurve(g)")),
    (STRAIGHT + TRACKS, [rows("ST_DumpSegments"), *texts("ST_ForceSFS(g)", "ST_BoundingDiagonal(g, true)")]),
    (STRAIGHT + ARCS, ["ST_IsCollection(g)", "ST_HasArc(g)", "ST_Summary(g)"]),
    (STRAIGHT, texts("ST_ShiftLongitude(ST_TransScale(g, -30, 1, 9, 0.5))", "ST_RotateZ(g, 2)")),
    (LINES + TRACKS, texts("ST_RotateX(g, 1)", "ST_RotateY(g, 1)")),
    (TRACKS, texts("ST_SwapOrdinates(g, 'xm')", "ST_FilterByM(g, 9)", "ST_FilterByM(g, 5, 20, true)")),
    (CLOUDS, texts("ST_LineFromMultiPoint(g)", "ST_FilterByM(g, NULL, 20)")),
    (LINES + MULTILINES + SURFACES, texts("ST_SimplifyVW(g, 3)", "ST_SimplifyVW(g, 60)")),
    # On scribbles, several triangles often shrink at once, and PostGIS takes those in no set order.
    (MULTILINES + SURFACES, texts("ST_SetEffectiveArea(g)", "ST_SetEffectiveArea(g, 5)")),
    (LINES + SURFACES, texts("ST_ChaikinSmoothing(g)", "ST_ChaikinSmoothing(g, 3, true)")),
    (LINES + MULTILINES + TRACKS, texts("ST_AddMeasure(g, 7, -2)")),
    (TRACKS, [f"ST_InterpolatePoint(g, {SPOT})", parts("ST_LocateAlong(g, 9, 1.5)")]),
    (LINES[8:] + TRACKS[8:] + CLOUDS[1::2], [parts("ST_LocateBetweenElevations(g, 3, 6)")]),
    (TRACKS + LINES, ["ST_IsValidTrajectory(g)", "ST_IsValidTrajectory(ST_Reverse(g))"]),
    (TRACKS, [f"ST_ClosestPointOfApproach(g, {OTHER})", f"ST_DistanceCPA(g, {OTHER})", f"ST_CPAWithin(g, {OTHER}, 6)"]),
    (ARCS, texts(*(f"ST_CurveToLine(g, {how})" for how in ("5, 0", "0.2, 1, 1", "0.3, 2", "0.3, 2, 1", "0.3, 2, 3")))),
    (POINTS, ["ST_PointInsideCircle(g, 30, 30, 20)", f"ST_MakeBox2D(g, {SPOT})"]),
    (POINTS, ["ST_Box2dFromGeoHash(ST_GeoHash(g, 6))"]),
    (POINTS + LINES, [f"round(ST_DistanceSphere(g, {SPOT}))", f"round(ST_DistanceSphere(g, {SPOT}, 1000))"]),
    (POINTS, [f"ST_DistanceSpheroid(g, {SPOT})", f"ST_DistanceSpheroid(g, {SPOT}, 'SPHEROID[\"x\",6e6,100]')"]),
    (LINES + SURFACES, [f"ST_LengthSpheroid(g, {WGS84})", f"ST_Length2DSpheroid(g, {WGS84})"]),
    (STRAIGHT + CLOUDS, ["(SELECT ARRAY[ST_X(center), ST_Y(center), radius] FROM ST_MinimumBoundingRadius(g))"]),
    (STRAIGHT, [*texts("ST_MinimumBoundingCircle(g, 3)"), "ST_MinimumClearance(g)"]),
    (LINES + SURFACES + CLOUDS, ["ST_Length(ST_MinimumClearanceLine(g))"]),
    (SURFACES + FLAWED, ["ST_IsValid(g, 1)", "(ST_IsValidDetail(g)).valid"]),
    (SURFACES + FLAWED, ["ST_Area(ST_MakeValid(g, 'method=structure'))"]),
    (FLAWED, ["ST_Length(ST_MakeValid(g, 'method=structure keepcollapsed=true')) > 0"]),
    (STRAIGHT + CLOUDS, [f"ST_MaxDistance(g, {OTHER})", f"ST_DFullyWithin(g, {OTHER}, 60)", "ST_MaxDistance(g, g)"]),
    (STRAIGHT, texts(f"ST_LongestLine(g, {OTHER})")),
    (LINES, [f"ST_FrechetDistance(g, {OTHER})", "ST_FrechetDistance(g, ST_SimplifyVW(g, 99), 0.25)"]),
    # PostGIS 3.3.2 says -3 also where the first crossing is to the right.
    (LINES, [f"(SELECT CASE d WHEN 3 THEN -3 ELSE d END FROM ST_LineCrossingDirection({FENCE}, g) AS d)"]),
    (SURFACES, ["ST_ContainsProperly(g, g)"]),
    (SURFACES, ["ST_ContainsProperly(g, ST_Expand(ST_Centroid(ST_GeometryN(ST_Multi(g), 1)), 1))"]),
    (LINES + SURFACES, [f"ST_RelateMatch(ST_Relate(g, {FENCE}), 'T*1******')"]),
]  # fmt: skip


def answers(engines, query, *parameters):
    """Ours, and then PostGIS's."""
    return [db.execute(query.replace("{type}", name), parameters).fetchone() for name, db in engines.items()]


def on_shape(engines, expression, wkt):
    return answers(engines, f"SELECT {expression} FROM CAST(%s::text AS {{type}}) AS g", f"SRID=4326;{wkt}")


@pytest.mark.parametrize(
    ("expression", "inputs"),
    [pytest.param(e, inputs, id=e[:90]) for inputs, expressions in COMPARISONS for e in expressions],
)
def test_answers_equal_those_of_postgis(engines, expression, inputs):
    for wkt in inputs:
        ours, theirs = (words_and_numbers(row[0]) for row in on_shape(engines, f"({expression})::text", wkt))
        assert ours[0] == theirs[0], wkt
        assert ours[1] == pytest.approx(theirs[1], rel=1e-9, abs=1e-8), wkt


def test_inscribed_circles_are_as_large_as_those_of_postgis(engines):
    for wkt in SURFACES + CLOUDS + LINES:
        [ours], [theirs] = on_shape(engines, "(ST_MaximumInscribedCircle(g)).radius", wkt)
        assert theirs - 0.06 <= ours <= theirs * 1.02 + 0.06, wkt


def test_oriented_envelopes_are_no_larger_than_those_of_postgis(engines):
    """PostGIS 3.3 finds the narrowest rectangle, where its manual promises the least."""
    facts = "ST_Area(ST_OrientedEnvelope(g)), ST_Covers(ST_Buffer(ST_OrientedEnvelope(g), 1e-9), ST_ConvexHull(g))"
    for wkt in SURFACES + CLOUDS + LINES:
        (ours, covers), (theirs, _) = on_shape(engines, facts, wkt)
        assert covers and ours <= theirs * (1 + 1e-12), wkt


def test_medians_are_as_near_to_their_points_as_those_of_postgis(engines):
    total = """(
        SELECT sum(coalesce(ST_M(geom), 1) * sqrt(ST_Distance(geom, m) ^ 2 + coalesce(ST_Z(geom) - ST_Z(m), 0) ^ 2))
        FROM ST_GeometricMedian(g) AS m, ST_Dump(g))"""
    for wkt in CLOUDS:
        [ours], [theirs] = on_shape(engines, total, wkt)
        assert theirs * 0.999 <= ours <= theirs * (1 + 1e-7), wkt


@pytest.mark.parametrize("is_outer", [True, False])
def test_polygon_hulls_are_valid_and_about_those_of_postgis(engines, is_outer):
    nested = "ST_Covers(h, g)" if is_outer else "ST_Covers(g, h)"
    for wkt, fraction in zip(SURFACES * 3, [0.1, 0.4, 0.8] * len(SURFACES), strict=True):
        hull = f"ST_SimplifyPolygonHull(g, {fraction}, {is_outer})"
        facts = f"(SELECT ARRAY[(ST_IsValid(h) AND {nested})::int, ST_NPoints(h), ST_Area(h)] FROM {hull} AS h)"
        [(is_sound, count, area)], [(_, their_count, their_area)] = on_shape(engines, facts, wkt)
        assert is_sound and count <= their_count + 2 and area == pytest.approx(their_area, rel=0.15), (wkt, fraction)


def test_projected_points_are_those_of_geography(engines):
    ours, theirs = engines.values()
    for wkt in POINTS:
        course = [f"SRID=4326;{wkt}", CHANCE.uniform(0, 9e6), CHANCE.uniform(-6, 6)]
        got = ours.execute("SELECT ST_AsText(ST_Project(%s, %s, %s, 'METRE'))", course).fetchone()
        expected = theirs.execute("SELECT ST_AsText(ST_Project(%s::geography, %s, %s))", course).fetchone()
        assert words_and_numbers(got)[1] == pytest.approx(words_and_numbers(expected)[1], abs=1e-9)


def test_boundary_rules_are_those_of_postgis(engines):
    def network():
        corners = [f"{x} {y}" for x in (0, 1) for y in (0, 1)]
        return f"MULTILINESTRING({','.join('({},{})'.format(*CHANCE.sample(corners, 2)) for _ in range(3))})"

    query = (
        "SELECT array_agg(ST_Relate(ST_GeomFromText(%s), ST_GeomFromText(%s), rule)) FROM generate_series(1, 2) rule"
    )
    for _ in range(100):
        pair = network(), CHANCE.choice([network(), "POINT(0 0)", "POLYGON((0 0,2 0,0 2,0 0))"])
        ours, theirs = answers(engines, query, *pair)
        assert ours == theirs, pair


def groups(labels):
    return {frozenset(n for n, other in enumerate(labels) if other == label) for label in labels if label is not None}


def scattered():
    shapes = [f"POINT({walk(1)})" for _ in range(150)]
    return shapes + [f"POLYGON({ring(CHANCE.uniform(0, 60), CHANCE.uniform(0, 60), 3, 5)})" for _ in range(50)]


ROWS = "unnest(%s::text[]) WITH ORDINALITY AS t (wkt, n), CAST(wkt AS {type}) AS g"


@pytest.mark.parametrize(("eps", "least"), [(0, 1), (2, 1), (2, 2), (3, 2), (3, 4), (5, 9)])
def test_dbscan_finds_the_clusters_of_postgis(engines, eps, least):
    """A row on the border of two clusters may go to either, so only the cores must be grouped alike."""
    shapes = scattered()
    query = f"""
        WITH shapes AS (SELECT n, g, ST_ClusterDBSCAN(g, {eps}, {least}) OVER (ORDER BY n) AS label FROM {ROWS})
        SELECT array_agg(label IS NULL ORDER BY n), array_agg(CASE WHEN (
          SELECT count(*) >= {least} FROM shapes b WHERE ST_DWithin(a.g, b.g, {eps})) THEN label END ORDER BY n)
        FROM shapes a"""
    (noise, cores), (their_noise, their_cores) = answers(engines, query, shapes)
    assert (noise, groups(cores)) == (their_noise, groups(their_cores))
    assert len(groups(cores)) > 1


@pytest.mark.parametrize(
    "call", ["ST_ClusterWithin(g, 2.5 ORDER BY n)", "ST_ClusterIntersecting(array_agg(g ORDER BY n))"]
)
def test_collections_are_those_of_postgis(engines, call):
    members = "ARRAY(SELECT ST_AsBinary(geom) FROM ST_Dump(c) ORDER BY 1)::text"
    query = f"SELECT array_agg({members} ORDER BY {members}) FROM unnest((SELECT {call} FROM {ROWS})) AS c"
    ours, theirs = answers(engines, query, scattered())
    assert ours == theirs


def test_kmeans_finds_groups_that_lie_apart_as_postgis_does(engines):
    shapes = [f"POINT({n % 3 * 90 + CHANCE.gauss(0, 5)} {n % 2 * 90 + CHANCE.gauss(0, 5)})" for n in range(120)]
    query = f"SELECT array_agg(label ORDER BY n) FROM (SELECT n, ST_ClusterKMeans(g, 6) OVER () AS label FROM {ROWS}) s"
    [ours], [theirs] = answers(engines, query, shapes)
    assert groups(ours) == groups(theirs) == groups([n % 6 for n in range(120)])
