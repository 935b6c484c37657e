"""The marts as files, with a data dictionary and a data package."""

import io
import re
import shutil
from collections.abc import Collection, Iterator
from contextlib import suppress
from difflib import get_close_matches
from itertools import chain, count, islice
from pathlib import Path
from typing import Any

import duckdb

from jeevan.base.errors import Crash, JeevanError, SetupError
from jeevan.base.notes import tell
from jeevan.base.platforms import folder_aside
from jeevan.base.progress import with_progress
from jeevan.base.sql import as_text, sql_name
from jeevan.base.wording import counted, listed
from jeevan.serving.data_package import PACKAGE, Written, write_package
from jeevan.warehouse.marts import Mart, marts, plain_rows
from jeevan.warehouse.query import open_warehouse

Tables = dict[str, duckdb.DuckDBPyRelation]
DICTIONARY = "data_dictionary"
WORKBOOK = "jeevan.xlsx"
SHEET_ROWS = 1_048_575
SHEET_NAME_LENGTH = 31
CELL_TYPES = {"BOOLEAN", "TINYINT", "SMALLINT", "INTEGER", "BIGINT", "FLOAT", "DOUBLE", "DECIMAL"}


def export(folder: Path, file_format: str, names: Collection[str] | None = None) -> str:
    """Of the marts that are named, or of all. Return a line that says what was written."""
    with open_warehouse() as warehouse:
        found = _chosen(marts(warehouse), names)
        tables = {DICTIONARY: _dictionary(warehouse, found)}
        tables |= {mart.name: warehouse.sql(f"from {mart.relation}") for mart in found}
        folder.mkdir(parents=True, exist_ok=True)
        # Written aside, so that a failure leaves the last export whole.
        scratch = folder_aside(folder, ".export-")
        try:
            files = WRITERS[file_format](tables, scratch)
            write_package(warehouse, found, files, scratch)
            _swap_in(scratch, folder)
        except (duckdb.IOException, OSError) as error:
            raise Crash(f"cannot write to {folder}: {error}") from error
        finally:
            shutil.rmtree(scratch, ignore_errors=True)
    target = folder / WORKBOOK if file_format == "xlsx" else folder
    return f"Wrote {counted(len(found), 'mart')} and {DICTIONARY} to {target}, with {PACKAGE}"


def _chosen(found: list[Mart], names: Collection[str] | None) -> list[Mart]:
    if names is None:
        return found
    wanted = {re.sub(r"^(marts|main)\.", "", name.strip().lower()) for name in names} - {""}
    known = [mart.name.lower() for mart in found]
    for name in sorted(wanted - {*known}) or [""] * (not wanted):
        near = "".join(f" Did you mean {each}?" for each in get_close_matches(name, known, n=1))
        raise SetupError(
            f"--marts: there is no mart {name!r}.{near} There are: {listed(known, 99)}."
        )
    return [mart for mart in found if mart.name.lower() in wanted]


def _swap_in(scratch: Path, folder: Path) -> None:
    """All the files or none. On Windows, one that is open cannot be replaced."""
    names, done = sorted(path.name for path in scratch.iterdir()), []
    try:
        for name in names:
            if (folder / name).exists():
                shutil.copy2(folder / name, scratch / f"{name}.old")
            (scratch / name).replace(folder / name)
            done.append(name)
    except BaseException as error:
        for each in done:
            old = scratch / f"{each}.old"
            old.replace(folder / each) if old.exists() else (folder / each).unlink()
        if isinstance(error, PermissionError):
            raise Crash(
                f"{folder / name} could not be replaced: {error.strerror}. Close whatever has it "
                "open, such as Excel, and export again. The last export is unchanged."
            ) from error
        raise


def _dictionary(warehouse: duckdb.DuckDBPyConnection, found: list[Mart]) -> duckdb.DuckDBPyRelation:
    rows = [
        {
            "mart": mart.name,
            "column": column.name,
            "type": column.type.lower(),
            "is_key": column.name in mart.key,
            "description": column.description,
            "mart_description": mart.description,
        }
        for mart in found
        for column in mart.columns
    ]
    warehouse.execute("create temp table dictionary as select unnest(?, recursive := true)", [rows])
    return warehouse.table("dictionary")


def _write_parquet(tables: Tables, folder: Path) -> list[Written]:
    for name, rows in tables.items():
        rows.to_parquet(str(folder / f"{name}.parquet"))
    return [Written(name, f"{name}.parquet") for name in tables]


def _write_csv(tables: Tables, folder: Path) -> list[Written]:
    """CSV has no types, so a spreadsheet would run text that starts like a formula."""
    for name, rows in tables.items():
        columns, marked = [], 0
        for column, kind in zip(map(sql_name, rows.columns), rows.types, strict=True):
            if str(kind) == "VARCHAR":
                marked += len(rows.filter(f"{as_text(column)} != {column}"))
                columns.append(f"{as_text(column)} as {column}")
            else:
                columns.append(column)
        rows.project(", ".join(columns)).to_csv(str(folder / f"{name}.csv"), header=True)
        if marked:
            tell(
                f"{name}.csv: put ' before {counted(marked, 'cell')} that could pass for a formula."
            )
    return [Written(name, f"{name}.csv") for name in tables]


def write_workbook(tables: Tables, folder: Path) -> list[Written]:
    import xlsxwriter

    options = {"constant_memory": True, "nan_inf_to_errors": True, "tmpdir": str(folder)}
    # Zipped in memory: a zip file that meets a full disk complains again as it is collected.
    content = io.BytesIO()
    workbook = xlsxwriter.Workbook(content, options | {"use_zip64": True})
    try:
        sheets = list(_fill(workbook, tables))
        workbook.close()
    except xlsxwriter.exceptions.FileCreateError as error:
        raise error.args[0] from None
    finally:
        for sheet in workbook.worksheets():
            with suppress(OSError):
                sheet.fh.close()
    (folder / WORKBOOK).write_bytes(content.getbuffer())
    return sheets


def _fill(workbook: Any, tables: Tables) -> Iterator[Written]:
    bold = workbook.add_format({"bold": True})
    for name, table in with_progress("Writing", tables.items(), len(tables)):
        columns, rows = table.columns, plain_rows(table, CELL_TYPES)
        for part in count(1):
            first = list(islice(rows, 1))
            if part > 1 and not first:
                break
            sheet = workbook.add_worksheet(_sheet_name(name, workbook.sheetnames))
            yield Written(name, WORKBOOK, sheet.name)
            if part > 1:
                tell(f"{name} is too long for one sheet, and goes on in {sheet.name!r}.")
            # Never as a formula, a link or a number, whatever it looks like.
            sheet.add_write_handler(str, type(sheet).write_string)
            sheet.freeze_panes(1, 0)
            for position, column in enumerate(columns):
                sheet.set_column(position, position, max(len(column) + 2, 14))
            sheet.write_row(0, 0, columns, bold)
            for number, row in enumerate(islice(chain(first, rows), SHEET_ROWS), 1):
                if sheet.write_row(number, 0, row):
                    raise JeevanError(
                        f"marts.{name}, row {number}: a text is too long for a cell. "
                        "Use --format parquet."
                    )


def _sheet_name(name: str, taken: dict[str, object]) -> str:
    endings = chain([""], (f" {number}" for number in count(2)))
    names = (name[: SHEET_NAME_LENGTH - len(ending)] + ending for ending in endings)
    return next(candidate for candidate in names if candidate not in taken)


WRITERS = {"parquet": _write_parquet, "csv": _write_csv, "xlsx": write_workbook}
