"""One run of dbt in a folder aside, on a copy of an earlier database or on none."""

import re
import shutil
from collections.abc import Collection
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from jeevan.base.errors import Crash, JeevanError
from jeevan.base.home import DATA_DOCS, DATABASE
from jeevan.base.platforms import folder_aside, for_a_database
from jeevan.base.sql import MACHINE_FAULTS, connect, sql_name
from jeevan.imports.store import Store
from jeevan.warehouse.dbt_process import run_dbt_build
from jeevan.warehouse.plan import Makings, makings, plan
from jeevan.warehouse.summary import gate_errors

BUILD_PREFIX = ".build-"
FAILED_BUILD = "failed_build"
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


class Built(NamedTuple):
    folder: Path
    makings: Makings
    parts: dict[str, list[str]]
    """What was run to make it."""


def attempt(
    root: Path, variables: dict[str, Any], base: Built | None, absent: Collection[str]
) -> Built:
    """Of every import but those that are absent. The caller removes the folder."""
    before = base.makings if base else None
    now = makings(Store(root, absent), variables, before)
    planned = replace(plan(now, before, variables), absent=sorted(absent))
    # A new name each time: the dbt process of a killed build takes a moment to stop.
    aside = folder_aside(root, BUILD_PREFIX)
    with for_a_database(aside) as folder:
        failure = None
        if base and not planned.is_from_nothing:
            failure = _copy(base.folder / DATABASE, folder / DATABASE)
        failure = failure or run_dbt_build(folder, root / "logs", variables, planned)
    if failure:
        raise _explained(failure, aside)
    return Built(aside, now, {"parts": planned.parts, "imports": planned.imports})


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


def _explained(failure: JeevanError, aside: Path) -> JeevanError:
    """Keeps what was built, to be looked into, unless the disk needs the room."""
    root = aside.parent
    unharmed = [UNHARMED] if (root / DATABASE).exists() else []
    if DISK_FULL.search(str(failure)) or shutil.disk_usage(root).free < FEWEST_FREE_BYTES:
        cause = f"the disk that holds {root} is full. Free some room, and build again."
        return Crash("\n".join([cause, *unharmed]))
    if isinstance(failure, Crash):
        Store(root).check_whole()
    shutil.rmtree(root / FAILED_BUILD, ignore_errors=True)
    failed = aside.rename(root / FAILED_BUILD)
    if impossible := gate_errors(failed / DATABASE):
        lines = ["the quality gate stopped the build.", *impossible]
        lines.append(f"Data Docs: {failed / DATA_DOCS / 'index.html'}")
    else:
        lines = ["the build failed.", str(failure), f"Log: {root / 'logs' / 'dbt.log'}"]
    explained = (JeevanError if impossible else type(failure))("\n".join([*lines, *unharmed]))
    explained.steps = failure.steps and (
        [x.strip().rstrip(".") for x in impossible] or failure.steps
    )
    return explained
