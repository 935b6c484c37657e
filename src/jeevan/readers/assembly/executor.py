"""Carries out a plan, a column at a time: numbers per 1, each with its table, age and place."""

from dataclasses import dataclass
from functools import partial
from itertools import chain
from typing import Any

import numpy as np
import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.readers.assembly.infancy import with_infancy_joined
from jeevan.readers.assembly.missing_keys import KeyResolver
from jeevan.readers.formats.grids import Floats
from jeevan.readers.formats.size_limits import check_rows
from jeevan.readers.options import Options
from jeevan.readers.parsing.ages import AgeGroup
from jeevan.readers.parsing.cells import Cell
from jeevan.readers.parsing.numbers import decimal_mark, parse_number
from jeevan.readers.plan import Block, Key, Plan

WHOLE_NUMBERS = {"deaths", "exposure", "lx", "person_years", "women"}
# The UN's width for the open group.
OPEN_WIDTHS = ("-1", -1.0)
BAD = -1.0


@dataclass
class Figures:
    plan: Plan
    resolver: KeyResolver
    keys: list[Key]
    """By table_id, in the order that the tables come."""
    groups: list[AgeGroup | None]
    rows: pd.DataFrame
    """table_id, group, block, row, is_merged and the measures, with NaN for a blank."""
    faults: dict[int, str]
    """The first cell of each table that is not a number."""
    decimal: str

    def place(self, row: Any) -> str:
        columns = self.plan.blocks[int(row["block"])].columns
        return self.plan.sheet.place(int(row["row"]), next(iter(columns.values())).name)


def execute(plan: Plan, options: Options) -> Figures:
    resolver = KeyResolver(plan, options)
    check_rows(plan.sheet.file, sum(len(block.rows) for block in plan.blocks))
    mark = options.decimal or _decimal_mark(plan)
    measures = list(dict.fromkeys(name for block in plan.blocks for name in block.columns))
    ids: dict[Key, int] = {}
    groups: dict[AgeGroup | None, int] = {}
    grids: dict[object, int] = {}
    keys, faults, parts = dict[int, Key](), dict[int, str](), []

    def table_id(title: Key, given: Key) -> int:
        key = resolver.complete(given, title)
        found = ids.setdefault(key._replace(district=key.district.lower(), caveat=""), len(ids))
        keys.setdefault(found, key)
        return found

    for number, block in enumerate(plan.blocks):
        tables = block.keys.array(partial(table_id, block.title), int)
        part = {
            "table_id": tables,
            "group": block.ages.array(lambda age: groups.setdefault(age, len(groups)), int),
            "block": np.full(len(tables), number),
            "row": block.numbers,
            "order": (grids.setdefault(block.grid, len(grids)) << 32) + block.rows,
        }
        for name in measures:
            own = block.columns[name].per if name in block.columns else None
            values = _values(block, name, mark, per := own or plan.per.get(name) or 1)
            bad = np.flatnonzero(values == BAD)
            for n in bad[~pd.Index(tables[bad]).duplicated()].tolist():
                faults.setdefault(tables[n], _why_bad(block.take(np.array([n])), name, mark))
            part[name] = _per_1(values, per)
        parts.append(part)
    rows = pd.DataFrame({x: np.concatenate([part[x] for part in parts]) for x in parts[0]})
    rows = _merged(rows.sort_values("order", kind="stable").drop(columns="order"), plan)
    rows = with_infancy_joined(rows, groups, plan)
    rows["table_id"], order = pd.factorize(rows["table_id"])
    faults = {new: faults[old] for new, old in enumerate(order) if old in faults}
    return Figures(plan, resolver, [keys[old] for old in order], list(groups), rows, faults, mark)


def _decimal_mark(plan: Plan) -> str:
    cells = chain.from_iterable(
        block.grid.figures(column.at)[1].take(block.rows).values
        for block in plan.blocks
        for column in block.columns.values()
    )
    try:
        return decimal_mark(cells, plan.sheet.separator, bool(WHOLE_NUMBERS & plan.measures()))
    except ValueError as error:
        raise JeevanError(f"{plan.sheet.label}: {error}.") from None


def _values(block: Block, name: str, mark: str, per: float) -> Floats:
    def parsed(cell: Cell) -> float | None:
        try:
            if name in ("completeness", "share") and str(cell).endswith("%"):
                return (parse_number(str(cell)[:-1].strip(), mark) or 0) * per / 100
            return None if name == "width" and cell in OPEN_WIDTHS else parse_number(cell, mark)
        except ValueError:
            return BAD

    if name not in block.columns:
        return np.full(len(block.rows), np.nan)
    plain, others = block.grid.figures(at := block.columns[name].at)
    if mark != "point":
        return block.grid.cells(at).take(block.rows).array(parsed, float)
    values: Floats = np.fmax(plain[block.rows], others.take(block.rows).array(parsed, float))
    return values


def _why_bad(block: Block, name: str, mark: str) -> str:
    column, [row] = block.columns[name], block.grid.rows(block.rows)
    parse = partial(parse_number, decimal=mark)
    try:
        block.grid.sheet.parse(parse, row.at(column.at), row.number, column.name)
    except JeevanError as error:
        return str(error)
    return f"{block.place(name)}: this is not a number."


def _per_1(values: Floats, per: float) -> Floats:
    """To 15 digits, so that 48.2 per 1,000 is the same number as 0.0482."""
    if per == 1:
        return values
    with np.errstate(all="ignore"):
        shift = 10.0 ** (14 - np.floor(np.log10(values / per)))
        rounded = np.round(values / per * shift) / shift
    return np.where(np.isfinite(rounded), rounded, values / per)


def _merged(rows: pd.DataFrame, plan: Plan) -> pd.DataFrame:
    """An export has a row for each measure. One that repeats is left, as a duplicate."""
    parts = pd.Index([block.part for block in plan.blocks])
    if len(parts.unique()) < 2 or "" in parts:
        return rows.assign(is_merged=False).reset_index(drop=True)
    same = [rows["table_id"], rows["group"]]
    repeat = rows.groupby([*same, parts.factorize()[0][rows["block"]]]).cumcount()
    together = rows.groupby([*(column.to_numpy() for column in same), repeat], sort=False)
    return together.first().assign(is_merged=together.size() > 1).reset_index(drop=True)
