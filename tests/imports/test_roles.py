"""A table is official only on evidence, and the import says which."""

import shutil

import pandas as pd
import pytest

import made_up_files
from jeevan.imports.store import Store
from support import ROOT, jeevan, made_up_table, seed, write_csv

CASES = ROOT / "tests/cases"
INSURED = (CASES / "insured_lives.csv").read_text()
TABLE = ["area", "sex", "residence", "year_from", "year_to"]
ALL_PERSONS = seed("srs/srs_life_tables").assign(sex="total", residence="total")
PARTS = seed("srs/srs_life_tables_by_sex_residence")


@pytest.fixture
def imported(tmp_path):
    """Returns what the import said, and its tables as stored."""

    def run(data, *flags):
        path = tmp_path / "file.csv"
        path.write_text(data if isinstance(data, str) else data.to_csv(index=False))
        result = jeevan("import", path, "--source", "mine", *flags, home=tmp_path)
        assert result.status == 0, result.err
        return result.out, Store(tmp_path).rows("mortality").drop_duplicates("table_id")

    return run


def titled(title):
    return f'"{title}"\n' + INSURED.partition("\n")[2]


@pytest.mark.parametrize("name", ["insured_lives", "own_scenario"])
def test_the_layout_of_srs_proves_nothing(imported, name):
    said, tables = imported((CASES / f"{name}.csv").read_text())
    assert set(tables.role) == {"own"}
    assert "Not official" in said and "give --official" in said


@pytest.mark.parametrize(
    ("name", "role"), [("insured_lives", "official"), ("own_scenario", "official_rates")]
)
def test_the_flag(imported, name, role):
    said, tables = imported((CASES / f"{name}.csv").read_text(), "--official")
    assert set(tables.role) == {role}
    assert "since you gave --official" in said


def test_the_flag_cannot_make_a_district_or_a_group_official(imported):
    rows = [made_up_table(area="Gaya", caste="all"), made_up_table(area="Bihar", caste="SC")]
    said, tables = imported(pd.concat(rows).assign(year=2019), "--official")
    assert set(tables.role) == {"own"}
    assert "Not used: --official, for 2 tables" in said


@pytest.mark.parametrize(
    "title",
    [
        "SRS Based Abridged Life Tables, Goa, 2021-2025",
        "Goa, 2021-2025 (SRS)",
        "Sample Registration System: life tables, Goa, 2021-2025",
    ],
)
def test_a_title_that_names_srs(imported, title):
    said, tables = imported(titled(title))
    assert set(tables.role) == {"official"}
    assert "since a title names SRS" in said


@pytest.mark.parametrize(
    "title",
    [
        "Life tables scaled to SRS, Goa, 2021-2025",
        "Based on SRS, Goa, 2021-2025",
        "Our projection, SRS, Goa, 2021-2025",
        "Insured lives against SRS, Goa, 2021-2025",
        "Not SRS, Goa, 2021-2025",
        "USSRS, Goa, 2021-2025",
    ],
)
def test_a_title_that_only_draws_on_srs(imported, title):
    assert set(imported(titled(title))[1].role) == {"own"}


def test_a_title_speaks_only_for_its_own_area(imported):
    stacked = titled("SRS life tables, Sikkim, 2021-2025") + titled("Goa, 2021-2025")
    roles = imported(stacked)[1].groupby("area").role.agg(set)
    assert roles.to_dict() == {"Sikkim": {"official"}, "Goa": {"own"}}


def test_a_column_named_srs_is_no_title(imported):
    rates = made_up_table(area="Goa", year=2019).assign(SRS="no")
    assert set(imported(rates)[1].role) == {"own"}


def as_of(tables, year):
    return tables.query("year_from == 2020").assign(year_from=year, year_to=year + 4)


def page(area, year=2020):
    return as_of(pd.concat([ALL_PERSONS, PARTS]).query("area == @area"), year)


def test_e0_that_agree_vouch_for_their_page_and_no_other(imported):
    said, tables = imported(pd.concat([page("Kerala"), page("Bihar").assign(area="Goa")]))
    assert tables.groupby("area").role.agg(set).to_dict() == {
        "Kerala": {"official"},
        "Goa": {"own"},
    }
    assert "9 tables, since they agree with the bundled official figures" in said
    assert "Not official: 9 tables" in said


def test_one_agreement_among_many_differences_is_chance(imported):
    others = [page(area, 2005) for area in ("Bihar", "Assam", "Odisha")]
    tables = pd.concat([page("Kerala"), *others]).query("sex == residence == 'total'")
    assert set(imported(tables)[1].role) == {"own"}


def test_rates_that_are_the_bundled_ones_vouch_for_their_own_years(imported):
    rates = seed("srs/srs_death_rates").query("area == 'Kerala' and year in (2015, 2016)")
    scenario = rates.query("year == 2016").assign(year=2017)
    roles = imported(pd.concat([rates, scenario]))[1].set_index("year_from").role
    assert roles.to_dict() == {2015: "official_rates", 2016: "official_rates", 2017: "own"}


def test_hlds_references(imported, tmp_path):
    rows = [made_up_files.HLD_HEADINGS]
    for year, reference in [(1981, "1060.1"), (1971, "942.1"), (1976, "99999.1")]:
        rows += made_up_files.hld_table(1 + year / 1e4, 210, year, reference)
    said, tables = imported(write_csv(tmp_path / "hld.csv", rows).read_text())
    assert tables.set_index("year_from").role.to_dict() == {
        1971: "own",
        1976: "own",
        1981: "official",
    }
    assert "1 table, since HLD's references" in said


def stored(tmp_path, folder):
    shutil.copytree(ROOT / "tests/stored" / folder, tmp_path / "imports")
    rows = Store(tmp_path).rows("mortality").drop_duplicates(["source", "table_id"])
    return rows.fillna({"evidence": ""}).groupby(["source", "role", "evidence"]).size().to_dict()


def test_what_release_3_took_for_official_stays_so_only_on_evidence(tmp_path):
    """Stored by fb9f654. Never write them again.

    `page` is Kerala's bundled tables for 2020-24, and `named` made-up ones in a file named for SRS.
    """
    assert stored(tmp_path, "format_3_roles") == {
        ("page", "official", "agreement"): 9,
        ("named", "official", "title"): 2,
        ("hld", "official", "reference"): 1,
        ("insured", "own", "layout"): 2,
        ("scenario", "own", ""): 5,
    }


def test_format_4_opens(tmp_path):
    """The made-up insured_lives.csv, imported with --official. Never write it again."""
    assert stored(tmp_path, "format_4") == {("made_up", "official", "flag"): 2}
