"""What a build says as it goes: each stage as it starts, and any step that takes long."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import copy_context
from typing import Any

from jeevan.base.notes import tell
from jeevan.base.progress import PATIENCE

# By the model that starts each.
STAGES = {
    "int_mortality": "Checking the inputs",
    "int_life_table_inputs": "Making the life tables",
    "estimates_gate": "Checking the best estimates",
    "joinpoint_fits": "Fitting the trends",
    "forecast_rates": "Forecasting",
    "baseline_fits": "Measuring the pandemic",
    "replication": "Comparing with the papers",
}
PARSING = "Reading the project"


class BuildProgress:
    def __init__(self, with_seeds: bool = True) -> None:
        self._first_stage = f"Loading {'the seed data and ' * with_seeds}the imports"
        self._count = "[  0]"
        self._lock = threading.Lock()
        # By dbt's thread: the step, when it began, and how far it has got.
        self._running = {"": (PARSING, time.monotonic(), "")}
        self._next_line: dict[str, float] = {}

    def see(self, event: str, thread: str, data: dict[str, Any]) -> None:
        with self._lock:
            if event == "LogStartLine":
                self._start(thread, data)
            elif event == "Progress" and thread in self._running:
                self._running[thread] = (*self._running[thread][:2], f", {data['share']:.0%}")
            elif event.endswith("Result"):
                self._running.pop(thread, None)

    def tick(self) -> None:
        """A log gets a line for a long step each time that its wait has doubled."""
        with self._lock:
            for name, start, share in sorted(self._running.values(), key=lambda x: -x[1]):
                if (seconds := time.monotonic() - start) >= PATIENCE:
                    line = f"{self._count}   {name}: {seconds:.0f} s{share}"
                    if seconds >= self._next_line.get(name, 0):
                        self._next_line[name] = seconds + min(max(seconds, 8), 60)
                        tell(line, "stage")
                    tell(line, "step")

    def _start(self, thread: str, data: dict[str, Any]) -> None:
        node, self._count = data["node_info"], f"[{data['index']:>3}/{data['total']}]"
        self._running.pop("", None)
        self._running[thread] = (node["node_name"], time.monotonic(), "")
        if stage := self._first_stage if data["index"] == 1 else STAGES.get(node["node_name"]):
            tell(f"{self._count} {stage}", "stage")
        tell(f"{self._count} {node['resource_type']} {node['node_name']}", "step")


@contextmanager
def showing_progress(with_seeds: bool) -> Iterator[BuildProgress]:
    progress, ended = BuildProgress(with_seeds), threading.Event()

    def keep_time() -> None:
        while not ended.wait(0.5):
            progress.tick()

    clock = threading.Thread(target=copy_context().run, args=[keep_time], daemon=True)
    clock.start()
    try:
        yield progress
    finally:
        ended.set()
        clock.join()
        tell("", "step")
