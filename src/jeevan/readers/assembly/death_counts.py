"""Tables of deaths and people: the years of exposure, the sample size and the unknown cases."""

from typing import Any

import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.base.macros import render
from jeevan.base.sql import connect
from jeevan.readers.entries import UNKNOWN_GROUP, Extract
from jeevan.readers.options import Options
from jeevan.readers.reading import KEY, typed_frame

COUNTS = ["deaths", "exposure", "deaths_variance"]
SPREAD = f"""
with with_ages_spread as (
    {{{{ spread('counts', "position, age, {", ".join(KEY)}", 'age is null', 'table_id') }}}}
)

select * from ({{{{ spread(
    'with_ages_spread', 'position', "subgroup = '{UNKNOWN_GROUP}'",
    'age, {", ".join(name for name in KEY if name != "subgroup")}'
) }}}})
order by position
"""


def frame_of_counts(rows: list[dict[str, Any]], extract: Extract, options: Options) -> pd.DataFrame:
    """Rows of unknown age, which have none, and of unknown group are spread over the rest."""
    has_sample = any("sample_deaths" in row for row in rows)
    frame = typed_frame([row | {"deaths_variance": _variance(row)} for row in rows])
    frame["is_survey"] = extract.is_weighted or has_sample or options.exposure_years is not None
    if options.exposure_years is not None:
        frame["exposure"] *= options.exposure_years
        extract.notes.append(f"Person-years are the people times {options.exposure_years:g}.")
    elif not extract.has_person_years and (frame["year_to"] > frame["year_from"]).any():
        extract.notes.append(
            "Some periods cover several years. Their population is taken as person-years, so "
            "give --exposure-years if the deaths are a sum over them."
        )
    if frame["is_survey"].any() and not has_sample:
        extract.notes.append(
            "With no column effective_deaths or deaths_unweighted, the limits take the weighted "
            "deaths as counted, and are too narrow."
        )
    return _spread(frame, extract)


def _variance(row: dict[str, Any]) -> float | None:
    if "sample_deaths" not in row or row["deaths"] is None:
        return None
    if row["deaths"] and not (row["sample_deaths"] or 0) > 0:
        raise JeevanError(f"{row['place']}: there are weighted deaths, but none in the sample.")
    return float(row["deaths"] and row["deaths"] ** 2 / row["sample_deaths"])


def _spread(frame: pd.DataFrame, extract: Extract) -> pd.DataFrame:
    unknown = {"age": frame["age"].isna(), "group": frame["subgroup"] == UNKNOWN_GROUP}
    is_unknown = unknown["age"] | unknown["group"]
    if not is_unknown.any():
        return frame
    is_negative = is_unknown & (frame[COUNTS] < 0).any(axis="columns")
    if is_negative.any():
        raise JeevanError(f"{frame['place'][is_negative].iloc[0]}: a count is negative.")
    if is_unknown.all():
        raise JeevanError(f"{extract.sheet.label}: every row's age or group is unknown.")
    for name, rows in unknown.items():
        if rows.any():
            share = frame["deaths"][rows].sum() / (frame["deaths"].sum() or 1)
            extract.notes.append(
                f"Spread {rows.sum():,} of the rows, with {share:.1%} of the deaths, over the "
                f"rest: their {name} is unknown."
            )
    with connect() as connection:
        connection.register("counts", frame.assign(position=frame.index))
        spread = connection.sql(render(SPREAD)).df().set_index("position").astype("Float64")
    frame = frame.loc[spread.index]
    frame[COUNTS] = spread[COUNTS]
    return frame.reset_index(drop=True)
