"""One row per age, under one row of headings: rates, counts, life tables or model life tables."""

from collections.abc import Collection
from dataclasses import replace
from functools import partial, reduce
from itertools import pairwise

import numpy as np

from jeevan.base.errors import JeevanError
from jeevan.readers.formats.grids import Grid, Positions
from jeevan.readers.formats.sheets import Row, Sheet
from jeevan.readers.layouts.bare_values import BareValues, suffices
from jeevan.readers.layouts.one_heading_row import Columns, find_header
from jeevan.readers.layouts.table_titles import overlay, read_title
from jeevan.readers.layouts.unused_labels import keys_of
from jeevan.readers.options import Options
from jeevan.readers.parsing.ages import (
    OLDEST,
    AgeGroup,
    is_age,
    is_part_of_infancy,
    is_unknown,
    parse_age,
    parts_of_infancy,
)
from jeevan.readers.parsing.cells import Cell, squashed, text_of
from jeevan.readers.parsing.column_headings import (
    AGE,
    BESIDE_THE_MEASURES,
    COUNTS,
    MEASURES,
    VALUE,
    Heading,
    Rank,
)
from jeevan.readers.parsing.numbers import is_number, rough_number
from jeevan.readers.parsing.periods_and_people import (
    TOTALS,
    parse_code,
    parse_coded_sex,
    parse_name,
)
from jeevan.readers.parsing.units import stated_multiple, stated_unit
from jeevan.readers.plan import (
    A_NOTE,
    A_PART_OF_INFANCY,
    A_TOTAL,
    MODEL_LEVEL,
    UNKNOWN_GROUP,
    UNSAID,
    Block,
    Key,
    Plan,
)

GROUPINGS = ["caste", "religion", "wealth", "region"]
GROUP_COLUMNS = ["dimension", "subgroup", *GROUPINGS]
VALUES = [*MEASURES, *BESIDE_THE_MEASURES]
MODEL_COLUMNS = ["family", "level"]
LAYOUTS = {
    "mx": "tidy rates",
    "deaths": "tidy counts",
    "qx": "tidy life tables",
    "lx": "tidy life tables",
    "exposure": "tidy populations",
}


def read_tidy(sheet: Sheet, options: Options) -> Plan | None:
    header = find_header(sheet, AGE, [*LAYOUTS, VALUE])
    if header is None:
        return None
    is_model = bool(find_header(sheet, ["family"], ["level"]) and not find_header(sheet, ["year"]))
    labels = MODEL_COLUMNS if is_model else GROUP_COLUMNS
    columns = Columns(sheet, header, options, [*AGE, *VALUES, VALUE], labels)
    for at in columns.tables.values():
        _settle_measures(columns, at, options)
    # Beside the people of both sexes, the total needs only its deaths.
    by_sex = all(suffices(columns.tables.get(Key(sex=sex), ())) for sex in ("male", "female"))
    tables = columns.choose(VALUES, lambda at: suffices(at) or (by_sex and "deaths" in at))
    held = {name for at in tables.values() for name in at}
    is_one_count = held - {*BESIDE_THE_MEASURES} in ({"exposure"}, {"deaths"})
    if not (columns.at.keys() & AGE and (suffices(held) or VALUE in held or is_one_count)):
        return None

    plan = Plan(sheet, "model life tables" if is_model else "")
    values = BareValues(plan, options)
    values.see_titles(columns.above)
    values.see_indicators(header, columns.at)
    add_blocks(plan, columns, tables, values)
    values.finish()
    held = plan.measures() or held
    plan.layout = plan.layout or next((v for k, v in LAYOUTS.items() if k in held), "tidy")
    if plan.layout == LAYOUTS["deaths"]:
        _describe_counts(plan, columns, next(iter(tables.values())), options)
    return plan


def _settle_measures(columns: Columns, at: dict[str, int], options: Options) -> None:
    if at.keys() & {"deaths", "person_years", "exposure", "lx"} == {"deaths", "person_years"}:
        # Beside deaths, and outside a life table, person-years are the exposure.
        at["exposure"] = at.pop("person_years")
    has_counts = {"deaths", "exposure"} <= at.keys()
    if has_counts and "mx" in at and not (columns.headings[at["mx"]].per or options.per):
        # The counts say what a rate of unknown unit would.
        del at["mx"]
    if told := [
        name for name in ("qx", "lx") if name in at and columns.headings[at[name]].rank == Rank.TOLD
    ]:
        # A rate would be used before them.
        for name in {"mx", "qx", "deaths"} & at.keys() - set(told):
            if columns.headings[at[name]].rank != Rank.TOLD:
                del at[name]


def add_blocks(
    plan: Plan, columns: Columns, tables: dict[Key, dict[str, int]], values: BareValues
) -> None:
    named = [name for name in reversed(AGE) if name in columns.at]
    age = min(named, key=lambda name: columns.headings[columns.at[name]].rank)
    grid, at = columns.grid(plan, [*VALUES, VALUE]), columns.at[age]
    headings = {key: {n: columns.headings[c] for n, c in x.items()} for key, x in tables.items()}
    cells = grid.cells(at).values
    groups = {parse_age(cell) for cell in cells if is_age(cell)}
    has_infants = groups & {AgeGroup(0), AgeGroup(0, 0), AgeGroup(0, 1)}
    parts = {} if has_infants else parts_of_infancy(cells)
    rows, notes = _rows_of_data(plan, grid, columns, tables, at, parts)
    for row in notes:
        if len(rows) and row.number < grid.numbers[rows[0]]:
            _take_units(row, tables, headings)

    def group(row: Row) -> AgeGroup | None:
        parse = partial(plan.sheet.parse, parse_age, row[at], row.number, columns.name(age))
        return None if is_unknown(row[at]) else parts.get(row[at]) or parse()

    ages = grid.distinct([at], rows).map(group)
    others = [*AGE, *VALUES, VALUE, "share", "indicator", "metric"]
    labels = [column for name, column in columns.at.items() if name not in others]
    keys = keys_of(grid, rows, labels, partial(_key_of, columns), columns.unused())
    whole, title = Block(grid, rows, keys, ages, {}), columns.title

    # A title starts another table where the ages start again.
    starts, titles = ages.array(lambda age: age.start if age else 999, int), {0: list[Row]()}
    for row in notes:
        n = int(np.searchsorted(grid.numbers[rows], row.number)) if len(row.filled()) == 1 else -1
        if n == 0 or (0 < n < len(rows) and starts[n] < starts[n - 1]):
            titles.setdefault(n, []).append(row)
    for start, stop in pairwise([*titles, len(rows)] if len(rows) else []):
        if titles[start]:
            title = _title_of_block(title, titles[start])
            values.see_titles(titles[start])
        block = whole.take(np.arange(start, stop)) if len(titles) > 1 else whole
        for people, found in tables.items():
            own = block.keys.map(partial(overlay, lower=people)) if people != Key() else block.keys
            part = replace(block, keys=own, columns=columns.planned(found), title=title)
            values.add(part, headings[people])


def _rows_of_data(
    plan: Plan,
    grid: Grid,
    columns: Columns,
    tables: dict[Key, dict[str, int]],
    age: int,
    parts: Collection[Cell],
) -> tuple[Positions, list[Row]]:
    """And the notes among them. A row with figures and a mistyped age stays, to be refused."""
    used = [column for at in tables.values() for column in at.values()]
    is_counts = all(at.keys() & {"deaths", UNSAID} and "mx" not in at for at in tables.values())
    is_data = grid.cells(age).array(lambda cell: is_age(cell) or (is_counts and is_unknown(cell)))
    is_data |= grid.cells(age).array(parts.__contains__)
    goes_on = str(OLDEST) in map(text_of, grid.cells(age).values)
    others, notes = np.flatnonzero(~is_data), []
    for position, row in zip(others, grid.rows(others), strict=True):
        if is_part_of_infancy(row.at(age)):
            plan.left_out[A_PART_OF_INFANCY].append(row.number)
        elif goes_on and OLDEST < (rough_number(row.at(age)) or 0) <= 200:
            plan.left_out[f"past age {OLDEST}, where nobody is left"].append(row.number)
        elif columns.is_total(row) and row != columns.header:
            plan.left_out[A_TOTAL].append(row.number)
        elif row != columns.header and any(is_number(row.at(column)) for column in used):
            is_data[position] = True
        elif row.filled():
            plan.left_out[A_NOTE].append(row.number)
            notes.append(row)
    return np.flatnonzero(is_data), notes


def _take_units(
    row: Row, tables: dict[Key, dict[str, int]], headings: dict[Key, dict[str, Heading]]
) -> None:
    """From a row of units under the headings."""
    for key, at in tables.items():
        for name, column in at.items():
            per, multiple = stated_unit(row.at(column)), stated_multiple(row.at(column))
            unit = (multiple and 1 / multiple) if name in COUNTS else per or multiple
            headings[key][name] = headings[key][name]._replace(per=unit or headings[key][name].per)


def _title_of_block(earlier: Key, rows: list[Row]) -> Key:
    """Tables stacked in one sheet, each under a title such as "Kerala, 2019" or "Rural"."""
    said = reduce(overlay, (read_title(row.filled()) for row in rows))
    # A new area keeps nothing but the year from the block before it.
    return overlay(Key(year=earlier.year) if said.area else earlier, said)


def _describe_counts(plan: Plan, columns: Columns, at: dict[str, int], options: Options) -> None:
    names = {name: columns.heading_of(column).lower() for name, column in at.items()}
    exposure = names.get("exposure", "")
    plan.is_survey = "sample_deaths" in names or any(
        word in name for name in names.values() for word in ("weighted", "roster")
    )
    plan.has_person_years = "exposure" in exposure or "years" in exposure
    if "roster" in exposure and options.exposure_years is None:
        raise JeevanError(
            f"{plan.sheet.place(columns.header.number, columns.heading_of(at['exposure']))}: a "
            "roster counts people, and the deaths beside it span years. Say how many, such as "
            "--exposure-years 3."
        )


def _key_of(columns: Columns, row: Row) -> Key:
    if "level" in columns.at:
        return _model_key(columns, row)
    if columns.at.keys().isdisjoint(GROUP_COLUMNS):
        return columns.key(row)
    groups = {name: columns.read(row, name, _parse_group) for name in GROUPINGS}
    dimension = (columns.read(row, "dimension", parse_name) or "group").lower()
    told = [columns.read(row, name, _parse_group) for name in columns.at if "subgroup" in name]
    groups[dimension] = " x ".join(filter(None, told)) or groups.get(dimension)
    named = {
        name: group for name, group in groups.items() if group and squashed(group) not in TOTALS
    }
    subgroup = UNKNOWN_GROUP if UNKNOWN_GROUP in named.values() else " x ".join(named.values())
    return columns.key(row)._replace(
        dimension=" x ".join(named) or "all", subgroup=subgroup or "all"
    )


def _parse_group(cell: Cell) -> str:
    return UNKNOWN_GROUP if is_unknown(cell) else parse_name(cell)


def _model_key(columns: Columns, row: Row) -> Key:
    return Key(
        area=columns.read(row, "family", parse_name),
        sex=columns.read(row, "sex", parse_coded_sex),
        dimension=MODEL_LEVEL,
        subgroup=text_of(columns.read(row, "level", parse_code) or ""),
    )
