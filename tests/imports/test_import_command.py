"""What `jeevan import` and `jeevan sources` store, replace and refuse."""

import hashlib
import shutil

import pandas as pd
import pytest

from jeevan.imports import store
from jeevan.imports.store import Store
from support import ABRIDGED, LAST_YEAR, ROOT, jeevan, made_up_table


@pytest.fixture
def home(tmp_path):
    return tmp_path / "Asha's [data] home"


@pytest.fixture
def run_import(tmp_path, home):
    def run(*tables, source="mine", flags=()):
        paths = [tmp_path / f"{number}.csv" for number in range(len(tables))]
        for table, path in zip(tables, paths, strict=True):
            table.to_csv(path, index=False)
        return jeevan("import", *paths, "--source", source, *flags, home=home)

    return run


KERALA = made_up_table(area="Kerala", year=2019)
BIHAR = made_up_table(level=2, area="Bihar", year=2020)


def test_an_import_says_what_it_read_and_is_listed(run_import, home, tmp_path):
    said = run_import(pd.concat([KERALA, BIHAR])).out
    for part in ["tidy rates, 2 tables", "per person-year", "Kerala, Bihar", "2019 to 2020"]:
        assert part in said
    listed = jeevan("sources", home=home).frame().set_index("source")
    checksum = hashlib.sha256((tmp_path / "0.csv").read_bytes()).hexdigest()
    coverage = ["areas", "year_from", "year_to"]
    assert listed.loc["mine", ["file", *coverage, "sha256"]].tolist() == [
        *("0.csv", 2, 2019, 2020, checksum)
    ]
    assert listed.loc["srs", coverage].tolist() == [23, 2011, LAST_YEAR]


def test_importing_again_replaces(run_import, home):
    run_import(KERALA)
    assert "in place of" in run_import(BIHAR).out
    assert Store(home).rows("mortality").area.tolist() == ["Bihar"] * 19


def test_a_failed_import_stores_nothing(run_import, home):
    run_import(KERALA)
    before = {path: path.read_bytes() for path in (home / "imports").iterdir()}
    for source in ["mine", "other"]:
        assert "1.csv, row 2" in run_import(BIHAR, KERALA.assign(mx=-1), source=source).refusal()
    assert {path: path.read_bytes() for path in (home / "imports").iterdir()} == before


def test_two_files_with_one_table_are_reported(run_import):
    assert "Not used: 1 table in" in run_import(KERALA, KERALA.assign(mx=BIHAR.mx)).out


def test_a_stored_table_needs_an_area_and_a_year(run_import):
    assert "--area and --year" in run_import(made_up_table()).refusal()
    assert run_import(made_up_table(), flags=["--area", "Goa", "--year", "2011-15"]).status == 0


@pytest.mark.parametrize("name", ["srs", "SRS_published", "../up", "a b", "", "x'; drop", "MINE"])
def test_unusable_source_names(run_import, name):
    run_import(KERALA)
    assert "--source" in run_import(BIHAR, source=name).refusal(2)


def test_a_name_that_the_release_allowed_is_still_allowed(run_import):
    result = run_import(KERALA, source="crs")
    assert result.status == 0
    assert "'crs (bundled)'" in result.out


def test_remove(run_import, home):
    run_import(KERALA)
    for name in ["srs", "../imports/mine"]:
        assert "no import named" in jeevan("sources", "--remove", name, home=home).refusal()
    assert jeevan("sources", "--remove", "mine", home=home).status == 0
    assert "mine" not in set(jeevan("sources", home=home).frame().source)


def test_a_damaged_import_names_its_remedy(run_import, home):
    run_import(KERALA)
    (home / "imports" / "mine.parquet").write_bytes(b"PAR1")
    assert "--remove mine" in jeevan("sources", home=home).refusal()
    assert jeevan("sources", "--remove", "mine", home=home).status == 0


def test_a_newer_format_is_refused(run_import, home, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(store, "FORMAT_VERSION", store.FORMAT_VERSION + 1)
        run_import(KERALA)
    assert "newer release" in jeevan("sources", home=home).refusal()


def test_format_3_still_opens(home):
    """The made-up case empty_oldest_ages.csv, as it was stored. Never write it again."""
    shutil.copytree(ROOT / "tests/stored/format_3", home / "imports")
    rows = Store(home).rows("mortality")
    assert (len(rows), rows.mx.iloc[-1]) == (22, 0.55)
    assert set(rows.caveat) == {"closed_early"}


def test_format_1_still_opens(home):
    """The file was stored by the first release, from made-up data. Never write it again."""
    shutil.copytree(ROOT / "tests/stored/format_1", home / "imports")
    stored = Store(home)
    mortality = stored.rows("mortality")
    assert mortality.age.tolist() == ABRIDGED
    assert mortality.mx.tolist() == KERALA.mx.tolist()
    assert set(stored.rows("populations").exposure) == {5}
    assert stored.rows("districts").q0.tolist() == [0.048]
    assert stored.rows("children").dead.tolist() == [2]
    assert set(stored.files().source) == {"made_up"}
