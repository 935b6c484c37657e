"""The marts as files, and the database as BI tools open it."""

import json
import os
import subprocess
import sys

import openpyxl
import pandas as pd
import pytest

from jeevan.serving import export
from support import ODD_NAMES, ROOT, connect, jeevan, missing

REFLECT = """
import json, sys, duckdb, sqlalchemy
engine = sqlalchemy.create_engine(
    sqlalchemy.URL.create("duckdb", database=sys.argv[1]), connect_args={"read_only": True}
)
marts = sqlalchemy.MetaData(schema="marts")
marts.reflect(engine)
with engine.connect() as connection:
    rows = len(connection.execute(marts.tables["marts.life_expectancy"].select()).all())
print(json.dumps([duckdb.__version__, rows, {t.name: t.c.keys() for t in marts.tables.values()}]))
"""


@pytest.fixture(scope="module")
def marts(odd_names_home):
    with connect(odd_names_home) as connection:
        names = connection.sql("select table_name from duckdb_tables() where schema_name = 'marts'")
        return {name: connection.table(f"marts.{name}").df() for (name,) in names.fetchall()}


def exported(home, folder, file_format):
    result = jeevan("export", folder, "--format", file_format, home=home)
    assert result.status == 0, result.err
    return result


def test_parquet_holds_every_mart_and_the_dictionary_every_column(odd_names_home, tmp_path, marts):
    exported(odd_names_home, tmp_path, "parquet")
    assert {path.stem for path in tmp_path.iterdir()} == {*marts, "data_dictionary"}
    with connect(odd_names_home) as connection:
        for name, frame in marts.items():
            found = connection.read_parquet(str(tmp_path / f"{name}.parquet")).df()
            pd.testing.assert_frame_equal(found, frame, check_exact=True)
        dictionary = connection.read_parquet(str(tmp_path / "data_dictionary.parquet")).df()
    assert dictionary.groupby("mart").column.agg(list).to_dict() == {
        name: list(frame) for name, frame in marts.items()
    }
    assert dictionary.description.notna().all()


def test_csv_keeps_full_precision_and_marks_formulas(odd_names_home, tmp_path, marts):
    result = exported(odd_names_home, tmp_path, "csv")
    found = pd.read_csv(tmp_path / "gaps.csv", converters={"contribution": float})
    assert found.contribution.tolist() == marts["gaps"].contribution.tolist()
    areas = set(pd.read_csv(tmp_path / "life_expectancy.csv").query("source == 'odd'").area)
    assert areas == {ODD_NAMES[0], "'=cmd()", ODD_NAMES[2]}
    assert "could pass for a formula" in result.err


@pytest.mark.slow
def test_xlsx_keeps_text_as_text_and_splits_a_long_mart(
    odd_names_home, tmp_path, marts, monkeypatch
):
    monkeypatch.setattr(export, "SHEET_ROWS", len(marts["life_expectancy"]) - 100)
    exported(odd_names_home, tmp_path, "xlsx")
    workbook = openpyxl.load_workbook(tmp_path / "jeevan.xlsx", read_only=True)
    assert set(workbook.sheetnames) > {*marts, "data_dictionary"}
    sheets = [workbook["life_expectancy"], workbook["life_expectancy 2"]]
    rows = [row for sheet in sheets for row in sheet.iter_rows(min_row=2)]
    assert [row[1].value for row in rows] == marts["life_expectancy"].area.tolist()
    assert {row[1].data_type for row in rows} <= {"s", "inlineStr"}
    assert [row[9].value for row in rows] == pytest.approx(marts["life_expectancy"].e0, rel=1e-15)


def test_duckdb_1_opens_the_file_and_sqlalchemy_reflects_it(odd_names_home, marts):
    packages = ROOT / ".venv/bi"
    if not packages.is_dir():
        missing("DuckDB 1.x is not installed. `make test` installs it.")
    command = [sys.executable, "-c", REFLECT, odd_names_home / "jeevan.duckdb"]
    output = subprocess.check_output(command, env=os.environ | {"PYTHONPATH": str(packages)})
    version, rows, columns = json.loads(output)
    assert version.startswith("1.")
    assert rows == len(marts["life_expectancy"])
    assert columns == {name: list(frame) for name, frame in marts.items()}
