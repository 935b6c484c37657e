"""The dbt project that a build runs: a copy of ours, with the user's own models added."""

import json
import shutil
from pathlib import Path
from typing import Any

import yaml

from jeevan.base.errors import SetupError
from jeevan.base.home import dbt_project, own_models

FOLDERS = ["macros", "models", "profiles", "python_models", "seeds", "tests/dbt"]
SETTINGS = "dbt_project.yml"
OWN = "models/own"
# They test our rules and not the data, so a build neither parses nor runs them.
UNIT_TESTS = ".unit.yml"


def checked_vars(text: str | None) -> dict[str, Any]:
    """dbt ignores a misspelt var, which would leave the user with the default unawares."""
    try:
        given = yaml.safe_load(text or "{}")
    except yaml.YAMLError as error:
        raise SetupError(f"--vars is not valid YAML: {error}") from error
    if not isinstance(given, dict):
        raise SetupError("--vars takes a YAML mapping, like '{smoothing_years: 3}'.")
    known = _settings()["vars"]
    for name in given:
        if name not in known:
            raise SetupError(f"--vars: there is no var {name!r}. There are: {', '.join(known)}.")
    return dict(json.loads(json.dumps(given, default=str)))


def assemble(target: Path) -> Path:
    """Whatever dbt writes then lands in the copy, and never where jeevan is installed."""
    for folder in FOLDERS:
        _copy(dbt_project() / folder, target / folder)
    shutil.copyfile(dbt_project() / "selectors.yml", target / "selectors.yml")
    settings = _settings()
    if own_models().is_dir():
        _copy(own_models(), target / OWN)
        settings["models"]["jeevan"][Path(OWN).name] = {
            "+schema": "marts",
            "+persist_docs": {"relation": True, "columns": True},
        }
    (target / SETTINGS).write_text(yaml.safe_dump(settings), encoding="utf-8")
    return target


def _settings() -> dict[str, Any]:
    return dict(yaml.safe_load((dbt_project() / SETTINGS).read_bytes()))


def files_in(folder: Path) -> list[Path]:
    return [
        path
        for path in folder.rglob("[!.]*")
        if path.is_file() and "__pycache__" not in path.parts and not path.name.endswith(UNIT_TESTS)
    ]


def _copy(folder: Path, target: Path) -> None:
    """Without the permissions, since an installation may be read-only."""
    for path in files_in(folder):
        copy = target / path.relative_to(folder)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, copy)
