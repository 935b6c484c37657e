"""How much a file may hold. docs/importing.md lists these."""

from typing import NamedTuple

from jeevan.base.errors import JeevanError

MEGABYTE = 1024 * 1024
UN_AS_CSV = "The UN publishes the same life tables as CSV, of any length: download that file."
MOST_SHEET_CELLS = 20_000_000
MOST_ROWS = 1_000_000
MOST_COLUMNS = 2000
MOST_MEMBERS = 200
MOST_PAGES = 1000
ALWAYS_SAFE_BYTES = 20 * MEGABYTE


class Size(NamedTuple):
    megabytes: int
    expansion: int


# Tables of numbers shrink about fivefold, mostly empty survey files far more, and bombs a
# thousandfold.
TABLE_SIZE = Size(2000, 200)
RECORDS_SIZE = Size(32_000, 500)


def check_size(label: str, unpacked: int, packed: int, most: Size = TABLE_SIZE) -> None:
    if unpacked > most.megabytes * MEGABYTE:
        raise JeevanError(
            f"{label}: it holds over {most.megabytes:,} MB, the limit. "
            + (UN_AS_CSV if "WPP" in label else "Split it, or cut it down.")
        )
    if unpacked > max(ALWAYS_SAFE_BYTES, packed * most.expansion):
        raise JeevanError(
            f"{label}: it unpacks to over {most.expansion} times its size, the limit, "
            "as a zip bomb does. If you trust it, unpack it first."
        )


def check_rows(label: str, rows: int) -> None:
    if rows > MOST_ROWS:
        raise JeevanError(
            f"{label}: it has over {MOST_ROWS:,} rows, the limit. Split it, or cut it down."
        )


def check_cells(label: str, cells: int) -> None:
    if cells > MOST_SHEET_CELLS:
        raise JeevanError(
            f"{label}: a sheet spans over {MOST_SHEET_CELLS:,} cells, the limit. "
            + (UN_AS_CSV if "WPP" in label else "Delete the rows and columns that are not needed.")
        )


def check_columns(label: str, columns: int) -> None:
    if columns > MOST_COLUMNS:
        raise JeevanError(f"{label}: it has over {MOST_COLUMNS:,} columns, the limit. Split it.")
