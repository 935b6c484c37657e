"""Takes a file from its sheets to checked readings."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace
from typing import get_args

import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.inputs.checks.age_tables import assemble_by_age
from jeevan.inputs.checks.carried_populations import NotDistricts
from jeevan.inputs.checks.cause_tables import assemble_causes
from jeevan.inputs.checks.child_tables import assemble_by_district
from jeevan.inputs.checks.sheet_names import tell_apart
from jeevan.readers.assembly.executor import execute
from jeevan.readers.formats.frames import Data
from jeevan.readers.formats.sheets import DeathsAlone, UnknownLayout
from jeevan.readers.layouts.proposals import plans_of
from jeevan.readers.opening import Opened, opened
from jeevan.readers.options import Options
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
    for sheets in (each for each in files if isinstance(each, list)):
        try:
            plans += plans_of(sheets, options, wanted)
        except UnknownLayout as error:
            unknown.append(error)
    if not plans and people is None and any(isinstance(each, DeathsAlone) for each in unknown):
        with suppress(NotDistricts):
            return read_opened(files, replace(options, bare="deaths"), wanted, pd.DataFrame())
    if not plans:
        raise unknown[0] if len(unknown) == 1 else JeevanError("\n".join(map(str, unknown)))
    found = [(x, plan) for plan in plans for x in _assembled(plan, options, people, wanted)]
    readings = [reading for reading, _ in found]
    readings[-1].notes += [f"Left out {error}" for error in unknown]
    make_financial_years_single(readings)
    if len(plans) > 1 or options.sheet:
        tell_apart(readings, [plan for _, plan in found])
    return readings


def _assembled(
    plan: Plan, options: Options, people: pd.DataFrame | None, wanted: Collection[Kind]
) -> list[Reading]:
    if not plan.blocks:
        problem = f"{plan.sheet.label}: there are headings, but no rows of data to keep."
        raise JeevanError("\n".join([problem, *plan.account()]))
    if plan.kind == "causes":
        return assemble_causes(plan, options, people, is_asked="populations" not in wanted)
    if plan.kind in ("mortality", "populations"):
        return [assemble_by_age(execute(plan, options), options, people)]
    return [assemble_by_district(execute(plan, options), options)]
