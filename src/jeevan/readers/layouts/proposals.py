"""Asks each layout for its plan of each sheet, and refuses if two disagree."""

import re
from collections.abc import Callable, Collection
from contextlib import suppress
from pathlib import PurePath
from typing import TypeVar

from jeevan.base.errors import JeevanError
from jeevan.base.wording import counted, listed
from jeevan.readers.formats.sheets import Question, Sheet, UnknownLayout, UnsureLayout
from jeevan.readers.formats.size_limits import check_columns, check_rows
from jeevan.readers.layouts.captions_below import with_captions_above
from jeevan.readers.layouts.causes import read_causes
from jeevan.readers.layouts.census import read_census
from jeevan.readers.layouts.children_born import read_children
from jeevan.readers.layouts.district_mortality import read_ahs_indicators, read_district_list
from jeevan.readers.layouts.heading_row import column_of, is_data
from jeevan.readers.layouts.hld import read_hld
from jeevan.readers.layouts.report_pages import one_report
from jeevan.readers.layouts.reshaping import of_all_causes, reshaped
from jeevan.readers.layouts.srs import read_life_table_sheet, read_printed_rates
from jeevan.readers.layouts.srs_titles import areas_called_srs
from jeevan.readers.layouts.stated import as_stated
from jeevan.readers.layouts.tidy import read_tidy
from jeevan.readers.layouts.told_columns import as_told, of_the_countries
from jeevan.readers.layouts.wpp import read_wpp
from jeevan.readers.options import Options
from jeevan.readers.parsing.ages import is_summary
from jeevan.readers.parsing.column_headings import AGE
from jeevan.readers.parsing.periods_and_people import PERIOD, parse_period
from jeevan.readers.plan import Kind, Plan

T = TypeVar("T")
Layout = Callable[[Sheet, Options], Plan | None]

# These can pass over most of a file without holding it, so it may have any number of rows.
WORLDWIDE: list[Layout] = [read_hld, read_wpp]
# A workbook that has a publisher's own sheet is read for that alone: the rest is workings.
PUBLISHED: list[Layout] = [read_ahs_indicators, read_census, read_life_table_sheet]
GENERAL: list[Layout] = [read_children, read_printed_rates, read_tidy, read_district_list]
SELECT = re.compile(
    r"(?i)\[x\].*x\]? ?\+ ?\d|\[x ?- ?\d\]|\|duration\W*[01]\b.*\|dur|select.*\|ultimate"
)
COMMANDS = {
    **{"mortality": "life-table", "populations": "import"},
    **dict.fromkeys(["districts", "children"], "districts"),
}


def plans_of(sheets: list[Sheet], options: Options, wanted: Collection[Kind]) -> list[Plan]:
    refusals: list[UnknownLayout] = []

    def each(step: Callable[[Sheet], T | None], given: list[Sheet]) -> list[T]:
        found = []
        for sheet in given:
            try:
                found.append(step(sheet))
            except UnknownLayout as error:
                refusals.append(error)
        return [result for result in found if result]

    if not (filled := [sheet for sheet in sheets if sheet.head]):
        raise UnknownLayout(f"{sheets[0].file}: the file is empty.")
    for sheet in filled:
        check_columns(sheet.label, max(len(row.filled()) for row in sheet.head))
    told = each(lambda sheet: as_told(with_captions_above(sheet), options), filled)
    told = [as_stated(x, options.stated[x.name]) if x.name in options.stated else x for x in told]
    plans = each(lambda sheet: _published(sheet, options), told)
    if not plans:
        told = [of_the_countries(sheet, options) for sheet in told]
        plans = each(lambda sheet: _agreed(sheet, options, wanted), told)
    if not (usable := [plan for plan in plans if plan.kind in wanted]):
        raise _refusal([reshaped(sheet) for sheet in told], plans, refusals, wanted)
    for plan in usable:
        plan.called_srs = areas_called_srs(plan)
        _date_by_name(plan)
    if sheets[0].pages:
        return one_report(usable, sheets)

    if any(plan.blocks and not plan.caveat for plan in usable):
        usable = [plan for plan in usable if not plan.caveat or plan.kind == "causes"]
    read = {plan.sheet.name for plan in usable}
    if others := [repr(sheet.name) for sheet in filled if sheet.name not in read]:
        usable[-1].notes.append(f"Sheets not read: {listed(others)}. Choose one with --sheet.")
    usable[-1].notes += [f"Left out {error}" for error in refusals]
    return usable


def _published(sheet: Sheet, options: Options) -> Plan | None:
    """Each knows its publisher's file by headings that no other has."""
    for layout in [*WORLDWIDE, *PUBLISHED]:
        if layout is PUBLISHED[0] and not options.country:
            check_rows(sheet.label, sheet.length)
        if plan := layout(sheet, options):
            return plan
    return None


def _agreed(sheet: Sheet, options: Options, wanted: Collection[Kind]) -> Plan | None:
    """A later layout's question does not stand against an earlier one's plan. Its plan does."""
    _check_is_by_age(sheet, options)
    if "causes" in wanted and (causes := read_causes(sheet, options, wanted)):
        return causes
    sheet = of_all_causes(reshaped(sheet))
    plans: list[Plan] = []
    refusal = None
    for layout in GENERAL:
        try:
            plans += filter(None, [layout(sheet, options)])
        except JeevanError as error:
            refusal = refusal or (None if plans else error)
    # A district may be named X, and its row then looks like the headings of a table by age.
    if refusal and not any(plan.kind == "districts" for plan in plans):
        raise refusal
    seen: dict[int, tuple[str, object]] = {}
    for plan in plans:
        own = {x.at: (x.name, role) for block in plan.blocks for role, x in block.columns.items()}
        for at, (name, role) in own.items():
            if plan is not plans[0] and seen.get(at, (name, role))[1] != role:
                raise Question(
                    f"{sheet.label}, column {name}: it could hold {seen[at][1]}, in "
                    f"{plans[0].layout}, or {role}, in {plan.layout}.",
                    ask="Say what it is with --column ROLE=HEADING.",
                )
        seen = own | seen
    return max(plans, key=lambda plan: plan.kind in wanted, default=None)


def _check_is_by_age(sheet: Sheet, options: Options) -> None:
    """Two kinds of table have a column of ages, and still no figures for each age."""
    if not (found := column_of(sheet, *AGE)):
        return
    header, column = found
    ages = (row.at(column) for row in sheet.rows(header.number) if is_data(row))
    if is_summary(first := next(ages, "")) and all(map(is_summary, ages)):
        raise UnknownLayout(
            f"{sheet.place(header.number)}: it has no ages, only {first!r}. Get it by age group."
        )
    if not options.column and SELECT.search("|".join(map(str, header))):
        raise UnknownLayout(
            f"{sheet.place(header.number)}: this is a select table. Its columns are for the years "
            "since a life was insured, so none of them is a life table by the age beside it. Give "
            "the ultimate rates in a file of their own, each beside the age that it is for."
        )


def _date_by_name(plan: Plan) -> None:
    """A single year in a name may be when the file was saved. A period is the data's."""
    named = re.search(PERIOD + r"(?![-_]\d)", PurePath(plan.sheet.file).name)
    if named and named[2] and not plan.assumed.year:
        with suppress(ValueError):
            plan.assumed = plan.assumed._replace(year=parse_period(named[0]))


def _refusal(
    sheets: list[Sheet], plans: list[Plan], refusals: list[UnknownLayout], wanted: Collection[Kind]
) -> UnknownLayout:
    for plan in plans:
        lacking = "mortality by age" if "mortality" in wanted else "districts' infant mortality"
        lacking = "populations" if list(wanted) == ["populations"] else lacking
        # A column that was not recognised may be the one that is wanted.
        return UnsureLayout(
            f"{plan.sheet.label}: it holds {plan.layout}, and no {lacking}. "
            f"`jeevan {COMMANDS[plan.kind]}` reads it.",
            sheet=plan.sheet if plan.header and plan.kind == "populations" else None,
        )
    questions = [each for each in refusals if isinstance(each, Question)]
    if sheets and sheets[0].pages:
        pages = counted(sum(len(sheet.pages) for sheet in sheets), "page")
        cause = f"{sheets[0].file}: no life table or death rates by age were found in its {pages}."
        for first in questions:
            return UnsureLayout(f"{cause}\n{first.cause}", *first.offers, ask=first.ask)
        return UnknownLayout("\n".join([cause, *map(str, refusals[:1])]))
    if refusals:
        return refusals[0]
    sheet = max(sheets, key=lambda sheet: len(sheet.head))
    return UnsureLayout(f"{sheet.label}: no table was recognised.", sheet=sheet)
