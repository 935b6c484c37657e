"""`jeevan build`: build the warehouse, and say what it holds."""

import json
import shutil
import sys
from argparse import Namespace
from typing import Any

from jeevan.base.home import DATA_DOCS, DATABASE, home
from jeevan.base.wording import counted, listed
from jeevan.warehouse.build import build
from jeevan.warehouse.history import Run

QUERY_TO_TRY = (
    "select measure, period, round(value, 1) as value, unit, warning from estimates "
    "where place = 'Kerala' and sex = 'total' and residence = 'total' and is_latest"
)


def run(arguments: Namespace) -> None:
    when_ended = _print_json if arguments.json else None
    summary = build(arguments.vars, when_ended, arguments.if_changed, arguments.full_refresh)
    print(_describe(summary), file=sys.stderr if arguments.json else sys.stdout)


def _print_json(summary: Run) -> None:
    print(json.dumps(summary, indent=2))


def _describe(run: Run) -> str:
    if not run["rebuilt"]:
        return f"Nothing has changed, so {home() / DATABASE} stays as it is."
    replication = (
        "{independent_figures:,} independent figures reproduced, {errata} errata, "
        "{differences} other differences"
    ).format_map(run["replication_headline"])
    nouns = {"suspect": "suspect-table finding", "withheld": "withheld result"}
    findings = ", ".join(
        counted(n, nouns.get(name, name)) for name, n in run["data_quality"].items()
    )
    return "\n".join(
        [
            f"Built {home() / DATABASE} in {run['seconds']:.0f} s.",
            *_parts_built(**run["built"]),
            f"  Life tables:   {run['life_tables']:,}, for {counted(run['areas'], 'area')}",
            *_movements(run["movement"]),
            f"  Replication:   {replication} (marts.replication)",
            f"  Data quality:  {findings or 'no findings'} (marts.data_quality)",
            f"  Data Docs:     {home() / DATA_DOCS / 'index.html'}",
            *run["notices"],
            f"Try `{_command()} report`, or:",
            f'  {_command()} query "{QUERY_TO_TRY}"',
        ]
    )


def _parts_built(parts: list[str], imports: list[str]) -> list[str]:
    if "reference" in parts:
        return []
    built = [*(["the bundled and national results"] if "national" in parts else []), *imports]
    return [f"  Rebuilt:       {listed(built) or 'only your own models, if any'}"]


def _movements(moved: dict[str, Any] | None) -> list[str]:
    if not moved:
        return []
    parts = {
        "Figures of e0": moved,
        "Forecasts": moved["forecasts"],
        "Districts": moved["districts"],
    }
    return [f"  {name + ':':<15}{_changes(part)}" for name, part in parts.items()]


def _changes(moved: dict[str, Any]) -> str:
    parts = [f"{moved[name]:,} {name}" for name in ("added", "removed", "changed") if moved[name]]
    if moved["largest"]:
        most = moved["largest"][0]
        parts.append(f"most by {most['change']:+.2f} years ({most['source']}, {most['area']})")
    return ", ".join(parts) or "as in the last build"


def _command() -> str:
    """After `make build` the command is not on the PATH, so name it as it was called."""
    return "jeevan" if shutil.which("jeevan") or sys.argv[0].endswith(".py") else sys.argv[0]
