"""Life tables by cause, against the integrals of made-up hazards and a published example."""

import duckdb
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from jeevan import api
from jeevan.base.macros import render
from made_up_causes import AGES, STEP, alive, counts, hazards
from support import LABELS, jeevan, seed

pytestmark = pytest.mark.filterwarnings("ignore::jeevan.api.JeevanWarning")
LONG = counts()
WIDE = LONG.pivot(index=["age", "population"], columns="cause", values="deaths").reset_index()
WIDE = WIDE.set_index("age").loc[LABELS].reset_index()
NAMES = sorted(hazards())
TOTALS = LONG.groupby("age", sort=False).agg({"deaths": "sum", "population": "first"}).reset_index()
WITH_ALL = pd.concat([LONG, TOTALS.assign(cause="All causes")])
MEASURES = ["share", "years_lost", "years_gained", "q30_70", "standardised_rate"]


def causes(data, **options):
    return api.causes(data, **options).set_index("cause")


@pytest.fixture(scope="module")
def plain():
    return causes(LONG)


@pytest.mark.parametrize("name", NAMES)
def test_known_hazards_give_their_integrals(plain, name):
    own, every = hazards()[name], sum(hazards().values())
    dying = STEP * alive(every) * own
    assert plain.share[name] == pytest.approx(dying.sum(), abs=0.002)
    assert plain.years_lost[name] == pytest.approx(dying @ np.maximum(85 - AGES, 0), abs=0.1)
    gained = STEP * (alive(every - own * (AGES < 85)) - alive(every)).sum()
    assert plain.years_gained[name] == pytest.approx(gained, abs=0.25)
    alone = 1 - np.exp(-STEP * own[(AGES > 30) & (AGES < 70)].sum())
    assert plain.q30_70[name] == pytest.approx(alone, abs=0.001)


def test_years_lost_add_up_exactly(plain):
    lived = api.life_table(TOTALS).query("age < 85").person_years.sum() / 1e5
    assert plain.years_lost.sum() == pytest.approx(85 - lived, abs=1e-9)


def test_standardised_rates_are_the_textbook_sum(plain):
    who = seed("causes/who_standard").set_index("age").pct
    weights = np.r_[0.2 * who[0], 0.8 * who[0], who.loc[5:80], who.loc[85:].sum()] / who.sum()
    for name in NAMES:
        each = weights / WIDE.population
        assert plain.standardised_rate[name] == pytest.approx(each @ WIDE[name])
        assert plain.standardised_rate_se[name] == pytest.approx(np.sqrt(each**2 @ WIDE[name]))


def test_the_limits_are_those_of_fay_and_feuers_example():
    """Down syndrome in fifth and later births (Fleiss 1981), as R's dsrTest prints it."""
    births = np.array([327, 30666, 123419, 149919, 104088, 34392])
    standard = np.array([319933, 931318, 786511, 488235, 237863, 61313])
    rows = pd.DataFrame({"deaths": [0, 8, 63, 112, 262, 295]})
    rows["weight"] = 1e5 * standard / standard.sum() / births
    sql = render("select sum(weight * deaths), {{ standardised_limits() }} from rows")
    [(rate, _, lower, upper)] = duckdb.sql(sql).fetchall()
    assert_allclose([rate, lower, upper], [75.52901, 67.70212, 188.30017], rtol=2e-4)


def gbd(rows):
    rates = rows.assign(metric_name="Rate", val=1e5 * rows.deaths / rows.population)
    both = pd.concat([rates, rows.assign(metric_name="Number", val=rows.deaths)])
    both = both.rename(columns={"age": "age_name", "cause": "cause_name"})
    return both.drop(columns=["deaths", "population"]).assign(measure_name="Deaths", upper=1.5)


@pytest.mark.parametrize(
    ("data", "options"),
    [
        (WIDE, {}),
        (WITH_ALL, {}),
        (WIDE.assign(Total=TOTALS.deaths), {}),
        (LONG.drop(columns="population"), {"population": TOTALS[["age", "population"]]}),
        (LONG[["age", "cause"]].assign(mx=(LONG.deaths / LONG.population).to_numpy()), {}),
        (WIDE[NAMES].div(WIDE.population, axis=0).mul(1000).assign(age=LABELS), {"per": 1000}),
        (
            WIDE[NAMES].div(TOTALS.deaths, axis=0).mul(100).assign(age=LABELS),
            {"life_table": TOTALS},
        ),
        (WIDE.set_index("age")[NAMES].T.reset_index(), {"life_table": TOTALS}),
        (LONG.query("deaths > 0"), {}),
        (pd.concat([LONG, pd.DataFrame({"cause": ["Total"], "deaths": LONG.deaths.sum()})]), {}),
        (gbd(WITH_ALL), {}),
    ],
    ids=lambda value: " ".join(map(str, value)),
)
def test_every_layout_gives_the_same(plain, data, options):
    assert_allclose(causes(data, **options)[MEASURES], plain[MEASURES], rtol=1e-6)


def test_gbds_nested_causes_are_never_added_twice(plain):
    named = WITH_ALL.replace({"Heart disease": "Non-communicable diseases"})
    named = named[named.cause != "Infections"]
    half = named[named.cause.str.startswith("Non")].assign(deaths=lambda rows: rows.deaths / 2)
    inner = [half.assign(cause=name) for name in ("Ischemic heart disease", "A new cause")]
    found = causes(gbd(pd.concat([named, *inner])))
    assert found.part_of.dropna().to_dict() == {
        "Ischemic heart disease": "Non-communicable diseases",
        "A new cause": "Unplaced",
    }
    assert found.years_lost["Other causes"] == pytest.approx(plain.years_lost["Infections"])


INJURIES = LONG.query("cause == 'Injuries'")
RATES = TOTALS[["age"]].assign(mx=TOTALS.deaths / TOTALS.population)


@pytest.mark.parametrize(
    ("part", "table", "options"),
    [
        (INJURIES, TOTALS, {}),
        (INJURIES, RATES, {}),
        (INJURIES.drop(columns="population"), TOTALS, {}),
        (INJURIES.assign(population=INJURIES.population / 4), RATES, {"exposure_years": 4}),
        (
            INJURIES.eval("rate = 1000 * deaths / population")[["age", "cause", "rate"]],
            RATES,
            {"per": 1000},
        ),
        (LONG.query("cause != 'Infections'"), TOTALS, {}),
    ],
)
def test_what_the_causes_leave_of_a_life_table_is_the_remainder(plain, part, table, options):
    found = causes(part, life_table=table, **options)
    assert_allclose(
        found.loc["Injuries", MEASURES].tolist(), plain.loc["Injuries", MEASURES].tolist()
    )
    assert found.years_lost.sum() == pytest.approx(plain.years_lost.sum())
    assert found.years_lost["Other causes"] > 1
    assert not found.caveat_codes.str.contains("taken_as_all").any()


def test_each_set_takes_its_totals_from_its_own_table(plain):
    def both(rows, times):
        return pd.concat(
            [rows.assign(sex="male"), rows.assign(sex="female", deaths=times * rows.deaths)]
        )

    found = api.causes(both(INJURIES, 1), life_table=both(TOTALS, 2)).query("cause == 'Injuries'")
    shares = found.set_index("sex").observed_share / plain.observed_share["Injuries"]
    assert_allclose(shares[["male", "female"]], [1, 0.5])


def test_causes_beyond_their_life_table_are_refused():
    with pytest.raises(api.JeevanError, match=r"row 2: .* that the life table implies"):
        causes(LONG, life_table=RATES.assign(mx=0.9 * RATES.mx))


def test_a_few_of_gbds_causes_are_not_taken_for_all_deaths(plain):
    few = LONG.replace({"Heart disease": "Cardiovascular diseases"}).query("cause != 'Infections'")
    with pytest.raises(api.JeevanError, match="GBD's causes here leave out"):
        causes(gbd(few))
    percent = gbd(few).query("metric_name == 'Number'").assign(metric_name="Percent")
    percent["val"] /= percent.age_name.map(TOTALS.set_index("age").deaths)
    found = causes(pd.concat([gbd(few), percent]), life_table=TOTALS)
    assert found.years_lost["Other causes"] == pytest.approx(plain.years_lost["Infections"])
    assert "another measure than percent" in " ".join(found.attrs["notes"])


def test_a_plan_names_the_files_own_columns_and_no_cause_is_offered_as_all():
    named = {x["column"] for plan in api.inspect(LONG) for x in plan["labels"]}
    assert named == set(LONG)
    with pytest.raises(api.JeevanError, match="For deaths by cause, use `jeevan causes`"):
        api.life_table(WIDE)


def test_codes_are_grouped_into_chapters_and_counted_once(plain):
    coded = LONG.replace({"Infections": "A00-B99", "Heart disease": "I21.9", "Injuries": "V89"})
    more = [coded[coded.cause == "A00-B99"].assign(cause="A15", deaths=1)]
    more += [coded[coded.cause == "I21.9"].assign(cause="I64", deaths=0)]
    found = causes(pd.concat([coded, *more]).rename(columns={"cause": "ICD-10"}))
    assert_allclose(
        found.years_lost[["Circulatory", "Infectious and parasitic", "External causes"]],
        plain.years_lost[NAMES],
    )


def test_causes_may_have_wider_groups_than_the_table(plain):
    wide = dict(
        zip(LABELS, ["0-14"] * 4 + ["15-44"] * 6 + ["45-69"] * 5 + ["70+"] * 4, strict=True)
    )
    sums = LONG.replace({"age": wide}).groupby(["cause", "age"], as_index=False).deaths.sum()
    found = causes(pd.concat([TOTALS.assign(cause="All causes"), sums]))
    assert found.years_lost.sum() == pytest.approx(plain.years_lost.sum())
    assert_allclose(found.years_lost, plain.years_lost, atol=0.3)


def test_ill_defined_deaths_stay_apart_unless_spread(plain):
    vague = TOTALS.assign(cause="Ill-defined", deaths=TOTALS.deaths / 4)
    rows = pd.concat([LONG.assign(deaths=LONG.deaths * 0.75), vague])
    apart = causes(rows)
    assert_allclose(apart.years_lost[NAMES], 0.75 * plain.years_lost)
    assert apart.caveat_warnings.str.contains("25% of deaths").all()
    assert_allclose(causes(rows, spread_ill_defined=True)[MEASURES], plain[MEASURES])


def test_the_decomposition_splits_each_age_as_the_rates_differ():
    first, second = counts(), counts(heart=0.7, injuries=2)
    parts = api.decompose(first, second)
    tables = [
        x.groupby("age", sort=False).agg({"deaths": "sum", "population": "first"})
        for x in (first, second)
    ]
    by_age = api.decompose(*(table.reset_index() for table in tables)).set_index("age")
    assert_allclose(parts.groupby("age").contribution.sum(), by_age.contribution, atol=1e-9)
    young = parts.query("age == 25").set_index("cause")
    change = young.second_rate - young.first_rate
    assert_allclose(young.contribution, by_age.contribution[25] * change / change.sum())
    sums = parts.groupby("cause").contribution.sum()
    assert sums["Injuries"] < -1 and sums["Heart disease"] > 1 and abs(sums["Infections"]) < 0.05


def test_causes_that_cancel_do_not_blow_up():
    swapped = LONG.replace({"Injuries": "Infections", "Infections": "Injuries"})
    sums = api.decompose(LONG, swapped).groupby("cause").contribution.sum()
    assert sums["Infections"] == pytest.approx(-sums["Injuries"]) and 1 < sums["Infections"] < 8


def test_a_file_with_all_causes_is_decomposed_by_age_unless_asked():
    both = pd.concat([WITH_ALL.assign(sex="male"), WITH_ALL.assign(sex="female")])
    assert len(api.decompose(both, between="sex=male,female")) == 19
    assert len(api.decompose(both, between="sex=male,female", by_cause=True)) == 19 * 3


def test_the_rates_are_ready_for_joinpoint(tmp_path):
    years = [counts(heart=0.97**n).assign(year=2010 + n) for n in range(6)]
    pd.concat(years).to_csv(tmp_path / "deaths.csv", index=False)
    (tmp_path / "rates.csv").write_text(jeevan("causes", tmp_path / "deaths.csv").out)
    flags = ["--x", "year", "--y", "standardised_rate", "--se", "standardised_rate_se"]
    trends = jeevan("joinpoint", tmp_path / "rates.csv", *flags, "--by", "cause").frame()
    assert trends.set_index("cause").aapc["Heart disease"] == pytest.approx(-3, abs=0.2)


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (
            pd.concat([WITH_ALL, LONG[:19].assign(cause="Malaria")]),
            "row 2: at ages 0 the causes add",
        ),
        (pd.concat([LONG, LONG[:1]]), "repeats the age and cause of row 2"),
        (LONG[LONG.age != "40-44"], "with no gap"),
        (LONG[:19], "one cause"),
        (LONG.assign(part_of=LONG.cause), "a part of itself"),
        (LONG.replace({"Injuries": "A00-R99"}), "not within one chapter"),
        (WIDE[NAMES].div(7).assign(age=LABELS), "Give --causes counts"),
        (LONG.drop(columns="population"), "--life-table FILE"),
        (TOTALS, "no causes of death were found"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(tmp_path, rows, message):
    rows.to_csv(tmp_path / "causes.csv", index=False)
    assert message in jeevan("causes", tmp_path / "causes.csv").refusal()


def test_an_empty_figure_is_no_deaths_and_a_suppressed_one_is_refused():
    def with_one(value):
        return LONG.assign(deaths=[*LONG.deaths[:5], value, *LONG.deaths[6:]])

    assert_allclose(causes(with_one("")).share, causes(with_one(0)).share)
    with pytest.raises(api.JeevanError, match="row 7, column deaths: there is no figure"):
        causes(with_one("Suppressed"))
