"""Settles the unit of rates, and asks where the values do not bear out what was assumed."""

import re
from itertools import permutations
from pathlib import PurePath

import numpy as np

from jeevan.base.caveats import coded
from jeevan.readers.formats.grids import Floats, Positions
from jeevan.readers.formats.sheets import Question, UnsureLayout
from jeevan.readers.options import Options
from jeevan.readers.parsing.column_headings import COUNTS, VALUE
from jeevan.readers.parsing.mortality_level import UNITS, USUAL_LEVELS, level_of, likely_unit
from jeevan.readers.parsing.units import stated_unit
from jeevan.readers.plan import Block, Plan

# Against India's old-age rates. Its own five-year probabilities are at 4.5.
AS_HIGH_AS_PROBABILITIES = 2
MEASURES = ["--measure mx", "--measure qx"]
WHICH = "Say what they are with --measure, and their unit with --per."
WITH_POPULATIONS = "If they are counts of deaths, name their populations with --population FILE."
NAMED_FOR_COUNTS = re.compile(r"(?i)^(?!.*(?:rate|asdr|mx|qx)).*(?:deaths|exposure|population)")


def name_by_custom(plan: Plan, options: Options, is_as_srs_prints: bool) -> None:
    """Bare values are rates if they are laid out as SRS's are, and nothing speaks against it."""
    blocks, (ages, values) = plan.having(VALUE), plan.written(VALUE)
    place, tables = blocks[0].place(VALUE), [_first_table(block, VALUE) for block in blocks]
    young, old = (
        values[(a <= ages) & (ages < b) & (values >= 0)] for a, b in [(10, 30), (60, 200)]
    )
    falls = len(young) and len(old) and old.mean() < young.mean()
    ends_as_qx, are_whole = all(_ends_as_qx(x) for _, x in tables), not (values % 1 > 0).any()
    level = (level_of(ages, values) or 1000) / 1000
    is_usual = USUAL_LEVELS[0] < level < USUAL_LEVELS[1] and not are_whole
    has_unit = options.per or plan.per.get(VALUE)
    count = "deaths" if "exposure" in plan.measures() else "exposure" if falls else None
    if count and are_whole and not has_unit and _add_up(blocks):
        plan.notes.append(
            "The bare values are read as counts, since two columns add up to a third."
        )
        plan.rename(VALUE, count, "identity")
        return
    if falls or ends_as_qx or not (is_as_srs_prints and (is_usual or has_unit)):
        if NAMED_FOR_COUNTS.match(PurePath(plan.sheet.file).name) and np.nanmax(values) > 1000:
            cause = f"{place}: nothing says what the values are, and the file is named for counts."
            raise UnsureLayout(cause, ask=f"{WITH_POPULATIONS} {WHICH}")
        if falls:
            cause = f"{place}: these values do not look like death rates, since they fall with age."
            raise UnsureLayout(cause, "--measure lx", ask=WHICH, sheet=plan.sheet)
        cause = f"{place}: the values could be death rates (mx) or probabilities of dying (qx)."
        cause += f" {WITH_POPULATIONS}" * are_whole
        raise UnsureLayout(
            cause, *MEASURES[:: -1 if ends_as_qx else 1], ask=WHICH, sheet=plan.sheet
        )
    plan.rename(VALUE, "mx", "custom")
    evidence = plan.per_evidence.pop(VALUE, "heading")
    plan.set_unit("mx", plan.per.pop(VALUE, None), evidence, blocks[0].numbers[0])
    if np.median(np.diff(tables[0][0], prepend=0)) == 1:
        # By single ages, probabilities are so like rates that no check can tell.
        plan.rekey(lambda key: key._replace(caveat=f"{key.caveat}\n{coded('measure_assumed')}"))


def doubt_rates(plan: Plan, options: Options, is_named: bool) -> None:
    """Five years' probabilities that are called rates would take 20 years off e0."""
    block = plan.having("mx")[0]
    (ages, values), per = _first_table(block, "mx"), options.per or plan.per.get("mx")
    is_high = per and (level_of(ages, values) or 0) / per > AS_HIGH_AS_PROBABILITIES
    ends_as_qx = is_high if np.isnan(values[-1]) else values[-1] in ([per] if per else UNITS)
    if len(block.columns) > 1 or not (60 <= ages[-1] < 100 and ends_as_qx):
        return
    if not is_named:
        cause = f"{block.place('mx')}: the values end as probabilities of dying do."
        raise UnsureLayout(cause, *reversed(MEASURES), ask=WHICH)
    name = block.columns["mx"].name
    plan.notes.append(
        f"Check {name}: its values end as probabilities do. If they are, head the column qx."
    )


def settle_units(plan: Plan, options: Options, in_title: float | None, by_custom: bool) -> None:
    """`in_title` is for values that are too high to be per 1, as a heading like qx implies."""
    for name in sorted(plan.measures() & {*plan.per, "qx"} - {*COUNTS}):
        per, column = plan.per.get(name), plan.having(name)[0].columns[name]
        if options.per:
            plan.per[name], plan.per_evidence[name] = options.per, "flag"
        elif name == "qx" and not per:
            plan.per[name] = per = 1
        if per == 1 and in_title and not options.per:
            if likely_unit(name, *plan.written(name)) == in_title:
                plan.per[name], plan.per_evidence[name] = in_title, "title"
        elif "asdr" in column.name.lower() and not (stated_unit(column.name) or in_title):
            plan.per_evidence[name] = "flag" if options.per else "custom"
    if "mx" in plan.measures():
        _settle_rates(plan, options, by_custom)


def _settle_rates(plan: Plan, options: Options, by_custom: bool) -> None:
    """Rates that are out by ten, or are probabilities, would give a plausible and wrong e0."""
    block = plan.having("mx")[0]
    is_bare = block.columns["mx"].evidence == "custom"
    if plan.per.get("mx") and not is_bare and plan.per_evidence.get("mx") != "custom":
        return
    ages, values = plan.written("mx")
    level, likely = level_of(ages, values), likely_unit("mx", ages, values) or 1000
    if not plan.per.get("mx") and options.measure == "mx" and level and level < 10:
        plan.per["mx"], plan.per_evidence["mx"] = 1, "flag"
        return
    if not plan.per.get("mx") and by_custom:
        plan.per["mx"], plan.per_evidence["mx"] = 1000, "custom"
    offers = MEASURES if is_bare else [f"--per {likely}"]
    ask = WHICH if is_bare else "Give the unit with --per."
    if not (per := plan.per.get("mx")):
        cause = f"{block.place('mx')}: it is ambiguous what the rates are per."
        raise Question(cause, *offers, ask=ask, sheet=plan.sheet)
    if level and not USUAL_LEVELS[0] < level / per < USUAL_LEVELS[1]:
        raise Question(
            f"{block.place('mx')}: read as death rates per {per:,}, the values at old ages are "
            f"{level / per:.2g} times India's.",
            *offers,
            ask=ask,
            sheet=plan.sheet,
        )


def _add_up(blocks: list[Block]) -> bool:
    """Whether one column is the sum of two others, as counts are, and survivors never."""
    columns = [x.written(VALUE)[1] for x in blocks[:9] if len(x.rows) == len(blocks[0].rows)]
    return any((abs(a + b - whole) <= 1).all() for a, b, whole in permutations(columns, 3))


def _first_table(block: Block, name: str) -> tuple[Positions, Floats]:
    ages, values = block.take(block.keys.codes == 0).written(name)
    order = np.argsort(ages, kind="stable")
    return ages[order], values[order]


def _ends_as_qx(values: Floats) -> bool:
    """Everyone in the open group dies, so its qx is printed as 1, as 1,000, or not at all."""
    return values[-1] in UNITS or np.isnan(values[-2:]).tolist() == [False, True]
