"""The figure to quote, the areas and their vital rates."""

import pandas as pd
import pytest
from numpy.testing import assert_allclose

from support import OFFICIAL_TO, jeevan, made_up_table, seed

EVERYONE = "sex == 'total' and residence == 'total'"
PERIOD = ["area", "sex", "residence", "year_from", "year_to"]


@pytest.fixture(scope="module")
def best(mart):
    return mart("best_estimates")


def test_every_area_has_one_latest_figure(best, mart):
    latest = best.query(f"is_latest and {EVERYONE}")
    assert latest.basis.value_counts().to_dict() == {"official": 23, "modelled": 14}
    assert set(latest.area) == set(mart("areas").dropna(subset="population").area)
    assert set(best.source) <= set(mart("sources").source)


@pytest.mark.parametrize(
    "name", [f"srs_life_expectancy{end}" for end in ("", "_states", "_2016_20")]
)
def test_every_official_e0_is_there(best, name):
    printed = seed(f"srs/{name}")
    assert len(printed.merge(best.query("basis == 'official'"))) == len(printed)


def test_the_rest_of_the_row_is_the_official_tables(best):
    printed = seed("srs/srs_life_tables_by_sex_residence").set_index(["age", *PERIOD])
    ours = best.set_index(PERIOD).loc[printed.loc[0].index]
    assert_allclose(ours.e60, printed.ex[60])
    assert_allclose(ours.q0, printed.qx[0])
    assert_allclose(ours.q5, 1 - printed.lx[5] / 1e5)


def test_a_row_says_what_its_reader_must_know(best):
    caveats = best.query(EVERYONE).set_index(["area", "year_from"]).caveat
    assert "Includes Jharkhand" in caveats["Bihar", 2009]
    assert "Jharkhand" not in caveats["Bihar", 2010] and pd.isna(caveats["Kerala", 2005])
    assert "Includes Telangana" in caveats["Andhra Pradesh", 2013]
    assert "2020 and 2021" in caveats["Kerala", 2020]
    assert "Modelled" in caveats["Goa", OFFICIAL_TO - 4]
    assert "NFHS gives no figure" in caveats["Chandigarh", OFFICIAL_TO - 4]


def test_vital_rates_are_per_1_and_dated_by_the_years_they_cover(mart):
    rates = mart("vital_rates").query(EVERYONE).set_index(["source", "area", *PERIOD[-2:]])
    india = rates.loc["srs_bulletin", "India", 2009, 2009]
    assert india[["imr", "crude_death_rate", "crude_birth_rate"]].tolist() == [0.05, 0.0073, 0.0225]
    assert rates.imr["srs_bulletin", "India", 1971, 1971] == 0.129
    assert rates.imr["srs_bulletin", "Mizoram", 2017, 2019] == 0.003
    assert "three-year" in rates.caveat["srs_bulletin", "Mizoram", 2017, 2019]
    child = rates.loc["srs_bulletin", "India", 2024, 2024]
    assert child.u5mr == 0.028 and child.nmr < child.imr and pd.isna(child.caveat)
    assert rates.u5mr["nfhs_factsheets", "Manipur", 2019, 2021] == 0.03
    assert "too small" in rates.caveat["nfhs_factsheets", "Chandigarh", 2019, 2021]
    assert "Telangana" in rates.boundary_note["srs_bulletin", "Andhra Pradesh", 2013, 2013]
    assert pd.isna(rates.boundary_note["nfhs_factsheets", "Jammu and Kashmir", 2019, 2021])
    assert mart("vital_rates").crude_death_rate.count() == len(seed("srs/srs_crude_death_rates"))


def test_areas_have_distinct_codes_and_add_up_to_india(mart):
    areas = mart("areas").set_index("area")
    assert areas.iso_code.is_unique and areas.iso_code["Odisha"] == "IN-OR"
    assert areas.population["India"] == 1_425_908_000
    assert areas.population.drop("India").sum() == pytest.approx(1_425_908_000, abs=18_000)


def test_a_users_own_data_never_enter(best, own):
    renamed = best.replace({"table_source": {"srs_life_tables": "srs_life_tables (bundled)"}})
    pd.testing.assert_frame_equal(own("best_estimates"), renamed)


def test_an_import_stored_by_the_release_keeps_its_name_and_rows(own, own_data_build):
    home, result = own_data_build
    origins = own("sources").set_index("source").origin
    listed = set(jeevan("sources", home=home).frame().source)
    for name in ["crs", "srs_life_tables", "ahs_2012_13"]:
        assert origins[[name, f"{name} (bundled)"]].tolist() == ["imported", "bundled"]
        assert {name, f"{name} (bundled)"} <= listed
        assert f"Your import '{name}' keeps its name" in result.out
    tables = own("life_tables")
    assert_allclose(tables.query("source == 'crs'").mx, made_up_table().mx)
    assert set(tables.query("source == 'srs_life_tables'").method) == {"greville"}
    assert (tables.source == "srs_life_tables (bundled)").sum() >= 207 * 19
    districts = own("district_mortality").source.value_counts()
    assert districts[["ahs_2012_13", "ahs_2012_13 (bundled)"]].tolist() == [1, 284]
