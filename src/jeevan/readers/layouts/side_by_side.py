"""Tables that stand side by side under the same headings, each with its own column of ages."""

from collections.abc import Iterator

from jeevan.readers.formats.sheets import RawRow, Row, Sheet
from jeevan.readers.layouts.heading_row import heading_rows, is_data
from jeevan.readers.layouts.table_titles import read_title
from jeevan.readers.parsing.cells import Cell
from jeevan.readers.parsing.column_headings import AGE, heading

KEYS = ["area", "sex", "residence", "year"]


def side_by_side_as_one(sheet: Sheet) -> Sheet:
    """Only if their titles tell them apart, or one goes on at the age where another ends.

    Otherwise those on the right may be someone's workings.
    """
    *above, header = heading_rows(sheet) or [Row(0, [])]
    starts = [column for column, cell in enumerate(header) if heading(cell).name in AGE]
    ends = [*starts[1:], len(header)]
    panels = [
        [n for n in range(start, end) if header[n] != ""]
        for start, end in zip(starts, ends, strict=False)
    ]
    if len(panels) < 2 or any(header[: starts[0]]):
        return sheet
    if len({tuple(header[n] for n in panel) for panel in panels}) > 1:
        return sheet
    names, keys = _keys(above[-1] if above else Row(0, []), starts, ends)
    first = next((row for row in sheet.head if row.number > header.number and is_data(row)), header)
    if len({(*key, first.at(start)) for key, start in zip(keys, starts, strict=True)}) < len(keys):
        return sheet

    def raw_rows() -> Iterator[RawRow]:
        for row in sheet.rows():
            if row == header:
                yield row.number, [*names, *(header[n] for n in panels[0])]
            elif row.number < header.number or len(row.filled()) == 1:
                yield row.number, [] if names and row == above[-1] else row.filled()
            else:
                for key, panel in zip(keys, panels, strict=True):
                    if any(row.at(n) != "" for n in panel):
                        yield row.number, [*key, *map(row.at, panel)]

    return sheet.with_rows(raw_rows, f"Read {len(panels)} sets of columns, side by side.")


def _keys(titles: Row, starts: list[int], ends: list[int]) -> tuple[list[str], list[list[Cell]]]:
    """The parts of a key that every table's title gives, and their values for each."""
    said = [
        read_title(filter(None, titles[start:end]))._asdict()
        for start, end in zip(starts, ends, strict=True)
    ]
    names = [name for name in KEYS if all(each[name] for each in said)]
    return names, [[str(each[name]) for name in names] for each in said]
