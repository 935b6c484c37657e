"""Connects dbt to $JEEVAN_HOME: makes the folder, and serves the imports as dbt sources."""

import glob
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from dbt.adapters.duckdb.credentials import DuckDBCredentials
from dbt.adapters.duckdb.plugins import BasePlugin
from dbt.adapters.duckdb.utils import SourceConfig
from dbt_common.exceptions import DbtRuntimeError
from duckdb import DuckDBPyConnection

from jeevan import __version__
from jeevan.base.batch import planned
from jeevan.base.errors import JeevanError
from jeevan.base.home import DATABASE, home
from jeevan.base.sql import sql_text
from jeevan.imports.store import Store
from jeevan.readers.records.layout import RECORD_TYPES


class Plugin(BasePlugin):
    def update_connection_config(self, creds: DuckDBCredentials, config: dict[str, Any]) -> None:
        aside = os.environ.get("JEEVAN_BUILD_DIR")
        # Not in the profile, where dbt reads a path as a URL, and cuts it at a # or a ?.
        if creds.path == DATABASE:
            creds.path = str(Path(aside or home(), DATABASE))
        if aside:
            # Nobody reads a build that was cut off, and a finished one is flushed as a whole.
            config["fsync_mode"] = "none"
        if "?" in creds.path:
            raise DbtRuntimeError(f"DuckDB cannot write under a ?: {creds.path}. Use jeevan build.")
        # DuckDB will not create a missing folder, which a fresh clone has.
        Path(creds.path).expanduser().parent.mkdir(parents=True, exist_ok=True)

    def configure_connection(self, conn: DuckDBPyConnection) -> None:
        """Records, and every model fine enough to tell a person, are in a database in memory.

        The imports and a build's working tables are in another.
        """
        columns = ", ".join(f"null::{kind} as {name}" for name, kind in RECORD_TYPES.items())
        selects = [f"select null::varchar as source, {columns} where false"]
        with _store() as store:
            for source, path in store.record_files().items():
                file = (
                    f"read_parquet({sql_text(glob.escape(str(path)))}, hive_partitioning = false)"
                )
                selects.append(f"select {sql_text(source)} as source, * from {file}")
        for name in ["private", "work"]:
            conn.execute(f"attach if not exists ':memory:' as {name}")
        conn.execute(
            f"create or replace view private.main.records as {' union all '.join(selects)}"
        )

    def load(self, source_config: SourceConfig) -> Any:
        # In another project, `dbt deps` fetches the models and pip installs the Python.
        if (version := source_config.meta.get("version")) != __version__:
            raise DbtRuntimeError(
                f"The dbt package jeevan is version {version}, and the Python package "
                f"{__version__}. Install both from one revision."
            )
        with _store(is_batch=source_config.identifier != "files") as store:
            if source_config.identifier == "files":
                return store.files()
            if source_config.identifier == "surveys":
                return store.surveys()
            return store.rows(source_config.identifier)


@contextmanager
def _store(is_batch: bool = True) -> Iterator[Store]:
    try:
        yield Store(home(), planned("absent") + planned("kept") * is_batch)
    except JeevanError as error:
        raise DbtRuntimeError(str(error)) from None
