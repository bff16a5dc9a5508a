"""Times the routines beyond the standard's core beside PostGIS, on many small shapes and on one large one.

To add a routine, give it a line in CALLS. Arguments to this script pick the lines whose names hold them.
"""

import sys
from collections.abc import Iterator
from typing import NamedTuple

import psycopg
from harness import best_in_turn, print_table, scratch_database

# The vertices of each shape, and the rows of its table.
SIZES = {20: 1000, 3_000: 1, 30_000: 1}

# Each column has about {vertices} vertices. Small shapes differ from row to row, so that no cache helps.
SHAPES = """
    SELECT id, polygon, ST_Translate(polygon, 0.3, 0.4) AS moved, ST_ExteriorRing(polygon) AS ring, line,
           ST_Translate(line, 1.3, 0.04) AS moved_line, points, streets, {vertices} / 6.0::float8 AS radius,
           ST_MakeLine(ST_Point(-{vertices}, -{vertices} / 9.0), ST_Point({vertices}, {vertices} / 8.0)) AS blade,
           ST_Reverse(ST_LineSubstring(line, 0, least(1, 200.0 / {vertices}))) AS stretch
    FROM generate_series(1, {rows}) AS id,
    LATERAL (SELECT ST_MakePolygon(ST_MakeLine(ST_Point(radius * cos(angle), radius * sin(angle)) ORDER BY i))
             FROM generate_series(0, {vertices}) AS i,
                  LATERAL (SELECT 2 * pi() * (i % {vertices}) / {vertices} AS angle) AS a,
                  LATERAL (SELECT {vertices} / 6.0 + sin(id + angle * {vertices} / 10) AS radius) AS r) AS p (polygon),
    LATERAL (SELECT ST_MakeLine(ST_Point(i, 2 * sin(id + i / 2.0) + sin(i * 1.7) / 2) ORDER BY i),
                    ST_Collect(ST_Point(hashint4(id + 7 * i) / 1e7, hashint8(id * 1000003::int8 + i) / 1e7) ORDER BY i)
             FROM generate_series(1, {vertices}) AS i) AS l (line, points),
    LATERAL (SELECT ST_Collect(ST_MakeLine(ST_Point(x + id, y), ST_Point(x + id + east, y + 1 - east)))
             FROM generate_series(1, {side}) AS x, generate_series(1, {side}) AS y, generate_series(0, 1) AS east
            ) AS s (streets)"""

# A coverage for each row of the shapes: hexagons with a vertex in the middle of each side.
CELLS = """
    SELECT id, ST_SnapToGrid(ST_Segmentize(ST_Hexagon(1, i + 10 * id, j), 0.6), 1.0 / 1024) AS cell
    FROM generate_series(1, {rows}) AS id,
         generate_series(1, {side} / 2 + 1) AS i, generate_series(1, {side} / 2 + 1) AS j"""

# The points of each shape as rows, with about the distance from one to the next.
PLACES = "SELECT id, geom AS place, 430 / sqrt({vertices}) AS spacing FROM shapes_{vertices}, ST_Dump(points)"

# The shapes in space and in the formats. `passing` is short, as PostGIS compares every pair of segments.
TRACKS = """
    SELECT id, track, slope, route, ST_Translate(ST_LineSubstring(track, 0, least(1, 200.0 / {vertices})), 1, 3, 2)
           AS passing, ST_MakePoint({vertices} / 3.0, 5, id) AS spot, ST_AsKML(route) AS kml,
           ST_AsTWKB(route) AS twkb, ST_AsEncodedPolyline(route) AS encoded
    FROM shapes_{vertices},
    LATERAL ST_Affine(ST_Force3D(line), 1, 0, 0, 0, 1, 0, 0.01, 2, 0, 0, 0, 0) AS track,
    LATERAL ST_Affine(ST_Force3D(polygon), 1, 0, 0, 0, 1, 0, 0.5, 0.25, 0, 0, 0, -9) AS slope,
    LATERAL ST_SetSRID(ST_Translate(ST_Scale(line, 1e-4, 1e-3), 5, 52), 4326) AS route"""


class Call(NamedTuple):
    """An expression on a row of the shapes, or a query of `{shapes}`, `{cells}` or `{places}`, that gives a number."""

    ours: str
    # For a routine that PostGIS 3.3 lacks or spells otherwise, the nearest thing that it has.
    theirs: str | None = None
    # By what share the two numbers may differ.
    slack: float = 1e-6


def over_cells(expression: str) -> str:
    return f"SELECT sum(ST_Area(result)) FROM (SELECT {expression} AS result FROM {{cells}}) AS results"


def by_coverage(aggregate: str) -> str:
    return f"SELECT sum(area) FROM (SELECT ST_Area({aggregate}) AS area FROM {{cells}} GROUP BY id) AS results"


def clusters(call: str, table: str = "{places}") -> str:
    labels = f"SELECT id, {call} OVER (PARTITION BY id) AS label FROM {table}"
    return f"SELECT count(*) FROM (SELECT DISTINCT id, label FROM ({labels}) AS labels) AS clusters"


def groups(aggregate: str, table: str) -> str:
    return f"SELECT sum(n) FROM (SELECT cardinality({aggregate}) AS n FROM {table} GROUP BY id) AS groups"


def start(line: str) -> str:
    """A thirtieth of a large line, where PostGIS needs memory for each pair of vertices."""
    return f"ST_LineSubstring({line}, 0, CASE WHEN radius < 9 THEN 1 ELSE 1 / 30.0 END)"


def over_tracks(expression: str) -> Call:
    return Call(f"SELECT sum({expression}) FROM {{tracks}}")


CALLS = {
    "ST_Buffer, mitred": Call("ST_Area(ST_Buffer(line, 0.5, 'endcap=flat join=mitre'))", slack=0.01),
    "ST_Buffer, one side": Call("ST_Area(ST_Buffer(line, 0.2, 'side=left'))", slack=0.01),
    "ST_OffsetCurve": Call("ST_Length(ST_OffsetCurve(line, 0.2))", slack=0.01),
    "ST_Intersection on a grid": Call("ST_Area(ST_Intersection(polygon, moved, 0.01))"),
    "ST_Union of rows on a grid": Call(by_coverage("ST_Union(cell, 0.01)"), slack=1e-3),
    "ST_Subdivide on a grid": Call("(SELECT sum(ST_Area(p)) FROM ST_Subdivide(polygon, 16, 0.01) p)", slack=1e-3),
    "ST_ReducePrecision": Call("ST_Area(ST_ReducePrecision(polygon, 0.01))"),
    "ST_Snap": Call("ST_Length(ST_Snap(line, ST_Translate(line, 0.01, 0), 0.1))"),
    "ST_Split, polygon": Call("ST_Perimeter(ST_Split(polygon, blade))"),
    "ST_Split, line": Call("ST_NumGeometries(ST_Split(line, moved_line))"),
    "ST_Node": Call("ST_NumGeometries(ST_Node(ST_Collect(line, moved_line)))"),
    "ST_Polygonize": Call("ST_NumGeometries(ST_Polygonize(ARRAY[streets]))"),
    "ST_BuildArea": Call("ST_Area(ST_BuildArea(streets))"),
    # PostGIS takes minutes if the whole of a large line is shared.
    "ST_SharedPaths": Call("ST_Length(ST_SharedPaths(line, stretch))", slack=0.02),
    "ST_ClipByBox2D": Call("ST_Area(ST_ClipByBox2D(polygon, ST_MakeEnvelope(-0.1, -1e6, 1e6, radius / 2)))"),
    "ST_DelaunayTriangles": Call("ST_NumGeometries(ST_DelaunayTriangles(points))", slack=0.02),
    "ST_TriangulatePolygon": Call("ST_NumGeometries(ST_TriangulatePolygon(polygon))"),
    "ST_VoronoiPolygons": Call("ST_Area(ST_VoronoiPolygons(points))"),
    "ST_GeneratePoints": Call("ST_NPoints(ST_GeneratePoints(polygon, ST_NPoints(polygon), 1))"),
    "ST_HexagonGrid": Call("(SELECT count(*) FROM ST_HexagonGrid(sqrt(radius) / 2, polygon))", slack=0.01),
    "ST_CoverageUnion, beside ST_Union": Call(by_coverage("ST_CoverageUnion(cell)"), by_coverage("ST_Union(cell)")),
    "ST_CoverageSimplify, beside ST_SimplifyPreserveTopology": Call(
        over_cells("ST_CoverageSimplify(cell, 0.1) OVER (PARTITION BY id)"),
        over_cells("ST_SimplifyPreserveTopology(cell, 0.1)"),
        slack=0.01,
    ),
    "ST_CoverageInvalidEdges, beside a join on ST_Overlaps": Call(
        "SELECT count(e) FROM (SELECT ST_CoverageInvalidEdges(cell) OVER (PARTITION BY id) AS e FROM {cells}) AS found",
        "SELECT count(*) FROM {cells} a JOIN {cells} b ON a.ctid < b.ctid AND ST_Overlaps(a.cell, b.cell)",
    ),
    "ST_ClusterDBSCAN": Call(clusters("ST_ClusterDBSCAN(place, spacing, 4)"), slack=0.02),
    "ST_ClusterDBSCAN, dense": Call(clusters("ST_ClusterDBSCAN(place, 4 * spacing, 4)"), slack=0.02),
    "ST_ClusterDBSCAN, polygons": Call(clusters("ST_ClusterDBSCAN(cell, 0.1, 3)", "{cells}")),
    "ST_ClusterKMeans": Call(clusters("ST_ClusterKMeans(place, 8)"), slack=0.01),
    "ST_ClusterWithin": Call(groups("ST_ClusterWithin(place, spacing)", "{places}")),
    "ST_ClusterIntersecting": Call(groups("ST_ClusterIntersecting(cell)", "{cells}")),
    "ST_MaxDistance": Call("ST_MaxDistance(polygon, stretch)", slack=0.01),
    "ST_FrechetDistance": Call(f"ST_FrechetDistance({start('line')}, {start('moved_line')})"),
    "ST_MinimumBoundingRadius": Call("(ST_MinimumBoundingRadius(points)).radius"),
    "ST_MaximumInscribedCircle": Call("(ST_MaximumInscribedCircle(polygon)).radius", slack=0.01),
    "ST_OrientedEnvelope": Call("ST_Area(ST_OrientedEnvelope(polygon))", slack=0.1),
    "ST_MinimumClearance": Call("ST_MinimumClearance(polygon)"),
    "ST_GeometricMedian": Call("1000 + ST_X(ST_GeometricMedian(points))", slack=1e-3),
    "ST_ContainsProperly": Call("ST_ContainsProperly(polygon, ST_Scale(moved, 0.5, 0.5))::int"),
    "ST_IsValidDetail": Call("(ST_IsValidDetail(polygon)).valid::int"),
    "ST_LineCrossingDirection": Call("sign(abs(ST_LineCrossingDirection(moved_line, stretch)))"),
    "ST_SimplifyVW": Call("ST_Length(ST_SimplifyVW(line, 1))", slack=0.01),
    "ST_SetEffectiveArea": Call("ST_NPoints(ST_SetEffectiveArea(line))"),
    "ST_SimplifyPolygonHull": Call("ST_Area(ST_SimplifyPolygonHull(polygon, 0.3))", slack=0.01),
    "ST_ChaikinSmoothing": Call("ST_NPoints(ST_ChaikinSmoothing(polygon, 3))"),
    "ST_Normalize": Call("ST_NPoints(ST_Normalize(streets))"),
    "ST_DumpSegments": Call("(SELECT count(*) FROM ST_DumpSegments(polygon))"),
    "ST_DistanceCPA": Call("ST_DistanceCPA(ST_AddMeasure(line, 0, 1), ST_AddMeasure(ring, 0, 1))"),
    "ST_3DLength": over_tracks("ST_3DLength(track)"),
    "ST_3DLineInterpolatePoint": over_tracks("ST_Z(ST_3DLineInterpolatePoint(track, 0.7))"),
    "ST_3DDistance, lines": over_tracks("ST_3DDistance(track, passing)"),
    "ST_3DDistance, point and polygon": over_tracks("ST_3DDistance(spot, slope)"),
    "ST_3DMaxDistance": over_tracks("ST_3DMaxDistance(track, passing)"),
    "ST_3DIntersects": over_tracks("ST_3DIntersects(slope, passing)::int"),
    "ST_3DExtent": Call("SELECT ST_ZMax(ST_3DExtent(track)) FROM {tracks}"),
    "ST_AsKML": over_tracks("octet_length(ST_AsKML(route, 6))"),
    "ST_GeomFromKML": over_tracks("ST_NPoints(ST_GeomFromKML(kml))"),
    "ST_AsTWKB": over_tracks("octet_length(ST_AsTWKB(route))"),
    "ST_GeomFromTWKB": over_tracks("ST_NPoints(ST_GeomFromTWKB(twkb))"),
    "ST_AsEncodedPolyline": over_tracks("octet_length(ST_AsEncodedPolyline(route))"),
    "ST_LineFromEncodedPolyline": over_tracks("ST_NPoints(ST_LineFromEncodedPolyline(encoded))"),
}


def load(db: psycopg.Connection) -> None:
    for vertices, rows in SIZES.items():
        sizes = {"vertices": vertices, "rows": rows, "side": round((vertices / 4) ** 0.5)}
        db.execute(f"CREATE TABLE shapes_{vertices} AS {SHAPES.format(**sizes)}")
        db.execute(f"CREATE TABLE cells_{vertices} AS {CELLS.format(**sizes)}")
        db.execute(f"CREATE TABLE places_{vertices} AS {PLACES.format(**sizes)}")
        db.execute(f"CREATE TABLE tracks_{vertices} AS {TRACKS.format(**sizes)}")
        db.execute(f"CREATE INDEX ON cells_{vertices} USING gist (cell)")
    db.execute("ANALYZE")


def query(call: str, vertices: int) -> str:
    whole = call if call.startswith("SELECT") else f"SELECT sum({call}) FROM {{shapes}}"
    return whole.format(**{table: f"{table}_{vertices}" for table in ("shapes", "cells", "places", "tracks")})


def rows(ours: psycopg.Connection, theirs: psycopg.Connection, wanted: list[str]) -> Iterator[list[str]]:
    small, medium, large = SIZES
    for name, call in CALLS.items():
        if wanted and not any(part in name for part in wanted):
            continue
        cells = [name]
        for vertices in (small, large):
            own, peer = best_in_turn(
                [(ours, query(call.ours, vertices)), (theirs, query(call.theirs or call.ours, vertices))]
            )
            if abs(float(own.answer) - float(peer.answer)) > call.slack * abs(float(peer.answer)):
                sys.exit(f"{name} on {vertices} vertices gives {own.answer}, and PostGIS {peer.answer}.")
            cells += [f"{own.seconds * 1000:.1f} ms", f"{peer.seconds / own.seconds:.1f}×"]
        tenth, whole = best_in_turn([(ours, query(call.ours, vertices)) for vertices in (medium, large)])
        yield [*cells, f"{whole.seconds / tenth.seconds:.1f}×"]


def main() -> None:
    small, _, large = SIZES
    with scratch_database("bench_toolbox", "sqlmm") as ours, scratch_database("bench_peer", "postgis") as theirs:
        load(ours)
        load(theirs)
        sizes = [f"{SIZES[small]:,} shapes of {small} vertices", "Speed-up", f"{large:,} vertices", "Speed-up"]
        print_table(["Routine", *sizes, "Growth from a tenth"], rows(ours, theirs, sys.argv[1:]))


if __name__ == "__main__":
    main()
