"""Lays a sheet out as a plan that the user wrote or edited states it, under one row of headings."""

import re
from collections.abc import Callable
from typing import Any

from jeevan.base.errors import JeevanError
from jeevan.base.lookups import known_area
from jeevan.readers.formats.sheets import Row, Sheet, UnknownLayout, column_letter
from jeevan.readers.layouts.heading_row import heading_row, is_data
from jeevan.readers.layouts.reshaping import filled_down, reshaped
from jeevan.readers.layouts.told_columns import find_columns
from jeevan.readers.parsing.cells import Cell
from jeevan.readers.parsing.column_headings import with_role
from jeevan.readers.parsing.periods_and_people import (
    accepts,
    parse_period,
    parse_residence,
    parse_sex,
)
from jeevan.readers.parsing.units import MULTIPLE, SIZES, without_units

PARTS: dict[str, Callable[[Cell], object]] = {
    "sex": parse_sex,
    "residence": parse_residence,
    "year": parse_period,
}
SIZE_WORDS = {size: word for word, size in reversed(SIZES.items()) if MULTIPLE.fullmatch(word)}


def as_stated(sheet: Sheet, plan: dict[str, Any]) -> Sheet:
    if sheet.pages:
        raise JeevanError(f"{sheet.file}: --plan: a PDF's columns and rows cannot be edited.")
    labels, blocks = plan["labels"], plan["blocks"]
    measures = {x["role"]: x for block in blocks[::-1] for x in block["columns"]}
    labels = [x for x in labels if x["role"] not in measures]
    names = {x["column"] for block in blocks for x in labels + block["columns"]}
    at = {column_letter(n): n for n in range(max(map(len, sheet.head)))}
    if not names <= at.keys():
        # The plan of a table with ages across names the columns that it is given.
        try:
            at = {name: find_columns(sheet, name, "--plan")[0][1] for name in names}
        except UnknownLayout:
            sheet = reshaped(sheet)
            at = {name: find_columns(sheet, name, "--plan")[0][1] for name in names}
    header, places = heading_row(sheet) or Row(0, []), [at[x["column"]] for x in labels]
    rows = list(filled_down(sheet, header, sorted(places)).rows())
    keys = [_key(block.get("key", ""), plan) for block in blocks]
    parts = sorted({part for key in keys for part in key} - {x["role"] for x in labels})
    found: dict[tuple[object, ...], tuple[int, dict[str, Cell]]] = {}
    numbers = set()
    for block, key in zip(blocks, keys, strict=True):
        first, *last = [*map(int, re.findall(r"\d+", block.get("rows", "")))] or [header.number + 1]
        for row in (x for x in rows if first <= x.number <= max(last, default=x.number)):
            own = {x["role"]: row.at(at[x["column"]]) for x in block["columns"]}
            whose = (*map(row.at, places), *(key.get(part, "total") for part in parts))
            # Another block may hold the other measures of the same people and age.
            repeat = len(found) if own.keys() & found.get((0, *whose), (0, {}))[1] else 0
            found.setdefault((repeat, *whose), (row.number, {}))[1].update(own)
            numbers.add(row.number)
    if not numbers:
        raise UnknownLayout(f"{sheet.label}: --plan: it has none of the plan's rows.")
    stated = [(x.number, x) for x in rows if x.number < min(numbers) and len(x.filled()) == 1]
    headings = [*map(_heading, labels), *parts, *map(_heading, measures.values())]
    stated.append((min(numbers) - 1, Row(0, headings)))
    for (_, *cells), (number, own) in found.items():
        stated.append((number, Row(0, [*cells, *(own.get(role, "") for role in measures)])))
    outside = {x.number for x in rows if x.number > header.number and is_data(x)} - numbers
    notes = [sheet.left_out(outside, "in no block of the plan")] if outside else []
    return sheet.with_rows(stated.__iter__, *notes)


def _heading(column: dict[str, Any]) -> str:
    per = column.get("per") or 1
    is_count = column["role"] in ("deaths", "exposure", "population")
    unit = (
        f"in {SIZE_WORDS.get(round(1 / per))}s" if per < 1 else "" if is_count else f"per {per:.0f}"
    )
    role = column["role"].replace("sample_deaths", "effective_deaths")
    return with_role(f"{without_units(column['column'])} {unit * ('per' in column)}", role)


def _key(label: str, plan: dict[str, Any]) -> dict[str, str]:
    """What a block's key says, beyond what the whole sheet's does."""
    shared = [x.get("value") for x in plan.get("key", {}).values()]
    key, rest = dict[str, str](), []
    for word in (word for word in label.split(", ") if word and word not in shared):
        parts = [part for part, parse in PARTS.items() if accepts(parse, word)]
        parts += ["area"] if known_area(word) else []
        key |= dict.fromkeys(parts, word)
        rest += [] if parts else [word]
    return key | (
        {"cause" if plan.get("kind") == "causes" else "subgroup": ", ".join(rest)} if rest else {}
    )
