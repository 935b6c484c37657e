"""One population's causes as shares of all its deaths, at ages that run from birth to the end."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from jeevan.base.caveats import coded
from jeevan.base.errors import JeevanError
from jeevan.base.wording import listed
from jeevan.inputs.checks.age_tables import WHOLE_FIRST_YEAR
from jeevan.inputs.checks.cause_nesting import Parents
from jeevan.inputs.checks.oldest_ages import YOUNGEST
from jeevan.readers.assembly.age_groups import spans
from jeevan.readers.assembly.executor import Figures
from jeevan.readers.options import Options
from jeevan.readers.parsing import cause_names
from jeevan.readers.parsing.ages import OPEN, AgeGroup
from jeevan.readers.parsing.cause_names import ALL, UNPLACED, icd_chapter, is_a_code
from jeevan.readers.plan import A_PART_OF_INFANCY, Key
from jeevan.readers.reading import KEY, key_columns

# Causes that are all of a life table's deaths may still pass them by this share, from rounding.
TWO_FILES_DIFFER = 0.02
AN_NA = "NA, at ages where the cause is taken not to occur"
Span = tuple[int, int, int]
"""From one age up to another, and the number of its group, or -1 if no cause has a row."""


class TooManyDeaths(JeevanError):
    """The causes add up to more than all deaths."""


class Population:
    """`table` has a column for each cause, and `about` the row and the people, by age group."""

    def __init__(
        self,
        figures: Figures,
        key: Key,
        table: Any,
        about: Any,
        role: str,
        parents: Parents,
        rounding: float,
    ) -> None:
        self.plan, self.key, self.role, self.rounding = figures.plan, key, role, rounding
        self.numbers = {figures.groups[n]: n for n in table.index}
        self.about, self.table = about, table.dropna(axis="columns", how="all")
        self.place = self.plan.sheet.place(about["row"].min())
        self.causes = [name for name in self.table if name != ALL]
        self.parents: Parents = {}
        for name in self.causes:
            parent = parents.get(name)
            while parent and parent not in (*self.causes, UNPLACED):
                parent = parents.get(parent)
            self.parents |= {name: parent} if parent else {}
        self.tops = [name for name in self.causes if name not in self.parents]

    def all_causes(self) -> Any:
        return self.table[ALL] if ALL in self.table else self.table[self.tops].sum(axis="columns")

    def caveat_of_all_causes(self) -> str:
        return "" if ALL in self.table else f"\n{coded('causes_taken_as_all')}"

    def rows(self, options: Options, is_alone: bool) -> Iterator[dict[str, Any]]:
        life_table = self._life_table(options.all_causes, is_alone)
        ages = self._ages(life_table)
        table = self.table.reindex([number for _, _, number in ages]).reset_index(drop=True)
        values, is_all = table[self.causes].fillna(0), False
        if ALL in self.table and self.role != "share":
            total = np.array([self._own_total(*age) for age in ages])
        elif self.role == "share":
            total = np.ones(len(ages))
        elif (total := self._borrowed_total(life_table, ages, values, options)) is None:
            self._check_could_be_all()
            total, is_all = values[self.tops].sum(axis="columns").to_numpy(), True
        self._check_sums(ages, values, total)
        values, total = self._with_ages_not_stated(values, total, is_all or ALL in self.table)
        caveats = [self.key.caveat.strip(), coded("causes_taken_as_all") * is_all]
        caveats += [coded("na_is_none")] if self.plan.left_out.get(AN_NA) else []
        is_lacking = table[self.causes].isna().all(axis="columns") & (total > 0)
        if lacking := [_label(*age) for age, x in zip(ages, is_lacking, strict=True) if x]:
            caveats.append(coded("causes_lack_ages", listed(lacking, 4)))
        if chapters := self._chapters():
            values = values.T.groupby(lambda name: chapters.get(name, name)).sum().T
            values = values.drop(columns="", errors="ignore")
            caveats.append(coded("icd_chapters"))
        # With no deaths at an age, its shares are those of all the ages together.
        shares = values.div(np.where(total > 0, total, np.nan), axis="index")
        shares = shares.fillna(values.sum() / (total.sum() or 1))
        shared = key_columns(self.key) | {"caveat": "\n".join(filter(None, caveats)) or None}
        for name in sorted(values):
            parent = self.parents.get(name)
            for age, share, deaths, whole in zip(
                ages, shares[name], values[name], total, strict=True
            ):
                yield shared | {
                    "age": age[0],
                    "width": None if age[1] == OPEN else age[1] - age[0],
                    "cause_name": name,
                    "cause_part_of": chapters.get(parent or "") or parent,
                    "cause_share": share,
                    "deaths": deaths if self.role == "deaths" else None,
                    "all_deaths": whole if self.role == "deaths" else None,
                    "is_ill_defined": cause_names.is_ill_defined(name),
                    "place": self.place,
                }

    def _life_table(self, tables: pd.DataFrame | None, is_alone: bool) -> pd.DataFrame | None:
        """Another file's. One table goes with one set of causes, whatever their names."""
        if tables is None or (is_alone and tables["table_id"].nunique() == 1):
            return tables
        wanted = [str(key_columns(self.key)[name] or "") for name in KEY]
        return tables[(tables[KEY].astype("string").fillna("") == wanted).all(axis="columns")]

    def _spans(self, names: list[str]) -> dict[AgeGroup, int]:
        has_rows = self.table[names].notna().any(axis="columns") | (ALL not in self.table)
        return spans(x for x, n in self.numbers.items() if x and has_rows[n])

    def _ages(self, life_table: pd.DataFrame | None) -> list[Span]:
        """Where no cause has a row, those for all causes give the group."""
        whole = {x.start: end for x, end in self._spans([ALL] * (ALL in self.table)).items()}
        if ALL not in self.table:
            starts = [] if life_table is None else life_table["age"].tolist()
            whole = dict(zip(starts, [*starts[1:], OPEN], strict=False))
        own = {x.start: (end, x) for x, end in self._spans(self.causes).items()}
        ages, age = list[Span](), 0
        while age < OPEN and (age in own or age in whole):
            end, group = own.get(age) or (whole[age], None)
            if group and group.end is None and whole.get(age, OPEN) < end == OPEN:
                end = whole[age]
            ages.append((age, end, self.numbers[group] if group else -1))
            age = end
        if ages and age > max(own, default=0) and ages[-1][0] >= YOUNGEST:
            ages[-1] = ages[-1][0], OPEN, ages[-1][2]
        elif age < OPEN:
            raise JeevanError(
                f"{self.place}: the causes' ages must run from 0 to an open group, like 70+, with "
                f"no gap. They are: {listed((group for _, group in own.values()), 30)}."
                + f" {WHOLE_FIRST_YEAR}"
                * bool(not ages and self.plan.left_out[A_PART_OF_INFANCY])
            )
        for group, number in self.numbers.items():
            if group and number not in [n for _, _, n in ages]:
                self._leave_out(
                    group, [n for a, b, n in ages if a <= (group.end or 0) and group.start < b]
                )
        return ages

    def _leave_out(self, group: AgeGroup, covering: list[int]) -> None:
        given = self.table.loc[self.numbers[group], self.causes]
        row = self.about["row"][self.numbers[group]]
        for name in given.index[
            (given > 0) & self.table.reindex(covering)[self.causes].isna().all()
        ]:
            raise JeevanError(
                f"{self.plan.sheet.place(row)}: {name!r} has other ages than the rest."
            )
        self.plan.left_out["ages that others cover"] += [row] * bool(given.notna().any())

    def _own_total(self, start: int, end: int, number: int) -> float:
        whole = self._spans([ALL])
        inside = [self.numbers[x] for x in whole if start <= x.start < end]
        if not pd.isna(self.table[ALL].get(number)):
            return float(self.table[ALL][number])
        fits = {start, end} <= {*(x.start for x in whole), OPEN}
        if fits and (self.role == "deaths" or len(inside) == 1):
            return float(self.table[ALL][inside].sum())
        raise JeevanError(
            f"{self.place}: there is no row for all causes at ages {_label(start, end)}."
        )

    def _borrowed_total(
        self, table: pd.DataFrame | None, ages: list[Span], values: pd.DataFrame, options: Options
    ) -> Any:
        """None where the two files cannot be compared: their age groups cross, or counts with no
        people meet a table with no counts."""
        if table is None or not {start for start, _, _ in ages} <= {*table["age"]}:
            return None
        has_counts = table[["deaths", "exposure"]].notna().all(axis=None)
        groups = np.searchsorted([start for start, _, _ in ages], table["age"], "right")
        weights = table["exposure" if has_counts else "lived"].to_numpy(float)
        deaths = np.bincount(groups, table["rate"].to_numpy(float) * weights)[1:]
        total: Any = deaths / np.bincount(groups, weights)[1:]
        people = self.about["exposure"].reindex([number for _, _, number in ages]).to_numpy()
        named = values[self.tops].sum(axis="columns").to_numpy()
        if self.role == "deaths" and not np.isnan(people).all():
            # Where no cause has a row, any number of people gives it a share of none.
            people = np.where(np.isnan(people) & (named == 0), np.nanmean(people), people)
            total *= people * (options.exposure_years or 1)
        elif self.role == "deaths":
            total = deaths * (1 if has_counts else np.nan)
        slack = 0.5 * len(self.causes) * (self.role == "deaths")
        for n in np.flatnonzero(named > total * (1 + TWO_FILES_DIFFER) + slack):
            raise TooManyDeaths(
                f"{self._at(ages[n])} the causes add up to {named[n]:g}, which is more than the "
                f"{total[n]:g} that the life table implies. To use only their shares of deaths, "
                "add rows for All causes."
            )
        if np.isnan(total).any():
            return None
        self.plan.notes.append("Deaths from all causes are the life table's.")
        return np.maximum(total, named)

    def _with_ages_not_stated(self, values: Any, total: Any, is_own: bool) -> tuple[Any, Any]:
        """Each cause's are spread over its own ages, and so are those that the causes leave."""
        if None not in self.numbers:
            return values, total
        unstated = self.table.loc[self.numbers[None]].fillna(0)
        if self.role != "deaths":
            self.plan.left_out["an age not stated"].append(self.about["row"][self.numbers[None]])
            return values, total
        self.plan.notes.append("Each cause's deaths at ages not stated are spread over its own.")
        values = values.assign(**{ALL: total - values[self.tops].sum(axis="columns")}).clip(0)
        unstated[ALL] = max(unstated.get(ALL, 0) - unstated[self.tops].sum(), 0)
        weights = (values / values.sum()).apply(lambda x: x.fillna(pd.Series(total / total.sum())))
        values += weights * unstated
        named = values[self.tops].sum(axis="columns").to_numpy()
        total = named + values[ALL].to_numpy() if is_own else np.maximum(total, named)
        return values[self.causes], total

    def _check_could_be_all(self) -> None:
        if len({icd_chapter(name) or name for name in self.tops}) < 2:
            fault = "there is one cause"
        elif self.plan.is_export and (lacking := cause_names.gbd_lacking(self.causes)):
            fault = f"GBD's causes here leave out {listed(lacking, 2)}"
        else:
            return
        raise JeevanError(
            f"{self.place}: {fault}, and nothing says how many died of all causes. Add "
            "rows for All causes, or give `jeevan causes` their rates with --life-table FILE."
        )

    def _check_sums(self, ages: list[Span], values: pd.DataFrame, total: Any) -> None:
        for parent in dict.fromkeys([ALL, *self.parents.values()]).keys() - {UNPLACED}:
            parts = [name for name in self.causes if self.parents.get(name, ALL) == parent]
            sums = values[parts].sum(axis="columns").to_numpy()
            most = total if parent == ALL else values[parent].to_numpy()
            for n in np.flatnonzero(sums > most * (1 + 1e-6) + self.rounding * (len(parts) + 1)):
                raise TooManyDeaths(
                    f"{self._at(ages[n])} the causes add up to {sums[n]:g}, which is more than "
                    f"the {most[n]:g} of {parent}. If one cause lies inside another, say which in "
                    "a column part_of."
                )

    def _chapters(self) -> dict[str, str]:
        """The chapter of each code. One inside a range that is counted already has none."""
        codes = [x for x in self.causes if is_a_code(x) and self.parents.get(x) != UNPLACED]
        codes = self.causes if all(map(icd_chapter, self.causes)) and not codes else codes
        for name in (name for name in codes if not icd_chapter(name)):
            raise JeevanError(f"{self.place}: {name!r} is not within one chapter of ICD-10.")
        if inside := [name for name in codes if name in self.parents]:
            self.plan.notes.append(f"Counted once, inside their ranges: {listed(inside)}.")
        return {name: "" if name in inside else icd_chapter(name) or "" for name in codes}

    def _at(self, age: Span) -> str:
        row = self.about["row"].get(age[2], self.about["row"].min())
        return f"{self.plan.sheet.place(row)}: at ages {_label(*age)}"


def _label(start: int, end: int, _: int = 0) -> str:
    return str(AgeGroup(start, end if end == OPEN else end - 1))
