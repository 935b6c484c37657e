"""A file's first rows, with what each column was read as and the cell that a refusal names."""

from contextlib import suppress
from itertools import islice
from pathlib import Path

from jeevan.base.errors import JeevanError
from jeevan.inputs.given_plans import Json
from jeevan.readers.formats.sheets import PLACE, Row, Sheet, column_letter
from jeevan.readers.layouts.heading_row import heading_row
from jeevan.readers.layouts.told_columns import find_columns
from jeevan.readers.opening import opened
from jeevan.readers.options import Options
from jeevan.readers.parsing.cells import text_of
from jeevan.readers.parsing.column_headings import headings
from jeevan.web.choices import READ_AS

FIRST_ROWS, MOST_COLUMNS, LONGEST_CELL = 6, 40, 60


def preview(path: Path, chosen: Json, plan: Json | None, refusal: str) -> Json | None:
    """None for a file that cannot be opened."""
    with suppress(JeevanError, IndexError):
        options = Options.from_flags({name: chosen.get(name) for name in ("sheet", "encoding")})
        with opened(path, options) as files:
            sheets = [x for each in files if isinstance(each, list) for x in each if x.head]
            meant = [x for x in sheets if x.label in refusal or (plan and x.name == plan["sheet"])]
            return _shown((meant or sheets)[0], plan, refusal)
    return None


def _shown(sheet: Sheet, plan: Json | None, refusal: str) -> Json:
    header = heading_row(sheet) or Row(0, [])
    rows, fault = [x for x in sheet.head if x.number <= header.number + FIRST_ROWS], None
    if place := PLACE.match(refusal.partition(f"{sheet.label}, ")[2]):
        number = int(place["row"])
        fault = {"row": number, "columns": _found(sheet, place["column"] or "")}
        rows += islice(sheet.rows(after=max([number - 2, *(x.number for x in rows)])), 3)
    width = min(max(map(len, [header, *rows])), MOST_COLUMNS)
    # Without a plan, the headings say what they can.
    roles = {n: (each.name, each.per) for n, each in enumerate(headings(header)) if not plan}
    columns = (
        plan["labels"] + [x for each in plan["blocks"][:50] for x in each["columns"]]
        if plan
        else []
    )
    for column in columns:
        roles |= dict.fromkeys(_found(sheet, column["column"]), (column["role"], column.get("per")))
    return {
        "columns": [
            {
                "name": text_of(cell)
                if cell != "" and header.count(cell) == 1
                else column_letter(n),
                "read_as": _in_words(*roles.get(n, (None, None))),
            }
            for n, cell in enumerate(map(header.at, range(width)))
        ],
        "rows": [
            [x.number, *(text_of(x.at(n))[:LONGEST_CELL] for n in range(width))] for x in rows
        ],
        "fault": fault,
    }


def _found(sheet: Sheet, name: str) -> list[int]:
    with suppress(JeevanError):
        return [column for _, column in find_columns(sheet, name, "")]
    return []


def _in_words(role: str | None, per: float | None) -> str | None:
    if role is None:
        return None
    name = READ_AS.get(role.partition(" ")[0], role.replace("_", " ").capitalize())
    if per and per != 1:
        return f"{name}, per {per:,.0f}" if per > 1 else f"{name}, in {1 / per:,.0f}s"
    return f"{name}, per person" if per and role in ("mx", "qx") else name
