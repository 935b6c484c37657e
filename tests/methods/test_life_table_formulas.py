"""The SQL against the textbook's formulas, written out again as plain loops."""

import math

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from support import ABRIDGED, made_up_table

# Preston, Heuveline and Guillot (2001), Table 3.3; both sexes take the mean.
COALE_DEMENY = {
    "male": (0.045, 2.684, 1.651, -2.816, 0.33, 1.352),
    "female": (0.053, 2.8, 1.522, -1.518, 0.35, 1.361),
    "total": (0.049, 2.742, 1.5865, -2.167, 0.34, 1.3565),
}


def textbook_ex(ages, mx, ax):
    lx, person_years = [1.0], []
    for n, m, a in zip(np.diff(ages), mx[:-1], ax, strict=True):
        deaths = lx[-1] * n * m / (1 + (n - a) * m)
        lx.append(lx[-1] - deaths)
        person_years.append(n * lx[-1] + a * deaths)
    person_years.append(lx[-1] / mx[-1])
    return [sum(person_years[i:]) / lx[i] for i in range(len(ages))]


@pytest.mark.parametrize("sex", COALE_DEMENY)
@pytest.mark.parametrize("level", [1, 3.2])
def test_greville(life_table, sex, level):
    rates = made_up_table(level=level, sex=sex)
    mx = rates.mx.to_list()
    a, b, c, d, *high = COALE_DEMENY[sex]
    assert (mx[0] >= 0.107) == (level > 1)
    ax = [*(high if level > 1 else [a + b * mx[0], c + d * mx[0]]), 2.5, 2.5]
    for i in range(4, 18):
        centre = min(i, 16)
        ax.append(2.5 - 25 / 12 * (mx[i] - math.log(mx[centre + 1] / mx[centre - 1]) / 10))
    table = life_table(rates)
    assert_allclose(table.ax[:-1], ax, rtol=1e-12)
    assert_allclose(table.ex, textbook_ex(ABRIDGED, mx, ax), rtol=1e-12)


def test_chiang(life_table):
    rates = made_up_table()
    expected = textbook_ex(ABRIDGED, rates.mx.to_list(), [0.1, 2, *[2.5] * 16])
    assert_allclose(life_table(rates, "chiang").ex, expected, rtol=1e-12)


@pytest.mark.parametrize(
    ("sex", "a0", "a1"),
    [("male", (0.0425, 2.875), (1.653, -3.013)), ("female", (0.05, 3), (1.524, -1.627))],
)
def test_mortpak_takes_child_ax_from_q0(life_table, sex, a0, a1):
    table = life_table(made_up_table(sex=sex), "mortpak")
    assert_allclose(table.ax[:2], [base + slope * table.qx[0] for base, slope in (a0, a1)])


def test_a_constant_hazard_gives_its_reciprocal_at_every_age(life_table):
    table = life_table(pd.DataFrame({"age": ABRIDGED, "mx": 0.02}))
    assert_allclose(table.ex, 50)


@pytest.mark.parametrize(
    ("ages", "tolerance"),
    [(list(range(101)), 0.005), ([0, 1, *range(5, 105, 5)], 0.02), (list(range(0, 105, 5)), 0.05)],
    ids=["single years", "abridged", "first group 0-4"],
)
def test_recovers_the_e0_of_a_known_survival_curve(life_table, ages, tolerance):
    x = np.linspace(0, 130, 260_001)
    infant = 0.03 * (1 - np.exp(-12 * x)) + 0.012 * (1 - np.exp(-0.6 * x))
    survival = np.exp(-infant - 0.0007 * x - 0.00007 / 0.087 * np.expm1(0.087 * x))
    lived = np.concatenate([[0], np.cumsum((survival[1:] + survival[:-1]) / 2 * np.diff(x))])
    edges = [*ages, 130]
    mx = -np.diff(np.interp(edges, x, survival)) / np.diff(np.interp(edges, x, lived))
    e0 = life_table(pd.DataFrame({"age": ages, "mx": mx})).ex[0]
    assert e0 == pytest.approx(lived[-1], abs=tolerance)


def test_limits_hold_the_true_e0_in_95_percent_of_samples(life_table):
    rates = made_up_table()
    truth = life_table(rates).ex[0]
    samples = rates.merge(pd.DataFrame({"area": range(2000)}), how="cross").assign(exposure=5000)
    samples["deaths"] = np.random.default_rng(1).poisson(samples.pop("mx") * samples.exposure)
    e0 = life_table(samples).query("age == 0")
    # Three binomial standard errors.
    assert ((e0.ex_lower < truth) & (truth < e0.ex_upper)).mean() == pytest.approx(0.95, abs=0.015)


def test_rates_alone_have_no_limits(life_table):
    assert life_table(made_up_table())[["ex_lower", "ex_upper"]].isna().all(axis=None)
