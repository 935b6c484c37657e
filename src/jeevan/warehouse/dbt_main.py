"""The child process of a build: dbt's own command, started with settings that suit it."""

import gc
import os
import sys
import threading
import traceback
from typing import Any

from jeevan.base import batch, worker


def _end_process(failure: threading.ExceptHookArgs) -> None:
    """dbt waits for ever on a worker that died, as one does if a Python model calls exit."""
    traceback.print_exception(failure.exc_value)
    os._exit(1)


def _end_with_parent() -> None:
    pipe = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)

    def wait() -> None:
        os.read(pipe, 1)
        os._exit(1)

    threading.Thread(target=wait, daemon=True).start()


def _drop_debug_events() -> None:
    """dbt fills in each, and makes a message of it, before it asks whether any log wants it.

    Its public hooks, the loggers and callbacks, are only handed that message.
    """
    from dbt_common.events.base_types import BaseEvent, DebugLevel, EventLevel
    from dbt_common.events.event_manager_client import get_event_manager

    manager = get_event_manager()
    fire = manager.fire_event

    def fire_unless_debug(
        e: BaseEvent, level: EventLevel | None = None, *more: Any, **named: Any
    ) -> None:
        if (level or e.level_tag()) == EventLevel.DEBUG:
            return
        if isinstance(e, DebugLevel):
            # dbt raises a few of these to warnings.
            BaseEvent.__init__(e, **vars(e))
        fire(e, level, *more, **named)

    manager.fire_event = fire_unless_debug  # type: ignore[method-assign]
    DebugLevel.__init__ = lambda e, **fields: vars(e).update(fields)  # type: ignore


if __name__ == "__main__":
    if os.environ.pop("JEEVAN_ENDS_WITH_STDIN", None):
        _end_with_parent()
        _drop_debug_events()
    threading.excepthook = _end_process
    # The matrices are small, and dbt and DuckDB already use every core.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # The default would often rescan the millions of lasting objects that importing and parsing
    # make. Each model's garbage is cheapest to collect while it is still in the processor's cache.
    gc.set_threshold(10_000, 100, 100)

    modules = ["jeevan.quality.gate"]
    if "branch_national" not in batch.planned("left_out"):
        # The states' trends take seconds, and every check would wait behind them.
        modules.append("jeevan.methods.trends")
    worker.start(*modules)
    from dbt.cli.main import cli

    try:
        cli()
    except SystemExit as end:
        # dbt has closed the database. Taking apart its objects, and the worker's, takes seconds.
        sys.stdout.flush()
        os._exit(end.code if isinstance(end.code, int) else int(bool(end.code)))
