"""Checksums of all that a build's results, or dbt's parse, depend on."""

import hashlib
import json
import re
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from jeevan.base.cache import digest, software
from jeevan.base.home import SETTINGS, dbt_project, home, own_models
from jeevan.imports.catalogue import checksum
from jeevan.warehouse.project import FOLDERS, files_in

# Left out, so that whoever imports the same files in the same way gets the same fingerprint.
IMPORTED_AT = re.compile(rb'"imported_at": "[^"]*"')


def fingerprint(variables: dict[str, Any]) -> str:
    """Of all that decides the results. An import counts as it is stored, and so with its flags."""
    own = _checksums(files_in(own_models()), home())
    imports = [
        (path.stem, hashlib.sha256(IMPORTED_AT.sub(b"", path.read_bytes())).hexdigest())
        for path in sorted(home().glob("imports/*.parquet"))
    ]
    return project_fingerprint(variables, own, imports)


def project_fingerprint(variables: dict[str, Any], *more: object) -> str:
    """Of our own code and data, the vars, and whatever else is given."""
    project = dbt_project()
    files = [project / SETTINGS, *(path for name in FOLDERS for path in files_in(project / name))]
    # The year is the default of the var current_year.
    year = datetime.now(UTC).year
    given = json.dumps(variables, sort_keys=True)
    return digest(_checksums(files, project), given, software(), year, *more)


def import_checksums() -> dict[str, str]:
    """An import names its file of records, and that name is new each time."""
    return {path.stem: checksum(path) for path in sorted(home().glob("imports/*.parquet"))}


def _checksums(paths: list[Path], folder: Path) -> list[tuple[str, str]]:
    return sorted((path.relative_to(folder).as_posix(), checksum(path)) for path in paths)
