"""A line of words that only spaces set apart, as in a PDF, and which of them make one cell."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from jeevan.base.lookups import known_area
from jeevan.readers.parsing.ages import is_age
from jeevan.readers.parsing.cells import clean, is_missing, text_of
from jeevan.readers.parsing.numbers import is_number
from jeevan.readers.parsing.periods_and_people import RESIDENCES, SEXES, accepts, parse_period

LONGEST_PHRASE = 7
YEARS = r"(?: (?:years?|yrs\.?))"
ONE_VALUE = re.compile(
    rf"(?:below|under|less than|above|over|<|>=?) (?:\d+|one){YEARS}?"
    rf"|\d+{YEARS}? (?:(?:and|&|or) (?:above|over|older|more)|\+|plus){YEARS}?"
    rf"|\d+ to \d+{YEARS}?|[<\d][\d+-]*{YEARS}|fy [\d-]+|\d{{4}} \([pr]\)"
    r"|[\d.]+ [(\[][\d.]+ ?[-,] ?[\d.]+[)\]]|all ages|(?:age )?not stated",
    re.IGNORECASE,
)
UNIT = re.compile(
    r"(?:\S+ )?[(\[]?(?:per (?:100 000|[\d,']+|thousand|lakh|cent)"
    r"(?: population| persons| (?:live )?births)?"
    r"|%|\u2030|(?:in )?(?:'000|thousands|lakhs))[)\]]?,?",
    re.IGNORECASE,
)
SPACED_RANGE = re.compile(r"(\d{1,3}) ?- ?(\d{1,3})")


class Word(NamedTuple):
    text: str
    left: float
    right: float
    is_apart: bool
    """More than one space lies before it."""


class Line(NamedTuple):
    number: int
    words: list[Word]

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)


def text_line(number: int, text: str) -> Line:
    words, end = [], 0
    for match in re.finditer(r'"([^"]+)"(?!\S)|\S+', text.expandtabs()):
        if word := text_of(clean(match[1] or match[0])):
            words.append(Word(word, *match.span(), match.start() > end + 1))
        end = match.end()
    return Line(number, words)


def ends_in_values(text: str) -> bool:
    """Whether a line of a text file looks like a row whose cells are set apart by spaces."""
    words = text.replace('"', "").split()
    is_delimited = any(word.endswith((",", ";", "|")) for word in words)
    return len(words) > 1 and not is_delimited and all(map(is_value, words[-2:]))


@lru_cache(maxsize=8192)
def is_value(text: str) -> bool:
    return is_number(text) or is_missing(text) or is_age(text) or accepts(parse_period, text)


def joined(words: list[Word], is_one: Callable[[str], object]) -> list[Word]:
    """With each longest run of words that passes made one."""
    result, start = [], 0
    while start < len(words):
        ends = range(min(len(words), start + LONGEST_PHRASE), start + 1, -1)
        end = next((n for n in ends if is_one(one_word(words[start:n]).text)), start + 1)
        result.append(one_word(words[start:end]))
        start = end
    return result


def one_word(words: list[Word]) -> Word:
    return words[0]._replace(text=" ".join(word.text for word in words), right=words[-1].right)


def cells_of(words: list[Word]) -> list[Word]:
    """A row's cells: "Below 1" and "Tamil Nadu" are one each, and "Kerala male" is two."""
    for size in (3, 2):
        match = SPACED_RANGE.fullmatch(one_word(words[:size]).text) if len(words) > size else None
        if match and int(match[2]) - int(match[1]) in (1, 3, 4, 5):
            words = [one_word(words[:size]), *words[size:]]
    if all(is_value(word.text) for word in words):
        return words
    cells: list[Word] = []
    for word in joined(with_units(words), lambda text: ONE_VALUE.fullmatch(text) or is_area(text)):
        if cells and not (word.is_apart or _is_whole(word.text) or _is_whole(cells[-1].text)):
            cells[-1] = one_word([cells[-1], word])
        else:
            cells.append(word)
    return cells


def with_units(words: list[Word]) -> list[Word]:
    """A unit belongs to the word before it, and its 1,000 is no value."""
    return joined(words, lambda text: UNIT.fullmatch(text) and not is_number(text.split()[0]))


def is_area(text: str) -> bool:
    # Areas are matched without their marks, and a dash beside one is a missing value.
    return text[0].isalpha() and not is_missing(text.split()[-1]) and known_area(text) is not None


def _is_whole(text: str) -> bool:
    return is_value(text) or text.lower() in SEXES or text.lower() in RESIDENCES or is_area(text)
