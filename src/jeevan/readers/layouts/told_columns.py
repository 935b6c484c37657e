"""Applies --column, --where and --country, before any layout is looked for."""

import re
from collections import defaultdict

from jeevan.base.wording import listed
from jeevan.readers.formats.sheets import Row, Sheet, UnknownLayout, column_letter
from jeevan.readers.layouts.heading_row import column_of, heading_row, heading_rows, with_roles
from jeevan.readers.layouts.reshaping import filled_down
from jeevan.readers.options import OTHER_COUNTRIES, Options
from jeevan.readers.parsing.cells import Cell, squashed, text_of
from jeevan.readers.parsing.column_headings import IGNORED, heading, split_role


def as_told(sheet: Sheet, options: Options) -> Sheet:
    values = defaultdict(list)
    for name, value in options.where:
        values[name].append(value)
    for name, wanted in values.items():
        sheet = _where(sheet, name, wanted)
    for role, name in options.column:
        for header, column in find_columns(sheet, name, "--column"):
            sheet = _marked(sheet, header.number, column, role)
    return sheet


def of_the_countries(sheet: Sheet, options: Options) -> Sheet:
    """For a table that has countries in a column, and no rule of its own for them."""
    found = column_of(sheet, "country", "area") if options.country else None
    if found is None:
        return sheet
    header, column = found

    def keeps(cell: Cell) -> bool:
        return options.keeps_country(text_of(cell), "India")

    # One command may name a country for HLD's file, and import a table of states beside it.
    is_of_states = re.match(r"state|area", squashed(header[column]))
    if is_of_states or not any(map(keeps, sheet.distinct(header, column))):
        note = f"Check --country: it was not used, as no column of countries has {options.country}."
        return sheet.with_rows(sheet.raw_rows, note)
    return sheet.keeping(header, column, keeps, OTHER_COUNTRIES)


def find_columns(sheet: Sheet, name: str, flag: str) -> list[tuple[Row, int]]:
    """The columns under this heading, or else the one with this letter or number."""
    rows = heading_rows(sheet)
    texts = [(row, n, split_role(cell)[0]) for row in rows for n, cell in enumerate(row)]
    for fold in (str, str.lower, squashed):
        if found := [(row, n) for row, n, text in texts if text and fold(text) == fold(name)]:
            return found
    width = max(map(len, sheet.head), default=0)
    header = heading_row(sheet) or Row(0, [""] * width)
    for column in range(width):
        if name in (column_letter(column), str(column + 1)):
            return [(header, column)]
    names = listed((split_role(cell)[0] for cell in header.filled()), 20) or "no headings"
    raise UnknownLayout(
        f"{sheet.label}: {flag}: there is no column {name!r}. Found: {names}. "
        "A column's letter will do too."
    )


def _marked(sheet: Sheet, number: int, column: int, role: str) -> Sheet:
    blank = Row(0, [""] * max(map(len, sheet.head)))
    header = next((row for row in sheet.head if row.number == number), blank)
    return with_roles(sheet, header, {column: role})


def _where(sheet: Sheet, name: str, wanted: list[str]) -> Sheet:
    (header, column), *_ = find_columns(sheet, name, "--where")
    cells = sheet.distinct(header, column)

    def fold(cell: Cell) -> str:
        return text_of(cell).lower().removesuffix(".0")

    if missing := [value for value in wanted if fold(value) not in map(fold, cells)]:
        raise UnknownLayout(
            f"{sheet.label}: --where: no row has {missing[0]!r} under {name}. "
            f"There are: {listed(map(text_of, cells), 12)}."
        )
    chosen = set(map(fold, wanted))
    # A name that is given only in a block's first row stands for the rows below it.
    kept = filled_down(sheet, header, [column]).keeping(
        header, column, lambda cell: fold(cell) in chosen, f"not the {name} that --where names"
    )
    is_settled = heading(header.at(column)).name in ("cause", "variant")
    return _marked(kept, header.number, column, IGNORED) if is_settled else kept
