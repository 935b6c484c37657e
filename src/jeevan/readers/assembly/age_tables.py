"""Turns any layout's entries into checked tables by age, in one shape."""

from collections import defaultdict
from itertools import pairwise
from shlex import quote
from typing import Any

import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.base.progress import with_progress
from jeevan.base.wording import counted
from jeevan.readers.assembly.age_groups import redundant, widths
from jeevan.readers.assembly.death_counts import as_counts, variance
from jeevan.readers.assembly.life_table_faults import first_faults
from jeevan.readers.assembly.measures import ValueReader
from jeevan.readers.assembly.missing_keys import KeyResolver
from jeevan.readers.assembly.oldest_ages import Rows, close_as_printed, closed_earlier
from jeevan.readers.assembly.slipped_columns import broken_identities
from jeevan.readers.entries import Entry, Extract, Key
from jeevan.readers.options import Options
from jeevan.readers.parsing.cells import text_of
from jeevan.readers.parsing.column_headings import MEASURES, VALUE, heading
from jeevan.readers.parsing.numbers import is_number
from jeevan.readers.reading import Reading, key_columns, typed_frame

MOST_FAULTS_SHOWN = 5
MOST_AGE_CODES = 25


def assemble_by_age(extract: Extract, options: Options) -> Reading:
    keys, numbers = KeyResolver(extract, options), ValueReader(extract, options)
    entries: dict[Key, list[Entry]] = defaultdict(list)
    for entry in extract.entries:
        entries[keys.resolve(entry, district_as_area=True)].append(entry)
    ids = {key: table_id for table_id, key in enumerate(entries)}

    tables, faults = _parsed(extract, numbers, entries)
    if not faults:
        numbers.check_level()
    if not (tables or faults):
        raise JeevanError(f"{extract.sheet.label}: there are ages, but every value is blank.")
    is_counts = holds_counts(extract, options)
    unknown = _unknown_ages(extract, numbers, keys, entries) if is_counts else {}

    def checked() -> tuple[pd.DataFrame, dict[Key, str]]:
        rows = [
            {"caveat": extract.caveat} | key_columns(key) | {"table_id": ids[key]} | row
            for part in (tables, unknown)
            for key in part
            if key in tables
            for row in part[key]
        ]
        if is_counts and rows:
            counts = typed_frame([row | {"deaths_variance": variance(row)} for row in rows])
            frame = as_counts(counts, extract, options)
        else:
            frame = typed_frame(rows)
        found = first_faults(frame, extract.kind)
        return frame, {key: found[ids[key]] for key in tables if ids[key] in found}

    frame, refused = checked()
    if extract.kind == "mortality" and (
        closed := {key: rows for key in refused if (rows := closed_earlier(tables[key]))}
    ):
        tables |= closed
        frame, refused = checked()
    faults |= refused
    if faults:
        _refuse_or_note(
            extract, options, {key: faults[key] for key in ids if key in faults}, entries
        )
        frame = frame[~frame["table_id"].isin([ids[key] for key in faults])].reset_index(drop=True)
    return as_reading(frame, extract, keys, numbers)


def holds_counts(extract: Extract, options: Options) -> bool:
    is_counts = extract.measures() & {"deaths", "mx"} == {"deaths"}
    if options.exposure_years is not None and not is_counts:
        extract.notes.append("--exposure-years was not used, since these are not counts.")
    return is_counts


def as_reading(
    frame: pd.DataFrame, extract: Extract, keys: KeyResolver, numbers: ValueReader
) -> Reading:
    # Bare ages have now been shown to leave no gap, so each group runs up to the next.
    frame["width"] = frame.groupby("table_id")["age"].shift(-1) - frame["age"]
    unit = _describe_unit(extract.measures(), numbers.per)
    notes = extract.account() + keys.notes() + _doubts_about_ages(frame, extract)
    return Reading(
        extract.sheet.label,
        extract.layout,
        extract.kind,
        unit,
        frame,
        notes,
        extract.states_both_years,
        frozenset(extract.called_srs),
    )


def _parsed(
    extract: Extract, numbers: ValueReader, entries: dict[Key, list[Entry]]
) -> tuple[dict[Key, Rows], dict[Key, str]]:
    """The rows of each table that can be read, and what is wrong with each of the rest."""
    tables, faults = {}, {}
    for key in with_progress("Checking", entries, len(entries)):
        try:
            if rows := _table_rows(extract, numbers, key, entries[key]):
                tables[key] = rows
        except JeevanError as error:
            faults[key] = str(error)
    if extract.sheet.is_spaced:
        whole = {key: rows for key, rows in tables.items() if not _repeats_an_age(rows)}
        for key, row, cause in broken_identities(whole):
            where = f"{row['place']} ({_name(key)}, age {row['age']})"
            faults.setdefault(key, f"{where}: {cause}. Has a column slipped, or is it a misprint?")
    return {key: rows for key, rows in tables.items() if key not in faults}, faults


def _repeats_an_age(rows: Rows) -> bool:
    return len({row["age"] for row in rows}) < len(rows)


def _table_rows(extract: Extract, numbers: ValueReader, key: Key, entries: list[Entry]) -> Rows:
    entries.sort(key=lambda entry: entry.age.start)
    values = [numbers.read(entry) for entry in entries]
    has_value = [any(row.get(name) is not None for name in MEASURES) for row in values]
    if not any(has_value):
        extract.notes.append(f"Left out the table for {_name(key)}: it is blank.")
        return []
    dropped = redundant([entry.age for entry in entries], has_value)
    for position, reason in dropped.items():
        extract.left_out[reason].append(entries[position].row)
    kept = [pair for n, pair in enumerate(zip(entries, values, strict=True)) if n not in dropped]

    rows = []
    stated = widths([entry.age for entry, _ in kept], [row.get("width") for _, row in kept])
    for (entry, row), width in zip(kept, stated, strict=True):
        place = numbers.place(entry)
        doubt = numbers.doubt(entry.age.start, row, is_open=entry is kept[-1][0])
        if doubt and not extract.tolerates_faults:
            raise JeevanError(f"{place}: {doubt}.")
        rows.append({**row, "age": entry.age.start, "width": width, "place": place})
    if close_as_printed(rows[-1], is_export=kept[-1][0].rows is not None):
        extract.notes.append("The open group's rate is not 1/ex, so the printed ex closes it.")
    return rows


def _unknown_ages(
    extract: Extract, numbers: ValueReader, keys: KeyResolver, entries: dict[Key, list[Entry]]
) -> dict[Key, Rows]:
    unknown: dict[Key, list[dict[str, Any]]] = defaultdict(list)
    for entry in extract.unknown_ages:
        key = keys.resolve(entry, district_as_area=True)
        if key not in entries:
            raise JeevanError(f"{numbers.place(entry)}: no row of this table has an age.")
        unknown[key].append({"place": numbers.place(entry)} | numbers.read(entry))
    return unknown


def _refuse_or_note(
    extract: Extract, options: Options, faults: dict[Key, str], entries: dict[Key, list[Entry]]
) -> None:
    named = [
        fault
        if f"({_name(key)}" in fault or not _name(key)
        else f"{fault} Its table: {_name(key)}."
        for key, fault in faults.items()
    ]
    has_others = len(faults) < len(entries)
    if has_others and (extract.tolerates_faults or options.skip_bad_tables):
        extract.notes.append(f"Left out {counted(len(faults), 'impossible table')}:")
        extract.notes += [f"  {fault}" for fault in named]
        return
    key, first = next(iter(faults.items()))
    lines = named[:MOST_FAULTS_SHOWN] if has_others else [first]
    if "more than once" in first:
        lines[0] += f" {_telling_apart(extract, entries[key])}"
    if has_others:
        lines.append(
            f"That is {len(faults):,} of {counted(len(entries), 'table')}. "
            "To read the rest, give --skip-bad-tables."
        )
    raise JeevanError("\n".join([*lines, *(f"  {line}" for line in extract.account())]))


def _telling_apart(extract: Extract, entries: list[Entry]) -> str:
    """Two tables under one key most often differ in a column that was not recognised."""
    twins = next(([a.row, b.row] for a, b in pairwise(entries) if a.age.start == b.age.start), [])
    rows = [row for row in extract.sheet.rows() if row.number in twins]
    names = [
        (is_number(rows[0].at(column)), text_of(cell), text_of(rows[0].at(column)))
        for column, cell in enumerate(extract.header or [])
        if cell != ""
        and heading(cell).name not in [*MEASURES, VALUE]
        and len({row.at(column) for row in rows}) > 1
    ]
    if not names:
        return (
            "Remove the duplicate, or tell the tables apart in a column named area, sex, "
            "residence, year or subgroup."
        )
    _, name, value = min(names, key=lambda each: each[0])
    return (
        f"The rows differ under {name}. Keep each as a table with --column "
        f"{quote(f'subgroup={name}')}, or choose one with --where {quote(f'{name}={value}')}."
    )


def _doubts_about_ages(frame: pd.DataFrame, extract: Extract) -> list[str]:
    if extract.kind != "mortality":
        return []
    ages = frame.groupby("table_id")["age"].agg(["min", "max", "count"])
    doubts = []
    if (late := ages["min"][ages["min"] > 0]).size:
        doubts.append(
            f"Check the ages: {counted(late.size, 'table')} from age {late.min()} or later, "
            "with no life expectancy at birth."
        )
    if ((ages["max"] < MOST_AGE_CODES) & (ages["max"] - ages["min"] < ages["count"])).any():
        doubts.append(
            "Check the ages: they are read as single years, and end early. If they are codes for "
            "age groups, give each group's label, like 5-9."
        )
    return doubts


def _name(key: Key) -> str:
    parts = [key.area, key.sex, key.residence, key.year, key.subgroup]
    return ", ".join(str(part) for part in parts if part not in (None, "total", "all"))


def _describe_unit(measures: set[str], per: dict[str, float]) -> str:
    if "mx" in measures:
        return "deaths per person-year" if per["mx"] == 1 else f"deaths per {per['mx']:,} a year"
    sizes = [
        f"{name} in units of {round(1 / per[name]):,}"
        for name in ("deaths", "exposure")
        if per.get(name, 1) < 1
    ]
    if "deaths" in measures:
        return ", ".join(["deaths and person-years", *sizes])
    if "qx" in measures:
        return f"probabilities of dying, per {per['qx']:,}"
    return "survivors" if "lx" in measures else ", ".join(["persons", *sizes])
