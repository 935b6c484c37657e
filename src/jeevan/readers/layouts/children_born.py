"""Children ever born and surviving, by the age of their mothers."""

from jeevan.readers.entries import A_NOTE, A_TOTAL, Entry, Extract
from jeevan.readers.formats.sheets import Sheet
from jeevan.readers.layouts.one_heading_row import Columns, find_header
from jeevan.readers.options import Options
from jeevan.readers.parsing.ages import is_age, is_summary, parse_age
from jeevan.readers.parsing.column_headings import AGE, CHILD_COUNTS
from jeevan.readers.parsing.numbers import is_number

PREFIXES = {"total": "", "male": "male_", "female": "female_"}
HEADINGS = [prefix + count for prefix in PREFIXES.values() for count in CHILD_COUNTS]


def read_children(sheet: Sheet, options: Options) -> Extract | None:
    header = find_header(sheet, AGE, ["women"], [p + "born" for p in PREFIXES.values()])
    if header is None:
        return None
    columns = Columns(sheet, header, [*AGE, "women", *HEADINGS])
    extract = Extract(sheet, "children born and surviving", kind="children")
    age_column = "age_group" if "age_group" in columns.at else "age"
    for row in columns.rows(extract):
        age = row.at(columns.at[age_column])
        if is_summary(age) or not (is_age(age) or is_number(row.at(columns.at["women"]))):
            extract.left_out[A_TOTAL if is_summary(age) else A_NOTE].append(row.number)
            continue
        group = sheet.parse(parse_age, age, row.number, columns.name(age_column))
        for sex, prefix in PREFIXES.items():
            if prefix + "born" in columns.at:
                found = {"women": "women"} | {
                    count: prefix + count for count in CHILD_COUNTS if prefix + count in columns.at
                }
                cells = {count: row.at(columns.at[name]) for count, name in found.items()}
                names = {count: columns.name(name) for count, name in found.items()}
                key = columns.key(row)._replace(sex=sex) if prefix else columns.key(row)
                extract.add(Entry(key, group, cells, names, row.number, columns.title))
    return extract
