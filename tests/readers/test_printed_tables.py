"""The habits of tables that were laid out for print. The figures are made up."""

import pytest
from numpy.testing import assert_allclose

from jeevan.inputs.files import read_file
from jeevan.readers.options import Options
from support import ABRIDGED, LABELS, made_up_table, write_csv

RATES = made_up_table().mx
BY_AGE = list(zip(LABELS, RATES, strict=True))
SERIES = {year: 60 * 0.96 ** (year - 2004) for year in range(2004, 2016)}
NUMBERS = {"bare": str, "in brackets": "({})".format, "as Excel reads those": "-{}".format}


def rates_by_sex(table):
    return {sex: rows.mx.to_list() for sex, rows in table.groupby("sex")}


def assert_men_die_at_twice_the_rate(table):
    found = rates_by_sex(table)
    assert found.keys() == {"male", "female"}
    assert_allclose(found["female"], RATES)
    assert_allclose(found["male"], 2 * RATES)


@pytest.fixture
def districts(tmp_path):
    def read(rows):
        [reading] = read_file(write_csv(tmp_path / "d.csv", rows), Options())
        found = reading.rows.set_index(["area", "district"]).q0 * 1000
        return found.round(9).to_dict(), " ".join(reading.notes)

    return read


@pytest.mark.parametrize("number", NUMBERS.values(), ids=NUMBERS)
def test_the_numbers_of_the_columns_are_no_row(run, districts, number):
    def numbered(head, rows):
        return [head, [number(n + 1) for n in range(len(head))], *rows]

    counts = numbered(["Age", "Deaths", "Population"], ([a, m * 1e6, 1e6] for a, m in BY_AGE))
    assert_allclose(run(counts).frame().mx, RATES)
    for series in (
        numbered(["Year", "IMR"], SERIES.items()),
        numbered(["State", *SERIES], [["Assam", *SERIES.values()]]),
    ):
        assert run(series, name="joinpoint").frame().apc.to_list() == [pytest.approx(-4)]
    found, notes = districts([["Bihar, 2012"], *numbered(["District", "IMR"], [["Gaya", 52]])])
    assert found == {("Bihar", "Gaya"): 52}
    assert "Left out 1 row (3): the numbers of the columns" in notes


def test_a_series_may_begin_at_one_and_two(run):
    rows = [["x", "y"], *([x, 2**x] for x in range(1, 7))]
    fitted = run(rows, "--x", "x", "--y", "y", name="joinpoint").frame()
    assert fitted.observations.to_list() == [6]


def test_the_sexes_side_by_side(run):
    head = [["Life tables, Kerala, 2019"], ["Males", "", "", "Females"]]
    rows = [*head, ["age", "mx", "", "age", "mx"], *([a, 2 * m, "", a, m] for a, m in BY_AGE)]
    assert_men_die_at_twice_the_rate(table := run(rows).frame())
    assert set(table.area) == {"Kerala"}


def test_a_table_that_goes_on_in_a_second_pair_of_columns(run):
    rows = [[*BY_AGE[n], *(BY_AGE[n + 10] if n < 9 else ("", ""))] for n in range(10)]
    assert_allclose(run([["Age", "mx"] * 2, *rows]).frame().mx, RATES)


@pytest.mark.parametrize(
    "head",
    [
        "Age,Male,,Female,\n,Deaths,Population,Deaths,Population\n,,(in '000),,(in '000)",
        "Table 1.9 Deaths and people, Nepal, 2019\nAge,Male,,Female,\n"
        ",Deaths,Population ('000),Deaths,Population ('000)",
        ",Male,,Female,\nAge,Deaths,Pop ('000),Deaths,Pop ('000)\nyears,no.,,no.,years",
        "Age,Deaths (M),Population in thousands (M),Deaths (F),Population in thousands (F)",
    ],
)
def test_headings_in_several_rows_with_their_units(run, head):
    lines = [f"{a},{2 * m * 1e6},1000,{m * 1e6},1000" for a, m in BY_AGE]
    assert_men_die_at_twice_the_rate(run("\n".join([head, *lines])).frame())


def test_a_ratio_of_the_sexes_is_neither(run):
    rows = [["Age", "Male", "Male/Female"], *([a, m * 1e3, 1.2] for a, m in BY_AGE)]
    assert rates_by_sex(run(rows).frame()).keys() == {"male"}


def test_a_title_with_commas_and_no_quotation_marks(run):
    lines = [f"{a},{1500 * m},{2000 * m},{1000 * m}" for a, m in BY_AGE]
    text = "\n".join(["Age specific death rates, Kerala, 2019", "Age,Total,Male,Female", *lines])
    assert_men_die_at_twice_the_rate(run(text).frame().query("area == 'Kerala' and sex != 'total'"))


@pytest.mark.parametrize(
    ("title", "area", "sex"),
    [
        ("Death rates by social group, Bihar", "Bihar", "total"),
        ("Annexure II: Kerala", "Kerala", "total"),
        ("Death rates (provisional), Kerala", "Kerala", "total"),
        ("Life table for women, Kerala", "Kerala", "female"),
        ("Death rates among Muslims in Kerala", "Muslims (Kerala)", "total"),
        ("Death rates by age, Wayanad, Kerala", "Wayanad (Kerala)", "total"),
    ],
)
def test_whom_a_title_is_about(run, title, area, sex):
    first = run([[title], ["age", "mx"], *BY_AGE]).frame().iloc[0]
    assert (first.area, first.sex) == (area, sex)


@pytest.mark.parametrize(
    ("title", "is_one_cause"),
    [
        ("Death rates from ischaemic heart disease", True),
        ("COVID-19 deaths by age", True),
        ("Death rates during COVID-19", False),
        ("Death rates from the SRS", False),
    ],
)
def test_one_cause_of_death_is_said_in_every_row(run, title, is_one_cause):
    caveats = run([[title], ["age", "mx"], *BY_AGE]).frame().caveat.astype(str)
    assert caveats.str.contains("one cause").eq(is_one_cause).all()


@pytest.mark.parametrize("last", [1000, ""])
def test_probabilities_that_are_called_rates(run, last):
    qx = (1 - (1 - RATES) ** made_up_table().age.diff(-1).abs())[:-1]
    rows = [*zip(LABELS, [*(1000 * qx), last], strict=True)]
    vague = [["Age", "Mortality rate (per 1,000)"], *rows]
    assert "--measure qx" in run(vague).refusal()
    assert_allclose(run(vague, "--measure", "qx").frame().qx[:-1], qx)
    assert "Check mx" in run([["Age", "mx"], *rows], "--per", "1000").err


@pytest.mark.parametrize(
    "text",
    [
        "\n".join(["   x n  nMx", *(f"{n + 1} {a} 5 {RATES[n]}" for n, a in enumerate(ABRIDGED))]),
        "\n".join(["age,mx", *(f"{a}-,{m}" for a, m in zip(ABRIDGED, RATES, strict=True))]),
        "\n".join(
            [
                "age;mx",
                *map("[{},{});{}".format, ABRIDGED, [*ABRIDGED[1:], "Inf"], RATES),
            ]
        ),
        "Death rates per 1\nstate,X{}\nKerala,{}".format(
            ",X".join(label.replace("-", ".").replace("+", ".") for label in LABELS),
            ",".join(map(str, RATES)),
        ),
    ],
    ids=["printed by R", "Stata's groups", "R's intervals", "R's names"],
)
def test_ages_as_statistical_programs_write_them(run, text):
    assert_allclose(run(text).frame().mx, RATES)


def test_an_insurers_table_from_age_two(run):
    table = run([["age", "mx"], *([age, 0.02] for age in range(2, 100))]).frame()
    assert (table.age[0], table.ex[0]) == (2, pytest.approx(1 / 0.02, abs=0.01))


@pytest.mark.parametrize("state_imr", [48, ""])
def test_states_and_their_districts_in_one_column(districts, state_imr):
    rows = [["BIHAR", state_imr], ["Gaya", 52], ["ASSAM", state_imr], ["Darrang", 70]]
    found, _ = districts([["IMR, 2012"], ["State/District", "IMR"], ["India", 42], *rows])
    assert found == {("Bihar", "Gaya"): 52, ("Assam", "Darrang"): 70}


def test_summaries_among_districts(districts):
    head = [["Infant mortality rate by district, Bihar, 2012"], ["District", "IMR"]]
    others = [["Patna Division", 44], ["Rural", 50], ["Range", 13]]
    assert districts([*head, ["Gaya", 52], *others])[0] == {("Bihar", "Gaya"): 52}
    assert districts([*head, others[0]])[0] == {("Bihar", "Patna Division"): 44}


def test_headings_for_districts_and_no_rows(run, tmp_path):
    result = run([["District", "IMR"]], "--source", "mine", name="import", home=tmp_path)
    assert "no rows of data" in result.refusal()


def test_a_count_of_infant_deaths_is_not_offered_as_their_rate(run, tmp_path):
    rows = [["State", "District", "Year", "Infant deaths"], ["Bihar", "Gaya", 2012, 52]]
    message = run(rows, "--source", "mine", name="import", home=tmp_path).refusal()
    assert "Missing: imr" in message
    assert "imr=" not in message


@pytest.mark.parametrize("form", ["{}-01-01", "{}-06", "31/12/{}", "1 Jul {}"])
def test_a_series_whose_years_are_dates(run, form):
    rows = [["date", "imr"], *([form.format(year - 20), y] for year, y in SERIES.items())]
    fitted = run(rows, "--x", "date", name="joinpoint").frame()
    assert (fitted.year_from[0], fitted.apc[0]) == (1984, pytest.approx(-4))


def test_dates_in_different_months_are_not_years(run):
    rows = [["date", "imr"], *([f"{y}-0{1 + y % 2}-01", imr] for y, imr in SERIES.items())]
    assert "row 2, column date" in run(rows, "--x", "date", name="joinpoint").refusal()


def test_a_series_under_two_rows_of_headings(run):
    head = [["Year", "Birth rate", "", "IMR", ""], ["", "Rural", "Urban", "Rural", "Urban"]]
    rows = [*head, *([year, 25, 18, y, 30] for year, y in SERIES.items())]
    assert run(rows, "--y", "IMR Rural", name="joinpoint").frame().apc[0] == pytest.approx(-4)


@pytest.mark.parametrize(("text", "kind"), [("<html><table>", "web page"), ('[{"a": 1}]', "JSON")])
def test_what_is_no_table_is_named(run, text, kind):
    assert kind in run(text).refusal()
