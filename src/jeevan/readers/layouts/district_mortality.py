"""Child mortality by district: a plain list, or the Annual Health Survey's key indicators."""

import re
from collections import defaultdict
from dataclasses import replace
from functools import partial
from itertools import product

from jeevan.base.lookups import known_area
from jeevan.readers.formats.sheets import Row, Sheet
from jeevan.readers.layouts.bare_values import BareValues
from jeevan.readers.layouts.one_heading_row import Columns, find_header
from jeevan.readers.layouts.table_titles import overlay
from jeevan.readers.options import Options
from jeevan.readers.parsing.ages import AgeGroup
from jeevan.readers.parsing.cells import is_missing, squashed, text_of
from jeevan.readers.parsing.column_headings import AGE, CHILD_MORTALITY, VALUE, heading
from jeevan.readers.parsing.numbers import is_number
from jeevan.readers.parsing.periods_and_people import Period, is_total, parse_name
from jeevan.readers.plan import A_NOTE, Block, Column, Key, Plan

# Each has several districts, and one of them has its name.
ALSO_DISTRICTS = ["Puducherry"]
SUMMARY = re.compile(r"(?i).+ division|rural|urban|m(?:in|ax)(?:imum)?|median|range")
BIRTH = AgeGroup(0)
AHS_SEXES = {"total": "person", "male": "male", "female": "female"}
AHS_COLUMNS = {
    "q0": "yyinfantmortalityrateimr{residence}{sex}",
    "q5": "yyunderfivemortalityrateu5mr{residence}{sex}",
}
# The survey gives limits only for both sexes together.
AHS_LIMITS = {
    "q0_lower": "zzinfantmortalityrate{residence}lowerlimit",
    "q0_upper": "zzinfantmortalityrate{residence}upperlimit",
    "q5_lower": "zzunderfivemortalityrateu5mr{residence}lowerlimit",
    "q5_upper": "zzunderfivemortalityrateu5mr{residence}upperlimit",
}


def read_district_list(sheet: Sheet, options: Options) -> Plan | None:
    header = find_header(sheet, ["district"], ["q0", VALUE])
    if header is None or any(heading(cell).name in AGE for cell in header):
        return None
    columns = Columns(sheet, header, options, [*CHILD_MORTALITY, VALUE])
    tables = columns.choose(CHILD_MORTALITY, lambda names: "q0" in names)
    plan = Plan(sheet, "district infant mortality", kind="districts")
    values = BareValues(plan, options, CHILD_MORTALITY)
    values.see_titles(columns.above)
    values.see_indicators(header, columns.at)
    used = [column for at in tables.values() for column in at.values()]
    rows = [row for row in columns.grid(plan, [*CHILD_MORTALITY, VALUE]).rows() if row.filled()]
    found: list[tuple[Row, Key, AgeGroup | None]] = []
    states = {} if "area" in columns.at else _states_above(rows, columns.at.get("district"))
    if states:
        plan.notes.append("Each district is taken to be in the last known state above it.")
    for row in rows:
        labels = [row.at(columns.at.get(name)) for name in ("area", "district")]
        if row == header or (
            len(row.filled()) == 1 and not any(is_number(row.at(n)) for n in used)
        ):
            plan.left_out[A_NOTE].append(row.number)
            continue
        if any(map(is_total, labels)) or (labels[1] == "" and known_area(text_of(labels[0]))):
            _leave_out_total(plan, ", ".join(filter(None, map(text_of, labels))), row.number)
            continue
        found.append((row, columns.key(row).overlaid(area=states.get(row.number)), BIRTH))
    whole = Block.of(sheet, found, {}, columns.title)
    for people, at in tables.items() if found else ():
        keys = whole.keys.map(partial(overlay, lower=people))
        block = replace(whole, keys=keys, columns=columns.planned(at))
        values.add(block, {name: columns.headings[column] for name, column in at.items()})
    values.finish()
    plan.per = {name: options.per or plan.per.get(name) or 1000 for name in plan.measures()}
    _leave_out_states(plan, options, columns.title)
    return plan


def _states_above(rows: list[Row], column: int | None) -> dict[int, str]:
    """Each row's state, where one column names each state and then its districts."""
    named = [(row.number, known_area(text_of(row.at(column) or row[0]))) for row in rows]
    named = [(number, area) for number, area in named if area != "India"]
    if len(named) < 2 or not named[0][1] or named[1][1]:
        return {}
    states, state = {}, ""
    for number, area in named:
        states[number] = state = area or state
    return states


def _leave_out_total(plan: Plan, name: str, row: int) -> None:
    plan.left_out[f"{name!r} is a total, and not a district"].append(row)


def _leave_out_states(plan: Plan, options: Options, title: Key) -> None:
    """A state's own row among its districts. Alone, it is what the user wants estimated."""
    by_state = defaultdict(set)
    for key, _ in plan.titled_keys():
        by_state[key.area].add(key.district)
    districts = set().union(*by_state.values())
    # A list of nothing but divisions is also what the user wants estimated.
    summaries = {name for name in districts if SUMMARY.fullmatch(name)}

    def is_district(key: Key) -> bool:
        name, state = key.district, known_area(key.area or options.area or title.area or "")
        area = known_area(re.sub(r"(?i)\W*\b(?:state|all)\b\W*", "", name) or name)
        is_state = area and area == state and len(by_state[key.area]) > 1
        is_india = area == "India" and len(districts) > 1
        is_summary = name in summaries and summaries != districts
        return not ((is_state and area not in ALSO_DISTRICTS) or is_india or is_summary)

    for block in plan.keep(is_district):
        for code, number in zip(block.keys.codes, block.numbers.tolist(), strict=True):
            _leave_out_total(plan, block.keys.values[code].district, number)


def read_ahs_indicators(sheet: Sheet, options: Options) -> Plan | None:
    header = sheet.row_with(
        ["statename", "statedistrictname", "yyinfantmortalityrateimrtotalperson"]
    )
    if header is None:
        return None
    at = {squashed(cell): column for column, cell in enumerate(header)}
    plan = Plan(
        sheet,
        "AHS district indicators",
        kind="districts",
        per=dict.fromkeys(CHILD_MORTALITY, options.per or 1000),
        # The file does not name its round. The one in circulation is the last.
        assumed=Key(year=Period(2012, 2013)),
        states_both_years=True,
        notes=["Only infant and under-five mortality are read, with their limits."],
    )
    found: list[tuple[Row, Key, AgeGroup | None]] = []
    for row in sheet.rows(after=header.number):
        state, district = (
            sheet.parse(parse_name, row.at(at[name]), row.number, text_of(header[at[name]]))
            for name in ("statename", "statedistrictname")
        )
        found.append((row, Key(state, district=district), BIRTH))
    whole = Block.of(sheet, found, {})
    for residence, sex in product(["total", "rural", "urban"], AHS_SEXES):
        patterns = AHS_COLUMNS | (AHS_LIMITS if sex == "total" else {})
        wanted = {m: p.format(residence=residence, sex=AHS_SEXES[sex]) for m, p in patterns.items()}
        columns = {m: Column(at[x], text_of(header[at[x]])) for m, x in wanted.items() if x in at}
        if "q0" in columns:
            keys = whole.keys.map(partial(Key.overlaid, sex=sex, residence=residence))
            is_blank = whole.grid.cells(columns["q0"].at).array(is_missing)
            reason = f"only its {residence} figures that have no IMR"
            plan.left_out[reason] += whole.numbers[is_blank].tolist()
            block = replace(whole, keys=keys, columns=columns).take(~is_blank)
            plan.blocks += [block] if len(block.rows) else []
    return plan
