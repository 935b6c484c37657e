"""Made-up inputs that the first release got wrong, each with its right answer."""

import tracemalloc

import pandas as pd
import pytest
from numpy.testing import assert_allclose
from pandas.testing import assert_frame_equal

from support import ROOT, jeevan

CASES = ROOT / "tests/cases"


def run(command, name, *flags, **options):
    return jeevan(command, CASES / name, *flags, **options)


@pytest.mark.parametrize(
    ("name", "e0"),
    {
        "nqx_in_indicator_column.csv": [69.91] * 2,
        "nqx_in_title.csv": [69.91] * 2,
        "spaces_hmd.txt": [69.91] * 3,
        "spaces_pasted.txt": [69.91] * 3,
        "indicator_blocks.csv": [69.91] * 2,
        "row_names.csv": [69.91],
        "plain_headings.csv": [69.91],
        "time_column.csv": [69.62, 69.91],
    }.items(),
)
def test_life_expectancy(name, e0):
    assert_allclose(run("life-table", name).frame().query("age == 0").ex, e0, atol=0.02)


@pytest.mark.parametrize(
    ("name", "odd", "clean"),
    [
        ("above_85.csv", "Above 85", "85+"),
        ("age_not_stated.csv", "N.S.", "Age not stated"),
        ("fy_prefix.csv", "FY 2019-20", "2019"),
        ("per_000.csv", "ASDR (per '000)", "rate_per_1000"),
        ("provisional_year.csv", "2021 (P)", "2021"),
    ],
)
def test_the_same_as_the_clean_form(tmp_path, name, odd, clean):
    (tmp_path / name).write_text((CASES / name).read_text().replace(odd, clean))
    table = run("life-table", name).frame()
    assert_frame_equal(table, jeevan("life-table", tmp_path / name).frame())
    assert table.ex[0] == pytest.approx(70, abs=0.15)


def test_a_key_in_a_blocks_first_row(tmp_path):
    name = "key_in_first_row.csv"
    pd.read_csv(CASES / name).ffill().to_csv(tmp_path / name, index=False)
    assert_frame_equal(
        run("life-table", name).frame(), jeevan("life-table", tmp_path / name).frame()
    )


@pytest.mark.parametrize("name", ["empty_oldest_ages.csv", "nobody_at_100.csv"])
def test_closed_earlier(name):
    first = run("life-table", name).frame().iloc[0]
    assert first.ex == pytest.approx(69.85, abs=0.01)
    assert "closed early" in first.caveat


def test_adults_alone():
    first = run("life-table", "adult_ages.csv").frame().iloc[0]
    assert (first.age, round(first.ex, 1)) == (20, 53.0)


def test_registered_deaths_are_a_full_count():
    assert "--exposure-years 3" in run("life-table", "registered_three_years.csv").refusal()
    table = run("life-table", "registered_three_years.csv", "--exposure-years", "3").frame()
    assert_allclose(
        table.loc[0, ["ex", "ex_lower", "ex_upper"]].tolist(), [69.91, 69.78, 70.03], atol=0.005
    )
    assert table.caveat.isna().all()


@pytest.mark.parametrize(
    ("name", "rows", "named"),
    [
        ("imr_per_cent.csv", "Assam,Kamrup,2011,46", []),
        (
            "district_total_rows.csv",
            "Assam,Kamrup,2011,46",
            ["Total'", "All districts'", "'Assam'"],
        ),
        ("district_headings.csv", "Bihar,Gaya,2012,49\nBihar,Patna,2012,31", []),
    ],
)
def test_districts(tmp_path, bundled_home, name, rows, named):
    (tmp_path / name).write_text(f"state,district,year,imr\n{rows}\n")
    result = run("districts", name, home=bundled_home)
    assert_frame_equal(
        result.frame(), jeevan("districts", tmp_path / name, home=bundled_home).frame()
    )
    assert all(name in result.err for name in named)


@pytest.mark.parametrize(
    ("name", "flags", "apc"),
    [
        ("years_across.csv", "--by State", [-4, -5]),
        ("years_across.csv", "", [-4, -5]),
        ("subtotal_rows.txt", "--x Year --y Rate --by State", [-4, -5]),
        ("subtotal_rows.txt", "--column y=Rate --column area=State", [-4, -5]),
        ("value_with_interval.csv", "--x year --y imr", [-4]),
    ],
)
def test_series(name, flags, apc):
    assert_allclose(run("joinpoint", name, *flags.split()).frame().apc, apc, atol=0.01)


def test_financial_years_do_not_overlap():
    result = run("joinpoint", "financial_years_series.csv", "--x", "year", "--y", "imr")
    (found,) = result.frame()[["year_from", "apc", "apc_lower", "apc_upper"]].to_numpy()
    assert_allclose(found, [2005, -3.99, -4.25, -3.72], atol=0.005)
    assert "--overlap" not in result.err


def test_a_zero_count(tmp_path):
    assert "--half-for-zero" in run("joinpoint", "zero_count.csv").refusal()
    (tmp_path / "half.csv").write_text((CASES / "zero_count.csv").read_text().replace(",0", ",0.5"))
    halves = jeevan("joinpoint", tmp_path / "half.csv").frame()
    assert_frame_equal(run("joinpoint", "zero_count.csv", "--half-for-zero").frame(), halves)


def test_long_series():
    assert run("joinpoint", "series_74.csv").frame().year_from.tolist() == [1950, 1963, 1996, 2009]
    assert run("joinpoint", "series_150.csv").frame().year_to.iloc[-1] == 2019


def test_advice():
    message = run("life-table", "rates_per_lakh.csv", "--per", "1000").refusal()
    assert message.rstrip().endswith("--per 100000.")
    assert "row 5, column mx" in (message := run("life-table", "missing_rate.csv").refusal())
    assert "this rate is missing" in message


def test_a_stray_cell_takes_no_room():
    """As a grid, the sheet has 20 million cells."""
    tracemalloc.start()
    table = run("life-table", "stray_far_cell.xlsx").frame()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert len(table) == 19
    assert peak < 60e6
