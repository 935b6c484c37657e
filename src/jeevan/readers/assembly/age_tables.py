"""Turns any layout's entries into checked tables by age, in one shape."""

from collections import defaultdict
from typing import Any

from jeevan.base.errors import JeevanError
from jeevan.base.wording import counted
from jeevan.readers.assembly.age_groups import redundant, widths
from jeevan.readers.assembly.death_counts import frame_of_counts
from jeevan.readers.assembly.life_table_faults import first_faults
from jeevan.readers.assembly.measures import ValueReader, Values
from jeevan.readers.assembly.missing_keys import KeyResolver
from jeevan.readers.entries import Entry, Extract, Key
from jeevan.readers.options import Options
from jeevan.readers.parsing.ages import OPEN
from jeevan.readers.parsing.column_headings import MEASURES
from jeevan.readers.reading import Reading, key_columns, typed_frame


def assemble_by_age(extract: Extract, options: Options) -> Reading:
    measures = {name for entry in extract.entries for name in entry.cells}
    kind = "populations" if measures <= {"exposure", "width"} else extract.kind
    keys = KeyResolver(extract, options)
    numbers = ValueReader(extract, options)
    tables: dict[Key, list[Entry]] = defaultdict(list)
    for entry in extract.entries:
        tables[keys.resolve(entry, district_as_area=True)].append(entry)

    rows = [
        key_columns(key) | {"table_id": table_id} | row
        for table_id, (key, entries) in enumerate(tables.items())
        for row in _table_rows(extract, numbers, key, entries)
    ]
    if not rows:
        raise JeevanError(f"{extract.sheet.label}: there are ages, but every value is blank.")
    if "deaths" in measures and "mx" not in measures:
        ids = {key: table_id for table_id, key in enumerate(tables)}
        for entry in extract.unknown_ages:
            key = keys.resolve(entry, district_as_area=True)
            if key not in ids:
                raise JeevanError(f"{numbers.place(entry)}: no row of this table has an age.")
            known = {"table_id": ids[key], "place": numbers.place(entry)}
            rows.append(key_columns(key) | known | numbers.read(entry))
        frame = frame_of_counts(rows, extract, options)
    else:
        frame = typed_frame(rows)
        if options.exposure_years is not None:
            extract.notes.append("--exposure-years was not used, since these are not counts.")
    faults = first_faults(frame, kind)
    if faults and not (extract.tolerates_faults and len(faults) < len(tables)):
        raise JeevanError(
            "\n".join(
                [
                    _with_hint(next(iter(faults.values()))),
                    *(f"  {line}" for line in extract.account()),
                ]
            )
        )
    if faults:
        frame = frame[~frame["table_id"].isin(faults)].reset_index(drop=True)
        extract.notes.append(f"Left out {counted(len(faults), 'impossible table')}:")
        extract.notes += [f"  {fault}" for fault in faults.values()]
    # Bare ages have now been shown to leave no gap, so each group runs up to the next.
    frame["width"] = frame.groupby("table_id")["age"].shift(-1) - frame["age"]
    unit = _describe_unit(measures, numbers.per)
    notes = extract.account() + keys.notes()
    return Reading(extract.sheet.label, extract.layout, kind, unit, frame, notes)


def _table_rows(
    extract: Extract, numbers: ValueReader, key: Key, entries: list[Entry]
) -> list[dict[str, Any]]:
    entries.sort(key=lambda entry: entry.age.start)
    values = [numbers.read(entry) for entry in entries]
    has_value = [any(row.get(name) is not None for name in MEASURES) for row in values]
    if not any(has_value):
        name = ", ".join(str(part) for part in key[:4] if part)
        extract.notes.append(f"Left out the table for {name}: it is blank.")
        return []
    dropped = redundant([entry.age for entry in entries], has_value)
    for position, reason in dropped.items():
        extract.left_out[reason].append(entries[position].row)
    kept = [pair for n, pair in enumerate(zip(entries, values, strict=True)) if n not in dropped]

    rows = []
    for (entry, row), width in zip(kept, widths([entry.age for entry, _ in kept]), strict=True):
        place = numbers.place(entry)
        doubt = _scale_doubt(entry.age.start, row, numbers.per, is_open=entry is kept[-1][0])
        if doubt and not extract.tolerates_faults:
            raise JeevanError(f"{place}: {doubt}.")
        if entry.age.end is None and (given := row.get("width")):
            width = min(round(given), OPEN)
        rows.append({**row, "age": entry.age.start, "width": width, "place": place})
    return rows


def _scale_doubt(age: int, values: Values, per: dict[str, int], is_open: bool) -> str | None:
    """Why a row's values cannot be at the scale that they were read at."""
    mx, qx = values.get("mx"), values.get("qx")
    if mx is not None and mx > (1 if age < 60 else 10):
        return (
            f"read as per {per['mx']:,}, the rate is {mx:g} deaths per person, which is too high. "
            "Give the unit with --per, such as --per 1000"
        )
    if mx and is_open and age >= 60 and per["mx"] > 1 and mx < 0.002:
        return (
            f"read as per {per['mx']:,}, the rate at age {age} and over is far too low. "
            "Give the unit with --per, such as --per 1"
        )
    if mx is None and qx is not None and qx > 1:
        return "qx is above 1. If it is per 1,000, give --per 1000"
    return None


def _describe_unit(measures: set[str], per: dict[str, int]) -> str:
    if "mx" in measures:
        return "deaths per person-year" if per["mx"] == 1 else f"deaths per {per['mx']:,} a year"
    if "deaths" in measures:
        return "deaths and person-years"
    if "qx" in measures:
        return f"probabilities of dying, per {per['qx']:,}"
    return "survivors" if "lx" in measures else "persons"


def _with_hint(fault: str) -> str:
    if "more than once" not in fault:
        return fault
    return (
        f"{fault} Remove the duplicate, or tell the tables apart in a column named area, sex, "
        "residence, year or subgroup."
    )
