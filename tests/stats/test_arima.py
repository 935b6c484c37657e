"""Our ARIMA(0,1,1) against statsmodels' Kalman filter, on made-up walks with gaps."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from statsmodels.tsa.arima.model import ARIMA

from jeevan.stats.arima import forecast


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("seed", range(6))
def test_it_gives_the_forecast_of_the_highest_likelihood(seed):
    random, times = np.random.default_rng(seed), np.delete(np.arange(16), [[], [9, 10]][seed % 2])
    walk = np.cumsum(random.normal(-0.5, 1, 16)) + random.normal(0, seed / 3, 16)
    model = ARIMA(np.where(np.isin(np.arange(16), times), walk, np.nan), order=(0, 1, 1), trend="t")
    # From one start alone, it can stop at a lower peak.
    fits = [model.fit([-0.5, theta, 1], cov_type="none") for theta in (-0.95, -0.3, 0.6)]
    theirs = max(fits, key=lambda fit: fit.llf).get_forecast(10)
    mean, variance = forecast(times.astype(float), walk[None, times], np.arange(1.0, 11))
    assert_allclose(mean[0], theirs.predicted_mean, atol=0.01)
    assert_allclose(variance[0], theirs.var_pred_mean, rtol=0.01)
