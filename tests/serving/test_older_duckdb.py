"""BI drivers lag behind. Each older DuckDB must give what the one that built the file gives."""

import json
import os
import subprocess
import sys

import pandas as pd
import pytest

from support import ROOT, connect, made_up_table, missing

ASK = """
import json, sys, duckdb
connection = duckdb.connect(sys.argv[1], read_only=True)
def answer(sql):
    try:
        return connection.execute(sql).fetchall()
    except duckdb.Error as error:
        return str(error)
print(json.dumps([duckdb.__version__, *map(answer, json.load(sys.stdin))], default=str))
"""
RATES = ", ".join(f"({age}, {mx})" for age, mx in made_up_table().to_numpy())
GIVEN = f"""
with
rates as (select age::integer as age, mx::double as mx from (values {RATES}) as given (age, mx)),
better as (select age, mx / 2 as mx from rates),
chances as (select age, mx * 5 / (1 + mx * 5) as qx from rates),
per_1000 as (select age, mx * 1000 as mx from rates)
"""
CALLS = [
    "life_table('rates')",
    "life_table('chances', method := 'mortpak')",
    "decompose('rates', 'better')",
    "difference('Punjab', 'India')",
    "difference('Kerala', 'Kerala', sex := 'female', sex_b := 'male', period := '2019-23')",
    "what_if('Bihar', rates_of := 'Kerala', to_age := 0)",
    "what_if('Goa', cut := 0.25, from_age := 30, to_age := 69)",
]
REFUSALS = {"life_table('per_1000')": "Is it per 1,000?", "what_if('Keral', cut := 0.1)": "Kerala?"}


def asked(version, home, queries):
    if not (packages := ROOT / ".venv/bi" / version).is_dir():
        missing(f"DuckDB {version} is not installed. `make test` installs it.")
    output = subprocess.check_output(
        [sys.executable, "-c", ASK, home / "jeevan.duckdb"],
        input=json.dumps(queries).encode(),
        timeout=120,
        env=os.environ | {"PYTHONPATH": str(packages)},
    )
    used, *answers = json.loads(output)
    assert used.startswith(f"{version}.")
    return answers


@pytest.mark.parametrize("version", ["1.0", "1.2", "1.4", "1.5"])
def test_every_table_reads(version, odd_names_home):
    with connect(odd_names_home) as ours:
        names = ours.sql("select table_schema, table_name from information_schema.tables")
        # A count of each column's values, and its last, cannot be had without reading it.
        queries = [
            f"select count(columns(*)), max(columns(*)) is null from {schema}.{name}"
            for schema, name in names.fetchall()
        ]
        queries.append("from estimates where place = 'Kerala' order by all")
        expected = json.loads(json.dumps([ours.sql(x).fetchall() for x in queries], default=str))
    assert len(queries) > 150 and asked(version, odd_names_home, queries) == expected


@pytest.mark.parametrize("version", ["1.4", "1.5"])
def test_the_functions_run(version, bundled_home, warehouse):
    queries = [f"{GIVEN} from {call}" for call in [*CALLS, *REFUSALS]]
    answers = asked(version, bundled_home, queries)
    for call, sql, answer in zip(CALLS, queries, answers, strict=False):
        assert isinstance(answer, list) and answer, (call, answer)
        expected = pd.DataFrame(warehouse.sql(sql).fetchall())
        pd.testing.assert_frame_equal(pd.DataFrame(answer), expected, rtol=1e-9, obj=call)
    for said, answer in zip(REFUSALS.values(), answers[len(CALLS) :], strict=True):
        assert said in answer
