"""Tables of deaths and people: the years of exposure, the sample size and the unknown cases."""

from collections.abc import Callable
from typing import Any

import pandas as pd

from jeevan.base.caveats import coded
from jeevan.base.errors import JeevanError
from jeevan.base.macros import render
from jeevan.base.sql import connect, register_rows
from jeevan.readers.options import Options
from jeevan.readers.parsing.mortality_level import level_of
from jeevan.readers.parsing.periods_and_people import Period, are_financial_years
from jeevan.readers.plan import UNKNOWN_GROUP, Plan
from jeevan.readers.reading import KEY

COUNTS = ["deaths", "exposure", "deaths_variance"]
# Of India's rates at old ages. No state is above it, and two years of any state's deaths are.
HIGHEST_LEVEL_OF_ONE_YEAR = 1.4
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


def _check_exposure_years(frame: pd.DataFrame, plan: Plan, options: Options) -> None:
    """Deaths over several years may be their sum, beside one year's people."""
    if options.exposure_years is not None or plan.has_person_years:
        return
    periods = frame[["year_from", "year_to"]].dropna().drop_duplicates()
    is_financial = are_financial_years(periods.itertuples(index=False))
    long = frame[(frame["year_to"] - frame["year_from"] > is_financial).fillna(False)]
    if long.empty:
        return
    known = long[["age", "deaths", "exposure"]].dropna().query("exposure > 0")
    level = level_of(known["age"], known["deaths"] / known["exposure"])
    if level is None or level > HIGHEST_LEVEL_OF_ONE_YEAR:
        first = long.iloc[0]
        period = Period(int(first["year_from"]), int(first["year_to"]))
        years = period.year_to - period.year_from + 1
        raise JeevanError(
            f"{first['place']}: {period} is {years} years. If the deaths are "
            f"their sum, beside one year's population, give --exposure-years {years}. If they are "
            "a yearly mean, or the population is summed too, give --exposure-years 1."
        )
    plan.notes.append(
        "Check the years: some periods cover several. Their population is taken as person-years, "
        "so give --exposure-years if the deaths are a sum over them."
    )


def as_counts(frame: pd.DataFrame, plan: Plan, options: Options) -> pd.DataFrame:
    """Rows of unknown age, which have none, and of unknown group are spread over the rest."""
    _check_exposure_years(frame, plan, options)
    has_sample = frame["deaths_variance"].notna().any()
    frame["is_survey"] = plan.is_survey
    if options.exposure_years is not None:
        frame["exposure"] *= options.exposure_years
        plan.notes.append(f"Person-years are the people times {options.exposure_years:g}.")
    if not plan.is_survey and (frame["deaths"] % 1 > 0).mean() > 0.5:
        plan.notes.append(
            "Check the unit: the deaths are not whole numbers. If the counts are in thousands, the "
            "limits are far too wide: say so in the headings, as in 'deaths (thousands)'."
        )
    if frame["is_survey"].any() and not has_sample:
        plan.notes.append(
            "With no column effective_deaths or deaths_unweighted, the limits take the weighted "
            "deaths as counted, and are too narrow."
        )
    return _spread(_with_share_not_stated(frame) if options.adjustment else frame, plan)


def variances(rows: pd.DataFrame, place: Callable[[Any], str]) -> Any:
    deaths, sample = rows["deaths"], rows.get("sample_deaths", rows["deaths"] * float("nan"))
    if "sample_deaths" in rows and (is_lacking := (deaths > 0) & ~(sample > 0)).any():
        where = place(rows[is_lacking].iloc[0])
        raise JeevanError(f"{where}: there are weighted deaths, but none in the sample.")
    found = (deaths**2 / sample).mask((deaths == 0) & ("sample_deaths" in rows), 0)
    return found.astype("Float64").array


def _with_share_not_stated(frame: pd.DataFrame) -> pd.DataFrame:
    if not frame["age"].isna().any():
        return frame
    deaths = frame["deaths"].astype(float)
    unknown, every = (
        x.groupby(frame["table_id"]).transform("sum")
        for x in (deaths.where(frame["age"].isna()), deaths)
    )

    def said(share: float) -> str:
        code = "many_ages_not_stated" if share > 0.05 else "ages_not_stated"
        return coded(code, f"{100 * share:.1f}") if share > 0 else ""

    caveats = frame["caveat"].astype("string").fillna("") + "\n" + (unknown / every).map(said)
    return frame.assign(caveat=caveats.str.strip().replace("", None).astype("string"))


def _spread(frame: pd.DataFrame, plan: Plan) -> pd.DataFrame:
    unknown = {"age": frame["age"].isna(), "group": frame["subgroup"] == UNKNOWN_GROUP}
    is_unknown = unknown["age"] | unknown["group"]
    if not is_unknown.any():
        return frame
    if is_unknown.all():
        raise JeevanError(f"{plan.sheet.label}: every row's age or group is unknown.")
    for name, rows in unknown.items():
        if rows.any():
            share = frame["deaths"][rows].sum() / (frame["deaths"].sum() or 1)
            plan.notes.append(
                f"Spread {rows.sum():,} of the rows, with {share:.1%} of the deaths, over the "
                f"rest: their {name} is unknown."
            )
    with connect() as connection:
        register_rows(connection, "counts", frame)
        spread = connection.sql(render(SPREAD)).df().set_index("position").astype("Float64")
    frame = frame.loc[spread.index]
    frame[COUNTS] = spread[COUNTS]
    return frame.reset_index(drop=True)
