"""A file's plan, with the flags that would state it."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from jeevan.base.errors import JeevanError
from jeevan.base.platforms import as_typed
from jeevan.base.wording import counted
from jeevan.inputs.censuses import census_readings
from jeevan.inputs.tables import read_tables
from jeevan.readers.formats.frames import Data
from jeevan.readers.layouts.heading_row import column_of
from jeevan.readers.options import CENSUSES, Options
from jeevan.readers.parsing.column_headings import AGE, heading
from jeevan.readers.reading import Reading
from jeevan.readers.series import plan_series, read_series

ROLES = {"exposure": "population", "person_years": "nLx", "q0": "imr", "q5": "u5mr"}
MOST_BLOCKS_SHOWN = 12


def plans_for(data: Data, options: Options) -> list[dict[str, Any]]:
    """Of its tables, or else of its two censuses, or of its series if it has no ages."""
    try:
        return list(map(plan_of, read_tables(data, options)))
    except JeevanError:
        with suppress(JeevanError):
            return list(map(_of_censuses, *census_readings(data, options)))
        with suppress(JeevanError):
            series = plan_series(data, {}, [], options)
            points = read_series(series, options, half_for_zero=True).points
            is_told = "x" in dict(options.column)
            has_others = column_of(series.sheet, *AGE, "district") and not is_told
            if not (has_others or points.duplicated(["series_id", "x"]).any()):
                about = {"kind": "series", "tables": points["series_id"].nunique(), "key": {}}
                return [series.summary() | about | {"notes": series.account(), "flags": []}]
        raise


def _of_censuses(first: Reading, second: Reading) -> dict[str, Any]:
    for block, other in zip(first.plan["blocks"], second.plan["blocks"], strict=True):
        block["columns"] += [x for x in other["columns"] if x["role"] == "exposure"]
        people = [x for x in block["columns"] if x["role"] == "exposure"]
        people[0]["role"], people[1]["role"] = CENSUSES
    return plan_of(first) | {"layout": "two censuses", "flags": []}


def plan_of(reading: Reading) -> dict[str, Any]:
    rows, first = reading.rows, reading.rows.iloc[0]
    key = {}
    for part, evidence in reading.plan["key"].items():
        columns = ["year_from", "year_to"] if part == "year" else [part]
        is_shared = len(rows[columns].drop_duplicates()) == 1
        value = "-".join(dict.fromkeys(str(first[name]) for name in columns))
        key[part] = {"value": value if is_shared else None, "evidence": evidence}
    about = {"kind": reading.kind, "unit": reading.unit, "tables": rows["table_id"].nunique()}
    plan = reading.plan | about | {"key": key, "notes": reading.notes}
    return plan | {"flags": list(_flags(plan))}


def in_words(plan: dict[str, Any]) -> Iterator[str]:
    sheet = f", sheet {plan['sheet']!r}" if plan["sheet"] else ""
    yield f"{plan['file']}{sheet}: {plan['layout']}, {counted(plan['tables'], 'table')}."
    yield from (f"  {_column(column)}" for column in plan["labels"])
    for part, found in plan["key"].items():
        if found["value"] and found["evidence"] != "heading":
            yield f"  The {part} is {found['value']} ({found['evidence']})."
    for block in plan["blocks"][:MOST_BLOCKS_SHOWN]:
        yield f"  {', '.join(filter(None, [block['rows'], block['key']]))}:"
        yield from (f"    {_column(column)}" for column in block["columns"])
    if (more := len(plan["blocks"]) - MOST_BLOCKS_SHOWN) > 0:
        yield f"  And {more:,} more, which --json lists."
    yield from (f"  {note}" for note in plan["notes"])
    if plan["flags"]:
        yield f"  To state it: {as_typed(plan['flags'])}"


def _column(column: dict[str, Any]) -> str:
    role, per = ROLES.get(column["role"], column["role"]), column.get("per")
    unit = ""
    if per and (per != 1 or column["role"] in ("mx", "qx")):
        size = f"per {per:,.0f}" if per >= 1 else f"in units of {1 / per:,.0f}"
        unit = f", {size} ({column['unit_evidence']})"
    return f"Column {column['column']} is {role} ({column['evidence']}){unit}."


def _flags(plan: dict[str, Any]) -> Iterator[str]:
    """A heading that names a sex or a year is left to say so, as are a publisher's own."""
    columns = [column for block in plan["blocks"] for column in block["columns"]]
    named = {(x["role"], x["column"]) for x in columns}
    yield from ["--sheet", plan["sheet"]] if plan["sheet"] else []
    is_one_table = len({role for role, _ in named}) == len(named) == len({x for _, x in named})
    has_own_roles = all(x["evidence"] != "cells" for x in columns)
    if plan["layout"].startswith(("tidy", "district")) and is_one_table and has_own_roles:
        for role, name in dict.fromkeys((x["role"], x["column"]) for x in plan["labels"] + columns):
            if heading(role := ROLES.get(role, role)).name and not heading(name).has_people:
                yield from ["--column", f"{role}={name}"]
    elif len(roles := {x["role"] for x in columns}) == 1 and roles <= {"mx", "qx", "lx"}:
        yield from ["--measure", *roles] if columns[0]["evidence"] != "heading" else []
    if len(units := {x["per"] for x in columns if x["role"] in ("mx", "qx", "q0", "q5")}) == 1:
        yield from ["--per", f"{units.pop():.0f}"]
    for part, found in plan["key"].items():
        if found["value"] and found["evidence"] != "heading" and part != "subgroup":
            yield from [f"--{part}", found["value"]]
