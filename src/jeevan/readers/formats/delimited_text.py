"""Delimited text, in whatever encoding and with whatever separator it was saved."""

import codecs
import csv
import glob
import re
from collections.abc import Iterator
from contextlib import ExitStack
from itertools import islice
from pathlib import Path

import duckdb

from jeevan.base.errors import JeevanError
from jeevan.base.sql import sql_text
from jeevan.readers.formats.sheets import BLANKS_KEPT, HEAD_ROWS, RawRow, Sheet, UnknownLayout
from jeevan.readers.formats.size_limits import MEGABYTE, check_rows
from jeevan.readers.formats.spaced_lines import ends_in_values, text_line
from jeevan.readers.formats.spaced_tables import aligned_rows
from jeevan.readers.parsing.column_headings import heading

BYTE_ORDER_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
]
# Bytes that are not UTF-8 arrive as these code points.
STRAY_BYTES = re.compile("[\udc80-\udcff]+")
READ_AS_WINDOWS = "The text is not UTF-8, and was read as Windows-1252. If not, give --encoding."
# Portals offer these under the name .xls, and a failed download leaves a page.
NOT_TABLES = {"a web page or XML": rb"<(?:!doctype|html|table|\?xml)", "JSON": rb'\[?\s*\{\s*"'}
LONGEST_LINE = 1_000_000
STRICT_CSV = """
header = true, auto_detect = false, strict_mode = true, quote = '"', escape = '"',
compression = 'none', hive_partitioning = false, buffer_size = 4000000
"""


def text_sheet(path: Path, label: str, encoding: str | None, closing: ExitStack) -> Sheet:
    """`closing` closes the file wherever a reader has stopped part of the way down it."""
    encoding = encoding or _encoding(path, label)
    notes: list[str] = []

    def lines() -> Iterator[str]:
        errors = "surrogateescape" if encoding.startswith("utf-8") else "strict"
        with path.open(encoding=encoding, errors=errors, newline="") as file:
            closing.push(file)
            try:
                for number, line in enumerate(iter(lambda: file.readline(LONGEST_LINE), ""), 1):
                    if len(line) == LONGEST_LINE:
                        raise JeevanError(
                            f"{label}, row {number}: the line is too long for a table."
                        )
                    if not line.isascii() and STRAY_BYTES.search(line):
                        line = _as_windows_text(line, f"{label}, row {number}")
                        notes[:] = [READ_AS_WINDOWS]
                    yield _unpadded(line) if len(line) > 200 else line
            except UnicodeError:
                raise JeevanError(f"{label}: the text is not {encoding}. Try --encoding.") from None

    with path.open("rb") as file:
        length = sum(chunk.count(b"\n") for chunk in iter(lambda: file.read(MEGABYTE), b""))
    separator = _separator([line for line in islice(lines(), HEAD_ROWS) if line.strip()])
    if separator == " ":
        check_rows(label, length)
        rows = aligned_rows([text_line(*numbered) for numbered in enumerate(lines(), 1)])
        return Sheet(label, rows.__iter__, length=length, notes=notes, is_spaced=True)

    def raw_rows() -> Iterator[RawRow]:
        reader = csv.reader(lines(), delimiter=separator, skipinitialspace=True, strict=True)
        number = 0
        try:
            for number, cells in enumerate(reader, 1):
                yield number, cells
        except csv.Error as error:
            raise JeevanError(
                f"{label}, row {number + 1}: {error}. Is a quotation mark out of place?"
            ) from None

    def by_column(connection: duckdb.DuckDBPyConnection) -> duckdb.DuckDBPyRelation | None:
        if not encoding.startswith("utf-8"):
            return None
        columns = {f"c{n}": "varchar" for n in range(len(next(raw_rows())[1]))}
        return connection.sql(
            f"from read_csv({sql_text(glob.escape(str(path)))}, delim = {sql_text(separator)}, "
            f"columns = {columns}, max_line_size = {csv.field_size_limit()}, {STRICT_CSV})"
        )

    return Sheet(
        label, raw_rows, separator=separator, length=length, notes=notes, by_column=by_column
    )


def _unpadded(line: str) -> str:
    text = line.rstrip("\r\n")
    if text[-1:] not in ",;\t|" or not text.endswith(text[-1:] * 4 * BLANKS_KEPT):
        return line
    return text.rstrip(text[-1:]) + text[-1:] * BLANKS_KEPT + line[len(text) :]


def _encoding(path: Path, label: str) -> str:
    with path.open("rb") as file:
        start = file.read(2048)
    for mark, encoding in BYTE_ORDER_MARKS:
        if start.startswith(mark):
            return encoding
    # UTF-16 without a mark: every other byte of plain text is zero.
    for offset, encoding in [(1, "utf-16-le"), (0, "utf-16-be")]:
        if start[offset::2].count(0) > len(start) * 0.4:
            return encoding
    for kind, opening in NOT_TABLES.items():
        if re.match(opening, start.lstrip(), re.IGNORECASE):
            raise UnknownLayout(
                f"{label}: this is {kind}, which jeevan does not read. Save its table as CSV."
            )
    controls = sum(byte < 9 or 13 < byte < 27 for byte in start)
    if controls > len(start) * 0.03:
        raise UnknownLayout(f"{label}: this is not a table in any format that jeevan reads.")
    return "utf-8"


def _as_windows_text(line: str, place: str) -> str:
    """Western text has an accent or a dash here and there. Longer runs are another script."""
    if re.search(r"[^\x00-\x7f]{4}", line):
        raise JeevanError(
            f"{place}: the text is neither UTF-8 nor Windows-1252. "
            "Save it as UTF-8, or name its code page with --encoding."
        )
    return STRAY_BYTES.sub(
        lambda run: run[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace"), line
    )


def _separator(lines: list[str]) -> str:
    """Of those in most lines, the one that gives the most known headings, or the commonest."""

    def score(separator: str) -> tuple[bool, int, int]:
        rows = [line.split(separator)[:50] for line in lines if separator in line]
        known = (sum(heading(cell).name is not None for cell in row) for row in rows)
        return len(rows) > len(lines) / 3, max(known, default=0), len(rows)

    best = max(",\t;|", key=score)
    _, known, count = score(best)
    spaced = sum(ends_in_values(line) for line in lines)
    with_tabs = sum("\t" in line.strip() for line in lines)
    # Between spaces, commas may group the digits, and a title may hold a tab.
    is_delimited = max(with_tabs, count if known >= 2 else 0) > len(lines) / 2
    return " " if spaced > max(len(lines) / 3, 1) and not is_delimited else best
