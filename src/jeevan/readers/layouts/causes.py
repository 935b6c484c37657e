"""Deaths by age and cause: in a column of causes, or with the causes or the ages across."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from jeevan.base.errors import JeevanError
from jeevan.readers.formats.sheets import Row, Sheet
from jeevan.readers.layouts.heading_row import ages_across, heading_row
from jeevan.readers.layouts.one_heading_row import KEY_COLUMNS, Columns, find_header
from jeevan.readers.layouts.reshaping import filled_down, melted
from jeevan.readers.layouts.tidy import GROUP_COLUMNS, key_of
from jeevan.readers.options import Options
from jeevan.readers.parsing.ages import (
    AgeGroup,
    is_age,
    is_part_of_infancy,
    is_summary,
    is_unknown,
    parse_age,
)
from jeevan.readers.parsing.cause_names import (
    gbd_lacking,
    icd_chapter,
    is_all_causes,
    is_like_a_cause,
)
from jeevan.readers.parsing.cells import Cell, is_missing, squashed, text_of
from jeevan.readers.parsing.column_headings import AGE, VALUE, split_role
from jeevan.readers.parsing.numbers import is_number
from jeevan.readers.parsing.periods_and_people import parse_name
from jeevan.readers.parsing.units import stated_unit
from jeevan.readers.plan import A_NOTE, A_PART_OF_INFANCY, A_TOTAL, Key, Plan

ROLES = {
    "share": re.compile(r".*(?:share|percent|pct|proportion|fraction|csmf).*"),
    "part_of": re.compile(r"partof|parent(?:cause|name)?"),
    "icd10": re.compile(r"icd.*|.*codes?"),
    "cause": re.compile(r"(?:underlying)?cause(?:group|category)?(?:ofdeath)?|disease|diagnosis"),
}
HELD = {"deaths": "counts", "share": "shares", "mx": "rates"}
METRICS = {"rate": "rates", "number": "counts", "percent": "shares"}


class Figure(NamedTuple):
    row: int
    column: str
    key: Key
    age: AgeGroup | None
    """None for deaths whose age was not stated."""
    cause: str
    part_of: str
    value: Cell
    people: Cell


@dataclass
class CauseTable:
    plan: Plan
    figures: list[Figure]
    title: Key
    holds: str | None
    """counts, rates or shares, if the sheet or a flag says."""
    heading: str
    """Of the values, or else their title, for the unit."""
    people_heading: str | None
    is_export: bool
    has_cause_column: bool
    """One that the layouts of all-cause tables know too."""


def read_causes(sheet: Sheet, options: Options, is_asked: bool) -> CauseTable | None:
    """Unless they are asked for, there must be two, and headings across must sound like causes."""
    if (header := heading_row(sheet)) and (ages := ages_across(header)):
        sheet = melted(sheet, header, ages, "Age")
    if not (header := find_header(sheet, AGE)):
        return None
    values = [*AGE, "deaths", "mx", "exposure", VALUE]
    columns = Columns(sheet, header, options, values, [*GROUP_COLUMNS, "cause"])
    at = _other_roles(columns) | columns.at
    is_asked = is_asked or bool(options.causes)
    named = _column_of_causes(sheet, header, at, is_asked)
    across = {} if {"cause", "icd10"} & at.keys() else _causes_across(columns, at, is_asked)
    if not (at.keys() & AGE and (named is not None or across)):
        return None

    plan = Plan(sheet, "deaths by cause", kind="causes")
    keys = [
        n for name, n in at.items() if name in [*KEY_COLUMNS, *GROUP_COLUMNS, *AGE] or n == named
    ]
    plan.sheet = filled_down(sheet, header, sorted(keys))
    rows = list(plan.sheet.rows_under(header))
    holds, heading = None, " ".join(text_of(cell) for row in columns.above for cell in row)
    if across:
        sources = {(Key(), name): n for n, name in across.items()}
    else:
        role = _role_of_values(columns, at, options)
        tables = {key: own[role] for key, own in columns.tables.items() if role in own}
        sources = {(key, ""): n for key, n in (tables or {Key(): at[role]}).items()}
        holds, heading = HELD.get(role), f"{columns.heading_of(min(sources.values()))} {heading}"
    if "indicator" in at:
        rows = _only(plan, rows, at["indicator"], ["deaths", "death"])[0]
    if "metric" in at and not holds:
        # Of a few causes alone, only the shares say how many died of the rest.
        is_part = gbd_lacking({text_of(row.at(named)) for row in rows})
        first = options.causes or ("shares" if is_part else "rates")
        order = sorted(METRICS, key=lambda name: METRICS[name] != first)
        rows, metric = _only(plan, rows, at["metric"], order)
        holds, heading = METRICS.get(metric), "per 100,000" if metric == "rate" else heading
    used = {*at.values(), *sources.values()}
    columns.grid(plan, values)
    plan.notes.clear()
    read = [*AGE, "exposure", *ROLES, *([] if across else [role])]
    plan.labels |= columns.planned({name: at[name] for name in read if name in at})
    if unused := [text_of(x) for n, x in enumerate(header) if x != "" and n not in used]:
        plan.notes.append(f"Columns not used: {', '.join(unused)}.")
    figures = list(_figures(plan, columns, rows, at, named, sources))
    unit = stated_unit(heading)
    return CauseTable(
        plan,
        figures,
        columns.title,
        options.causes or holds or (None if not unit else "shares" if unit == 100 else "rates"),
        heading,
        next(
            (columns.heading_of(x["exposure"]) for x in columns.tables.values() if "exposure" in x),
            None,
        ),
        is_export="metric" in at and "indicator" in at,
        has_cause_column=named is not None and named == columns.at.get("cause"),
    )


def _other_roles(columns: Columns) -> dict[str, int]:
    found: dict[str, int] = {}
    for n, cell in enumerate(columns.header):
        text, told = split_role(cell)
        if told in ROLES:
            found[str(told)] = n
        elif not told and n not in columns.at.values():
            name = "share" if stated_unit(text) == 100 else squashed(text)
            role = next((role for role, words in ROLES.items() if words.fullmatch(name)), None)
            found = ({role: n} if role else {}) | found
    if "icd10" in found:
        cells = (text_of(x) for x in columns.sheet.distinct(columns.header, found["icd10"]))
        if not any(map(icd_chapter, cells)):
            del found["icd10"]
    return found


def _column_of_causes(sheet: Sheet, header: Row, at: dict[str, int], is_asked: bool) -> int | None:
    """Codes come before names, if every row has one, since they say what lies inside what."""
    for role in ("icd10", "cause"):
        names = [text_of(x) for x in sheet.distinct(header, at[role])] if role in at else []
        causes = [name for name in names if not is_all_causes(name)]
        is_whole = role == "cause" or "cause" not in at or all(map(icd_chapter, causes))
        if causes and is_whole and (is_asked or len(names) > 1):
            if all(map(is_number, causes)) and is_asked:
                raise JeevanError(
                    f"{sheet.place(header.number, text_of(header[at[role]]))}: these are numbers. "
                    "Give the causes' names, or their codes in ICD-10."
                )
            return None if all(map(is_number, causes)) else at[role]
    return None


def _causes_across(columns: Columns, at: dict[str, int], is_asked: bool) -> dict[int, str]:
    rows = [row for row in columns.sheet.head if row.number > columns.header.number]
    taken = {n for role, n in at.items() if role not in ("deaths", "mx", VALUE, "share")}
    found = {
        n: "All causes" if n in (at.get("deaths"), at.get("mx")) else text_of(cell)
        for n, cell in enumerate(columns.header)
        if cell != "" and n not in taken and split_role(cell)[1] in (None, "deaths")
        if any(is_number(row.at(n)) for row in rows)
        if not columns.headings[n].name or n in at.values() or is_all_causes(text_of(cell))
    }
    causes = [name for name in found.values() if not is_all_causes(name)]
    is_enough = len(causes) > 0 if is_asked else sum(map(is_like_a_cause, causes)) > 1
    return found if is_enough else {}


def _role_of_values(columns: Columns, at: dict[str, int], options: Options) -> str:
    present = at.keys() | {role for own in columns.tables.values() for role in own}
    order = sorted([*HELD, VALUE], key=lambda role: HELD.get(role, "") != options.causes)
    for role in (role for role in order if role in present):
        return role
    raise JeevanError(
        f"{columns.sheet.place(columns.header.number)}: no column holds the causes' deaths, rates "
        "or shares. Name it with --column deaths=HEADING, mx=HEADING or share=HEADING."
    )


def _only(plan: Plan, rows: list[Row], column: int, wanted: list[str]) -> tuple[list[Row], str]:
    """The rows of the first of these that the column has, as of an export's several measures."""
    present = {squashed(cell) for cell in {row.at(column) for row in rows}}
    if not (chosen := next((name for name in wanted if name in present), "")):
        if "deaths" in wanted and present & {"dalysdisabilityadjustedlifeyears", "prevalence"}:
            raise JeevanError(f"{plan.sheet.label}: it has causes, but no row is of deaths.")
        return rows, ""
    others = {cell for cell in {row.at(column) for row in rows} if squashed(cell) != chosen}
    plan.left_out[f"another measure than {chosen}"] += [
        x.number for x in rows if x.at(column) in others
    ]
    return [row for row in rows if row.at(column) not in others], chosen


def _figures(
    plan: Plan,
    columns: Columns,
    rows: list[Row],
    at: dict[str, int],
    named: int | None,
    sources: dict[tuple[Key, str], int],
) -> Iterator[Figure]:
    sheet, age_at = plan.sheet, at.get("age_group", at.get("age"))
    for row in rows:
        cell = row.at(age_at)
        values = [row.at(n) for n in sources.values()]
        if row == columns.header or (all(map(is_missing, values)) and not is_age(cell)):
            plan.left_out[A_NOTE].append(row.number)
        # NA or Suppressed is not none, and is refused.
        elif all(value in ("", "-") for value in values):
            plan.left_out["no figure, which is taken as no deaths"].append(row.number)
        elif is_part_of_infancy(cell):
            plan.left_out[A_PART_OF_INFANCY].append(row.number)
        elif (is_summary(cell) and not is_unknown(cell)) or (cell == "" and columns.is_total(row)):
            plan.left_out[A_TOTAL].append(row.number)
        else:
            label = columns.heading_of(age_at or 0)
            age = None if is_unknown(cell) else sheet.parse(parse_age, cell, row.number, label)
            key, parent = key_of(columns, row), row.at(at.get("part_of"))
            for (people, cause), n in sources.items():
                yield Figure(
                    row.number,
                    columns.heading_of(n),
                    key.overlaid(sex=people.sex, residence=people.residence, year=people.year),
                    age,
                    cause or sheet.parse(parse_name, row.at(named), row.number, "cause"),
                    "" if is_missing(parent) else text_of(parent),
                    row.at(n),
                    row.at(columns.tables.get(people, at).get("exposure", at.get("exposure"))),
                )
