"""Jeevan from Python. docs/python.md has examples.

`data` is a path or a frame of pandas, Polars or Arrow, and options are named as the commands' flags
are. Nothing here prints. Bad input raises JeevanError. What could mislead is a JeevanWarning, and
the whole account of how the data were read is in the result's `attrs["notes"]`.
"""

import json
import warnings
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from functools import wraps
from numbers import Integral
from os import PathLike
from pathlib import Path, PurePath
from typing import Any, ParamSpec, Protocol, TypedDict, TypeVar, Unpack

import pandas as pd

from jeevan.base import choices
from jeevan.base.errors import JeevanError, JeevanWarning, SetupError, from_system
from jeevan.base.home import home
from jeevan.base.macros import render
from jeevan.base.notes import Kind, current_listener, listening, warn
from jeevan.base.sql import connect, frame
from jeevan.imports import importer
from jeevan.imports.store import Store
from jeevan.inputs.causes import needs_causes, with_life_tables
from jeevan.inputs.censuses import census_rows, years_between
from jeevan.inputs.given_plans import options_of, printed_plans
from jeevan.inputs.pairs import rows_between
from jeevan.inputs.tables import checked_rows
from jeevan.methods.causes import BEST_TABLES, causes_of_death, decomposition_by_cause
from jeevan.methods.districts.estimates import estimate_districts
from jeevan.methods.life_tables import decomposition, life_table_rows
from jeevan.readers.formats.frames import name_of
from jeevan.readers.options import Options
from jeevan.readers.parsing.periods_and_people import parse_period
from jeevan.readers.plan import Kind as TableKind
from jeevan.serving.export import export as export_marts
from jeevan.serving.result_files import check_out, write_result
from jeevan.warehouse.build import build as build_warehouse
from jeevan.warehouse.front import front_function, front_table
from jeevan.warehouse.query import answered, open_warehouse

__all__ = [
    "JeevanError",
    "JeevanWarning",
    "build",
    "causes",
    "completeness",
    "decompose",
    "difference",
    "districts",
    "export",
    "forecast",
    "import_files",
    "inspect",
    "joinpoint",
    "life_table",
    "query",
    "serve",
    "table",
    "what_if",
]


class ArrowLike(Protocol):
    def __arrow_c_stream__(self, requested_schema: Any = None) -> object: ...


Data = str | PathLike[str] | pd.DataFrame | ArrowLike
Pairs = str | Sequence[str] | Mapping[str, object]
"""As the flag takes them, like "mx=val", or as a dict."""
P = ParamSpec("P")
T = TypeVar("T")


class FormatOptions(TypedDict, total=False):
    """How to read a file."""

    sheet: str | None
    decimal: str | None
    encoding: str | None
    column: Pairs | None
    where: Pairs | None
    country: str | None
    plan: str | PathLike[str] | list[dict[str, Any]] | dict[str, Any] | None


class ReadingOptions(FormatOptions, total=False):
    """What the data leave out."""

    area: str | None
    sex: str | None
    residence: str | None
    year: int | str | None
    per: int | None
    exposure_years: float | None
    measure: str | None
    population: Data | None
    causes: str | None
    total: str | None
    skip_bad_tables: bool


class RegisterOptions(ReadingOptions, total=False):
    """For the counts of a death register."""

    smooth: bool
    registered: bool


def _public(function: Callable[P, T]) -> Callable[P, T]:
    """Gathers the notes. A command listens for them itself, and so needs no warnings."""

    @wraps(function)
    def call(*arguments: P.args, **options: P.kwargs) -> T:
        outer, said = current_listener(), list[tuple[str, Kind]]()

        def listen(message: str, kind: Kind) -> None:
            said.append((message.strip(), kind))
            if outer:
                outer(message, kind)

        try:
            with listening(listen):
                result = function(*arguments, **options)
        except OSError as error:
            raise from_system(error) from error
        if isinstance(result, pd.DataFrame):
            result.attrs["notes"] = [text for text, kind in said if kind in ("note", "warning")]
        for text, kind in said:
            if kind == "warning" and not outer:
                warnings.warn(text, JeevanWarning, stacklevel=2)
        return result

    return call


@_public
def life_table(
    data: Data,
    *,
    method: str = "greville",
    single_years: bool = False,
    summary: bool = False,
    expected: bool = False,
    out: str | PathLike[str] | None = None,
    **options: Unpack[RegisterOptions],
) -> pd.DataFrame:
    """The life tables for rates, counts or probabilities by age, as in `marts.life_tables`.

    With `single_years` they run to 110+, as in `marts.complete_life_tables`. With `summary`
    each has one row, as in `marts.life_expectancy`. With `expected`, a register's deaths are set
    against those that SRS implies. `out` names a .csv or .parquet file to write.
    """
    _check_choice("method", method, choices.LIFE_TABLE_METHODS)
    if out is not None:
        check_out(
            Path(out), *(_data(x) for x in (data, options.get("population")) if x is not None)
        )
    rows, name = _mortality(data, options, RegisterOptions)
    with connect() as connection:
        shape = bool(single_years), bool(summary), bool(expected)
        tables = life_table_rows(connection, rows, PurePath(name).stem, method, *shape)
        if out is not None:
            write_result(tables, Path(out))
        return frame(tables)


@_public
def inspect(data: Data, **options: Unpack[RegisterOptions]) -> list[dict[str, Any]]:
    """The plan by which each sheet would be read, as `jeevan inspect --json` prints it."""
    return printed_plans(_data(data), _flags(options, RegisterOptions))


@_public
def decompose(
    first: Data,
    second: Data | None = None,
    *,
    between: str | Mapping[str, Sequence[object]] | None = None,
    method: str = "greville",
    by_cause: bool = False,
    spread_ill_defined: bool = False,
    **options: Unpack[ReadingOptions],
) -> pd.DataFrame:
    """The second table's e0 less the first's, split by age. Each must hold one life table.

    Or `between` names two tables of the first, as "sex=male,female" does. With `by_cause`, or
    where the data have causes and no rows for all causes, there is a row for each age and cause.
    """
    _check_choice("method", method, choices.LIFE_TABLE_METHODS)
    if (second is None) == (between is None):
        raise SetupError("give a second file or --between HEADING=A,B, and not both.")
    given = [_data(x) for x in (first, second) if x is not None]
    reading = _options(options, ReadingOptions, *given)
    by_cause = by_cause or all(needs_causes(data, reading) for data in given)
    wanted: list[TableKind] = ["mortality", "causes"] if by_cause else ["mortality"]
    if isinstance(between, Mapping):
        between = ",".join(f"{x}={','.join(map(str, _as_list(y)))}" for x, y in between.items())
    if between is None:
        pair = [checked_rows(data, reading, wanted) for data in given]
    else:
        pair = rows_between(given[0], str(between), reading, wanted)
    names = [name_of(given[0]), name_of(given[-1])]
    if not by_cause:
        return decomposition(pair, names, method)
    if method != "greville":
        raise SetupError("--method: causes are applied to the default life table alone.")
    return decomposition_by_cause(pair, names, bool(spread_ill_defined), _best_tables)


@_public
def causes(
    data: Data,
    *,
    life_table: Data | None = None,
    spread_ill_defined: bool = False,
    **options: Unpack[ReadingOptions],
) -> pd.DataFrame:
    """What each cause takes from a life table, as in `marts.causes_of_death`.

    The table is the data's own, or that of the rates in `life_table`, or else the warehouse's best
    estimate for the same people.
    """
    reading = _options(options, ReadingOptions, data := _data(data))
    if life_table is None:
        rows = checked_rows(data, reading, ["mortality", "causes"])
    else:
        rows = with_life_tables(data, _data(life_table), reading)
    return causes_of_death(
        rows, PurePath(name_of(data)).stem, bool(spread_ill_defined), _best_tables
    )


@_public
def forecast(
    data: Data,
    to: int | None = None,
    *,
    method: str = "pooled",
    shock_years: Collection[int] = choices.SHOCK_YEARS,
    fit_years: Sequence[int] | str | None = None,
    cohort: int | None = None,
    interest: float | str | None = None,
    life_table_method: str = "greville",
    **options: Unpack[ReadingOptions],
) -> pd.DataFrame:
    """Rates by age and year, carried forward to the year `to`, as in `marts.forecasts`.

    Or, with `cohort`, the life table and annuity of those of that age in the last year.
    `fit_years` are the first and last years to use.
    """
    # SciPy takes as long to load as all the rest, so only the functions that need it do so.
    from jeevan.methods.forecasts.cohorts import cohort_tables
    from jeevan.methods.forecasts.life_tables import forecast_life_tables, within_years

    _check_choice("method", method, choices.FORECAST_METHODS)
    _check_choice("life_table_method", life_table_method, choices.LIFE_TABLE_METHODS)
    shocks = [_whole("shock_years", year, 1) for year in _as_list(shock_years)]
    if cohort is None and (to is None or interest is not None):
        raise SetupError("give --to YEAR, or --cohort AGE, which alone takes --interest.")
    span, rate = _span(_as_list(fit_years)), _interest(interest)
    goal = _whole("to", to, 1) if cohort is None else _whole("cohort", cohort, 0)
    rows, name = _mortality(data, options)
    rows = within_years(rows, *span, name) if span else rows
    if cohort is None:
        return forecast_life_tables(rows, name, goal, method, shocks, life_table_method)
    if to is not None:
        warn("--to was not used, since a cohort is followed to the end of its life.")
    return cohort_tables(rows, name, goal, rate, method, shocks, life_table_method)


@_public
def joinpoint(
    data: Data,
    x: str | None = None,
    y: str | None = None,
    *,
    se: str | None = None,
    by: str | Sequence[str] | None = None,
    max_joinpoints: int | None = None,
    select: str = "permutation",
    overlap: int = 1,
    half_for_zero: bool = False,
    points: bool = False,
    **options: Unpack[FormatOptions],
) -> pd.DataFrame:
    """The trend of the column `y` over `x`, for each series that `by` names. A row per segment.

    A table with years across needs neither `x` nor `y`. `points` gives those, as they were read.
    """
    from jeevan.inputs.series import checked_series
    from jeevan.methods.series_trends import series_trends

    _check_choice("select", select, choices.SELECTIONS)
    most = None if max_joinpoints is None else _whole("max_joinpoints", max_joinpoints, 0)
    read, labels = checked_series(
        data := _data(data),
        {role: str(name) for role, name in {"x": x, "y": y, "se": se}.items() if name is not None},
        list(dict.fromkeys(map(str, _as_list(by)))),
        _options(options, FormatOptions, data),
        overlap := _whole("overlap", overlap, 1),
        bool(half_for_zero),
    )
    if points:
        names = labels.drop(columns="caveat").astype("string").loc[read.pop("series_id")]
        return pd.concat([part.reset_index(drop=True) for part in (names, read)], axis=1)
    settings = {"selection": select, "max_joinpoints": most, "overlap": overlap}
    return series_trends(read, labels, settings, name_of(data))


@_public
def districts(
    data: Data, *, family: str = "west", **options: Unpack[ReadingOptions]
) -> pd.DataFrame:
    """Life expectancy from infant mortality, as in `marts.district_life_expectancy`.

    There is a row for each method, so filter on `is_default`. It needs a built warehouse.
    """
    _check_choice("family", family, choices.FAMILIES)
    reading = _options(options, ReadingOptions, data := _data(data))
    rows = checked_rows(data, reading, ["districts", "children"])
    for column, name, flag in [("area", "state", "--area"), ("year_from", "year", "--year")]:
        if len(places := rows.loc[rows[column].isna(), "place"]):
            raise JeevanError(f"{places.iloc[0]}: there is no {name}. Add it, or give {flag}.")
    with open_warehouse() as warehouse:
        return estimate_districts(warehouse, rows, PurePath(name_of(data)).stem, family)


@_public
def completeness(
    data: Data,
    dates: Sequence[object],
    *,
    ages: Sequence[int] = choices.COMPLETENESS_AGES,
    points: bool = False,
    **options: Unpack[FormatOptions],
) -> pd.DataFrame:
    """The share of deaths registered between two censuses. A row per population and method.

    `data` has age, population_1, population_2 and a year's deaths. `points` gives a row per age.
    """
    from jeevan.methods.registers.completeness import completeness_rows

    years, span = years_between(_as_list(dates)), [_whole("ages", x, 1) for x in _as_list(ages)]
    if len(span) != 2:
        raise SetupError("ages: give the first and the last, like (25, 55).")
    rows = census_rows(data := _data(data), _options(options, FormatOptions, data))
    return completeness_rows(rows, years, (span[0], span[1]), bool(points))


@_public
def table(name: str, /, **wanted: object) -> pd.DataFrame:
    """A front table, such as `estimates`. Keywords choose its rows, like `place="Kerala"`."""
    return front_table(str(name), {column: _as_list(each) for column, each in wanted.items()})


@_public
def difference(
    place_a: str,
    place_b: str,
    *,
    measure: str = "e0",
    sex: str = "total",
    residence: str = "total",
    period: str | int | None = None,
    sex_b: str | None = None,
    residence_b: str | None = None,
    period_b: str | int | None = None,
) -> pd.DataFrame:
    """The first figure less the second, with 95% limits and a p-value. It has one row.

    The second has the first's sex, residence and period, unless it is given its own.
    """
    first = {"measure": measure, "sex": sex, "residence": residence, "period": period}
    second = {"sex_b": sex_b, "residence_b": residence_b, "period_b": period_b}
    return front_function("difference", [place_a, place_b], first | second)


@_public
def what_if(
    place: str,
    *,
    rates_of: str | None = None,
    cut: float | None = None,
    from_age: int = 0,
    to_age: int | None = None,
    sex: str = "total",
) -> pd.DataFrame:
    """The years gained and deaths avoided with another place's death rates, or its own less `cut`.

    `cut` is a share, like 0.25, and `to_age` the last age that changes. It has one row.
    """
    asked = {"rates_of": rates_of, "cut": cut, "from_age": from_age, "to_age": to_age, "sex": sex}
    return front_function("what_if", [place], asked)


@_public
def query(sql: str) -> pd.DataFrame:
    """The answer to read-only SQL on the warehouse in $JEEVAN_HOME."""
    with answered(sql) as rows:
        return pd.DataFrame() if rows is None else rows.df()


@_public
def export(
    folder: str | PathLike[str],
    *,
    format: str = "parquet",
    marts: str | Sequence[str] | None = None,
) -> str:
    """Write these marts, or all, with a `datapackage.json`. Returns a line that says what was."""
    _check_choice("format", format, choices.EXPORT_FORMATS)
    names = None if marts is None else ",".join(_as_list(marts)).split(",")
    return export_marts(Path(folder), format, names)


@_public
def import_files(
    data: Data | Sequence[Data],
    source: str,
    *,
    official: bool = False,
    **options: Unpack[RegisterOptions],
) -> pd.DataFrame:
    """Check files or DataFrames, and store them for the next build. A row per table read.

    They replace any earlier import named `source`. `official` says that they are the Registrar
    General's own life tables or death rates.
    """
    if not (inputs := [_data(each) for each in _as_list(data)]):
        raise SetupError("there is nothing to import.")
    reading = _options(options, RegisterOptions, *inputs)
    importer.import_files(inputs, str(source), reading, bool(official))
    return Store(home()).files([source])


@_public
def build(
    vars: Mapping[str, Any] | str | None = None,
    *,
    if_changed: bool = False,
    full_refresh: bool = False,
) -> dict[str, Any]:
    """Build and test the warehouse, and swap it in. Returns what `jeevan build --json` prints."""
    text = json.dumps(dict(vars), default=str) if isinstance(vars, Mapping) else vars
    run = build_warehouse(text, if_changed=bool(if_changed), full_refresh=bool(full_refresh))
    for notice in run["notices"]:
        warn(notice)
    return run


def serve(host: str = "127.0.0.1", port: int = 8000, *, allow_host: Sequence[str] = ()) -> None:
    """Serve the page until interrupted. In a script, call it under `if __name__ == "__main__"`."""
    from jeevan.web import server, workers

    server.serve(str(host), _whole("port", port, 0), _as_list(allow_host), workers.Limits())


def _mortality(
    data: object, options: Mapping[str, object], allowed: type = ReadingOptions
) -> tuple[pd.DataFrame, str]:
    """The checked rows, and what to call them."""
    given = _data(data)
    return checked_rows(given, _options(options, allowed, given), ["mortality"]), name_of(given)


def _data(data: Any) -> Path | pd.DataFrame:
    if isinstance(data, pd.DataFrame):
        return data
    if isinstance(data, str | PathLike):
        return Path(data)
    if type(data).__module__.startswith("polars") and hasattr(data, "lazy"):
        # By column, since Polars's own conversion needs PyArrow.
        return pd.DataFrame({x.name: x.to_numpy() for x in data.lazy().collect()})
    if hasattr(data, "__arrow_c_stream__") and hasattr(data, "schema"):
        return pd.DataFrame(data.to_pandas() if hasattr(data, "to_pandas") else data.read_pandas())
    raise SetupError(
        f"data must be a path or a pandas DataFrame, or a frame of Polars or Arrow, "
        f"not {type(data).__name__}."
    )


def _as_list(value: object) -> list[Any]:
    is_frame = isinstance(value, pd.DataFrame) or hasattr(value, "schema")
    if isinstance(value, Collection) and not (isinstance(value, str) or is_frame):
        return list(value)
    return [] if value is None else [value]


def _options(given: Mapping[str, object], allowed: type, *files: Path | pd.DataFrame) -> Options:
    return options_of(_flags(given, allowed), *files)


def _flags(given: Mapping[str, object], allowed: type) -> dict[str, Any]:
    for name in given.keys() - allowed.__annotations__.keys():
        known = ", ".join(allowed.__annotations__)
        raise SetupError(f"there is no option {name!r}. Those for reading are: {known}.")
    return {name: _as_flag(name, value) for name, value in given.items() if value is not None}


def _as_flag(name: str, value: object) -> Any:
    if name == "plan":
        return Path(value) if isinstance(value, str | PathLike) else value
    if name == "population":
        return _data(value)
    if name not in ("column", "where"):
        return bool(value) if name in ("skip_bad_tables", "smooth", "registered") else str(value)
    if isinstance(value, Mapping):
        return [f"{key}={each}" for key, values in value.items() for each in _as_list(values)]
    return list(map(str, _as_list(value)))


def _check_choice(option: str, value: str, allowed: Sequence[str]) -> None:
    if value not in allowed:
        raise SetupError(f"{option}: {value!r} is not one of {', '.join(allowed)}.")


def _whole(option: str, value: object, least: int) -> int:
    if not isinstance(value, Integral) or int(value) < least:
        raise SetupError(f"{option}: {value!r} is not a whole number, {least} or more.")
    return int(value)


def _span(years: list[object]) -> tuple[int, int] | None:
    """Two years, or one text like "2011-19"."""
    if not years:
        return None
    with suppress(ValueError):
        text = "-".join(map(str, years))
        # A period, unlike a span of years to fit, is never longer than a few decades.
        first, last = map(int, text.split("-")) if len(text) == 9 else parse_period(text)
        if first <= last:
            return first, last
    raise SetupError("--fit-years: give the first year and the last, like 2011 2019.")


def _interest(given: float | str | None) -> float:
    text = str(choices.INTEREST if given is None else given).strip()
    with suppress(ValueError):
        if 0 <= (rate := float(text.removesuffix("%")) / (100 if text.endswith("%") else 1)) < 1:
            return rate
    raise SetupError(f"--interest: {text!r} is not a yearly rate from 0 to 1. Give 0.07, or 7%.")


def _best_tables() -> pd.DataFrame:
    try:
        with answered(render(BEST_TABLES)) as tables:
            return pd.DataFrame() if tables is None else frame(tables)
    except JeevanError as error:
        raise JeevanError(
            "these causes have no life table of their own. Give one with --life-table FILE, or "
            "their people with --population FILE, or run `jeevan build` to use the official ones."
        ) from error
