"""A pandas DataFrame, as the sheet that it would be saved as."""

from collections.abc import Iterator
from pathlib import Path

import duckdb
import pandas as pd

from jeevan.readers.formats.sheets import RawRow, Sheet

Data = Path | pd.DataFrame
FRAME = "data"
"""What messages and the column `source` call a DataFrame."""


def name_of(data: Data) -> str:
    return FRAME if isinstance(data, pd.DataFrame) else str(data)


def frame_sheet(frame: pd.DataFrame, label: str = FRAME, name: str = "") -> Sheet:
    """An index counts as columns if it has a name or text. Each level of headings is a row."""
    index = frame.index
    if any(name is not None for name in index.names) or pd.api.types.is_string_dtype(index):
        frame = frame.reset_index(allow_duplicates=True)
    headings = [frame.columns.get_level_values(n).tolist() for n in range(frame.columns.nlevels)]
    cells = frame.astype(object).where(frame.notna(), None)

    def raw_rows() -> Iterator[RawRow]:
        yield from enumerate(headings, 1)
        yield from enumerate(cells.itertuples(index=False, name=None), len(headings) + 1)

    def by_column(connection: duckdb.DuckDBPyConnection) -> duckdb.DuckDBPyRelation | None:
        # DuckDB would make one type of a column that mixes them.
        objects = (column for _, column in frame.items() if column.dtype == object)
        if len(headings) > 1 or any(pd.api.types.infer_dtype(c) != "string" for c in objects):
            return None
        return connection.from_df(frame.set_axis([f"c{n}" for n in range(frame.shape[1])], axis=1))

    return Sheet(label, raw_rows, name, length=len(frame), by_column=by_column)
