"""Runs `dbt build` in a child process, and turns its event stream into progress lines."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

from jeevan.base import batch, cache
from jeevan.base.errors import Crash, JeevanError, SetupError
from jeevan.base.home import DATABASE, home, own_models
from jeevan.warehouse.build_progress import showing_progress
from jeevan.warehouse.fingerprint import project_fingerprint
from jeevan.warehouse.plan import Plan
from jeevan.warehouse.project import OWN, assemble

RESULT_EVENTS = {"LogSeedResult", "LogModelResult", "LogTestResult"}
PROJECT_COPY = ".build-project"
IN_OWN = re.compile(f"{OWN}/".replace("/", r"[\\/]"))
OF_OWN_MODELS = [f"jeevan.{Path(OWN).name}", "int_mart_keys", "int_own_relations"]
FAILED = {"error", "fail"}
MACHINE_FAULTS = ["IO Error", "Out of Memory", "No space left"]
ERROR_EVENTS = {"RunResultError", "RunResultFailure", "MainEncounteredError"}


def run_dbt_build(
    build_dir: Path, log_dir: Path, variables: dict[str, Any], plan: Plan
) -> JeevanError | None:
    """Build into `build_dir`. Return what went wrong, which is nothing on success."""
    project, parse = home() / PROJECT_COPY, build_dir / "target" / "partial_parse.msgpack"
    # dbt itself sees to a change in the user's own models.
    makings = project_fingerprint(variables, plan.keeps_working_tables)
    if kept := cache.load("parse", makings):
        parse.parent.mkdir()
        parse.write_bytes(kept)
    try:
        failure = _run(assemble(project), build_dir, log_dir, variables, plan)
    finally:
        shutil.rmtree(project, ignore_errors=True)
    if not failure and (parsed := parse.read_bytes()) != kept:
        cache.save("parse", makings, parsed)
    return failure


def _run(
    project: Path, build_dir: Path, log_dir: Path, variables: dict[str, Any], plan: Plan
) -> JeevanError | None:
    command = [
        *(sys.executable, "-P", "-m", "jeevan.warehouse.dbt_main", "build"),
        # Its parse holds the project's path as it is given, and a home may be moved.
        *("--project-dir", ".", "--profiles-dir", "profiles"),
        *("--target-path", build_dir / "target", "--log-path", log_dir, "--no-write-json"),
        *("--log-format", "json", "--log-format-file", "text", "--no-use-colors"),
        *("--log-level-file", "info", "--vars", json.dumps(variables)),
        # A test is left out only with all that it reads. A user's incremental model starts anew.
        *("--indirect-selection", "cautious", "--full-refresh", *_selection(plan)),
    ]
    # Settings meant for the user's other dbt projects could select or skip part of this one.
    environment = {name: value for name, value in os.environ.items() if name[:4] != "DBT_"}
    environment |= {
        "JEEVAN_HOME": str(home()),
        "JEEVAN_BUILD_DIR": str(build_dir),
        "JEEVAN_ENDS_WITH_STDIN": "1",
        "JEEVAN_WORK_DATABASE": Path(DATABASE).stem if plan.keeps_working_tables else "work",
        batch.VARIABLE: json.dumps(
            {"kept": plan.kept, "left_out": plan.left_out, "absent": plan.absent}
        ),
        "PYTHONUTF8": "1",
    }

    errors: list[str] = []
    failed: list[dict[str, Any]] = []
    stray_lines: list[str] = []
    with (
        subprocess.Popen(
            [str(part) for part in command],
            cwd=project,
            env=environment,
            # It closes when this process ends, however that comes about, and dbt then stops.
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
        ) as process,
        showing_progress(plan.is_from_nothing) as progress,
    ):
        try:
            for line in process.stdout or ():
                try:
                    event = json.loads(line)
                    name = event["info"]["name"]
                except (ValueError, KeyError, TypeError):
                    stray_lines.append(line)
                    continue
                progress.see(name, event["info"].get("thread", ""), event.get("data", {}))
                if name in RESULT_EVENTS:
                    if event["data"]["node_info"]["node_status"] in FAILED:
                        failed.append(event["data"]["node_info"])
                elif name in ERROR_EVENTS:
                    errors.append(event["info"]["msg"].strip())
        except BaseException:
            process.kill()
            raise
    if process.returncode == 0:
        return None
    ended = f"dbt ended with status {process.returncode}.\n{''.join(stray_lines[-20:])}"
    message = "\n".join(errors) or ended
    kind = _kind_of(message, failed)
    failure = kind(IN_OWN.sub(lambda _: f"{own_models()}{os.sep}", message))
    if kind is not SetupError and not _is_of_the_machine(message) and not IN_OWN.search(message):
        failure.steps = [node["node_name"] for node in failed if node["resource_type"] != "seed"]
    return failure


def _selection(plan: Plan) -> list[str]:
    if not plan.branches:
        return ["--select", *OF_OWN_MODELS]
    tags = [f"tag:{tag}" for tag in plan.left_out]
    if plan.is_from_nothing:
        # The tables that a branch ends in must be made all the same, with no rows.
        tags = [f"{tag},config.materialized:{kind}" for tag in tags for kind in ("table", "view")]
    return ["--exclude", *tags] if tags else []


def _is_of_the_machine(message: str) -> bool:
    return any(sign in message for sign in MACHINE_FAULTS)


def _kind_of(message: str, failed: list[dict[str, Any]]) -> type[JeevanError]:
    """A test that finds rows, or a seed that does not parse, is bad data."""
    if _is_of_the_machine(message):
        return Crash
    if any(node["node_status"] == "fail" or node["resource_type"] == "seed" for node in failed):
        return JeevanError
    return SetupError if "The var " in message or IN_OWN.search(message) else Crash
