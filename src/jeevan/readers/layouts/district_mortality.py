"""Child mortality by district: a plain list, or the Annual Health Survey's key indicators."""

from itertools import product

from jeevan.readers.entries import Entry, Extract, Key
from jeevan.readers.formats.sheets import Sheet
from jeevan.readers.layouts.one_heading_row import A_NOTE, Columns, find_header
from jeevan.readers.options import Options
from jeevan.readers.parsing.ages import AgeGroup
from jeevan.readers.parsing.cells import is_missing, squashed, text_of
from jeevan.readers.parsing.column_headings import CHILD_MORTALITY
from jeevan.readers.parsing.numbers import is_number
from jeevan.readers.parsing.periods_and_people import Period, parse_name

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
    header = find_header(sheet, ["district"], ["q0"])
    if header is None:
        return None
    columns = Columns(sheet, header, CHILD_MORTALITY)
    names = {name: columns.name(name) for name in CHILD_MORTALITY if name in columns.at}
    per = {name: columns.headings[columns.at[name]].per for name in names}
    extract = Extract(sheet, "district infant mortality", kind="districts", per=per)
    for row in columns.rows(extract):
        cells = {name: row.at(columns.at[name]) for name in names}
        if len(row.filled()) == 1 and not any(map(is_number, cells.values())):
            extract.left_out[A_NOTE].append(row.number)
        else:
            extract.add(Entry(columns.key(row), BIRTH, cells, names, row.number, columns.title))
    return extract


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
