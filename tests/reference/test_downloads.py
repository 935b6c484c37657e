"""Files as people download them, read with no flag."""

import pandas as pd
import pytest
from numpy.testing import assert_allclose

from jeevan.readers.files import read_file
from jeevan.readers.options import Options
from support import jeevan


def test_the_real_pages_give_their_printed_values(reference):
    (reading,) = read_file(reference / "srs/pdf/srs_2019-23.pdf", Options())
    printed = pd.read_csv(reference / "srs/pdf/srs_2019-23_expected.csv", na_values="...")
    printed["age"] = printed.age_group.str.extract(r"(\d+)").astype(int)
    both = printed.merge(
        reading.rows, on=["area", "year_from", "year_to", "sex", "residence", "age"]
    )
    assert len(both) == len(reading.rows) == 27 * 19
    for name in ["qx", "lx", "person_years", "ex"]:
        assert_allclose(both[f"{name}_y"].astype(float), both[f"{name}_x"], rtol=0)


def test_real_pages_of_another_table_by_age(reference):
    path = reference / "srs/pdf/not_mortality_age_distribution.pdf"
    assert "no life table or death rates" in jeevan("life-table", path).refusal()


@pytest.mark.parametrize(
    ("name", "tables"),
    {
        "ex_india_nfhs4_f_sc.csv": 1,
        "hmd_usa_fltper_1x1.txt": 90,
        "who_gho_long.csv": 15,
        "who_gho_nigeria_2019.csv": 3,
    }.items(),
)
def test_printed_life_expectancy(reference, name, tables):
    births = jeevan("life-table", reference / "downloads" / name).frame().query("age == 0")
    assert births.published_ex.count() == tables
    assert_allclose(births.ex, births.published_ex, atol=0.15)


@pytest.mark.parametrize(
    ("name", "tables"),
    {
        "hmd_canada_Mx_5x1.txt": 91 * 3,
        "hmd_spain_Mx_1x1.txt": 111 * 3,
        "UN_mortality_2023_country_age.csv": 237,
    }.items(),
)
def test_every_table_is_read(reference, name, tables):
    births = jeevan("life-table", reference / "downloads" / name).frame().query("age == 0")
    assert len(births) == tables
    # Spain had 30 in the influenza of 1918.
    assert (births.ex.between(29, 90) | births.caveat.notna()).all()


@pytest.mark.parametrize(
    ("name", "series", "first_year"),
    [
        ("IMR4_state_IMR.csv", 36, 1971),
        ("Infant_Mortality_Rate_1.csv", 36, 1971),
        ("owid_india.csv", 1, 1881),
        ("worldbank_SP.DYN.LE00.IN.csv", 264, 1960),
    ],
)
def test_series(reference, name, series, first_year):
    trends = jeevan("joinpoint", reference / "downloads" / name, "--max-joinpoints", 0).frame()
    assert (len(trends), trends.year_from.min()) == (series, first_year)
