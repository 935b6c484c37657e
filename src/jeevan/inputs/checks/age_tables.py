"""Turns a plan's figures into checked tables by age, in one shape."""

from shlex import quote
from typing import Any

import numpy as np
import pandas as pd

from jeevan.base.caveats import coded
from jeevan.base.errors import JeevanError
from jeevan.base.wording import counted
from jeevan.inputs.checks.carried_populations import CENSUS_YEAR, census_people
from jeevan.inputs.checks.death_counts import as_counts, variances
from jeevan.inputs.checks.district_names import check_states_are_given, name_notes, settle_districts
from jeevan.inputs.checks.joined_populations import exposures, with_sexes_added_up
from jeevan.inputs.checks.life_table_faults import first_faults, out_of_scale
from jeevan.inputs.checks.oldest_ages import Rows, closed_earlier, is_closed_by_its_ex
from jeevan.inputs.checks.registers import check_register, too_few_people
from jeevan.inputs.checks.slipped_columns import broken_identities
from jeevan.readers.assembly.age_groups import doubts_about_ages, with_widths
from jeevan.readers.assembly.executor import Figures
from jeevan.readers.formats.sheets import Question
from jeevan.readers.options import Options
from jeevan.readers.parsing.cells import text_of
from jeevan.readers.parsing.column_headings import BESIDE_THE_MEASURES
from jeevan.readers.parsing.mortality_level import likely_unit
from jeevan.readers.parsing.numbers import is_number
from jeevan.readers.plan import A_PART_OF_INFANCY, Plan
from jeevan.readers.reading import Reading, described, table_frame

MOST_FAULTS_SHOWN = 5
WHOLE_FIRST_YEAR = (
    "Parts of the first year cannot be joined without their populations. Download the age group "
    "'<1 year' too, and '1-4 years' or its parts."
)


def assemble_by_age(figures: Figures, options: Options, people: pd.DataFrame | None) -> Reading:
    """`people` are the populations for a plan that has deaths alone. If empty, the census's."""
    plan, resolver = figures.plan, figures.resolver
    settle_districts(figures)
    rows, faults = _usable(figures), figures.faults
    is_adjusted = bool(options.adjustment) and plan.kind == "mortality"
    if is_adjusted and options.registered and "completeness" not in rows:
        check_states_are_given(resolver.districts.values(), plan.sheet.label)
    if is_adjusted and "deaths" in rows:
        rows = rows.drop(columns=["mx", "qx", "lx", "ax", "person_years"], errors="ignore")
    is_counts = {*rows} & {"deaths", "mx"} == {"deaths"}
    if options.exposure_years is not None and not is_counts:
        plan.notes.append("--exposure-years was not used, since these are not counts.")
    if people is not None and plan.measures() - {*BESIDE_THE_MEASURES} == {"deaths"}:
        given = census_people(figures) if people.empty else people
        rows["exposure"], years = exposures(figures, rows, given)
        rows["population_year"] = CENSUS_YEAR if people.empty else years
    elif people is not None:
        plan.notes.append("Check --population: it was not used, as these are not deaths alone.")

    if is_counts and "exposure" in rows and rows["exposure"].isna().any():
        rows["exposure"] = with_sexes_added_up(figures.keys, rows)
    if plan.kind == "mortality":
        check_register(figures, rows, options)

    def checked() -> tuple[pd.DataFrame, dict[int, str]]:
        frame = table_frame(rows, figures.keys, figures.place, plan.caveat)
        if is_counts and len(rows):
            frame["deaths_variance"] = variances(rows, figures.place)
            frame = as_counts(frame, plan, options)
        found = first_faults(frame, plan.kind)
        if is_adjusted:
            # Counts that are too thin for a table of their own can still be smoothed.
            has_own = ~frame["table_id"].isin([table_id for table_id, *_ in found])
            frame["has_own_table"] = has_own.astype("boolean")
            frame["adjustment"] = pd.Series(options.adjustment, frame.index, "category")
            found = [*too_few_people(frame), *first_faults(frame, "register")]
        return frame, {x: f"{figures.place(rows.iloc[n])} {why}" for x, n, why in found}

    frame, refused = checked()
    tables = _records(rows, list(refused) if plan.kind == "mortality" and not is_adjusted else [])
    if closed := {x: shorter for x in tables if (shorter := closed_earlier(tables[x]))}:
        for table_id in closed:
            key = figures.keys[table_id]
            figures.keys[table_id] = key._replace(caveat=f"{key.caveat}\n{coded('closed_early')}")
        added = pd.DataFrame([row for table in closed.values() for row in table], dtype=object)
        kept = rows[~rows["table_id"].isin(closed) | rows["age"].isna()]
        rows = pd.concat([kept, added[list(rows)].astype(rows.dtypes.to_dict())])
        rows = rows.sort_values(["table_id", "age"], kind="stable")
        frame, refused = checked()
    if faults := dict(sorted((refused | faults).items())):
        _refuse_or_note(figures, faults, options)
    frame = frame[~frame["table_id"].isin(faults)] if faults else frame
    frame = frame.drop(columns="position").reset_index(drop=True)
    # Bare ages have now been shown to leave no gap, so each group runs up to the next.
    frame["width"] = frame.groupby("table_id")["age"].shift(-1) - frame["age"]
    doubts = doubts_about_ages(frame) if plan.kind == "mortality" else []
    if plan.kind == "populations" and len(figures.keys) and len(frame):
        people = frame["exposure"].groupby(frame["table_id"]).sum().max()
        plan.notes.append(f"The largest table has {people:,.0f} people.")
    notes = plan.account() + resolver.notes() + name_notes(resolver.districts.values()) + doubts
    return described(plan, frame, _unit(plan), notes, resolver.evidence)


def _usable(figures: Figures) -> pd.DataFrame:
    """The rows of the tables that can be read. What is wrong with the rest goes in `faults`."""
    plan, faults = figures.plan, figures.faults
    rows = with_widths(figures)
    if not (len(rows) or faults):
        raise JeevanError(f"{plan.sheet.label}: there are ages, but every value is blank.")
    if not plan.tolerates_faults:
        faults |= {x: f"{figures.place(row)}: {why}." for x, row, why in out_of_scale(rows, plan)}
    if {"mx", "ex"} <= plan.measures() and (is_closed := is_closed_by_its_ex(rows)).any():
        rows.loc[is_closed, "mx"] = np.nan
        plan.notes.append("The open group's rate is not 1/ex, so the printed ex closes it.")
    if plan.sheet.is_spaced:
        repeating = rows["table_id"][rows.duplicated(["table_id", "age"])]
        whole = _records(rows, list({*rows["table_id"]} - {*repeating, *faults}))
        for key, row, cause in broken_identities({figures.keys[x]: whole[x] for x in whole}):
            faults.setdefault(
                figures.keys.index(key),
                f"{figures.place(row)} ({key.label()}, age {row['age']:g}): {cause}. "
                "Has a column slipped, or is it a misprint?",
            )
    return rows[~rows["table_id"].isin(faults)] if faults else rows


def _records(rows: pd.DataFrame, table_ids: list[int]) -> dict[int, Rows]:
    chosen = rows[rows["table_id"].isin(table_ids) & rows["age"].notna()]
    tables: dict[int, list[Any]] = {}
    for row in chosen.astype(object).where(chosen.notna(), None).to_dict("records"):
        tables.setdefault(row["table_id"], []).append(row)
    return tables


def _refuse_or_note(figures: Figures, faults: dict[int, str], options: Options) -> None:
    plan, names = figures.plan, [figures.keys[table_id].label() for table_id in faults]
    named = [
        fault if f"({name}" in fault or not name else f"{fault} Its table: {name}."
        for name, fault in zip(names, faults.values(), strict=True)
    ]
    has_others = len(faults) < len(figures.keys)
    if has_others and (plan.tolerates_faults or options.skip_bad_tables):
        plan.notes.append(f"Left out {counted(len(faults), 'impossible table')}:")
        plan.notes += [f"  {fault}" for fault in named]
        return
    table_id, first = next(iter(faults.items()))
    lines = named[:MOST_FAULTS_SHOWN] if has_others else [first]
    if has_others:
        lines.append(
            f"That is {len(faults):,} of {counted(len(figures.keys), 'table')}. "
            "To read the rest, give --skip-bad-tables."
        )
    cause = "\n".join([*lines, *(f"  {line}" for line in plan.account())])
    if "more than once" in first:
        raise _telling_apart(cause, figures, table_id)
    if plan.left_out.get(A_PART_OF_INFANCY) and ("gap in age" in first or "must start" in first):
        raise Question(cause, ask=WHOLE_FIRST_YEAR)
    measure = "mx" if "mx" in plan.measures() else "qx"
    # Where the rest of the table is as it should be, one value is at fault, and not the unit.
    if (
        ": read as" in first
        and (per := likely_unit(measure, *plan.written(measure))) != plan.per[measure]
    ):
        offers = [f"--per {per}"] if per else []
        raise Question(cause, *offers, ask="Give the unit with --per.", sheet=plan.sheet)
    raise Question(cause, sheet=plan.sheet if len(plan.measures()) > 1 else None)


def _telling_apart(cause: str, figures: Figures, table_id: int) -> Question:
    """Two tables under one key most often differ in a column that was not recognised."""
    plan, rows = figures.plan, figures.rows[figures.rows["table_id"] == table_id]
    twins = rows["row"][rows["group"] == rows["group"][rows["group"].duplicated()].min()]
    block = plan.blocks[rows["block"].iloc[0]]
    found = block.grid.rows(block.rows[np.isin(block.numbers, twins)])
    used = {column.at for column in [*block.columns.values(), *plan.labels.values()]}
    differing = sorted(
        (is_number(found[0].at(column)), len(block.grid.cells(column).values), text_of(cell))
        for column, cell in enumerate(plan.header or [])
        if cell != "" and column not in used and len({row.at(column) for row in found}) > 1
    )
    # A column with another value in nearly every row is a measure, and not a label.
    names = [name for _, values, name in differing if values <= max(2, len(block.rows) / 4)]
    flags = [f"--column {quote(f'subgroup={name}')}" for name in names]
    return Question(
        cause,
        *flags[:1],
        ask="Remove the duplicate, or tell the tables apart in a column named area, sex, "
        "residence, year or subgroup.",
    )


def _unit(plan: Plan) -> str:
    measures, per = plan.measures(), {name: per or 1 for name, per in plan.per.items()}
    if "mx" in measures:
        return "deaths per person-year" if per["mx"] == 1 else f"deaths per {per['mx']:,} a year"
    counts = [name for name in ("deaths", "exposure") if per.get(name, 1) < 1]
    sizes = [f"{name} in units of {round(1 / per[name]):,}" for name in counts]
    if "deaths" in measures:
        return ", ".join(["deaths and person-years", *sizes])
    if "qx" in measures:
        return f"probabilities of dying, per {per['qx']:,}"
    return "survivors" if "lx" in measures else ", ".join(["persons", *sizes])
