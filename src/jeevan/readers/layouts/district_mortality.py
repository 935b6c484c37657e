"""Child mortality by district: a plain list, or the Annual Health Survey's key indicators."""

import re
from collections import defaultdict
from itertools import product

from jeevan.base.lookups import known_area
from jeevan.readers.entries import A_NOTE, Entry, Extract, Key
from jeevan.readers.formats.sheets import Row, Sheet
from jeevan.readers.layouts.bare_values import BareValues
from jeevan.readers.layouts.one_heading_row import Columns, find_header
from jeevan.readers.options import Options
from jeevan.readers.parsing.ages import AgeGroup
from jeevan.readers.parsing.cells import is_missing, squashed, text_of
from jeevan.readers.parsing.column_headings import AGE, CHILD_MORTALITY, VALUE, heading
from jeevan.readers.parsing.numbers import is_number
from jeevan.readers.parsing.periods_and_people import Period, is_total, parse_name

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


def read_district_list(sheet: Sheet, options: Options) -> Extract | None:
    header = find_header(sheet, ["district"], ["q0", VALUE])
    if header is None or any(heading(cell).name in AGE for cell in header):
        return None
    columns = Columns(sheet, header, [*CHILD_MORTALITY, VALUE])
    tables = columns.choose(CHILD_MORTALITY, lambda names: "q0" in names)
    extract = Extract(sheet, "district infant mortality", kind="districts")
    values = BareValues(extract, options, CHILD_MORTALITY)
    values.see_titles(columns.above)
    values.see_indicators(header, columns.at)
    used = [column for at in tables.values() for column in at.values()]
    rows = list(columns.rows(extract))
    states = {} if "area" in columns.at else _states_above(rows, columns.at.get("district"))
    if states:
        extract.notes.append("Each district is taken to be in the last known state above it.")
    for row in rows:
        labels = [row.at(columns.at.get(name)) for name in ("area", "district")]
        if row == header or (
            len(row.filled()) == 1 and not any(is_number(row.at(n)) for n in used)
        ):
            extract.left_out[A_NOTE].append(row.number)
            continue
        if any(map(is_total, labels)) or (labels[1] == "" and known_area(text_of(labels[0]))):
            _leave_out_total(extract, ", ".join(filter(None, map(text_of, labels))), row.number)
            continue
        for people, at in tables.items():
            cells = {name: row.at(column) for name, column in at.items()}
            names = {name: columns.heading_of(column) for name, column in at.items()}
            key = (
                columns.key(row).overlaid(**people._asdict()).overlaid(area=states.get(row.number))
            )
            entry = Entry(key, BIRTH, cells, names, row.number, columns.title)
            values.add(entry, row, {name: columns.headings[column] for name, column in at.items()})
    values.finish()
    for name in {name for entry in extract.entries for name in entry.cells}:
        extract.per[name] = extract.per.get(name) or 1000
    _leave_out_states(extract, options)
    return extract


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


def _leave_out_total(extract: Extract, name: str, row: int) -> None:
    extract.left_out[f"{name!r} is a total, and not a district"].append(row)


def _leave_out_states(extract: Extract, options: Options) -> None:
    """A state's own row among its districts. Alone, it is what the user wants estimated."""
    districts = {entry.key.district for entry in extract.entries}
    by_state = defaultdict(set)
    for entry in extract.entries:
        by_state[entry.key.area].add(entry.key.district)
    # A list of nothing but divisions is also what the user wants estimated.
    summaries = {name for name in districts if SUMMARY.fullmatch(name)}
    kept = []
    for entry in extract.entries:
        name = entry.key.district
        state = known_area(entry.key.area or options.area or entry.title.area or "")
        area = known_area(re.sub(r"(?i)\W*\b(?:state|all)\b\W*", "", name) or name)
        is_state = area and area == state and len(by_state[entry.key.area]) > 1
        is_whole = (is_state and area not in ALSO_DISTRICTS) or (
            area == "India" and len(districts) > 1
        )
        if is_whole or (name in summaries and summaries != districts):
            _leave_out_total(extract, name, entry.row)
        else:
            kept.append(entry)
    extract.entries = kept


def read_ahs_indicators(sheet: Sheet, options: Options) -> Extract | None:
    header = sheet.row_with(
        ["statename", "statedistrictname", "yyinfantmortalityrateimrtotalperson"]
    )
    if header is None:
        return None
    at = {squashed(cell): column for column, cell in enumerate(header)}
    extract = Extract(
        sheet,
        "AHS district indicators",
        kind="districts",
        per=dict.fromkeys(CHILD_MORTALITY, 1000),
        # The file does not name its round. The one in circulation is the last.
        assumed=Key(year=Period(2012, 2013)),
        states_both_years=True,
        notes=["Only infant and under-five mortality are read, with their limits."],
    )
    for row in sheet.rows(after=header.number):
        state, district = (
            sheet.parse(parse_name, row.at(at[name]), row.number, text_of(header[at[name]]))
            for name in ("statename", "statedistrictname")
        )
        for residence, sex in product(["total", "rural", "urban"], AHS_SEXES):
            patterns = AHS_COLUMNS | (AHS_LIMITS if sex == "total" else {})
            wanted = {
                m: p.format(residence=residence, sex=AHS_SEXES[sex]) for m, p in patterns.items()
            }
            found = {measure: at[name] for measure, name in wanted.items() if name in at}
            cells = {measure: row.at(column) for measure, column in found.items()}
            names = {measure: text_of(header[column]) for measure, column in found.items()}
            if "q0" in cells and is_missing(cells["q0"]):
                extract.left_out[f"only its {residence} figures that have no IMR"].append(
                    row.number
                )
            elif "q0" in cells:
                key = Key(state, sex, residence, district=district)
                extract.add(Entry(key, BIRTH, cells, names, row.number))
    return extract
