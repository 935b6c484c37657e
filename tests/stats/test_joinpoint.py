"""Joinpoint regression on made-up series."""

import re
import tracemalloc
from itertools import combinations

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from numpy.testing import assert_allclose
from scipy import stats

from jeevan.methods.trends import fit_trends
from jeevan.stats import joinpoint, permutation_counts
from jeevan.stats.joinpoint import best_fit, fit_at, select
from jeevan.stats.segments import segments
from jeevan.stats.series import Series
from support import jeevan, write_xlsx

UNEVEN = np.array([1972.5, 1978, 1983, *range(1988, 2001), 2005, 2006])


def bent(x, noise=0.0, seed=1):
    """Rises by 2% a year to 1994, and then falls by 1%."""
    log_y = np.log(1.02) * np.minimum(x - 1994, 0) + np.log(0.99) * np.maximum(x - 1994, 0)
    return 60 * np.exp(log_y + np.random.default_rng(seed).normal(0, noise, len(x)))


@pytest.mark.parametrize("joinpoints", [1, 2, 3, 4])
@pytest.mark.parametrize("weighted", [False, True])
def test_the_search_finds_what_trying_every_fit_finds(joinpoints, weighted):
    se = np.linspace(0.2, 2, len(UNEVEN)) if weighted else None
    series = Series(UNEVEN, bent(UNEVEN, 0.05), se)
    allowed = [
        places
        for places in combinations(range(2, len(UNEVEN) - 2), joinpoints)
        if (np.diff(places) >= 3).all()
    ]
    assert best_fit(series, joinpoints).places == min(allowed, key=lambda p: fit_at(series, p).sse)


@pytest.mark.parametrize("selection", ["permutation", "bic", "bic3", "wbic"])
@pytest.mark.parametrize("overlap", [1, 5])
def test_a_series_without_noise_is_recovered_exactly(selection, overlap):
    found = pd.DataFrame(
        segments(select(Series(UNEVEN, bent(UNEVEN), None, overlap), 3, selection))
    )
    assert found.year_from.tolist() == [1972.5, 1994]
    assert_allclose(found.apc, [2, -1])
    assert_allclose(found.aapc, 100 * ((1.02**21.5 * 0.99**12) ** (1 / 33.5) - 1))
    flat = select(Series(UNEVEN, np.full(len(UNEVEN), 70.0), None, overlap), 3, selection)
    assert flat.places == ()


def fit_with_a_step(x, y, at, overlap=1):
    points = pd.DataFrame({"series_id": 1, "x": x, "y": y, "se": np.nan, "is_step": x == at})
    return fit_trends(points.assign(overlap=overlap, max_joinpoints=2, selection="permutation"))


@pytest.mark.parametrize("overlap", [1, 5])
def test_a_change_of_territory_is_a_step_and_not_a_bend(overlap):
    x = np.arange(1997.0, 2023)
    line = 60 * 1.005 ** (x - 1997) * np.where(x >= 2012, 0.97, 1)
    random, unaware, fits = np.random.default_rng(1), [], []
    for _ in range(40):
        yearly = random.normal(0, 1e-3, len(x) + overlap - 1)
        y = line * np.exp(np.convolve(yearly, np.ones(overlap) / overlap, "valid"))
        unaware.append(fit_with_a_step(x, y, None).joinpoints[0])
        fits.append(fit_with_a_step(x, y, 2012, overlap))
    assert min(unaware) > 0
    straight = pd.concat(fit for fit in fits if len(fit) == 1)
    # At the test's level of 5%, 7 false joinpoints in 40 would come 3 times in 1,000.
    assert len(straight) >= 34
    assert_allclose(straight.apc.astype(float), 0.5, atol=0.03)
    assert_allclose(straight.step_ratio.astype(float), 0.97, atol=0.005)


def test_a_bend_at_a_change_of_territory_is_not_taken_for_a_step():
    found = fit_with_a_step(UNEVEN, bent(UNEVEN), 1994)
    assert found.year_from.tolist() == [1972.5, 1994]
    assert found.step_ratio.isna().all()


@pytest.mark.parametrize("at", [1983, 1992, 1997, 2006])
def test_a_real_bend_is_still_found_beside_a_step(at):
    found = fit_with_a_step(UNEVEN, bent(UNEVEN) * np.where(at <= UNEVEN, 1.1, 1), at)
    assert found.year_from.tolist() == [1972.5, 1994]
    assert_allclose(found.apc.astype(float), [2, -1])
    assert_allclose(found.step_ratio.dropna().astype(float), [1.1])


def test_a_step_has_the_limits_of_regression_with_a_dummy():
    y = bent(UNEVEN, 0.01) * np.where(UNEVEN >= 1990, 2, 1)
    line = sm.OLS(np.log(y), np.column_stack([UNEVEN**0, UNEVEN, UNEVEN >= 1990])).fit()
    (only,) = segments(fit_at(Series(UNEVEN, y, steps=(5,)), ()))
    assert_allclose([only.apc_lower, only.apc_upper], 100 * np.expm1(line.conf_int()[1]))


def test_a_step_within_a_segment_of_two_takes_the_continuous_fits_limits():
    x = np.arange(10.0)
    y = bent(x + 1987, 0.01) * np.where(x >= 9, 2, 1)
    design = np.column_stack([x**0, x >= 9, np.minimum(x, 7), np.maximum(x - 7, 0)])
    limits = sm.OLS(np.log(y), design).fit().conf_int()[2:]
    found = segments(fit_at(Series(x, y, steps=(9,)), (7,)))
    assert_allclose([[s.apc_lower, s.apc_upper] for s in found], 100 * np.expm1(limits))


def test_a_straight_line_has_the_limits_of_ordinary_regression():
    y = bent(UNEVEN, 0.05)
    line = stats.linregress(UNEVEN, np.log(y))
    limits = stats.t.interval(0.95, len(y) - 2, line.slope, line.stderr)
    (only,) = segments(fit_at(Series(UNEVEN, y), ()))
    assert_allclose([only.apc_lower, only.apc_upper], 100 * np.expm1(limits))


def five_year_means(trials, noise, slowing=0.0, decimals=1):
    years = np.arange(20.0)
    truth = 62 * np.exp(0.006 * years) - slowing * np.maximum(years - 10, 0)
    for annual in truth + np.random.default_rng(2).normal(0, noise, (trials, 20)):
        yield years[2:-2], np.convolve(annual, np.full(5, 0.2), "valid").round(decimals)


@pytest.mark.parametrize(("noise", "decimals"), [(0.3, 1), (0.1, 1), (0.05, 1), (0.3, 12)])
@pytest.mark.slow
def test_overlap_keeps_false_joinpoints_rare_and_the_limits_honest(noise, decimals):
    lines = [Series(x, y, overlap=5) for x, y in five_year_means(300, noise, decimals=decimals)]
    assert np.mean([bool(select(series, 4).places) for series in lines]) <= 0.08
    slopes = pd.DataFrame(segments(fit_at(series, ()))[0] for series in lines)
    true_apc = 100 * np.expm1(0.006)
    assert ((slopes.apc_lower < true_apc) & (true_apc < slopes.apc_upper)).mean() >= 0.9


def test_overlap_fools_the_plain_test():
    assert (
        np.mean([bool(select(Series(x, y), 4).places) for x, y in five_year_means(100, 0.3)]) > 0.5
    )


def test_overlap_still_finds_a_real_joinpoint():
    means = five_year_means(100, 0.3, slowing=0.4)
    assert np.mean([bool(select(Series(x, y, overlap=5), 4).places) for x, y in means]) > 0.9


def test_stopping_early_changes_no_decision(monkeypatch):
    x = np.arange(1980.0, 2010)
    series = [Series(x, bent(x, noise, seed)) for seed, noise in enumerate([0.02, 0.1, 0.15] * 2)]
    early = [select(each, 4).places for each in series]
    monkeypatch.setattr(joinpoint, "BLOCKS", [0, joinpoint.PERMUTATIONS])
    assert [select(each, 4).places for each in series] == early


def test_a_long_series_takes_little_memory():
    """All its 230,300 sets of four joinpoints at once would take 8 GB."""
    x = np.arange(1960.0, 2020)
    tracemalloc.start()
    places = select(Series(x, bent(x, 0.01)), 4).places
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert x[list(places)].tolist() == [1994]
    assert peak < 200e6


def test_a_budget_allows_a_long_series_fewer_joinpoints():
    x = np.arange(1850.0, 2020)
    points = pd.DataFrame({"series_id": 1, "x": x, "y": bent(x, 0.01), "se": None})
    points = points.assign(overlap=1, max_joinpoints=4, selection="permutation")
    trends = fit_trends(points, budget=20_000)
    assert trends.year_from.tolist() == [1850, 1994]
    assert "at most 2 joinpoints" in trends.note[0]


YEARS = np.arange(1985, 2005)
TABLE = pd.concat(
    [
        pd.DataFrame({"State": "Bent, a bit", "Year": YEARS, "e0": bent(YEARS, 0.002)}),
        pd.DataFrame({"State": "Short", "Year": [2000, 2001], "e0": [60, 61]}),
    ]
)
FLAGS = ["--x", "year", "--y", "e0", "--by", "State"]


@pytest.fixture
def run(tmp_path):
    def command(text, *flags):
        (tmp_path / "series.csv").write_text(text)
        return jeevan("joinpoint", tmp_path / "series.csv", *flags)

    return command


def test_the_command_prints_the_segment_columns_of_the_mart(run, warehouse):
    trends = run(TABLE.to_csv(index=False), *FLAGS).frame()
    segments = warehouse.table("marts.trends").columns[6:-4]
    assert list(trends) == ["State", *segments, "caveat", "caveat_codes", "caveat_warnings"]
    assert trends[["State", "year_from", "year_to"]].to_numpy().tolist() == [
        ["Bent, a bit", 1985, 1994],
        ["Bent, a bit", 1994, 2004],
        ["Short", 2000, 2001],
    ]
    assert "Too short" in trends.note.iloc[-1]


def test_the_same_series_gives_the_same_answer_however_it_is_saved(run, tmp_path):
    alone = run(TABLE[:20].to_csv(index=False), *FLAGS).frame()
    saved = "A title\n\n" + TABLE[::-1].to_csv(index=False, sep=";", decimal=",") + "Source: none\n"
    workbook = write_xlsx(tmp_path / "w.xlsx", Data=[list(TABLE), *TABLE.to_numpy().tolist()])
    for result in [run(saved, *FLAGS), jeevan("joinpoint", workbook, *FLAGS)]:
        again = result.frame().query("State == 'Bent, a bit'")
        assert_allclose(again.select_dtypes("number"), alone.select_dtypes("number").iloc[:, :-1])


def test_names_that_look_alike_are_pointed_out(run):
    result = run(TABLE.to_csv(index=False).replace("Short", "SHORT", 1), *FLAGS)
    assert "'SHORT' and 'Short' are fitted as two series" in result.err


def test_periods_are_read_as_their_middles_and_overlap_is_pointed_out(run):
    text = "period,e0\n" + "".join(f"{y}-{y + 4},{60 + y % 7}\n" for y in range(2000, 2008))
    plain = run(text, "--x", "period", "--y", "e0")
    assert plain.frame().year_from[0] == 2002
    assert "--overlap 5" in plain.err
    assert run(text, "--x", "period", "--y", "e0", "--overlap", "5").err == ""


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("year,rate\n2000,1\n", "row 1: there is no column 'e0'. Found: year, rate"),
        ("year,e0\n2000,60\n2001,0\n", "row 3, column e0: '0' is not above zero"),
        ("year,e0\n2000,60\n2001,sixty\n", "row 3, column e0: 'sixty' is not a number"),
        ("year,e0\n2000,60\n,61\n", "row 3, column year: the cell is empty"),
        ("year,e0\n2000,60\n2000,61\n", "row 3, column year: .*duplicate of row 2.*--by"),
        ("year,e0\n", "no rows of data"),
        ("year,e0\n" + "".join(f"{x},60\n" for x in range(300)), "Allow fewer joinpoints"),
    ],
    ids=lambda value: value[-20:],
)
def test_refusals(run, text, message):
    assert re.search(message, run(text, "--x", "year", "--y", "e0").refusal())


@pytest.mark.parametrize("seed", range(24))
def test_the_bounded_search_gives_what_the_exhaustive_one_does(seed, monkeypatch):
    """Bends of about the size of the noise, so that many tests are close."""
    random = np.random.default_rng(seed)
    n, most = random.integers(18, 34), int(random.integers(2, 5))
    x = np.cumsum(random.choice([0.5, 1, 1, 1, 4], n))
    bends = random.normal(0, 0.004, 3) @ np.maximum(x - random.choice(x, (3, 1)), 0)
    y = 50 * np.exp(bends + 0.01 * random.standard_t(4, n))
    se = random.uniform(0.3, 1.5, n) if seed % 2 else None

    def answers(shortest):
        monkeypatch.setattr(permutation_counts, "SHORT_SEARCH", shortest)
        series = Series(x, y, se)
        fits = [select(series, most), select(series, most, "wbic"), best_fit(series, most)]
        return [segments(fit) for fit in fits]

    assert answers(1) == answers(10**9)


@pytest.mark.parametrize("fewer", [0, 1, 2, 3])
def test_bounds_count_the_same_permutations(fewer, monkeypatch):
    x = np.arange(30.0)
    errors = Series(x, np.exp(x / 100), np.linspace(1, 3, 30)).errors(())
    responses = np.random.default_rng(fewer).normal(size=(30, 300))
    null, alternative = errors.search.least_sse(responses, (fewer, 4))
    share = np.mean(np.sort(alternative / null)[39:41])
    monkeypatch.setattr(permutation_counts, "SHORT_SEARCH", 1)
    count = permutation_counts.Count(errors.search, errors.grid_for(4), (fewer, 4), share, int)
    count.add(responses, 1.2 * null)
    assert count.reaches(40)
    assert not count.reaches(41)


def test_the_search_under_overlap_equals_least_squares_over_every_set():
    random, x = np.random.default_rng(5), np.arange(17.0)
    series = Series(x, np.exp(random.normal(size=17)), overlap=5)
    errors, responses = series.errors(()), random.normal(size=(17, 40))
    sets = [c for c in combinations(range(2, 15), 3) if min(np.diff(c)) >= 3]
    designs = [errors.whitener @ series.design(places) for places in [(), *sets]]
    line, *bent = (np.linalg.lstsq(design, responses)[1] for design in designs)
    least = np.min(bent, axis=0)
    assert errors.search.least_sse(responses, (3,))[0] == pytest.approx(least, rel=1e-9)
    # Too close to one response's own share for single precision to tell.
    for margin, count in [(1e-10, 21), (-1e-10, 20)]:
        share = np.sort(least / line)[20] + margin
        found = permutation_counts.Count(errors.search, None, (0, 3), share, int)
        found.add(responses, line)
        assert found.at_least == count
