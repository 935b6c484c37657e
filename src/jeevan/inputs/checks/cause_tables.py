"""Turns a sheet's figures by cause into checked shares, and a sheet of deaths from all causes."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

from jeevan.base.caveats import coded
from jeevan.base.errors import JeevanError
from jeevan.base.wording import listed
from jeevan.inputs.checks.cause_totals import Parser, Span, all_deaths, rate_unit, table_for
from jeevan.readers.assembly.missing_keys import KeyResolver
from jeevan.readers.formats.sheets import RawRow, Sheet
from jeevan.readers.layouts.causes import CauseTable, Figure
from jeevan.readers.options import Options
from jeevan.readers.parsing import cause_names
from jeevan.readers.parsing.ages import OPEN, AgeGroup
from jeevan.readers.parsing.numbers import decimal_mark, parse_number
from jeevan.readers.parsing.units import stated_unit
from jeevan.readers.plan import Key
from jeevan.readers.reading import Reading, described, key_columns, typed_frame

ALL = "All causes"
KEY = ["area", "sex", "residence", "dimension", "subgroup", "year_from", "year_to"]
# Causes that are all of a life table's deaths may still pass them by this share, from rounding.
TWO_FILES_DIFFER = 0.02
Cells = dict[AgeGroup | None, dict[str, tuple[float, Figure]]]
"""One table's figures, by age and by cause as the file names it."""


class TooManyDeaths(JeevanError):
    """The causes add up to more than all deaths."""


class Names(NamedTuple):
    shown: dict[str, str]
    """By the file's name. A code that lies inside another has none."""
    parents: dict[str, str]


def assemble_causes(table: CauseTable, options: Options) -> tuple[Reading, Sheet | None]:
    """And the deaths from all causes, where they can make a life table."""
    plan, resolver = table.plan, KeyResolver(table.plan, options)
    parse = _parser(table, options)
    tables = _tables(table, parse, resolver)
    names = {key: _names(table, cells) for key, cells in tables.items()}
    holds, whole = _unit(table, options, tables, names)
    values = [value for cells in tables.values() for x in cells.values() for value, _ in x.values()]
    places = next((n for n in range(7) if all(abs(x - round(x, n)) < 1e-9 for x in values)), 6)
    rounding = 0 if holds == "counts" and not places else 0.5 * 10**-places
    rows, totals = [], dict[Key, dict[AgeGroup | None, tuple[float, Figure]]]()
    for number, (key, cells) in enumerate(tables.items()):
        own = _Table(table, cells, names[key], holds, whole, rounding)
        if options.all_causes is not None and own.is_taken_as_all():
            life_table = table_for(key, options.all_causes, len(tables) == 1)
            own.take_totals(partial(all_deaths, table, options, holds, life_table, parse))
        rows += [key_columns(key) | row | {"table_id": number} for row in own.rows()]
        totals[key] = own.totals()
    unit = f"shares of deaths, out of {whole:g}" if whole else f"{holds} of deaths"
    causes = listed(dict.fromkeys(row["cause_name"] for row in rows), 6)
    notes = [f"Causes: {causes}.", *plan.account(), *resolver.notes()]
    reading = described(plan, typed_frame(rows), unit, notes, resolver.evidence)
    has_people = table.people_heading or options.population is not None
    if holds == "shares" or (holds == "counts" and not has_people):
        return reading, None
    return reading, _sheet_of_totals(table, totals, holds)


def _parser(table: CauseTable, options: Options) -> Parser:
    sheet = table.plan.sheet
    try:
        texts = (x.value for x in table.figures)
        mark = options.decimal or decimal_mark(texts, sheet.separator, table.holds == "counts")
    except ValueError as error:
        raise JeevanError(f"{sheet.label}: {error}.") from None
    return partial(parse_number, decimal=mark)


def _tables(table: CauseTable, parse: Parser, resolver: KeyResolver) -> dict[Key, Cells]:
    sheet = table.plan.sheet
    tables: dict[Key, Cells] = defaultdict(lambda: defaultdict(dict))
    spellings: dict[str, str] = {}
    for x in table.figures:
        if (value := sheet.parse(parse, x.value, x.row, x.column)) is None:
            raise JeevanError(
                f"{sheet.place(x.row, x.column)}: there is no figure. Give 0 for none."
            )
        name = ALL if cause_names.is_all_causes(x.cause) else x.cause
        name = spellings.setdefault(name.lower(), name)
        own = tables[resolver.complete(x.key, table.title)][x.age]
        if name in own:
            raise JeevanError(
                f"{sheet.place(x.row)}: this repeats the age and cause of row {own[name][1].row}. "
                "If a column tells them apart, choose with --where, or --column subgroup=HEADING."
            )
        own[name] = value, x
    if not tables:
        raise JeevanError(f"{sheet.label}: there are causes, but no figures by age.")
    return tables


def _names(table: CauseTable, cells: Cells) -> Names:
    given = {name: x for own in cells.values() for name, (_, x) in own.items() if name != ALL}
    chapters = {name: cause_names.icd_chapter(name) for name in given}
    if any(map(cause_names.icd_span, given)) or all(chapters.values()):
        for name in (x for x in given if cause_names.icd_span(x) and not chapters[x]):
            place = table.plan.sheet.place(given[name].row)
            raise JeevanError(f"{place}: {name!r} is not within one chapter of ICD-10.")
        inside = cause_names.codes_inside_others(given)
        reason = "a code inside a range that is counted already"
        table.plan.left_out[reason] += [x[n][1].row for x in cells.values() for n in inside & {*x}]
        return Names({x: chapters[x] or x for x in given if x not in inside}, {})
    spelt = {name.lower(): name for name in given}
    told = {x: spelt[f.part_of.lower()] for x, f in given.items() if f.part_of.lower() in spelt}
    for name in told:
        parent: str | None = name
        if any((parent := told.get(parent or "")) == name for _ in told):
            place = table.plan.sheet.place(given[name].row)
            raise JeevanError(f"{place}: {name!r} is made a part of itself.")
    names = Names({x: x for x in given}, told or cause_names.gbd_nesting(given, table.is_export))
    # Causes that we cannot place lie inside no other, if they bring the sum to all deaths.
    placed = {x: parent for x, parent in names.parents.items() if parent != cause_names.UNPLACED}
    sums = [
        (_listed(x, names._replace(parents=placed)), x[ALL][0]) for x in cells.values() if ALL in x
    ]
    is_whole = sums and all(math.isclose(*pair, rel_tol=1e-4) for pair in sums)
    return names._replace(parents=placed) if is_whole else names


def _unit(
    table: CauseTable, options: Options, tables: dict[Key, Cells], names: dict[Key, Names]
) -> tuple[str, float | None]:
    """What the values are, and for shares, what they are out of."""
    sums = [_listed(own, names[key]) for key, cells in tables.items() for own in cells.values()]
    is_whole = [x for x in (1, 100) if all(abs(each - x) <= 0.02 * x for each in sums)]
    values = (v for cells in tables.values() for own in cells.values() for v, _ in own.values())
    holds = table.holds or ("shares" if is_whole else "rates" if options.per else None)
    if not holds and not all(value.is_integer() for value in values):
        raise JeevanError(
            f"{table.plan.sheet.label}: nothing says what the causes' figures are. "
            "Give --causes counts, --causes rates or --causes shares."
        )
    if holds != "shares":
        return holds or "counts", None
    is_pct = any(word in table.heading.lower() for word in ("pct", "percent"))
    stated = options.per or stated_unit(table.heading) or (100 if is_pct else None)
    return holds, stated or (100 if max(sums) > 1.5 else 1)


def _listed(own: dict[str, tuple[float, Figure]], names: Names) -> float:
    return sum(v for x, (v, _) in own.items() if x in names.shown and x not in names.parents)


class _Table(NamedTuple):
    table: CauseTable
    cells: Cells
    names: Names
    holds: str
    whole: float | None
    rounding: float

    def is_taken_as_all(self) -> bool:
        return not self.whole and not any(ALL in own for own in self.cells.values())

    def take_totals(self, total_of: Callable[[Span, Figure], float | None]) -> None:
        """From another file, if it has them for every age."""
        spans = _with_next_starts(self._groups(bool))
        totals = {x: total_of((x.start, after), self._first(x)) for x, after in spans}
        if None in totals.values():
            return
        for group, total in ((x, total or 0) for x, total in totals.items()):
            own = self.cells[group]
            named = _listed(own, self.names)
            if named > total * (1 + TWO_FILES_DIFFER) + 0.5 * len(own) * (self.holds == "counts"):
                raise TooManyDeaths(
                    f"{self._place(group)}: at ages {group} the causes add up to {named:g}, which "
                    f"is more than the {total:g} that the life table implies. To use only their "
                    "shares of deaths, add rows for All causes."
                )
            own[ALL] = max(total, named), self._first(group)
        self.table.plan.notes.append("Deaths from all causes are the life table's.")

    def rows(self) -> Iterator[dict[str, Any]]:
        groups = self._groups(lambda own: any(name != ALL for name in own))
        is_coded = any(name != shown for name, shown in self.names.shown.items())
        if is_all := self.is_taken_as_all():
            self._check_could_be_all(groups[0])
        caveats = [coded("causes_taken_as_all")] * is_all + [coded("icd_chapters")] * is_coded
        for group, after in _with_next_starts(groups):
            values: dict[str, float] = defaultdict(float)
            for name in self.names.shown.keys() & self.cells[group].keys():
                values[self.names.shown[name]] += self.cells[group][name][0]
            total = self._all_deaths(group, after, is_all)
            self._check_sums(group, values, total)
            # With no deaths at an age, its shares are those of all the ages together.
            shares = {x: v / total for x, v in values.items()} if total else self._overall()
            for name, share in sorted(shares.items()):
                yield {
                    "age": group.start,
                    "width": after and after - group.start,
                    "cause_name": name,
                    "cause_part_of": self.names.parents.get(name),
                    "cause_share": share,
                    "deaths": values[name] if self.holds == "counts" else None,
                    "all_deaths": total if self.holds == "counts" else None,
                    "is_ill_defined": cause_names.is_ill_defined(name),
                    "caveat": "\n".join(caveats) or None,
                    "place": self._place(group),
                }

    def totals(self) -> dict[AgeGroup | None, tuple[float, Figure]]:
        if any(ALL in own for own in self.cells.values()):
            return {age: own[ALL] for age, own in self.cells.items() if ALL in own}
        ages = [*self._groups(bool), *[None] * (None in self.cells)]
        return {x: (_listed(self.cells[x], self.names), self._first(x)) for x in ages}

    def _check_could_be_all(self, first: AgeGroup) -> None:
        if len({*self.names.shown.values()} - {*self.names.parents}) < 2:
            fault = "there is one cause"
        elif self.table.is_export and (lacking := cause_names.gbd_lacking(self.names.shown)):
            fault = f"GBD's causes here leave out {listed(lacking, 2)}"
        else:
            return
        raise JeevanError(
            f"{self._place(first)}: {fault}, and nothing says how many died of all causes. Add "
            "rows for All causes, or give `jeevan causes` their rates with --life-table FILE."
        )

    def _groups(self, is_of: Callable[[dict[str, Any]], bool]) -> list[AgeGroup]:
        """The finest that run from birth to an open group. The others must lie across them."""
        given = [age for age, own in self.cells.items() if age and is_of(own)]
        # An age at which no cause has a row may still have one for all causes.
        chain = _chain(given) or _chain([age for age in self.cells if age])
        if not chain:
            first = self._place(next(iter(self.cells)))
            ages = listed(map(str, sorted(given, key=lambda age: age.start)), 30)
            raise JeevanError(
                f"{first}: the causes' ages must run from 0 to an open group, like 70+, with no "
                f"gap. They are: {ages}."
            )
        kept = {name for age in chain for name in self.cells[age]}
        for age in self.cells.keys() - chain:
            for name, (value, x) in self.cells[age].items():
                if name not in (*kept, ALL) and value and age:
                    raise JeevanError(f"{self._place(age)}: {name!r} has other ages than the rest.")
                if name != ALL:
                    reason = "ages that others cover" if age else "causes at an age not stated"
                    self.table.plan.left_out[reason].append(x.row)
        return chain

    def _all_deaths(self, group: AgeGroup, after: int | None, is_all: bool) -> float:
        if self.whole or is_all:
            return self.whole or _listed(self.cells[group], self.names)
        if ALL in self.cells[group]:
            return self.cells[group][ALL][0]
        finer = _chain([age for age, own in self.cells.items() if age and ALL in own])
        starts = [age.start for age in finer]
        if self.holds == "counts" and group.start in starts and after in [*starts, None]:
            inside = (age for age in finer if group.start <= age.start < (after or OPEN))
            return sum(self.cells[age][ALL][0] for age in inside)
        raise JeevanError(f"{self._place(group)}: there is no row for all causes at ages {group}.")

    def _check_sums(self, group: AgeGroup, values: dict[str, float], total: float) -> None:
        parts = defaultdict(list)
        for name, value in values.items():
            parts[self.names.parents.get(name, ALL)].append(value)
        parts.pop(cause_names.UNPLACED, None)
        for parent, own in parts.items():
            most = total if parent == ALL else values.get(parent, 0)
            if sum(own) > most * (1 + 1e-6) + self.rounding * (len(own) + 1):
                raise TooManyDeaths(
                    f"{self._place(group)}: at ages {group} the causes add up to {sum(own):g}, "
                    f"which is more than the {most:g} of {parent}. If one cause lies inside "
                    "another, say which in a column part_of."
                )

    def _overall(self) -> dict[str, float]:
        sums: dict[str, float] = defaultdict(float)
        for own in self.cells.values():
            for name in self.names.shown.keys() & own.keys():
                sums[self.names.shown[name]] += own[name][0]
        every = [x[ALL][0] if ALL in x else _listed(x, self.names) for x in self.cells.values()]
        return {name: value / (sum(every) or 1) for name, value in sums.items()}

    def _first(self, age: AgeGroup | None) -> Figure:
        return next(iter(self.cells[age].values()))[1]

    def _place(self, age: AgeGroup | None) -> str:
        return self.table.plan.sheet.place(self._first(age).row)


def _with_next_starts(groups: list[AgeGroup]) -> Iterator[tuple[AgeGroup, int | None]]:
    return zip(groups, [*(x.start for x in groups[1:]), None], strict=True)


def _chain(groups: list[AgeGroup], start: int = 0) -> list[AgeGroup]:
    """From `start` on, by the narrowest groups that reach an open one. 0-5 may be followed by 5."""
    later = sorted({group.start for group in groups if group.start > start})
    for group in sorted((x for x in groups if x.start == start), key=lambda x: x.end or 0):
        if group.end == OPEN or (group.end is None and not later and start):
            return [group]
        nexts = later[:1] if group.end is None else [x for x in later if 0 <= x - group.end <= 1]
        for rest in filter(None, (_chain(groups, each) for each in nexts[::-1])):
            return [group, *rest]
    return []


def _sheet_of_totals(
    table: CauseTable, totals: dict[Key, dict[AgeGroup | None, tuple[float, Figure]]], holds: str
) -> Sheet:
    """Each row keeps the number of one that it came from, for the messages about it."""
    keys = {key: key_columns(key) for key in totals}
    names = [name for name in KEY if all(own[name] is not None for own in keys.values())]
    unit = rate_unit(table)
    measure = "deaths" if holds == "counts" else f"death rate per {unit}" if unit else "death rate"
    people = [table.people_heading] if table.people_heading and holds == "counts" else []
    rows: list[RawRow] = [
        (0, [*names, "age", "mx" if unit == 1 and holds != "counts" else measure, *people])
    ]
    for key, ages in totals.items():
        for age, (value, x) in ages.items():
            labels = [str(keys[key][name]) for name in names]
            rows.append((x.row, [*labels, str(age or "unknown"), value, *[x.people] * len(people)]))
    sheet = table.plan.sheet
    return Sheet(sheet.file, rows.__iter__, sheet.name, length=len(rows))
