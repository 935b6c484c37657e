"""The `jeevan` command. Each handler imports what it needs, so that `--help` stays quick."""

import argparse
import errno
import io
import os
import sys
import traceback
from collections.abc import Sequence

from jeevan.base.errors import INTERRUPTED, Crash, JeevanError
from jeevan.commands.flags import parser
from jeevan.serving.postgres_url import without_passwords

WRONG_PATH = {errno.ENOENT, errno.EISDIR, errno.ENOTDIR, errno.EACCES, errno.EEXIST}


def main(argv: Sequence[str] | None = None) -> int:
    arguments = parser().parse_args(argv)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", line_buffering=True)
    try:
        HANDLERS[arguments.command](arguments)
        sys.stdout.flush()
    except BrokenPipeError:
        # The reader, such as `head`, has all that it wants.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except JeevanError as error:
        print(f"jeevan: {error}", file=sys.stderr)
        return error.exit_code
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        print(f"jeevan: {place}{error.strerror or error}", file=sys.stderr)
        is_a_wrong_path = error.errno in WRONG_PATH and arguments.command != "build"
        return JeevanError.exit_code if is_a_wrong_path else Crash.exit_code
    except KeyboardInterrupt:
        print("jeevan: interrupted", file=sys.stderr)
        return INTERRUPTED
    except Exception:
        # Python's own status for this is 1, which here means bad data.
        print(without_passwords(traceback.format_exc()), end="", file=sys.stderr)
        return Crash.exit_code
    return 0


def _build(arguments: argparse.Namespace) -> None:
    from jeevan.warehouse.build import build

    build(arguments.vars, arguments.json)


def _query(arguments: argparse.Namespace) -> None:
    from jeevan.warehouse.query import query

    query(arguments.sql)


def _import(arguments: argparse.Namespace) -> None:
    from jeevan.imports.importer import import_files
    from jeevan.readers.options import Options

    import_files(arguments.files, arguments.source, Options.from_flags(vars(arguments)))


def _sources(arguments: argparse.Namespace) -> None:
    from jeevan.imports.catalogue import list_sources, remove_source

    if arguments.remove is None:
        list_sources()
    else:
        remove_source(arguments.remove)


def _life_table(arguments: argparse.Namespace) -> None:
    from jeevan.methods.life_tables import print_life_tables
    from jeevan.readers.options import Options

    print_life_tables(arguments.file, arguments.method, Options.from_flags(vars(arguments)))


def _joinpoint(arguments: argparse.Namespace) -> None:
    from jeevan.methods.series_trends import print_trends
    from jeevan.readers.options import Options

    flags = vars(arguments)
    columns = {role: flags[role] for role in ("x", "y", "se") if flags[role] is not None}
    settings = {
        "selection": arguments.select,
        "max_joinpoints": arguments.max_joinpoints,
        "overlap": arguments.overlap,
    }
    by = list(dict.fromkeys(arguments.by))
    print_trends(arguments.file, columns, by, settings, Options.from_flags(flags))


def _forecast(arguments: argparse.Namespace) -> None:
    from jeevan.methods.forecasts.life_tables import print_forecasts
    from jeevan.readers.options import Options

    options = Options.from_flags(vars(arguments))
    print_forecasts(arguments.file, arguments.to, arguments.method, arguments.shock_years, options)


def _districts(arguments: argparse.Namespace) -> None:
    from jeevan.methods.districts.estimates import print_districts
    from jeevan.readers.options import Options

    print_districts(arguments.file, arguments.family, Options.from_flags(vars(arguments)))


def _report(arguments: argparse.Namespace) -> None:
    from jeevan.report.writer import write_report

    write_report(arguments.out, arguments.boundaries)


def _export(arguments: argparse.Namespace) -> None:
    from jeevan.serving.export import export

    export(arguments.folder, arguments.format)


def _publish(arguments: argparse.Namespace) -> None:
    from jeevan.serving.postgres import publish

    publish(arguments.url, arguments.schema)


def _history(_: argparse.Namespace) -> None:
    from jeevan.warehouse.history import print_history

    print_history()


HANDLERS = {
    "build": _build,
    "query": _query,
    "import": _import,
    "sources": _sources,
    "life-table": _life_table,
    "joinpoint": _joinpoint,
    "forecast": _forecast,
    "districts": _districts,
    "report": _report,
    "export": _export,
    "publish": _publish,
    "history": _history,
}
