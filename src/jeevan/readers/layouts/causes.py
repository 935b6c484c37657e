"""Deaths by age and cause: in a column of causes, or with the causes or the ages across."""

import re
from collections.abc import Collection
from dataclasses import replace
from functools import partial

from jeevan.base.errors import JeevanError
from jeevan.base.wording import listed
from jeevan.readers.formats.sheets import Row, Sheet, UnknownLayout
from jeevan.readers.layouts.bare_values import BareValues
from jeevan.readers.layouts.heading_row import ages_across, heading_row
from jeevan.readers.layouts.one_heading_row import Columns, find_header
from jeevan.readers.layouts.reshaping import filled_down, reshaped
from jeevan.readers.layouts.tidy import GROUP_COLUMNS, add_blocks
from jeevan.readers.options import Options
from jeevan.readers.parsing import cause_names
from jeevan.readers.parsing.captions import NOT_DEATHS, read_indicator
from jeevan.readers.parsing.cause_names import ALL, icd_chapter, is_all_causes, is_like_a_cause
from jeevan.readers.parsing.cells import Cell, squashed, text_of
from jeevan.readers.parsing.column_headings import AGE, VALUE, Heading, heading, split_role
from jeevan.readers.parsing.numbers import is_number
from jeevan.readers.parsing.units import plain, stated_multiple, stated_unit
from jeevan.readers.plan import A_TOTAL, UNSAID, Key, Kind, Plan

ROLES = {
    "share": re.compile(r".*(?:share|percent|pct|proportion|fraction|csmf).*"),
    "part_of": re.compile(r"partof|parent(?:cause|name)?"),
    "icd10": re.compile(r"icd(?!.*(?:list|chapter)$).*|.*codes?"),
    "cause": re.compile(r".*(?:cause|disease|diagnosis|chapter)(?!.*id$).*"),
}
HELD = {"counts": "deaths", "shares": "share", "rates": "mx"}
METRICS = {"rate": "mx", "number": "deaths", "percent": "share"}
LABELS = [*GROUP_COLUMNS, "cause"]


def read_causes(sheet: Sheet, options: Options, wanted: Collection[Kind]) -> Plan | None:
    """Unless they are asked for, there must be two, and headings across must sound like causes."""
    is_asked = "populations" not in wanted or bool(options.causes)
    sheet = reshaped(_with_steps(sheet, is_asked))
    if not (header := find_header(sheet, AGE)):
        if is_asked and (header := find_header(sheet, ["cause"])):
            raise UnknownLayout(f"{sheet.place(header.number)}: it has causes, but no ages.")
        return None
    if "Notes" in header:
        # CDC WONDER's subtotals, which are of the causes that were chosen, and name none.
        sheet = sheet.keeping(header, header.index("Notes"), lambda cell: cell != "Total", A_TOTAL)
    columns = Columns(sheet, header, options, [*AGE, *HELD.values(), "exposure", VALUE], LABELS)
    at = columns.at
    at |= _other_roles(columns)
    named = _column_of_causes(columns, is_asked)
    across = {} if {"cause", "icd10"} & at.keys() else _causes_across(columns, is_asked)
    if not (at.keys() & AGE and (named or across)):
        return None

    plan = Plan(sheet, "deaths by cause", "causes", is_export={"metric", "indicator"} <= {*at})
    role, tables = _tables(columns, across, options)
    first = next(iter(tables.values()))[role]
    said = " ".join(map(text_of, [header[first], *(x for row in columns.above for x in row)]))
    held, per = _held(columns, role, said, options, named)
    # A heading may imply a unit, as asdr and "deaths (thousands)" do.
    own_unit = columns.headings[first].per if role == held else None
    per = own_unit if held == "deaths" else per or own_unit
    for key, own in tables.items():
        tables[key] = {held: own.pop(role)} | own
        columns.headings[tables[key][held]] = Heading(held, per)
    keys = [n for name, n in at.items() if name in (*AGE, named)]
    plan.sheet = columns.sheet = filled_down(columns.sheet, header, sorted(keys))
    columns.use(*at.values(), *(n for own in tables.values() for n in own.values()))
    columns.cause = partial(_cause, columns, named) if named else None
    values = BareValues(plan, options, [*HELD.values(), "exposure"])
    values.see_titles(columns.above)
    add_blocks(plan, columns, tables, values)
    plan.labels |= columns.planned({x: at[x] for x in [*AGE, role, "exposure"] if x in at})
    plan.per[held] = plan.per.get(held) if held == "deaths" else options.per or per
    _relate(plan, columns, named, list(across.values()))
    return plan


def _with_steps(sheet: Sheet, is_asked: bool) -> Sheet:
    """Under ages across, causes may have no heading, and be indented by column, as WHO's are."""
    if not ((header := heading_row(sheet)) and (ages := ages_across(header))):
        return sheet
    corner = [x for x in header[: min(ages)] if x != "" and heading(x).name not in AGE]
    if any(heading(x).name or _role_of(x) for x in corner):
        return sheet
    rows = [row for row in sheet.rows_under(header) if any(row[min(ages) :])]
    texts = [[n for n, x in enumerate(row[: min(ages)]) if x and not is_number(x)] for row in rows]
    if not all(texts):
        return sheet
    names = [text_of(row[at[-1]]) for row, at in zip(rows, texts, strict=True)]
    if not (is_asked or sum(map(is_like_a_cause, {*names})) > 1):
        return sheet
    parents = cause_names.parents_by_depth(names, [at[-1] for at in texts])
    found = [(row.number, row) for row in sheet.head if row.number < header.number]
    found.append((header.number, Row(0, ["cause", "part_of", *ages.values()])))
    for row, name in zip(rows, names, strict=True):
        found.append((row.number, Row(0, [name, parents.get(name, ""), *map(row.at, ages)])))
    return sheet.with_rows(found.__iter__)


def _role_of(cell: Cell) -> str | None:
    text, told = split_role(cell)
    if told:
        return told if told in ROLES else None
    name = "share" if stated_unit(text) == 100 else squashed(text)
    return next((role for role, words in ROLES.items() if words.fullmatch(name)), None)


def _other_roles(columns: Columns) -> dict[str, int]:
    """A column of names has text in it, which tells it from one cause's column of figures."""
    found: dict[str, int] = {}
    for n, cell in enumerate(columns.header):
        if (role := _role_of(cell)) and split_role(cell)[1]:
            found[role] = n
        elif role and role not in columns.at and n not in columns.at.values():
            cells = [text_of(x) for x in columns.sheet.distinct(columns.header, n)]
            fits = {
                "icd10": any(cause_names.codes_in(x) or icd_chapter(x) for x in cells),
                "cause": not any(map(is_number, cells)),
            }
            is_of_causes = role == "icd10" and re.search("(?i)cause|list", text_of(cell))
            if fits.get(role, True) or is_of_causes:
                found.setdefault(role, n)
    return found


def _column_of_causes(columns: Columns, is_asked: bool) -> str | None:
    """Codes come before names, if every row has one, since they say what lies inside what."""
    sheet, header, at = columns.sheet, columns.header, columns.at
    for role in (role for role in ("icd10", "cause") if role in at):
        names = [text_of(x).lstrip("*") for x in sheet.distinct(header, at[role])]
        causes = [name for name in names if not is_all_causes(name)]
        is_whole = role == "cause" or "cause" not in at or all(map(icd_chapter, causes))
        if causes and is_whole and (is_asked or len(names) > 1):
            if all(map(is_number, causes)) and is_asked:
                raise JeevanError(
                    f"{sheet.place(header.number, columns.name(role))}: these are numbers. "
                    "Give the causes' names, or their codes in ICD-10."
                )
            return None if all(map(is_number, causes)) else role
    return None


def _causes_across(columns: Columns, is_asked: bool) -> dict[int, str]:
    rows, at = [x for x in columns.sheet.head if x.number > columns.header.number], columns.at
    taken = {n for role, n in at.items() if role not in (*HELD.values(), VALUE)}
    totals = at.get("deaths"), at.get("mx")
    found = {
        n: ALL if n in totals else split_role(cell)[0]
        for n, cell in enumerate(columns.header)
        if cell != "" and n not in taken and split_role(cell)[1] in (None, "deaths")
        if any(is_number(row.at(n)) for row in rows)
        if not columns.headings[n].name or n in totals or is_all_causes(text_of(cell))
    }
    causes = [name for name in found.values() if not is_all_causes(name)]
    is_enough = len(causes) > 0 if is_asked else sum(map(is_like_a_cause, causes)) > 1
    return found if is_enough else {}


def _tables(
    columns: Columns, across: dict[int, str], options: Options
) -> tuple[str, dict[Key, dict[str, int]]]:
    """The role of the figures, and their column and their people's for each population."""
    tables = {Key(cause=name): {VALUE: n} for n, name in across.items()} or columns.tables
    order = sorted([*HELD.values(), VALUE], key=lambda x: x != HELD.get(options.causes or ""))
    if not (role := next((x for x in order if any(x in own for own in tables.values())), None)):
        raise JeevanError(
            f"{columns.sheet.place(columns.header.number)}: no column holds the causes' deaths, "
            "rates or shares. Name it with --column deaths=HEADING, mx=HEADING or share=HEADING."
        )
    found = {key: {role: own[role]} for key, own in tables.items() if role in own}
    for key, own in found.items():
        if (people := (tables[key] if not across else columns.at).get("exposure")) is not None:
            own["exposure"] = people
    return role, found


def _held(
    columns: Columns, role: str, said: str, options: Options, named: str | None
) -> tuple[str, float | None]:
    """What the figures are, and what they are per. Of an export, one measure's rows are kept."""
    sheet, header, at = columns.sheet, columns.header, columns.at
    if role == VALUE and NOT_DEATHS.search(plain(said)) and not options.causes:
        raise UnknownLayout(f"{sheet.label}: going by its title, these causes are not of deaths.")
    names = map(text_of, sheet.distinct(header, at[named]) if named and "metric" in at else [])
    # Of a few causes alone, only the shares say how many died of the rest.
    usual = "share" if cause_names.gbd_lacking({*names}) else "mx"
    told = HELD.get(options.causes or "") or (role if role != VALUE else None)
    declared, per = None, None
    for name, kind_of in [("indicator", _of_deaths), ("metric", _of_metric)]:
        cells = sheet.distinct(header, at[name]) if name in at else []
        found = {cell: kind_of(text_of(cell)) for cell in cells}
        if held := next(
            (x for x in (told or usual, *METRICS.values(), VALUE) if x in found.values()), None
        ):
            kept = [cell for cell in cells if found[cell] == held]
            reason = f"another measure than {text_of(kept[0]).lower()}"
            columns.sheet = columns.sheet.keeping(header, at[name], kept.__contains__, reason)
            declared = declared if held == VALUE else held
            # GBD's Rate is per 100,000, and its Percent is a share of 1.
            is_gbds = squashed(kept[0]) in METRICS
            per = (100_000 if held == "mx" else per) if is_gbds else stated_unit(kept[0]) or per
        elif cells and name == "indicator":
            raise UnknownLayout(
                f"{sheet.place(header.number, columns.name(name))}: it has causes, but no row is "
                f"of deaths. There are: {listed(cells)}."
            )
    per = stated_unit(said) or per or (100 if "pct" in said.lower() else None)
    by_unit = UNSAID if not per else "share" if per == 100 else "mx"
    return (declared if "metric" in at else None) or told or declared or by_unit, per


def _of_metric(metric: str) -> str | None:
    per = stated_unit(metric)
    return METRICS.get(squashed(metric)) or (None if not per else "share" if per == 100 else "mx")


def _of_deaths(indicator: str) -> str | None:
    if not re.search("death|mortality|mx", text := plain(indicator)) or NOT_DEATHS.search(text):
        return None
    measure = "share" if _role_of(indicator) == "share" else read_indicator(indicator, "").measure
    return measure if measure in HELD.values() else VALUE


def _cause(columns: Columns, named: str, row: Row) -> str:
    """A row with no code is known by its name."""
    cells = [row.at(columns.at.get(role)) for role in (named, "cause")]
    return columns.sheet.parse(
        cause_names.parse_cause, cells[0] or cells[1], row.number, columns.name(named)
    )


def _relate(plan: Plan, columns: Columns, named: str | None, names: list[str]) -> None:
    """Notes what the sheet says of each cause's place among the rest."""
    codes: dict[str, dict[str, None]] = {}
    for block in plan.blocks if named else []:
        names += block.keys.array(lambda key: key.cause, object).tolist()
        for role in {"part_of", "icd10"} & columns.at.keys():
            cells = block.grid.cells(columns.at[role]).take(block.rows).array(text_of, object)
            for name, cell in zip(names[-len(cells) :], cells, strict=True):
                if cell and role == "part_of":
                    plan.parents[name] = cell
                elif cell:
                    codes.setdefault(name, {})[cell] = None
    plan.parents |= cause_names.parents_by_depth(names, list(map(cause_names.is_of_which, names)))
    plan.codes = {name: ",".join(own) for name, own in codes.items()}
    for block in plan.keep(lambda key: heading(key.cause).name != "exposure"):
        # A row of populations among the causes.
        column = next(iter(block.columns.values()))
        per = 1 / (stated_multiple(block.keys.values[0].cause) or 1)
        plan.blocks.append(replace(block, columns={"exposure": column._replace(per=per)}))
