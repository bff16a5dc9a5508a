"""Measures on the ellipsoid against GeographicLib, at every scale and all over the globe."""

import itertools
import math
import random

import pytest
import shapely
from geographiclib.geodesic import Geodesic

ELLIPSOIDS = {4326: Geodesic.WGS84, 4267: Geodesic(6378206.4, 1 - 6356583.8 / 6378206.4)}
EARTH = Geodesic.WGS84
CENTRES = [(10, 50), (179.999, -17), (-180, 0), (40, 89.9999), (-75, -90), (0, 0), (-100, 80)]


def step(start, azimuth, metres, ellipsoid=EARTH):
    end = ellipsoid.Direct(start[1], start[0], azimuth, metres)
    return end["lon2"], end["lat2"]


def apart(a, b):
    return EARTH.Inverse(a[1], a[0], b[1], b[0])["s12"]


def star(rng, centre, metres):
    """A simple ring around the centre, wound either way."""
    ring = [step(centre, 45 * (n + rng.random()), metres * rng.uniform(0.5, 1)) for n in range(8)]
    return ring[:: rng.choice([1, -1])]


def ask(db, expression, *shapes, srid=4326):
    literals = [f"ST_GeomFromWKB('\\x{shape.wkb_hex}', {srid})" for shape in shapes]
    return db.execute("SELECT " + expression.format(*literals)).fetchone()[0]


def to_path(point, path):
    """The distance to the nearest of a path's edges, each searched by thirds."""

    def to_edge(a, b):
        line = EARTH.InverseLine(a[1], a[0], b[1], b[0])

        def at(along):
            there = line.Position(along)
            return apart(point, (there["lon2"], there["lat2"]))

        low, high = 0, line.s13
        for _ in range(48):
            first, second = low + (high - low) / 3, high - (high - low) / 3
            low, high = (low, second) if at(first) < at(second) else (first, high)
        return min(at(low), at(0), at(line.s13))

    return min(itertools.starmap(to_edge, itertools.pairwise(path)))


@pytest.mark.parametrize("srid", ELLIPSOIDS)
def test_lengths_and_areas(db, srid):
    rng = random.Random(srid)
    for centre, metres in itertools.product(CENTRES, [5, 3e3, 2e5, 8e6]):
        ring, polygon = star(rng, centre, metres), ELLIPSOIDS[srid].Polygon()
        for x, y in ring:
            polygon.AddPoint(y, x)
        _, perimeter, area = polygon.Compute()
        surface = shapely.Polygon(ring)
        assert ask(db, "ST_Area({}, 'METRE')", surface, srid=srid) == pytest.approx(abs(area), abs=0.5)
        assert ask(db, "ST_Perimeter({}, 'METRE')", surface, srid=srid) == pytest.approx(perimeter, abs=1e-7)
        line = shapely.LineString(surface.exterior)
        assert ask(db, "ST_Length({}, 'MILE')", line, srid=srid) == pytest.approx(perimeter / 1609.344, abs=1e-10)


def test_distances(db):
    rng = random.Random(1)
    for centre, metres in itertools.product(CENTRES, [50, 2e6]):
        ring = star(rng, centre, metres)
        surface, outside = shapely.Polygon(ring), step(centre, 360 * rng.random(), 3 * metres)
        distance = "ST_Distance({}, {}, 'METRE')"
        assert ask(db, distance, surface, shapely.Point(centre)) == 0
        got = ask(db, distance, shapely.Point(centre), shapely.Point(outside))
        assert got == pytest.approx(3 * metres, abs=1e-7)
        got = ask(db, distance, surface, shapely.Point(outside))
        assert got == pytest.approx(to_path(outside, ring + ring[:1]), abs=1e-6)
        one, other = ring[:2], [outside, step(outside, 360 * rng.random(), metres)]
        expected = min(to_path(end, path) for ends, path in [(one, other), (other, one)] for end in ends)
        got = ask(db, distance, shapely.LineString(one), shapely.LineString(other))
        assert got == pytest.approx(expected, abs=1e-6)
        assert ask(db, distance, shapely.LineString(ring + ring[:1]), shapely.LineString([centre, outside])) == 0


@pytest.mark.parametrize("metres", [2, 5e4, 9e6])
def test_a_point_s_buffer_has_its_vertices_at_the_distance(db, metres):
    for centre in CENTRES:
        buffer = f"ST_Buffer({{}}, {metres}, 'METRE')"
        drawn = shapely.from_wkb(ask(db, f"ST_AsBinary({buffer})", shapely.Point(centre)))
        assert drawn.is_valid
        assert shapely.box(-180, -90, 180, 90).covers(drawn)
        rim = [apart(centre, (x, y)) for x, y in shapely.get_coordinates(drawn) if abs(x) < 180 and abs(y) < 90]
        assert max(rim) == pytest.approx(metres, rel=1e-6)
        assert min(rim) > metres * math.cos(math.pi / 32) * 0.999
