"""Units as headings and titles state them: per 1,000, %, '000, in lakhs."""

import re

from jeevan.readers.parsing.cells import Cell, text_of

SIZES = {
    "1": 1,
    **dict.fromkeys(["100", "00", "cent", "hundred"], 100),
    **dict.fromkeys(["1000", "000", "thousand", "mille", "1k"], 1000),
    **dict.fromkeys(["10000", "ten thousand", "10k"], 10_000),
    **dict.fromkeys(["100000", "00000", "lakh", "lac", "hundred thousand", "100k"], 100_000),
    **dict.fromkeys(["1000000", "million"], 1_000_000),
    "crore": 10_000_000,
}
SIZE = "|".join(sorted(SIZES, key=len, reverse=True))
OF_WHOM = r"(?: (?:mid year )?(?:population|pop|person years|persons?|people|(?:live )?births))?"
PER = re.compile(rf"\bper ?(?:(?:one|a|1) (?=[a-z]))?({SIZE})s?\b{OF_WHOM}")
MULTIPLE = re.compile(
    r"(?<!\d )\b(?:in )?(1?000|00|00000|(?:ten |hundred )?thousand|hundred|lakh|lac|million|crore)"
    r"s?\b"
)


def plain(cell: Cell) -> str:
    """In lower case, with signs for units spelled out and all other marks as spaces."""
    text = re.sub(r"(?<=\d)[, ](?=\d{2,3}\b)(?=0)", "", text_of(cell).lower())
    # Not the 95% of an interval.
    text = re.sub(r"(?<!\d)(?<!\d )%|\bpercent(?:age)?\b", " per cent ", text)
    text = re.sub(r"/ ?(?=10{3,5}\b)", " per ", text.replace("\u2030", " per 1000 "))
    return " ".join(re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=per10)", " ", text)))


def stated_unit(cell: Cell) -> int | None:
    """What a rate is per."""
    match = PER.search(plain(cell))
    return SIZES[match[1]] if match else None


def stated_multiple(cell: Cell) -> int | None:
    """What a count is in, such as thousands."""
    match = MULTIPLE.search(PER.sub("", plain(cell)))
    return SIZES[match[1]] if match else None


def without_units(cell: Cell) -> str:
    return " ".join(MULTIPLE.sub("", PER.sub("", plain(cell))).split())
