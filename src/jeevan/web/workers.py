"""Processes that do the page's jobs, within limits of time and memory, in folders that go."""

import multiprocessing
import os
import shutil
import signal
import tempfile
import threading
import time
import traceback
from collections.abc import Generator
from contextlib import ExitStack, suppress
from multiprocessing.connection import Connection
from pathlib import Path
from queue import Empty, Queue
from typing import NamedTuple

import psutil
from tqdm import tqdm

from jeevan.base import progress
from jeevan.base.home import home
from jeevan.base.worker import end_with_parent
from jeevan.inputs.given_plans import Json
from jeevan.readers.formats.size_limits import MEGABYTE
from jeevan.web.jobs import Task, answer, warm_up

GLANCE_SECONDS = 0.1
SMALLER = "Split the file, such as by year, and try each part."
FAULT = "This could not be finished, through a fault in Jeevan. Tell whoever runs this page."


class Limits(NamedTuple):
    megabytes: int = 20
    seconds: float = 120
    memory_megabytes: int = 2000
    at_work: int = 2
    at_once: int = 16
    """With those that wait."""


class _Worker:
    def __init__(self) -> None:
        context = multiprocessing.get_context("spawn")
        self.pipe, theirs = context.Pipe()
        self.process = context.Process(target=_work, args=(theirs, home()), daemon=True)
        self.process.start()
        theirs.close()
        self.is_ready = False

    def megabytes(self) -> float:
        with suppress(psutil.Error):
            return psutil.Process(self.process.pid).memory_info().rss / MEGABYTE
        return 0

    def stop(self) -> None:
        self.process.kill()
        self.process.join()
        self.pipe.close()


class Workers:
    """They are kept between jobs, since loading the libraries takes longer than most jobs do."""

    def __init__(self, limits: Limits) -> None:
        self.limits, self.idle = limits, Queue[_Worker]()
        for _ in range(limits.at_work):
            self.idle.put(_Worker())

    def run(self, task: Task) -> Generator[Json, None, None]:
        """Its progress, and last its answer. Closing this stops the job."""
        while not (worker := self._next()):
            yield {"progress": "Waiting for other people's work to finish"}
        is_done = False
        with ExitStack() as afterwards:
            try:
                last, is_done = yield from self._watch(worker, task, afterwards)
            except (EOFError, OSError):
                last = {"refusal": FAULT}
            finally:
                # Memory that one job left behind must not count against the next.
                if not is_done or worker.megabytes() > self.limits.memory_megabytes / 2:
                    worker.stop()
                    worker = _Worker()
                self.idle.put(worker)
        yield last

    def _next(self) -> _Worker | None:
        with suppress(Empty):
            worker = self.idle.get(timeout=1)
            return worker if worker.process.is_alive() else _Worker()
        return None

    def _watch(
        self, worker: _Worker, task: Task, afterwards: ExitStack
    ) -> Generator[Json, None, tuple[Json, bool]]:
        """Returns the last word, and whether the worker said it."""
        while not (worker.is_ready or worker.pipe.poll(1)):
            yield {"progress": "Starting"}
        worker.is_ready = worker.is_ready or worker.pipe.recv()
        # Only now, since a worker that is still starting could not remove it for a killed server.
        folder = afterwards.enter_context(tempfile.TemporaryDirectory(prefix="jeevan-serve-"))
        worker.pipe.send((task, folder))
        started, told, share = time.monotonic(), 0, ""
        while (seconds := time.monotonic() - started) < self.limits.seconds:
            if worker.pipe.poll(GLANCE_SECONDS):
                if isinstance(said := worker.pipe.recv(), dict):
                    return said, True
                share = f", and {said:.0%} through this step"
            if worker.megabytes() > (most := self.limits.memory_megabytes):
                return {"refusal": f"This needs over {most:,} MB of memory. {SMALLER}"}, False
            if int(seconds) > told:
                yield {"progress": f"Working for {(told := int(seconds))} s{share}"}
        return {"refusal": f"This took over {self.limits.seconds:g} seconds. {SMALLER}"}, False


def _work(pipe: Connection, warehouse: Path) -> None:
    # Ctrl-C is the server's to answer.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    os.environ["JEEVAN_HOME"], outside = str(warehouse), tempfile.gettempdir()
    end_with_parent(lambda: _remove_the_jobs_folder(outside))
    # Its own lock is a semaphore, which a worker that is killed would leave behind.
    tqdm.set_lock(threading.RLock())
    warm_up()
    progress.watcher = pipe.send
    with suppress(EOFError, OSError):
        pipe.send(True)
        while True:
            # Whatever a reader unpacks, or DuckDB spills, then goes with the folder.
            task, tempfile.tempdir = pipe.recv()
            os.chdir(tempfile.gettempdir())
            try:
                result = answer(task)
            except Exception:
                traceback.print_exc()
                result = {"refusal": FAULT}
            # Windows cannot remove a folder that a process is in.
            os.chdir(outside)
            pipe.send(result)
    # A broken pipe may tell of the server's end before the thread that waits for it does.
    _remove_the_jobs_folder(outside)


def _remove_the_jobs_folder(outside: str) -> None:
    if (folder := tempfile.gettempdir()) != outside:
        # The job may still be adding to it, until it is gone.
        for _ in range(20):
            shutil.rmtree(folder, ignore_errors=True)
