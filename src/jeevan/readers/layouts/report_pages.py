"""Gathers the tables on a PDF's pages into one extract for each layout."""

from jeevan.base.wording import counted, listed
from jeevan.readers.entries import Entry, Extract
from jeevan.readers.formats.sheets import Sheet


def one_report(extracts: list[Extract], sheets: list[Sheet]) -> list[Extract]:
    """A report has many tables by age. Where some are plainly of deaths, only those are read."""
    filled = [extract for extract in extracts if extract.entries] or extracts
    of_deaths = [extract for extract in filled if extract.kind != "populations"] or filled
    chosen = [extract for extract in of_deaths if not extract.is_measure_assumed] or of_deaths

    gathered: dict[tuple[object, ...], Extract] = {}
    seen: set[tuple[object, ...]] = set()
    for extract in chosen:
        whole = gathered.setdefault((extract.layout, *sorted(extract.per.items())), extract)
        # A table may be printed twice, in a chapter and in the appendix.
        prints = [_print(entry) for entry in extract.entries]
        if whole is not extract and not seen.issuperset(prints):
            whole.entries += extract.entries
            whole.unknown_ages += extract.unknown_ages
            whole.notes += extract.notes
            whole.called_srs |= extract.called_srs
            for reason, rows in extract.left_out.items():
                whole.left_out[reason] += rows
        seen.update(prints)

    read = {page for extract in chosen for page in extract.sheet.pages}
    skipped = [page for sheet in sheets for page in sheet.pages if page not in read]
    note = f"Read {counted(len(read), 'page')}."
    if skipped:
        note += (
            f" Skipped {counted(len(skipped), 'page')} with no such table: {listed(skipped, 12)}."
        )
    *_, last = gathered.values()
    last.notes.append(note)
    return list(gathered.values())


def _print(entry: Entry) -> tuple[object, ...]:
    return entry.key, entry.title, entry.age, *entry.cells.values()
