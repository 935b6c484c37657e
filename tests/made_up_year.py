"""Adds a made-up year to a checkout's SRS seeds: the last one again, with fewer deaths."""

import pandas as pd

from support import LAST_YEAR

YEARS = ["year", "pooled_from", "year_from", "year_to"]
SCALED = ["rate_per_1000", "deaths_per_1000_births", "deaths_per_1000", "total", "rural", "urban"]


def add_a_year(project, with_official_tables):
    for path in sorted((project / "seeds/srs").glob("*.csv")):
        rows = pd.read_csv(path, dtype=str)
        is_official = "year_to" in rows
        if path.stem.endswith(("_states", "_2016_20", "_history", "_e60")) or (
            is_official and not with_official_tables
        ):
            continue
        ends = rows["year_to" if is_official else "year"]
        added = rows[ends == ends.max()].copy()
        for column in added.columns.intersection(YEARS):
            added[column] = added[column].astype(int) + 1
        for column in added.columns.intersection(SCALED):
            added[column] = (added[column].astype(float) * 0.99).round(1)
        pd.concat([rows, added]).to_csv(path, index=False)


def assert_a_year_later(warehouse, basis):
    latest = warehouse.sql("from marts.best_estimates where is_latest").df()
    trends = warehouse.sql("from marts.trends where source = 'best_estimates'").df()
    ((first_forecast,),) = warehouse.sql("select min(year) from marts.forecasts").fetchall()
    large = latest.query("sex == residence == 'total' and basis != 'modelled'")
    assert large.year_to.tolist() == [LAST_YEAR + 1] * 23
    assert set(large.basis) == {basis}
    assert (latest.query("sex == residence == 'total'").basis == "modelled").sum() == 14
    assert (trends.year_to.max(), first_forecast) == (LAST_YEAR - 1, LAST_YEAR + 2)
