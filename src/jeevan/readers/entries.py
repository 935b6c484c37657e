"""What a layout's reader hands on: cells, with where they stood and whom they describe."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from jeevan.base.wording import counted, listed
from jeevan.readers.formats.sheets import Sheet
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


@dataclass
class Extract:
    """All that one sheet holds."""

    sheet: Sheet
    layout: str
    kind: Kind = "mortality"
    entries: list[Entry] = field(default_factory=list)
    unknown_ages: list[Entry] = field(default_factory=list)
    """Counts whose age was not stated."""
    is_weighted: bool = False
    has_person_years: bool = False
    """The heading says that the exposure is years lived, and not people."""
    per: dict[str, int | None] = field(default_factory=dict)
    """The unit of each rate or probability. None where the sheet does not say."""
    assumed: Key = NO_KEY
    """What the layout implies when neither the file nor a flag says."""
    tolerates_faults: bool = False
    """For a database that the user cannot mend: leave out an impossible table, and say so."""
    notes: list[str] = field(default_factory=list)
    left_out: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))
    """Row numbers, by reason."""

    def add(self, entry: Entry) -> None:
        self.entries.append(entry)
        check_rows(self.sheet.file, len(self.entries))

    def account(self) -> list[str]:
        lines = self.sheet.notes + self.notes
        for reason, numbers in self.left_out.items():
            rows = sorted(set(numbers))
            lines.append(f"Left out {counted(len(rows), 'row')} ({listed(rows, 5)}): {reason}.")
        return lines
