"""The marts as files, and the database as BI tools open it."""

import json
import os
import subprocess
import sys
import time
import tomllib

import openpyxl
import pandas as pd
import pytest
import yaml

from jeevan.imports.catalogue import input_checksums
from jeevan.serving import export
from jeevan.warehouse.fingerprint import fingerprint
from support import (
    LABELS,
    ODD_NAMES,
    ROOT,
    connect,
    jeevan,
    last_run,
    made_up_table,
    missing,
    write_csv,
)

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
        names = connection.sql("""
            select schema_name, table_name from duckdb_tables()
            where schema_name in ('main', 'marts') order by schema_name
        """)
        return {name: connection.table(f"{at}.{name}").df() for at, name in names.fetchall()}


def exported(home, folder, file_format, *flags):
    result = jeevan("export", folder, "--format", file_format, *flags, home=home)
    assert result.status == 0, result.err
    return result


def test_parquet_holds_every_mart_and_the_dictionary_every_column(odd_names_home, tmp_path, marts):
    exported(odd_names_home, tmp_path, "parquet")
    assert {path.stem for path in tmp_path.iterdir()} == {*marts, "data_dictionary", "datapackage"}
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


def test_xlsx_keeps_text_as_text_and_splits_a_long_mart(
    odd_names_home, tmp_path, marts, monkeypatch
):
    monkeypatch.setattr(export, "SHEET_ROWS", len(marts["life_expectancy"]) - 100)
    exported(odd_names_home, tmp_path, "xlsx", "--marts", "life_expectancy,areas")
    workbook = openpyxl.load_workbook(tmp_path / "jeevan.xlsx", read_only=True)
    assert workbook.sheetnames == [
        "data_dictionary",
        "areas",
        "life_expectancy",
        "life_expectancy 2",
    ]
    sheets = [workbook["life_expectancy"], workbook["life_expectancy 2"]]
    rows = [row for sheet in sheets for row in sheet.iter_rows(min_row=2)]
    assert [row[1].value for row in rows] == marts["life_expectancy"].area.tolist()
    assert {row[1].data_type for row in rows} <= {"s", "inlineStr"}
    assert [row[9].value for row in rows] == pytest.approx(marts["life_expectancy"].e0, rel=1e-15)


def test_duckdb_1_opens_the_file_and_sqlalchemy_reflects_it(odd_names_home, marts):
    packages = ROOT / ".venv/bi/1.5"
    if not packages.is_dir():
        missing("DuckDB 1.x is not installed. `make test` installs it.")
    command = [sys.executable, "-c", REFLECT, odd_names_home / "jeevan.duckdb"]
    output = subprocess.check_output(command, env=os.environ | {"PYTHONPATH": str(packages)})
    version, rows, columns = json.loads(output)
    assert version.startswith("1.")
    assert rows == len(marts["life_expectancy"])
    assert len(columns) > 60 and columns == {name: list(marts[name]) for name in columns}


def test_a_part_of_the_marts_says_what_it_was_made_from(odd_names_home, tmp_path):
    exported(odd_names_home, tmp_path, "csv", "--marts", "targets, marts.districts")
    package = json.loads((tmp_path / "datapackage.json").read_text())
    paths = [each["path"] for each in package["resources"]]
    assert paths == ["data_dictionary.csv", "districts.csv", "targets.csv"]
    assert {path.name for path in tmp_path.iterdir()} == {*paths, "datapackage.json"}
    run = last_run(odd_names_home)
    assert (package["inputs"], package["inputs_fingerprint"]) == (run["inputs"], run["fingerprint"])
    assert {"odd", "srs"} <= {each["source"] for each in package["sources"]}
    assert "modelled" in {each["code"] for each in package["caveats"]}
    assert package["resources"][1]["schema"]["primaryKey"] == ["lgd_code"]
    refusal = jeevan("export", tmp_path, "--marts", "target", home=odd_names_home).refusal(2)
    assert "Did you mean targets?" in refusal


@pytest.mark.slow
@pytest.mark.parametrize("file_format", ["csv", "parquet", "xlsx"])
def test_the_package_passes_the_frictionless_validator(odd_names_home, tmp_path, file_format):
    if not (packages := ROOT / ".venv/frictionless").is_dir():
        missing("Frictionless is not installed. Run: make .venv/frictionless")
    some = "best_estimates,districts,district_mortality,causes_of_death,data_quality,sources"
    exported(odd_names_home, tmp_path, file_format, "--marts", some)
    command = [sys.executable, "-m", "frictionless", "validate", "--json", "datapackage.json"]
    environment = os.environ | {"PYTHONPATH": str(packages)}
    said = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
    report = json.loads(said.stdout)
    dialects = (
        x.get("dialect") for x in json.loads((tmp_path / command[-1]).read_text())["resources"]
    )
    assert all({"delimiter", "doubleQuote"} <= each.keys() for each in dialects if each)
    assert report["valid"], [x["errors"][:2] for x in [report, *report["tasks"]]]
    assert len(report["tasks"]) == 7 and all(task["stats"]["rows"] for task in report["tasks"])


def test_the_fingerprint_follows_flags_and_populations_and_not_the_clock(tmp_path, monkeypatch):
    monkeypatch.setenv("JEEVAN_HOME", str(tmp_path / "home"))
    deaths = pd.DataFrame({"age": LABELS, "deaths": (9000 * made_up_table().mx).round()})
    deaths.to_csv(tmp_path / "deaths.csv", index=False)

    def after_importing(people, *flags):
        write_csv(tmp_path / "people.csv", [["age", "population"], *([x, people] for x in LABELS)])
        files = [tmp_path / "deaths.csv", "--population", tmp_path / "people.csv"]
        result = jeevan(
            "import", *files, "--source", "own", "--area", "Goa", "--year", 2019, *flags
        )
        assert result.status == 0, result.err
        return fingerprint({})

    first, stored = after_importing(9000), (tmp_path / "home/imports/own.parquet").read_bytes()
    assert len({first, after_importing(9900), after_importing(9000, "--smooth")}) == 3
    assert "people.csv" in {each["file"] for each in input_checksums()}
    time.sleep(1)
    assert after_importing(9000) == first
    assert (tmp_path / "home/imports/own.parquet").read_bytes() != stored


def test_the_version_is_the_same_everywhere():
    printed = subprocess.check_output([sys.executable, "-m", "jeevan", "--version"], text=True)
    version = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"]
    others = [yaml.safe_load((ROOT / x).read_text()) for x in ("CITATION.cff", "dbt_project.yml")]
    assert [printed, *(each["version"] for each in others)] == [
        f"jeevan {version}\n",
        version,
        version,
    ]
