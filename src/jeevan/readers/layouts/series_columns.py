"""Finds the columns of a table of series: named by the user, or plain from the table."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import timedelta
from itertools import pairwise

from jeevan.base.errors import JeevanError
from jeevan.base.wording import listed
from jeevan.readers.formats.sheets import RawRow, Row, Sheet, UnknownLayout, column_letter
from jeevan.readers.formats.size_limits import check_rows
from jeevan.readers.layouts.heading_row import (
    heading_row,
    heading_rows,
    is_data,
    without_column_numbers,
)
from jeevan.readers.layouts.reshaping import filled_down, melted
from jeevan.readers.layouts.told_columns import as_told, of_the_countries
from jeevan.readers.options import Options
from jeevan.readers.parsing.ages import EXCEL_EPOCH
from jeevan.readers.parsing.cells import Cell, text_of, words
from jeevan.readers.parsing.column_headings import heading
from jeevan.readers.parsing.heading_words import NOT_THE_VALUE
from jeevan.readers.parsing.numbers import has_no_figure, is_number
from jeevan.readers.parsing.periods_and_people import accepts, parse_period, years_in

FEWEST_YEARS_ACROSS = 3
YEARS = ["year", "financial_year", "date"]
NOT_Y = re.compile(r"\b(?:var|id|code|[lu]c[il]|stderr|stdev|margin)\b")
# Whatever stands before and after the one year in a text, as in 1 Jan 2004 or 2004-06.
DATE = re.compile(r"(.*?)(?<!\d)((?:1[89]|20)\d\d)(?!\d)(.*)")
LABELS = ["area", "country", "district", "sex", "residence", "subgroup", "indicator"]
# What --column may call each part of a series. Any other role is what y measures.
ROLES = {"x": "x", "se": "se", **dict.fromkeys(YEARS, "x"), **dict.fromkeys(["by", *LABELS], "by")}


@dataclass
class SeriesColumns:
    sheet: Sheet
    header: Row
    at: dict[str, int]
    """x, y and perhaps se."""
    by: dict[str, int]
    """By what the result calls each."""

    def name(self, role: str) -> str:
        return text_of(self.header.at(self.at[role])) or column_letter(self.at[role])


def find_series(
    sheets: list[Sheet], named: dict[str, str], by: list[str], options: Options
) -> SeriesColumns:
    """`named` has the user's headings for any of x, y and se."""
    named, by = dict(named), list(by)
    for role, name in options.column:
        part = ROLES.get(role) or ROLES.get(heading(role).name or "", "y")
        if part == "by":
            by += [] if name in by else [name]
        elif role != "ignore":
            named.setdefault(part, name)
    found, refusals = [], []
    for sheet in sheets:
        try:
            check_rows(sheet.label, sheet.length if not (options.where or options.country) else 0)
            if sheet.head:
                told = of_the_countries(as_told(sheet, replace(options, column=())), options)
                found.append(_with_dates_as_years(_columns(told, named, by)))
        except UnknownLayout as error:
            refusals.append(error)
    if len(found) > 1:
        raise JeevanError(
            f"{sheets[0].file}: several tables have these columns. Choose with --sheet."
        )
    if not found:
        raise refusals[0] if refusals else JeevanError(f"{sheets[0].file}: the file is empty.")
    return found[0]


def _columns(sheet: Sheet, named: dict[str, str], by: list[str]) -> SeriesColumns:
    wanted = {name.lower() for name in [*named.values(), *by]}
    sheet = _under_one_heading_row(without_column_numbers(sheet), wanted)
    usual = heading_row(sheet)
    header = max(
        sheet.head,
        key=lambda row: (len(wanted & _names(row)), row is usual, len(row.filled())),
    )
    has_x = "x" in named and named["x"].lower() in _names(header)
    has_x |= any(heading(cell).name in YEARS for cell in header)
    if not has_x and (years := _years_across(sheet, header)):
        width = len(header) - len(years)
        filled = filled_down(sheet, header, [n for n in range(min(years)) if _is_label(header, n)])
        sheet = melted(filled, header, years, named.get("x", "year"))
        header = next(row for row in sheet.head if row.number == header.number)
        found = SeriesColumns(sheet, header, {"x": width, "y": width + 1}, _by(sheet, header, by))
        return found if by else _with_own_labels(found, range(width))

    labels = _by(sheet, header, by)
    at = {role: _column(sheet, header, name) for role, name in named.items()}
    if "x" not in at:
        options = [n for n, cell in enumerate(header) if heading(cell).name in YEARS]
        # Beside Time, TimeId counts from some other year.
        dated = [n for n in options if any(years_in(row.at(n)) for row in sheet.head[-3:])]
        plain = [n for n in dated if heading(header[n]).name != "date"]
        at["x"] = _only(sheet, header, "x", plain or dated or options)
    if "y" not in at:
        others = set(range(len(header))) - {*at.values(), *labels.values()}
        numeric = [n for n in sorted(others) if _is_numeric(sheet, header, n)]
        at["y"] = _only(sheet, header, "y", [n for n in numeric if _may_be_y(header[n])] or numeric)
    return SeriesColumns(filled_down(sheet, header, sorted(labels.values())), header, at, labels)


def _under_one_heading_row(sheet: Sheet, wanted: set[str]) -> Sheet:
    """Year stands above a blank, and each measure spans its Total, Rural and Urban."""
    *_, upper, lower = Row(0, []), Row(0, []), *heading_rows(sheet)
    if not (lower and lower[0] == "" != upper.at(0)) or (wanted and wanted <= _names(upper)):
        return sheet
    if wanted and wanted <= _names(lower) and heading(upper[0]).name not in YEARS:
        return sheet
    names: list[Cell] = []
    span: Cell = ""
    for column in range(max(len(upper), len(lower))):
        own, span = lower.at(column), upper.at(column) or span
        is_repeated = own != "" and lower.count(own) > 1
        names.append(f"{text_of(span)} {text_of(own)}" if is_repeated else own or upper.at(column))
    changed = {upper.number: [], lower.number: names}
    return sheet.with_rows(lambda: ((n, changed.get(n, raw)) for n, raw in sheet.raw_rows()))


def _with_dates_as_years(found: SeriesColumns) -> SeriesColumns:
    """Where all fall on one day of the year. Otherwise 2004-06 would be a period."""
    sheet, x = found.sheet, found.at["x"]
    cells = sheet.distinct(found.header, x)
    texts = _uncoded([cell for cell in cells if is_number(cell)])
    dates = {x: date for x in cells if (date := DATE.fullmatch(texts.get(x, text_of(x))))}
    days = Counter(date.group(1, 3) for date in dates.values())
    # The others are notes, each in its own words.
    day, times = days.most_common(1)[0] if days else (None, 0)
    years = {cell: date[2] for cell, date in dates.items() if date.group(1, 3) == day}
    is_other = any(text_of(cell)[0].isdigit() for cell in cells if cell not in years)
    if times < 3 or is_other or not (texts or all(map(_is_date, years))):
        return found

    def raw_rows() -> Iterator[RawRow]:
        for row in sheet.rows():
            yield row.number, [years.get(c, c) if n == x else c for n, c in enumerate(row)]

    return replace(found, sheet=sheet.with_rows(raw_rows, "Each date is read as its year."))


def _uncoded(numbers: list[Cell]) -> dict[Cell, str]:
    """Financial years written as 200506, and the days that a spreadsheet counts from 1900."""
    if not all(text_of(cell).isdecimal() for cell in numbers):
        return {}
    codes = {cell: int(text_of(cell)) for cell in numbers}
    if all(190000 < n < 210000 and (n // 100 + 1) % 100 == n % 100 for n in codes.values()):
        return {cell: f"FY {n // 100}" for cell, n in codes.items()}
    days = sorted(codes.values())
    if all(3000 < a < 80_000 and (b - a + 3) % 365.25 < 6 < b - a for a, b in pairwise(days)):
        return {cell: f"in {(EXCEL_EPOCH + timedelta(n)).year}" for cell, n in codes.items()}
    return {}


def _is_date(cell: Cell) -> bool:
    is_month = re.fullmatch(r"\d{4}[-/](?:0[1-9]|1[0-2])", text_of(cell))
    return bool(is_month) or not (is_number(cell) or accepts(parse_period, cell))


def _years_across(sheet: Sheet, header: Row) -> dict[int, Cell]:
    """Headings like 1971 or "Infant mortality rate - 1971", which differ only in their year."""
    found = {n: year for n, cell in enumerate(header) if (year := years_in(cell))}
    if len(found) < FEWEST_YEARS_ACROSS or len({year for year, _ in found.values()}) < 2:
        return {}
    (usual, _), *others = Counter(rest for _, rest in found.values()).most_common()
    if others and others[0][1] >= FEWEST_YEARS_ACROSS:
        raise UnknownLayout(
            f"{sheet.place(header.number)}: there are years across for both {usual!r} and "
            f"{others[0][0]!r}. Keep one set of columns, or give each its own row."
        )
    return {column: year for column, (year, rest) in found.items() if rest == usual}


def _with_own_labels(found: SeriesColumns, columns: Iterable[int]) -> SeriesColumns:
    """With years across, each row is a series. Takes the fewest labels that tell them apart."""
    sheet, header = found.sheet, found.header
    rows = {
        row.number: row for row in sheet.rows(header.number) if len(row) > found.at["y"]
    }.values()
    texts = [
        n for n in columns if any(not is_number(row.at(n)) and row.at(n) != "" for row in rows)
    ]
    count = 1
    for column in sorted(
        texts, key=lambda n: (not _is_label(header, n), -len({r.at(n) for r in rows}))
    ):
        chosen = [*found.by.values(), column]
        told_apart = len({tuple(row.at(n) for n in chosen) for row in rows})
        if told_apart > count or not found.by:
            found.by[text_of(header.at(column)) or "series"], count = column, told_apart
    return found


def _is_label(header: Row, column: int) -> bool:
    return heading(header.at(column)).name in LABELS


def _may_be_y(cell: Cell) -> bool:
    name = " ".join(words(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text_of(cell))))
    return not (NOT_THE_VALUE.search(name) or NOT_Y.search(name) or heading(cell).name in YEARS)


def _is_numeric(sheet: Sheet, header: Row, column: int) -> bool:
    rows = [row for row in sheet.head if row.number > header.number and is_data(row)]
    cells = [row.at(column) for row in rows if not has_no_figure(row.at(column))]
    cells = [cell for cell in cells if not is_a_remark(cell)] or cells
    return header[column] != "" and bool(cells) and all(map(is_number, cells))


def is_a_remark(cell: Cell) -> bool:
    """Words in place of a figure, such as "Part of Assam". One word may be a mistyped number."""
    return bool(re.match(r"\W*[^\W\d_]{2,}\W+[^\W\d_]", text_of(cell))) and not has_no_figure(cell)


def _only(sheet: Sheet, header: Row, role: str, columns: list[int]) -> int:
    if len(columns) == 1:
        return columns[0]
    names = [text_of(cell) for cell in ([header[n] for n in columns] or header.filled())]
    what = {"x": "the years", "y": "the values"}[role]
    raise UnknownLayout(
        f"{sheet.place(header.number)}: it is not plain which column holds {what}. Say which with "
        f"--{role} HEADING. Found: {listed(names, 20)}."
    )


def _names(row: Row) -> set[str]:
    return {text_of(cell).lower() for cell in row}


def _by(sheet: Sheet, header: Row, names: list[str]) -> dict[str, int]:
    return {name: _column(sheet, header, name) for name in names}


def _column(sheet: Sheet, header: Row, name: str) -> int:
    found = (
        [n for n, cell in enumerate(header) if text_of(cell) == name]
        or [n for n, cell in enumerate(header) if text_of(cell).lower() == name.strip().lower()]
        or [n for n in range(len(header)) if column_letter(n) == name and header[n] == ""]
    )
    if len(found) > 1:
        raise JeevanError(f"{sheet.place(header.number)}: two columns are named {name!r}.")
    if not found:
        raise UnknownLayout(
            f"{sheet.place(header.number)}: there is no column {name!r}. "
            f"Found: {listed(map(text_of, header.filled()), 20)}."
        )
    return found[0]
