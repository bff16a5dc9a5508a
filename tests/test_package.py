"""Installs both packages into a server that has never seen the checkout, and runs the demo and GDAL on them."""

import json
import os
import subprocess
import tarfile
from pathlib import Path

import pytest
from PIL import Image

PROJECT = Path(__file__).resolve().parent.parent


def output_of(*command, **options):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, **options).stdout


@pytest.fixture(scope="module")
def packages(tmp_path_factory):
    return output_of(PROJECT / "scripts/package.sh", tmp_path_factory.mktemp("package")).splitlines()


def test_dependencies_are_named_and_can_be_met(packages):
    depends = output_of("dpkg-deb", "--field", packages[0], "Depends")
    assert all(name in depends for name in ("postgresql-", "libproj", "libc6"))
    assert "Inst postgresql-" in output_of("apt-get", "install", "--simulate", "--reinstall", packages[0])


def test_the_description_for_pgxn_names_this_version_and_its_files(packages):
    description = json.loads((PROJECT / "META.json").read_text())
    version = output_of("dpkg-deb", "--field", packages[0], "Version").strip()
    assert description["version"] == version
    for extension in description["provides"].values():
        assert extension["version"] == version
        assert (PROJECT / extension["file"]).exists() and (PROJECT / extension["docfile"]).exists()


def test_the_tarball_holds_the_same_files(packages):
    listed = output_of("dpkg-deb", "--contents", packages[0]).splitlines()
    in_deb = {line.split(" ./", 1)[1] for line in listed if line.startswith("-")}
    with tarfile.open(packages[1]) as tarball:
        assert {member.name for member in tarball if member.isfile()} == in_deb
    assert [Path(name).name for name in in_deb if name.endswith(".so")] == ["sqlmm.so"]


def test_every_earlier_release_has_an_upgrade_script(packages):
    version = output_of("dpkg-deb", "--field", packages[0], "Version").strip()
    earlier = {release.name for release in (PROJECT / "tests/released").iterdir()} - {version}
    endings = [".control", f"--{version}.sql", *(f"--{old}--{version}.sql" for old in earlier)]
    with tarfile.open(packages[1]) as tarball:
        packed = {path.name for path in map(Path, tarball.getnames()) if path.parent.name == "extension"}
    assert packed == {extension + ending for extension in ("sqlmm", "sqlmm_postgis") for ending in endings}


@pytest.fixture
def server(packages, new_server, tmp_path):
    server = new_server().copy_programs()
    (tmp_path / "status").touch()
    private = [f"--instdir={server.home}", f"--admindir={tmp_path}", f"--log={tmp_path}/log"]
    lenient = "--force-not-root,depends,bad-path"
    output_of("dpkg", *private, lenient, "--path-include=/*", "--install", packages[0], packages[2])
    return server.create()


def test_the_installed_packages_serve_gdal_as_postgis(server):
    with server.connect() as admin:
        admin.execute("CREATE DATABASE gis")
    with server.connect(dbname="gis") as db:
        db.execute("CREATE EXTENSION postgis")
        assert "sqlmm" in db.execute("SELECT postgis_full_version()").fetchone()[0]
    (cities,) = server.home.glob("usr/share/doc/*/examples/data/cities.csv")
    database = f"PG:{server.conninfo.replace('dbname=postgres', 'dbname=gis')}"
    columns = "-oo", "X_POSSIBLE_NAMES=longitude", "-oo", "Y_POSSIBLE_NAMES=latitude"
    output_of("ogr2ogr", database, cities, *columns, "-a_srs", "EPSG:4326")
    window = "-spat", "2.3", "48.8", "2.4", "48.9"
    assert "Paris" in output_of("ogrinfo", database, "cities", *window)
    assert "London" not in output_of("ogrinfo", database, "cities", *window)


def test_the_installed_package_runs_the_demo(server):
    (examples,) = server.home.glob("usr/share/doc/*/examples")
    report = output_of("psql", "-X", "-f", "demo.sql", server.conninfo, cwd=examples)
    assert "SpatialJoin" in report and "Canada" in report
    pictures = {path.name: Image.open(path).size for path in (examples.parent / "demo-output").iterdir()}
    assert pictures.pop("world.png") == (1000, 500)
    assert len(pictures) == 7 and all(max(size) == 256 for size in pictures.values())


def test_postgis_is_a_package_of_its_own(packages):
    fields = output_of("dpkg-deb", "--field", packages[2], "Depends", "Conflicts")
    assert "-sqlmm (= " in fields and "-postgis-3-scripts" in fields
    with tarfile.open(packages[3]) as tarball:
        packed = {path.name for path in map(Path, tarball.getnames()) if path.parent.name == "extension"}
    assert "postgis.control" in packed and all(name.startswith("postgis") for name in packed)


@pytest.fixture
def extensions(tmp_path):
    directory = Path(f"{tmp_path}{output_of(os.environ.get('PG_CONFIG', 'pg_config'), '--sharedir').strip()}/extension")
    directory.mkdir(parents=True)
    return directory


def install(command, root):
    return subprocess.run([PROJECT / "scripts/install.sh", command, root], check=False, capture_output=True, text=True)


def test_postgis_can_be_installed_again_and_removed(extensions, tmp_path):
    (extensions / "postgis_raster.control").write_text("another's")
    assert [install("install-postgis", tmp_path).returncode for _ in range(2)] == [0, 0]
    assert "$libdir/sqlmm" in (extensions / "postgis.control").read_text()
    install("uninstall", tmp_path)
    assert [path.name for path in extensions.iterdir()] == ["postgis_raster.control"]


@pytest.mark.parametrize("is_link", [False, True])
def test_real_postgis_is_neither_overwritten_nor_removed(extensions, tmp_path, is_link):
    control = extensions / "postgis.control"
    if is_link:
        control.symlink_to(tmp_path / "alternative")
    control.write_text("the real one")
    refusal = install("install-postgis", tmp_path)
    assert refusal.returncode == 1 and "will not be overwritten" in refusal.stderr
    install("uninstall", tmp_path)
    assert list(extensions.iterdir()) == [control] and control.read_text() == "the real one"
