"""Rates and life tables as the SRS reports print them, and other tables with populations across."""

from jeevan.readers.formats.sheets import Sheet
from jeevan.readers.layouts.cross_table import CrossReader, first_head
from jeevan.readers.options import Options
from jeevan.readers.parsing.column_headings import VALUE
from jeevan.readers.plan import Key, Plan


def read_life_table_sheet(sheet: Sheet, options: Options) -> Plan | None:
    head = first_head(sheet)
    if head is None or head.is_tidy:
        return None
    if sum({"qx", "lx"} <= table.keys() for table in head.tables.values()) < 2:
        return None
    plan = Plan(sheet, "SRS life-table sheet", mends_names=True)
    CrossReader(plan, options).read()
    return plan


def read_printed_rates(sheet: Sheet, options: Options) -> Plan | None:
    head = first_head(sheet, has_any_names=bool(options.measure))
    # One column with no population in its heading is a tidy file, or nothing that we know.
    if head is None or head.is_tidy or list(head.tables) == [Key()]:
        return None
    named = {measure for table in head.tables.values() for measure in table}
    is_bare = VALUE in named
    if is_bare and len(named) > 1:
        return None
    plan = Plan(sheet, "a cross-table by age")
    reader = CrossReader(plan, options)
    reader.read(is_per_1000_by_custom=is_bare)
    is_as_printed = plan.per.get("mx") not in (None, 1) and not reader.values.has_indicators
    if is_bare and is_as_printed:
        plan.layout, plan.mends_names = "rates as SRS prints them", bool(sheet.pages)
    return plan
