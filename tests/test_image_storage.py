"""Images between the server and the world: linked files, dumps, binary transfer and psql."""

import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

import psycopg
import pytest
from pictures import exif_with, heic, sample, saved, scene

PNG = saved("RGB", "PNG")
RED = "'#f00'::SI_AverageColor"


@pytest.fixture
def root(db):
    """A directory open to datalinks with a.png in it, beside one that is not."""
    home = Path(tempfile.mkdtemp(dir=os.environ["PGHOST"]))
    for directory in [home, home / "open", home / "open-not"]:
        directory.mkdir(exist_ok=True)
        directory.chmod(0o755)
        (directory / "a.png").write_bytes(PNG)
    db.execute("SELECT set_config('sqlmm.datalink_root', %s, false)", [str(home / "open")])
    yield home / "open"
    shutil.rmtree(home)


def value(db, query, *parameters):
    return db.execute(query, parameters or None).fetchone()[0]


def state(db, query, *parameters):
    with pytest.raises(psycopg.Error) as caught:
        value(db, query, *parameters)
    return caught.value.sqlstate


def test_a_link_leads_only_to_files_below_the_root(db, root):
    (root / "out.png").symlink_to(root.parent / "a.png")
    (root / "up").symlink_to(root.parent)
    (root / "dangling.png").symlink_to(root.parent / "none.png")
    (root / "é 100%.png").symlink_to("a.png")
    os.mkfifo(root / "pipe")
    db.execute("SET ROLE pg_signal_backend")
    width = "SELECT SI_width(SI_StillImage(DLVALUE(%s)))"
    for inside in [f"file://{root}/a.png", f"FILE://localhost{root}/x/../a.png", (root / "é 100%.png").as_uri()]:
        assert value(db, width, inside) == 101
    assert value(db, "SELECT DLURLPATH(%s)", (root / "é 100%.png").as_uri()) == f"{root}/é 100%.png"
    paths = "/../a.png /%2e%2e/a.png /../none.png -not/a.png /out.png /up/a.png /up/none.png /dangling.png /pipe /"
    for outside in [*(f"file://{root}{path}" for path in paths.split()), "a.png", "http://example.invalid/a.png"]:
        assert state(db, width, outside) == "42501", outside
    assert state(db, width, f"{root}/none.png") == "58P01"
    db.execute("RESET ROLE; RESET sqlmm.datalink_root")
    assert state(db, width, f"{root}/a.png") == "42501"


def test_a_linked_image_notices_what_happens_to_its_file(db, root):
    db.execute(f"CREATE TABLE linked AS SELECT SI_StillImage(DLVALUE('{root}/a.png')) i")
    assert value(db, "SELECT (SI_content(i), SI_contentLength(i)) IS NULL FROM linked")
    same = "(i, SI_Thumbnail(i), SI_Texture(i)) = (j, SI_Thumbnail(j), SI_Texture(j))"
    assert value(db, f"SELECT {same} FROM linked, SI_StillImage(%b) j", PNG)
    calls = ["SI_changeFormat(i, 'PNG')", "SI_Scale(i, 2)", "SI_Rotate(i, 9)", "SI_Resize(i, 1, 1)"]
    assert [state(db, f"SELECT {call} FROM linked") for call in calls] == ["2FF16", "2FF17", "2FF18", "2FF21"]

    (root / "a.png").write_bytes(PNG[:-1] + b"\0")
    for call in [f"SI_Score(i, {RED})", "SI_Thumbnail(i)", "SI_Metadata(i)", "SI_InitFeatures(i)"]:
        assert state(db, f"SELECT {call} FROM linked") == "55000"
    (root / "a.png").unlink()
    assert value(db, f"SELECT SI_Score(i, {RED}) FROM linked") is None
    assert state(db, "SELECT SI_AverageColor(i) FROM linked") == "2FF06"


EVERY_TYPE = """
    CREATE TABLE kept AS
    SELECT image, SI_reference(image) AS link, SI_RGBColor(1, 2, 3) AS color, a, h, p, t,
           SI_FeatureList(a, 0.1, h, 1e-300, p, 0, t, 3) AS list
    FROM SI_StillImage(%b) i, SI_StillImage(DLVALUE(%s)) l,
         unnest(ARRAY[i, SI_InitFeatures(i), l, SI_InitFeatures(l), SI_mkStillImage2('abc', 'My raw')]) image,
         SI_AverageColor(i) a, SI_ColorHistogram(i) h, SI_PositionalColor(i) p, SI_Texture(i) t"""


def rows_in_binary(db):
    return b"".join(bytes(row) for row in copied_out(db))


def copied_out(db):
    with db.cursor().copy("COPY kept TO STDOUT (FORMAT binary)") as copy:
        yield from copy


def test_a_dump_restores_without_the_limit_or_the_files(db, root, new_database):
    db.execute(EVERY_TYPE, [PNG, f"{root}/a.png"])
    db.execute("CREATE INDEX ON kept USING gist (image); CREATE INDEX ON kept USING hash (image)")
    dump = subprocess.run(["pg_dump", db.info.dbname], check=True, capture_output=True).stdout
    restored = new_database("template0")
    (root / "a.png").unlink()
    strict = os.environ | {"PGOPTIONS": "-c sqlmm.max_pixels=1"}
    subprocess.run(["psql", "-Xq", "-vON_ERROR_STOP=1", restored.info.dbname], input=dump, env=strict, check=True)
    assert rows_in_binary(restored) == rows_in_binary(db)


@pytest.mark.parametrize("obstacle", ["missing", "changed", "no root", "limit"])
def test_what_is_computed_from_an_image_out_of_reach_restores_as_null(db, root, new_database, obstacle):
    db.execute(f"""
        CREATE TABLE linked (
          photo SI_StillImage,
          thumbnail SI_StillImage GENERATED ALWAYS AS (SI_Thumbnail(photo)) STORED,
          texture SI_Texture GENERATED ALWAYS AS (SI_Texture(SI_Thumbnail(photo))) STORED,
          fields jsonb GENERATED ALWAYS AS (SI_Metadata(photo)) STORED,
          width integer GENERATED ALWAYS AS (SI_width(photo)) STORED);
        CREATE INDEX ON linked USING gist (SI_Location(photo));
        CREATE MATERIALIZED VIEW colors AS SELECT SI_AverageColor(photo) FROM linked;
        INSERT INTO linked VALUES (SI_StillImage(DLVALUE('{root}/a.png')))""")
    dump = subprocess.run(["pg_dump", db.info.dbname], check=True, capture_output=True).stdout
    restored = new_database("template0")
    if obstacle == "missing":
        (root / "a.png").unlink()
    elif obstacle == "changed":
        (root / "a.png").write_bytes(PNG + b" ")
    options = "" if obstacle == "no root" else f"-c sqlmm.datalink_root={root}"
    settings = os.environ | {"PGOPTIONS": options + (" -c sqlmm.max_pixels=1" if obstacle == "limit" else "")}
    command = ["psql", "-Xq", "-vON_ERROR_STOP=1", restored.info.dbname]
    ran = subprocess.run(command, input=dump, env=settings, capture_output=True)
    assert (ran.returncode, b"restored as null" in ran.stderr) == (0, True), ran.stderr
    assert value(restored, "SELECT (thumbnail, texture, width)::text FROM linked") == "(,,101)"

    (root / "a.png").write_bytes(PNG)
    restored.execute(f"SET sqlmm.datalink_root = '{root}'; UPDATE linked SET photo = photo")
    assert value(restored, "SELECT linked::text FROM linked") == value(db, "SELECT linked::text FROM linked")


def test_binary_input_takes_what_was_sent_and_nothing_damaged(db, root):
    db.execute(EVERY_TYPE, [PNG, f"{root}/a.png"])

    def load(column, field):
        with db.cursor().copy(f"COPY kept ({column}) FROM STDIN (FORMAT binary)") as copy:
            copy.write_row([field])

    result = db.execute("SELECT * FROM kept WHERE link IS NOT NULL OR SI_retainFeatures(image) = 1", binary=True)
    names, (embedded, linked, _) = [column.name for column in result.description], result.fetchall()
    for column, field in [("link", linked[1]), *zip(names, embedded, strict=True)]:
        if field is None:
            continue
        load(column, field)
        assert value(
            db, f"SELECT count(*) > 1 FROM kept WHERE {column} = (SELECT {column} FROM kept ORDER BY ctid DESC LIMIT 1)"
        )
        for damaged, expected in [
            (b"\2" + field[1:], "0A000"),
            (field[:1], "22P03 42501"),
            (field + b"\0", "22P02 22P03 2FF10"),
        ]:
            with pytest.raises(psycopg.Error) as caught:
                load(column, damaged)
            assert caught.value.sqlstate in expected.split()
    load("image", PNG)


def test_the_manual_moves_a_file_in_and_out_with_psql(db, tmp_path):
    manual = (Path(__file__).parent.parent / "docs/images.md").read_text()
    commands = [block.split("```")[0] for block in manual.split("```sh\n")[1:]]
    content = saved("RGB", "JPEG")
    (tmp_path / "harbor.jpg").write_bytes(content)
    db.execute("CREATE TABLE photos (name text, photo SI_StillImage)")
    environment = os.environ | {"PGDATABASE": db.info.dbname}
    subprocess.run(["bash", "-ec", "".join(commands)], cwd=tmp_path, env=environment, check=True)
    assert (tmp_path / "copy.jpg").read_bytes() == content


def test_the_tutorial_loads_a_folder_and_finds_its_duplicates(db, tmp_path):
    chapter = (Path(__file__).parent.parent / "docs/tutorial.md").read_text().split("## A folder of photographs")[1]
    create, load, duplicates, nearby = re.findall(r"```\w+\n(.*?)```", chapter, re.S)[:4]
    folder = "examples/data/photos"
    houston = exif_with(gps={1: "N", 2: (29.0, 45.0, 0.0), 3: "W", 4: (95.0, 22.0, 0.0)})
    files = {
        "IMG_1.JPG": saved("RGB", "JPEG", exif=houston),
        'it\'s a "copy", \\1.png': saved("L", "PNG", scene(40, 52)),
        "other.jpg": saved("RGB", "JPEG", scene().rotate(180)),
        "IMG_1.MOV": b"no picture",
    }
    if value(db, "SELECT count(*) FROM SI_INFORMTN_SCHEMA.SI_IMAGE_FORMATS WHERE SI_format = 'HEIC'"):
        files["IMG_2.HEIC"] = heic("RGB", scene().rotate(90))
    (tmp_path / folder).mkdir(parents=True)
    for name, content in files.items():
        (tmp_path / folder / name).write_bytes(content)
    db.execute(create)
    subprocess.run(["bash", "-ec", load], cwd=tmp_path, env=os.environ | {"PGDATABASE": db.info.dbname}, check=True)
    assert value(db, "SELECT count(*) FROM photos") == len(files) - 1
    assert [set(row[:2]) for row in db.execute(duplicates)] == [{f"{folder}/{name}" for name in list(files)[:2]}]
    assert [row[0] for row in db.execute(nearby)] == [f"{folder}/IMG_1.JPG"]


def test_every_row_of_the_capability_views_is_true(db):
    def rows(view):
        return db.execute(f"TABLE SI_INFORMTN_SCHEMA.{view}").fetchall()

    def works(call, format):
        try:
            return value(
                db,
                f"SELECT {call} FROM SI_StillImage(%b, %s::text) i",
                files[format],
                format,
            )
        except psycopg.Error as error:
            assert error.sqlstate in ["2FF11", "2FF12", "2FF14", "2FF19", "2FF20"]

    formats = [row[0] for row in rows("SI_IMAGE_FORMATS")]
    files = {format: sample(format) for format in formats}
    for format, *answers in rows("SI_IMAGE_FORMATS"):
        calls = ["SI_Scale(i, 5, 5)", "SI_Resize(i, 5, 5)", "SI_Rotate(i, 5)", "SI_Thumbnail(i)"]
        expected = [answer == "YES" for answer in answers] + [(format,) in rows("SI_THUMBNAIL_FORMATS")]
        assert [works(f"SI_format({call})", format) is not None for call in calls] == expected
        for target in formats:
            converts = works(f"SI_format(SI_changeFormat(i, '{target}'))", format) == target
            assert converts == ((format, target) in rows("SI_IMAGE_FORMAT_CONVERSIONS"))
    for format, feature in rows("SI_IMAGE_FORMAT_FEATURES"):
        assert works(f"SI_Score(i, {feature}(i))", format) == 0


@pytest.mark.parametrize("format", ["JPEG", "PNG", "GIF", "WEBP", "TIFF", "BMP", "PNM"])
def test_long_work_can_be_cancelled(db, format):
    db.execute(f"CREATE TABLE small AS SELECT SI_changeFormat(SI_StillImage(%b), '{format}') i", [PNG])
    db.execute("SET statement_timeout = '50ms'")
    assert state(db, "SELECT SI_width(SI_Rotate(SI_Resize(i, 9000, 9000), 33)) FROM small") == "57014"
    db.execute("RESET statement_timeout")
    assert value(db, "SELECT SI_width(SI_Scale(i, 2)) FROM small") == 202
