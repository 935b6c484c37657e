"""Turns a plan's figures about children, by district or by mother's age, into checked rows."""

from typing import Any

from jeevan.base.errors import JeevanError
from jeevan.inputs.checks.district_names import with_states
from jeevan.readers.assembly.executor import Figures
from jeevan.readers.formats.sheets import Question
from jeevan.readers.options import Options
from jeevan.readers.parsing.column_headings import CHILD_MORTALITY
from jeevan.readers.reading import Reading, described, key_columns, typed_frame

Values = dict[str, Any]
MOTHERS_AGES = range(10, 55, 5)


def assemble_by_district(figures: Figures, options: Options) -> Reading:
    plan, resolver = figures.plan, figures.resolver
    for fault in figures.faults.values():
        raise JeevanError(fault)
    found: Any = figures.rows.astype(object).where(figures.rows.notna(), None)
    seen: dict[tuple[int, int], int] = {}
    rows: list[Values] = []
    for values in found.to_dict("records"):
        place, age = figures.place(values), figures.groups[values["group"]]
        assert age is not None
        if (first := seen.setdefault((values["table_id"], age.start), values["row"])) != values[
            "row"
        ]:
            raise JeevanError(f"{place}: this is a duplicate of row {first}.")
        if plan.kind == "districts" and values.get("q0") is None:
            plan.left_out["no infant mortality"].append(values["row"])
            continue
        try:
            is_list = plan.kind == "districts"
            values |= _checked_mortality(values) if is_list else _checked_children(values, *age)
        except ValueError as error:
            raise JeevanError(f"{place}: {error}.") from None
        key = figures.keys[values["table_id"]]
        rows.append(values | key_columns(key) | {"place": place, "caveat": key.caveat or None})
    if not rows:
        raise JeevanError(f"{plan.sheet.label}: every value is blank.")

    unit = "women and children"
    if plan.kind == "districts":
        unit = f"deaths per {plan.per['q0']:,} births"
        if plan.per["q0"] != 1 and not options.per and max(row["q0"] for row in rows) < 0.001:
            cause = f"{rows[0]['place']}: every value is below 1, so they may not be per 1,000."
            raise Question(cause, "--per 1", ask="Give the unit with --per.")
    placed, said = with_states(typed_frame(rows))
    notes = plan.account() + resolver.notes() + said
    return described(plan, placed, unit, notes, resolver.evidence)


def _checked_mortality(values: Values) -> Values:
    if any((values.get(name) or 0) >= 1 for name in CHILD_MORTALITY):
        raise ValueError("there are as many deaths as births, or more. Give the unit with --per")
    return values


def _checked_children(values: Values, start: int, end: int | None) -> dict[str, float]:
    if start not in MOTHERS_AGES or end not in (None, start + 4, start + 5):
        raise ValueError("the mothers' ages must be five-year groups, from 10-14 to 50-54")
    women, born, dead, surviving = map(values.get, ["women", "born", "dead", "surviving"])
    if dead is None and born is not None and surviving is not None:
        dead = born - surviving
    if women is None or born is None or dead is None:
        raise ValueError("the row needs women, children born, and children dead or surviving")
    if not 0 <= dead <= born:
        raise ValueError("more children are dead or surviving than were born")
    return {"age": start, "width": 5, "women": women, "born": born, "dead": dead}
