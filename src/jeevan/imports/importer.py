"""Reads and checks every file, and only then stores them."""

import re
import stat
from pathlib import Path
from typing import Any

import pandas as pd

from jeevan.base.errors import JeevanError, SetupError
from jeevan.base.home import home
from jeevan.base.lock import writing
from jeevan.base.lookups import lookup
from jeevan.base.notes import listening, tell
from jeevan.base.sql import connect
from jeevan.base.wording import listed
from jeevan.imports.catalogue import bundled_name, file_record
from jeevan.imports.roles import account_of_roles, with_roles
from jeevan.imports.store import Store
from jeevan.imports.survey_importer import import_records
from jeevan.inputs.inspection import plan_of
from jeevan.inputs.tables import account_of, read_tables, tell_account
from jeevan.methods.life_tables import load_life_tables
from jeevan.readers.formats.frames import Data, name_of
from jeevan.readers.options import Options
from jeevan.readers.plan import MODEL_LEVEL
from jeevan.readers.reading import Reading, combine, make_financial_years_single
from jeevan.readers.records.detection import holds_records

SOURCE_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9_.-]{0,62}")


def import_files(given: list[Data], source: str, options: Options, official: bool = False) -> None:
    store = Store(home())
    _check_name(source, store)
    # A path that is given twice is read once.
    inputs = list({data if isinstance(data, Path) else id(data): data for data in given}.values())
    paths = [data for data in inputs if isinstance(data, Path)]
    for path in paths:
        if not (stat.S_ISREG(path.stat().st_mode) or path.is_dir()):
            raise JeevanError(f"{path}: a pipe has no checksum to record. Save it to a file first.")
    records = [path for path in paths if holds_records(path)]
    tables = [name_of(d) for d in inputs if not (isinstance(d, Path) and d in records)]
    if records and tables:
        raise JeevanError(
            f"{records[0]} holds survey records and {tables[0]} does not. "
            "Import them as separate sources."
        )
    if records and official:
        raise SetupError(f"--official is for SRS's tables, and {records[0]} holds survey records.")
    if options.adjustment and (records or official):
        raise SetupError(f"--{options.adjustment} is for a register, and not for a survey or SRS.")
    is_replacing = source in store.names()
    if records:
        with writing(home()):
            account = import_records(paths, source, options, store)
    else:
        account = _import_tables(inputs, source, options, store, official)
    if any(row["source"] == source for row in lookup("citations")):
        moved = bundled_name(source, [source])
        account.append(f"The bundled source {source!r} will be {moved!r} in this warehouse.")
    if options.adjustment:
        account.append(
            f"The counts keep their own tables, and the fitted ones will be {source}_calibrated."
        )
    tell_account(account)
    replacing = ", in place of the earlier import of that name" if is_replacing else ""
    tell(f"Stored as source {source!r}{replacing}. Run `jeevan build` to put it in the marts.")


def _import_tables(
    inputs: list[Data], source: str, options: Options, store: Store, official: bool
) -> list[str]:
    found = [(reading, data) for data in inputs for reading in read_tables(data, options)]
    readings = [reading for reading, _ in found]
    for reading in readings:
        _check_is_placed(reading)
    make_financial_years_single(readings)
    files = [_file_record(reading, data, options) for reading, data in found]
    is_titled = pd.concat(map(_is_called_srs, readings), ignore_index=True)
    rows = with_roles(combine(readings), is_titled, official)
    account = account_of(readings, rows) + account_of_roles(rows, official)
    account += _doubts(rows)
    rows["file"] = rows["file"].map(
        {r.file: f["file"] for r, f in zip(readings, files, strict=True)}
    )
    with writing(home()):
        store.save(source, rows, {"files": files})
    return account


def _doubts(rows: pd.DataFrame) -> list[str]:
    """What the build will say of these tables, while the user still has the files at hand."""
    tables = rows[(rows["kind"] == "mortality") & (rows["dimension"] != MODEL_LEVEL)]
    said: list[str] = []
    if len(tables):
        with connect() as connection, listening(lambda text, _: said.append(text)):
            load_life_tables(connection, tables, "", is_coded=True)
    return said


def _is_called_srs(reading: Reading) -> pd.Series:
    return reading.rows["area"].isin(reading.called_srs) | (None in reading.called_srs)


def _check_name(source: str, store: Store) -> None:
    if not SOURCE_NAME.fullmatch(source):
        raise SetupError(
            f"--source: {source!r} is not a usable name. Use up to 63 letters, digits, _, - and ."
        )
    bundled = [row["source"] for row in lookup("citations") if row["is_name_reserved"] == "true"]
    if source.lower() in bundled:
        raise SetupError(
            f"--source: {source!r} is a bundled source. Choose another name, like my_{source}. "
            f"These are taken: {listed(bundled, most=30)}."
        )
    for name in store.names():
        # Some file systems ignore case, and would overwrite the other.
        if name != source and name.lower() == source.lower():
            raise SetupError(f"--source: there is already an import named {name!r}.")


def _check_is_placed(reading: Reading) -> None:
    """A stored table needs a place and a time, though one that is only printed does not."""
    rows = reading.rows[reading.rows["dimension"] != MODEL_LEVEL]
    flags = {"area": "area", "year": "year_from"}
    missing = [flag for flag, column in flags.items() if rows[column].isna().any()]
    if missing:
        first = rows[rows[flags[missing[0]]].isna()].iloc[0]
        raise JeevanError(
            f"{first['place']}: the file does not give the {' or the '.join(missing)}. "
            f"Supply it with {' and '.join(f'--{flag}' for flag in missing)}."
        )


def _file_record(reading: Reading, data: Data, options: Options) -> dict[str, Any]:
    years = reading.rows[["year_from", "year_to"]].dropna()
    record = file_record(data, reading.file, reading.layout, reading.kind, reading.notes)
    if (people := options.population) is not None:
        record["population"] = file_record(people, name_of(people), "", "populations", [])
    return record | {
        "plan": plan_of(reading) | {"file": record["file"], "notes": []},
        "unit": reading.unit,
        "areas": reading.rows["area"].nunique(),
        "year_from": int(years["year_from"].min()) if len(years) else None,
        "year_to": int(years["year_to"].max()) if len(years) else None,
        "rows": len(reading.rows),
    }
