"""A second process for a build's heavy Python, which would otherwise take turns with dbt's own."""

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

_pool: ProcessPoolExecutor | None = None


def start(*modules: str) -> None:
    """It loads these while dbt reads the project."""
    global _pool
    _pool = ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), _prepare, modules)
    _pool.submit(int)


def call(function: str, *arguments: Any) -> Any:
    """`function` is a dotted name, so that dbt's process need not load its libraries.

    Under plain dbt there is no worker, and it runs here.
    """
    if _pool is None:
        return _named(function)(*arguments)
    return _pool.submit(_run, threading.current_thread().name, function, arguments).result()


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


def _prepare(*modules: str) -> None:
    end_with_parent()
    # Great Expectations imports Spark wherever it is installed, and the gate never uses it.
    sys.modules["pyspark"] = None  # type: ignore[assignment]
    gc.set_threshold(100_000, 20, 100)
    for module in modules:
        import_module(module)


def _run(thread: str, function: str, arguments: tuple[Any, ...]) -> Any:
    progress.watcher = partial(_tell_share, thread)
    return _named(function)(*arguments)


def _tell_share(thread: str, share: float) -> None:
    """As one more of dbt's events, from the thread that waits for the result."""
    event = {"info": {"name": "Progress", "thread": thread}, "data": {"share": share}}
    os.write(1, f"{json.dumps(event)}\n".encode())
