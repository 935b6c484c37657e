"""One row per age, under one row of headings: rates, counts, life tables or model life tables."""

from functools import partial, reduce

from jeevan.base.errors import JeevanError
from jeevan.readers.entries import (
    A_NOTE,
    A_TOTAL,
    MODEL_LEVEL,
    NO_KEY,
    UNKNOWN_GROUP,
    Entry,
    Extract,
    Key,
    PlainColumns,
)
from jeevan.readers.formats.sheets import Row, Sheet
from jeevan.readers.layouts.bare_values import BareValues, suffices
from jeevan.readers.layouts.one_heading_row import Columns, find_header
from jeevan.readers.layouts.table_titles import overlay, read_title
from jeevan.readers.options import Options
from jeevan.readers.parsing.ages import AgeGroup, is_age, is_part_of_infancy, is_unknown, parse_age
from jeevan.readers.parsing.cells import Cell, squashed, text_of
from jeevan.readers.parsing.column_headings import AGE, COUNTS, MEASURES, VALUE, Heading, Rank
from jeevan.readers.parsing.numbers import is_number
from jeevan.readers.parsing.periods_and_people import (
    TOTALS,
    parse_code,
    parse_coded_sex,
    parse_name,
)
from jeevan.readers.parsing.units import stated_multiple, stated_unit

GROUPINGS = ["caste", "religion", "wealth", "region"]
GROUP_COLUMNS = ["dimension", "subgroup", *GROUPINGS]
VALUES = [*MEASURES, "width", "sample_deaths"]
MODEL_COLUMNS = ["family", "level"]
LAYOUTS = {
    "mx": "tidy rates",
    "deaths": "tidy counts",
    "qx": "tidy life tables",
    "lx": "tidy life tables",
    "exposure": "tidy populations",
}
# The UN's width for the open group.
OPEN_WIDTHS = ("-1", -1.0)


def read_tidy(sheet: Sheet, options: Options) -> Extract | None:
    header = find_header(sheet, AGE, [*LAYOUTS, VALUE])
    if header is None:
        return None
    is_model = bool(find_header(sheet, ["family"], ["level"]) and not find_header(sheet, ["year"]))
    labels = MODEL_COLUMNS if is_model else GROUP_COLUMNS
    columns = Columns(sheet, header, [*AGE, *VALUES, VALUE], labels)
    for at in columns.tables.values():
        _settle_measures(columns, at, options)
    tables = columns.choose(VALUES, suffices)
    held = {name for at in tables.values() for name in at}
    ages = [name for name in reversed(AGE) if name in columns.at]
    if not (ages and (suffices(held) or VALUE in held or held - {"width"} == {"exposure"})):
        return None
    age_column = min(ages, key=lambda name: columns.headings[columns.at[name]].rank)

    extract = Extract(sheet, "model life tables" if is_model else "")
    values = BareValues(extract, options)
    values.see_titles(columns.above)
    values.see_indicators(header, columns.at)
    _read_rows(extract, columns, tables, values, age_column)
    values.finish()
    held = extract.measures() or held
    extract.layout = extract.layout or next((v for k, v in LAYOUTS.items() if k in held), "tidy")
    if extract.layout == LAYOUTS["deaths"]:
        _describe_counts(extract, columns, next(iter(tables.values())), options)
    if list(tables) == [NO_KEY] and extract.entries and not values.has_indicators:
        extract.plain = _plain_columns(columns, tables[NO_KEY], extract.entries[0], age_column)
    return extract


def _plain_columns(
    columns: Columns, at: dict[str, int], first: Entry, age_column: str
) -> PlainColumns:
    by_heading = {columns.heading_of(column): column for column in at.values()}
    return PlainColumns(
        [column for name, column in columns.at.items() if name not in [*AGE, *VALUES, VALUE]],
        columns.at[age_column],
        {name: by_heading[text] for name, text in first.columns.items()},
        partial(_key, columns),
    )


def _settle_measures(columns: Columns, at: dict[str, int], options: Options) -> None:
    if at.keys() & {"deaths", "person_years", "exposure", "lx"} == {"deaths", "person_years"}:
        # Beside deaths, and outside a life table, person-years are the exposure.
        at["exposure"] = at.pop("person_years")
    has_counts = {"deaths", "exposure"} <= at.keys()
    if has_counts and "mx" in at and not (columns.headings[at["mx"]].per or options.per):
        # The counts say what a rate of unknown unit would.
        del at["mx"]
    if told := [
        name for name in ("qx", "lx") if name in at and columns.headings[at[name]].rank == Rank.TOLD
    ]:
        # A rate would be used before them.
        for name in {"mx", "qx", "deaths"} & at.keys() - set(told):
            if columns.headings[at[name]].rank != Rank.TOLD:
                del at[name]


def _read_rows(
    extract: Extract,
    columns: Columns,
    tables: dict[Key, dict[str, int]],
    values: BareValues,
    age_column: str,
) -> None:
    sheet, title, titles = extract.sheet, columns.title, list[Row]()
    names = {key: {n: columns.heading_of(c) for n, c in at.items()} for key, at in tables.items()}
    headings = {key: {n: columns.headings[c] for n, c in at.items()} for key, at in tables.items()}
    used = [column for at in tables.values() for column in at.values()]
    is_counts = all("deaths" in at and "mx" not in at for at in tables.values())
    last_age = -1
    for row in columns.rows(extract):
        age = row.at(columns.at[age_column])
        is_spread = is_counts and is_unknown(age)
        if not (is_age(age) or is_spread):
            if is_part_of_infancy(age):
                extract.left_out["a part of the first year"].append(row.number)
                continue
            if columns.is_total(row) and row != columns.header:
                extract.left_out[A_TOTAL].append(row.number)
                continue
            if row == columns.header or not any(is_number(row.at(column)) for column in used):
                extract.left_out[A_NOTE].append(row.number)
                titles += [row] if len(row.filled()) == 1 else []
                if last_age < 0:
                    _take_units(row, tables, headings)
                continue
        group = AgeGroup(0)
        if not is_spread:
            group = sheet.parse(parse_age, age, row.number, columns.name(age_column))
            if titles and (last_age < 0 or group.start < last_age):
                title = _title_of_block(columns.title if last_age < 0 else title, titles)
                values.see_titles(titles)
            last_age, titles = group.start, []
        key = _key(columns, row)
        for people, at in tables.items():
            cells = {name: row.at(column) for name, column in at.items()}
            if cells.get("width") in OPEN_WIDTHS:
                cells["width"] = ""
            whose = (
                key
                if people == NO_KEY
                else key.overlaid(sex=people.sex, residence=people.residence, year=people.year)
            )
            entry = Entry(whose, group, cells, names[people], row.number, title)
            if is_spread:
                extract.unknown_ages.append(entry)
            else:
                values.add(entry, row, headings[people])


def _take_units(
    row: Row, tables: dict[Key, dict[str, int]], headings: dict[Key, dict[str, Heading]]
) -> None:
    """From a row of units under the headings."""
    for key, at in tables.items():
        for name, column in at.items():
            per, multiple = stated_unit(row.at(column)), stated_multiple(row.at(column))
            unit = (multiple and 1 / multiple) if name in COUNTS else per or multiple
            headings[key][name] = headings[key][name]._replace(per=unit or headings[key][name].per)


def _title_of_block(earlier: Key, rows: list[Row]) -> Key:
    """Tables stacked in one sheet, each under a title such as "Kerala, 2019" or "Rural"."""
    said = reduce(overlay, (read_title(row.filled()) for row in rows))
    # A new area keeps nothing but the year from the block before it.
    return overlay(Key(year=earlier.year) if said.area else earlier, said)


def _describe_counts(
    extract: Extract, columns: Columns, at: dict[str, int], options: Options
) -> None:
    names = {name: columns.heading_of(column).lower() for name, column in at.items()}
    exposure = names.get("exposure", "")
    extract.is_survey = "sample_deaths" in names or any(
        word in name for name in names.values() for word in ("weighted", "roster")
    )
    extract.has_person_years = "exposure" in exposure or "years" in exposure
    if "roster" in exposure and options.exposure_years is None:
        raise JeevanError(
            f"{extract.sheet.place(columns.header.number, columns.heading_of(at['exposure']))}: a "
            "roster counts people, and the deaths beside it span years. Say how many, such as "
            "--exposure-years 3."
        )


def _key(columns: Columns, row: Row) -> Key:
    if "level" in columns.at:
        return _model_key(columns, row)
    if columns.at.keys().isdisjoint(GROUP_COLUMNS):
        return columns.key(row)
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
