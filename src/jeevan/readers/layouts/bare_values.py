"""Decides what numbers measure when their heading does not: by flag, indicator, title or shape."""

import re
from collections.abc import Collection, Mapping
from dataclasses import replace

from jeevan.base.caveats import coded
from jeevan.base.wording import listed
from jeevan.readers.formats.sheets import DeathsAlone, Row, UnsureLayout, column_letter
from jeevan.readers.layouts.table_titles import NOT_A_TITLE
from jeevan.readers.layouts.value_shapes import doubt_rates, name_by_custom, settle_units
from jeevan.readers.options import Options
from jeevan.readers.parsing.captions import (
    EITHER,
    OTHER,
    Caption,
    cause_in,
    read_caption,
    read_indicator,
)
from jeevan.readers.parsing.cells import text_of
from jeevan.readers.parsing.column_headings import MEASURES, VALUE, Heading, Rank
from jeevan.readers.parsing.units import stated_multiple
from jeevan.readers.plan import Block, Column, Evidence, Plan

OTHER_MEASURE = "another measure"


def suffices(measures: Collection[str]) -> bool:
    """Whether a life table can be made from them."""
    return any(name in measures for name in ("mx", "qx", "lx")) or (
        "deaths" in measures and "exposure" in measures
    )


class BareValues:
    """A layout hands it each title and each block, and it adds the blocks to the plan."""

    def __init__(
        self, plan: Plan, options: Options, measures: Collection[str] = tuple(MEASURES)
    ) -> None:
        self.plan = plan
        self.options = options
        self.measures = measures
        self.title = Caption()
        self.has_indicators = False
        self._indicator_columns: list[int] = []
        self._bare: set[str] = set()
        self._others: dict[str, None] = {}
        self._is_either = self._has_metric = False
        self._in_thousands: dict[str, float] = {}
        self._per_in_title: float | None = None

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
            self.plan.caveat = coded("one_cause", cause)
        for phrase in re.split(r"[;(]|, ", ", ".join(texts).lower()):
            if (multiple := stated_multiple(phrase)) and not re.search(r"rate|asdr", phrase):
                named = [
                    n for n, word in [("deaths", "death"), ("exposure", "pop")] if word in phrase
                ]
                self._in_thousands |= dict.fromkeys(named or ["deaths", "exposure"], 1 / multiple)

    def see_indicators(self, header: Row, at: Mapping[str, int]) -> None:
        """An indicator that is the same in every row, and in other words than ours, is a title."""
        if not (columns := [at[name] for name in ("indicator", "metric") if name in at]):
            return
        indicators = [text_of(cell) for cell in self.plan.sheet.distinct(header, columns[0])]
        if any(read_indicator(text, "").measure for text in indicators):
            self._indicator_columns, self.has_indicators = columns, True
            self._has_metric = "metric" in at
        elif len(indicators) == 1 and read_caption(indicators[0]).measure not in (None, "deaths"):
            self.title = read_caption(indicators[0])
        elif len(indicators) == 1 and (per := read_caption(indicators[0]).per):
            self.title = self.title._replace(per=per)

    def add(self, block: Block, headings: Mapping[str, Heading]) -> None:
        """`headings` are those of the block's columns, by name."""
        bare, plan = self._bare_column(headings), self.plan
        columns = {
            name: column
            if name == bare or name not in self.measures
            else self._with_unit(block, column, name, headings[name].per)
            for name, column in block.columns.items()
        }
        if bare is None:
            plan.blocks.append(replace(block, columns=columns))
            return
        indicators = block.grid.distinct(self._indicator_columns, block.rows)
        for code, row in enumerate(indicators.values):
            part = block.take(indicators.codes == code) if self.has_indicators else block
            measure, per, evidence = self._caption(row, headings[bare])
            if measure is None or measure == EITHER:
                self._is_either |= measure == EITHER
                measure = VALUE
            elif measure not in self.measures:
                plan.left_out[OTHER_MEASURE] += part.numbers.tolist()
                self._others[self._indicator(row)[0]] = None
                continue
            self._bare.add(measure)
            own = self._with_unit(part, columns[bare]._replace(evidence=evidence), measure, per)
            named = dict((measure, own) if x == bare else (x, columns[x]) for x in columns)
            plan.blocks.append(replace(part, columns=named, part=measure))

    def finish(self, is_per_1000_by_custom: bool = False) -> None:
        """Names what is still bare, or asks. SRS's custom holds for populations across."""
        plan, options = self.plan, self.options
        if options.measure and not self._bare:
            plan.notes.append("Check --measure: it was not used. Name a column with --column.")
        if VALUE in self._bare:
            if "mx" not in self.measures:
                cause = f"{plan.having(VALUE)[0].place(VALUE)}: nothing says what the values are."
                raise UnsureLayout(cause, "--measure imr", sheet=plan.sheet)
            name_by_custom(plan, options, is_per_1000_by_custom and not self._is_either)
        held = plan.measures()
        if self._bare and {"mx", "deaths"} <= held and "exposure" not in held:
            # Modelled deaths beside their rates would give limits as if they had been counted.
            for block in plan.having("deaths"):
                is_part = block.ages.array(lambda age: age is not None and age.is_in_days)
                if is_part.any() and len(block.columns) == 1:
                    plan.blocks.append(replace(block.take(is_part), columns=dict(block.columns)))
                numbers = block.numbers[~is_part].tolist()
                plan.left_out["counts of deaths, beside their rates"] += numbers
                if not is_part.any() or len(block.columns) == 1:
                    del block.columns["deaths"]
            plan.blocks = [block for block in plan.blocks if block.columns]
        is_joined = options.bare == "deaths" and "deaths" in held
        is_usable = suffices(held) or "q0" in held or held - {"width"} == {"exposure"}
        if (held or plan.left_out.get(OTHER_MEASURE)) and not (is_usable or is_joined):
            self._refuse(held)
        if "mx" in held and not options.measure:
            doubt_rates(plan, options, is_named="mx" not in self._bare)
        settle_units(plan, options, self._per_in_title, is_per_1000_by_custom)
        if held and held <= {"exposure", "width"}:
            plan.kind = "populations"
        if OTHER_MEASURE in plan.left_out and any(self._others):
            reason = f"{OTHER_MEASURE}: {listed((text[:40] for text in self._others), 4)}"
            plan.left_out[reason] = plan.left_out.pop(OTHER_MEASURE)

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

    def _indicator(self, row: Row) -> tuple[str, str]:
        texts = [text_of(row.at(column)) for column in self._indicator_columns] or [""]
        return texts[0], texts[-1] if self._has_metric else ""

    def _caption(self, row: Row, column: Heading) -> tuple[str | None, float | None, Evidence]:
        named = None if column.name == VALUE else column.name
        told = named if column.rank == Rank.TOLD and named else self.options.measure
        if self.has_indicators:
            measure, per = read_indicator(*self._indicator(row))
            own = column.per if column.rank != Rank.TOLD else None
            unit = per or own or self._title_unit(measure)
            return measure if measure and told in (None, measure) else OTHER, unit, "cells"
        is_titled = not named or self.title.measure == "qx"
        measure = told or (self.title.measure if is_titled else named)
        evidence: Evidence = "flag" if told or not measure else "title" if is_titled else "heading"
        measure = measure or self.options.bare
        return measure, column.per or self._title_unit(measure), evidence

    def _title_unit(self, measure: str | None) -> float | None:
        is_count = measure in ("deaths", "exposure")
        per = self.title.per
        return per if per and (per < 1) == is_count and measure != "lx" else None

    def _with_unit(self, block: Block, column: Column, name: str, per: float | None) -> Column:
        if name in ("deaths", "exposure"):
            per = per or self._in_thousands.get(name, 1)
            self.plan.per.setdefault(name, per)
            return column._replace(per=per)
        if name not in ("lx", "person_years", "ax", "ex"):
            if (title := self._title_unit(name)) and title > 1:
                self._per_in_title = title
                per = per or (title if name == "mx" else None)
            if per or name in ("mx", "qx", VALUE):
                evidence: Evidence = "title" if per == title else "heading"
                self.plan.set_unit(name, per, evidence, block.numbers[0])
        return column

    def _refuse(self, held: set[str]) -> None:
        plan, is_by_age = self.plan, "mx" in self.measures
        first = plan.blocks[0].numbers[0] if plan.blocks else plan.left_out[OTHER_MEASURE][0]
        what = {"deaths": "deaths, with no population", "ex": "life expectancies"}
        found = [*(what.get(name, name) for name in sorted(held)), *filter(None, self._others)]
        needed = "death rates" if is_by_age else "infant mortality rates"
        said = (
            "indicator" if self.has_indicators else "title" if self._bare or not held else "heading"
        )
        flag = "--measure mx" if is_by_age else "--measure imr"
        if self._indicator_columns:
            flag = f"--column ignore={column_letter(self._indicator_columns[0])} {flag}"
        raise (DeathsAlone if "deaths" in held else UnsureLayout)(
            f"{plan.sheet.place(first)}: these values do not look like {needed}. Going by their "
            f"{said}, they are {listed(found, 4) or 'something else'}.",
            # Counts of deaths can have the level and the shape of rates.
            *([] if "deaths" in held else [flag]),
            ask="Name the populations with --population FILE." * ("deaths" in held),
            sheet=plan.sheet,
        )
