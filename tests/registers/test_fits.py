"""--smooth and --registered, on made-up registers whose truth is known."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from jeevan import api
from jeevan.stats import topals
from made_up_registers import has, in_wide_groups, register, scored
from support import ROOT, jeevan, made_up_rates, made_up_table, seed

pytestmark = pytest.mark.filterwarnings("ignore::jeevan.api.JeevanWarning")
CASES = ROOT / "tests/cases/registers"


def root_mean_square(errors):
    return np.sqrt((errors**2).mean())


@pytest.mark.parametrize("name", ["register.csv", "register_ten_year_groups.csv"])
def test_a_register_that_misses_deaths(name):
    truth = pd.read_csv(CASES / "truth.csv").set_index(["area", "sex"]).true_e0
    found = scored(CASES / name, truth, registered=True)
    assert len(found) == 60
    assert found.error.abs().mean() <= 1.3
    assert found.holds.mean() >= 0.85 and found.width.mean() < 7
    assert has(found, "part_of_state").all()
    assert has(found, "ages_heaped").all() == (name == "register.csv")
    plain = jeevan("life-table", CASES / name, "--summary")
    assert "give --registered" in plain.err and has(plain.frame(), "looks_incomplete").all()


@pytest.mark.parametrize(
    ("least", "most", "share_of_direct"), [(3000, 50_000, 2 / 3), (500_000, 2_000_000, 1)]
)
@pytest.mark.slow
def test_smoothing_against_the_direct_table(least, most, share_of_direct):
    # Large places gain only a few per cent, so it takes many of them to tell.
    random = np.random.default_rng(least)
    counts, truth, _ = register(random, "Odisha", np.geomspace(least, most, 500))
    direct, smooth = scored(counts, truth, skip_bad_tables=True), scored(counts, truth, smooth=True)
    assert root_mean_square(smooth.error) <= share_of_direct * root_mean_square(direct.error)
    assert smooth.holds.mean() >= 0.9
    assert not has(direct, "looks_incomplete").any()
    wide = scored(in_wide_groups(counts), truth, smooth=True)
    assert abs(wide.error.mean() - smooth.error.mean()) < 0.15 and wide.holds.mean() >= 0.9


@pytest.mark.parametrize(
    ("state", "completeness", "spread", "of_children"),
    [("Bihar", 0.55, 0.15, 0.1), ("Tamil Nadu", 0.85, 0.06, 0.6)],
)
def test_other_states(state, completeness, spread, of_children):
    random = np.random.default_rng(7)
    sizes = random.uniform(5e5, 4e6, 35)
    counts, truth, _ = register(random, state, sizes, completeness, spread, of_children)
    found = scored(counts, truth, registered=True)
    # A spread of 0.075 in completeness is worth about a year, which no method can remove.
    assert root_mean_square(found.error) < 0.5 + spread / 0.075
    assert found.holds.mean() >= 0.9


def test_a_completeness_column_wins():
    random = np.random.default_rng(2)
    counts, truth, share = register(random, "Assam", [3e6] * 8, 0.7, 0.15, mortality_of="Kerala")
    for given in (share, 100 * share):
        found = scored(counts.assign(completeness=given), truth, registered=True)
        assert found.error.abs().max() < 0.8 and has(found, "corrected_as_given").all()
    with pytest.raises(api.JeevanError, match="row 5, column completeness"):
        api.life_table(counts.assign(completeness=share.mask(share.index == 3, 0)), registered=True)
    notes = api.life_table(counts.assign(completeness=share)).attrs["notes"]
    assert any("only with --registered" in note for note in notes)


def test_deaths_beyond_srs_are_kept_and_both_figures_given():
    counts, truth, _ = register(np.random.default_rng(3), "Kerala", [3e6] * 12, 1.3)
    found = scored(counts, truth, registered=True)
    assert abs(found.e0 - scored(counts, truth).e0).mean() < 0.3
    both = found.caveat.str.extract(r"is (\d+\.\d) with them, and would be (\d+\.\d)").astype(float)
    assert_allclose(both[0], found.e0, atol=0.05)
    assert (both[1] - truth).abs().mean() < 0.6


def test_a_district_with_its_neighbours_deaths():
    counts, truth, _ = register(np.random.default_rng(4), "Odisha", [2e6] * 20, 0.8, 0.03)
    counts.loc[counts.district == "Made up 3", "deaths"] *= 2
    found = scored(counts, truth, registered=True)
    flagged = found[has(found, "registers_for_neighbours")]
    assert set(flagged.index.get_level_values("area")) == {"Made up 3 (Odisha)"}
    assert flagged.holds.all()


def test_an_area_with_no_information_is_its_standard():
    nobody = pd.DataFrame(
        {"age": made_up_table().age, "deaths": 0, "population": [0] * 18 + [0.001]}
    )
    official = seed("srs/srs_life_expectancy").query("year_from == 2020 and residence == 'total'")
    official = official[official.sex == "female"].set_index("area").e0
    for area, standard in {"Kerala": "Kerala", "Patna (Bihar)": "Bihar", "Goa": "India"}.items():
        [found] = api.life_table(
            nobody, smooth=True, summary=True, area=area, sex="female"
        ).itertuples()
        assert found.e0 == pytest.approx(official[standard], abs=0.15)
        assert found.e0_upper - found.e0_lower > 10


@pytest.mark.parametrize("ages", [range(101), range(20, 91), [0, *range(5, 75, 5)]], ids=str)
def test_other_ages(ages):
    rates = made_up_table(list(ages))
    counts = rates.assign(population=1e6, deaths=(1e6 * made_up_rates(list(ages))).round())
    counts = counts.drop(columns="mx")
    direct, smooth = api.life_table(counts), api.life_table(counts, smooth=True)
    assert smooth.age.iloc[-1] >= 85 and smooth.age[0] == ages[0]
    # The last closes at 70, so only its survivors can be compared.
    share = [x.set_index("age").lx[70] / x.set_index("age").lx[20] for x in (direct, smooth)]
    assert share[1] == pytest.approx(share[0], abs=0.005)


def test_the_share_of_ages_not_stated_is_in_the_row():
    counts = made_up_table().assign(deaths=50, population=2000).drop(columns="mx")
    counts.loc[19] = ["Not stated", 50, 0]
    assert "not stated for 5.0%" in api.life_table(counts, smooth=True).caveat[0]


@pytest.mark.parametrize(
    ("name", "flag", "said"),
    [
        ("doubtful/good_rates.csv", "--smooth", "needs counts of deaths and population"),
        ("doubtful/good_counts.csv", "--registered", "Give --year"),
    ],
)
def test_what_the_flags_need(name, flag, said):
    assert said in jeevan("life-table", CASES.parent / name, flag).refusal()


def test_schmertmanns_example(reference):
    groups = pd.read_csv(reference / "topals/italy_grouped.csv")
    cells = np.arange(groups.age_to.max())
    standard = pd.read_csv(reference / "topals/italy_grouped_standard.csv").log_standard[cells]
    widths = (groups.age_to - groups.age_from).to_numpy()
    given = (groups.deaths, groups.exposure, standard, 1 / widths.repeat(widths))
    counts = topals.Counts(*(np.array(x)[None] for x in given), groups.age_from.to_numpy())
    design = topals.linear_spline(cells, np.array([0, 1, 10, 20, 40, 70, 99]))
    differences = np.diff(np.eye(7), axis=0)
    found = topals.fit(counts, design, 2 * differences.T @ differences).offsets[0]
    assert_allclose(found[:5], [-0.492, -1.086, -0.199, -0.424, -0.442], atol=0.002)
