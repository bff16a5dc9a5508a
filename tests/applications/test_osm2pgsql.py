"""osm2pgsql imports a small town, and then applies changes to it."""

from postgis_clusters import run_client

SIDE = 12
TABLES = ["point", "line", "roads", "polygon"]


def node_number(column, row):
    return 1 + column * SIDE + row


def element(kind, number, tags, members="", place="", version=1):
    tagged = "".join(f'<tag k="{key}" v="{value}"/>' for key, value in tags.items())
    return f'<{kind} id="{number}" version="{version}" {place}>{members}{tagged}</{kind}>\n'


def node(column, row, shift=0.0, **tags):
    place = f'lon="{4.9 + column / 997 + shift:.7f}" lat="{52.37 + row / 1499:.7f}"'
    return element("node", node_number(column, row), tags, place=place)


def way(number, corners, **tags):
    return element("way", number, tags, "".join(f'<nd ref="{node_number(*corner)}"/>' for corner in corners))


def relation(number, roles, **tags):
    members = "".join(f'<member type="way" ref="{member}" role="{role}"/>' for member, role in roles.items())
    return element("relation", number, tags, members)


def square(column, row, side):
    return [(column, row), (column + side, row), (column + side, row + side), (column, row + side), (column, row)]


TOWN = [
    *(
        node(c, r, **({"amenity": "cafe", "name": f"Café {c}"} if c == r else {}))
        for c in range(SIDE)
        for r in range(SIDE)
    ),
    *(way(1 + r, [(c, r) for c in range(SIDE)], highway="primary" if r % 3 else "footway") for r in range(SIDE)),
    *(way(100 + c, square(c, 0, 1), building="yes") for c in range(0, SIDE - 1, 2)),
    way(200, square(2, 2, 8)),
    way(201, square(4, 4, 2)),
    relation(1, {200: "outer", 201: "inner"}, type="multipolygon", leisure="park"),
    relation(2, {2: "", 3: ""}, type="route", route="bus"),
]

CHANGES = f"""
    <modify>{node(2, 0, shift=0.0001)}{node(4, 4, shift=0.0002, amenity="pub")}</modify>
    <delete>{way(104, [])}</delete>
    <create>{way(300, square(0, 10, 1), natural="water")}</create>"""


def test_import_and_append_give_the_same_bytes(on_both, tmp_path):
    town, changes = tmp_path / "town.osm", tmp_path / "changes.osc"
    town.write_text(f'<osm version="0.6">{"".join(TOWN)}</osm>')
    changes.write_text(f'<osmChange version="0.6">{CHANGES}</osmChange>')

    def load(db, mode, file):
        run_client(db, "osm2pgsql", mode, "--slim", "--cache=10", "--database", db.info.dbname, file)
        return [sorted(db.execute(f"SELECT feature::text FROM planet_osm_{table} feature")) for table in TABLES]

    (imported, changed), ours = on_both(lambda db: (load(db, "--create", town), load(db, "--append", changes)))
    assert all(before and before != after for before, after in zip(imported, changed, strict=True))
    assert ours == (imported, changed)
