"""The plan that `inspect` prints, handed back: as it was, edited, or written from nothing."""

import json
from unittest.mock import patch

import pandas as pd
import pytest
from numpy.testing import assert_allclose

from jeevan import api
from jeevan.inputs import inspection
from jeevan.inputs.given_plans import options_of
from jeevan.inputs.tables import read_tables
from jeevan.readers.reading import combine
from made_up_causes import counts
from support import LABELS, ROOT, jeevan, made_up_rates, made_up_table

pytestmark = pytest.mark.filterwarnings("ignore::jeevan.api.JeevanWarning")
CASES = ROOT / "tests/cases"
REFERENCE_FOLDERS = "downloads more_downloads srs census wpp2024 ahs brass completeness"
RATES = made_up_rates().round(6)
TABLE = pd.DataFrame({"age": LABELS, "rate per 1000": 1000 * RATES, "other": 2000 * RATES})


# What these files need beside their plans.
BESIDE = {
    "deaths_2023.csv": {"population": CASES / "register_files/census_no_year.csv"},
    "crs_ages_deaths.csv": {"population": CASES / "register_files/crs_ages_population_0_4.csv"},
}


def same_rows_when_handed_back(path):
    """False for a file that has no plan, since it is refused."""
    flags, inspected = BESIDE.get(path.name, {}), []

    def keeping_the_rows(*arguments):
        inspected.append(combine(readings := read_tables(*arguments)))
        return readings

    try:
        with patch.object(inspection, "read_tables", keeping_the_rows):
            plans = json.loads(json.dumps(api.inspect(path, **flags)))
    except api.JeevanError:
        return False
    planned, plain = options_of(flags | {"plan": plans}, path), options_of(flags)
    assert planned == plain and not planned.stated
    if plans[0]["layout"] not in ("series", "two censuses"):
        pd.testing.assert_frame_equal(combine(read_tables(path, planned)), *inspected)
    return True


def column(plan, role):
    return next(x for x in plan["blocks"][0]["columns"] if x["role"] == role)


@pytest.mark.slow
@pytest.mark.parametrize(
    "folder", ["", "doubtful", "reading", "causes", "tables", "register_files", "registers"]
)
def test_every_case_gives_the_same_rows(folder):
    paths = [x for x in sorted((CASES / folder).glob("*.*")) if x.suffix != ".md"]
    assert sum(map(same_rows_when_handed_back, paths)) > len(paths) / 2


@pytest.mark.parametrize("folder", REFERENCE_FOLDERS.split())
def test_every_reference_file_gives_the_same_rows(reference, folder):
    assert sum(map(same_rows_when_handed_back, sorted((reference / folder).rglob("*.*")))) > 0


def test_the_flags_of_a_plan_come_back_with_it(tmp_path):
    path, plan = tmp_path / "rates.csv", tmp_path / "plan.json"
    TABLE.set_axis(["age", "v1", "v2"], axis=1).to_csv(path, index=False)
    flags = ["--column", "mx=v2", "--per", "1000", "--area", "Goa", "--year", "2011-15"]
    plan.write_text(jeevan("inspect", path, "--json", *flags).out)
    found = jeevan("life-table", path, "--plan", plan).frame()
    assert_allclose(found.mx, 2 * RATES)
    assert (found.area[0], found.year_to[0]) == ("Goa", 2015)
    assert jeevan("import", path, "--plan", plan, "--source", "own", home=tmp_path).status == 0


def test_an_edited_column_unit_or_key_is_obeyed():
    [plan] = api.inspect(TABLE, area="Goa")
    column(plan, "mx")["per"] = 10_000
    plan["key"]["area"]["value"] = "Orissa"
    found = api.life_table(TABLE, plan=plan)
    assert_allclose(found.mx, RATES / 10)
    assert set(found.area) == {"Odisha"}
    column(plan, "mx")["column"] = "other"
    assert_allclose(api.life_table(TABLE, plan=plan).mx, RATES / 5)


def test_an_edit_that_the_file_overrules_is_refused():
    [plan] = api.inspect(TABLE.assign(area="Goa"))
    plan["key"]["area"]["value"] = "Bihar"
    with pytest.raises(api.JeevanError, match="the area Bihar, where the file has the area Goa"):
        api.life_table(TABLE.assign(area="Goa"), plan=plan)


def test_next_months_file_may_be_longer_and_of_another_year():
    [plan] = api.inspect(TABLE.assign(year=2019))
    column(plan, "mx")["column"] = "other"
    found = api.life_table(pd.concat([TABLE.assign(year=x) for x in (2020, 2021)]), plan=plan)
    assert_allclose(found.mx, [*2 * RATES] * 2)
    assert set(found.year_from) == {2020, 2021}


@pytest.mark.parametrize(
    ("changed", "message"),
    [
        (TABLE.rename(columns={"rate per 1000": "rate per 100"}), "heading rate per 1000, where"),
        (TABLE.assign(sex="male"), "nothing, where the file has the heading sex"),
    ],
)
def test_a_file_that_no_longer_fits_is_refused_with_the_difference(changed, message):
    with pytest.raises(api.JeevanError, match=message):
        api.life_table(changed, plan=api.inspect(TABLE))


def test_a_unit_that_changes_in_the_title_is_a_difference(run, tmp_path):
    def rows(per):
        return [
            [f"Death rates per {per}"],
            ["Age", "value"],
            *zip(LABELS, per * RATES, strict=True),
        ]

    (tmp_path / "plan.json").write_text(run(rows(1000), "--json", name="inspect").out)
    message = run(rows(100_000), "--plan", tmp_path / "plan.json").refusal()
    assert "mx per 1000, where the file has mx per 100000" in message


def test_a_plan_reads_a_layout_that_no_rule_does(run, tmp_path):
    deaths = [[1000 * x, 500 * x, age] for age, x in zip(LABELS, 100 * RATES, strict=True)]
    rows = [["Part one"], *deaths, ["Part two"], *([100, 100, age] for age in LABELS), [7, 7, "0"]]
    blocks = [
        {"rows": at, "key": f"Goa, {sex}", "columns": [{"column": letter} | measure]}
        for at, measure in [
            ("row 2 to row 20", {"role": "deaths"}),
            ("row 22 to row 40", {"role": "population", "per": 0.001}),
        ]
        for letter, sex in [("A", "male"), ("B", "female")]
    ]
    plan = {"labels": [{"column": "C", "role": "age"}], "blocks": blocks}
    (tmp_path / "plan.json").write_text(json.dumps(plan))
    assert run(rows).status == 1
    result = run(rows, "--plan", tmp_path / "plan.json")
    assert_allclose(result.frame().mx, [*RATES, *RATES / 2])
    assert result.frame().sex.unique().tolist() == ["male", "female"]
    assert "Left out 1 row (41): in no block of the plan" in result.err


def test_causes_series_and_censuses_take_their_plans():
    [*_, plan] = plans = api.inspect(causes := counts().assign(twice=2 * counts().deaths))
    once = api.causes(causes, plan=plans)
    column(plan, "deaths")["column"] = "twice"
    assert_allclose(api.causes(causes, plan=plans).deaths, 2 * once.deaths)

    years = pd.DataFrame({"year": range(2000, 2010)}).eval("a = 1.02 ** (year - 2000)")
    [plan] = api.inspect(series := years.assign(b=years.a**2), column="y=a")
    assert api.joinpoint(series, plan=plan).apc.item() == pytest.approx(2)
    column(plan, "y")["column"] = "b"
    assert api.joinpoint(series, plan=plan).apc.item() == pytest.approx(4.04)

    people = counts().groupby("age", sort=False).agg({"deaths": "sum", "population": "first"})
    both = people.assign(then=people.population, now=people.pop("population")).reset_index()
    plans = api.inspect(both, column=["population_1=then", "population_2=now"])
    found = api.completeness(both, [2001, 2011], plan=plans)
    assert_allclose(found.completeness, 1, atol=0.03)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("{", "it is not the JSON"),
        ("[]", "it has no blocks"),
        ('{"block": []}', "there is no field 'block'"),
        ('{"blocks": [{"columns": [{"column": "mx"}]}]}', "columns[0]: it lacks the field 'role'"),
        ('{"blocks": [{"columns": [{"column": "mx", "role": "mx", "per": 7}]}]}', "a power of ten"),
        ('{"blocks": [{"columns": [{"column": "mx", "role": "__import__"}]}]}', "has no role"),
        ('{"options": {"population": "other.csv"}}', "there is no field 'population'"),
    ],
)
def test_a_plan_is_checked_like_any_input(run, tmp_path, text, message):
    (tmp_path / "plan.json").write_text(text)
    rates = made_up_table().to_csv(index=False)
    assert message in run(rates, "--plan", tmp_path / "plan.json").refusal(2)
