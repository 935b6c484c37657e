"""What a layout's reader hands on: cells, with where they stood and whom they describe."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from jeevan.base.errors import JeevanError
from jeevan.readers.formats.sheets import Row, Sheet
from jeevan.readers.formats.size_limits import check_rows
from jeevan.readers.parsing.ages import AgeGroup
from jeevan.readers.parsing.cells import Cell
from jeevan.readers.parsing.periods_and_people import Period

Kind = Literal["mortality", "populations", "districts", "children"]


class Key(NamedTuple):
    """None means that the file does not say."""

    area: str | None = None
    sex: str | None = None
    residence: str | None = None
    year: Period | None = None
    dimension: str = "all"
    subgroup: str = "all"
    district: str = ""
    version: str = ""

    def overlaid(self, **known: Any) -> "Key":
        """This key, with each field that is known replaced."""
        return self._replace(**{name: value for name, value in known.items() if value})


NO_KEY = Key()
# A model life table has its family for an area, and its level for a subgroup of this dimension.
MODEL_LEVEL = "model_level"
UNKNOWN_GROUP = "unknown"
A_NOTE = "a title or a note"
A_TOTAL = "a total, or ages not stated"


@dataclass(slots=True)
class Entry:
    key: Key
    age: AgeGroup
    cells: dict[str, Cell]
    """By measure. Numbers are parsed later, once the file's decimal mark is known."""
    columns: Mapping[str, str]
    """What to call each measure's column in a message."""
    row: int
    title: Key = NO_KEY
    """What the title above the table says."""
    rows: Mapping[str, int] | None = None
    """Each measure's row, in a long export that has a row for each."""
    per: Mapping[str, float] | None = None
    """Where a count's unit is not that of the rest of the sheet."""


class PlainColumns(NamedTuple):
    """Where the columns are, in a table whose every row is one entry."""

    labels: list[int]
    age: int
    values: dict[str, int]
    key_of: Callable[[Row], Key]


@dataclass
class Extract:
    """All that one sheet holds."""

    sheet: Sheet
    layout: str
    kind: Kind = "mortality"
    entries: list[Entry] = field(default_factory=list)
    unknown_ages: list[Entry] = field(default_factory=list)
    """Counts whose age was not stated."""
    is_survey: bool = False
    has_person_years: bool = False
    """The heading says that the exposure is years lived, and not people."""
    per: dict[str, float | None] = field(default_factory=dict)
    """What each measure is per: 0.001 for thousands. None where the sheet does not say."""
    per_in_title: float | None = None
    """For values that are too high to be per 1, as a heading like qx implies."""
    is_unit_assumed: bool = False
    """The rates are per 1,000 by custom alone."""
    is_measure_assumed: bool = False
    """Nothing but their shape says that they are rates."""
    states_both_years: bool = False
    """So that 2005 to 2006 is two years, and never a financial one."""
    caveat: str | None = None
    """Coded, for every table. Such a sheet is not read if its workbook has one without."""
    titles: list[Row] = field(default_factory=list)
    """Where there is no one header for them to lie above."""
    called_srs: set[str | None] = field(default_factory=set)
    """The areas whose tables a title calls SRS's. None is an area that the sheet leaves unsaid."""
    header: Row | None = None
    plain: PlainColumns | None = None
    assumed: Key = NO_KEY
    """What the layout implies when neither the file nor a flag says."""
    mends_names: bool = False
    """An official report has only known areas, so one that is nearly a known name is misspelt."""
    tolerates_faults: bool = False
    """For a database that the user cannot mend: leave out an impossible table, and say so."""
    notes: list[str] = field(default_factory=list)
    left_out: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))
    """Row numbers, by reason."""

    def add(self, entry: Entry) -> None:
        self.entries.append(entry)
        check_rows(self.sheet.file, len(self.entries))

    def measures(self) -> set[str]:
        return {name for entry in self.entries for name in entry.cells}

    def set_unit(self, measure: str, per: float | None, row: int) -> None:
        if per and (earlier := self.per.get(measure)) and earlier != per:
            raise JeevanError(
                f"{self.sheet.place(row)}: {measure} is in one unit here and another before. "
                "Put each unit in a file of its own, or choose rows with --where."
            )
        self.per[measure] = per or self.per.get(measure)

    def account(self) -> list[str]:
        left_out = [
            self.sheet.left_out(numbers, reason)
            for reason, numbers in self.left_out.items()
            # Every page of a report has its titles and notes.
            if numbers and not (self.sheet.pages and reason == A_NOTE)
        ]
        return list(dict.fromkeys(self.sheet.notes + self.notes)) + left_out
