"""Sorts out one table's age groups: which rows stand, and how wide each is."""

from collections.abc import Sequence
from itertools import pairwise, zip_longest

from jeevan.readers.parsing.ages import OPEN, AgeGroup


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


def _end(group: AgeGroup) -> int:
    return group.start if group.end is None else group.end
