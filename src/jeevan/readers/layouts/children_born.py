"""Children ever born and surviving, by the age of their mothers."""

from dataclasses import replace
from functools import partial

from jeevan.readers.formats.sheets import Row, Sheet
from jeevan.readers.layouts.one_heading_row import Columns, find_header
from jeevan.readers.options import Options
from jeevan.readers.parsing.ages import AgeGroup, is_age, is_summary, parse_age
from jeevan.readers.parsing.column_headings import AGE, CHILD_COUNTS
from jeevan.readers.parsing.numbers import is_number
from jeevan.readers.plan import A_NOTE, A_TOTAL, Block, Key, Plan

PREFIXES = {"total": "", "male": "male_", "female": "female_"}
HEADINGS = [prefix + count for prefix in PREFIXES.values() for count in CHILD_COUNTS]


def read_children(sheet: Sheet, options: Options) -> Plan | None:
    header = find_header(sheet, AGE, ["women"], [p + "born" for p in PREFIXES.values()])
    if header is None:
        return None
    columns = Columns(sheet, header, options, [*AGE, "women", *HEADINGS])
    plan = Plan(sheet, "children born and surviving", kind="children")
    age_column = "age_group" if "age_group" in columns.at else "age"
    grid, found = columns.grid(plan, ["women", *HEADINGS]), list[tuple[Row, Key, AgeGroup | None]]()
    for row in grid.rows():
        age = row.at(columns.at[age_column])
        if is_summary(age) or not (is_age(age) or is_number(row.at(columns.at["women"]))):
            plan.left_out[A_TOTAL if is_summary(age) else A_NOTE].append(row.number)
            continue
        group = sheet.parse(parse_age, age, row.number, columns.name(age_column))
        found.append((row, columns.key(row), group))
    whole = Block.of(sheet, found, {}, columns.title)
    for sex, prefix in PREFIXES.items():
        if found and prefix + "born" in columns.at:
            names = {"women": "women"} | {count: prefix + count for count in CHILD_COUNTS}
            at = {count: columns.at[name] for count, name in names.items() if name in columns.at}
            keys = whole.keys.map(partial(Key.overlaid, sex=prefix and sex))
            plan.blocks.append(replace(whole, keys=keys, columns=columns.planned(at)))
    return plan
