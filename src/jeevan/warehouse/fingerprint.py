"""One checksum of all that a build's results depend on."""

import hashlib
import json
import sys
from datetime import UTC, datetime
from importlib.metadata import distributions
from pathlib import Path
from typing import Any

import jeevan
from jeevan.base.home import dbt_project, home, own_models
from jeevan.imports.catalogue import checksum
from jeevan.warehouse.project import FOLDERS, SETTINGS, files_in


def fingerprint(variables: dict[str, Any]) -> str:
    project, package = dbt_project(), Path(jeevan.__file__).parent
    files = {
        project: [project / SETTINGS, *(p for name in FOLDERS for p in files_in(project / name))],
        package: list(package.rglob("*.py")),
        # An import names its file of records, and that name is new each time.
        home(): [*home().glob("imports/*.parquet"), *files_in(own_models())],
    }
    makings = [
        sorted((path.relative_to(folder).as_posix(), checksum(path)) for path in paths)
        for folder, paths in files.items()
    ]
    libraries = sorted({f"{each.name} {each.version}" for each in distributions()})
    # The year is the default of the var current_year.
    year = datetime.now(UTC).year
    described = json.dumps([makings, variables, libraries, sys.version, year], sort_keys=True)
    return hashlib.sha256(described.encode()).hexdigest()
