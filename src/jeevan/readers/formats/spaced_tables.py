"""Lines of words as rows of cells. A value is put in a column only where that is sure."""

import re
from collections import Counter
from dataclasses import dataclass, field
from itertools import pairwise

from jeevan.readers.formats.sheets import RawRow
from jeevan.readers.formats.spaced_headings import headings_over, is_subscripts, starts_a_table
from jeevan.readers.formats.spaced_lines import Line, Word, cells_of, is_value, one_word
from jeevan.readers.parsing.ages import OPEN, is_age, is_summary, parse_age
from jeevan.readers.parsing.column_headings import AGE, heading
from jeevan.readers.parsing.periods_and_people import accepts, parse_period

# Further above the rows than this, a line is not tried as headings.
HEADING_LINES = 8
CAPTION = re.compile(r"(?:table|statement|page|fig|figure|chart|source|note|annex\w*)\b", re.I)


@dataclass
class _Table:
    above: list[Line] = field(default_factory=list)
    below: list[tuple[Line, list[Word] | None]] = field(default_factory=list)
    """From the first row on: each line, with its cells if it looks like a row."""


def aligned_rows(lines: list[Line]) -> list[RawRow]:
    """A title is a row of one cell. A page number and a line of subscripts are dropped."""
    tables, waiting = [_Table()], list[Line]()
    for line in lines:
        if not line.words or line.text.strip("- ").isdecimal():
            continue
        if (cells := row_cells(line)) is None:
            waiting += [] if is_subscripts(line.words) else [line]
            continue
        if tables[-1].below and any(starts_a_table(each.words) for each in waiting):
            tables.append(_Table())
        if tables[-1].below:
            tables[-1].below += [(each, None) for each in waiting]
        else:
            tables[-1].above = waiting
        tables[-1].below.append((line, cells))
        waiting = []
    rows = [row for table in tables if table.below for row in _rows(table)]
    return rows + [(line.number, [line.text]) for line in waiting]


def row_cells(line: Line) -> list[Word] | None:
    """The line's cells, if it ends in values that are more than a title's years."""
    if not line.words or CAPTION.match(line.words[0].text) or is_subscripts(line.words):
        return None
    cells = cells_of(line.words)
    values = [cell.text for cell in cells if is_value(cell.text)]
    if not is_value(cells[-1].text) or all(accepts(parse_period, value) for value in values):
        return None
    if len(values) < min(3, len(cells)) and accepts(parse_period, values[-1]):
        return None
    return cells if len(cells) > 1 or is_age(cells[0].text) else None


def _rows(table: _Table) -> list[RawRow]:
    counts = Counter(len(cells) for _, cells in table.below if cells)
    width = max((size for size, times in counts.items() if times > 2), default=max(counts))
    # A block's key may stand in its first row alone.
    first = table.below[0][1] or []
    keys = next((n for n, cell in enumerate(first) if is_value(cell.text)), 0)
    if keys and len(first) == width + keys:
        width = len(first)
    full = [cells for _, cells in table.below if cells and len(cells) == width]
    spans = [
        (min(cell.left for cell in column), max(cell.right for cell in column))
        for column in zip(*full, strict=True)
    ]
    # The columns up to the ages name the rows.
    labels = next((n + 1 for n in range(width) if all(_is_age(row[n].text) for row in full)), 1)
    panels = [n for n in range(width) if all(row[n].text == row[0].text for row in full)]

    rows: list[RawRow] = []
    names: list[str] = []
    for position, line in enumerate(table.above, 1 - len(table.above)):
        is_near = position > -HEADING_LINES
        is_last = position == 0 and not names
        found = headings_over(line.words, width, labels, is_last) if is_near else None
        if is_last and len(line.words) == width - 1 > 1 and _are_numbered(full):
            # R and pandas print no heading over the numbers of their rows.
            is_headings = any(heading(word.text).name in AGE for word in line.words[:-1])
            found = ["", *(word.text for word in line.words)] if is_headings else found
        rows.append((line.number, found or _titles(line, panels, width)))
        names = found or names
    for line, cells in table.below:
        if cells is None:
            # Such as a year and a count that looks like one.
            is_row = len(line.words) == width and all(is_value(word.text) for word in line.words)
            texts = [word.text for word in line.words] if is_row else [line.text]
        elif len(cells) == width:
            texts = [cell.text for cell in cells]
        elif keys and len(cells) == width - keys and _is_age(cells[0].text) and labels == keys + 1:
            texts = [*[""] * keys, *(cell.text for cell in cells)]
        else:
            texts = _placed(cells, spans) or _unplaced(line, cells, names, width, labels)
        rows.append((line.number, texts))
    return rows


def _titles(line: Line, panels: list[int], width: int) -> list[str]:
    """Over tables side by side, which start at the columns `panels`, a title for each."""
    words = line.words
    apart = [n for n, word in enumerate(words) if word.is_apart and n]
    again = [n for n, word in enumerate(words) if word.text == words[0].text and n]
    cuts = next((each for each in (apart, again) if len(each) + 1 == len(panels) > 1), None)
    if cuts is None:
        return [line.text]
    texts = (one_word(words[a:b]).text for a, b in pairwise([0, *cuts, len(words)]))
    titles = dict(zip(panels, texts, strict=True))
    return [titles.get(column, "") for column in range(width)]


def _are_numbered(rows: list[list[Word]]) -> bool:
    return any(all(row[0].text == str(n) for n, row in enumerate(rows, first)) for first in (0, 1))


def _is_age(text: str) -> bool:
    return is_age(text) or is_summary(text)


def _placed(cells: list[Word], spans: list[tuple[float, float]]) -> list[str] | None:
    """A short row, by where its cells stand. None unless the table is laid out in columns."""
    if any(a[1] >= b[0] for a, b in pairwise(spans)) or not any(c.is_apart for c in cells[1:]):
        return None
    texts = [""] * len(spans)
    for cell in cells:
        under = [n for n, (a, b) in enumerate(spans) if cell.left < b and a < cell.right]
        if len(under) != 1 or texts[under[0]]:
            return None
        texts[under[0]] = cell.text
    return texts


def _unplaced(
    line: Line, cells: list[Word], names: list[str], width: int, labels: int
) -> list[str]:
    texts = [cell.text for cell in cells]
    lead, values = texts[:labels], texts[labels:]
    if 2 * sum(map(is_value, texts)) <= len(texts) and not is_value(texts[0]):
        return [line.text]
    if not values:
        return lead
    roles = [heading(name).name for name in names[labels:]]
    is_open = is_age(lead[-1]) and parse_age(lead[-1]).end == OPEN
    if is_open and "qx" in roles and len(values) == len(roles) - roles.count("qx"):
        # Life tables leave the open group's qx blank.
        return lead + ["" if role == "qx" else values.pop(0) for role in roles]
    # Whoever reads these cells refuses them, and so says where the row is.
    return lead + [f"{len(values)} values under {width - labels} headings"] * (width - labels)
