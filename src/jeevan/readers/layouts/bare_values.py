"""Decides what numbers measure when their heading does not: by flag, indicator, title or shape."""

import re
from collections.abc import Collection, Mapping
from shlex import quote

from jeevan.base.caveats import coded
from jeevan.base.wording import listed
from jeevan.readers.entries import Entry, Extract, Key
from jeevan.readers.formats.sheets import Row, UnknownLayout, column_letter
from jeevan.readers.layouts.table_titles import NOT_A_TITLE
from jeevan.readers.layouts.value_shapes import (
    by_table,
    ends_as_probabilities_do,
    falls_with_age,
    may_be_misnamed_probabilities,
)
from jeevan.readers.options import Options
from jeevan.readers.parsing.ages import AgeGroup
from jeevan.readers.parsing.captions import (
    EITHER,
    OTHER,
    Caption,
    cause_in,
    read_caption,
    read_indicator,
)
from jeevan.readers.parsing.cells import is_missing, text_of
from jeevan.readers.parsing.column_headings import MEASURES, VALUE, Heading, Rank
from jeevan.readers.parsing.mortality_level import level_of
from jeevan.readers.parsing.numbers import is_number, rough_number
from jeevan.readers.parsing.units import stated_multiple, stated_unit

OTHER_MEASURE = "another measure"


def suffices(measures: Collection[str]) -> bool:
    """Whether a life table can be made from them."""
    return any(name in measures for name in ("mx", "qx", "lx")) or (
        "deaths" in measures and "exposure" in measures
    )


class BareValues:
    """A layout hands it each title and each row, and it adds the entries to the extract."""

    def __init__(
        self, extract: Extract, options: Options, measures: Collection[str] = tuple(MEASURES)
    ) -> None:
        self.extract = extract
        self.told = options.measure
        self.per = options.per
        self.measures = measures
        self.title = Caption()
        self.has_indicators = False
        self._indicator_columns: list[int | None] = []
        self._bare: set[str] = set()
        self._others: dict[str, None] = {}
        self._is_either = False
        self._in_thousands: dict[str, float] = {}
        self._open: dict[tuple[Key, Key, AgeGroup], Entry] = {}

    def see_titles(self, rows: list[Row]) -> None:
        """A title that names no measure leaves the last one standing."""
        texts = [" ".join(map(text_of, row.filled())) for row in rows]
        texts = [text for text in texts if not NOT_A_TITLE.match(text) or stated_multiple(text)]
        captions = [read_caption(text) for text in texts if not NOT_A_TITLE.match(text)]
        measures = {caption.measure for caption in captions if caption.measure}
        per = next((caption.per for caption in reversed(captions) if caption.per), None)
        if len(measures) == 1:
            self.title = Caption(measures.pop(), per)
        elif measures:
            self.title = read_caption(" ".join(texts))
        elif per:
            self.title = self.title._replace(per=per)
        for cause in filter(None, map(cause_in, texts)):
            self.extract.caveat = coded("one_cause", cause)
        for phrase in re.split(r"[;(]|, ", ", ".join(texts).lower()):
            if (multiple := stated_multiple(phrase)) and not re.search(r"rate|asdr", phrase):
                named = [
                    n for n, word in [("deaths", "death"), ("exposure", "pop")] if word in phrase
                ]
                self._in_thousands |= dict.fromkeys(named or ["deaths", "exposure"], 1 / multiple)

    def see_indicators(self, header: Row, at: Mapping[str, int]) -> None:
        """An indicator that is the same in every row, and in other words than ours, is a title."""
        columns = [at.get("indicator", at.get("metric")), at.get("metric")]
        if columns[0] is None:
            return
        indicators = [text_of(cell) for cell in self.extract.sheet.distinct(header, columns[0])]
        if any(read_indicator(text, "").measure for text in indicators):
            self._indicator_columns, self.has_indicators = columns, True
        elif len(indicators) == 1 and read_caption(indicators[0]).measure not in (None, "deaths"):
            self.title = read_caption(indicators[0])
        elif len(indicators) == 1 and (per := read_caption(indicators[0]).per):
            self.title = self.title._replace(per=per)

    def add(self, entry: Entry, row: Row, headings: Mapping[str, Heading]) -> None:
        """`headings` are those of the entry's cells, by name."""
        bare = self._bare_column(headings)
        for name, found in headings.items():
            if name != bare and name in self.measures:
                self._note_unit(entry, name, found.per)
        if bare is None:
            self.extract.add(entry)
            return
        measure, per = self._caption(row, headings[bare])
        if measure is None or measure == EITHER:
            self._is_either |= measure == EITHER
            measure = VALUE
        elif measure not in self.measures:
            self.extract.left_out[OTHER_MEASURE].append(row.number)
            self._others[self._indicator(row)[0]] = None
            return
        self._bare.add(measure)
        self._note_unit(entry, measure, per)
        renamed = {name: measure if name == bare else name for name in entry.cells}
        entry.cells = {renamed[name]: cell for name, cell in entry.cells.items()}
        entry.columns = {renamed[name]: entry.columns[name] for name in renamed}
        self._merge(entry, measure)

    def finish(self, is_per_1000_by_custom: bool = False) -> None:
        """Names what is still bare, or asks. SRS's custom holds for populations across."""
        extract = self.extract
        if self.told and not self._bare:
            extract.notes.append("Check --measure: it was not used. Name a column with --column.")
        if VALUE in self._bare:
            self._name_by_shape(is_per_1000_by_custom)
        held = extract.measures()
        if self._bare and {"mx", "deaths"} <= held and "exposure" not in held:
            # Modelled deaths beside their rates would give limits as if they had been counted.
            self._drop("deaths")
        is_usable = suffices(held) or "q0" in held or held == {"exposure"}
        if (self._bare or extract.left_out.get(OTHER_MEASURE)) and not is_usable:
            self._refuse(held)
        if "mx" in held and not extract.per.get("mx"):
            self._assume_unit(is_per_1000_by_custom)
        if any("asdr" in name.lower() and not stated_unit(name) for name in self._rate_headings()):
            extract.is_unit_assumed |= extract.per["mx"] == 1000 and not self.title.per
        if "mx" in held and not self.told:
            self._doubt_rates()
        if "qx" in held:
            extract.per["qx"] = extract.per.get("qx") or 1
        if held and held <= {"exposure", "width"}:
            extract.kind = "populations"
        if OTHER_MEASURE in extract.left_out and any(self._others):
            reason = f"{OTHER_MEASURE}: {listed((text[:40] for text in self._others), 4)}"
            extract.left_out[reason] = extract.left_out.pop(OTHER_MEASURE)

    def _rate_headings(self) -> list[str]:
        return [entry.columns["mx"] for entry in self.extract.entries[:1] if "mx" in entry.cells]

    def _bare_column(self, headings: Mapping[str, Heading]) -> str | None:
        if VALUE in headings:
            return VALUE
        names = [name for name in headings if name in self.measures]
        if len(names) != 1:
            return None
        is_told = headings[names[0]].rank == Rank.TOLD
        return (
            names[0] if headings[names[0]].is_vague or (is_told and self.has_indicators) else None
        )

    def _indicator(self, row: Row) -> list[str]:
        return [text_of(row.at(column)) for column in self._indicator_columns] or [""]

    def _caption(self, row: Row, column: Heading) -> Caption:
        named = None if column.name == VALUE else column.name
        told = named if column.rank == Rank.TOLD and named else self.told
        if self.has_indicators:
            measure, per = read_indicator(*self._indicator(row))
            is_wanted = measure and told in (None, measure)
            own = column.per if column.rank != Rank.TOLD else None
            return Caption(measure if is_wanted else OTHER, per or own or self._title_unit(measure))
        measure = self.title.measure
        if named and measure != "qx":
            measure = named
        measure = told or measure
        return Caption(measure, column.per or self._title_unit(measure))

    def _title_unit(self, measure: str | None) -> float | None:
        is_count = measure in ("deaths", "exposure")
        per = self.title.per
        return per if per and (per < 1) == is_count and measure != "lx" else None

    def _note_unit(self, entry: Entry, name: str, per: float | None) -> None:
        if name in ("deaths", "exposure"):
            # One sex's people may be in thousands, and the other's not.
            per = per or self._in_thousands.get(name, 1)
            if self.extract.per.setdefault(name, per) != per:
                entry.per = {**(entry.per or {}), name: per}
            return
        if name in ("lx", "person_years", "ax", "ex"):
            return
        if (title := self._title_unit(name)) and title > 1:
            self.extract.per_in_title = title
            per = per or (title if name == "mx" else None)
        if per or name in ("mx", "qx", VALUE):
            self.extract.set_unit(name, per, entry.row)

    def _merge(self, entry: Entry, measure: str) -> None:
        """A long export has a row for each measure. One that repeats is left as a duplicate."""
        earlier = self._open.setdefault((entry.key, entry.title, entry.age), entry)
        if earlier is entry or earlier.cells.keys() & entry.cells.keys():
            self.extract.add(entry)
        else:
            earlier.cells |= entry.cells
            earlier.columns = {**earlier.columns, **entry.columns}
            earlier.per = {**(earlier.per or {}), **(entry.per or {})}
            earlier.rows = {**(earlier.rows or {}), measure: entry.row}

    def _drop(self, measure: str) -> None:
        for entry in self.extract.entries:
            if entry.cells.pop(measure, None) is not None:
                number = (entry.rows or {}).get(measure, entry.row)
                self.extract.left_out["counts of deaths, beside their rates"].append(number)
        self.extract.entries = [entry for entry in self.extract.entries if entry.cells]

    def _name_by_shape(self, is_per_1000_by_custom: bool) -> None:
        extract = self.extract
        entries = [entry for entry in extract.entries if VALUE in entry.cells]
        place = extract.sheet.place(entries[0].row, entries[0].columns[VALUE])
        if "mx" not in self.measures:
            raise UnknownLayout(
                f"{place}: nothing says what the values are. If they are infant mortality rates, "
                "give --measure imr."
            )
        tables = by_table(entries, VALUE)
        if falls_with_age([row for rows in tables for row in rows]):
            raise UnknownLayout(
                f"{place}: these values do not look like death rates, since they fall with age. "
                "If they are survivors, give --measure lx."
            )
        has_bad_cell = not all(
            is_missing(c) or is_number(c) for c in (e.cells[VALUE] for e in entries)
        )
        ends_as_qx = all(map(ends_as_probabilities_do, tables)) and not has_bad_cell
        if self._is_either or ends_as_qx or not is_per_1000_by_custom:
            likely, other = ("qx", "mx") if ends_as_qx else ("mx", "qx")
            raise UnknownLayout(
                f"{place}: the values could be death rates (mx) or probabilities of dying (qx). "
                f"Say which with --measure {likely} or --measure {other}."
            )
        for entry in entries:
            entry.cells["mx"] = entry.cells.pop(VALUE)
            entry.columns = {"mx" if n == VALUE else n: text for n, text in entry.columns.items()}
        extract.set_unit("mx", extract.per.pop(VALUE, None), entries[0].row)
        extract.is_measure_assumed = True

    def _doubt_rates(self) -> None:
        extract = self.extract
        first = next(entry for entry in extract.entries if "mx" in entry.cells)
        own = [e for e in extract.entries if e.key == first.key and e.title == first.title]
        [rows] = by_table([entry for entry in own if "mx" in entry.cells], "mx")
        per = self.per or extract.per.get("mx")
        if len(first.cells) > 1 or not may_be_misnamed_probabilities(rows, per):
            return
        name = first.columns["mx"]
        advice = f"If they are, give --column {quote(f'qx={name}')}."
        if "mx" not in self._bare:
            extract.notes.append(f"Check {name}: its values end as probabilities do. {advice}")
            return
        raise UnknownLayout(
            f"{extract.sheet.place(first.row, name)}: the values end as probabilities of dying do. "
            "If they are, give --measure qx. If they are rates, give --measure mx."
        )

    def _assume_unit(self, is_per_1000_by_custom: bool) -> None:
        extract = self.extract
        level = level_of(
            (e.age.start, rough_number(e.cells.get("mx", ""))) for e in extract.entries
        )
        if self.told == "mx" and level and level < 10:
            extract.per["mx"] = 1
        elif is_per_1000_by_custom:
            extract.per["mx"], extract.is_unit_assumed = 1000, True

    def _refuse(self, held: set[str]) -> None:
        rows = [entry.row for entry in self.extract.entries] or self.extract.left_out[OTHER_MEASURE]
        place = self.extract.sheet.place(rows[0])
        what = {"deaths": "deaths, with no population", "ex": "life expectancies"}
        found = listed(
            [*(what.get(name, name) for name in sorted(held)), *filter(None, self._others)], 4
        )
        needed = "death rates" if "mx" in self.measures else "infant mortality rates"
        flag = "--measure mx" if "mx" in self.measures else "--measure imr"
        if self._indicator_columns:
            flag = f"--column ignore={column_letter(self._indicator_columns[0] or 0)} {flag}"
        raise UnknownLayout(
            f"{place}: these values do not look like {needed}. Going by their "
            f"{'indicator' if self.has_indicators else 'title'}, they are "
            f"{found or 'something else'}. If they are {needed} after all, give {flag}."
        )
