"""What only a client can see of shortest paths: their warnings."""

import pytest

LADDER = """SELECT row_number() OVER () AS path_id,
                   ST_MakeLine(ST_Point(step, 0), ST_Point(step + 1, 0)) AS path_geometry
            FROM generate_series(0, 4) AS step, generate_series(1, 10) AS lane"""


@pytest.mark.parametrize(("steps", "warnings"), [(4, []), (5, ["01000"])])
def test_a_warning_says_when_tied_paths_are_left_out(db, steps, warnings):
    """Ten lanes for each step give exactly the limit at four steps."""
    heard = []
    db.add_notice_handler(lambda notice: heard.append(notice.sqlstate))
    query = "SELECT count(*) FROM ST_ShortestUndPath(%s, ST_Point(0, 0), ST_Point(%s, 0))"
    assert db.execute(query, [LADDER, steps]).fetchone() == (10_000,)
    assert heard == warnings
