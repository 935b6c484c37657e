"""Turns a survey's codes into values, keeping count of all that it cannot use.

Messages name a row and a column, and never quote a cell: the records are confidential.
"""

import calendar
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.base.lookups import lookup, name_key
from jeevan.base.wording import counted, listed

Codes = Mapping[int, str | None]
"""None is a code for "don't know"."""

Labels = Mapping[str, int]

SEX: Codes = {1: "male", 2: "female", 3: None, 8: None, 9: None}
MONTHS = {name: number for number, name in enumerate(calendar.month_name) if name}
BLANKS = {"", "na", "nan", "null", "none", "missing", "dontknow"}
EXAMPLES = 3


def state_codes(survey: str) -> Codes:
    return {int(row[survey]): row["area"] for row in lookup("state_codes") if row[survey]}


class Tally:
    """What happened to one file's rows, with the first few that it happened to."""

    def __init__(self) -> None:
        self._counts: Counter[tuple[str, str]] = Counter()
        self._rows: dict[tuple[str, str], list[int]] = defaultdict(list)

    def add(self, rows: Iterable[Any], noun: str, what: str) -> None:
        if numbers := list(rows):
            self._counts[noun, what] += len(numbers)
            self._rows[noun, what] = sorted({*self._rows[noun, what], *numbers})[:EXAMPLES]

    def lines(self) -> list[str]:
        return [
            f"{counted(count, noun)} {what} (first at row {listed(self._rows[noun, what])})."
            for (noun, what), count in self._counts.items()
        ]


class Decoder:
    def __init__(self, rows: pd.DataFrame, label: str, tally: Tally) -> None:
        self.rows = rows
        self.label = label
        self.tally = tally

    def of(self, rows: pd.DataFrame, is_quiet: bool = False) -> "Decoder":
        """`is_quiet` is for a column that is read twice, and must be counted once."""
        return Decoder(rows, self.label, Tally() if is_quiet else self.tally)

    def number(
        self,
        column: str,
        least: float = 0,
        most: float = np.inf,
        unknown: Collection[int] = (),
        labels: Labels | None = None,
    ) -> pd.Series:
        """Null where the column is absent, blank, coded as unknown or out of range."""
        numbers, is_filled = self._parse(column, labels or {})
        is_valid = numbers.between(least, most) & np.isfinite(numbers)
        self._note_strange(column, is_filled & ~is_valid & ~numbers.isin(unknown))
        return numbers.where(is_valid & ~numbers.isin(unknown))

    def coded(self, column: str, codes: Codes, labels: Labels | None = None) -> pd.Series:
        """A cell may hold the code, its meaning, or the survey's own label for the code."""
        meanings = {value: code for code, value in codes.items() if value}
        numbers, is_filled = self._parse(column, {**meanings, **(labels or {})})
        self._note_strange(column, is_filled & ~numbers.isin(list(codes)))
        return numbers.map(codes).astype("str")

    def require(self, values: pd.Series, column: str, meaning: str) -> pd.Series:
        if values.isna().any():
            raise JeevanError(
                f"{self.label}, row {values.isna().idxmax()}, column {column}: it is not {meaning}."
            )
        return values

    def _parse(self, column: str, labels: Labels) -> tuple[pd.Series, pd.Series]:
        """Each cell as a number, and whether it held anything."""
        index = self.rows.index
        cells = self.rows.get(column, pd.Series(np.nan, index))
        if pd.api.types.is_numeric_dtype(cells):
            return cells.astype(float), cells.notna()
        positions, distinct = pd.factorize(cells.fillna("").astype(str))
        texts = pd.Series(distinct)
        words = texts.map(name_key)
        # Codes and weights are never grouped in thousands, so a comma is a decimal mark.
        numbers = pd.to_numeric(texts.str.replace(",", "."), errors="coerce").astype(float)
        numbers = numbers.fillna(words.map({name_key(k): v for k, v in labels.items()}))
        return (
            pd.Series(numbers.to_numpy(float)[positions], index),
            pd.Series(~words.isin(BLANKS).to_numpy()[positions], index),
        )

    def _note_strange(self, column: str, is_strange: pd.Series) -> None:
        what = f"of {column.rstrip('_')} outside the codebook, taken as unknown"
        self.tally.add(self.rows.index[is_strange], "value", what)
