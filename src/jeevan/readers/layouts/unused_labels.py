"""What a column that has no role says of whose deaths these are."""

import re
from collections.abc import Callable, Mapping, Sequence

from jeevan.base.caveats import coded
from jeevan.readers.formats.grids import Coded, Grid, Positions
from jeevan.readers.formats.sheets import Row
from jeevan.readers.parsing.captions import cause_in
from jeevan.readers.parsing.cause_names import is_all_causes
from jeevan.readers.parsing.cells import Cell, is_missing, squashed, text_of, words
from jeevan.readers.parsing.column_headings import Rank, heading
from jeevan.readers.parsing.numbers import is_number
from jeevan.readers.parsing.periods_and_people import is_total
from jeevan.readers.plan import Key

ABOUT_THE_FILE = re.compile(
    r"(?:code|\bid|source|notes?|flags?|status|language|remarks?|comments?|modified)$"
    r"|^(?:iso|parent|caveat|unit|is )"
    r"|^(?:method|aggregation|(?:value|location|period|dim ?\d|\w+ ?dim(?:ension)?) ?type)$"
)
ICD = re.compile(r"[A-Z]\d\d(?:\.\d)?(?: ?- ?[A-Z]?\d\d(?:\.\d)?)?")
EVERYONE = re.compile(
    r"true|false|allcauses.*|everyone|(?:all|whole|general)(?:population|people)s?"
)


def keys_of(
    grid: Grid,
    rows: Positions,
    labels: Sequence[int],
    key_of: Callable[[Row], Key],
    unused: Mapping[int, Cell],
) -> Coded[Key]:
    """Each row's key. An unused column whose text is the same through each table is a caveat."""
    keys, firsts = grid.distinct(labels, rows).map(key_of), grid.rows(rows[:1])
    for column, name in unused.items():
        is_known = heading(name).name or heading(name).rank == Rank.TOLD
        if is_known or not firsts or is_number(firsts[0].at(column)):
            continue
        if len(said := grid.distinct([*labels, column], rows).values) == len(keys.values):
            for n, (key, row) in enumerate(zip(keys.values, said, strict=True)):
                keys.values[n] = key._replace(caveat=key.caveat + _caveat(name, row[column]))
    return keys


def _caveat(name: Cell, cell: Cell) -> str:
    text, about = text_of(cell)[:80], " ".join(words(name))
    is_everyone = EVERYONE.fullmatch(squashed(cell)) or is_all_causes(text_of(cell))
    if is_missing(cell) or is_total(cell) or is_everyone or cell == name:
        return ""
    is_coded_cause = ICD.fullmatch(text) and "-" in text
    if is_coded_cause or re.search("icd|cause|diagnos", about) or cause_in(f"{text} deaths"):
        return "\n" + coded("one_cause", text)
    return "" if ABOUT_THE_FILE.search(about) else "\n" + coded("unused_label", text_of(name), text)
