"""Where things are: the user's state, and the dbt project."""

import os
from pathlib import Path

DATABASE = "jeevan.duckdb"
DATA_DOCS = "data_docs"


def home() -> Path:
    return Path(os.environ.get("JEEVAN_HOME") or "warehouse").expanduser().absolute()


def dbt_project() -> Path:
    """The copy inside an installed wheel, or else the root of the checkout."""
    package = Path(__file__).resolve().parents[1]
    bundled = package / "dbt_project"
    return bundled if bundled.is_dir() else package.parents[1]


def own_models() -> Path:
    return home() / "own_models"
