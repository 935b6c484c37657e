"""Files as people download them, read with no flag."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from jeevan import api
from jeevan.inputs.files import read_file
from jeevan.readers.options import Options
from support import ABRIDGED, first_rows, following_advice, inequality, jeevan


@pytest.mark.parametrize(
    ("name", "tables"), {"pdf/srs_2019-23.pdf": 27, "older_pdf/srs_2010-14_page.pdf": 9}.items()
)
def test_the_real_pages_give_their_printed_values(reference, name, tables):
    (reading,) = read_file(path := reference / "srs" / name, Options())
    printed = pd.read_csv(next(path.parent.glob("*_expected.csv")), na_values="...")
    printed["age"] = printed.age_group.str.extract(r"(\d+)").astype(int)
    both = printed.merge(
        reading.rows, on=["area", "year_from", "year_to", "sex", "residence", "age"]
    )
    assert len(both) == len(printed)
    assert len(reading.rows) == tables * 19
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


@pytest.mark.filterwarnings("ignore::jeevan.api.JeevanWarning")
def test_hmds_single_years_come_back_from_its_abridged_tables(reference):
    hmd = pd.read_csv(reference / "downloads/hmd_usa_fltper_1x1.txt", sep=r"\s+", skiprows=2)
    hmd["age"] = hmd.Age.str.rstrip("+").astype(int)
    hmd["group"] = np.take(ABRIDGED, np.searchsorted(ABRIDGED, hmd.age, "right") - 1)
    sums = hmd.groupby(["Year", "group"], as_index=False)[["dx", "Lx"]].sum()
    rates = pd.DataFrame({"year": sums.Year, "age": sums.group, "mx": sums.dx / sums.Lx})
    complete = api.life_table(rates, single_years=True, sex="female")
    assert_allclose(complete.ex[hmd.age <= 85], hmd.ex[hmd.age <= 85], atol=0.1)

    share, at_death = hmd.dx / hmd.groupby("Year").dx.transform("sum"), hmd.age + hmd.ax
    mean = (share * at_death).groupby(hmd.Year).transform("sum")
    lost = (hmd.ex + hmd.ax * hmd.groupby("Year").ex.diff().shift(-1)).fillna(hmd.ex)
    found = inequality(complete)
    spread = np.sqrt((share * (at_death - mean) ** 2).groupby(hmd.Year).sum())
    assert_allclose(found.standard_deviation, spread, atol=0.1)
    assert_allclose(found.e_dagger, (share * lost).groupby(hmd.Year).sum(), atol=0.2)


def test_decompose_gives_prestons_box(reference, tmp_path):
    case = reference / "life_table_cases/preston_box3_4_arriaga_us_females"
    for year in (1935, 1995):
        given = pd.read_csv(case / "input.csv", index_col="age").filter(like=str(year))
        given.to_csv(tmp_path / f"{year}.csv")
    found = jeevan("decompose", tmp_path / "1935.csv", tmp_path / "1995.csv", "--sex", "female")
    expected = pd.read_csv(case / "expected.csv")
    assert_allclose(found.frame().contribution, expected.contribution, atol=0.02)


@pytest.mark.parametrize(
    "name",
    ["statcan_2016_18.xlsx", "PerLifeTables_F_Alt2_TR2020.csv", "ons_uk.xlsx", "abs_2021_23.xlsx"],
)
def test_other_countries_printed_tables(reference, name):
    births = first_rows(following_advice("life-table", reference / "more_downloads" / name))
    assert_allclose(births.ex, births.published_ex, atol=0.15)
    assert not births.duplicated(["area", "sex", "subgroup", "year_from"]).any()
    if name.startswith("statcan"):
        assert births.query("area == 'Canada' and sex == 'male'").ex.item() == pytest.approx(
            79.9, abs=0.15
        )


def test_austrias_probabilities_by_year(reference):
    path = reference / "more_downloads/Austria_Obs_F.csv"
    assert "--measure" in jeevan("life-table", path).refusal()
    births = first_rows(jeevan("life-table", path, "--measure", "qx")).set_index("year_from")
    assert births.ex[1947] == pytest.approx(64.41, abs=0.15)
