"""A Stata or delimited file that may be too big to hold: its headings, and chosen columns."""

import re
import struct
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from itertools import islice
from operator import itemgetter
from typing import NamedTuple, Protocol

import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.readers.formats.archives import Member
from jeevan.readers.formats.delimited_text import text_sheet
from jeevan.readers.formats.statistical import STATA
from jeevan.readers.parsing.cells import text_of

CELLS_IN_A_STATA_CHUNK = 60_000_000
ROWS_IN_A_TEXT_CHUNK = 50_000
IDENTITY = re.compile(r"(?:^|_)f?id$|serial|identity|house_?(?:hold_)?no")


class Part(NamedTuple):
    rows: pd.DataFrame
    """Indexed by the row's number in the file, with columns in lower case."""
    share_read: float
    ragged: list[int]
    """Rows that were passed over, since their cells do not line up with the headings."""


class Table(Protocol):
    label: str
    names: list[str]

    def parts(self, columns: list[str], mask: str | None = None) -> Iterator[Part]: ...


def open_table(member: Member, encoding: str | None, closing: ExitStack) -> Table:
    with member.path.open("rb") as file:
        return (
            StataTable(member)
            if STATA.match(file.read(16))
            else TextTable(member, encoding, closing)
        )


class StataTable:
    def __init__(self, member: Member) -> None:
        self.path, self.label = member
        with self._damage_explained(), pd.read_stata(self.path, iterator=True) as reader:
            self._own_names = {name.lower(): name for name in reader.variable_labels()}
        self.names = list(self._own_names)

    def parts(self, columns: list[str], mask: str | None = None) -> Iterator[Part]:
        with (
            self.path.open("rb") as file,
            pd.read_stata(
                file,
                columns=[self._own_names[name] for name in columns],
                convert_categoricals=False,
                convert_dates=False,
                compression=None,
                chunksize=min(CELLS_IN_A_STATA_CHUNK // len(self.names), 200_000),
            ) as reader,
        ):
            while True:
                with self._damage_explained():
                    rows = next(reader, None)
                if rows is None:
                    return
                rows = rows.set_axis(columns, axis="columns").set_axis(rows.index + 1)
                yield Part(rows, file.tell() / self.path.stat().st_size, [])

    @contextmanager
    def _damage_explained(self) -> Iterator[None]:
        try:
            with warnings.catch_warnings(action="ignore", category=UnicodeWarning):
                yield
        except (ValueError, KeyError, OverflowError, MemoryError, struct.error):
            raise JeevanError(
                f"{self.label}: the Stata file is damaged or cut short. Download it again."
            ) from None


class TextTable:
    """Each row also gets a `fingerprint` of its cells but the mask, to find repeats by."""

    def __init__(self, member: Member, encoding: str | None, closing: ExitStack) -> None:
        self.label = member.label
        self._sheet = text_sheet(*member, encoding, closing)
        self._header = max(self._sheet.head, key=lambda row: len(row.filled()), default=None)
        self.names = [text_of(cell).lower() for cell in self._header or []]

    def parts(self, columns: list[str], mask: str | None = None) -> Iterator[Part]:
        if repeated := [name for name in columns if self.names.count(name) > 1]:
            raise JeevanError(f"{self.label}: two columns are named {repeated[0]}.")
        chosen = itemgetter(*map(self.names.index, columns))
        width = len(self.names)
        # With nothing else to tell people apart, two who are alike would pass for a repeat.
        has_identity = any(IDENTITY.search(name) for name in self.names if name != mask)
        masked = self.names.index(mask) if mask and mask in self.names and has_identity else width
        filled = max(position for position, name in enumerate(self.names, 1) if name)
        lines = islice(self._sheet.raw_rows(), self._header.number if self._header else 0, None)
        while True:
            rows, ragged, number = {}, [], 0
            for number, cells in islice(lines, ROWS_IN_A_TEXT_CHUNK):
                if not any(cells):
                    continue
                if len(cells) < filled or any(cells[width:]):
                    ragged.append(number)
                else:
                    rows[number] = (*chosen(cells), hash((*cells[:masked], *cells[masked + 1 :])))
            if not number:
                return
            frame = pd.DataFrame(list(rows.values()), list(rows), [*columns, "fingerprint"])
            yield Part(frame, number / max(self._sheet.length, number), ragged)
