"""Any columns of a table, named by the user, as series of x and y."""

from dataclasses import dataclass
from functools import partial

import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.base.lookups import name_key
from jeevan.base.wording import counted
from jeevan.readers.assembly.executor import execute
from jeevan.readers.formats.frames import Data
from jeevan.readers.formats.sheets import Row
from jeevan.readers.layouts.series_columns import SeriesColumns, find_series, is_a_remark
from jeevan.readers.opening import opened
from jeevan.readers.options import Options
from jeevan.readers.parsing.cells import Cell, is_missing, text_of, without_footnote
from jeevan.readers.parsing.column_headings import heading
from jeevan.readers.parsing.numbers import has_no_figure, is_number, parse_number
from jeevan.readers.parsing.periods_and_people import (
    accepts,
    are_financial_years,
    is_total,
    parse_financial_year,
    parse_period,
)
from jeevan.readers.plan import A_NOTE, Block, Column, Key, Plan
from jeevan.readers.reading import FINANCIAL_YEARS

FOR_A_ZERO = (
    ". If it is a count, --half-for-zero reads it as 0.5, as NCI's program does. "
    "If it stands for no figure, leave the cell blank"
)


@dataclass
class SeriesTable:
    plan: Plan
    points: pd.DataFrame
    """series_id, x, y and se, and each one's row, its x as written and the years that x covers."""
    others: pd.DataFrame
    """The text of the columns that have no role."""
    labels: pd.DataFrame
    """Each series' values in the columns that name it, by series_id."""


def plan_series(path: Data, named: dict[str, str], by: list[str], options: Options) -> Plan:
    """`named` gives the user's heading for any of x, y and se."""
    with opened(path, options) as files:
        if not (sheets := [sheet for each in files if isinstance(each, list) for sheet in each]):
            raise JeevanError(str(files[0]))
        columns = find_series(sheets, named, by, options)
        plan = Plan(columns.sheet, "series", "series", header=columns.header)
        rows = _data_rows(plan, columns)
    if not rows:
        raise JeevanError(f"{plan.sheet.label}: there are headings, but no rows of data.")
    found = {role: Column(n, columns.name(role)) for role, n in columns.at.items()}
    plan.labels = {"x": found.pop("x")} | {f"by {x}": Column(n, x) for x, n in columns.by.items()}

    def key(row: Row) -> Key:
        cells = (
            plan.sheet.parse(_parse_label, row.at(n), row.number, x) for x, n in columns.by.items()
        )
        return Key(version="\t".join(cells))

    plan.blocks = [Block.of(plan.sheet, [(row, key(row), None) for row in rows], found)]
    return plan


def read_series(plan: Plan, options: Options, half_for_zero: bool) -> SeriesTable:
    figures, (block,), sheet = execute(plan, options), plan.blocks, plan.sheet
    for fault in figures.faults.values():
        raise JeevanError(fault)
    points, rows, x = figures.rows.reindex(columns=["y", "se"]), block.grid.rows(), plan.labels["x"]
    if half_for_zero and (zeros := int((points["y"] == 0).sum())):
        points["y"] = points["y"].replace(0, 0.5)
        plan.notes.append(f"Read {counted(zeros, 'zero')} as 0.5.")
    is_across = len({*block.numbers}) < len(rows)
    for role, column in block.columns.items():
        for n in points.index[points["y"].notna() & ~(points[role] > 0)]:
            name = text_of(rows[n].at(x.at)) if is_across else column.name
            sheet.parse(partial(_refuse_zero, role), rows[n].at(column.at), rows[n].number, name)
    cells = block.grid.cells(x.at)
    is_financial = are_financial_years(map(parse_period, filter(_is_period, cells.values)))
    plan.notes += [FINANCIAL_YEARS] * is_financial
    is_financial |= heading(x.name).name == "financial_year"
    parse = partial(_parse_x, mark=figures.decimal, is_financial=is_financial)
    points[["x", "years"]] = [sheet.parse(parse, row.at(x.at), row.number, x.name) for row in rows]
    points = points.assign(series_id=figures.rows["table_id"], row=block.numbers)
    points["written"] = cells.array(text_of, object)
    by = [column.name for role, column in plan.labels.items() if role != "x"]
    labels = [tuple(key.version.split("\t"))[: len(by)] for key in figures.keys]
    plan.notes += _lookalikes(labels)
    used = {column.at for column in [*block.columns.values(), *plan.labels.values()]}
    unused = {text_of(x): n for n, x in enumerate(plan.header or []) if x != "" and n not in used}
    others = {name: block.grid.cells(n).array(text_of, object) for name, n in unused.items()}
    return SeriesTable(plan, points, pd.DataFrame(others), pd.DataFrame(labels, None, by, object))


def _data_rows(plan: Plan, columns: SeriesColumns) -> list[Row]:
    """Without notes and totals. A row that has no y stays, since its x may repeat another's."""
    x, y = columns.at["x"], columns.at["y"]
    rows, kept = list(columns.sheet.rows_under(columns.header)), []
    periods = {parse_period(cell) for cell in {row.at(x) for row in rows} if _is_period(cell)}
    singles = [period.year_from for period in periods if period.year_from == period.year_to]
    is_across = len({row.number for row in rows}) < len(rows)
    for row in rows:
        cells = [row.at(column) for column in columns.at.values()]
        is_unnamed = any(row.at(column) == "" for column in columns.by.values())
        is_note = is_unnamed and not is_number(row.at(y))
        if is_note or not any(is_number(cell) or _is_period(cell) for cell in cells):
            plan.left_out[A_NOTE].append(row.number)
        elif _is_total(row, x, singles) or (is_unnamed and any(map(is_total, row))):
            plan.left_out["a total"].append(row.number)
        else:
            if is_a_remark(row.at(y)) or has_no_figure(row.at(y)):
                reason = f"no {columns.name('y')}" + " in some years" * is_across
                plan.left_out[reason + f", but {row.at(y)!r}" * is_a_remark(row.at(y))].append(
                    row.number
                )
                row[:] = ["" if n in (y, columns.at.get("se")) else c for n, c in enumerate(row)]
            kept.append(row)
    return kept


def _is_total(row: Row, x: int, single_years: list[int]) -> bool:
    cell = row.at(x)
    if not _is_period(cell):
        return is_total(cell) or (is_missing(cell) and any(map(is_total, row)))
    # A period whose every year has a row of its own is their sum or their mean.
    start, end = parse_period(cell)
    return end > start and set(range(start, end + 1)) <= set(single_years)


def _lookalikes(labels: list[tuple[str, ...]]) -> list[str]:
    first: dict[tuple[str, ...], tuple[str, ...]] = {}
    return [
        f"{', '.join(other)!r} and {', '.join(label)!r} are fitted as two series."
        for label in labels
        if (other := first.setdefault(tuple(map(name_key, label)), label)) != label
    ]


def _parse_label(cell: Cell) -> str:
    if cell == "":
        raise ValueError("is empty")
    return text_of(cell)


def _is_period(cell: Cell) -> bool:
    return accepts(parse_period, cell)


def _parse_x(cell: Cell, mark: str, is_financial: bool) -> tuple[float, int]:
    """A number, or the middle of a period. Also how many years that covers."""
    if _is_period(cell):
        start, end = parse_financial_year(cell) if is_financial else parse_period(cell)
        return (start + end) / 2, end - start + 1
    text = without_footnote(cell)
    number = parse_number(text.removeprefix("-"), mark)
    if number is None:
        raise ValueError("is not a number or a period")
    return -number if text.startswith("-") else number, 1


def _refuse_zero(role: str, cell: Cell) -> None:
    raise ValueError("is not above zero, which the log scale needs" + FOR_A_ZERO * (role == "y"))
