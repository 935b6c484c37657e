"""The command against R's demography package, and against what happened next in HLD."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from support import ROOT, jeevan

KEY = ["area", "sex"]


def test_lee_carter_matches_r_demography(reference, tmp_path):
    rates = pd.read_csv(ROOT / "seeds/srs/srs_death_rates.csv")
    rates.query("area == 'India' and year <= 2019").to_csv(tmp_path / "india.csv", index=False)
    ours = jeevan(
        "forecast", tmp_path / "india.csv", "--to", 2029, "--method", "lee-carter"
    ).frame()
    expected = pd.read_csv(reference / "lee_carter/india_2011_2019_expected.csv")
    bounds = expected[["bound_a", "bound_b"]]
    assert_allclose(ours[["year", "age", "mx"]], expected[["year", "age", "mx"]], rtol=1e-5)
    assert_allclose(ours.mx_lower, bounds.min(axis=1), rtol=1e-5)
    assert_allclose(ours.mx_upper, bounds.max(axis=1), rtol=1e-5)


@pytest.fixture(scope="module")
def official(hld):
    """India and the 16 states whose series by sex start in 1995-99."""
    tables = jeevan("life-table", hld).frame()
    tables = tables.query("residence == 'total' and year >= 1997 and year_to - year_from == 4")
    return tables[tables.groupby(KEY).year.transform("min") == 1997]


def backtest(official, folder, origin, horizon, method="pooled"):
    known = official.query(f"year <= {origin}")[[*KEY, "year", "age", "mx"]]
    known.to_csv(folder / "known.csv", index=False)
    to = origin + horizon
    forecast = jeevan("forecast", folder / "known.csv", "--to", to, "--method", method).frame()
    both = forecast.merge(official, on=[*KEY, "year", "age"], suffixes=("", "_later"))
    e0 = both.query(f"age == 0 and year == {to}")
    assert len(e0) == 34
    error = (e0.ex - e0.ex_later).abs().mean()
    return (
        error,
        e0.ex_later.between(e0.ex_lower, e0.ex_upper).mean(),
        (e0.ex_upper - e0.ex_lower).mean(),
    )


def test_the_default_ten_years_on(official, tmp_path):
    scores = [backtest(official, tmp_path, origin, 10) for origin in (2003, 2005, 2008)]
    error, coverage, width = np.mean(scores, axis=0)
    assert error <= 1.0
    assert coverage >= 0.88
    assert width < 5.8


@pytest.mark.parametrize(
    ("origin", "horizon"), [(2003, 10), (2005, 10), (2008, 10), (2011, 5), (2013, 5)]
)
def test_the_default_beats_lee_carter_from_other_origins(official, tmp_path, origin, horizon):
    error, coverage, _ = backtest(official, tmp_path, origin, horizon)
    assert error < backtest(official, tmp_path, origin, horizon, "lee-carter")[0]
    assert coverage >= 0.85
