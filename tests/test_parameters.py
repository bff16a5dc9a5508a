"""A parameter means what the same literal means, whatever type a driver gives it."""

import re

import psycopg
import pytest
from test_docs import PAGES, examples

# A number that is a whole argument of a call, outside quotes.
TOKEN = re.compile(r"'[^']*'|(\w*)([(\[])|([)\]])|(?<=[(, ])(-?\d+(?:\.\d+)?)(?=[,)])")

# Overloads that differ in their result, or that would be left with no typed argument to choose by.
NEED_A_TYPE = re.compile(r"ST_String\(|ST_Relate\(|ST_AsGML\(\d, '")


def numeric_arguments(code):
    calls = []
    for token in TOKEN.finditer(code):
        name, opening, closing, number = token.groups()
        if opening:
            calls.append(name)
        elif closing:
            calls.pop()
        elif number and calls and re.match("S[TI]_", calls[-1]) and code[: token.start()].rstrip()[-1] in "(,":
            yield token


def respelled(code, tokens, spelling):
    for token in reversed(tokens):
        code = code[: token.start()] + spelling.format(token.group()) + code[token.end() :]
    return code


def test_the_reference_examples_mean_the_same_with_untyped_or_short_numbers(new_database):
    db, wrong, tried = new_database(), [], 0

    def answer(code):
        try:
            return db.execute(f"SELECT coalesce(({code})::text, 'NULL')").fetchone()[0]
        except psycopg.Error as error:
            return error

    for code, expected in (example for page in PAGES for example in examples(page)):
        tokens = list(numeric_arguments(code)) if expected and not NEED_A_TYPE.search(code) else []
        # Some examples need their page's tables.
        if not tokens or answer(code) != expected:
            continue
        short = [token for token in tokens if "." not in token.group() and abs(int(token.group())) < 2**15]
        variants = [respelled(code, chosen, "'{}'") for chosen in (tokens, tokens[:1], tokens[-1:])]
        for variant in {*variants, respelled(code, short, "({})::int2")}:
            tried += 1
            if (got := answer(variant)) != expected:
                wrong.append(f"{variant} gives {str(got).splitlines()[0]}")
        # As everywhere in PostgreSQL, a bigint does not pass for an integer. It must not pass for anything else.
        wide = respelled(code, short, "({})::int8")
        if not isinstance(got := answer(wide), psycopg.errors.UndefinedFunction) and got != expected:
            wrong.append(f"{wide} gives {got}")
    assert tried > 300
    assert not wrong, "\n".join(wrong)


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        (("1", "2", "4326"), "SRID=4326;POINT(1 2)"),
        ((1.0, 2.0, 4326), "SRID=4326;POINT(1 2)"),
        ((1, 2, 900913), "SRID=900913;POINT(1 2)"),
        (("1", "2", "3.0"), "POINT Z (1 2 3)"),
        (("1", "2", "3", "4326"), "SRID=4326;POINT Z (1 2 3)"),
        (("1", "2", "3", "4e0"), "POINT ZM (1 2 3 4)"),
        ((1, 2, 5_000_000_000), "POINT Z (1 2 5000000000)"),
        (("1", "2", None), None),
        (("1.5", 40000), "POINT(1.5 40000)"),
        (("POINT(1 2)", "4326"), "SRID=4326;POINT(1 2)"),
    ],
)
def test_a_point_from_a_driver_s_parameters(values, expected):
    with psycopg.connect() as db:
        query = f"SELECT ST_Point({', '.join(['%s'] * len(values))})::text"
        assert db.execute(query, values).fetchone()[0] == expected
