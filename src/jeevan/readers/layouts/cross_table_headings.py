"""The heading rows of a cross-table: which population and measure each column holds."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from jeevan.base.lookups import known_area
from jeevan.readers.entries import Key
from jeevan.readers.formats.sheets import Row, column_letter
from jeevan.readers.layouts.table_titles import overlay
from jeevan.readers.parsing.cells import Cell, squashed, text_of, words
from jeevan.readers.parsing.column_headings import AGE, MEASURES, heading
from jeevan.readers.parsing.periods_and_people import PERIOD, RESIDENCES, SEXES, parse_period

UNNAMED = "value"
ROW_LABELS = ["area", "country", "sex", "residence", "year"]


class Label(NamedTuple):
    key: Key = Key()
    measure: str | None = None
    per: int | None = None


def read_label(cell: Cell) -> Label | None:
    """Reads "Rural Males", "2011-15", "nqx" or "Kerala". None unless every word is understood."""
    name, per = heading(cell)
    if name in MEASURES:
        is_capital_lx = name == "lx" and text_of(cell) in ("Lx", "L(x)")
        return Label(measure="person_years" if is_capital_lx else name, per=per)
    if name in ROW_LABELS or squashed(cell) in ("bothsexes", "allareas"):
        return Label()
    text = text_of(cell).removesuffix(".0")
    if area := known_area(text):
        return Label(Key(area=area))
    key = Key()
    if match := re.search(PERIOD, text):
        with suppress(ValueError):
            key = Key(year=parse_period(match[0]))
            text = text.replace(match[0], " ")
    for word in words(text):
        if word not in SEXES and word not in RESIDENCES:
            return None
        # "Total" could be either, so it is left to be whichever the other columns vary.
        found = {"sex": SEXES.get(word), "residence": RESIDENCES.get(word)}
        key = key.overlaid(**{name: value for name, value in found.items() if value != "total"})
    return Label(key) if words(cell) else None


def age_columns(rows: list[Row]) -> list[int]:
    return sorted({n for row in rows for n, cell in enumerate(row) if heading(cell).name in AGE})


@dataclass
class CrossHead:
    age: int
    row_labels: dict[str, int] = field(default_factory=dict)
    tables: dict[Key, dict[str, int]] = field(default_factory=dict)
    """The column of each measure, for each population."""
    per: int | None = None
    ignored: list[str] = field(default_factory=list)
    repeated: list[str] = field(default_factory=list)


def is_heading_row(row: Row, age: int) -> bool:
    return len(row.filled()) > 1 and (
        heading(row.at(age)).name in AGE or any(read_label(cell) for cell in row[age + 1 :])
    )


def read_head(rows: list[Row]) -> CrossHead:
    age, *others = age_columns(rows)
    head = CrossHead(age)
    # A second age column starts another table, such as someone's workings.
    end = min(others, default=max(map(len, rows)))
    if others:
        head.ignored.append(f"{column_letter(end)} onward")
    layers = [row for row in rows if is_heading_row(row, age) and any(row[age + 1 : end])]
    for column in range(end):
        cells = [row.at(column) for row in rows if len(row.filled()) > 1 and row.at(column) != ""]
        if cells and (name := heading(cells[-1]).name) in ROW_LABELS and column != age:
            # The last, since the census has a column of state codes before its area names.
            head.row_labels[name] = column
        elif cells and column < age:
            head.ignored.append(column_letter(column))

    spans: list[Cell] = [""] * len(layers)
    for column in range(age + 1, end):
        own = [row.at(column) for row in layers]
        if column in head.row_labels.values() or not any(own):
            continue
        # A merged cell holds its text on the left, and ends where the row above starts afresh.
        first = next(depth for depth, cell in enumerate(own) if cell != "")
        spans[first:] = own[first:]
        labels = [read_label(cell) for cell in spans if cell != ""]
        _add_column(head, column, [label for label in labels if label], all(labels))

    for name in ("sex", "residence"):
        if any(getattr(key, name) for key in head.tables):
            head.tables = {
                key.overlaid(**{name: getattr(key, name) or "total"}): columns
                for key, columns in head.tables.items()
            }
    return head


def _add_column(head: CrossHead, column: int, labels: list[Label], is_understood: bool) -> None:
    if not is_understood:
        head.ignored.append(column_letter(column))
        return
    key, measure = Key(), UNNAMED
    for label in labels:
        key, measure = overlay(key, label.key), label.measure or measure
        head.per = label.per or head.per
    table = head.tables.setdefault(key, {})
    if measure in table:
        head.repeated = [column_letter(table[measure]), column_letter(column)]
    table[measure] = column
