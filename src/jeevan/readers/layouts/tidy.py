"""One row per age, under one row of headings: rates, counts, life tables or model life tables."""

from jeevan.base.errors import JeevanError
from jeevan.readers.entries import MODEL_LEVEL, UNKNOWN_GROUP, Entry, Extract, Key
from jeevan.readers.formats.sheets import Row, Sheet
from jeevan.readers.layouts.one_heading_row import A_NOTE, A_TOTAL, Columns, find_header
from jeevan.readers.options import Options
from jeevan.readers.parsing.ages import AgeGroup, is_age, is_unknown, parse_age
from jeevan.readers.parsing.cells import Cell, squashed, text_of
from jeevan.readers.parsing.column_headings import AGE, MEASURES, stated_unit
from jeevan.readers.parsing.numbers import is_number
from jeevan.readers.parsing.periods_and_people import (
    TOTALS,
    parse_code,
    parse_coded_sex,
    parse_name,
)

GROUPINGS = ["caste", "religion", "wealth", "region"]
VALUES = [*MEASURES, "width", "sample_deaths"]
MODEL_COLUMNS = ["family", "level"]
LAYOUTS = {
    "mx": "tidy rates",
    "deaths": "tidy counts",
    "qx": "tidy life tables",
    "lx": "tidy life tables",
    "exposure": "tidy populations",
}


def read_tidy(sheet: Sheet, options: Options) -> Extract | None:
    header = find_header(sheet, AGE, LAYOUTS)
    if header is None:
        return None
    is_model = bool(find_header(sheet, ["family"], ["level"]) and not find_header(sheet, ["year"]))
    labels = MODEL_COLUMNS if is_model else ["dimension", "subgroup", *GROUPINGS]
    columns = Columns(sheet, header, [*AGE, *VALUES], labels)
    at = columns.at
    if at.keys() & {"deaths", "person_years", "exposure", "lx"} == {"deaths", "person_years"}:
        # Beside deaths, and outside a life table, person-years are the exposure.
        at["exposure"] = at.pop("person_years")
    names = {name: columns.name(name) for name in VALUES if name in at}
    layout = "model life tables" if is_model else next(v for k, v in LAYOUTS.items() if k in at)
    extract = Extract(sheet, layout, per=_units(columns))
    is_counts = layout == LAYOUTS["deaths"]
    if is_counts:
        extract.is_weighted = any("weighted" in name.lower() for name in names.values())
        exposure = names.get("exposure", "").lower()
        extract.has_person_years = "exposure" in exposure or "years" in exposure
        if "roster" in exposure and options.exposure_years is None:
            raise JeevanError(
                f"{sheet.place(header.number, names['exposure'])}: a roster counts people, and "
                "the deaths beside it span years. Say how many, such as --exposure-years 3."
            )
    age_column = "age_group" if "age_group" in at else "age"

    for row in columns.rows(extract):
        cells = {name: row.at(at[name]) for name in names}
        age = row.at(at[age_column])
        if is_counts and is_unknown(age):
            entry = Entry(_key(columns, row), AgeGroup(0), cells, names, row.number, columns.title)
            extract.unknown_ages.append(entry)
        elif not is_age(age) and columns.is_total(row):
            extract.left_out[A_TOTAL].append(row.number)
        elif not (is_age(age) or any(map(is_number, cells.values()))):
            extract.left_out[A_NOTE].append(row.number)
            if not extract.entries and (per := stated_unit(cells.get("mx", ""))):
                extract.per["mx"] = per
        else:
            group = sheet.parse(parse_age, age, row.number, columns.name(age_column))
            key = _model_key(columns, row) if is_model else _key(columns, row)
            extract.add(Entry(key, group, cells, names, row.number, columns.title))
    return extract


def _units(columns: Columns) -> dict[str, int | None]:
    per = {n: columns.headings[columns.at[n]].per for n in ("mx", "qx") if n in columns.at}
    if "mx" in per:
        stated = (stated_unit(cell) for row in columns.above for cell in row)
        per["mx"] = per["mx"] or next(filter(None, stated), None)
    if "qx" in per:
        per["qx"] = per["qx"] or 1
    return per


def _key(columns: Columns, row: Row) -> Key:
    groups = {name: columns.read(row, name, _parse_group) for name in GROUPINGS}
    dimension = (columns.read(row, "dimension", parse_name) or "group").lower()
    groups[dimension] = columns.read(row, "subgroup", _parse_group) or groups.get(dimension)
    named = {
        name: group for name, group in groups.items() if group and squashed(group) not in TOTALS
    }
    subgroup = UNKNOWN_GROUP if UNKNOWN_GROUP in named.values() else " x ".join(named.values())
    return columns.key(row)._replace(
        dimension=" x ".join(named) or "all", subgroup=subgroup or "all"
    )


def _parse_group(cell: Cell) -> str:
    return UNKNOWN_GROUP if is_unknown(cell) else parse_name(cell)


def _model_key(columns: Columns, row: Row) -> Key:
    return Key(
        area=columns.read(row, "family", parse_name),
        sex=columns.read(row, "sex", parse_coded_sex),
        dimension=MODEL_LEVEL,
        subgroup=text_of(columns.read(row, "level", parse_code) or ""),
    )
