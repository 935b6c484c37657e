"""Importing made-up person records from Parquet."""

import shutil

import duckdb
import pandas as pd
import pytest

from jeevan.imports.store import Store
from jeevan.readers.records.layout import RECORD_TYPES
from support import jeevan

PERSON = dict.fromkeys(RECORD_TYPES) | {
    **{"survey": "registry", "record": "resident", "area": "Orissa", "residence": "rural"},
    **{"sex": "male", "weight": 1, "interview": 1386.5, "age": 40, "age_unit": "years"},
}


@pytest.fixture
def load(tmp_path):
    return lambda *files: jeevan("import", *files, "--source", "mine", home=tmp_path / "home")


def write(path, *people):
    duckdb.from_df(pd.DataFrame(people)).to_parquet(str(path))
    return path


def test_parts_are_stored_together_under_todays_names(tmp_path, load):
    death = PERSON | {"record": "death", "died_year": 2014}
    result = load(
        write(tmp_path / "a.parquet", PERSON | {"name": "A. Person"}, death),
        write(tmp_path / "b.parquet", PERSON, PERSON | {"area": "Keral'a x"}),
    )
    assert "'Orissa' was read as Odisha" in result.out
    assert "Keral'a x (like Kerala)" in result.out
    assert "no deaths, which lowers the totals: Keral'a x." in result.out
    assert "Columns not used: name" in result.out
    stored = duckdb.read_parquet(str(Store(tmp_path / "home").record_files()["mine"]))
    assert stored.columns == list(RECORD_TYPES)
    assert stored.aggregate("area, record, count(*)").order("all").fetchall() == [
        ("Keral'a x", "resident", 1),
        ("Odisha", "death", 1),
        ("Odisha", "resident", 2),
    ]


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"sex": "M"}, "sex must be"),
        ({"weight": -1}, "weight must be"),
        ({"age": 40.5}, "age must be a whole number"),
        ({"age_unit": None}, "age_unit must be"),
        ({"cluster": "north"}, "cluster must be a number"),
        ({"interview": 20150615}, "interview must be in months"),
        ({"died_year": 14}, "died_year or died_month is out of range"),
        ({"record": "birth"}, "a birth needs born"),
    ],
)
def test_an_unusable_record_is_refused_with_its_row(tmp_path, load, change, cause):
    path = write(tmp_path / "a.parquet", PERSON, PERSON | change)
    assert f"a.parquet, row 2: {cause}" in load(path).refusal()
    assert Store(tmp_path / "home").names() == []


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"area": "Goa", "record": "death"}, "registry, Goa: an area has deaths, and no residents"),
        ({"window_months": 12}, "window_months must be the same"),
    ],
)
def test_records_that_do_not_fit_together_are_refused(tmp_path, load, change, cause):
    assert cause in load(write(tmp_path / "a.parquet", PERSON, PERSON | change)).refusal()


def test_a_missing_column_is_named(tmp_path, load):
    person = {name: value for name, value in PERSON.items() if name != "wealth"}
    assert "lacks wealth" in load(write(tmp_path / "a.parquet", person)).refusal()


def test_a_part_given_twice_is_refused(tmp_path, load):
    path = write(tmp_path / "a.parquet", PERSON)
    assert "count twice" in load(path, shutil.copy(path, tmp_path / "b.parquet")).refusal()
