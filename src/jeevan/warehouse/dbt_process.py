"""Runs `dbt build` in a child process, and turns its event stream into progress lines."""

import json
import os
import subprocess
import sys
from pathlib import Path
from typing import Any

from jeevan.base.errors import Crash, JeevanError, SetupError
from jeevan.base.home import home, own_models
from jeevan.base.notes import tell
from jeevan.warehouse.project import OWN, assemble

RESULT_EVENTS = {"LogSeedResult", "LogModelResult", "LogTestResult"}
FAILED = {"error", "fail"}
MACHINE_FAULTS = ["IO Error", "Out of Memory", "No space left"]
ERROR_EVENTS = {"RunResultError", "RunResultFailure", "MainEncounteredError"}


def run_dbt_build(build_dir: Path, log_dir: Path, variables: dict[str, Any]) -> JeevanError | None:
    """Build into `build_dir`. Return what went wrong, which is nothing on success."""
    project = assemble(build_dir / "project")
    command = [
        *(sys.executable, "-P", "-m", "jeevan.warehouse.dbt_main", "build"),
        *("--project-dir", project, "--profiles-dir", project / "profiles"),
        *("--target-path", build_dir / "target", "--log-path", log_dir),
        *("--log-format", "json", "--log-format-file", "text", "--no-use-colors"),
        *("--vars", json.dumps(variables)),
    ]
    # Settings meant for the user's other dbt projects could select or skip part of this one.
    environment = {name: value for name, value in os.environ.items() if name[:4] != "DBT_"}
    environment |= {
        "JEEVAN_HOME": str(home()),
        "JEEVAN_BUILD_DIR": str(build_dir),
        "JEEVAN_ENDS_WITH_STDIN": "1",
        "PYTHONUTF8": "1",
    }

    errors: list[str] = []
    failed: list[dict[str, Any]] = []
    stray_lines: list[str] = []
    with subprocess.Popen(
        [str(part) for part in command],
        env=environment,
        # It closes when this process ends, however that comes about, and dbt then stops.
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    ) as process:
        try:
            for line in process.stdout or ():
                try:
                    event = json.loads(line)
                    name = event["info"]["name"]
                except (ValueError, KeyError, TypeError):
                    stray_lines.append(line)
                    continue
                if name in RESULT_EVENTS:
                    _show_progress(event["data"])
                    if event["data"]["node_info"]["node_status"] in FAILED:
                        failed.append(event["data"]["node_info"])
                elif name in ERROR_EVENTS:
                    errors.append(event["info"]["msg"].strip())
        except BaseException:
            process.kill()
            raise
        finally:
            tell("", "step")
    if process.returncode == 0:
        return None
    ended = f"dbt ended with status {process.returncode}.\n{''.join(stray_lines[-20:])}"
    message = "\n".join(errors) or ended
    return _kind_of(message, failed)(message.replace(f"{OWN}/", f"{own_models()}/"))


def _kind_of(message: str, failed: list[dict[str, Any]]) -> type[JeevanError]:
    """A test that finds rows, or a seed that does not parse, is bad data."""
    if any(sign in message for sign in MACHINE_FAULTS):
        return Crash
    if any(node["node_status"] == "fail" or node["resource_type"] == "seed" for node in failed):
        return JeevanError
    return SetupError if "The var " in message or f"{OWN}/" in message else Crash


def _show_progress(result: dict[str, Any]) -> None:
    node = result["node_info"]
    total = result.get("total") or result["num_models"]
    line = f"[{result['index']:>3}/{total}] {node['resource_type']} {node['node_name']}"
    if node["node_status"] in FAILED:
        line += ": FAILED"
    tell(line, "step")
