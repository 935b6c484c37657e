"""Finds which causes lie inside which, and which is their total, by what the file shows."""

from shlex import quote

import numpy as np
import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.readers.formats.sheets import Question
from jeevan.readers.parsing import cause_names
from jeevan.readers.parsing.cause_names import ALL, THE_REST, UNPLACED, is_like_a_cause
from jeevan.readers.plan import Plan

Parents = dict[str, str]
# Among more, only neighbours and all the rest are tried as a subtotal's parts.
MOST_IN_ANY_ORDER = 12
# How many to one against chance a sum must be, for all the sets of causes that are tried.
ODDS = 1000


def nesting(figures: pd.DataFrame, plan: Plan, told: Parents, rounding: float) -> Parents:
    """`figures` has a column for each cause, in the file's order, and a row for each age."""
    causes = figures.drop(columns=ALL, errors="ignore")
    parents = cause_names.gbd_nesting(causes.columns, plan.is_export) | _by_codes(causes, plan)
    parents |= {name: parent for name, parent in told.items() if parent in causes}
    for name in parents:
        parent: str | None = name
        if any((parent := parents.get(parent or "")) == name for _ in parents):
            raise JeevanError(f"{plan.sheet.label}: {name!r} is made a part of itself.")

    def is_whole(inside: Parents) -> bool:
        listed = causes.drop(columns=list(inside)).sum(axis="columns")
        slack = rounding * (causes.shape[1] + 1)
        return ALL in figures and np.allclose(listed, figures[ALL].fillna(listed), 1e-4, slack)

    # Causes that we cannot place lie inside no other, if they bring the sum to all deaths.
    placed = {x: y for x, y in parents.items() if y != UNPLACED or x.startswith("Total")}
    if is_whole(placed):
        return placed
    return (
        parents
        if plan.is_export
        else parents | _by_sums(causes.drop(columns=list(parents)), rounding)
    )


def total_among(figures: pd.DataFrame, plan: Plan, parents: Parents) -> str | None:
    """The cause that holds all the others, unless it is named as one group of them would be."""
    tops = figures.drop(columns=list(parents)).fillna(0)
    name = str(tops.sum().idxmax())
    if (is_like_a_cause(name) and not name.lower().startswith("all ")) or THE_REST.search(name):
        return None
    if tops.shape[1] == 1:
        return name if parents and not is_like_a_cause(name) else None
    if tops.shape[1] > 2 and (2 * tops[name] >= tops.sum(axis="columns")).all():
        raise Question(
            f"{plan.sheet.label}: {name!r} has more deaths than the other causes together, at "
            "every age, so it may be their total. It is read as one of them with --total none.",
            f"--total {quote(name)}",
            ask="Name a total with --total NAME.",
        )
    return None


def _by_codes(causes: pd.DataFrame, plan: Plan) -> Parents:
    """A range holds those within it. Of two that only overlap, the later is kept out of sums."""
    codes = {
        x: cause_names.codes_in(plan.codes.get(x, x)) for x in causes.sum().sort_values().index
    }
    order = sorted(filter(codes.get, codes), key=lambda name: len(codes[name]))
    ranges = [name for name in order if len(codes[name]) > 1]
    parents, taken = {}, set[str]()
    for n, name in enumerate(order):
        for other in ranges[max(n + 1 - len(order) + len(ranges), 0) :]:
            # "Other cancers (C00-C97)" may be what the rest leave of that range.
            if codes[name] <= codes[other] and not (
                THE_REST.search(other) and (causes[name] > causes[other]).any()
            ):
                parents[name] = other
                break
    for name in (x for x in causes.columns if x not in parents and not THE_REST.search(x)):
        if taken.isdisjoint(codes[name]):
            taken |= codes[name]
        else:
            parents[name] = UNPLACED
    return parents


def _by_sums(causes: pd.DataFrame, rounding: float) -> Parents:
    """A cause that equals the sum of two or more others at every age holds them."""
    parents: Parents = {}
    sums = causes.sum()
    for name in sums.sort_values().index:
        own = causes[name].fillna(0).to_numpy()
        tops = [x for x in causes.columns if x not in parents and (x == name or sums[x] > 0)]
        at, others = tops.index(name), [x for x in tops if x != name]
        place = np.arange(len(others))
        after, before = place >= at, place < at
        choices = np.vstack([after & (place <= place[:, None]), before & (place >= place[:, None])])
        choices = np.vstack([choices, np.ones(len(others), bool)])
        if len(others) <= MOST_IN_ANY_ORDER:
            choices = np.vstack([choices, np.arange(2 ** len(others))[:, None] >> place & 1 > 0])
        # At each age, a figure of n times its last digit is met by chance about once in root n.
        chance = -np.log(np.maximum(own / (4 * rounding or 1), 1)).sum() / 2
        if chance > -np.log(ODDS * len(choices)):
            continue
        slack = rounding * (choices.sum(axis=1) + 1) + 1e-9 * own.max()
        is_near = abs(choices @ sums[others].to_numpy() - own.sum()) <= slack * len(own)
        for n in np.flatnonzero(is_near & (choices.sum(axis=1) > 1)):
            parts = [x for x, is_in in zip(others, choices[n], strict=True) if is_in]
            if (abs(causes[parts].sum(axis="columns") - own) <= slack[n]).all():
                parents |= dict.fromkeys(parts, name)
                break
    return parents
