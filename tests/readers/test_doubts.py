"""Made-up files that can be read, and whose answer is far off. Each doubt must be named."""

import pandas as pd
import pytest

from support import ROOT, first_rows, jeevan, seed

CASES = ROOT / "tests/cases/doubtful"
CAVEATS = seed("lookups/caveats").set_index("code")


def run(name, *flags, command="life-table", **options):
    return jeevan(command, CASES / name, *flags, **options)


def assert_warns(result, row, code):
    assert code in row.caveat_codes.split(",")
    assert CAVEATS.severity[code] == "warning"
    longest_fixed_part = max(CAVEATS.text[code].replace("}", "{").split("{"), key=len)
    assert longest_fixed_part in result.err
    assert longest_fixed_part in row.caveat


@pytest.mark.parametrize("name", ["good_rates.csv", "good_counts.csv"])
def test_a_sound_table_has_no_caveat(name):
    found = (result := run(name)).frame()
    assert found.ex[0] == pytest.approx(70.04, abs=0.01)
    assert found.caveat.isna().all()
    assert "Caveat" not in result.err


@pytest.mark.parametrize(
    ("name", "code"),
    {
        "slipped_decimal.csv": "stray_rate",
        "code_99.csv": "stray_rate",
        "ex_disagrees.csv": "ex_disagrees",
        "mx_disagrees_with_counts.csv": "columns_disagree",
        "third_of_deaths.csv": "level_too_low",
        "fivefold_deaths.csv": "level_too_high",
        "open_at_60.csv": "closes_early",
        "counts_cut_at_74.csv": "closes_early",
        "qx_in_second_table.csv": "ends_as_qx",
        "mx_under_qx.csv": "ends_as_mx",
        "ax_as_fraction.csv": "ax_as_fraction",
    }.items(),
)
def test_a_doubt_is_on_stderr_and_in_the_row_of_e0(name, code):
    result = run(name)
    assert_warns(result, first_rows(result).iloc[-1], code)


def test_a_table_closed_early_says_how_far_it_may_be_out():
    """It is 4.2 years above the table that it was pooled from."""
    said = first_rows(run("open_at_60.csv")).caveat.str.extract(r"(\d+\.\d) years too high")
    assert float(said[0][0]) == pytest.approx(4.2, abs=1)


def test_a_decomposition_carries_its_tables_doubts():
    result = run("good_counts.csv", CASES / "open_at_60.csv", command="decompose")
    assert_warns(result, result.frame().iloc[0], "closes_early")


def test_a_forecast_from_a_year_half_reported():
    result = run("half_last_year.csv", "--to", 2035, command="forecast")
    assert_warns(result, first_rows(result).iloc[-1], "last_year_jumps")


@pytest.mark.parametrize(
    ("name", "code"),
    {
        "two_states_one_series.csv": "several_series",
        "two_digit_years.csv": "x_not_in_years",
        "year_typo.csv": "gap_in_x",
    }.items(),
)
def test_a_doubted_series(name, code):
    result = run(name, command="joinpoint")
    assert_warns(result, result.frame().iloc[0], code)


@pytest.mark.parametrize(
    ("name", "x"), {"years_as_200506.csv": "year", "excel_date_serials.csv": "date"}.items()
)
def test_coded_dates_are_read_as_years(name, x):
    found = run(name, "--x", x, "--y", "imr", command="joinpoint").frame()
    assert found.apc.item() == pytest.approx(-3.96, abs=0.01)


@pytest.mark.parametrize(
    ("name", "code"),
    {
        "imr_above_u5mr.csv": "q5_below_q0",
        "limits_exclude_imr.csv": "limits_exclude_rate",
        "imr_per_cent_unmarked.csv": "far_from_state",
    }.items(),
)
def test_a_doubted_district(bundled_home, name, code):
    result = run(name, command="districts", home=bundled_home)
    assert_warns(result, result.frame().query("is_default").iloc[0], code)


def test_few_official_tables_are_doubted_as_plain_rates(mart, tmp_path):
    tables = mart("life_tables").query("method == 'published' and residence == 'total'")
    tables = tables[tables.year_to == tables.year_to.max()].drop_duplicates(["area", "sex", "age"])
    tables[["area", "sex", "age", "mx"]].to_csv(tmp_path / "rates.csv", index=False)
    births = first_rows(jeevan("life-table", tmp_path / "rates.csv"))
    assert len(births) >= 69
    assert pd.notna(births.caveat_warnings).mean() <= 0.1
