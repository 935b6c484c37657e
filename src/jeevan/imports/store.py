"""Imports on disk: one Parquet file per source, so that one rename replaces it whole.

A survey's person-level records are in a second file, which the first one names.

docs/development.md describes the format. A release that changes it raises FORMAT_VERSION, and
adds to migrations.py, which brings older files up to date as they are loaded.
"""

import glob
import json
import os
import shutil
import uuid
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import duckdb
import pandas as pd

from jeevan.base.errors import Crash, JeevanError
from jeevan.base.sql import MACHINE_FAULTS, connect, register_rows
from jeevan.imports.migrations import upgraded_caveat, upgraded_rows
from jeevan.imports.roles import ROLE_TYPES
from jeevan.readers.reading import combine
from jeevan.readers.records.surveys import SURVEY_TYPES

FORMAT_VERSION = 4
FILE_FIELDS = ["file", "layout", "areas", "year_from", "year_to", "rows", "sha256"]


class Store:
    def __init__(self, home: Path, without: Collection[str] = ()) -> None:
        """Those imports are passed over, as if they were not stored."""
        self.without = without
        self.folder = home / "imports"
        self.private = self.folder / "records"

    def names(self) -> list[str]:
        return sorted({path.stem for path in self.folder.glob("*.parquet")} - {*self.without})

    @contextmanager
    def scratch(self) -> Iterator[Path]:
        """A folder that only this user can open. The caller holds the lock."""
        self.private.mkdir(mode=0o700, parents=True, exist_ok=True)
        folder = self.private / ".reading"
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
        try:
            yield folder
        finally:
            shutil.rmtree(folder, ignore_errors=True)

    def save(
        self,
        name: str,
        rows: pd.DataFrame,
        manifest: dict[str, Any],
        records: duckdb.DuckDBPyRelation | None = None,
    ) -> None:
        """The caller holds the lock."""
        self.folder.mkdir(exist_ok=True)
        partial = self.folder / ".partial"
        now = datetime.now(UTC).isoformat(timespec="seconds")
        manifest = {"format_version": FORMAT_VERSION, "imported_at": now, **manifest}
        is_stored = False
        try:
            if records is not None:
                manifest["records"] = f"{name}@{uuid.uuid4().hex}.parquet"
                records.to_parquet(str(self.private / manifest["records"]), compression="zstd")
                _flush(self.private / manifest["records"])
            with connect() as connection:
                register_rows(connection, "new_rows", rows.drop(columns="place"))
                connection.execute(
                    "copy new_rows to $path "
                    "(format parquet, compression zstd, kv_metadata {jeevan: $manifest})",
                    {"path": str(partial), "manifest": json.dumps(manifest)},
                )
            _flush(partial)
            is_stored = True
            partial.replace(self._path(name))
            self._remove_records(name, but=manifest.get("records"))
        except MACHINE_FAULTS as error:
            raise Crash(f"cannot write to {self.folder}: {error}") from error
        finally:
            partial.unlink(missing_ok=True)
            if not is_stored and "records" in manifest:
                (self.private / manifest["records"]).unlink(missing_ok=True)

    def remove(self, name: str) -> None:
        self._path(name).unlink()
        self._remove_records(name)

    def manifest(self, name: str) -> dict[str, Any]:
        found = self._read(name, "select value from parquet_kv_metadata(?) where key = 'jeevan'")
        try:
            manifest: dict[str, Any] = json.loads(bytes(found["value"][0])) if len(found) else {}
        except ValueError as error:
            raise _damaged(self._path(name), name, error) from None
        version = manifest.get("format_version")
        if version is None:
            raise JeevanError(f"{self._path(name)} was not written by `jeevan import`. Move it.")
        if version > FORMAT_VERSION:
            raise JeevanError(
                f"{self._path(name)} has format version {version}, from a newer release. "
                "Upgrade jeevan to read it."
            )
        return manifest

    def files(self, names: list[str] | None = None) -> pd.DataFrame:
        """One row for each sheet of these imports, or of all."""
        rows = [
            {"source": name, "imported_at": manifest["imported_at"], **file}
            for name in names or self.names()
            for manifest in [self.manifest(name)]
            for file in manifest["files"]
        ]
        frame = pd.DataFrame(rows, columns=["source", *FILE_FIELDS, "imported_at"], dtype=object)
        counts = ["areas", "year_from", "year_to", "rows"]
        return frame.astype({c: "Int32" if c in counts else "string" for c in frame.columns})

    def rows(self, kind: str) -> pd.DataFrame:
        """Every import's rows of one kind."""
        frames = [
            self.rows_of(name, kind)
            for name in self.names()
            if any(file["kind"] == kind for file in self.manifest(name)["files"])
        ]
        return pd.concat([_no_rows(), *frames], ignore_index=True)

    def rows_of(self, name: str, kind: str = "%") -> pd.DataFrame:
        sql = "from read_parquet(?, hive_partitioning = false) where kind like ?"
        rows, types = self._read(name, sql, kind).assign(source=name), _no_rows().dtypes
        # Format 1 lacks the columns for weighted counts, and format 2 the caveat.
        rows = rows.reindex(columns=types.index).astype(types.to_dict())
        return upgraded_rows(rows, self.manifest(name))

    def surveys(self) -> pd.DataFrame:
        """One row for each survey round that an import has records of."""
        rows = [
            {"source": name, "partial_areas": None, **survey}
            | {"caveat": upgraded_caveat(survey["caveat"], manifest)}
            for name in self.names()
            for manifest in [self.manifest(name)]
            for survey in manifest.get("surveys", [])
        ]
        types = {"source": "string", **SURVEY_TYPES}
        return pd.DataFrame(rows, columns=list(types), dtype=object).astype(types)

    def record_files(self) -> dict[str, Path]:
        files = {
            name: self.private / manifest["records"]
            for name in self.names()
            if "records" in (manifest := self.manifest(name))
        }
        for name, path in files.items():
            if not os.access(path, os.R_OK):
                raise JeevanError(
                    f"{path} is missing, or belongs to another user. It holds the records of "
                    f"{name!r}. Import them again, or run `jeevan sources --remove {name}`."
                )
        return files

    def check_whole(self) -> None:
        """Reads every value, since a file's damage may lie anywhere in it."""
        sql = "select max(hash(*columns(*))) from read_parquet(?, hive_partitioning = false)"
        for name in self.names():
            self._read(name, sql)
        for name, path in self.record_files().items():
            self._read(name, sql, path=path)

    def _remove_records(self, name: str, but: str | None = None) -> None:
        for path in self.private.glob(f"{name}@*.parquet"):
            if path.name != but:
                path.unlink()

    def _path(self, name: str) -> Path:
        return self.folder / f"{name}.parquet"

    def _read(self, name: str, sql: str, *values: str, path: Path | None = None) -> pd.DataFrame:
        path = path or self._path(name)
        try:
            with connect() as connection:
                return connection.execute(sql, [glob.escape(str(path)), *values]).df()
        except (duckdb.Error, UnicodeError) as error:
            raise _damaged(path, name, error) from None


def _no_rows() -> pd.DataFrame:
    added = {name: pd.Series(dtype="string") for name in [*ROLE_TYPES, "source"]}
    return combine([]).drop(columns="place").assign(**added)


def _damaged(path: Path, name: str, error: Exception) -> JeevanError:
    return JeevanError(
        f"{path} is damaged: {error}\nImport it again, or run `jeevan sources --remove {name}`."
    )


def _flush(path: Path) -> None:
    with path.open("rb+") as file:
        os.fsync(file.fileno())
