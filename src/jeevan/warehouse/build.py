"""Builds and tests in a folder aside, then swaps the result in with one rename."""

import os
import re
import shutil
from collections.abc import Callable
from pathlib import Path

from jeevan.base.errors import Crash, JeevanError
from jeevan.base.home import DATA_DOCS, DATABASE, home
from jeevan.base.lock import writing
from jeevan.base.notes import tell
from jeevan.base.platforms import folder_aside, for_a_database
from jeevan.base.sql import connect, keep_to_memory_limit
from jeevan.imports.catalogue import checksum, input_checksums
from jeevan.imports.store import Store
from jeevan.warehouse.dbt_process import run_dbt_build
from jeevan.warehouse.fingerprint import fingerprint
from jeevan.warehouse.history import OF_THE_DATABASE, Run, last_good_run, recorded_run
from jeevan.warehouse.movement import movement
from jeevan.warehouse.project import checked_vars
from jeevan.warehouse.summary import contents, gate_errors

BUILD_PREFIX = ".build-"
FAILED_BUILD = "failed_build"
FINISHED_BUILD = "finished_build"
UNHARMED = "The last good database is unchanged."
DISK_FULL = re.compile("No space left|quota exceeded|not enough space")
# dbt cannot always say why it failed, once its own log will not grow.
FEWEST_FREE_BYTES = 1_000_000


def build(
    variables: str | None,
    when_ended: Callable[[Run], None] | None = None,
    if_changed: bool = False,
) -> Run:
    """`when_ended` is given the run's summary whether or not the build succeeds."""
    root = home()
    with writing(root):
        # First of all, since they may be what fills the disk.
        for leftover in [
            *root.glob(f"{BUILD_PREFIX}*"),
            root / FAILED_BUILD,
            root / FINISHED_BUILD,
        ]:
            shutil.rmtree(leftover, ignore_errors=True)
        with recorded_run(root, when_ended) as run:
            run["vars"] = checked_vars(variables)
            run["inputs"] = input_checksums()
            run["fingerprint"] = fingerprint(run["vars"])
            if if_changed and (last := _still_current(root, run)):
                run.update({name: last[name] for name in OF_THE_DATABASE}, rebuilt=False)
            else:
                _rebuild(root, run)
    return run


def _still_current(root: Path, run: Run) -> Run | None:
    """The last good run, if it had the same makings and its database is still in place."""
    last, database = last_good_run(root), root / DATABASE
    if not (last and last.get("fingerprint") == run["fingerprint"] and database.exists()):
        return None
    return last if last["database_sha256"] == checksum(database) else None


def _rebuild(root: Path, run: Run) -> None:
    # dbt would give a traceback for a limit that it cannot read.
    with connect() as trial:
        keep_to_memory_limit(trial)
    tell(f"Building {root / DATABASE}", "status")
    # A new name each time: the dbt process of a killed build takes a moment to stop.
    aside = folder_aside(root, BUILD_PREFIX)
    try:
        with for_a_database(aside) as folder:
            failure = run_dbt_build(folder, root / "logs", run["vars"])
        if failure:
            raise _explained(failure, aside)
        run.update(contents(aside / DATABASE))
        run["movement"] = movement(root / DATABASE, aside / DATABASE)
        run["database_sha256"] = _flushed(aside / DATABASE)
        _swap_in(aside, root)
        run["rebuilt"] = True
    finally:
        shutil.rmtree(aside, ignore_errors=True)


def _flushed(built: Path) -> str:
    """Returns its checksum."""
    with connect(built) as connection:
        connection.execute("checkpoint")
    with built.open("rb+") as file:
        os.fsync(file.fileno())
    return checksum(built)


def _swap_in(aside: Path, root: Path) -> None:
    """Readers keep the file that they opened, and new ones get the new file."""
    # A log left by a writer of the old file would be replayed onto the new one.
    log, old_log = root / f"{DATABASE}.wal", aside / "old.wal"
    try:
        if log.exists():
            log.rename(old_log)
        (aside / DATABASE).replace(root / DATABASE)
    except OSError as error:
        if old_log.exists():
            old_log.rename(log)
        kept = aside.rename(root / FINISHED_BUILD) / DATABASE
        raise Crash(
            f"the build is finished, but {root / DATABASE} could not be replaced: "
            f"{error.strerror}.\nClose whatever has it open, such as a BI tool, a notebook or "
            f"DuckDB's shell. Then move {kept} over it, or build again.\n{UNHARMED}"
        ) from error
    shutil.rmtree(root / DATA_DOCS, ignore_errors=True)
    (aside / DATA_DOCS).rename(root / DATA_DOCS)


def _explained(failure: JeevanError, aside: Path) -> JeevanError:
    """Keeps what was built, to be looked into, unless the disk needs the room."""
    root = aside.parent
    unharmed = [UNHARMED] if (root / DATABASE).exists() else []
    if DISK_FULL.search(str(failure)) or shutil.disk_usage(root).free < FEWEST_FREE_BYTES:
        cause = f"the disk that holds {root} is full. Free some room, and build again."
        return Crash("\n".join([cause, *unharmed]))
    if isinstance(failure, Crash):
        Store(root).check_whole()
    failed = aside.rename(root / FAILED_BUILD)
    if impossible := gate_errors(failed / DATABASE):
        lines = ["the quality gate stopped the build.", *impossible]
        lines.append(f"Data Docs: {failed / DATA_DOCS / 'index.html'}")
    else:
        lines = ["the build failed.", str(failure), f"Log: {root / 'logs' / 'dbt.log'}"]
    return (JeevanError if impossible else type(failure))("\n".join([*lines, *unharmed]))
