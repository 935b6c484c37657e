"""Builds and tests in a folder aside, then swaps the result in with one rename."""

import os
import shutil
import tempfile
from collections.abc import Callable
from pathlib import Path

from jeevan.base.errors import JeevanError
from jeevan.base.home import DATA_DOCS, DATABASE, home
from jeevan.base.lock import writing
from jeevan.base.notes import tell
from jeevan.base.sql import connect
from jeevan.imports.catalogue import input_checksums
from jeevan.warehouse.dbt_process import run_dbt_build
from jeevan.warehouse.history import Run, recorded_run
from jeevan.warehouse.movement import movement
from jeevan.warehouse.project import checked_vars
from jeevan.warehouse.summary import contents, gate_errors

BUILD_PREFIX = ".build-"
FAILED_BUILD = "failed_build"


def build(variables: str | None, when_ended: Callable[[Run], None] | None = None) -> Run:
    """`when_ended` is given the run's summary whether or not the build succeeds."""
    root = home()
    with writing(root), recorded_run(root, when_ended) as run:
        run["vars"] = checked_vars(variables)
        run["inputs"] = input_checksums()
        tell(f"Building {root / DATABASE}", "status")
        for leftover in [*root.glob(f"{BUILD_PREFIX}*"), root / FAILED_BUILD]:
            shutil.rmtree(leftover, ignore_errors=True)
        # A new name each time: the dbt process of a killed build may still be writing to its own.
        aside = Path(tempfile.mkdtemp(dir=root, prefix=BUILD_PREFIX))
        try:
            _build_aside(aside, root, run)
            _swap_in(aside, root)
        finally:
            shutil.rmtree(aside, ignore_errors=True)
    return run


def _build_aside(aside: Path, root: Path, run: Run) -> None:
    if failure := run_dbt_build(aside, root / "logs", run["vars"]):
        raise _explained(failure, aside.rename(root / FAILED_BUILD))
    run.update(contents(aside / DATABASE))
    run["movement"] = movement(root / DATABASE, aside / DATABASE)


def _swap_in(aside: Path, root: Path) -> None:
    """Readers keep the file that they opened, and new ones get the new file."""
    built = aside / DATABASE
    with connect(built) as connection:
        connection.execute("checkpoint")
    with built.open("rb+") as file:
        os.fsync(file.fileno())
    # A log left by a writer of the old file would be replayed onto the new one.
    (root / f"{DATABASE}.wal").unlink(missing_ok=True)
    built.replace(root / DATABASE)
    shutil.rmtree(root / DATA_DOCS, ignore_errors=True)
    (aside / DATA_DOCS).rename(root / DATA_DOCS)


def _explained(failure: JeevanError, failed: Path) -> JeevanError:
    impossible = gate_errors(failed / DATABASE)
    if impossible:
        lines = ["the quality gate stopped the build.", *impossible]
        lines.append(f"Data Docs: {failed / DATA_DOCS / 'index.html'}")
    else:
        lines = ["the build failed.", str(failure), f"Log: {failed.parent / 'logs' / 'dbt.log'}"]
    if (failed.parent / DATABASE).exists():
        lines.append("The last good database is unchanged.")
    return (JeevanError if impossible else type(failure))("\n".join(lines))
