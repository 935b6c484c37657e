"""Reads a long, plain table by column, and gives what reading it cell by cell would.

The layout, the units and the notes come from the sheet's first rows, by the usual reader. Each
distinct label and each distinct run of ages goes once through the usual rules. Anything that would
be left out, mended or refused raises NotPlain, and the cells then say where and why.
"""

from collections.abc import Iterator
from itertools import chain
from typing import Any

import duckdb
import numpy as np
import pandas as pd
from numpy.typing import NDArray

from jeevan.base.sql import connect
from jeevan.readers.assembly.age_groups import redundant, widths
from jeevan.readers.assembly.age_tables import as_reading, holds_counts
from jeevan.readers.assembly.death_counts import as_counts
from jeevan.readers.assembly.life_table_faults import first_faults
from jeevan.readers.assembly.measures import ValueReader, decimal_mark_of
from jeevan.readers.assembly.missing_keys import KeyResolver
from jeevan.readers.assembly.oldest_ages import close_as_printed
from jeevan.readers.entries import UNKNOWN_GROUP, Extract, Key, PlainColumns
from jeevan.readers.formats.sheets import NotPlain, Row
from jeevan.readers.formats.size_limits import check_rows
from jeevan.readers.options import Options
from jeevan.readers.parsing.ages import AgeGroup, parse_age
from jeevan.readers.parsing.cells import MISSING
from jeevan.readers.parsing.column_headings import MEASURES
from jeevan.readers.reading import COLUMN_TYPES, KEY, Reading, key_columns

Positions = NDArray[np.intp]
Values = dict[str, NDArray[np.float64]]
PLAIN_NUMBER = r"[0-9]*\.?[0-9]+([eE][+-]?[0-9]+)?"
MAY_BE_THOUSANDS = r"[1-9][0-9]{0,2}\.[0-9]{3}"
NUMBER_TYPES = ("INT", "FLOAT", "DOUBLE")


def assemble_by_column(extract: Extract, options: Options) -> Reading:
    """`extract` is of the sheet's sample."""
    plain, sheet = extract.plain, extract.sheet
    if not (plain and sheet.by_column and extract.header) or extract.header.number != 1:
        raise NotPlain
    is_doubtful = extract.is_measure_assumed or options.measure or "sample_deaths" in plain.values
    if is_doubtful or extract.unknown_ages or any(extract.left_out.values()):
        raise NotPlain
    keys, numbers = KeyResolver(extract, options), ValueReader(extract, options)
    with connect() as connection:
        cells = sheet.by_column(connection)
        named = ", ".join(f"#{n + 1} as c{n}" for n in range(len(cells.columns)))
        cells.project(named).to_table("cells")
        tables, table_ids = _tables(connection, extract, plain, keys)
        groups, group_ids = _age_groups(connection, plain, numbers)
        values = _values(connection, plain, numbers)
    check_rows(sheet.file, len(table_ids))

    starts = np.array([group.start for group, _ in groups])
    order = np.argsort(table_ids * (starts.max() + 1) + starts[group_ids], kind="stable")
    table_ids, group_ids = table_ids[order], group_ids[order]
    values = {name: column[order] for name, column in values.items()}
    ages, ends = starts[group_ids], np.bincount(table_ids).cumsum()
    _check_values(numbers, ages, ends - 1, values)

    columns = {"table_id": table_ids, "age": ages, **values}
    columns["width"] = _widths(groups, group_ids, ends, values)
    frame = _frame(columns, tables, numbers.place(extract.entries[0]))
    if holds_counts(extract, options):
        frame = as_counts(frame, extract, options)
    if first_faults(frame, extract.kind):
        raise NotPlain
    return as_reading(frame, extract, keys, numbers)


def _distinct(
    connection: duckdb.DuckDBPyConnection, columns: list[int]
) -> tuple[list[Row], Positions]:
    """The different rows that these columns make, in order, and which of them each row is."""
    width = max(columns, default=0) + 1
    names = [f"c{n}" if n in columns else "null" for n in range(width)]
    labels = connection.sql(f"select {', '.join(names)}, min(rowid) from cells group by all")
    found = sorted(labels.fetchall(), key=lambda label: label[-1])
    hashes = connection.sql(f"select hash({', '.join(names)}) as h from cells").fetchnumpy()["h"]
    which, different = pd.factorize(np.asarray(hashes))
    # DuckDB keeps the quotation marks that follow a space.
    if len(different) != len(found) or any('"' in str(c) for label in found for c in label):
        raise NotPlain
    return [Row(label[-1] + 2, label[:-1]) for label in found], which


def _tables(
    connection: duckdb.DuckDBPyConnection, extract: Extract, plain: PlainColumns, keys: KeyResolver
) -> tuple[list[Key], Positions]:
    labels, which = _distinct(connection, plain.labels)
    title = extract.entries[0].title
    ids: dict[Key, int] = {}
    resolved = (keys.complete(plain.key_of(row), title, district_as_area=True) for row in labels)
    table_ids = np.array([ids.setdefault(key, len(ids)) for key in resolved])
    if any(key.subgroup == UNKNOWN_GROUP for key in ids):
        raise NotPlain
    return list(ids), table_ids[which]


def _age_groups(
    connection: duckdb.DuckDBPyConnection, plain: PlainColumns, numbers: ValueReader
) -> tuple[list[tuple[AgeGroup, float | None]], Positions]:
    """Each with the width that is given beside it."""
    width = plain.values.get("width")
    labels, which = _distinct(connection, [plain.age] + ([] if width is None else [width]))
    try:
        return [(parse_age(r.at(plain.age)), numbers.parse(r.at(width))) for r in labels], which
    except ValueError:
        raise NotPlain from None


def _values(
    connection: duckdb.DuckDBPyConnection, plain: PlainColumns, numbers: ValueReader
) -> Values:
    """Per 1, with NaN where a cell is blank."""
    values = {}
    for name, column in plain.values.items():
        if name == "width":
            continue
        number, scale = _as_number(connection, f"c{column}", numbers), numbers.per.get(name, 1)
        if scale != 1:
            number = f"printf('%.15g', {number} / {scale}::double)::double"
        read = connection.sql(f"select {number} as value from cells").fetchnumpy()["value"]
        values[name] = np.ma.filled(read, np.nan)
        if (values[name] < 0).any() or np.isinf(values[name]).any():
            raise NotPlain
    return values


def _as_number(connection: duckdb.DuckDBPyConnection, cell: str, numbers: ValueReader) -> str:
    """SQL that gives -1 for a cell that is neither blank nor a plain number."""
    kind = str(connection.sql(f"select {cell} from cells").types[0])
    if any(name in kind for name in NUMBER_TYPES):
        return f"{cell}::double"
    doubtful = connection.sql(
        f"select {cell} from cells where {cell}[-4] = '.' "
        f"and regexp_full_match({cell}, '{MAY_BE_THOUSANDS}') limit 1"
    ).fetchall()
    if numbers.decimal != "point" or decimal_mark_of(numbers.extract, *chain(*doubtful)) != "point":
        raise NotPlain
    return f"""case
        when regexp_full_match({cell}, '{PLAIN_NUMBER}') then {cell}::double
        when lower({cell}) not in {tuple(MISSING)} then -1
    end"""


def _check_values(numbers: ValueReader, ages: Positions, lasts: Positions, values: Values) -> None:
    """A doubt is about too high or too low a value, so each age's extremes stand for the rest."""
    mx, qx = (values.get(name, np.full(len(ages), np.nan)) for name in ("mx", "qx"))
    is_open = np.isin(np.arange(len(ages)), lasts, kind="table")
    for name, column, extreme, are_open in [
        ("mx", mx, "max", False),
        ("mx", np.where(is_open & (mx > 0), mx, np.nan), "min", True),
        ("qx", np.where(np.isnan(mx), qx, np.nan), "max", False),
    ]:
        known = ~np.isnan(column)
        by_age = pd.Series(column[known]).groupby(ages[known]).agg(extreme)
        if any(numbers.doubt(age, {name: by_age[age]}, are_open) for age in by_age.index):
            raise NotPlain
    if "mx" in values and not mx[lasts[0]] < 1 and ages[lasts[0]] < 100:
        # The values may be probabilities.
        raise NotPlain
    if {"mx", "ex"} <= values.keys():
        open_groups = pd.DataFrame({name: values[name][lasts] for name in values}).fillna(0)
        rows: list[Any] = open_groups.query("mx > 0").to_dict("records")
        if any(close_as_printed(row, is_export=False) for row in rows):
            raise NotPlain

    def rates() -> Iterator[tuple[int, float]]:
        yield from zip(ages.tolist(), np.nan_to_num(mx).tolist(), strict=True)

    numbers.check_level(rates())


def _widths(
    groups: list[tuple[AgeGroup, float | None]], which: Positions, ends: Positions, values: Values
) -> NDArray[np.float64]:
    has_value = np.any([~np.isnan(values[name]) for name in values if name in MEASURES], axis=0)
    marked = 2 * which + has_value
    known: dict[bytes, NDArray[np.float64]] = {}

    def of_one_table(start: int, end: int) -> NDArray[np.float64]:
        if (layout := marked[start:end].tobytes()) not in known:
            ages, given = zip(*(groups[n] for n in which[start:end]), strict=True)
            if not has_value[start:end].any() or redundant(ages, has_value[start:end].tolist()):
                raise NotPlain
            known[layout] = np.array(widths(ages, given), dtype=float)
        return known[layout]

    return np.concatenate(list(map(of_one_table, [0, *ends[:-1].tolist()], ends.tolist())))


def _frame(numbers: dict[str, Any], tables: list[Key], place: str) -> pd.DataFrame:
    """Labels are categories, so that no row holds a string of its own."""
    ids = numbers["table_id"]
    labels = pd.DataFrame(map(key_columns, tables), columns=[*KEY, "version", "caveat"])
    labels["place"] = place
    columns: dict[str, Any] = {}
    blanks: dict[str, Any] = {}
    for name, kind in COLUMN_TYPES.items():
        if name in numbers:
            columns[name] = pd.Series(numbers[name], dtype=kind).array
        elif name in labels:
            each = pd.Series(labels[name], dtype=kind)
            columns[name] = (each.astype("category") if kind == "string" else each).array.take(ids)
        else:
            if kind not in blanks:
                blanks[kind] = pd.Series([None], dtype=kind).array.repeat(len(ids))
            columns[name] = blanks[kind]
    return pd.DataFrame(columns, copy=False)
