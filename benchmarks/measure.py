"""Runs commands for the benchmarks, and measures them."""

import io
import os
import re
import subprocess
import sys
import time
import timeit
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parents[1]
RELEASE = "51484b3"
JEEVAN = [sys.executable, "-m", "jeevan"]


class Cost(NamedTuple):
    seconds: float
    gigabytes: float
    """The peak memory of the largest process."""


def checkout(commit: str, folder: Path) -> Path:
    """The project as it was at that commit, to be run with today's libraries."""
    archive = subprocess.check_output(["git", "archive", "--format=zip", commit], cwd=ROOT)
    zipfile.ZipFile(io.BytesIO(archive)).extractall(folder / commit)
    return folder / commit


def cost_of(
    command: list[str | Path], home: Path, out: Path = Path(os.devnull), project: Path | None = None
) -> Cost:
    with out.open("wb") as output:
        start = time.perf_counter()
        process = subprocess.Popen(
            command,
            env=os.environ
            | {"JEEVAN_HOME": str(home), "PYTHONPATH": str((project or ROOT) / "src")},
            stdout=output,
            stderr=subprocess.PIPE,
            text=True,
        )
    messages = process.stderr.read() if process.stderr else ""
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{command} failed.\n{messages[-3000:]}")
    unit = 1 if sys.platform == "darwin" else 1024
    return Cost(time.perf_counter() - start, usage.ru_maxrss * unit / 1e9)


def model_seconds(home: Path, language: str) -> dict[str, float]:
    """How long each model took, by dbt's log."""
    log = (home / "logs/dbt.log").read_text(encoding="utf-8")
    found = re.findall(rf"OK created {language} \w+ model \S*?(\w+) .* in ([\d.]+)s\]", log)
    return {name: float(seconds) for name, seconds in found}


def seconds_for(work: Callable[[], object], runs: int = 3) -> float:
    """The least time of a few runs, since whatever else the machine does can only add to it."""
    return min(timeit.repeat(work, number=1, repeat=runs))
