"""Gathers the tables on a PDF's pages into one plan for each layout."""

from jeevan.base.wording import counted, listed
from jeevan.readers.formats.sheets import Sheet
from jeevan.readers.plan import Block, Plan


def one_report(plans: list[Plan], sheets: list[Sheet]) -> list[Plan]:
    """A report has many tables by age. Where some are plainly of deaths, only those are read."""
    filled = [plan for plan in plans if plan.blocks] or plans
    of_deaths = [plan for plan in filled if plan.kind != "populations"] or filled
    chosen = [plan for plan in of_deaths if not _is_assumed(plan)] or of_deaths

    gathered: dict[tuple[object, ...], Plan] = {}
    seen: set[tuple[object, ...]] = set()
    for plan in chosen:
        whole = gathered.setdefault((plan.layout, *sorted(plan.per.items())), plan)
        # A table may be printed twice, in a chapter and in the appendix.
        prints = [_print(block) for block in plan.blocks]
        if whole is not plan and not seen.issuperset(prints):
            whole.blocks += plan.blocks
            whole.notes += plan.notes
            whole.called_srs |= plan.called_srs
            for reason, rows in plan.left_out.items():
                whole.left_out[reason] += rows
        seen.update(prints)

    read = {page for plan in chosen for page in plan.sheet.pages}
    skipped = [page for sheet in sheets for page in sheet.pages if page not in read]
    note = f"Read {counted(len(read), 'page')}."
    if skipped:
        note += (
            f" Skipped {counted(len(skipped), 'page')} with no such table: {listed(skipped, 12)}."
        )
    *_, last = gathered.values()
    last.notes.append(note)
    return list(gathered.values())


def _is_assumed(plan: Plan) -> bool:
    return any(block.columns["mx"].evidence == "custom" for block in plan.having("mx"))


def _print(block: Block) -> tuple[object, ...]:
    cells = (row.at(x.at) for row in block.grid.rows(block.rows) for x in block.columns.values())
    return block.title, *block.keys.values, *block.ages.values, *cells
