"""Holds this build to what each release promised.

The records are what that release wrote. They show that nothing has changed, not that it was right.
"""

import itertools
import re
import subprocess
from pathlib import Path

import extension_catalog
import psycopg
import pytest
import release_record
import sample_data

PROJECT = Path(__file__).resolve().parent.parent
EXTENSIONS = ("sqlmm", "sqlmm_postgis")
RELEASE_COMMITS = {"0.1.0": "95badb9"}

# What an update must leave alone, including objects that resemble the extension's own.
USERS_OBJECTS = """
    CREATE DOMAIN parcel AS ST_Geometry(Polygon);
    CREATE FUNCTION girth(shape ST_Geometry, unit text) RETURNS float8 RETURN ST_Perimeter(shape, unit);
    INSERT INTO spatial_ref_sys (srid, proj4text) VALUES (900002, '+proj=utm +zone=32 +datum=WGS84');
    CREATE TABLE plots (outline parcel, geom geometry(Point, 900002));
    CREATE INDEX ON plots USING gist (geom gist_geometry_ops_2d);
    INSERT INTO plots VALUES ('POLYGON((0 0,2 0,2 3,0 3,0 0))', 'SRID=900002;POINT(500000 0)');
    CREATE VIEW report AS
      SELECT ST_Area(outline), round(ST_X(ST_Transform(geom, 4326))), (SELECT ST_NPoints(ST_Union(geom)) FROM plots),
             (SELECT srid FROM geometry_columns WHERE f_table_name = 'plots')
      FROM plots;
    GRANT INSERT ON spatial_ref_sys, ST_INFORMTN_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS TO pg_monitor;
    REVOKE SELECT ON geometry_columns, ST_INFORMTN_SCHEMA.ST_SIZINGS FROM PUBLIC;
    REVOKE EXECUTE ON FUNCTION ST_ConvexHull(ST_Geometry) FROM PUBLIC"""

every_release = pytest.mark.parametrize(
    "release", sorted(release_record.RELEASED.iterdir()), ids=lambda path: path.name
)


def lines(file):
    return file.read_text().splitlines()


def rows(file):
    return [tuple(line.split("\t")) for line in lines(file)]


def restore(release, db):
    subprocess.run(["psql", "-Xq", "-v", "ON_ERROR_STOP=1", "-f", release / "dump.sql", db.info.dbname], check=True)


def value_from_bytes(db, name, stored):
    """An expression whose datum is these very bytes, by way of a function that only copies its argument."""
    is_fixed = db.execute("SELECT typlen > 0 FROM pg_type WHERE typname = %s", [name]).fetchone()[0]
    argument, copier = ("cstring", "uuid_in") if is_fixed else ("bytea", "byteasend")
    db.execute(f"CREATE OR REPLACE FUNCTION as_{name}({argument}) RETURNS {name} AS '{copier}' LANGUAGE internal")
    return f"as_{name}('{stored:0<32}')" if is_fixed else f"as_{name}('\\x{stored}')"


@every_release
def test_nothing_is_dropped_from_the_interface(release, db):
    db.execute("CREATE EXTENSION sqlmm_postgis")
    assert set(lines(release / "interface.txt")) - set(release_record.interface(db)) == set()
    for symbol in lines(release / "symbols.txt"):
        db.execute(f"CREATE OR REPLACE FUNCTION found() RETURNS void AS 'sqlmm', '{symbol}' LANGUAGE c")


def test_nothing_is_dropped_from_postgis():
    interface, symbols = release_record.postgis_interface_and_symbols()
    assert "routine st_area(geometry) returns double precision" in interface and "sqlmm_postgis_area" in symbols
    for record in release_record.RELEASED.glob("*/postgis.txt"):
        assert set(lines(record)) - set(interface) == set()


@every_release
def test_stored_values_keep_their_text_hash_and_order(release, db):
    for name, group in itertools.groupby(rows(release / "stored.tsv"), key=lambda row: row[0]):
        values = []
        for _, stored, text, hashed in group:
            values.append(value := value_from_bytes(db, name, stored))
            read = db.execute(f"SELECT {value}::text, {release_record.hash_of(db, name, value)}::text")
            assert read.fetchone() == (text, hashed)
        for lower, higher in itertools.pairwise(values):
            assert db.execute(f"SELECT {lower} < {higher}").fetchone() == (True,)


@every_release
def test_a_later_format_version_is_refused_by_name(release, db):
    for name, stored, _, _ in rows(release / "stored.tsv"):
        with pytest.raises(psycopg.errors.FeatureNotSupported, match="format version"):
            db.execute(f"SELECT {value_from_bytes(db, name, 'c8' + stored[2:])}::text")


@every_release
def test_the_dump_restores_and_gives_the_same_index_keys(release, new_database):
    db = new_database("template0")
    restore(release, db)
    sample_data.assert_indexes_agree_with_scans(db)
    restored = [(name, text) for name, _, text, _ in release_record.stored_values(db)]
    assert restored == [(name, text) for name, _, text, _ in rows(release / "stored.tsv")]
    assert list(release_record.index_keys(db)) == rows(release / "keys.tsv")


def install_script(extension, version):
    def git(*arguments):
        return subprocess.run(["git", *arguments], cwd=PROJECT, check=True, capture_output=True, text=True).stdout

    commit = RELEASE_COMMITS[version]
    files = git("ls-tree", "--name-only", commit, f"sql/{extension}/").split()
    return git("show", *(f"{commit}:{file}" for file in files))


def install(db, version, schemas=("public", "public")):
    (shared,) = db.execute("SELECT setting FROM pg_config WHERE name = 'SHAREDIR'").fetchone()
    for extension, schema in zip(EXTENSIONS, schemas, strict=True):
        if version != current_version(db):
            Path(shared, "extension", f"{extension}--{version}.sql").write_text(install_script(extension, version))
        db.execute(f"CREATE SCHEMA IF NOT EXISTS {schema}")
        db.execute(f"CREATE EXTENSION {extension} SCHEMA {schema} VERSION '{version}'")
    db.execute(f"SET search_path = {', '.join(schemas)}")
    return db


def current_version(db):
    return db.execute("SELECT default_version FROM pg_available_extensions WHERE name = 'sqlmm'").fetchone()[0]


@every_release
def test_a_release_installs_the_interface_that_it_recorded(release, new_database):
    db = install(new_database("template0"), release.name)
    installed, recorded = release_record.interface(db), lines(release / "interface.txt")
    if release.name != current_version(db):
        # The settings are those of the library, which is the new one.
        installed = [line for line in installed if line in recorded or not line.startswith("setting ")]
    assert installed == recorded, "a new interface needs a new version"


@every_release
@pytest.mark.parametrize("schemas", [("public", "public"), ('"Own Schema"', "clients")], ids=["public", "own"])
def test_an_updated_database_equals_a_new_one(release, schemas, new_database):
    old = install(new_database("template0"), release.name, schemas)
    new = install(new_database("template0"), current_version(old), schemas)
    for db in old, new:
        db.execute(USERS_OBJECTS)
    for extension in EXTENSIONS:
        old.execute(f"ALTER EXTENSION {extension} UPDATE")
        assert old.execute("TABLE report").fetchall() == [(6, 9, 1, 900002)]
    assert extension_catalog.differences(old, new) == []
    assert old.execute("SELECT prosupport::text FROM pg_proc WHERE proname = 'girth'").fetchone() == ("-",)


@every_release
def test_tables_and_indexes_serve_before_and_after_an_update(release, new_database):
    db = install(new_database("template0"), release.name)
    restore(release, db)
    contents = sample_data.contents(db)
    sample_data.assert_indexes_agree_with_scans(db)
    for extension in EXTENSIONS:
        db.execute(f"ALTER EXTENSION {extension} UPDATE")
        sample_data.assert_indexes_agree_with_scans(db)
    assert sample_data.contents(db) == contents


PARAMETER_TYPES = """
    CREATE FUNCTION pg_temp.parameter_types(call text) RETURNS text LANGUAGE plpgsql AS $$
    DECLARE
      types text;
    BEGIN
      EXECUTE 'PREPARE asked AS SELECT ' || call;
      SELECT parameter_types INTO types FROM pg_prepared_statements WHERE name = 'asked';
      DEALLOCATE asked;
      RETURN types;
    EXCEPTION WHEN syntax_error_or_access_rule_violation THEN
      RETURN NULL;
    END $$"""

# Only an overload for text can tell what an untyped argument means here. CHANGELOG.md lists these calls.
NOW_TEXT = re.compile(
    r"st_(transform|polygon|curvepolygon)\([^,]+, \$\d\)|st_point\(([^,]+, ){2,3}\$\d\)"
    r"|st_(union|asgml)\(\$1, \$2.*|st_scale\([^,]+, \$1, \$2\)"
)


def calls_with_parameters(db):
    """Each public routine with a parameter for all of its arguments, for all but the first, and for each one alone."""
    routines = db.execute("""SELECT proname, string_to_array(oidvectortypes(proargtypes), ', ') FROM pg_proc
        WHERE proname ~ '^s[ti]_' AND prokind IN ('f', 'a') AND pronargs > 0""")
    for name, types in routines:
        yield f"{name}({', '.join(f'${number + 1}' for number in range(len(types)))})"
        yield f"{name}({', '.join([f'NULL::{types[0]}', *(f'${number}' for number in range(1, len(types)))])})"
        for position in range(len(types)):
            yield f"{name}({', '.join('$1' if at == position else f'NULL::{of}' for at, of in enumerate(types))})"


@every_release
def test_a_driver_is_told_the_same_types_of_parameters(release, new_database):
    db = install(new_database("template0"), release.name)
    db.execute(PARAMETER_TYPES)
    asked = "SELECT call, pg_temp.parameter_types(call) FROM unnest(%s::text[]) call", [list(calls_with_parameters(db))]
    before = {call: types for call, types in db.execute(*asked) if types}
    for extension in EXTENSIONS:
        db.execute(f"ALTER EXTENSION {extension} UPDATE")
    after = dict(db.execute(*asked))
    changed = {call: (types, after[call]) for call, types in before.items() if after[call] != types}
    assert len(before) > 1000 and all("text" in (now or "") for _, now in changed.values()), changed
    assert {call: types for call, types in changed.items() if not NOW_TEXT.fullmatch(call)} == {}


def test_sqlmm_postgis_follows_what_an_update_adds_to_sqlmm(new_database):
    db = install(new_database("template0"), "0.1.0")
    with pytest.raises(psycopg.errors.ObjectNotInPrerequisiteState, match="same version"):
        db.execute("ALTER EXTENSION sqlmm_postgis UPDATE")
    db.execute("""
        ALTER EXTENSION sqlmm UPDATE;
        CREATE FUNCTION ST_Added(ST_Geometry) RETURNS ST_Geometry RETURN $1;
        CREATE CAST (ST_Geometry AS int2) WITH FUNCTION ST_Dimension(ST_Geometry);
        ALTER EXTENSION sqlmm ADD FUNCTION ST_Added;
        ALTER EXTENSION sqlmm ADD CAST (ST_Geometry AS int2);
        ALTER OPERATOR FAMILY sqlmm_geometry_gist_ops USING gist ADD OPERATOR 99 <> (ST_Geometry, ST_Geometry);
        ALTER EXTENSION sqlmm_postgis UPDATE""")
    added = db.execute("""
        SELECT pg_typeof(ST_Added(line))::text, line::int2, (SELECT count(*) FROM pg_amop WHERE amopstrategy = 99)
        FROM CAST('LINESTRING(0 0,1 1)' AS geometry) AS line""")
    assert added.fetchone() == ("geometry", 1, 3)


def test_the_comparison_of_catalogs_sees_each_kind_of_difference(new_database):
    db = new_database()
    before = extension_catalog.describe(db)
    for change in (
        "UPDATE pg_proc SET prosrc = 'sqlmm_other' WHERE proname = 'st_npoints'",
        "CREATE OR REPLACE FUNCTION sqlmm_integer_eq_boolean(int4, boolean) RETURNS boolean"
        " IMMUTABLE PARALLEL SAFE RETURN true",
        *(
            f"ALTER FUNCTION ST_NPoints(ST_Geometry) {option}"
            for option in ("STABLE", "CALLED ON NULL INPUT", "PARALLEL UNSAFE", "COST 7", "SUPPORT textlike_support")
        ),
        "COMMENT ON DOMAIN ST_Point IS 'Other.'",
        "ALTER TYPE ST_Geometry SET (ANALYZE = NONE)",
        "UPDATE pg_cast SET castcontext = 'e' WHERE castsource = 'sqlmm_box'::regtype",
        "ALTER OPERATOR && (ST_Geometry, ST_Geometry) SET (RESTRICT = NONE)",
        "ALTER OPERATOR FAMILY sqlmm_geometry_gist_ops USING gist DROP OPERATOR 7 (ST_Geometry, ST_Geometry)",
        "UPDATE pg_aggregate SET aggcombinefn = 0 WHERE aggfnoid = 'ST_Extent(ST_Geometry)'::regprocedure",
        "CREATE OR REPLACE VIEW ST_INFORMTN_SCHEMA.ST_SIZINGS AS TABLE ST_DEFINITION_SCHEMA.ST_SIZINGS LIMIT 1",
        "ALTER TABLE ST_DEFINITION_SCHEMA.ST_SPATIAL_REFERENCE_SYSTEMS ENABLE TRIGGER mirror",
        "REVOKE SELECT ON ST_INFORMTN_SCHEMA.ST_UNITS FROM PUBLIC",
        "UPDATE pg_extension SET extcondition = '{WHERE true}' WHERE extname = 'sqlmm'",
        "DELETE FROM SI_DEFINITION_SCHEMA.SI_VALUES",
    ):
        with db.transaction(force_rollback=True):
            db.execute(change)
            assert extension_catalog.describe(db) != before, change
