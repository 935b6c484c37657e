"""Registers and tables as people bring them. The right values follow from their figures."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from jeevan import api
from jeevan.inputs import advice
from jeevan.methods.life_tables import misreading
from support import (
    LABELS,
    ROOT,
    advice_in,
    first_rows,
    jeevan,
    made_up_table,
    write_csv,
    write_xlsx,
)

pytestmark = pytest.mark.filterwarnings("ignore::jeevan.api.JeevanWarning")
TABLES, REGISTERS = ROOT / "tests/cases/tables", ROOT / "tests/cases/register_files"
WITH_TOTAL = pd.read_csv(REGISTERS / "registered_total_named_as_state.csv")
SIX = WITH_TOTAL.query("district != 'Madhya Pradesh'")


@pytest.mark.parametrize("command", [["life-table"], ["import", "--source", "own"]])
@pytest.mark.parametrize("flag", ["--registered", "--smooth"])
def test_people_in_thousands_are_refused(tmp_path, command, flag):
    path = REGISTERS / "registered_population_in_thousands.csv"
    message = jeevan(*command, path, flag, home=tmp_path).refusal()
    assert "8,201 deaths are too many for 1,000 people" in message
    assert not list(tmp_path.glob("imports/*.parquet"))


def test_one_district_typed_in_two_ways_is_a_repeat():
    result = jeevan(
        "life-table", REGISTERS / "registered_duplicate_in_capitals.csv", "--registered"
    )
    assert "row 230" in result.refusal() and "more than once" in result.err
    old = SIX.query("district == 'Barwani'").assign(state="Haryana")
    with pytest.raises(api.JeevanError, match=r"Gurugram \(Haryana\) repeats Gurgaon"):
        api.life_table(pd.concat([old.assign(district=x) for x in ("Gurgaon", "Gurugram")]))


@pytest.mark.parametrize("name", ["Madhya Pradesh", "Pradesh ka jod"])
def test_the_states_total_is_no_seventh_district(name):
    rows = WITH_TOTAL.assign(district=WITH_TOTAL.district.replace({"Madhya Pradesh": name}))
    found, alone = (api.life_table(x, registered=True, summary=True) for x in (rows, SIX))
    assert found.area[12:].tolist() == ["Madhya Pradesh"] * 2
    assert_allclose(found.e0[:12], alone.e0, atol=0.01)


def test_a_population_with_no_year_is_said_in_the_row():
    people = ["--population", REGISTERS / "census_no_year.csv"]
    found = first_rows(jeevan("life-table", REGISTERS / "deaths_2023.csv", *people, "--smooth"))
    assert found.caveat_warnings.str.contains("has no year, so it is assumed").all()


def test_people_under_five_are_split_for_deaths_that_are():
    people = REGISTERS / "crs_ages_population_0_4.csv"
    found = api.life_table(REGISTERS / "crs_ages_deaths.csv", population=people)
    assert_allclose(found.mx[:2], [867 / (0.2 * 113639), 159 / (0.8 * 113639)])


def test_a_completeness_with_a_per_cent_sign():
    rows = pd.read_csv(REGISTERS / "completeness_percent_sign.csv")
    found, share = (
        api.life_table(x, registered=True) for x in (rows, rows.assign(completeness=0.8))
    )
    assert_allclose(found.ex, share.ex)


def test_men_and_women_are_added_up_for_the_total_of_deaths():
    deaths = pd.DataFrame({"age": LABELS, "Male": 30, "Female": 10, "Total": 40})
    people = pd.concat(
        pd.DataFrame({"age": LABELS, "sex": sex, "population": n})
        for sex, n in [("male", 3000), ("female", 5000)]
    )
    beside = deaths.assign(**{"Male population": 3000, "Female population": 5000})
    named = beside.rename(columns={x: f"{x} deaths" for x in ("Male", "Female", "Total")})
    for rows, options in [(deaths, {"population": people}), (beside, {}), (named, {})]:
        found = api.life_table(rows, **options).groupby("sex").mx.max()
        assert found.to_dict() == pytest.approx({"male": 0.01, "female": 0.002, "total": 0.005})


def test_a_select_table_is_called_one():
    assert "select table" in jeevan("life-table", TABLES / "select_two_years.csv").refusal()


def test_adults_who_hardly_die_are_warned_of_unless_they_are_few():
    rows = pd.read_csv(TABLES / "adults_vanish.csv")
    assert "adults_vanish" in api.life_table(rows).caveat_codes[0]
    few = rows.assign(deaths=rows.deaths // 500, population=rows.population // 500)
    assert "adults_vanish" not in str(api.life_table(few).caveat_codes[0])


@pytest.mark.parametrize(
    ("name", "ex"), [("infant_parts_number_rate.csv", 72.02), ("table_to_140.csv", 58.00)]
)
def test_first_life_expectancy(name, ex):
    assert api.life_table(TABLES / name).ex[0] == pytest.approx(ex, abs=0.01)


def test_parts_of_the_first_year_with_a_gap_are_not_joined():
    with pytest.raises(api.JeevanError, match="Parts of the first year cannot be joined"):
        api.life_table(pd.read_csv(TABLES / "infant_parts_number_rate.csv").drop(index=1))


def test_a_flat_census_is_of_people():
    [plan] = api.inspect(TABLES / "census_flat.csv")
    assert plan["kind"] == "populations" and "8,960,177 people" in " ".join(plan["notes"])


def test_words_in_one_cell_of_a_series_are_left_out():
    result = jeevan("joinpoint", TABLES / "series_with_note.csv")
    assert_allclose(result.frame().apc, [2, 2], atol=0.01)
    assert "Counted with its neighbour" in result.err


@pytest.mark.parametrize("name", ["long.csv", "long.xlsx"])
def test_advice_on_a_long_file_is_tried_on_its_first_table(tmp_path, monkeypatch, name):
    rows = pd.concat(made_up_table(area=f"Place {n}", year=2019) for n in range(120))
    noise = np.random.default_rng(1).integers(10, 9999, (len(rows), 2))
    rows[[f"n{n}" for n in range(2)]] = noise
    cells, path = (
        [list(rows.rename(columns={"mx": "v"})), *rows.to_numpy().tolist()],
        tmp_path / name,
    )
    write_csv(path, cells) if name.endswith("csv") else write_xlsx(path, rates=cells, copy=cells)
    sizes = []
    monkeypatch.setattr(advice, "misreading", lambda x: sizes.append(len(x)) or misreading(x))
    assert ["--column", "value=v", "--measure", "mx"] in advice_in(jeevan("life-table", path))
    assert set(sizes) == {len(LABELS)}
