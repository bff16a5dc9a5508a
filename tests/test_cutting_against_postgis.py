"""Compares buffers, grids, cutting and triangulation with PostGIS, on seeded random shapes.

Either side may start a ring or order the parts as it likes, so results are compared as point sets.
"""

import math
import random

import pytest
import shapely

CASES = 25


def blob(chance):
    """A polygon around (0 0) whose outline is ragged, with a hole."""
    count = chance.randint(8, 30)
    turns = [(math.tau * (step + chance.random() / 2) / count, chance.uniform(5, 10)) for step in range(count)]
    shell = [(radius * math.cos(turn), radius * math.sin(turn)) for turn, radius in turns]
    return shapely.Polygon(shell, [shapely.Point(chance.random(), 0).buffer(2, quad_segs=2).exterior])


def moved_blob(chance):
    shift = chance.uniform(2, 6), chance.uniform(-3, 3)
    return shapely.transform(blob(chance), lambda coords: coords + shift)


def road(chance):
    """A line from left to right, whose bends are wide for a buffer of 1."""
    return shapely.LineString([(x + chance.random(), chance.uniform(-2.5, 2.5)) for x in range(-15, 16, 6)])


def cloud(chance):
    return shapely.MultiPoint([(chance.uniform(-9, 9), chance.uniform(-9, 9)) for _ in range(chance.randint(4, 40))])


def tangle(chance):
    return shapely.LineString(shapely.get_coordinates(cloud(chance))[:12])


def streets(chance):
    """Lines on a lattice, so that two sets share some stretches."""
    starts = [(chance.randint(0, 9), row, chance.choice([-4, -2, 3, 5])) for row in range(6)]
    return shapely.MultiLineString([[(x, y), (x + run, y)] for x, y, run in starts])


STYLES = ["endcap=flat join=bevel", "endcap=square join=mitre", "join=mitre mitre_limit=1.1 endcap=butt"]
SIDES = ["side=left join=mitre", "side=right join=bevel"]
OVERLAYS = ["ST_Intersection", "ST_Union", "ST_Difference", "ST_SymDifference"]
EXACT = 1e-9

# The expression, the makers of a and b, and how far apart the results may lie.
COMPARISONS = [
    *((f"ST_Buffer(a, 1, '{style}')", road, road, EXACT) for style in STYLES + SIDES),
    *((f"ST_Buffer(a, {distance}, 'join=mitre')", blob, blob, 0.01) for distance in (0.1, -0.1)),
    *((f"ST_OffsetCurve(a, {distance}, 'join=mitre')", road, road, EXACT) for distance in (1, -1)),
    ("ST_OffsetCurve(a, 1)", road, road, 0.011),
    *((f"ST_CollectionExtract({name}(a, b, 0.1), 3)", blob, moved_blob, EXACT) for name in OVERLAYS),
    ("ST_Intersection(a, b, 0.01)", blob, road, EXACT),
    ("ST_LineMerge(ST_UnaryUnion(a, 0.1))", tangle, road, EXACT),
    ("ST_ReducePrecision(a, 0.5)", blob, road, EXACT),
    ("ST_ReducePrecision(a, 0.5)", tangle, road, EXACT),
    ("ST_QuantizeCoordinates(a, 2, 0)", cloud, road, 0),
    ("ST_Snap(a, ST_Translate(ST_Segmentize(a, 2), 0.01, 0.02), 0.1)", road, road, EXACT),
    ("ST_Split(a, b)", blob, road, EXACT),
    ("ST_Split(a, b)", road, blob, EXACT),
    ("ST_Node(a)", tangle, road, EXACT),
    ("ST_Polygonize(ARRAY[ST_Node(a)])", tangle, road, EXACT),
    ("ST_BuildArea(ST_Boundary(a))", blob, road, 0),
    *((f"ST_GeometryN(ST_SharedPaths(a, b), {number})", streets, streets, 0) for number in (1, 2)),
    *(("ST_ClipByBox2D(a, ST_Envelope(b))", shape, moved_blob, EXACT) for shape in (blob, tangle, cloud)),
    *((f"ST_WrapX(a, 1, {move})", shape, road, EXACT) for shape in (blob, road, cloud) for move in (50, -50)),
    ("ST_DelaunayTriangles(ST_Collect(a, ST_MakeEnvelope(-11, -10, 12, 13)))", cloud, road, 0),
    ("ST_VoronoiPolygons(a)", cloud, road, EXACT),
    ("ST_VoronoiLines(a, 0, ST_MakeEnvelope(-40, -30, 50, 35))", cloud, road, EXACT),
    *((f"(SELECT ST_Collect(geom) FROM ST_{cell}Grid(3, a))", cloud, road, EXACT) for cell in ("Square", "Hexagon")),
]


@pytest.fixture(scope="module")
def engines(new_database):
    postgis = new_database("template0")
    postgis.execute("CREATE EXTENSION postgis")
    return [new_database(), postgis]


def answers(engines, expression, a, b):
    query = f"""SELECT ST_AsBinary(coalesce({expression}, 'POINT EMPTY'))
                FROM ST_GeomFromWKB(%s) AS a, ST_GeomFromWKB(%s) AS b"""
    return [shapely.from_wkb(db.execute(query, [a.wkb, b.wkb]).fetchone()[0]) for db in engines]


@pytest.mark.parametrize(("expression", "make_a", "make_b", "slack"), COMPARISONS)
def test_results_are_the_same_point_sets(engines, expression, make_a, make_b, slack):
    chance = random.Random(1)
    for _ in range(CASES):
        a, b = make_a(chance), make_b(chance)
        ours, theirs = answers(engines, expression, a, b)
        assert ours.is_empty == theirs.is_empty, (a.wkt, b.wkt)
        if not ours.is_empty:
            assert ours.hausdorff_distance(theirs) <= slack, (a.wkt, b.wkt)
            assert (ours.area, ours.length) == pytest.approx((theirs.area, theirs.length), rel=slack + 1e-12)
            assert shapely.get_num_geometries(ours) == shapely.get_num_geometries(theirs), (a.wkt, b.wkt)


def test_polygons_get_as_many_triangles(engines):
    """Those of PostGIS are only nearly Delaunay, so the triangles themselves may differ."""
    chance = random.Random(1)
    for polygon in (blob(chance) for _ in range(CASES)):
        ours, theirs = answers(engines, "ST_TriangulatePolygon(a)", polygon, polygon)
        assert (len(ours.geoms), ours.area) == (len(theirs.geoms), pytest.approx(theirs.area))
