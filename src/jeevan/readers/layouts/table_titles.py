"""What a title such as "Kerala, females, 2011-15" says about the table below it."""

import re
from collections.abc import Iterable
from contextlib import suppress
from itertools import pairwise
from typing import TypeVar

from jeevan.base.lookups import known_area, misspelt_area
from jeevan.readers.parsing.captions import HMD_TITLE
from jeevan.readers.parsing.cells import Cell, text_of, words
from jeevan.readers.parsing.periods_and_people import PERIOD, parse_period
from jeevan.readers.plan import Key

T = TypeVar("T")
NOT_A_TITLE = re.compile(
    r"\W*(?:sources?|notes?|export|generat|creat|download|updat|print|date)|\*", re.IGNORECASE
)
BREAKS = re.compile(r"[,:;()]|\s-\s|\b(?:in|for|of|by|among)\b(?! Delhi)", re.IGNORECASE)
# "By social group" says how a table is divided, and names no place.
DIVIDED_BY = re.compile(r"\bby ([^,:;()]+)", re.IGNORECASE)
# Only as a phrase of its own, since a title may also count women.
MEN_OR_WOMEN = re.compile(r"(?i)(?:^|[,:(] ?|\b(?:for|among) )(wo)?men(?= ?(?:$|[,:)]|in\b))")
SEX_WORDS = {"male": "male", "males": "male", "female": "female", "females": "female"}
RESIDENCE_WORDS = {"rural": "rural", "urban": "urban"}
PUBLISHER = re.compile("registrar|government|ministry|office|registration system", re.IGNORECASE)
NOT_AN_AREA = re.compile(
    r"\d|rate|table|death|mortality|life|report|data|srs|asdr|age\b|year|census|total|person"
    r"|^(?:(?:all |each |selected )?(?:districts?(?:.?wise)?|causes?)|provisional|revised|final)$"
    r"|\b(?:annex\w*|appendix|results|statement|summary)\b"
    r"|sex|residence|state|survey|sample|estimate|popul|abridged|probab|dying|surviv|\bn?[qml]x\b|\bper\b",
    re.IGNORECASE,
)


def read_title(cells: Iterable[Cell]) -> Key:
    text = ", ".join(text_of(cell) for cell in cells)
    if NOT_A_TITLE.match(text):
        return Key()
    if hmd := HMD_TITLE.match(text):
        # The rest of its line is the date of the file.
        sex = read_title([text[hmd.end() :].partition("Last")[0]]).sex
        return Key(area=hmd[1].removeprefix("The "), sex=sex)
    text = re.sub(r"(?<=\b\d{4}) (?=\d\d\b)", "-", text)
    text = MEN_OR_WOMEN.sub(lambda match: ", females" if match[1] else ", males", text)
    periods = set()
    for match in re.finditer(rf"(?:\bFY ?)?{PERIOD}(?![-/.]\d)", text):
        with suppress(ValueError):
            periods.add(parse_period(match[0]))
    found = words(text)
    return Key(
        area=_area(text, has_period=bool(periods)),
        sex=_only({SEX_WORDS[word] for word in found if word in SEX_WORDS}),
        residence=_only({word for word in found if word in RESIDENCE_WORDS}),
        year=periods.pop() if len(periods) == 1 else None,
    )


def overlay(upper: Key, lower: Key) -> Key:
    """The lower title, filled in from the one above it."""
    return upper.overlaid(**{x: value for x, value in lower._asdict().items() if value != "all"})


def with_totals(tables: dict[Key, T]) -> dict[Key, T]:
    """Beside columns for males or for rural areas, one that names neither is their total."""
    for name in ("sex", "residence"):
        if any(getattr(key, name) for key in tables):
            tables = {
                key.overlaid(**{name: getattr(key, name) or "total"}): columns
                for key, columns in tables.items()
            }
    return tables


def possible_places(titles: Iterable[str]) -> list[str]:
    """The phrases that could be the name of a place, known or not."""
    found = (x for title in titles if not NOT_A_TITLE.match(title) for x in _phrases(title))
    return [x for x in dict.fromkeys(found) if not NOT_AN_AREA.search(x) and len(x.split()) < 6]


def _phrases(text: str) -> list[str]:
    qualifiers = rf"(?i)(?:\bFY ?)?{PERIOD}|\b(?:{'|'.join([*SEX_WORDS, *RESIDENCE_WORDS])})\b"
    return [x for part in BREAKS.split(text) if (x := re.sub(qualifiers, "", part).strip(" -_.*"))]


def _area(text: str, has_period: bool) -> str | None:
    """Only a whole phrase counts, so that North Goa is never taken for Goa."""
    phrases = _phrases(text)
    known = {area for phrase in phrases if (area := known_area(phrase))}
    if PUBLISHER.search(text):
        known.discard("India")
    for name, within in pairwise(phrases):
        is_division = any(part.startswith(name) for part in DIVIDED_BY.findall(text))
        is_place = not (known_area(name) or NOT_AN_AREA.search(name) or is_division)
        # In "Wayanad, Kerala" the table is not Kerala's.
        if known_area(within) in known and is_place:
            return name if known_area(within) == "India" else f"{name} ({known_area(within)})"
    if misspelt := [
        phrase for phrase in phrases if not known_area(phrase) and misspelt_area(phrase)
    ]:
        known = known - {"India"} or set(misspelt)
    if known:
        return _only(known - {"India"} or known)
    if has_period and len(phrases) == 1 and not NOT_AN_AREA.search(phrases[0]):
        return phrases[0]
    return None


def _only(values: set[str]) -> str | None:
    return values.pop() if len(values) == 1 else None
