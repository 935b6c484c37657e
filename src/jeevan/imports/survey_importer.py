"""Imports survey records, which never leave $JEEVAN_HOME, even while being read."""

from pathlib import Path
from typing import Any

from jeevan.base.errors import Crash, JeevanError
from jeevan.base.platforms import for_a_database
from jeevan.base.sql import MACHINE_FAULTS, connect, records
from jeevan.base.wording import counted
from jeevan.imports.catalogue import file_record
from jeevan.imports.store import Store
from jeevan.readers.options import Options
from jeevan.readers.reading import combine
from jeevan.readers.records import persons
from jeevan.readers.records.files import RecordReader
from jeevan.readers.records.layout import RECORD_TYPES
from jeevan.readers.records.surveys import check_coverage, describe_surveys

UNUSED_FLAGS = ["sex", "residence", "year", "per", "exposure_years", "population"]
SIZES = """
select
    count(distinct area) as areas,
    min(1900 + (floor(interview) - coalesce(window_months, 0) - 1)::integer // 12) as year_from,
    max(1900 + (ceil(interview) - 2)::integer // 12) as year_to,
    count(*) as rows
from records
where file = ?
"""


def import_records(paths: list[Path], source: str, options: Options, store: Store) -> list[str]:
    """Store the records, and return an account of them. The caller holds the lock."""
    with (
        store.scratch() as scratch,
        for_a_database(scratch) as folder,
        connect(folder / "records.duckdb", config={"memory_limit": "1GB"}) as connection,
    ):
        try:
            reader = RecordReader(connection, scratch)
            for path in paths:
                reader.read(path, options.encoding)
            notes = check_coverage(connection, reader.files)
            surveys, summary = describe_surveys(connection, options.area)
        except MACHINE_FAULTS as error:
            raise Crash(f"cannot work in {scratch.parent}: {error}") from error

        account: list[str] = []
        files: list[dict[str, Any]] = []
        for position, file in enumerate(reader.files):
            (found,) = records(connection.sql(SIZES, params=[position]))
            files.append(
                file_record(file.path, file.label, file.layout, "records", file.notes) | found
            )
            account.append(f"{file.label}: {file.layout}, {counted(found['rows'], 'record')}.")
            account += [f"  {note}" for note in file.notes]
        _check_none_repeats(files)
        people = connection.table("records").select(*RECORD_TYPES)
        store.save(source, combine([]), {"files": files, "surveys": surveys}, people)
    unused = [
        f"--{flag.replace('_', '-')} was not used, since the records say."
        for flag in UNUSED_FLAGS
        if getattr(options, flag) is not None
    ]
    return account + notes + summary + unused


def _check_none_repeats(files: list[dict[str, Any]]) -> None:
    seen: dict[str, dict[str, Any]] = {}
    for file in files:
        if file["layout"] == persons.LAYOUT and seen.setdefault(file["sha256"], file) is not file:
            raise JeevanError(
                f"{seen[file['sha256']]['file']} and {file['file']} are the same. "
                "They would count twice, so give only one."
            )
