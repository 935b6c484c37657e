"""A plan that is handed back: checked, held against its file, and turned into options.

Each part of a printed plan has a checksum, which tells an edit from a change in the file.
"""

import json
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any
from zlib import crc32

from jeevan.base.errors import JeevanError, SetupError
from jeevan.base.lookups import known_area
from jeevan.base.notes import warn
from jeevan.base.wording import listed
from jeevan.inputs.inspection import plans_for
from jeevan.readers.assembly.missing_keys import FIELDS
from jeevan.readers.formats.frames import Data, name_of
from jeevan.readers.layouts.heading_row import heading_row
from jeevan.readers.opening import opened
from jeevan.readers.options import CENSUSES, SERIES_ROLES, Options
from jeevan.readers.parsing.cells import text_of
from jeevan.readers.parsing.column_headings import heading
from jeevan.readers.parsing.periods_and_people import years_in

Json = dict[str, Any]
TEXTS = "sheet decimal encoding country per exposure_years measure causes total"
OPTIONS = dict.fromkeys([*TEXTS.split(), *FIELDS], str) | {"column": [str], "where": [str]}
COLUMN = dict.fromkeys(["column", "role", "evidence", "unit_evidence"], str)
COLUMN_AND_UNIT = COLUMN | {"per": tuple(float(f"1e{n}") for n in range(-7, 7))}
ROWS = re.compile(r"row \d+( to row \d+)?|page .*")
SHAPE = {
    **dict.fromkeys(["file", "sheet", "layout", "kind", "unit"], str),
    **dict.fromkeys(["tables", "notes", "flags", "left_out"], object),
    "labels": [COLUMN_AND_UNIT],
    "blocks": [{"rows": ROWS, "key": str, "columns": [COLUMN_AND_UNIT]}],
    "key": {x: {"value": str | None, "evidence": str} for x in [*FIELDS, "subgroup"]},
    "options": OPTIONS | {"skip_bad_tables": bool},
    "headings": [str],
    "checksums": dict,
}


def printed_plans(data: Data, flags: Mapping[str, Any]) -> list[Json]:
    options = options_of(flags, data)
    plans, headings = plans_for(data, options), _headings(data, options)
    if options.stated:
        # The columns that were read are not the file's own, so the plan stands as it was given.
        return [x | options.stated.get(x["sheet"], {}) if x["blocks"] else x for x in plans]
    for plan in plans:
        plan["options"] = options.as_flags([*OPTIONS, "skip_bad_tables"])
        plan["headings"] = headings.get(plan["sheet"], [])
        plan["checksums"] = {part: _checksum(x) for part, x in _parts(plan).items()}
    return plans


def options_of(flags: Mapping[str, Any], *files: Data) -> Options:
    """The flags, over those of the plan if one is named. Each file must fit that plan."""
    if flags.get("plan") is None:
        return Options.from_flags(flags)
    plans, edits, stated = _loaded(flags["plan"]), Json(), {}
    for plan in plans:
        edited, columns, blocks = _edited(plan), _columns(plan), plan["blocks"]
        edits |= {part: edited[part][0] for part in FIELDS if edited.get(part)}
        if "flags" in edited and "checksums" in plan:
            warn("Check the plan: its flags only describe it, so an edit there is not used.")
        if not (changed := edited.keys() - {*FIELDS, "flags"}):
            continue
        named = list(dict.fromkeys(f"{x['role']}={x['column']}" for x in columns))
        Options.from_flags({"column": named})
        units = {
            x["per"] for x in columns if x.get("per", 1) > 1 or (x["role"] == "mx" and "per" in x)
        }
        if {x["role"] for x in columns} & {*SERIES_ROLES, *CENSUSES}:
            edits["column"] = named
        elif changed == {"units"} and len(edited["units"]) == len(units) == len(plans) == 1:
            edits["per"] = f"{units.pop():.0f}"
        elif "blocks" not in changed and len({block["rows"] for block in blocks}) == 1:
            # The next file may be longer.
            start = blocks[0]["rows"].partition(" to ")[0]
            stated[plan["sheet"]] = plan | {"blocks": [x | {"rows": start} for x in blocks]}
        else:
            stated[plan["sheet"]] = plan
    told = {name: x for name, x in flags.items() if x is not None and x is not False}
    saved, edits = plans[0].get("options", {}), edits | ({"per": None} if stated else {})
    first, options = (Options.from_flags(saved | each | told) for each in ({}, edits))
    options = replace(options, stated=stated)
    for data in files:
        expected = _check_fit(plans, data, first, stated)
        found = []
        # The command's own reading will say what is wrong with the figures.
        with suppress(JeevanError):
            found = [x for x in plans_for(data, options) if x["blocks"]] if edits else []
        for wanted, now in zip(expected, map(_parts, found), strict=False):
            for part in wanted.keys() & {*FIELDS, "units"} - told.keys():
                if not {*wanted[part]} <= {*now[part]}:
                    _compare(data, wanted[part], now[part], f"the {part} ")
    return options


def _check_fit(plans: list[Json], data: Data, options: Options, stated: Json) -> list[Json]:
    """Also returns what each sheet must say, once the edits are applied."""
    if isinstance(data, Path) and data.exists() and not data.is_file():
        raise JeevanError(f"{data}: --plan reads it more than once, so it must be a plain file.")
    headings, expected = _headings(data, options), list(map(_edited, plans))
    for plan in plans:
        sheet, order = plan["sheet"], list if stated else sorted
        _compare(data, [sheet], [sheet] if sheet in headings else list(headings), "the sheet ")
        given = plan.get("headings", headings[sheet])
        _compare(data, order(given), order(headings[sheet]), "the heading ")
    if not all("checksums" in plan for plan in plans):
        return expected
    found = [plan for plan in plans_for(data, options) if plan["blocks"]]
    theirs, ours = ([f"{x['kind']} {x['sheet']}".strip() for x in y] for y in (plans, found))
    _compare(data, theirs, ours)
    for n, (plan, now) in enumerate(zip(plans, map(_parts, found), strict=True)):
        for part in ["columns", "units", *["blocks"] * (stated.get(plan["sheet"]) is plan)]:
            if _checksum(now[part]) != plan["checksums"].get(part):
                _compare(data, _parts(plan)[part], now[part])
        expected[n] = {part: now[part] for part in FIELDS} | expected[n]
    return expected


def _compare(data: Data, planned: list[str], found: list[str], what: str = "") -> None:
    if planned == found:
        return
    lost, new = ([x for x in a if x not in b] for a, b in [(planned, found), (found, planned)])
    lost, new = (lost, new) if lost or new else (planned, found)
    raise JeevanError(
        f"{name_of(data)}: it does not fit the plan. The plan has "
        f"{what + listed(lost) if lost else 'nothing'}, where the file has "
        f"{what + listed(new) if new else 'nothing'}."
    )


def _loaded(given: object) -> list[Json]:
    """The plans that have columns. That of a sum of causes follows from the causes' own."""
    name = given if isinstance(given, Path) else "plan"
    try:
        found = json.loads(given.read_bytes()) if isinstance(given, Path) else given
    except (ValueError, RecursionError) as error:
        raise SetupError(
            f"{name}: it is not the JSON that `inspect --json` prints: {error}."
        ) from None
    _check_shape(plans := found if isinstance(found, list) else [found], [SHAPE], str(name))
    if not (
        plans := [{"sheet": "", "kind": "", "labels": []} | x for x in plans if x.get("blocks")]
    ):
        raise SetupError(f"{name}: it has no blocks, so it does not say how to read a file.")
    return plans


def _check_shape(value: Any, shape: Any, place: str) -> None:
    if isinstance(shape, tuple):
        fits, wanted = value in shape, "a power of ten, like 1000, or 0.001 for thousands"
    elif isinstance(shape, re.Pattern):
        fits, wanted = bool(shape.fullmatch(str(value))), "like 'row 2 to row 20', or 'row 2'"
    else:
        kind = type(shape) if isinstance(shape, dict | list) else shape
        names = {dict: "an object", list: "a list", bool: "true or false"}
        fits, wanted = isinstance(value, kind), names.get(kind, "text in quotation marks")
    if not fits:
        raise SetupError(f"{place}: {value!r:.60} is not {wanted}.")
    for n, each in enumerate(value if isinstance(shape, list) else []):
        _check_shape(each, shape[0], f"{place}[{n}]")
    for name in {"column", "role", "columns"} & {*shape} if isinstance(shape, dict) else ():
        if not value.get(name) and "where" not in shape:
            raise SetupError(f"{place}: it lacks the field {name!r}.")
    for name, each in value.items() if isinstance(shape, dict) else ():
        if name not in shape:
            raise SetupError(
                f"{place}: there is no field {name!r}. There are: {listed(shape, 20)}."
            )
        _check_shape(each, shape[name], f"{place}.{name}")


def _headings(data: Data, options: Options) -> dict[str, list[str]]:
    """By sheet. Those with a year are left out, since next year's file will have another."""
    with opened(data, options) as files:
        sheets = [sheet for each in files if isinstance(each, list) for sheet in each]
        rows = {sheet.name: list(heading_row(sheet) or ()) for sheet in sheets[::-1]}
    return {x: [text_of(y) for y in row if y != "" and not years_in(y)] for x, row in rows.items()}


def _columns(plan: Json) -> list[Json]:
    return [*plan["labels"], *(x for block in plan["blocks"] for x in block["columns"])]


def _parts(plan: Json) -> dict[str, list[str]]:
    """What it states, in words."""
    key = {part: plan.get("key", {}).get(part, {}).get("value") for part in FIELDS}
    parsed = Options.from_flags(key)
    found = {x: [known_area(y) or str(getattr(parsed, x))] if y else [] for x, y in key.items()}
    units = (x for block in plan["blocks"] for x in block["columns"] if "per" in x)
    return found | {
        "columns": sorted({f"{x['role']} in column {x['column']}" for x in _columns(plan)}),
        "units": sorted(
            {f"{heading(x['role']).name or x['role']} per {x['per']:g}" for x in units}
        ),
        "blocks": [f"{x.get('rows')} ({x.get('key')})" for x in plan["blocks"]],
        "flags": plan.get("flags", []),
        "order": [y["column"] for x in plan["blocks"] for y in x["columns"]],
    }


def _edited(plan: Json) -> dict[str, list[str]]:
    sums = plan.get("checksums", {})
    return {part: x for part, x in _parts(plan).items() if _checksum(x) != sums.get(part)}


def _checksum(part: list[str]) -> str:
    return f"{crc32(json.dumps(part).encode()):08x}"
