"""Other processes for a build's heavy Python, which would otherwise take turns with dbt's own."""

import gc
import json
import multiprocessing
import os
import sys
import threading
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from importlib import import_module
from typing import Any

from jeevan.base import progress

_pools: dict[str, ProcessPoolExecutor] = {}


def start(*modules: str) -> None:
    """One for each module, which it loads while dbt reads the project. The first does the rest."""
    context = multiprocessing.get_context("spawn")
    _pools.update({x: ProcessPoolExecutor(1, context, _prepare, (x,)) for x in modules})

    def in_turn() -> None:
        """So that dbt keeps a core to itself."""
        for pool in _pools.values():
            pool.submit(int).exception()

    threading.Thread(target=in_turn, daemon=True).start()


def call(function: str, *arguments: Any) -> Any:
    """`function` is a dotted name, so that dbt's process need not load its libraries.

    Under plain dbt there is no worker, and it runs here.
    """
    if not _pools:
        return _named(function)(*arguments)
    pool = _pools.get(function.rpartition(".")[0]) or next(iter(_pools.values()))
    return pool.submit(_run, threading.current_thread().name, function, arguments).result()


def _named(function: str) -> Callable[..., Any]:
    module, _, name = function.rpartition(".")
    found: Callable[..., Any] = getattr(import_module(module), name)
    return found


def end_with_parent(tidy: Callable[[], None] = lambda: None) -> None:
    """A parent that is killed outright cannot stop its children, or tidy up after them."""

    def wait() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            tidy()
            os._exit(1)

    threading.Thread(target=wait, daemon=True).start()


def _prepare(module: str) -> None:
    end_with_parent()
    # Great Expectations imports Spark wherever it is installed, and the gate never uses it.
    sys.modules["pyspark"] = None  # type: ignore[assignment]
    gc.set_threshold(100_000, 20, 100)
    import_module(module)


def _run(thread: str, function: str, arguments: tuple[Any, ...]) -> Any:
    progress.watcher = partial(_tell_share, thread)
    return _named(function)(*arguments)


def _tell_share(thread: str, share: float) -> None:
    """As one more of dbt's events, from the thread that waits for the result."""
    event = {"info": {"name": "Progress", "thread": thread}, "data": {"share": share}}
    os.write(1, f"{json.dumps(event)}\n".encode())
