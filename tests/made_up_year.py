"""Adds a made-up year to a checkout's SRS seeds: the last one again, with fewer deaths."""

import pandas as pd

YEARS = ["year", "pooled_from", "year_from", "year_to"]
SCALED = ["rate_per_1000", "deaths_per_1000_births", "deaths_per_1000", "total", "rural", "urban"]


def add_a_year(project, with_official_tables):
    for path in sorted((project / "seeds/srs").glob("*.csv")):
        rows = pd.read_csv(path, dtype=str)
        is_official = "year_to" in rows
        if path.stem.endswith(("_states", "_2016_20")) or (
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
