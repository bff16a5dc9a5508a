"""Sequelize and TypeORM write and read geography."""

import json
from pathlib import Path

from postgis_clusters import PROJECT, run_client


def test_geography_is_written_searched_and_read(on_both):
    script = Path(__file__).with_name("orms.js")
    modules = {"NODE_PATH": str(PROJECT / "target/applications/node/node_modules")}
    expected, found = on_both(lambda db: json.loads(run_client(db, "node", script, variables=modules).stdout))
    assert found == expected
    assert [city["site"]["coordinates"] for city in found["sequelize"]] == [[-0.1, 51.5], [2.3522, 48.8566]]
    assert [town["name"] for town in found["typeorm"]["nearest"]] == ["Suva", "London", "Paris"]
    assert found["typeorm"]["pending"] == []
