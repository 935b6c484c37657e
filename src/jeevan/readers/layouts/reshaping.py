"""Brings a table to one row per age, with every key filled in and every key column named."""

import re
from collections.abc import Callable, Iterator, Mapping
from itertools import islice, pairwise

from jeevan.base.lookups import known_area
from jeevan.base.platforms import as_typed
from jeevan.base.wording import listed
from jeevan.readers.formats.sheets import RawRow, Row, Sheet, UnsureLayout, column_letter
from jeevan.readers.layouts.heading_row import (
    ages_across,
    column_of,
    heading_row,
    heading_rows,
    is_data,
    with_roles,
    without_column_numbers,
)
from jeevan.readers.layouts.side_by_side import side_by_side_as_one
from jeevan.readers.parsing.ages import is_age, is_summary, parse_age
from jeevan.readers.parsing.captions import read_indicator
from jeevan.readers.parsing.cause_names import is_all_causes
from jeevan.readers.parsing.cells import Cell, is_missing, squashed, text_of
from jeevan.readers.parsing.column_headings import AGE, MEASURES, VALUE, Rank, heading
from jeevan.readers.parsing.numbers import is_number
from jeevan.readers.parsing.periods_and_people import RESIDENCES, SEXES, accepts, parse_period

BLOCK_KEYS = [
    *("area", "country", "district", "sex", "residence", "year", "financial_year", "year_from"),
    *("year_to", "dimension", "subgroup", "caste", "religion", "wealth", "region", "indicator"),
    *("metric", "cause"),
]
# The rows by which a column's content is judged.
SAMPLE = 150
MAIN_VARIANT = re.compile(r"median|medium(?:variant)?|estimates?")


def reshaped(sheet: Sheet) -> Sheet:
    sheet = side_by_side_as_one(without_column_numbers(_with_room_for_row_names(sheet)))
    if (header := heading_row(sheet)) is None:
        return sheet
    if ages := ages_across(header):
        sheet = melted(sheet, header, ages, "Age")
    sheet = _with_inferred_roles(sheet)
    header = heading_rows(sheet)[-1]
    keys = {n for row in heading_rows(sheet) for n, c in enumerate(row) if _is_key(c)}
    sheet = filled_down(sheet, header, sorted(keys))
    found = column_of(sheet, "variant")
    if found and any(map(_is_main, sheet.distinct(*found))):
        return sheet.keeping(*found, _is_main, "another variant. Choose with --where")
    return sheet


def melted(sheet: Sheet, header: Row, across: Mapping[int, Cell], name: str) -> Sheet:
    """A row for each of the columns `across`, which keeps the number of the row it came from."""
    others = [column for column in range(len(header)) if column not in across]

    def raw_rows() -> Iterator[RawRow]:
        yield from ((row.number, row) for row in sheet.head if row.number < header.number)
        yield header.number, [*(header[n] for n in others), name, VALUE]
        for row in sheet.rows_under(header):
            labels = [row.at(column) for column in others]
            if len(row.filled()) > 1 and row != header:
                yield from ((row.number, [*labels, x, row.at(n)]) for n, x in across.items())
            else:
                yield row.number, row.filled()[:1]

    return sheet.with_rows(raw_rows)


def filled_down(sheet: Sheet, header: Row, columns: list[int]) -> Sheet:
    """Where a key is given only in the first row of its block, as merged cells leave it.

    A blank among keys that are otherwise repeated is a slip, and stays for the layout to refuse.
    """
    rows = [row for row in sheet.head if row.number > header.number and is_data(row)]

    def is_sparse(column: int) -> bool:
        cells = [row.at(column) for row in rows]
        is_repeated = any(a == b != "" for a, b in pairwise(cells))
        return not is_repeated and 0.4 * len(cells) <= cells.count("") < len(cells)

    if not (sparse := set(filter(is_sparse, columns))):
        return sheet

    def raw_rows() -> Iterator[RawRow]:
        last: dict[int, Cell] = {}
        for row in sheet.rows():
            is_row = is_data(row) or any(cell != "" and is_age(cell) for cell in row)
            if row.number > header.number and is_row:
                row += [""] * (max(columns) + 1 - len(row))
                is_same_block = True
                for column in columns:
                    if row[column] == "" and column in sparse and is_same_block:
                        row[column] = last.get(column, "")
                    # A new state's blank district is not the last state's.
                    is_same_block &= row[column] == last.get(column) or not _nests(header, column)
                    last[column] = row[column]
            yield row.number, row

    names = listed(text_of(header.at(n)) or column_letter(n) for n in sorted(sparse))
    return sheet.with_rows(raw_rows, f"Blank cells take the value above them, under {names}.")


def _nests(header: Row, column: int) -> bool:
    has_districts = any(heading(cell).name == "district" for cell in header[column:])
    return has_districts and heading(header.at(column)).name == "area"


def _is_key(cell: Cell) -> bool:
    return heading(cell).name in BLOCK_KEYS


def _with_room_for_row_names(sheet: Sheet) -> Sheet:
    """R's write.table gives its row names no heading, not even an empty one."""
    header, *rows = sheet.head
    if not rows or not sheet.separator or any(len(row) != len(header) + 1 for row in rows):
        return sheet
    if any(row[-1] == "" for row in rows) or len({row[0] for row in rows}) < len(rows):
        return sheet
    if heading(rows[0][0]).name:
        # The first row is a title with commas in it.
        return sheet
    is_numbered = [text_of(row[0]) for row in rows] == [str(n + 1) for n in range(len(rows))]
    # Otherwise it is a row with a decimal comma, which is refused.
    if not is_numbered and any(heading(cell).name in AGE for cell in header):
        return sheet
    shifted = ["", *header]
    return sheet.with_rows(
        lambda: ((n, shifted if n == header.number else raw) for n, raw in sheet.raw_rows())
    )


def _are_ages(cells: list[Cell]) -> bool:
    if not all(is_age(cell) or is_summary(cell) for cell in cells):
        return False
    groups = [parse_age(cell) for cell in cells if is_age(cell)]
    # Bare numbers that count up by one may be the numbers of the rows.
    starts = [group.start for group in groups[:4]]
    return any(group.end is not None for group in groups) or starts == [0, 1, 5, 10]


def _are_ages_or_years_of_life(cells: list[Cell]) -> bool:
    """The row names of R's matrix, where every other column is known to be something else."""
    is_a_life = 80 < len(cells) <= 131 and [*map(text_of, cells)] == [*map(str, range(len(cells)))]
    return is_a_life or _are_ages(cells)


def _are(names: Mapping[str, str]) -> Callable[[list[Cell]], bool]:
    def check(cells: list[Cell]) -> bool:
        found = [names.get(squashed(cell)) for cell in cells]
        is_clear = len(set(found)) > 1 or len(squashed(cells[0])) > 1
        return all(found) and set(found) != {"total"} and is_clear

    return check


def _are_measures(cells: list[Cell]) -> bool:
    measures = {read_indicator(text_of(x), "").measure for x in cells if not is_number(x)}
    return bool(measures & set(MEASURES))


BY_CONTENT: dict[str, Callable[[list[Cell]], bool]] = {
    "age": _are_ages,
    "sex": _are(SEXES),
    "residence": _are(RESIDENCES),
    "indicator": _are_measures,
}
# These are too easily met by chance, so they hold only where the heading is blank.
BY_CONTENT_ALONE: dict[str, Callable[[list[Cell]], bool]] = {
    "area": lambda cells: any(known_area(text_of(cell)) for cell in cells),
    "year": lambda cells: all(accepts(parse_period, cell) for cell in cells),
}
SAME_ROLE = {
    "is_female": "sex",
    "age_group": "age",
    "country": "area",
    "financial_year": "year",
    "year_from": "year",
}


def _with_inferred_roles(sheet: Sheet) -> Sheet:
    """Names the columns whose cells say what they are, such as R's row names and WHO's Dim1."""
    above = heading_rows(sheet)
    header = heading_row(sheet) or above[-1]
    names = {heading(cell).name for row in above for cell in row}
    taken = {SAME_ROLE.get(name or "", name) for name in names}
    rows = list(filter(is_data, islice(sheet.rows(after=above[-1].number), SAMPLE)))
    roles: dict[int, str] = {}
    for column, cell in enumerate(rows[0] if rows else []):
        found = [heading(row.at(column)) for row in above]
        cells = list(dict.fromkeys(row.at(column) for row in rows if row.at(column) != ""))
        if squashed(header.at(column)) == "female" and {*map(text_of, cells)} == {"0", "1"}:
            roles[column] = "is_female"
        if is_missing(cell) or any(each.name or each.rank == Rank.TOLD for each in found):
            continue
        checks = BY_CONTENT | ({} if any(row.at(column) for row in above) else BY_CONTENT_ALONE)
        if header.at(column) == "" and all(heading(name).name for name in header.filled()):
            checks |= {"age": _are_ages_or_years_of_life}
        if role := next((r for r, fits in checks.items() if r not in taken and fits(cells)), None):
            roles[column] = role
            taken.add(role)
    notes = [
        f"Column {text_of(header.at(n)) or column_letter(n)} is the "
        f"{SAME_ROLE.get(role, role)}, going by its cells."
        for n, role in roles.items()
    ]
    return with_roles(sheet, header, roles, *notes) if roles else sheet


def _is_main(variant: Cell) -> bool:
    return bool(MAIN_VARIANT.fullmatch(squashed(variant)))


def of_all_causes(sheet: Sheet) -> Sheet:
    """Of a table with a column of causes, the rows that a life table needs."""
    if not ((found := column_of(sheet, "cause")) and (causes := sheet.distinct(*found))):
        return sheet
    if any(is_all_causes(text_of(cell)) for cell in causes):
        return sheet.keeping(*found, lambda cell: is_all_causes(text_of(cell)), "a single cause")
    name = text_of(found[0][found[1]])
    where = as_typed(["--where", f"{name}=VALUE"])
    raise UnsureLayout(
        f"{sheet.place(found[0].number, name)}: no row is for all causes, which a life "
        f"table needs. There are: {listed(map(text_of, causes), 5)}.",
        ask="These are codes. Download the table again with names for its causes, ages "
        "and sexes, which the GBD Results tool offers beside its IDs."
        if all(map(is_number, causes))
        else f"If one of them is all causes, choose it with {where}. "
        "`jeevan causes` reads deaths by cause.",
    )
