"""The commands and their flags."""

import argparse
from collections.abc import Callable
from pathlib import Path
from typing import Any, NoReturn

from jeevan import __version__
from jeevan.base.choices import (
    CAUSE_VALUES,
    COMPLETENESS_AGES,
    DECIMAL_MARKS,
    EXPORT_FORMATS,
    FAMILIES,
    FORECAST_METHODS,
    LIFE_TABLE_METHODS,
    MEASURES,
    SELECTIONS,
    SHOCK_YEARS,
)
from jeevan.serving.postgres_url import EXAMPLE, without_passwords


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        super().error(without_passwords(message))


def parser() -> argparse.ArgumentParser:
    jeevan = _Parser(
        prog="jeevan",
        description="A warehouse of Indian life expectancy.",
        epilog="All state is kept in $JEEVAN_HOME, by default ./warehouse.",
    )
    jeevan.add_argument("--version", action="version", version=f"jeevan {__version__}")
    commands = jeevan.add_subparsers(
        title="commands", dest="command", metavar="COMMAND", required=True
    )

    def command(name: str, summary: str) -> argparse.ArgumentParser:
        return commands.add_parser(name, help=summary, description=summary)

    build = command("build", "Build and test the warehouse, then swap it in.")
    build.add_argument("--vars", metavar="YAML", help="dbt vars, like '{smoothing_years: 3}'")
    build.add_argument("--json", action="store_true", help="print the run's summary as JSON")
    build.add_argument(
        "--if-changed",
        action="store_true",
        help="do nothing if the data, models, vars and software are as in the last good build",
    )
    build.add_argument(
        "--full-refresh",
        action="store_true",
        help="start from nothing, where a build otherwise keeps the sources that have not changed",
    )

    query = command("query", "Run read-only SQL: a table on a terminal, CSV when piped.")
    query.add_argument("sql", metavar="SQL")

    imports = command("import", "Check files and store them, for the next build.")
    imports.add_argument("files", metavar="FILE", type=Path, nargs="+")
    imports.add_argument(
        "--source",
        metavar="NAME",
        required=True,
        help="their name in the marts; replaces an earlier import of that name",
    )
    imports.add_argument(
        "--official",
        action="store_true",
        help="these are the Registrar General's own life tables or death rates",
    )
    _add_reading_flags(imports)

    sources = command("sources", "List what is bundled and imported, with coverage and checksums.")
    sources.add_argument("--remove", metavar="NAME", help="delete an import")

    inspect = command("inspect", "Show how a file would be read, and on what evidence.")
    inspect.add_argument("file", metavar="FILE", type=Path)
    inspect.add_argument("--json", action="store_true", help="print the plan as JSON")
    _add_reading_flags(inspect)

    life_table = command("life-table", "Print the life tables for a file of rates or counts.")
    life_table.add_argument("file", metavar="FILE", type=Path)
    life_table.add_argument(
        "--single-years", action="store_true", help="give every year of age, up to 110+"
    )
    life_table.add_argument("--summary", action="store_true", help="give one row for each table")
    life_table.add_argument(
        "--expected",
        action="store_true",
        help="instead, give a register's share of the deaths that SRS's rates imply, by age",
    )
    life_table.add_argument(
        "--out", metavar="FILE", type=Path, help="write a .csv or .parquet file, and do not print"
    )
    decompose = command("decompose", "Split the second table's e0 less the first's by age.")
    decompose.add_argument("first", metavar="FIRST", type=Path, help="a file of one table")
    decompose.add_argument("second", metavar="SECOND", type=Path, nargs="?", help="another")
    decompose.add_argument(
        "--between",
        metavar="HEADING=A,B",
        help="take both tables from the first file, like sex=male,female: B less A",
    )
    decompose.add_argument("--by-cause", action="store_true", help="split each age by cause too")
    causes = command("causes", "Print the years that each cause of death takes from a life table.")
    causes.add_argument("file", metavar="FILE", type=Path, help="age, cause, and deaths or rates")
    causes.add_argument(
        "--life-table",
        metavar="FILE",
        type=Path,
        help="rates from all causes (default: the file's own, or else the best estimate)",
    )
    _add_reading_flags(causes)
    for each in (causes, decompose):
        each.add_argument(
            "--spread-ill-defined",
            action="store_true",
            help="share ill-defined deaths out among the other causes",
        )
    for each in (causes, decompose, imports, inspect):
        each.add_argument("--causes", choices=CAUSE_VALUES, help="what a table of causes holds")
        each.add_argument("--total", metavar="NAME", help="the cause that is all causes, or none")
    for each in (life_table, decompose):
        each.add_argument(
            "--method", choices=LIFE_TABLE_METHODS, default="greville", help="default: greville"
        )
        _add_reading_flags(each)

    for each in (life_table, imports, inspect):
        counts = each.add_argument_group("for the counts of a death register")
        counts.add_argument("--smooth", action="store_true", help="they are complete, but few")
        counts.add_argument(
            "--registered", action="store_true", help="they may be incomplete: correct, and smooth"
        )

    completeness = command("completeness", "Estimate the share of deaths that were registered.")
    completeness.add_argument(
        "file",
        metavar="FILE",
        type=Path,
        help="age, population_1, population_2, and a year's deaths",
    )
    completeness.add_argument(
        "--dates",
        metavar=("FIRST", "SECOND"),
        nargs=2,
        required=True,
        help="of the two censuses, like 2001 2011 or 2001-03-01 2011-03-01",
    )
    completeness.add_argument(
        "--ages",
        metavar=("LOW", "HIGH"),
        nargs=2,
        type=_at_least(1),
        default=COMPLETENESS_AGES,
        help="the first and last ages to fit (default: 25 55)",
    )
    completeness.add_argument(
        "--points", action="store_true", help="give each age's point, and the fitted line"
    )
    _add_format_flags(completeness)

    joinpoint = command("joinpoint", "Find the trends in any series, as NCI's Joinpoint does.")
    joinpoint.add_argument("file", metavar="FILE", type=Path)
    joinpoint.add_argument(
        "--x",
        metavar="COL",
        help="years or periods (default: the year column, or the years across)",
    )
    joinpoint.add_argument(
        "--y", metavar="COL", help="values above zero (default: the only other numbers)"
    )
    joinpoint.add_argument("--se", metavar="COL", help="standard errors of y, to weight by")
    joinpoint.add_argument(
        "--by",
        metavar="COL",
        action="append",
        default=[],
        help="names each series; may be repeated",
    )
    joinpoint.add_argument(
        "--max-joinpoints",
        metavar="K",
        type=_at_least(0),
        help="default: one for every five points from seven on, up to four",
    )
    joinpoint.add_argument(
        "--select",
        choices=SELECTIONS,
        default="permutation",
        help="default: permutation",
    )
    joinpoint.add_argument(
        "--overlap",
        metavar="N",
        type=_at_least(1),
        default=1,
        help="each y is a mean of N years, so neighbours share their errors",
    )
    joinpoint.add_argument(
        "--half-for-zero",
        action="store_true",
        help="read a count of 0 as 0.5, as NCI's program does",
    )
    joinpoint.add_argument(
        "--points", action="store_true", help="instead, give the points as they were read"
    )
    _add_format_flags(joinpoint)

    forecast = command("forecast", "Forecast a file's rates, and the life expectancy from them.")
    forecast.add_argument("file", metavar="FILE", type=Path)
    forecast.add_argument("--to", metavar="YEAR", type=_at_least(1), help="the last to forecast")
    forecast.add_argument(
        "--cohort",
        metavar="AGE",
        type=_at_least(0),
        help="instead, give the life table and annuity of those of this age in the last year",
    )
    forecast.add_argument("--interest", metavar="RATE", help="for the annuity (default: 0.07)")
    forecast.add_argument(
        "--fit-years", metavar="YEAR", nargs="+", help="the first and last years to use"
    )
    forecast.add_argument(
        "--method", choices=FORECAST_METHODS, default="pooled", help="default: pooled"
    )
    forecast.add_argument(
        "--life-table-method",
        choices=LIFE_TABLE_METHODS,
        default="greville",
        help="as the var of that name (default: greville)",
    )
    forecast.add_argument(
        "--shock-years",
        metavar="YEAR",
        type=_at_least(1),
        nargs="*",
        default=SHOCK_YEARS,
        help="years to leave out of the fit (default: 2020 2021); give none to keep them all",
    )
    _add_reading_flags(forecast)

    districts = command("districts", "Estimate districts' life expectancy from infant mortality.")
    districts.add_argument("file", metavar="FILE", type=Path, help="state, district, year, imr")
    districts.add_argument(
        "--family",
        choices=FAMILIES,
        default="west",
        help="the Coale-Demeny family, for children born and surviving (default: west)",
    )
    _add_reading_flags(districts)

    report = command("report", "Write the report: one HTML file that works offline.")
    report.add_argument(
        "--out", metavar="FILE", type=Path, help="default: report.html in $JEEVAN_HOME"
    )
    report.add_argument(
        "--boundaries", metavar="GEOJSON", type=Path, help="districts' boundaries, to draw a map"
    )
    report.add_argument(
        "--area",
        metavar="NAME",
        action="append",
        default=[],
        help="keep this area's life tables, in a source with too many, or 'all'; may be repeated",
    )

    serve = command("serve", "Start a page on which people make life tables from spreadsheets.")
    serve.add_argument(
        "--host", default="127.0.0.1", help="0.0.0.0 opens it to the network, with no login"
    )
    serve.add_argument("--port", type=_at_least(0), default=8000, help="default: 8000")
    serve.add_argument(
        "--allow-host",
        metavar="NAME",
        action="append",
        default=[],
        help="another name that the page goes by, such as a proxy's; may be repeated",
    )

    export = command("export", "Write the marts to files, with a dictionary and a data package.")
    export.add_argument("folder", metavar="DIR", type=Path)
    export.add_argument(
        "--format", choices=EXPORT_FORMATS, default="parquet", help="default: parquet"
    )
    export.add_argument(
        "--marts", metavar="LIST", action="append", help="only these, like best_estimates,districts"
    )

    publish = command("publish", "Replace the marts in a PostgreSQL database, in one transaction.")
    publish.add_argument("url", metavar="POSTGRES_URL", help=f"like {EXAMPLE}")
    publish.add_argument("--schema", metavar="NAME", default="marts", help="default: marts")

    command("history", "List past builds, with what changed and how far life expectancy moved.")
    return jeevan


def _at_least(least: int) -> Callable[[str], int]:
    def whole_number(text: str) -> int:
        if not text.isdecimal() or int(text) < least:
            raise argparse.ArgumentTypeError(f"{text!r} is not a whole number, {least} or more")
        return int(text)

    return whole_number


def _add_reading_flags(parser: argparse.ArgumentParser) -> None:
    supply = parser.add_argument_group("what the file leaves out")
    supply.add_argument("--area", metavar="NAME")
    supply.add_argument("--sex", help="total (default), male or female")
    supply.add_argument("--residence", help="total (default), rural or urban")
    supply.add_argument("--year", help="a year or a period, like 2019 or 2011-15")
    supply.add_argument("--per", metavar="N", help="what the rates are per, like 1 or 1000")
    supply.add_argument(
        "--exposure-years",
        metavar="N",
        help="the years that the deaths are a sum over, beside a count of people",
    )
    supply.add_argument(
        "--population", metavar="FILE", type=Path, help="the populations for a file of deaths"
    )
    supply.add_argument("--measure", choices=MEASURES, help="what a table of bare values holds")
    _add_format_flags(parser).add_argument(
        "--skip-bad-tables",
        action="store_true",
        help="leave out each table that has a fault, name it, and read the rest",
    )


def _add_format_flags(parser: argparse.ArgumentParser) -> "argparse._ArgumentGroup":
    reading = parser.add_argument_group("how to read it")
    reading.add_argument(
        "--plan", metavar="FILE", type=Path, help="what `inspect --json` printed, edited or not"
    )
    reading.add_argument(
        "--column",
        metavar="ROLE=HEADING",
        action="append",
        help="say what a column is, like mx=val or age=A; may be repeated",
    )
    reading.add_argument(
        "--where",
        metavar="HEADING=VALUE",
        action="append",
        help="keep only these rows, like Year=2019; may be repeated",
    )
    reading.add_argument(
        "--country",
        metavar="LIST",
        help="the countries to keep (default: India of HLD's or UN WPP's, and all of any other)",
    )
    reading.add_argument("--sheet", metavar="NAME", help="read only this sheet of a workbook")
    reading.add_argument("--decimal", choices=DECIMAL_MARKS, help="the decimal mark")
    reading.add_argument("--encoding", metavar="NAME", help="the text encoding, like cp1251")
    return reading


def options(arguments: argparse.Namespace, *but: str) -> dict[str, Any]:
    """The flags by name, as the API takes them."""
    return {
        name: value
        for name, value in vars(arguments).items()
        if name not in ("command", "file", *but)
    }
