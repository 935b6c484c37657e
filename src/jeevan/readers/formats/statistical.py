"""The data files of Stata, SPSS and R."""

import re
import warnings
from pathlib import Path
from typing import Any

import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.readers.formats.frames import frame_sheet
from jeevan.readers.formats.sheets import Sheet, UnknownLayout
from jeevan.readers.formats.size_limits import check_cells

# A tag from format 117 on. Before it: the version, the byte order, and a 1.
STATA = re.compile(rb"<stata_dta>|[\x66-\x73][\x01\x02]\x01")
PROGRAMS = {"Stata": STATA.pattern, "SPSS": rb"\$FL[23]", "R": rb"RD[XAB][23]\n|X\n\0\0\0[\2\3]"}


def statistical_sheets(path: Path, label: str) -> list[Sheet]:
    """Codes are read as their labels. No sheets if the file is not one of these programs'."""
    with path.open("rb") as file:
        start = file.read(16)
    if not (program := next((name for name, x in PROGRAMS.items() if re.match(x, start)), None)):
        return []
    try:
        with warnings.catch_warnings(action="ignore"):
            found = _of_r(path, start) if program == "R" else _labelled(path, label, program)
    except JeevanError:
        raise
    except Exception as error:
        # These libraries raise whatever the damage leads to.
        raise JeevanError(f"{label}: the {program} file is damaged or cut short.") from error
    if not found:
        raise UnknownLayout(f"{label}: it holds no data frame or matrix.")
    return [frame_sheet(x, label, name if len(found) > 1 else "") for name, x in found.items()]


def _labelled(path: Path, label: str, program: str) -> dict[str, pd.DataFrame]:
    import pyreadstat

    read: Any = pyreadstat.read_dta if program == "Stata" else pyreadstat.read_sav
    about = read(path, metadataonly=True)[1]
    check_cells(label, (about.number_rows or 0) * about.number_columns)
    return {"": read(path, apply_value_formats=True, formats_as_category=False)[0]}


def _of_r(path: Path, start: bytes) -> dict[str, pd.DataFrame]:
    import rdata

    found = rdata.read_rda(path) if start.startswith(b"RD") else {"": rdata.read_rds(path)}
    tables = {str(name): x for name, x in found.items() if getattr(x, "ndim", 0) == 2}
    # A matrix with names for its rows and columns comes as xarray's.
    return {
        name: x.to_pandas().rename_axis(None) if hasattr(x, "dims") else pd.DataFrame(x)
        for name, x in tables.items()
    }
