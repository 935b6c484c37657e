"""The heading rows of a cross-table: which population and measure each column holds."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from jeevan.base.lookups import known_area
from jeevan.readers.formats.sheets import Row, column_letter
from jeevan.readers.layouts.table_titles import overlay, with_totals
from jeevan.readers.parsing.cells import Cell, squashed, text_of, words
from jeevan.readers.parsing.column_headings import AGE, COUNTS, MEASURES, VALUE, Heading, heading
from jeevan.readers.parsing.heading_words import NOT_THE_VALUE
from jeevan.readers.parsing.numbers import is_number
from jeevan.readers.parsing.periods_and_people import PERIOD, RESIDENCES, SEXES, parse_period
from jeevan.readers.parsing.units import stated_multiple, without_units
from jeevan.readers.plan import Key

ROW_LABELS = [
    "area",
    "country",
    "sex",
    "residence",
    "year",
    "financial_year",
    "indicator",
    "metric",
]
# Columns that only the reader of one heading row knows what to do with.
OTHER_LABELS = ["district", "subgroup", "caste", "religion", "wealth", "region"]
UNITS = {"", "year", "years", "no", "nos", "number", "rate", "probability", "proportion"}


class Label(NamedTuple):
    key: Key = Key()
    measure: Heading | None = None
    multiple: int | None = None
    """For a unit in a row of its own, like (in '000)."""


def read_label(cell: Cell) -> Label | None:
    """Reads "Rural Males", "2011-15", "nqx" or "Kerala". None unless every word is understood."""
    if (multiple := stated_multiple(cell)) and not without_units(cell):
        return Label(multiple=multiple)
    found = heading(cell)
    key = Key(sex=found.sex, residence=found.residence, year=found.year)
    if found.name in MEASURES:
        is_capital_lx = found.name == "lx" and text_of(cell) in ("Lx", "L(x)")
        return Label(key, found._replace(name="person_years") if is_capital_lx else found)
    if found.name == VALUE:
        return Label(key, found if found.per else None)
    if found.name in ROW_LABELS or squashed(cell) in ("bothsexes", "allareas"):
        return Label()
    text = text_of(cell).removesuffix(".0")
    if area := known_area(text):
        return Label(Key(area=area))
    # In a heading of their own, "F" and "R" are a sex and a residence.
    if match := re.search(PERIOD, text):
        with suppress(ValueError):
            key = Key(year=parse_period(match[0]))
            text = text.replace(match[0], " ")
    for word in words(text):
        if word not in SEXES and word not in RESIDENCES:
            return None
        # "Total" could be either, so it is left to be whichever the other columns vary.
        people = {"sex": SEXES.get(word), "residence": RESIDENCES.get(word)}
        people = {name: value for name, value in people.items() if value not in (None, "total")}
        if any(getattr(key, name) not in (None, value) for name, value in people.items()):
            # "Male/Female" is their ratio.
            return None
        key = key.overlaid(**people)
    return Label(key) if words(cell) else None


def age_columns(rows: list[Row]) -> list[int]:
    found = [
        (n, each) for row in rows for n, each in enumerate(map(heading, row)) if each.name in AGE
    ]
    surest = min((each.rank for _, each in found), default=None)
    return sorted({column for column, each in found if each.rank == surest})


@dataclass
class CrossHead:
    age: int
    row_labels: dict[str, int] = field(default_factory=dict)
    tables: dict[Key, dict[str, int]] = field(default_factory=dict)
    """The column of each measure, for each population."""
    headings: dict[int, Heading] = field(default_factory=dict)
    is_tidy: bool = False
    """Its headings are in one row, and include what only a tidy table has."""
    ignored: list[str] = field(default_factory=list)
    unused: dict[int, Cell] = field(default_factory=dict)
    """The headings of the columns before the ages that have no role."""
    repeated: list[str] = field(default_factory=list)


def is_heading_row(row: Row, age: int, rows: list[Row]) -> bool:
    """`rows` are those above the data, and this is one of them."""
    cells = row.filled()
    if len(cells) < 2 or heading(row.at(age)).name in AGE:
        return len(cells) > 1
    # A title that was typed with commas and no quotation marks runs over the first few columns.
    is_run = cells == row[: len(cells)] and len(cells) < max(len(r.filled()) for r in rows)
    is_title = is_run and len(words(cells[0])) > 2 and not heading(cells[0]).has_people
    return not is_title and any(read_label(cell) for cell in row[age + 1 :])


def read_head(rows: list[Row], has_any_names: bool = False) -> CrossHead:
    """With `has_any_names`, headings that mean nothing to us may name tables by themselves."""
    age, *others = age_columns(rows)
    # Under the measures' own headings, a row may hold nothing but words for their units.
    has_measures = any(
        heading(cell).name in MEASURES for row in rows[:-1] for cell in row[age + 1 :]
    )
    is_units = has_measures or squashed(rows[-1].at(age)) == "years"
    if is_units and len(rows) > 1 and set(map(squashed, rows[-1][age + 1 :])) <= UNITS:
        rows = rows[:-1]
    head = CrossHead(age)
    # A second age column starts another table, such as someone's workings.
    end = min(others, default=max(map(len, rows)))
    if others:
        head.ignored.append(f"{column_letter(end)} onward")
    layers = [row for row in rows if is_heading_row(row, age, rows) and any(row[age + 1 : end])]
    names = _row_of_names(rows, layers, slice(age + 1, end), has_any_names)
    layers = [row for row in rows if row is names or any(row is layer for layer in layers)]
    for column in range(end):
        cells = [row.at(column) for row in rows if len(row.filled()) > 1 and row.at(column) != ""]
        if cells and (name := heading(cells[-1]).name) in ROW_LABELS and column != age:
            # The last, since the census has a column of state codes before its area names.
            head.row_labels[name] = column
        elif cells and column < age:
            head.ignored.append(column_letter(column))
            head.unused[column] = cells[-1]

    spans: list[Cell] = [""] * len(layers)
    for column in range(age + 1, end):
        own = [row.at(column) for row in layers]
        if column in head.row_labels.values() or not any(own):
            continue
        # A merged cell holds its text on the left, and ends where the row above starts afresh.
        first = next(depth for depth, cell in enumerate(own) if cell != "")
        spans[first:] = own[first:]
        labels = [
            Label(Key(dimension="group", subgroup=text_of(cell)))
            if row is names
            else read_label(cell)
            for row, cell in zip(layers, spans, strict=True)
            if cell != ""
        ]
        _add_column(head, column, [label for label in labels if label], all(labels))

    head.tables = with_totals(head.tables)
    if len(layers) == 1:
        roles = {heading(cell).name for cell in layers[0]}
        head.is_tidy = bool(roles & {*MEASURES, *OTHER_LABELS})
    return head


def _row_of_names(rows: list[Row], layers: list[Row], span: slice, is_any: bool) -> Row | None:
    """Headings such as "Annuitants" and "Group lives", each over the same set of columns."""
    for row, below in zip(rows, [*rows[1:], None], strict=True):
        at = [n for n, cell in enumerate(row[span]) if cell != ""]
        texts = [" ".join(words(row[span][n])) for n in at]
        is_unknown = not any(
            heading(x).name or read_label(x) or NOT_THE_VALUE.search(x) for x in texts
        )
        is_read = any(map(is_number, row)) or any(read_label(row[span][n]) for n in at)
        if len(at) > 1 and is_unknown and not is_read:
            is_over = below and len({below.at(span.start + n) for n in at}) == 1
            if (is_over and below in layers) or (is_any and layers == [row]):
                return row
    return None


def _add_column(head: CrossHead, column: int, labels: list[Label], is_understood: bool) -> None:
    if not is_understood:
        head.ignored.append(column_letter(column))
        return
    key, found = Key(), Heading(VALUE)
    for label in labels:
        key = overlay(key, label.key)
        if label.measure:
            named = found if label.measure.name == VALUE else label.measure
            found = named._replace(
                per=label.measure.per or (found.per if named.name in ("mx", "qx", VALUE) else None)
            )
        if label.multiple:
            found = found._replace(per=label.multiple ** (-1 if found.name in COUNTS else 1))
    head.headings[column], measure = found, found.name or VALUE
    table = head.tables.setdefault(key, {})
    if measure in table:
        head.repeated = [column_letter(table[measure]), column_letter(column)]
    table[measure] = column
