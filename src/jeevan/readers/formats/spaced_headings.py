"""Sets a line of headings, with only spaces between them, over the columns that they cover."""

import re
from functools import cache

from jeevan.readers.formats.spaced_lines import (
    ONE_VALUE,
    Word,
    is_area,
    joined,
    one_word,
    with_units,
)
from jeevan.readers.parsing.ages import is_age
from jeevan.readers.parsing.captions import read_caption
from jeevan.readers.parsing.column_headings import AGE, VALUE, heading
from jeevan.readers.parsing.periods_and_people import PERIOD

MOST_WORDS = 120
ROW_LABELS = [*AGE, "area", "country", "district", "year", "sex", "residence"]
# Also the second line of "Age-group", and what a life table prints under it.
AGE_HEADING = re.compile(
    r"(?:(?:age\W?)?(?:groups?|interval)|age\W?|x ?(?:to|-) ?x+(?: ?\+ ?n)?)"
    r"(?: \(?(?:(?:in )?(?:years|yrs)|x)\)?| x ?(?:to|-) ?x+ ?\+ ?n)?",
    re.IGNORECASE,
)
SYMBOLS = {
    **{"m": "nmx", "q": "nqx", "p": "npx", "l": "lx", "d": "ndx", "L": "nLx", "T": "Tx"},
    **{"e": "ex", "a": "nax", "S": "Sx"},
}
SUBSCRIPTS = re.compile(r"[nx0o\u00b0*()+ ]")


def starts_a_table(words: list[Word]) -> bool:
    labels = _labels(words[:12])[:4]
    return any(AGE_HEADING.fullmatch(label.text) for label in labels)


def is_subscripts(words: list[Word]) -> bool:
    """Older reports print the n and x of nqx on a line of their own."""
    return len(words) > 2 and not SUBSCRIPTS.sub("", one_word(words).text)


def headings_over(words: list[Word], width: int, labels: int, is_last: bool) -> list[str] | None:
    """A row of `width` cells, or None if the line is a title.

    The first `labels` columns name the rows. `is_last` is for the line just above the first row.
    """
    if len(words) > MOST_WORDS:
        return None
    texts = _with_symbols([word.text for word in _labels(words)])
    apart = [n for n, word in enumerate(words) if word.is_apart and n]
    text = one_word(words).text
    is_prose = re.search(r"[,:] ", text) or (read_caption(text).measure and re.search(PERIOD, text))
    if len(texts) >= width and (is_last or len(apart) + 1 == width or not is_prose):
        cells = _best_split(tuple(texts), width)[1]
        if len(apart) + 1 == width:
            ends = zip([0, *apart], [*apart, None], strict=True)
            cells = (
                tuple(one_word(words[a:b]).text for a, b in ends) if len(texts) > width else cells
            )
        is_plain = len(texts) == width or len(apart) + 1 == width
        unknown = sum(len(cell.split()) for cell in cells if not _kind(cell))
        has_label = any(heading(cell).name in ROW_LABELS for cell in cells)
        if (is_last and is_plain) or (has_label and unknown <= width / (2 if is_plain else 4)):
            return list(cells)
    lead = labels if len(texts) > labels and AGE_HEADING.fullmatch(texts[labels - 1]) else 0
    left = [text if heading(text).name in ROW_LABELS else "" for text in texts[:lead]]
    rest, columns = tuple(texts[lead:]), width - labels
    for count in range(min(len(rest), columns), 0, -1):
        if columns % count == 0 and (count > 1 or lead or (is_last and columns == 1)):
            _, cells = _best_split(rest, count)
            kinds = set(map(_kind, cells))
            is_title = count == 1 and not lead and kinds != {"measure"} and rest != (VALUE,)
            if len(kinds) == 1 and None not in kinds and not is_title:
                spread = [c for cell in cells for c in [cell, *[""] * (columns // count - 1)]]
                return [*left, *[""] * (labels - lead), *spread]
    return None


def _labels(words: list[Word]) -> list[Word]:
    return joined(
        with_units(words),
        lambda text: (
            AGE_HEADING.fullmatch(text)
            or ONE_VALUE.fullmatch(text)
            or text.lower() in ("both sexes", "all areas")
            or is_area(text)
        ),
    )


def _with_symbols(texts: list[str]) -> list[str]:
    """From "q l L e", wherever their subscripts fell, to nqx, lx, nLx and ex."""
    lead = texts[:1] if texts and AGE_HEADING.fullmatch(texts[0]) else []
    letters = SUBSCRIPTS.sub("", "".join(texts[len(lead) :]))
    if {"q", "l"} <= set(letters) <= SYMBOLS.keys():
        return [*lead, *(SYMBOLS[letter] for letter in letters)]
    return texts


def _kind(text: str) -> str | None:
    """Headings that stand side by side are of one kind, unlike the words of a title."""
    name = heading(text).name
    if ", " in text:
        return None
    if is_area(text):
        return "area"
    if name == VALUE or text.lower() in ("both sexes", "all areas", "all"):
        return "year" if heading(text).year else "people"
    return "age" if is_age(text) else name and "measure"


@cache
def _best_split(texts: tuple[str, ...], count: int) -> tuple[int, tuple[str, ...]]:
    """The words as so many headings, with as few as possible that are not understood."""
    if count == 1:
        kind = _kind(text := " ".join(texts))
        # "Total Male" is more often two headings than one.
        return (2 * len(texts) if kind is None else kind == "people" and len(texts) > 1), (text,)
    splits = (
        (_best_split(texts[:n], 1), _best_split(texts[n:], count - 1))
        for n in range(1, min(len(texts) - count + 1, 10) + 1)
    )
    return min((first[0] + rest[0], first[1] + rest[1]) for first, rest in splits)
