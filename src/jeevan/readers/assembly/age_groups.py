"""Sorts out one table's age groups: which rows stand, and how wide each is."""

from collections.abc import Iterable, Sequence
from itertools import pairwise, zip_longest

import numpy as np
import pandas as pd

from jeevan.base.wording import counted
from jeevan.readers.assembly.executor import Figures
from jeevan.readers.parsing.ages import OPEN, AgeGroup
from jeevan.readers.parsing.column_headings import MEASURES

MOST_AGE_CODES = 25


def with_widths(figures: Figures) -> pd.DataFrame:
    """The rows that stand, by table and age. A run of ages is worked out once for all tables."""
    plan, groups, rows = figures.plan, figures.groups, figures.rows
    starts = np.array([group.start if group else np.nan for group in groups])
    rows = rows.assign(age=starts[rows["group"]], width=rows.get("width", np.nan))
    order = np.argsort(rows["table_id"] * 1000 + rows["age"].fillna(999), kind="stable")
    rows = rows.iloc[order].reset_index(drop=True)
    has_value = rows.filter(MEASURES).notna().any(axis="columns").to_numpy()
    shape = np.stack([rows["group"], has_value, rows["width"].fillna(0)], axis=1).astype(float)
    is_kept, found = np.ones(len(rows), bool), np.full(len(rows), np.nan)
    runs: dict[bytes, tuple[dict[int, str], list[int], list[int | None]]] = {}
    for table_id, (start, stop) in enumerate(
        pairwise([0, *np.bincount(rows["table_id"]).cumsum()])
    ):
        if (run := shape[start:stop].tobytes()) not in runs:
            ages = [group for n in shape[start:stop, 0] if (group := groups[int(n)])]
            valued = has_value[start:stop][: len(ages)].tolist()
            dropped = redundant(ages, valued) if any(valued) else {}
            kept = [n for n in range(len(ages)) if n not in dropped and any(valued)]
            given = [shape[start + n, 2] for n in kept]
            runs[run] = dropped, kept, widths([ages[n] for n in kept], given)
        dropped, kept, stated = runs[run]
        if table_id in figures.faults or not kept:
            is_kept[start:stop] = False
            if groups[rows["group"][start]] is None:
                place = figures.place(rows.iloc[start])
                figures.faults[table_id] = f"{place}: no row of this table has an age."
            elif table_id not in figures.faults:
                plan.notes.append(
                    f"Left out the table for {figures.keys[table_id].label()}: it is blank."
                )
            continue
        found[start:stop][kept] = stated
        for position, reason in dropped.items():
            is_kept[start + position] = False
            plan.left_out[reason].append(rows["row"][start + position])
    return rows.assign(width=found)[is_kept]


def doubts_about_ages(frame: pd.DataFrame) -> list[str]:
    ages = frame.groupby("table_id")["age"].agg(["min", "max", "count"])
    doubts = []
    if (late := ages["min"][ages["min"] > 0]).size:
        doubts.append(
            f"Check the ages: {counted(late.size, 'table')} from age {late.min()} or later, "
            "with no life expectancy at birth."
        )
    if ((ages["max"] < MOST_AGE_CODES) & (ages["max"] - ages["min"] < ages["count"])).any():
        doubts.append(
            "Check the ages: they are read as single years, and end early. If they are codes for "
            "age groups, give each group's label, like 5-9."
        )
    return doubts


def redundant(groups: Sequence[AgeGroup], has_value: Sequence[bool]) -> dict[int, str]:
    """The positions of rows that others cover, each with the reason.

    SRS prints 0-4 beside "Below 1" and 1-4, and leaves blank the groups that a year lacks.
    """
    if all(has_value) and len({group.start for group in groups}) == len(groups):
        return {}
    valued = [group for group, found in zip(groups, has_value, strict=True) if found]
    reasons = {}
    for position, group in enumerate(groups):
        others = [other for other in valued if other != group]
        if not has_value[position]:
            if any(o.start == group.start or o.start < group.start < _end(o) for o in others):
                reasons[position] = "blank, at ages that another group covers"
        elif any(o.start == group.start and _end(o) < _end(group) - 1 for o in others):
            reasons[position] = "a wide age group, beside the narrower ones within it"
    return reasons


def widths(groups: Sequence[AgeGroup], given: Sequence[float | None] = ()) -> list[int | None]:
    """The width that each label states, or that is given beside it, for groups in order of age.

    None for the open group, and where ages are bare numbers that only give each start.
    """
    ranges = [(g, after) for g, after in pairwise(groups) if g.start < _end(g) < OPEN]
    # In 5-10, 10-15 the upper age is not in the group. In 5-9, 10-14 it is.
    excludes_end = sum(g.end == after.start for g, after in ranges) > len(ranges) / 2
    found: list[int | None] = []
    for group, after, width in zip_longest(groups, groups[1:], given):
        if group.end == OPEN:
            # An open group with others after it overlaps them all.
            found.append(None if after is None else OPEN)
        elif group.end is None and width:
            found.append(min(round(width), OPEN))
        elif group.end is None:
            found.append(1 if ranges and after else None)
        elif after and group.start <= 1 and after.start in {1, 5} & {group.end, group.end + 1}:
            # Tables mix the two styles in childhood: 0-1, 1-4, 5-9.
            found.append(after.start - group.start)
        else:
            found.append(max(1, group.end - group.start + (not excludes_end)))
    return found


def spans(groups: Iterable[AgeGroup]) -> dict[AgeGroup, int]:
    """The groups that stand, each with the age at which it ends. A bare age ends at the next."""
    given = sorted(groups, key=lambda group: (group.start, _end(group)))
    dropped = redundant(given, [True] * len(given))
    kept = [group for n, group in enumerate(given) if n not in dropped]
    nexts = [*(group.start for group in kept[1:]), OPEN]
    found = zip(kept, widths(kept), nexts, strict=False)
    return {x: min(x.start + width, OPEN) if width else after for x, width, after in found}


def _end(group: AgeGroup) -> int:
    return group.start if group.end is None else group.end
