"""The record of each build: one JSON file per run. docs/scheduling.md lists the fields."""

import json
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from jeevan import __version__
from jeevan.base.errors import INTERRUPTED, Crash, JeevanError
from jeevan.base.notes import tell

Run = dict[str, Any]
FORMAT_VERSION = 1
OF_THE_DATABASE = [
    *("life_tables", "areas", "replication", "replication_headline", "data_quality", "notices"),
    *("database_sha256", "makings"),
]


@contextmanager
def recorded_run(root: Path, when_ended: Callable[[Run], None] | None) -> Iterator[Run]:
    """The caller holds the lock. A run that is killed outright stays `unfinished`."""
    started, now = time.monotonic(), datetime.now(UTC)
    run: Run = {
        "format_version": FORMAT_VERSION,
        "jeevan_version": __version__,
        "started_at": now.isoformat(timespec="seconds"),
        "status": "unfinished",
        **dict.fromkeys(["exit_code", "seconds", "error", "vars", "rebuilt", *OF_THE_DATABASE]),
        **dict.fromkeys(["built", "movement", "changed_inputs", "fingerprint", "inputs"]),
    }
    paths = [root / "history" / f"{now:%Y%m%dT%H%M%S.%fZ}.json", root / "last_run.json"]
    try:
        _save(run, paths)
        yield run
        run.update(status="ok", exit_code=0)
    except KeyboardInterrupt:
        run.update(status="interrupted", exit_code=INTERRUPTED)
        raise
    except Exception as error:
        kind = error if isinstance(error, JeevanError) else Crash
        run.update(status=kind.status, exit_code=kind.exit_code, error=str(error))
        raise
    finally:
        run["seconds"] = round(time.monotonic() - started, 1)
        run["changed_inputs"] = _changed_inputs(run, root)
        try:
            _save(run, paths)
        except OSError:
            _save_in_place(run, paths)
        if when_ended:
            when_ended(run)


def past_runs(root: Path) -> Iterator[Run]:
    """The latest first."""
    for path in sorted(root.glob("history/*.json"), reverse=True):
        try:
            run = json.loads(path.read_bytes())
            is_known = run["format_version"] <= FORMAT_VERSION
        except (ValueError, KeyError, TypeError):
            is_known = False
        if is_known:
            yield run
        else:
            tell(f"Passed over {path}: it is damaged, or from a newer release.")


def last_good_run(root: Path) -> Run | None:
    return next((run for run in past_runs(root) if run["status"] == "ok"), None)


def _changed_inputs(run: Run, root: Path) -> list[str] | None:
    """The sources whose files differ from those of the last good build."""
    last = last_good_run(root)
    if last is None or None in (run["inputs"], last["inputs"]):
        return None
    now, then = ({(f["source"], f["sha256"]) for f in each["inputs"]} for each in (run, last))
    return sorted({source for source, _ in now ^ then})


def _save(run: Run, paths: list[Path]) -> None:
    for path in paths:
        path.parent.mkdir(exist_ok=True)
        partial = path.with_name(".partial")
        partial.write_text(json.dumps(run, indent=2) + "\n", encoding="utf-8")
        partial.replace(path)


def _save_in_place(run: Run, paths: list[Path]) -> None:
    """On a full disk, a short record fits in the room that the file already has."""
    short = run | dict.fromkeys(["inputs", "movement", "makings"])
    short["error"] = run["error"] and run["error"][:500]
    for path in filter(Path.exists, paths):
        with suppress(OSError), path.open("r+", encoding="utf-8") as file:
            file.write(json.dumps(short, indent=2) + "\n")
            file.truncate()
