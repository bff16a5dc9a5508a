"""GeoDjango's and GeoAlchemy2's own tests, from their source distributions."""

import re
import sys
from pathlib import Path
from xml.etree import ElementTree

from postgis_clusters import PROJECT, run_client

SOURCES = PROJECT / "target/applications"
DJANGO_APPS = "distapp geo3d geoapp geogapp gis_migrations inspectapp layermap relatedapp test_spatialrefsys".split()


def test_geodjango(on_both, tmp_path):
    def passes(db):
        ran = run_client(
            db, sys.executable, SOURCES / "django/tests/runtests.py", "--settings=django_settings", "--noinput",
            "--parallel=1", *(f"gis_tests.{app}" for app in DJANGO_APPS),
            variables={"PYTHONPATH": str(Path(__file__).parent)}, check=False,
        )  # fmt: skip
        (tmp_path / f"{db.info.dbname}.log").write_text(ran.stderr)
        summary = re.search(r"^Ran (\d+) tests.*\n\n(?:OK|FAILED)(.*)", ran.stderr, re.M)
        assert summary, ran.stderr[-4000:]
        others = sum(map(int, re.findall(r"\d+", summary[2])))
        return int(summary[1]) - others, set(re.findall(r"^(?:FAIL|ERROR): (.*)", ran.stderr, re.M))

    (expected, failing_anyway), (passed, failing) = on_both(passes, has_extension=False)
    print(f"GeoDjango: {passed} tests pass, and {expected} on PostGIS")
    assert failing <= failing_anyway, f"see the logs in {tmp_path}"
    assert passed >= expected >= 220


def test_geoalchemy2(on_both, tmp_path):
    def passes(db):
        db.execute(f"CREATE SCHEMA gis; ALTER DATABASE {db.info.dbname} SET search_path = gis, public")
        report = tmp_path / f"{db.info.dbname}.xml"
        run_client(
            db, sys.executable, "-m", "pytest", "tests", "--ignore=tests/benchmarks", "--ignore-glob=*raster*",
            "-k", "postgresql and not (mysql or mariadb or mssql)", "--postgresql_dburl=postgresql+psycopg2://",
            f"--junitxml={report}", f"--basetemp={tmp_path / db.info.dbname}", "--tb=short",
            cwd=SOURCES / "geoalchemy2", check=False,
        )  # fmt: skip
        cases = ElementTree.parse(report).iter("testcase")
        return {f"{case.get('classname')}.{case.get('name')}" for case in cases if len(case) == 0}

    expected, passed = on_both(passes)
    print(f"GeoAlchemy2: {len(passed)} tests pass, and {len(expected)} on PostGIS")
    assert expected - passed == set(), f"see the reports in {tmp_path}"
    assert len(expected) >= 198
