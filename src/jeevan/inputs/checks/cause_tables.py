"""Turns a plan's figures by cause into checked shares, and a table of deaths from all causes."""

from collections import defaultdict
from dataclasses import replace

import numpy as np
import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.base.lookups import name_key
from jeevan.base.wording import listed
from jeevan.inputs.checks.age_tables import assemble_by_age
from jeevan.inputs.checks.cause_nesting import Parents, nesting, total_among
from jeevan.inputs.checks.cause_shares import AN_NA, Population, TooManyDeaths
from jeevan.readers.assembly.executor import Figures, execute
from jeevan.readers.formats.grids import Coded
from jeevan.readers.formats.sheets import Question
from jeevan.readers.layouts.bare_values import suffices
from jeevan.readers.options import Options
from jeevan.readers.parsing.cause_names import ALL, OF_WHICH, is_all_causes
from jeevan.readers.parsing.cells import is_missing
from jeevan.readers.parsing.mortality_level import USUAL_LEVELS, level_of, likely_unit
from jeevan.readers.parsing.numbers import has_no_figure
from jeevan.readers.plan import UNSAID, Key, Plan
from jeevan.readers.reading import Reading, described, typed_frame

UNITS = {"deaths": "counts of deaths", "mx": "rates of deaths", "share": "shares of deaths"}


def assemble_causes(
    plan: Plan, options: Options, people: pd.DataFrame | None, is_asked: bool
) -> list[Reading]:
    """The deaths from all causes come first, where they can make a life table."""
    try:
        return _assembled(execute(plan, options), options, people)
    except JeevanError as error:
        # Its rows for all causes are still a life table, unless the causes belie them.
        plan.keep(lambda key: is_all_causes(key.cause))
        is_usable = suffices(plan.measures()) and all(map(plan.per.get, plan.measures()))
        if is_asked or isinstance(error, TooManyDeaths) or not is_usable:
            raise
        plan.rekey(lambda key: key._replace(cause=""))
        plan.notes.append(f"Left out the causes. {error}")
        plan = replace(plan, kind="mortality", layout="deaths from all causes")
        return [assemble_by_age(execute(plan, options), options, people)]


def _assembled(figures: Figures, options: Options, people: pd.DataFrame | None) -> list[Reading]:
    plan, role = figures.plan, next(iter(figures.plan.blocks[0].columns))
    rows, keys, told = _by_cause(figures, role, options)
    given = rows[rows["cause"] != ""]
    wide = given.pivot(index=["who", "group"], columns="cause", values=role)[
        given["cause"].unique()
    ]
    per = plan.per.get(role) or 1
    written = given[role].dropna() * per
    places = next((n for n in range(12) if np.allclose(written, written.round(n), 1e-12, 0)), 12)
    rounding = (
        0 if role in ("deaths", UNSAID) and not places and per == 1 else 0.5 / 10**places / per
    )
    parents = nesting(wide, plan, told, rounding)
    if ALL not in wide and not options.total and (total := total_among(wide, plan, parents)):
        plan.notes.append(f"{total!r} is read as all causes, since it is the sum of the others.")
        wide = wide.rename(columns={total: ALL})
        parents = {name: parent for name, parent in parents.items() if parent != total}
    role, per = _unit(figures, wide, parents, role, options, is_whole=not places)
    wide, rounding = wide / per, rounding / per

    # A row for each population and age, with its place and its people.
    ages = rows.sort_values("cause", key=lambda x: x != ALL, kind="stable").groupby(
        ["who", "group"]
    )
    totals, found = ages.first().reindex(columns=["block", "row", "exposure"]), []
    totals[role], totals["row"] = np.nan, ages["row"].min()
    for who, table in wide.groupby("who"):
        key = keys[n := int(str(who))]
        own = Population(figures, key, table.loc[n], totals.loc[n], role, parents, rounding)
        found += [row | {"table_id": n} for row in own.rows(options, is_alone=len(keys) == 1)]
        totals.loc[table.index, role] = own.all_causes().to_numpy()
        keys[n] = key._replace(caveat=key.caveat + own.caveat_of_all_causes())
    names = listed(dict.fromkeys(row["cause_name"] for row in found), 6)
    notes = [f"Causes: {names}.", *plan.account(), *figures.resolver.notes()]
    unit = UNITS[role] + f", out of {plan.per[role]:g}" * (role == "share")
    causes = described(plan, typed_frame(found), unit, notes, figures.resolver.evidence)
    has_table = role == "mx" or (role == "deaths" and ("exposure" in rows or people is not None))
    if not has_table or options.all_causes is not None:
        return [causes]
    columns = ["block", "row", role, *["exposure"] * ("exposure" in rows)]
    rows = totals[columns].dropna(subset=role).rename_axis(["table_id", "group"]).reset_index()
    summed = replace(plan, kind="mortality", notes=[], left_out=defaultdict(list))
    summed.sheet = replace(plan.sheet, notes=[])
    sums = replace(figures, plan=summed, keys=keys, rows=rows.assign(is_merged=False))
    reading = assemble_by_age(sums, options, people)
    reading.layout = "deaths from all causes"
    reading.plan |= {"layout": reading.layout, "labels": [], "blocks": []}
    return [reading, causes]


def _by_cause(
    figures: Figures, role: str, options: Options
) -> tuple[pd.DataFrame, list[Key], Parents]:
    """The rows with `who` and `cause`, the key of each `who`, and what is said to be in what."""
    plan, rows, spellings = figures.plan, figures.rows, dict[str, str]()
    for fault in figures.faults.values():
        raise JeevanError(fault)
    _check_gaps(plan, role)

    def spelt(name: str) -> str:
        name = OF_WHICH.sub("", name)
        is_all = is_all_causes(name) or name_key(name) == name_key(options.total or "?")
        return ALL if is_all else spellings.setdefault(name.lower(), name)

    causes = np.array([spelt(key.cause) for key in figures.keys], object)
    if options.total not in (None, "none") and ALL not in causes:
        raise JeevanError(f"{plan.sheet.label}: --total: no cause is named {options.total!r}.")
    keys = Coded.of(key._replace(cause="", caveat="") for key in figures.keys)
    is_cause = np.array([role in block.columns for block in plan.blocks])[rows["block"]]
    ids = rows["table_id"]
    rows = rows.assign(who=keys.codes[ids], cause=np.where(is_cause, causes[ids], ""))
    same = ["who", "group", "cause"]
    if plan.codes:
        # One label may have two codes, each with its rows.
        codes = [x.grid.cells(plan.labels["icd10"].at).take(x.rows).codes for x in plan.blocks]
        numbers = np.concatenate([block.numbers for block in plan.blocks])
        code = rows["row"].map(dict(zip(numbers, np.concatenate(codes), strict=True)))
        if not rows.assign(code=code).duplicated([*same, "code"]).any():
            rows[role] = rows.groupby(same)[role].transform("sum", min_count=1)
            rows = rows.drop_duplicates(same)
    for _, row in rows[rows.duplicated(same)].iterrows():
        first = rows["row"][(rows[same] == row[same]).all(axis="columns")].iloc[0]
        raise JeevanError(
            f"{plan.sheet.place(row['row'])}: this repeats the age and cause of row {first}. "
            "If a column tells them apart, choose with --where, or --column subgroup=HEADING."
        )
    caveats = pd.Series([key.caveat for key in figures.keys]).groupby(keys.codes)
    shared = caveats.first().where(caveats.nunique() == 1, "")
    told = {spelt(name): spelt(parent) for name, parent in plan.parents.items()}
    return rows, [x._replace(caveat=y) for x, y in zip(keys.values, shared, strict=True)], told


def _check_gaps(plan: Plan, role: str) -> None:
    """A blank is no deaths. So is NA beyond the ages at which a cause occurs, as GBD has it."""
    for block in plan.having(role):
        cells = block.grid.cells(block.columns[role].at).take(block.rows)
        is_blank, is_absent = cells.array(lambda x: x in ("", "-")), cells.array(has_no_figure)
        ages, values = block.written(role)
        given = pd.Series(ages).where((values > 0) & (ages >= 0)).groupby(block.keys.codes)
        is_among = (given.transform("min") < ages) & (ages < given.transform("max"))
        is_na = cells.array(lambda x: is_missing(x) or "applicable" in str(x).lower())
        for number in block.numbers[is_absent & ~is_blank & (is_among | ~is_na)]:
            place = plan.sheet.place(number, block.columns[role].name)
            raise JeevanError(f"{place}: there is no figure. Give 0 for none.")
        plan.left_out["no figure, which is taken as no deaths"] += block.numbers[is_blank].tolist()
        plan.left_out[AN_NA] += block.numbers[is_absent & ~is_blank].tolist()


def _unit(
    figures: Figures,
    wide: pd.DataFrame,
    parents: Parents,
    role: str,
    options: Options,
    is_whole: bool,
) -> tuple[str, float]:
    """What the figures are, and what they are still to be divided by."""
    plan, stated = figures.plan, figures.plan.per.get(role)
    sums = wide.drop(columns=[ALL, *parents], errors="ignore").sum(axis="columns")
    if role == UNSAID:
        are_shares = any(np.allclose(sums * (stated or 1), x, 0.02) for x in (1, 100))
        role = "share" if are_shares else "mx" if options.per else "deaths"
        if role == "deaths" and not is_whole:
            raise JeevanError(
                f"{plan.sheet.label}: nothing says what the causes' figures are. "
                "Give --causes counts, --causes rates or --causes shares."
            )
        plan.rename(UNSAID, role, "flag" if options.per else "cells")
    per = 100 if role == "share" and not stated and sums.max() > 1.5 else 1
    if role == "mx" and not stated:
        ages = [x.start if (x := figures.groups[n]) else -1 for _, n in wide.index]
        level = level_of(ages, wide.get(ALL, sums)) or 0
        if options.all_causes is not None or not USUAL_LEVELS[0] < level < USUAL_LEVELS[1]:
            likely = options.all_causes is None and likely_unit("mx", ages, wide.get(ALL, sums))
            cause = f"{plan.sheet.label}: nothing says what the causes' rates are per."
            offers = [f"--per {likely}"] if likely else []
            raise Question(cause, *offers, ask="Give --per, like --per 100000.")
    plan.per[role] = stated or per
    return role, per
