"""Made-up files that release fb9f654 misread, or refused with advice that led nowhere."""

import pytest
from numpy.testing import assert_allclose

from support import ROOT, advice_in, first_rows, following_advice, jeevan

CASES = ROOT / "tests/cases/reading"


def run(name, *flags, command="life-table", **options):
    return jeevan(command, CASES / name, *flags, **options)


@pytest.mark.parametrize(
    ("case", "e0"),
    {
        "footnote_digit.pdf": [70.04],
        "gbd_1_5_months_beside_1_4.csv": [72.25],
        "commutation_columns.csv": [70.12],
        "bare_probabilities.csv --measure qx": [65.09, 68.85],
        "rate_named_m.csv": [70.12],
        "guessed_columns.csv": [70.09],
        "two_age_columns.xlsx": [70.12, 65.41],
        "units_row.xlsx": [67.99, 72.31],
        "named_tables_across.csv --measure qx": [67.99, 71.34, 70.11, 73.44],
        "r_matrix.csv --measure mx": [67.46, 68.74, 70.12],
        "tidy.dta": [68.97],
        "title_as_headings.pdf": [70.04, 68.35, 71.94],
    }.items(),
)
def test_the_right_e0_at_once_or_by_the_advice(case, e0):
    name, *flags = case.split()
    found = first_rows(following_advice("life-table", CASES / name, *flags))
    assert_allclose(sorted(found.ex), sorted(e0), atol=0.1)


@pytest.mark.parametrize(
    ("name", "e0"),
    {
        "sheet_per_place.xlsx": {"Gaya": 66.63, "Nalanda": 70.41, "Purnia": 63.54},
        "caption_below.csv": {"Kerala": 75.36, "Bihar": 70.04},
        "caption_below.pdf": {"Kerala": 75.36, "Bihar": 70.04},
        "title_as_headings.pdf": {"Kerala": 70.04},
    }.items(),
)
def test_each_table_keeps_its_own_name(name, e0):
    found = first_rows(following_advice("life-table", CASES / name)).query("sex == 'total'")
    assert dict(zip(found.area, found.ex, strict=True)) == pytest.approx(e0, abs=0.1)


@pytest.mark.parametrize("name", ["side_by_side_long_titles.pdf", "side_by_side_year_lost.pdf"])
def test_tables_side_by_side_are_named_and_dated(name):
    keys = first_rows(run(name))[["area", "year_from", "sex"]]
    assert len(keys.dropna().drop_duplicates()) == len(keys) == 6


@pytest.mark.parametrize(
    ("name", "said"),
    {
        "gbd_1_5_months_silent.csv": "1-4 years",
        "gbd_ids.csv": "Download",
        "gbd_standard_ages.csv": "Download",
        "bare_probabilities.csv": "--measure",
        "pair_deaths.txt": "--population FILE",
    }.items(),
)
def test_a_refusal_says_what_is_needed(name, said):
    assert said in run(name).refusal()


def test_deaths_alone_are_never_offered_as_rates():
    assert advice_in(run("pair_deaths.txt")) == []


def test_deaths_and_populations_in_two_files():
    found = first_rows(run("pair_deaths.txt", "--population", CASES / "pair_exposures.txt"))
    assert_allclose(found.set_index("sex").ex[["female", "male"]], [72.03, 67.99], atol=0.1)


@pytest.mark.parametrize(
    ("name", "label"),
    {"one_cause_by_code.csv": "I00-I99", "one_group_unused.csv": "Graduates"}.items(),
)
def test_a_column_that_says_whose_deaths_these_are_is_in_the_row(name, label):
    assert label in first_rows(run(name)).caveat[0]


def test_a_single_age_taken_as_open_says_so():
    assert "single_age_as_open" in first_rows(run("older_ages_cut.csv")).caveat_codes[0]


def test_two_tables_of_one_file():
    def total(between):
        result = run("two_tables_one_file.csv", "--between", between, command="decompose")
        return result.frame().contribution.sum()

    assert total("sex=male,female") == pytest.approx(4.40, abs=0.01)
    assert total("Sex=F,M") == pytest.approx(-4.40, abs=0.01)
    assert "--between" in run("two_tables_one_file.csv", command="decompose").refusal(2)
    result = run("two_tables_one_file.csv", "--between", "sex=male,total", command="decompose")
    assert "no table has the sex 'total'" in result.refusal()


def test_a_forecast_of_older_ages():
    flags = ["--to", 2030, "--method", "lee-carter"]
    found = run("older_ages_series.csv", *flags, command="forecast").frame()
    assert found.query("year == 2030 and age == 70").mx.item() == pytest.approx(0.02596, abs=1e-5)


@pytest.mark.parametrize("name", ["series_with_spread.csv", "series_two_time_columns.csv"])
def test_a_series_among_other_numbers(name):
    [trend] = run(name, command="joinpoint").frame().itertuples()
    assert (trend.year_from, trend.year_to, round(trend.apc, 2)) == (2001, 2020, -2.97)


def test_a_series_whose_first_value_is_missing():
    result = run("first_value_na.csv", command="joinpoint")
    assert result.frame().year_from[0] == 2011
    assert "Left out 1 row (2)" in result.err


def test_a_district_named_x(bundled_home):
    found = run("district_named_x.csv", command="districts", home=bundled_home).frame()
    assert found.district.nunique() == 3
