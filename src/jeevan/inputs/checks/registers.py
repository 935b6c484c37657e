"""What counts must have, to be smoothed or corrected."""

import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.readers.assembly.executor import Figures
from jeevan.readers.options import Options

# No register has more than twice its own people's deaths.
HIGHEST_SHARE = 2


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
