"""What counts must have, to be smoothed or corrected."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.readers.assembly.executor import Figures
from jeevan.readers.options import Options
from jeevan.readers.parsing.mortality_level import indias_rate

# No register has more than twice its own people's deaths.
HIGHEST_SHARE = 2
# Against India's rates. A population that has lost one digit is at 10, and is warned of later.
HIGHEST_LEVEL = 30


def too_few_people(frame: pd.DataFrame) -> Iterator[tuple[int, int, str]]:
    """Each table whose deaths its people could not have had, even by chance among a few."""
    usual = frame["exposure"] * np.maximum(indias_rate(frame["age"].to_numpy(float)), 0.003)
    tables = frame.assign(usual=usual).groupby("table_id")
    sums = tables[["deaths", "exposure", "usual"]].sum().join(tables["position"].first())
    for table_id, row in sums[sums["deaths"] > HIGHEST_LEVEL * sums["usual"] + 10].iterrows():
        cause = (
            f"and below: {row['deaths']:,.0f} deaths are too many for {row['exposure']:,.0f} "
            "people. If they are in thousands, head their column 'population (thousands)'."
        )
        yield int(str(table_id)), int(row["position"]), cause


def check_register(figures: Figures, rows: pd.DataFrame, options: Options) -> None:
    """Also brings a completeness in per cent to a share of 1."""
    plan, flag = figures.plan, f"--{options.adjustment}"
    if "completeness" in rows and not options.registered:
        plan.notes.append("Check the column completeness: it is used only with --registered.")
    if not options.adjustment:
        return
    if not {"deaths", "exposure"} <= {*rows}:
        raise JeevanError(
            f"{plan.sheet.label}: {flag} needs counts of deaths and population by age."
        )
    if plan.is_survey:
        raise JeevanError(
            f"{plan.sheet.label}: {flag} is for a register, and these are a survey's."
        )
    if options.registered and not all(key.year for key in figures.keys):
        raise JeevanError(f"{plan.sheet.label}: {flag} needs the year of the deaths. Give --year.")
    if options.registered and "completeness" in rows:
        shares = rows["completeness"]
        if shares.median() > HIGHEST_SHARE:
            rows["completeness"] = shares = shares / 100
            plan.notes.append("The completeness is read as per cent.")
        # One figure in a table stands for all its ages.
        tables = shares.groupby(rows["table_id"])
        rows["completeness"] = shares = shares.fillna(
            tables.transform("first").where(tables.transform("nunique") == 1)
        )
        is_bad = ~shares.between(0.02, HIGHEST_SHARE) & (tables.transform("count") > 0)
        for _, row in rows[is_bad & rows["age"].notna()].iterrows():
            raise JeevanError(
                f"{plan.sheet.place(int(row['row']), 'completeness')}: it must be from 0.02 to 2, "
                "or from 2 to 200 in every row, and given for every age of a table or for none."
            )
