"""Checks a table whose cells only spaces told apart against its own identities."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from jeevan.readers.plan import Key

Rows = list[dict[str, Any]]
# The reports print ex to one decimal, and some cut it off where others round it.
EX_TOLERANCE = 0.15
PARTS = {"sex": ("male", "female"), "residence": ("rural", "urban")}
# A total lies between its parts. A printed one misses now and then, by a zero or a misprint.
MOST_OUTSIDE = 0.25


def broken_identities(tables: dict[Key, Rows]) -> Iterator[tuple[Key, dict[str, Any], str]]:
    """Each table with a row that does not follow from the rest, with that row and the cause."""
    for key, rows in tables.items():
        if found := next(_life_table_faults(rows), None):
            yield key, *found
    for key, rows in tables.items():
        for name, parts in PARTS.items():
            keys = [key.overlaid(**{name: part}) for part in parts]
            if getattr(key, name) == "total" and all(each in tables for each in keys):
                outside = _outside(rows, *(tables[each] for each in keys))
                if len(outside) > MOST_OUTSIDE * len(rows):
                    cause = f"the total does not lie between the {' and '.join(parts)} rates"
                    yield from ((each, outside[0], cause) for each in [key, *keys])


def _life_table_faults(rows: Rows) -> Iterator[tuple[dict[str, Any], str]]:
    if any(row.get("lx") is None for row in rows):
        return
    lx_unit, qx_unit = _last_digit(rows, "lx"), _last_digit(rows, "qx")
    for row, after in pairwise(rows):
        width, slack = after["age"] - row["age"], 2 * lx_unit
        if row.get("qx") is not None:
            left = row["lx"] * (1 - row["qx"])
            if abs(left - after["lx"]) > slack + row["lx"] * max(qx_unit, 2e-5):
                yield row, f"qx and lx leave {left:g} alive, and the next lx is {after['lx']:g}"
        if (lived := row.get("person_years")) is not None and not (
            width * (after["lx"] - slack) <= lived <= width * (row["lx"] + slack)
        ):
            yield row, "Lx is not between the years that the survivors and the entrants could live"
    above = 0.0
    for remaining, row in enumerate(reversed(rows), 1):
        if row.get("person_years") is None or row.get("ex") is None:
            return
        above += row["person_years"]
        rounding = (remaining + row["ex"]) * lx_unit
        if abs(above - row["ex"] * row["lx"]) > EX_TOLERANCE * row["lx"] + rounding:
            ex = above / row["lx"] if row["lx"] else 0
            yield row, f"Lx and lx give an ex of {ex:.1f}, and {row['ex']:g} is printed"


def _outside(total: Rows, one: Rows, other: Rows) -> Rows:
    slack = _last_digit(total, "mx")
    parts = [{row["age"]: row.get("mx") for row in rows} for rows in (one, other)]
    return [
        row
        for row in total
        if row.get("mx") is not None
        and len(rates := [rate for part in parts if (rate := part.get(row["age"])) is not None])
        == 2
        and not min(rates) - slack <= row["mx"] <= max(rates) + slack
    ]


def _last_digit(rows: Rows, name: str) -> float:
    """The place that a column was rounded to."""
    values = [row[name] for row in rows if row.get(name) is not None]
    places = (n for n in range(9) if all(round(value, n) == value for value in values))
    return 10.0 ** -next(places, 9)
