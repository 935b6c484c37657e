"""The district regressions, on made-up tables."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from numpy.testing import assert_allclose

from jeevan.methods.districts.equations import fit_equation
from jeevan.methods.districts.slopes import fit_slope


def test_a_parabola_is_recovered_over_a_wide_range():
    q0 = np.linspace(0.02, 0.3, 12)
    fit = fit_equation(q0, 80 - 250 * (1 - q0) + 245 * (1 - q0) ** 2, "e0")
    assert_allclose([fit["intercept"], fit["l1"], fit["l1_squared"]], [80, -250, 245])


def test_a_term_under_the_tolerance_is_dropped():
    q0 = np.linspace(0.04, 0.05, 12)
    fit = fit_equation(q0, -50 + 130 * (1 - q0) ** 2, "e0")
    assert np.isnan(fit["l1"])
    assert fit["l1_squared"] == pytest.approx(130)


def test_the_variance_polynomial_agrees_with_statsmodels():
    q0 = np.linspace(0.03, 0.15, 12)
    e0 = 75 - 200 * q0 + np.random.default_rng(1).normal(size=12)
    fit = fit_equation(q0, e0, "e0")
    peer = sm.OLS(e0, np.vander(1 - q0, 3)).fit().get_prediction(np.vander([0.99], 3))
    variance = sum(fit[f"v{k}"] * (0.01 - fit["q0_mean"]) ** k for k in range(5))
    assert variance == pytest.approx(peer.var_pred_mean.item(), rel=1e-6)


def test_the_slope_ignores_progress_that_all_states_share():
    tables = pd.DataFrame(
        {"area": state, "year_from": year, "year_to": year + 4, "q0": q0, "e0": level - 150 * q0}
        for year, level, fall in [(2000, 70, 0), (2005, 75, 0.02)]
        for state, q0 in enumerate(np.linspace(0.03, 0.09, 6) - fall)
    ).assign(source="made up", sex="total", region="one")
    fit = fit_slope(tables, "q0")
    assert fit["slope"] == pytest.approx(-150)
    assert fit["local_variance"] == pytest.approx(0, abs=1e-12)
    assert fit["yearly_variance"] == pytest.approx(5**2 / 5)
