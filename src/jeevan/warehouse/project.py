"""The dbt project that a build runs: a copy of ours, with the user's own models added."""

import json
import re
import shutil
from copy import deepcopy
from pathlib import Path
from typing import Any

import yaml

from jeevan.base.errors import SetupError
from jeevan.base.home import HOME_VARS, SETTINGS, dbt_project, home, own_models, settings

FOLDERS = ["macros", "models", "profiles", "seeds", "tests/dbt"]
OWN = "models/own"
# They test our rules and not the data, so a build neither parses nor runs them.
UNIT_TESTS = ".unit.yml"
# The macros that read a working table.
PAST_THE_MARTS = {
    "decomposed",
    "gaps_by_age",
    "record_life_tables",
    "survey_names",
    "withheld_from",
}


def checked_vars(text: str | None) -> dict[str, Any]:
    """The home's own vars, and over them those of --vars."""
    path = home() / HOME_VARS
    kept = _vars_in(path.read_bytes(), str(path)) if path.exists() else {}
    return kept | _vars_in(text, "--vars")


def _vars_in(text: str | bytes | None, place: str) -> dict[str, Any]:
    """dbt ignores a misspelt var, which would leave the user with the default unawares."""
    try:
        given = yaml.safe_load(text or "{}")
    except yaml.YAMLError as error:
        raise SetupError(f"{place} is not valid YAML: {error}") from error
    if not isinstance(given, dict | None):
        raise SetupError(f"{place} takes a YAML mapping, like '{{smoothing_years: 3}}'.")
    known = settings()["vars"]
    for name in given or {}:
        if name not in known:
            raise SetupError(f"{place}: there is no var {name!r}. There are: {', '.join(known)}.")
    return dict(json.loads(json.dumps(given or {}, default=str)))


def own_models_keep_to_marts() -> bool:
    """Otherwise they may read a table that has only a build's batch, or change one that is kept."""
    texts = (path.read_text("utf-8", "replace") for path in files_in(own_models()))
    if not (text := "\n".join(texts)):
        return True
    inner = (dbt_project() / "models" / layer for layer in ("staging", "intermediate"))
    names = {path.stem for folder in inner for path in files_in(folder)} | PAST_THE_MARTS
    return not (names & set(re.findall(r"\w+", text)) or re.search(r"hook\b|\bsource\(", text))


def assemble(target: Path) -> Path:
    """Whatever dbt writes then lands in the copy, and never where jeevan is installed."""
    for folder in FOLDERS:
        _copy(dbt_project() / folder, target / folder)
    shutil.copyfile(dbt_project() / "selectors.yml", target / "selectors.yml")
    project = deepcopy(settings())
    _copy(own_models(), target / OWN)
    project["models"]["jeevan"][Path(OWN).name] = {
        "+schema": "marts",
        "+persist_docs": {"relation": True, "columns": True},
    }
    (target / SETTINGS).write_text(yaml.safe_dump(project), encoding="utf-8")
    return target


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
