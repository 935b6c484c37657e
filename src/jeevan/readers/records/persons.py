"""Person records in Parquet: the layout that surveys are stored in, and that Spark reads."""

import glob
from pathlib import Path

import duckdb

from jeevan.base.errors import JeevanError
from jeevan.base.lookups import known_area, similar_area
from jeevan.base.macros import render
from jeevan.base.sql import connect, records
from jeevan.base.wording import listed
from jeevan.readers.records.layout import RECORD_TYPES

LAYOUT = "person records"
SIGNATURE = {"record", "interview", "weight"}
NUMBERS = [name for name, kind in RECORD_TYPES.items() if kind != "varchar"]
TYPED = ", ".join(
    f"try_cast({name} as {'double' if name in NUMBERS else 'varchar'}) as {name}"
    for name in RECORD_TYPES
)
NOT_NUMBERS = " ".join(
    f"when {name} is not null and try_cast({name} as double) is null then '{name} must be a number'"
    for name in NUMBERS
)
FIRST_FAULT = f"""
select row, coalesce(not_a_number, {{{{ record_fault() }}}}) as fault
from (select {TYPED}, case {NOT_NUMBERS} end as not_a_number, file_row_number + 1 as row from part)
where fault is not null
order by row
limit 1
"""
LOAD = f"""
insert into records by name
select * replace ($2[area::varchar] as area), $1 as file
from (select {", ".join(RECORD_TYPES)} from part)
"""
AREAS = "from ({{ area_faults('records') }}) order by survey, area"


def holds_persons(path: Path) -> bool:
    with path.open("rb") as file:
        if file.read(4) != b"PAR1":
            return False
    with connect() as connection:
        try:
            return _columns(_opened(connection, path)) >= SIGNATURE
        except duckdb.Error:
            return False


def load_persons(connection: duckdb.DuckDBPyConnection, path: Path, position: int) -> list[str]:
    """Add a file to the table `records`, and return notes on it."""
    part = _opened(connection, path)
    if missing := [name for name in RECORD_TYPES if name not in _columns(part)]:
        raise JeevanError(
            f"{path}: it looks like {LAYOUT}, but lacks {listed(missing, most=20)}. "
            "A column that is unknown must be there, and null."
        )
    part.create_view("part")
    try:
        for row, fault in connection.sql(render(FIRST_FAULT)).fetchall():
            raise JeevanError(f"{path}, row {row}: {fault}.")
        names = connection.sql("select distinct area::varchar from part order by all").fetchall()
    except (duckdb.InvalidInputException, duckdb.BinderException):
        raise JeevanError(f"{path}: the Parquet file is damaged.") from None
    if not names:
        raise JeevanError(f"{path}: there are headings, but no usable records.")
    areas = {name: known_area(name) or name for (name,) in names}
    connection.execute(LOAD, [position, duckdb.Value(areas, duckdb.map_type(str, str))])
    return _notes(areas, sorted(_columns(part) - {*RECORD_TYPES, "file_row_number"}))


def check_areas(connection: duckdb.DuckDBPyConnection) -> list[str]:
    """Refuse areas whose records do not fit together, and return notes on doubtful ones."""
    areas = records(connection.sql(render(AREAS)))
    for area in areas:
        if area["fault"]:
            raise JeevanError(f"{area['survey']}, {area['area']}: {area['fault']}.")
    alone = sorted({area["area"] for area in areas if area["residents"] and not area["deaths"]})
    return [f"Residents but no deaths, which lowers the totals: {listed(alone)}."] if alone else []


def _notes(areas: dict[str, str], unused: list[str]) -> list[str]:
    notes = [f"{name!r} was read as {area}." for name, area in areas.items() if name != area]
    if unknown := [name for name in areas if not known_area(name)]:
        hints = (f"{n} (like {like})" if (like := similar_area(n)) else n for n in unknown)
        notes.append(f"Not known areas, so there are no tables by region: {listed(hints)}.")
    if unused:
        notes.append(f"Columns not used: {listed(unused)}.")
    return notes


def _opened(connection: duckdb.DuckDBPyConnection, path: Path) -> duckdb.DuckDBPyRelation:
    pattern = glob.escape(str(path))
    return connection.read_parquet(pattern, hive_partitioning=False, file_row_number=True)


def _columns(part: duckdb.DuckDBPyRelation) -> set[str]:
    return {name.lower() for name in part.columns}
