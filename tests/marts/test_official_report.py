"""A made-up report of 100 pages, from the PDF to best_estimates."""

from itertools import product

import numpy as np
import pytest
from numpy.testing import assert_allclose

from made_up_files import RESIDENCES, SEXES, printed_table
from made_up_reports import Report
from support import build_up_to, connect, jeevan, seed

pytestmark = pytest.mark.slow


def distinct_levels():
    """No two tables get nearly the same level, since they would be taken for copies."""
    factors = np.outer(list(SEXES.values()), list(RESIDENCES.values())).ravel()
    taken = np.zeros(1)
    for level in np.arange(1, 2, 0.0037):
        if np.abs(taken[:, None] - level * factors).min() > 0.0003:
            taken = np.append(taken, level * factors)
            yield level


def test_a_whole_report_becomes_official(tmp_path):
    areas = sorted(set(seed("lookups/hld_regions").area) - {"India"})
    # Before the bundled figures begin, which would otherwise stand.
    pages = list(product(areas, [1961, 1971, 1981, 1991]))
    levels = dict(zip(pages, distinct_levels(), strict=False))
    report = Report(tmp_path / "report.pdf")
    for page in [report.prose, report.summary, report.chart] * 4:
        page()
    for (area, start), level in levels.items():
        name = area.replace("Uttarakhand", "Uttrakhand")
        report.life_tables(
            f"{name}, {start}-{(start + 4) % 100:02}", level, has_subscripts=start < 1990
        )
    result = jeevan("import", report.save(), "--source", "report", home=tmp_path)
    assert "Read 88 pages. Skipped 12 pages" in result.out, result.err
    assert "Official life tables: 792 tables, since a title names SRS." in result.out
    assert "100%" in result.err
    build_up_to("best_estimates", tmp_path)
    with connect(tmp_path) as connection:
        found = connection.sql("from marts.best_estimates where source = 'report'").df()
    assert len(found) == 88 * 9
    assert set(found.basis) == {"official"}
    expected = [
        printed_table(
            levels[row.area, row.year_from]
            * RESIDENCES[row.residence.title()]
            * SEXES[row.sex.title()]
        )[0][3]
        for row in found.itertuples()
    ]
    assert_allclose(found.e0, expected, atol=0.0501)
