"""Builds and tests in a folder aside, then swaps the result in with one rename."""

import os
import re
import shutil
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from jeevan.base.errors import Crash, JeevanError
from jeevan.base.home import DATA_DOCS, DATABASE, home
from jeevan.base.lock import writing
from jeevan.base.notes import tell
from jeevan.base.platforms import folder_aside, for_a_database
from jeevan.base.sql import MACHINE_FAULTS, connect, keep_to_memory_limit, sql_name
from jeevan.imports.catalogue import checksum, input_checksums
from jeevan.imports.store import Store
from jeevan.warehouse import older_homes
from jeevan.warehouse.dbt_process import run_dbt_build
from jeevan.warehouse.fingerprint import fingerprint
from jeevan.warehouse.history import OF_THE_DATABASE, Run, last_good_run, recorded_run
from jeevan.warehouse.movement import movement
from jeevan.warehouse.plan import Makings, makings, plan
from jeevan.warehouse.project import checked_vars
from jeevan.warehouse.summary import contents, gate_errors

BUILD_PREFIX = ".build-"
FAILED_BUILD = "failed_build"
FINISHED_BUILD = "finished_build"
UNHARMED = "The last good database is unchanged."
DISK_FULL = re.compile("No space left|quota exceeded|not enough space")
# dbt cannot always say why it failed, once its own log will not grow.
FEWEST_FREE_BYTES = 1_000_000
OWN_RELATIONS = """
select if(table_type = 'VIEW', 'view', 'table'), table_schema, table_name
from information_schema.tables
inner join intermediate.int_own_relations
    on (table_schema, table_name) = (schema_name, relation_name)
"""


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
    run["makings"] = makings(Store(root), run["vars"], before)
    planned = plan(run["makings"], before, run["vars"])
    run["built"] = {"parts": planned.parts, "imports": planned.imports}
    tell(f"Building {root / DATABASE}", "status")
    # A new name each time: the dbt process of a killed build takes a moment to stop.
    aside = folder_aside(root, BUILD_PREFIX)
    try:
        with for_a_database(aside) as folder:
            failure = None if planned.is_from_nothing else _copy(root / DATABASE, folder / DATABASE)
            failure = failure or run_dbt_build(folder, root / "logs", run["vars"], planned)
        if failure:
            raise _explained(failure, aside)
        run.update(contents(aside / DATABASE))
        run["notices"] += older_homes.notices(root, run["vars"])
        run["movement"] = movement(root / DATABASE, aside / DATABASE)
        run["database_sha256"] = _flushed(aside / DATABASE)
        _swap_in(aside, root)
        run["rebuilt"] = True
    finally:
        shutil.rmtree(aside, ignore_errors=True)


def _copy(last: Path, copy: Path) -> JeevanError | None:
    """Without what the user's own models made, since they always run, and one may be gone."""
    try:
        shutil.copyfile(last, copy)
        with connect(copy) as connection:
            for kind, *names in connection.sql(OWN_RELATIONS).fetchall():
                connection.execute(f"drop {kind} {'.'.join(map(sql_name, names))}")
    except (OSError, *MACHINE_FAULTS) as error:
        return Crash(f"cannot copy {last}: {error}")
    return None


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
