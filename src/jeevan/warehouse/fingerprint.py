"""Checksums of all that a build's results, or dbt's parse, depend on."""

import json
from datetime import UTC, datetime
from typing import Any

from jeevan.base.cache import digest, software
from jeevan.base.home import dbt_project, home, own_models
from jeevan.imports.catalogue import checksum
from jeevan.warehouse.project import FOLDERS, SETTINGS, files_in


def fingerprint(variables: dict[str, Any]) -> str:
    # An import names its file of records, and that name is new each time.
    imports = sorted((path.name, checksum(path)) for path in home().glob("imports/*.parquet"))
    return digest(project_fingerprint(variables), imports)


def project_fingerprint(variables: dict[str, Any]) -> str:
    project = dbt_project()
    files = {
        project: [project / SETTINGS, *(p for name in FOLDERS for p in files_in(project / name))],
        home(): files_in(own_models()),
    }
    makings = [
        sorted((path.relative_to(folder).as_posix(), checksum(path)) for path in paths)
        for folder, paths in files.items()
    ]
    # The year is the default of the var current_year.
    year = datetime.now(UTC).year
    return digest(makings, json.dumps(variables, sort_keys=True), software(), year)
