"""Today's districts: their names, and the one figure for each."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from jeevan.base.districts import districts_named
from jeevan.base.lookups import known_area
from jeevan.methods.districts.schooling import yearly_persistence
from jeevan.report.boundaries import district_shapes
from support import LABELS, jeevan, made_up_rates, seed, write_csv

NAMES = {
    (None, "Balasore"): ["Baleshwar"],
    (None, "ANGUL"): ["Anugul"],
    (None, "Khandwa"): ["East Nimar"],
    (None, "Jalor"): ["Jalore"],
    (None, "Dhaulpur"): ["Dholpur"],
    (None, "Chittaurgarh"): ["Chittorgarh"],
    (None, "Lakhimpur Kheri"): ["Kheri"],
    (None, "Sri Ganganagar"): ["Ganganagar"],
    (None, "East Champaran"): ["Purbi Champaran"],
    (None, "Allahabad district"): ["Prayagraj"],
    (None, "Aurangabad"): ["Aurangabad", "Aurangabad"],
    (None, "North East"): [],
    ("Karnataka", "Bijapur"): ["Vijayapura"],
    ("Andhra Pradesh", "Hyderabad"): ["Hyderabad"],
    ("Sikkim", "East"): ["Gangtok"],
    ("Bihar", "Muzafarpur"): ["Muzaffarpur"],
    ("Bihar", "Saran (Chapra)"): ["Saran"],
    ("Bihar", "Pune"): [],
    ("Bihar", "Patan"): [],
    ("Tripura", "East Tripura"): [],
    ("Madhya Pradesh", "Raigarh"): ["Raigarh"],
}


@pytest.fixture(scope="module")
def best(mart):
    return mart("best_district_estimates").assign(width=lambda rows: rows.e0_upper - rows.e0_lower)


def test_a_district_is_found_by_any_of_its_names():
    found = districts_named(NAMES)
    assert {name: [each.name for each in found[name]] for name in NAMES} == NAMES


def test_every_listed_name_means_its_own_district(mart):
    districts, names = mart("districts"), mart("district_names").set_index(["state", "district"])
    assert len(districts) == 786 and districts.census_code.nunique() == 640
    others = districts.assign(district=districts.other_names.str.split(", ")).explode("district")
    both = pd.concat([districts, others.dropna(subset="district")])
    # It is listed under the districts that took it in, and older files keep its own code.
    both = both[both.district != "Shahdara"]
    assert (
        names.lgd_code[list(zip(both.state, both.district, strict=True))] == both.lgd_code.values
    ).all()
    assert districts.census_weight.sum() == pytest.approx(1_210_854_977)


def test_the_marts_know_a_district_by_one_code(mart, own):
    ahs = mart("district_life_expectancy").query("source == 'ahs_2012_13' and is_default")
    assert ahs.lgd_code.nunique() == 284
    today = mart("districts").set_index("lgd_code").district
    assert today[ahs.set_index("district").lgd_code["Allahabad"]] == "Prayagraj"
    # The odd names are no district's, and lose no row for it.
    odd = own("district_life_expectancy").query("source == 'odd' and is_default")
    assert len(odd) == 3 and odd.lgd_code.isna().all()
    sikar = own("life_expectancy").query("source == 'sikar'")
    assert sikar.area.tolist() == ["Sikar district (Rajasthan)"]
    assert today[sikar.lgd_code].tolist() == ["Sikar"]


def test_a_name_gives_its_state_unless_two_states_have_it(bundled_home, tmp_path):
    def run(*names):
        rows = [["district", "year", "imr"], *([name, 2022, 30] for name in names)]
        return jeevan("districts", write_csv(tmp_path / "list.csv", rows), home=bundled_home)

    found = run("Prayagraj", "Balasore").frame().query("is_default")
    assert found[["state", "district"]].to_numpy().tolist() == [
        ["Odisha", "Balasore"],
        ["Uttar Pradesh", "Prayagraj"],
    ]
    assert found.lgd_code.notna().all()
    assert "row 3: there is no state" in (refusal := run("Pune", "Hamirpur").refusal())
    assert "Himachal Pradesh and of Uttar Pradesh" in refusal
    assert "there is no state" in run("Hyderabad", "Lahore").refusal()


def test_deaths_find_their_population_under_an_older_name(tmp_path):
    def table(name, column, district, values):
        rows = [["Uttar Pradesh", district, *pair] for pair in zip(LABELS, values, strict=True)]
        return write_csv(tmp_path / name, [["state", "district", "age", column], *rows])

    deaths = table("deaths.csv", "deaths", "Prayagraj", (1e5 * made_up_rates()).round())
    people = table("people.csv", "population", "Allahabad", [1e5] * 19)
    tables = jeevan("life-table", deaths, "--population", people).frame()
    assert set(tables.area) == {"Prayagraj (Uttar Pradesh)"}
    assert_allclose(tables.mx, made_up_rates(), atol=1e-5)


def test_a_register_needs_its_state_and_one_district_under_two_names_is_told(tmp_path):
    def run(names, *flags, sizes=(1e5, 5e4)):
        rows = [
            [name, 2019, age, round(size * rate), size]
            for name, size in zip(names, sizes, strict=True)
            for age, rate in zip(LABELS, made_up_rates(), strict=True)
        ]
        file = write_csv(tmp_path / "a.csv", [["district", "year", "age", "deaths", "pop"], *rows])
        return jeevan("life-table", file, *flags)

    assert "give --area Maharashtra." in run(["Pune", "Aurangabad"], "--registered").refusal()
    assert "Add a column state." in run(["Pune", "Gaya"], "--registered").refusal()
    twins = (["Allahabad", "Prayagraj"], "--registered", "--area", "Uttar Pradesh")
    assert "repeats Allahabad" in run(*twins, sizes=(1e5, 1e5)).err
    told = run(*twins)
    assert "rates for Uttar Pradesh" in told.frame().caveat[0]
    assert "are kept apart: Allahabad and Prayagraj" in told.err


def test_every_district_has_a_figure_and_they_add_up(best, mart):
    assert best.groupby("sex").e0.count().tolist() == [786] * 3
    assert ((best.e0_lower < best.e0) & (best.e0 < best.e0_upper)).all()
    people = seed("population/district_populations")[["census_code", "population"]]
    weighted = best.merge(mart("districts")[["lgd_code", "census_code"]]).merge(people)
    means = weighted.groupby(["state", "sex"]).apply(
        lambda x: np.average(x.e0, weights=x.population)
    )
    states = mart("best_estimates").query("is_latest and residence == 'total'")
    assert_allclose(means, states.set_index(["area", "sex"]).e0[means.index], atol=0.2)
    by_sex = best.pivot(index="lgd_code", columns="sex", values="e0")
    assert ((by_sex.male < by_sex.total) & (by_sex.total < by_sex.female)).all()


def test_a_row_says_what_it_rests_on(best):
    rows = best.query("sex == 'total'").set_index(["state", "district"])
    assert rows.evidence["Uttar Pradesh", "Prayagraj"] == "child mortality and schooling"
    assert rows.evidence["Maharashtra", "Pune"] == "schooling"
    unknown = rows.query("evidence == 'none'")
    assert len(unknown) == 8 and (unknown.e0 == unknown.state_e0).all()
    assert unknown.width.min() > rows.drop(unknown.index).width.max()
    # Balotra was cut from Barmer after every survey.
    assert rows.e0["Rajasthan", "Balotra"] == pytest.approx(rows.e0["Rajasthan", "Barmer"])
    assert rows.width["Rajasthan", "Balotra"] > rows.width["Rajasthan", "Barmer"]
    warnings = rows.query("evidence != 'whole state'").caveat_warnings
    assert warnings.str.contains("cannot rank districts").all()


def test_schooling_beats_the_states_own_level(mart):
    tests = mart("best_district_accuracy").set_index("test")
    ahs, srs = tests.loc["AHS districts"], tests.loc["SRS divisions"]
    assert len(ahs) == 9 and (ahs.model_error < ahs.state_level_error).sum() >= 8
    assert ahs.n.sum() == 284 and np.average(ahs.coverage, weights=ahs.n) >= 0.9
    assert not set(srs.state) & set(ahs.state) and srs.n.sum() == 37


def test_the_survey_counts_only_as_far_as_srs_bears_it_out(mart, best):
    tests = mart("best_district_accuracy").set_index("test")
    later = tests.loc["SRS divisions in AHS states"]
    errors = later.filter(like="_error").apply(lambda x: np.average(x**2, weights=later.n) ** 0.5)
    # Worked apart. Keeping four fifths of the survey's finding gives 0.115.
    assert later.n.sum() == 30
    assert_allclose(errors[["state_level_error", "schooling_error"]], [0.123, 0.108], atol=0.001)
    assert errors.model_error < 0.111
    assert tests.loc["AHS districts"].coverage.min() >= 0.85
    widths = best.query("sex == 'total'").groupby("state").width.mean()
    assert widths["Uttarakhand"] > widths["Bihar"]


def test_a_difference_that_halves_in_ten_years_keeps_its_tenth_root():
    rows = [
        {"region": region, "area": f"{region}{n}", "year_to": year, "q5": level * np.exp(n * left)}
        for region, level in [("A", 0.02), ("B", 0.05)]
        for n in range(3)
        for year, left in [(2010, 0.2), (2015, 0.9), (2020, 0.1)]
    ]
    assert yearly_persistence(pd.DataFrame(rows)) == pytest.approx(0.5**0.1)


def test_other_peoples_lists_of_districts_are_matched(reference):
    shapes = district_shapes(reference / "boundaries/india_district.json", [])
    assert np.mean([shape["lgd_code"] is not None for shape in shapes]) >= 0.98
    lineage = pd.read_csv(next((reference / "districts").glob("*.csv")))
    for year in [2011, 2024]:
        pairs = lineage[[f"{year}-State", f"{year}-District"]].dropna().drop_duplicates()
        names = [(known_area(state), name) for state, name in pairs.to_numpy()]
        found = districts_named(names)
        assert np.mean([len(found[name]) == 1 for name in names]) >= 0.95
