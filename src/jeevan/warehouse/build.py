"""Builds and tests in a folder aside, then swaps the result in with one rename."""

import os
import shutil
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from jeevan.base.errors import Crash
from jeevan.base.home import DATA_DOCS, DATABASE, home
from jeevan.base.lock import writing
from jeevan.base.notes import tell
from jeevan.base.sql import connect, keep_to_memory_limit
from jeevan.imports.catalogue import checksum, input_checksums
from jeevan.warehouse import older_homes
from jeevan.warehouse.attempt import BUILD_PREFIX, FAILED_BUILD, UNHARMED, Built
from jeevan.warehouse.fingerprint import fingerprint
from jeevan.warehouse.history import OF_THE_DATABASE, Run, last_good_run, recorded_run
from jeevan.warehouse.movement import movement
from jeevan.warehouse.plan import Makings
from jeevan.warehouse.project import checked_vars
from jeevan.warehouse.summary import contents
from jeevan.warehouse.withholding import note_withheld, of_what_passes

FINISHED_BUILD = "finished_build"


def build(
    variables: str | None,
    when_ended: Callable[[Run], None] | None = None,
    if_changed: bool = False,
    full_refresh: bool = False,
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
            older_homes.keep_regions_out(root)
            run["vars"] = checked_vars(variables)
            run["inputs"] = input_checksums()
            run["fingerprint"] = fingerprint(run["vars"])
            last = None if full_refresh else _last_still_in_place(root)
            if if_changed and last and last.get("fingerprint") == run["fingerprint"]:
                run.update({name: last[name] for name in OF_THE_DATABASE}, rebuilt=False)
            else:
                _rebuild(root, run, last and last.get("makings"))
    return run


def _last_still_in_place(root: Path) -> Run | None:
    """The last good run, unless its database has since been changed, damaged or removed."""
    last = last_good_run(root)
    with suppress(OSError):
        if last and last.get("database_sha256") == checksum(root / DATABASE):
            return last
    return None


def _rebuild(root: Path, run: Run, before: Makings | None) -> None:
    # dbt would give a traceback for a limit that it cannot read.
    with connect() as trial:
        keep_to_memory_limit(trial)
    tell(f"Building {root / DATABASE}", "status")
    try:
        built = of_what_passes(root, run["vars"], Built(root, before, {}) if before else None)
        database = built.folder / DATABASE
        withheld = note_withheld(built)
        run.update(contents(database), makings=built.makings, built=built.parts)
        run["notices"] += [*withheld, *older_homes.notices(root, run["vars"])]
        run["movement"] = movement(root / DATABASE, database)
        run["database_sha256"] = _flushed(database)
        _swap_in(built.folder, root)
        run["rebuilt"] = True
    finally:
        for aside in root.glob(f"{BUILD_PREFIX}*"):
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
    if (aside / DATA_DOCS).exists():
        shutil.rmtree(root / DATA_DOCS, ignore_errors=True)
        (aside / DATA_DOCS).rename(root / DATA_DOCS)
