"""Tables that stand side by side under the same headings, each with its own column of ages."""

from collections.abc import Iterator

from jeevan.readers.formats.sheets import RawRow, Row, Sheet, column_letter
from jeevan.readers.layouts.heading_row import heading_rows, is_data
from jeevan.readers.layouts.table_titles import read_title
from jeevan.readers.parsing.captions import read_caption
from jeevan.readers.parsing.cells import text_of
from jeevan.readers.parsing.column_headings import AGE, heading

KEYS = ["area", "sex", "residence", "year"]


def side_by_side_as_one(sheet: Sheet) -> Sheet:
    """Under other headings, those on the right may be someone's workings, and are not read."""
    *above, header = heading_rows(sheet) or [Row(0, [])]
    starts = [column for column, cell in enumerate(header) if heading(cell).name in AGE]
    spans = list(map(slice, starts, [*starts[1:], len(header)]))
    panels = [[n for n in range(len(header))[span] if header[n] != ""] for span in spans]
    if len(panels) < 2 or any(header[: starts[0]]):
        return sheet
    if len({tuple(header[n] for n in panel) for panel in panels}) > 1:
        return sheet

    def titles(rows: list[Row]) -> list[str]:
        return [", ".join(text_of(x) for row in rows for x in row[at] if x != "") for at in spans]

    titled = [row for row in above if len(set(titles([row]))) > 1]
    first = next((row for row in sheet.head if row.number > header.number and is_data(row)), header)
    keys = _keys(titles(titled))
    names = [name for name in keys[0] if all(key[name] for key in keys)]
    # With nothing to tell them apart, one may still go on at the age where another ends.
    told = {(*map(key.get, names), first.at(n)) for key, n in zip(keys, starts, strict=True)}
    if len(told) < len(keys):
        names.append("subgroup")
    places = [f"columns {column_letter(x[0])}-{column_letter(x[-1])}" for x in panels]

    def labels(texts: list[str]) -> list[list[str]]:
        groups = texts if len({*texts} - {""}) == len(texts) else places
        found = (key | {"subgroup": x} for key, x in zip(_keys(texts), groups, strict=True))
        return [[key.get(name, "") for name in names] for key in found]

    def raw_rows() -> Iterator[RawRow]:
        own = labels(titles(titled))
        for row in sheet.rows():
            if row == header:
                yield row.number, [*names, *(header[n] for n in panels[0])]
            elif len(row.filled()) == 1:
                yield row.number, row.filled()
            elif row.number < header.number or (not is_data(row) and all(titles([row]))):
                own = labels(titles([row])) if row.number > header.number else own
                # The first title may also say what all the tables measure.
                is_title = len(row.filled()) <= len(panels) and "indicator" not in names
                yield (
                    row.number,
                    [x for x in row.filled()[:is_title] if read_caption(str(x)).measure],
                )
            else:
                for key, panel in zip(own, panels, strict=True):
                    if any(row.at(n) != "" for n in panel):
                        yield row.number, [*key, *map(row.at, panel)]

    return sheet.with_rows(raw_rows, f"Read {len(panels)} sets of columns, side by side.")


def _keys(titles: list[str]) -> list[dict[str, str]]:
    measures = [read_caption(title).measure or "" for title in titles]
    return [
        {name: str(getattr(read_title([title]), name) or "") for name in KEYS}
        | {"indicator": measure if len(set(measures)) > 1 else ""}
        for title, measure in zip(titles, measures, strict=True)
    ]
