"""Where things are: the user's state, and the dbt project."""

import os
from functools import cache
from pathlib import Path
from typing import Any

DATABASE = "jeevan.duckdb"
DATA_DOCS = "data_docs"
HOME_VARS = "vars.yml"
SETTINGS = "dbt_project.yml"


def home() -> Path:
    return Path(os.environ.get("JEEVAN_HOME") or "warehouse").expanduser().absolute()


def dbt_project() -> Path:
    """The copy inside an installed wheel, or else the root of the checkout."""
    package = Path(__file__).resolve().parents[1]
    bundled = package / "dbt_project"
    return bundled if bundled.is_dir() else package.parents[1]


@cache
def settings() -> dict[str, Any]:
    import yaml

    return dict(yaml.safe_load((dbt_project() / SETTINGS).read_bytes()))


def own_models() -> Path:
    return home() / "own_models"
