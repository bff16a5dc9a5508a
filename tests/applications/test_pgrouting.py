"""pgRouting builds a network from the geometry of streets, and finds routes and outlines on it."""

STREETS = """
    CREATE EXTENSION pgrouting;
    CREATE TABLE streets (id serial PRIMARY KEY, source int, target int, cost float8, the_geom geometry(LineString));
    CREATE FUNCTION corner(x int, y int) RETURNS geometry RETURN ST_Point(x + sin(x * 7 + y) / 4, y + cos(x * y) / 4);
    INSERT INTO streets (the_geom)
    SELECT ST_MakeLine(corner(x, y), corner(x + east, y + 1 - east))
    FROM generate_series(0, 7) x, generate_series(0, 7) y, generate_series(0, 1) east ORDER BY x, y, east;
    UPDATE streets SET cost = ST_Length(the_geom);
    CREATE TABLE lanes (id, the_geom) AS
    VALUES (1, 'LINESTRING(0 0,4 4)'::geometry), (2, 'LINESTRING(0 4,4 0)'), (3, 'LINESTRING(0 1,4 1)')"""

EDGES = """'SELECT id, source, target, cost, ST_X(a) AS x1, ST_Y(a) AS y1, ST_X(b) AS x2, ST_Y(b) AS y2
            FROM streets, ST_StartPoint(the_geom) a, ST_EndPoint(the_geom) b'"""

QUERIES = [
    "SELECT pgr_createTopology('streets', 0.001)",
    "SELECT pgr_analyzeGraph('streets', 0.001)",
    "SELECT id, cnt, chk, the_geom FROM streets_vertices_pgr ORDER BY id",
    f"SELECT node, edge, round(agg_cost::numeric, 9) FROM pgr_dijkstra({EDGES}, 1, 70, false)",
    f"SELECT node, edge FROM pgr_aStar({EDGES}, 5, 60, false)",
    f"SELECT node FROM pgr_drivingDistance({EDGES}, 30, 2.5, false) ORDER BY 1",
    """SELECT x, y, in_edges, out_edges
       FROM pgr_extractVertices('SELECT id, the_geom AS geom FROM streets') ORDER BY 1, 2""",
    """SELECT edge_id, round(fraction::numeric, 9), side
       FROM pgr_findCloseEdges('SELECT id, the_geom AS geom FROM streets', ST_Point(3.3, 3.4), 1, cap => 3)""",
    "SELECT round(ST_Area(pgr_alphaShape(ST_Collect(the_geom), 1.5))::numeric, 9) FROM streets_vertices_pgr",
    "SELECT pgr_nodeNetwork('lanes', 0.001)",
    "SELECT old_id, sub_id, ST_AsText(the_geom, 9) FROM lanes_noded ORDER BY 1, 2",
]


def test_routes_are_the_same(on_both):
    def answers(db):
        db.execute(STREETS)
        return [db.execute(query).fetchall() for query in QUERIES]

    for query, expected, found in zip(QUERIES, *on_both(answers), strict=True):
        assert expected and expected != [("FAIL",)], query
        assert found == expected, query
