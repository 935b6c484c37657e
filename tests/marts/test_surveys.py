"""Made-up survey records with known mortality, from file to marts."""

import stat
import zipfile
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import made_up_surveys as made_up
from jeevan import api
from jeevan.readers.records.decoding import state_codes
from made_up_surveys import BY_WEALTH, RATES, Flaws, true_e0, true_q5, write_stata
from support import ABRIDGED, LABELS, LEVELS_ONLY, build, connect, jeevan

pytestmark = pytest.mark.slow

EVERYONE = "sex = 'total' and residence = 'total' and dimension = 'all'"
# 144 populations with no person in common. Limits of 95% miss 2 to 14 of them, 99 times in 100.
DISJOINT = "area != 'India' and sex != 'total' and residence != 'total' and dimension = 'all'"
FLAWS = Flaws(0.05, 0.02, 0.1, 0.03, unknown_caste=0.1, years_as_months=0.2, visitors=0.03)
# No other number in the warehouse looks like it.
CLUSTER = 987_654_321


def imported(home, source, *arguments):
    result = jeevan("import", *arguments, "--source", source, home=home)
    assert result.status == 0, result.err


def flawed_recode():
    random = np.random.default_rng(2)
    homes = made_up.households(random, 60_000, [10, 32], 2019, by_wealth=True)
    homes.loc[0, "cluster"] = CLUSTER
    return made_up.household_recode(random, homes, 5, FLAWS)


def srs_by_sex(path):
    """As SRS prints them: men's rates are twice the survey's true ones, and women's half."""
    rates = {"Total": RATES, "Male": 2 * RATES, "Female": RATES / 2}
    table = pd.DataFrame({"Age-group": LABELS} | {k: v * 1000 for k, v in rates.items()})
    table.to_csv(path, index=False)
    return path


@pytest.fixture(scope="module")
def home(tmp_path_factory, on_the_bundled):
    files, home = tmp_path_factory.mktemp("files"), tmp_path_factory.mktemp("surveys")
    random = np.random.default_rng(1)
    homes = made_up.households(random, 120_000, range(1, 37), 2015, unevenness=0.4)
    households = write_stata(files / "IAHR74FL.DTA", made_up.household_recode(random, homes))
    births = write_stata(files / "IABR74FL.DTA", made_up.birth_recode(random, homes))
    imported(home, "clean", households, births)

    with zipfile.ZipFile(files / "IAHR7EDT.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.write(write_stata(files / "flawed.dta", flawed_recode()), "IAHR7EFL.DTA")
    imported(home, "flawed", files / "IAHR7EDT.zip")

    for name, rows in zip(["mort", "comb"], made_up.ahs_files(random, 20_000, 21), strict=True):
        pd.concat([rows, rows[:500]]).to_csv(files / f"{name}.csv", sep="|", index=False)
    imported(home, "ahs", files / "mort.csv", files / "comb.csv")

    # NFHS-5's two phases: half the states in 2019, and half from late 2020 into 2021.
    homes = made_up.households(random, 40_000, list(state_codes("nfhs5")), 0)
    homes["interview"] = np.where(homes.state % 2, 2019.5, 2020.8) + homes.interview / 4
    recode = made_up.household_recode(random, homes, 5)
    imported(home, "phases", write_stata(files / "phases.dta", recode))

    srs = srs_by_sex(files / "srs.csv")
    imported(
        home, "by_sex", srs, "--area", "India", "--year", "2013-16", "--per", "1000", "--official"
    )

    # Weights of 1,000, and 2,000 sampled people of each age in Goa. Sikkim's 30 have
    # 57 deaths: enough together, and too few for either sex.
    counts = pd.concat(
        pd.DataFrame(
            {"area": area, "sex": sex, "age": ABRIDGED, "roster_weighted": 1000 * people}
        ).assign(deaths_weighted=3000 * people * RATES, deaths_unweighted=3 * people * RATES)
        for area, size in [("Goa", 1000), ("Sikkim", 15)]
        for sex, people in [("male", 0.9 * size), ("female", 1.1 * size)]
    )
    counts.to_csv(files / "counts.csv", index=False)
    imported(home, "counts", files / "counts.csv", "--year", "2015", "--exposure-years", "3")
    build(on_the_bundled(home))
    return home


@pytest.fixture(scope="module")
def sql(home):
    with connect(home) as connection:
        yield lambda query: connection.sql(query).df()


def holds(estimates, truth, name="e0"):
    return (estimates[f"{name}_lower"] <= truth) & (truth <= estimates[f"{name}_upper"])


def test_the_true_e0_is_recovered(sql):
    india = sql(
        f"from marts.survey_estimates where source = 'clean' and area = 'India' and {EVERYONE}"
    )
    assert holds(india, true_e0()).tolist() == [True]
    assert (india.e0_upper - india.e0_lower).item() < 1
    assert india[
        ["year_from", "year_to", "limits_from", "under_five_from"]
    ].to_numpy().tolist() == [[2013, 2016, "clusters", "births"]]


def test_the_limits_cover_at_their_stated_rate(sql):
    estimates = sql(f"from marts.survey_estimates where source = 'clean' and {DISJOINT}")
    assert estimates.e0.count() == 144
    assert 2 <= (~holds(estimates, true_e0())).sum() <= 14


def test_child_mortality_covers_the_truth(sql):
    estimates = sql(f"from marts.child_mortality where {DISJOINT} and not is_suppressed")
    assert len(estimates) > 100
    assert 2 <= (~holds(estimates, true_q5(), "q5")).sum() <= 14


def test_unknown_codes_and_wrong_units_leave_no_bias(sql):
    wealth = sql("""
        from marts.survey_estimates where source = 'flawed' and area = 'India'
        and sex = 'total' and residence = 'total' and dimension = 'wealth'
    """).set_index("subgroup")
    wealth = wealth.loc[["poorest", "poorer", "middle", "richer", "richest"]]
    assert holds(wealth, np.array([true_e0(level) for level in BY_WEALTH])).all()
    warning = sql("from marts.data_quality where expectation like 'ages_at_death%'")
    assert warning.source.tolist() == ["flawed"]


def test_spreading_loses_no_death_and_no_person_year(sql):
    totals = sql("""
        select dimension, sex = 'total', sum(deaths) as deaths, sum(exposure) as exposure
        from marts.survey_counts
        where source = 'flawed' and area = 'India' and residence = 'total'
            and dimension in ('all', 'caste', 'wealth', 'region')
        group by all
    """)
    assert len(totals) == 8
    assert_allclose(totals.deaths, totals.deaths[0])
    assert_allclose(totals.exposure, totals.exposure[0])


def test_each_round_has_its_own_state_codes(sql):
    areas = sql(f"from marts.life_expectancy where source = 'flawed' and {EVERYONE} order by area")
    assert areas.area.tolist() == ["Bihar", "India", "Kerala"]
    assert "only 2 of" in areas.caveat[1]


def test_each_state_has_its_own_years_and_none_is_calibrated_to_2021(sql):
    tables = sql(f"""
        from marts.life_tables where source = 'phases_calibrated' and age = 0 and {EVERYONE}
    """).set_index("area")
    years = tables.loc[["Karnataka", "Bihar", "India"], ["year_from", "year_to"]]
    assert years.to_numpy().tolist() == [[2017, 2019], [2018, 2021], [2017, 2021]]
    assert set(tables.aggregation.str.extract(r"(\d{4})\)")[0]) == {"2020"}


def test_each_ahs_round_keeps_to_its_window(sql):
    rounds = sql(f"from marts.survey_estimates where source = 'ahs' and {EVERYONE} order by year")
    assert rounds[["area", "year_from", "year_to", "limits_from"]].to_numpy().tolist() == [
        ["Odisha", 2007, 2009, "counts"],
        ["Odisha", 2010, 2010, "counts"],
    ]
    assert holds(rounds, true_e0()).all()


def test_limits_from_counts_rest_on_the_sample(sql, life_table):
    goa = sql(f"from marts.life_tables where source = 'counts' and area = 'Goa' and {EVERYONE}")
    sample = life_table(pd.DataFrame({"age": ABRIDGED, "deaths": 6000 * RATES, "exposure": 6000}))
    assert_allclose(goa[["ex", "ex_lower"]], sample[["ex", "ex_lower"]])


def test_thin_tables_are_suppressed_with_the_reason(sql):
    thin = sql("from marts.survey_estimates where is_suppressed")
    assert thin.e0.isna().all()
    assert thin.reason.str.contains("fewer than 50").any()
    assert thin.query("basis == 'records'").effective_deaths.isna().all()
    assert thin.query("source == 'counts'")[["area", "sex"]].to_numpy().tolist() == [
        ["Sikkim", "female"],
        ["Sikkim", "male"],
    ]
    shown = sql("from marts.life_expectancy where source = 'counts' and area = 'Sikkim'")
    assert shown.sex.tolist() == ["total"]
    key = ["source", "area", "sex", "residence", "dimension", "subgroup", "year"]
    assert thin.merge(sql("from marts.life_expectancy"), on=key).empty


def test_calibration_is_by_age_and_sex_and_keeps_the_ratios_between_groups(sql):
    def rates(source, where):
        return sql(f"""
            select mx from marts.life_tables
            where source = '{source}' and area = 'India' and residence = 'total' and {where}
            order by age
        """).mx

    men, sc_men = "sex = 'male' and dimension = 'all'", "sex = 'male' and subgroup = 'SC'"
    # SRS's rate at 85+ is replaced by an extrapolated one.
    assert_allclose(rates("clean_calibrated", men)[:-1], 2 * RATES[:-1])
    assert_allclose(rates("clean_calibrated", men.replace("male", "female"))[:-1], RATES[:-1] / 2)
    assert_allclose(
        rates("clean_calibrated", sc_men) / rates("clean_calibrated", men),
        rates("clean", sc_men) / rates("clean", men),
    )


def test_crossings_are_compared_with_the_crossing_of_the_references(sql):
    gaps = sql("""
        select subgroup, reference_group, sum(contribution) as total, min(e0_gap) as e0_gap
        from marts.group_gaps
        where source = 'flawed' and area = 'India' and sex = 'total' and residence = 'total'
            and dimension = 'caste x wealth'
        group by all
    """)
    assert gaps.reference_group.tolist() == ["Others x richest"] * 19
    assert_allclose(gaps.total, gaps.e0_gap)
    assert (gaps[gaps.subgroup.str.endswith("poorest")].total < 0).all()


def test_records_reach_no_table_log_or_data_doc(home, sql):
    columns = sql("from duckdb_columns() where not internal")
    assert not {"cluster", "stratum", "segment_id", "interview", "died_year"} & set(
        columns.column_name
    )
    assert not sql("from duckdb_views() where not internal").sql.str.contains("private").any()
    texts = [home / "logs/dbt.log", *home.glob("data_docs/**/*.html")]
    assert not [path for path in texts if str(CLUSTER) in path.read_text()]
    assert {path.name for path in home.iterdir() if path.name[0] != "."} == {
        *("jeevan.duckdb", "imports", "logs", "data_docs", "history", "last_run.json", "cache")
    }
    assert stat.S_IMODE((home / "imports/records").stat().st_mode) == 0o700


def cohort_q5(births):
    """By three cohorts of birth dates. The latest one's dead are exposed in full."""
    born, end, survival = births.b3, births.v008, 1
    for low, high in pairwise([0, 1, 3, 6, 12, 24, 36, 48, 60]):
        a = (end - 60 - high <= born) & (born < end - 60 - low)
        b = (end - 60 - low <= born) & (born < end - high)
        c = (end - high <= born) & (born < end - low)
        entered, died = births.v005 * ~(births.b7 < low), births.b7 < high
        exposed = entered * (a / 2 + b + c * (1 + died) / 2)
        survival *= 1 - (exposed * died).sum() / exposed.sum()
    return 1 - survival


def test_the_cohort_rule_gives_dhss_figure_for_its_model_births(reference):
    assert round(cohort_q5(pd.read_csv(reference / "nfhs/zzbr.csv")), 3) == 0.150


def test_the_papers_rule_and_dhss_cohort_rule_built_from_python(tmp_path, monkeypatch, warehouse):
    recode = flawed_recode()
    imported(tmp_path, "flawed", write_stata(tmp_path / "flawed.dta", recode))
    births = made_up.birth_recode(
        random := np.random.default_rng(3), made_up.households(random, 9000, [5], 2015)
    )
    imported(tmp_path, "births", write_stata(tmp_path / "births.dta", births))
    rules = {"survey_rule": "paper", "child_mortality_rule": "cohort"}
    groups = {"crossings": [], "reference_groups": {"caste": "sc"}}
    monkeypatch.setenv("JEEVAN_HOME", str(tmp_path))
    with ThreadPoolExecutor() as threads:
        threads.submit(api.build, vars=rules | groups | LEVELS_ONLY).result()
    weights = recode.hv005.to_numpy(float)[:, None]
    ages, usual = (recode.filter(like=name).to_numpy() for name in ("hv105_", "hv102_"))
    unit, number, sex = (recode.filter(like=name).to_numpy() for name in ("92u_", "92n_", "90_"))

    def spread(is_counted, is_known, is_anyone):
        return (
            (weights * is_counted).sum() * (weights * is_anyone).sum() / (weights * is_known).sum()
        )

    roster = spread((usual == 1) & (ages // 5 == 1), (usual == 1) & (ages < 98), usual == 1)
    is_known = (number < 98) & (sex < 8)
    is_5_to_9 = (unit == 3) & (number // 5 == 1) | (unit == 2) & (number >= 60)
    deaths = spread(is_5_to_9 & is_known, is_known, unit > 0)
    with connect(tmp_path) as connection:
        india = f"source = 'flawed' and area = 'India' and {EVERYONE}"
        rate = connection.sql(f"select mx from marts.life_tables where {india} and age = 5").df()
        findings = connection.sql(f"from marts.data_quality where {india}").df()
        gaps = connection.sql("from marts.group_gaps where source = 'flawed'").df()
        children = connection.sql(f"select q5 from marts.child_mortality where {EVERYONE}").df()
        for query in ["from marts.life_tables where source = 'srs'", "from marts.best_estimates"]:
            pd.testing.assert_frame_equal(connection.sql(query).df(), warehouse.sql(query).df())
    assert children.q5.item() == pytest.approx(cohort_q5(births))
    assert rate.mx.item() == pytest.approx(deaths / 3 / roster)
    assert findings.detail.str.contains("age 5-9").any()
    assert set(gaps.query("dimension == 'caste' and area == 'India'").reference_group) == {"SC"}
    assert "caste x wealth" not in set(gaps.dimension)
