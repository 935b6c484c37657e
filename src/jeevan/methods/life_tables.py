"""Checked rates or counts, through the SQL life table."""

from collections.abc import Collection
from string import Template

import duckdb
import pandas as pd

from jeevan.base.caveats import advised, coded
from jeevan.base.choices import SHOCK_YEARS
from jeevan.base.errors import JeevanError, SetupError
from jeevan.base.macros import render
from jeevan.base.notes import warn
from jeevan.base.sql import connect, frame, register_rows, sql_text
from jeevan.base.wording import counted
from jeevan.methods.registers.tables import adjusted, against_expected, with_incomplete_marked

# Doubts that speak against how a file was read, and not only against one of its figures.
MISREAD = [
    "impossible_life",
    "level_too_low",
    "level_too_high",
    "no_ageing",
    "ends_as_qx",
    "ends_as_mx",
    "ex_disagrees",
    "columns_disagree",
]
# Views, since DuckDB would store a CTE that is read twice, labels and all.
INPUTS = """
create or replace temp view given as
select *, $source as source, false as is_published, if(is_survey, 'counts', null) as basis
from file_rows
where not is_superseded;
create or replace temp view readied as {{ life_table_inputs('given', 'caveat') }}
"""
LIFE_TABLES = """
with results as ({{ life_table_from('readied', $known, coded=true) }})
select * from ({{ finished_life_tables('readied', 'results', coded=$coded) }})
"""

# One line for each kind, since a caveat's figures may differ in every table.
CAVEATS = """
with found as (
    select
        count(*),
        arg_min(concat_ws(', ', {{ table_label() }}, 'age ' || age), rowid),
        arg_min(caveat, rowid) as caveat,
        replace($kind, chr(10), ',') as codes
    from life_tables
    where caveat is not null
    group by $kind
)
select * replace ({{ caveat_text('found.caveat') }} as caveat) from found order by caveat
"""
CODES = "regexp_replace(caveat, '\\t[^\\n]*', '', 'g')"
MISREADING = f"""
select
    avg(list_has_any(string_split(coalesce({CODES}, ''), chr(10)), {MISREAD})::integer) > 1 / 3,
    median(abs(ex - published_ex))
from (select distinct on (table_id) * from life_tables order by table_id, age)
"""
SINGLE_YEARS = "{{ completed_life_tables('life_tables', 'rates') }}"
SUMMARY = """
with figures as (
    select
        table_id, {{ table_key() }}, year, {{ headline_figures() }},
        min(age) as first_age, arg_min(ex, age) as first_ex,
        string_agg(caveat, chr(10) order by age) as caveat, method, date
    from life_tables
    group by all
)
{{ worded('figures', 'table_id', without='table_id') }}
"""
TABLES = "select distinct {{ table_label() }} from life_tables order by all"
WHOSE: dict[tuple[str, ...], str] = {
    ("first",): coded("doubt_in_first"),
    ("second",): coded("doubt_in_second"),
    ("first", "second"): coded("doubt_in_both"),
}
DECOMPOSED = """
with parts as (select *, $caveat as caveat from (
    {{ decomposed_pair('first_table', 'second_table') }}
))
{{ worded('parts', 'age') }}
"""


def life_table_rows(
    connection: duckdb.DuckDBPyConnection,
    rows: pd.DataFrame,
    source: str,
    method: str,
    by_single_years: bool,
    as_summary: bool = False,
    as_expected: bool = False,
) -> duckdb.DuckDBPyRelation:
    if as_expected:
        if by_single_years or as_summary or not (rows["adjustment"] == "registered").all():
            raise SetupError("--expected goes with --registered, and has the file's own ages.")
        return against_expected(connection, rows)
    if by_single_years and as_summary:
        raise SetupError("--summary has no ages, so leave out --single-years.")
    load_life_tables(connection, rows, source, method, is_coded=by_single_years or as_summary)
    if as_summary:
        return connection.sql(render(SUMMARY))
    if not by_single_years:
        return connection.table("life_tables")
    # It needs SciPy, which takes as long to load as all the rest.
    from jeevan.methods.complete_tables import single_year_rates

    connection.register("rates", single_year_rates(connection.table("life_tables").df()))
    return connection.sql(render(SINGLE_YEARS))


def decomposition(pair: list[pd.DataFrame], names: list[str], method: str) -> pd.DataFrame:
    with connect() as connection:
        starts, caveats = set(), dict[str, str]()
        for which, rows, name in zip(["first", "second"], pair, names, strict=True):
            load_life_tables(connection, rows, name, method, is_coded=True)
            if len(tables := connection.sql(render(TABLES)).fetchall()) > 1:
                raise JeevanError(
                    f"{name}: it holds {len(tables):,} life tables, and decompose takes "
                    f"one from each file: {'; '.join(label for (label,) in tables[:4])}. Choose "
                    "rows with --where, or two tables of one file with --between HEADING=A,B."
                )
            first_row = "select age, caveat from life_tables order by age limit 1"
            [(start, caveat)] = connection.sql(first_row).fetchall()
            starts.add(start)
            caveats |= {which: caveat} if caveat else {}
            connection.execute(f"alter table life_tables rename to {which}_table")
        if len(starts) > 1:
            raise JeevanError(f"{' and '.join(names)}: the tables must start at the same age.")
        whose = [WHOSE[tuple(caveats)]] if caveats else []
        said = sql_text("\n".join([*caveats.values(), *whose]))
        return frame(connection.sql(render(DECOMPOSED).replace("$caveat", said)))


def misreading(rows: pd.DataFrame) -> tuple[bool, float | None]:
    """Whether the checks speak against these rows, and how far they are from their printed ex."""
    with connect() as connection:
        _make_life_tables(connection, rows, "", "greville", is_coded=True)
        [(is_misread, gap)] = connection.sql(MISREADING).fetchall()
    return is_misread, gap


def rates_and_years_lived(rows: pd.DataFrame) -> pd.DataFrame:
    """By table_id and age, whatever measure the rows hold."""
    with connect() as connection:
        _make_life_tables(connection, rows, "", "greville", is_coded=True)
        columns = "table_id, age, mx as rate, person_years as lived"
        return frame(connection.table("life_tables").select(columns))


def load_life_tables(
    connection: duckdb.DuckDBPyConnection,
    rows: pd.DataFrame,
    source: str,
    method: str = "greville",
    is_coded: bool = False,
    shock_years: Collection[int] = SHOCK_YEARS,
) -> None:
    """Make the table `life_tables`, with the mart's columns, and warn of its caveats.

    With `is_coded`, they are left for a later step to add to and put in words.
    """
    is_corrected = (rows["adjustment"] == "registered").any()
    rows = rows if is_corrected else with_incomplete_marked(rows)
    rows = adjusted(rows) if rows["adjustment"].notna().any() else rows
    _make_life_tables(connection, rows, source, method, is_coded, shock_years)
    found = render(CAVEATS).replace("$kind", CODES if is_coded else "caveat_codes")
    for count, example, caveat, codes in connection.sql(found).fetchall():
        place = f"{counted(count, 'row')}, such as {example.strip(', ')}"
        warn(f"Caveat on {place}: {advised(caveat, codes)}")


def _make_life_tables(
    connection: duckdb.DuckDBPyConnection,
    rows: pd.DataFrame,
    source: str,
    method: str,
    is_coded: bool,
    shock_years: Collection[int] = SHOCK_YEARS,
) -> None:
    register_rows(connection, "file_rows", rows)
    inputs = render(INPUTS, life_table_method=method)
    connection.execute(Template(inputs).substitute(source=sql_text(source)))
    steps = Template(LIFE_TABLES).substitute(known=_known(rows, method), coded=is_coded)
    query = render(steps, shock_years=tuple(shock_years))
    connection.execute(f"create table life_tables as {query}")


def _known(rows: pd.DataFrame, method: str) -> str:
    """The macro's arguments that let it leave out the steps that these rows do not need."""
    rates = rows["mx"].fillna(rows["deaths"] / rows["exposure"].where(rows["exposure"] > 0))
    open_rates = rates[rows["width"].isna()].fillna(0)
    known = {
        "has_rates": rates.notna().all(),
        "has_open_rates": method != "mortpak" and (open_rates > 0).all(),
        "has_counts": rows[["deaths", "exposure"]].notna().any(axis=None),
    }
    return ", ".join(f"{name}={bool(value)}" for name, value in known.items())
