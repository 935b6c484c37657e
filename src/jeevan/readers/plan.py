"""A layout's proposal for reading a sheet: where its tables lie, and what each column holds."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from jeevan.base.errors import JeevanError
from jeevan.readers.formats.grids import Coded, Floats, Grid, Positions
from jeevan.readers.formats.sheets import Row, Sheet, column_letter
from jeevan.readers.parsing.ages import AgeGroup
from jeevan.readers.parsing.cells import text_of
from jeevan.readers.parsing.column_headings import split_role
from jeevan.readers.parsing.numbers import rough_number
from jeevan.readers.parsing.periods_and_people import Period

# "cells" are labels that say what they are, as male and female do. "custom" is a publisher's own.
Evidence = Literal["flag", "heading", "title", "identity", "cells", "custom"]
Kind = Literal["mortality", "populations", "districts", "children", "causes", "series"]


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
    cause: str = ""
    caveat: str = ""
    """What else the file says of the table: coded caveats, each after a line break."""

    def overlaid(self, **known: Any) -> "Key":
        """This key, with each field that is known replaced."""
        return self._replace(**{name: value for name, value in known.items() if value})

    def label(self) -> str:
        parts = [self.area, self.sex, self.residence, self.year, self.subgroup, self.cause]
        return ", ".join(str(part) for part in parts if part not in (None, "", "total", "all"))


NO_KEY = Key()
# A model life table has its family for an area, and its level for a subgroup of this dimension.
MODEL_LEVEL = "model_level"
UNKNOWN_GROUP = "unknown"
UNSAID = "figure"
"""The role of causes' figures that may be counts, rates or shares."""
A_NOTE = "a title or a note"
A_TOTAL = "a total, or ages not stated"
A_PART_OF_INFANCY = "a part of the first year"


class Column(NamedTuple):
    at: int
    name: str
    """What to call it in a message."""
    evidence: Evidence = "heading"
    per: float | None = None
    """For counts, which may be in thousands for one sex and not for the other."""


@dataclass(frozen=True)
class Block:
    """Rows that have their measures in the same columns."""

    grid: Grid
    rows: Positions
    keys: Coded[Key]
    ages: Coded[AgeGroup | None]
    """None for counts whose age was not stated."""
    columns: dict[str, Column]
    """By measure."""
    title: Key = NO_KEY
    part: str = ""
    """Its measure, where other rows may have the same ages' other measures, as in an export."""

    @staticmethod
    def of(
        sheet: Sheet,
        found: list[tuple[Row, Key, AgeGroup | None]],
        columns: dict[str, Column],
        title: Key = NO_KEY,
    ) -> "Block":
        keys, ages = Coded.of(x[1] for x in found), Coded.of(x[2] for x in found)
        grid = Grid(sheet, [x[0] for x in found])
        return Block(grid, np.arange(len(found)), keys, ages, columns, title)

    @property
    def numbers(self) -> Positions:
        return self.grid.numbers[self.rows]

    def take(self, chosen: NDArray[Any]) -> "Block":
        keys, ages = self.keys.take(chosen), self.ages.take(chosen)
        return replace(self, rows=self.rows[chosen], keys=keys, ages=ages)

    def place(self, measure: str) -> str:
        return self.grid.sheet.place(self.numbers[0], self.columns[measure].name)

    def written(self, measure: str) -> tuple[Positions, Floats]:
        """Each row's age and figure, roughly, since the decimal mark is not yet known."""
        plain, others = self.grid.figures(self.columns[measure].at)
        figures = np.fmax(plain[self.rows], others.take(self.rows).array(rough_number, float))
        return self.ages.array(lambda age: age.start if age else -1, int), figures


@dataclass
class Plan:
    """All that one sheet holds."""

    sheet: Sheet
    layout: str
    kind: Kind = "mortality"
    blocks: list[Block] = field(default_factory=list)
    labels: dict[str, Column] = field(default_factory=dict)
    """The columns of ages and of keys, by role."""
    is_survey: bool = False
    is_export: bool = False
    """It has the measures and metrics of GBD's, so its causes' names are GBD's too."""
    parents: dict[str, str] = field(default_factory=dict)
    """The cause that the sheet puts each cause inside."""
    codes: dict[str, str] = field(default_factory=dict)
    """Each cause's codes, where they have a column of their own."""
    has_person_years: bool = False
    """The heading says that the exposure is years lived, and not people."""
    per: dict[str, float | None] = field(default_factory=dict)
    """What each measure is per: 0.001 for thousands. None where the sheet does not say."""
    per_evidence: dict[str, Evidence] = field(default_factory=dict)
    states_both_years: bool = False
    """So that 2005 to 2006 is two years, and never a financial one."""
    caveat: str | None = None
    """Coded, for every table. Such a sheet is not read if its workbook has one without."""
    titles: list[Row] = field(default_factory=list)
    """Where there is no one header for them to lie above."""
    called_srs: set[str | None] = field(default_factory=set)
    """The areas whose tables a title calls SRS's. None is an area that the sheet leaves unsaid."""
    header: Row | None = None
    assumed: Key = NO_KEY
    """What the layout implies when neither the file nor a flag says."""
    mends_names: bool = False
    """An official report has only known areas, so one that is nearly a known name is misspelt."""
    tolerates_faults: bool = False
    """For a database that the user cannot mend: leave out an impossible table, and say so."""
    notes: list[str] = field(default_factory=list)
    left_out: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))
    """Row numbers, by reason."""

    def measures(self) -> set[str]:
        return {name for block in self.blocks for name in block.columns}

    def having(self, measure: str) -> list[Block]:
        return [block for block in self.blocks if measure in block.columns]

    def written(self, measure: str) -> tuple[Positions, Floats]:
        ages, figures = zip(*(x.written(measure) for x in self.having(measure)), strict=True)
        return np.concatenate(ages), np.concatenate(figures)

    def titled_keys(self) -> list[tuple[Key, Key]]:
        return [(key, block.title) for block in self.blocks for key in block.keys.values]

    def title_texts(self) -> list[str]:
        header = self.header.number if self.header else 0
        rows = self.titles or [row for row in self.sheet.head if row.number < header]
        return [", ".join(map(text_of, row.filled())) for row in rows]

    def rekey(self, change: Callable[[Key], Key]) -> None:
        self.blocks = [replace(block, keys=block.keys.map(change)) for block in self.blocks]

    def rename(self, role: str, new: str, evidence: Evidence) -> None:
        for n, block in enumerate(self.blocks):
            if role in block.columns:
                others = {name: column for name, column in block.columns.items() if name != role}
                renamed = {new: block.columns[role]._replace(evidence=evidence)}
                self.blocks[n] = replace(block, columns=renamed | others)

    def keep(self, keeps: Callable[[Key], bool]) -> list[Block]:
        """Returns the rest."""
        chosen = [(block, block.keys.array(keeps)) for block in self.blocks]
        self.blocks = [block.take(kept) for block, kept in chosen if kept.any()]
        return [block.take(~kept) for block, kept in chosen if not kept.all()]

    def set_unit(self, measure: str, per: float | None, evidence: Evidence, row: int) -> None:
        if per and (earlier := self.per.get(measure)) and earlier != per:
            raise JeevanError(
                f"{self.sheet.place(row)}: {measure} is in one unit here and another before. "
                "Put each unit in a file of its own, or choose rows with --where."
            )
        self.per[measure] = per or self.per.get(measure)
        if per:
            self.per_evidence[measure] = evidence

    def summary(self) -> dict[str, Any]:
        """As plain data. A block's key is what all its rows share."""

        def column(role: str, found: Column) -> dict[str, Any]:
            heading, per = split_role(found.name)[0], found.per or self.per.get(role)
            unit = {"per": per, "unit_evidence": self.per_evidence.get(role, "heading")}
            named = {"column": heading or column_letter(found.at), "role": role.split()[0]}
            return named | {"evidence": found.evidence} | (unit if per else {})

        def shared(block: Block) -> str:
            keys = [block.title.overlaid(**key._asdict()) for key in block.keys.values]
            return Key._make(
                x[0] if len({*x}) == 1 else None for x in zip(*keys, strict=True)
            ).label()

        blocks = [
            {"rows": f"{self.sheet.row(x.numbers.min())} to {self.sheet.row(x.numbers.max())}"}
            | {"key": shared(x)}
            | {"columns": [column(*pair) for pair in x.columns.items()]}
            for x in self.blocks
        ]
        labels = [column(*pair) for pair in self.labels.items()]
        left_out = {reason: len(set(rows)) for reason, rows in self.left_out.items() if rows}
        about = {"file": self.sheet.file, "sheet": self.sheet.name, "layout": self.layout}
        return about | {"labels": labels, "blocks": blocks, "left_out": left_out}

    def account(self) -> list[str]:
        left_out = [
            self.sheet.left_out(numbers, reason)
            for reason, numbers in self.left_out.items()
            # Every page of a report has its titles and notes.
            if numbers and not (self.sheet.pages and reason == A_NOTE)
        ]
        return list(dict.fromkeys(self.sheet.notes + self.notes)) + left_out
