"""Turns entries about children, by district or by mother's age, into checked rows."""

from typing import Any

from jeevan.base.errors import JeevanError
from jeevan.readers.assembly.measures import ValueReader, Values
from jeevan.readers.assembly.missing_keys import KeyResolver
from jeevan.readers.entries import Extract, Key
from jeevan.readers.options import Options
from jeevan.readers.parsing.column_headings import CHILD_MORTALITY
from jeevan.readers.reading import Reading, key_columns, typed_frame

MOTHERS_AGES = range(10, 55, 5)


def assemble_by_district(extract: Extract, options: Options) -> Reading:
    keys = KeyResolver(extract, options)
    numbers = ValueReader(extract, options)
    table_ids: dict[Key, int] = {}
    seen: dict[tuple[Key, int], int] = {}
    rows: list[dict[str, Any]] = []
    for entry in extract.entries:
        key, values, place = keys.resolve(entry), numbers.read(entry), numbers.place(entry)
        row = key_columns(key) | {"place": place}
        key = key._replace(district=key.district.lower())
        if (first := seen.setdefault((key, entry.age.start), entry.row)) != entry.row:
            raise JeevanError(f"{place}: this is a duplicate of row {first}.")
        if extract.kind == "districts" and values.get("q0") is None:
            extract.left_out["no infant mortality"].append(entry.row)
            continue
        try:
            if extract.kind == "districts":
                row |= _checked_mortality(values)
            else:
                row |= _checked_children(values, *entry.age)
        except ValueError as error:
            raise JeevanError(f"{place}: {error}.") from None
        rows.append(row | {"table_id": table_ids.setdefault(key, len(table_ids))})
    if not rows:
        raise JeevanError(f"{extract.sheet.label}: every value is blank.")

    unit = "women and children"
    if extract.kind == "districts":
        unit = f"deaths per {numbers.per['q0']:,} births"
        if numbers.per["q0"] > 1 and not options.per and max(row["q0"] for row in rows) < 0.001:
            raise JeevanError(
                f"{rows[0]['place']}: every value is below 1, so they may not be per 1,000. "
                "Say which with --per 1 or --per 1000."
            )
    notes = extract.account() + keys.notes()
    return Reading(
        extract.sheet.label,
        extract.layout,
        extract.kind,
        unit,
        typed_frame(rows),
        notes,
        extract.states_both_years,
    )


def _checked_mortality(values: Values) -> Values:
    if any((values.get(name) or 0) >= 1 for name in CHILD_MORTALITY):
        raise ValueError("there are as many deaths as births, or more. Give the unit with --per")
    return values


def _checked_children(values: Values, start: int, end: int | None) -> dict[str, float]:
    if start not in MOTHERS_AGES or end not in (None, start + 4, start + 5):
        raise ValueError("the mothers' ages must be five-year groups, from 10-14 to 50-54")
    women, born, dead, surviving = map(values.get, ["women", "born", "dead", "surviving"])
    if dead is None and born is not None and surviving is not None:
        dead = born - surviving
    if women is None or born is None or dead is None:
        raise ValueError("the row needs women, children born, and children dead or surviving")
    if not 0 <= dead <= born:
        raise ValueError("more children are dead or surviving than were born")
    return {"age": start, "width": 5, "women": women, "born": born, "dead": dead}
