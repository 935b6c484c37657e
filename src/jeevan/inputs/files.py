"""Takes a file from its sheets to checked readings."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace
from typing import get_args

import pandas as pd

from jeevan.base.caveats import coded
from jeevan.base.errors import JeevanError
from jeevan.inputs.checks.age_tables import assemble_by_age
from jeevan.inputs.checks.cause_tables import TooManyDeaths, assemble_causes
from jeevan.inputs.checks.child_tables import assemble_by_district
from jeevan.inputs.checks.sheet_names import tell_apart
from jeevan.readers.formats.frames import Data
from jeevan.readers.formats.sheets import Sheet, UnknownLayout
from jeevan.readers.layouts.causes import read_causes
from jeevan.readers.layouts.proposals import plans_of
from jeevan.readers.layouts.told_columns import as_told
from jeevan.readers.opening import Opened, opened
from jeevan.readers.options import Options
from jeevan.readers.parsing.cause_names import is_all_causes
from jeevan.readers.plan import Kind, Plan
from jeevan.readers.reading import Reading, make_financial_years_single


def read_file(
    path: Data, options: Options, wanted: Collection[Kind] = get_args(Kind)
) -> list[Reading]:
    """One reading for each sheet with a table of a wanted kind, in the file or the archive."""
    with opened(path, options) as files:
        return read_opened(files, options, wanted)


def read_opened(
    files: Opened, options: Options, wanted: Collection[Kind], people: pd.DataFrame | None = None
) -> list[Reading]:
    plans, unknown = list[Plan](), [each for each in files if isinstance(each, UnknownLayout)]
    causes = list[Reading]()
    for sheets in (each for each in files if isinstance(each, list)):
        try:
            if "causes" in wanted:
                sheets = _without_causes(sheets, options, wanted, causes, plans, unknown)
            plans += plans_of(sheets, options, wanted) if sheets else []
        except UnknownLayout as error:
            unknown.append(error)
    if not (plans or causes):
        raise unknown[0] if len(unknown) == 1 else JeevanError("\n".join(map(str, unknown)))
    readings = [_assembled(plan, options, people) for plan in plans]
    (readings or causes)[-1].notes += [f"Left out {error}" for error in unknown]
    make_financial_years_single(readings + causes)
    if len(readings) > 1 or (options.sheet and readings):
        tell_apart(readings, plans)
    return readings + causes


def _without_causes(
    sheets: list[Sheet],
    options: Options,
    wanted: Collection[Kind],
    causes: list[Reading],
    plans: list[Plan],
    unknown: list[UnknownLayout],
) -> list[Sheet]:
    """The sheets that have no causes. The others add to `causes`, and their totals to `plans`."""
    rest, is_asked = [], "populations" not in wanted
    for sheet in sheets:
        table = None
        with suppress(UnknownLayout):
            table = read_causes(as_told(sheet, options), options, is_asked) if sheet.head else None
        if table is None:
            rest.append(sheet)
            continue
        has_all_causes = any(is_all_causes(x.cause) for x in table.figures)
        has_own_rows = table.has_cause_column and has_all_causes
        try:
            reading, totals = assemble_causes(table, options)
        except JeevanError as error:
            # Its rows for all causes are still a life table, unless the causes belie them.
            if is_asked or not has_own_rows or isinstance(error, TooManyDeaths):
                raise
            unknown.append(UnknownLayout(f"the causes. {error}"))
            rest.append(sheet)
            continue
        causes.append(reading)
        if totals and has_own_rows:
            plans += plans_of([sheet], options, ["mortality"])
        elif totals:
            for plan in plans_of([totals], replace(options, where=(), column=()), ["mortality"]):
                caveat = plan.caveat if has_all_causes else coded("causes_taken_as_all")
                plans.append(replace(plan, is_of_summed_causes=True, caveat=caveat))
    return rest if len(rest) == len(sheets) or any(sheet.head for sheet in rest) else []


def _assembled(plan: Plan, options: Options, people: pd.DataFrame | None) -> Reading:
    if not plan.blocks:
        problem = f"{plan.sheet.label}: there are headings, but no rows of data to keep."
        raise JeevanError("\n".join([problem, *plan.account()]))
    if plan.kind in ("mortality", "populations"):
        return assemble_by_age(plan, options, people)
    return assemble_by_district(plan, options)
