"""What a column's heading means."""

import re
from contextlib import suppress
from enum import IntEnum
from functools import lru_cache
from typing import Any, NamedTuple

from jeevan.readers.parsing.cells import Cell, text_of
from jeevan.readers.parsing.heading_words import meaning_of, symbol_in
from jeevan.readers.parsing.periods_and_people import (
    PERIOD,
    RESIDENCES,
    SEXES,
    Period,
    parse_period,
)
from jeevan.readers.parsing.units import stated_multiple, stated_unit, without_units

RATES_PER = {
    **dict.fromkeys(["mx", "nmx"], 1),
    **dict.fromkeys(["asdr", "asmr"], 1000),
    **dict.fromkeys(["deathrate", "deathrates", "mortalityrate"], None),
    **dict.fromkeys(["agespecificdeathrate", "agespecificdeathrates"], None),
}
CHILD_MORTALITY_PER = {
    f"{spelling}{limit}": (f"{name}{limit and '_'}{limit}", per)
    for name, spelling, per in [
        ("q0", "imr", 1000),
        ("q0", "infantmortalityrate", 1000),
        ("q0", "q0", 1),
        ("q5", "u5mr", 1000),
        ("q5", "underfivemortalityrate", 1000),
        ("q5", "q5", 1),
    ]
    for limit in ["", "lower", "upper"]
}
SPELLINGS = {
    "age": "age ages x agex",
    "age_group": "agegroup agegroups agelabel ageinterval ageband ageclass agerange agegrp",
    "width": "width agewidth ageintervaln agegrpspan agespan",
    "area": "area areaname state states statename stateut indiastate indiastates location "
    "geography",
    "country": "country countryname name popname",
    "district": "district districtname",
    "sex": "sex gender",
    "residence": "residence placeofresidence sector ruralurban urbanrural",
    "year": "year period",
    "date": "date",
    "is_female": "isfemale",
    "year_from": "yearfrom startyear",
    "year_to": "yearto endyear",
    "dimension": "dimension",
    "subgroup": "subgroup group",
    "caste": "caste socialgroup",
    "religion": "religion",
    "wealth": "wealth wealthquintile quintile",
    "region": "region",
    "family": "family type",
    "level": "level e0",
    "mx": " ".join(RATES_PER),
    "rate": "rate rates",
    "deaths": "deaths death numberofdeaths noofdeaths deathsweighted weighteddeaths",
    "exposure": "exposure exposures population pop pops midyearpopulation roster rosterweighted "
    "weightedroster exposureweighted weightedexposure populationweighted weightedpopulation",
    "sample_deaths": "deathsunweighted unweighteddeaths effectivedeaths",
    "completeness": "completeness",
    "qx": "qx nqx q",
    "lx": "lx survivors",
    "person_years": "nlx personyears personyrs pyears pyrs",
    "ax": "ax nax",
    "ex": "ex lifeexpectancy",
    "women": "women numberofwomen",
    "born": "born childborn childrenborn childreneverborn ceb",
    "dead": "childdead childrendead",
    "surviving": "surviving childsurviving childrensurviving cs",
    **{
        f"{sex}_{count}": f"{sex}{count}"
        for sex in ["male", "female"]
        for count in ["born", "dead", "surviving"]
    },
}
NAMES = {spelling: name for name, spellings in SPELLINGS.items() for spelling in spellings.split()}
AGE = ["age", "age_group"]
CHILD_MORTALITY = ["q0", "q0_lower", "q0_upper", "q5", "q5_lower", "q5_upper"]
CHILD_COUNTS = ["born", "dead", "surviving"]
MEASURES = ["mx", "deaths", "exposure", "qx", "lx", "person_years", "ax", "ex"]
BESIDE_THE_MEASURES = ["width", "sample_deaths", "completeness"]
COUNTS = ["deaths", "exposure", "women", "born", *CHILD_COUNTS[1:]]
VALUE = "value"
"""A column of numbers whose heading does not say what they measure."""
IGNORED = "ignore"
# Headings that give way to a better one in the same row, as AgeStart does to Age.
SECOND_BEST = {"agestart": "age", "startage": "age", "agefrom": "age"}
ROLE = re.compile(r"(.*?) ?\[=([^\[\]]+)\]")
# Official tables give each heading in an Indian script, and then in English.
IN_ANOTHER_SCRIPT = re.compile(r"^[\u0900-\u0dff][^A-Za-z/]*/ ?(?=[A-Za-z])")
COUNT_SYMBOLS = {
    f"{n}{letter}x": "deaths" if letter == "D" else "exposure"
    for letter in "DNPE"
    for n in ("", "n")
}
SEX_LETTER = re.compile(r"(?<= )\(([MF])\)")
WITH_AN_INTERVAL = re.compile(r"(?i)(?<=\S) ?[(\[]9\d ?% ?(?:[cu]i|confidence interval)[)\]]$")


class Rank(IntEnum):
    """How surely a heading means what it is read as. Of two with one meaning, the first stands."""

    TOLD = 0
    LISTED = 1
    WORDED = 2
    VAGUE = 3


class Heading(NamedTuple):
    name: str | None
    per: float | None = None
    """What the values are per, where the heading says or its name implies. 0.001 for thousands."""
    rank: Rank = Rank.LISTED
    sex: str | None = None
    residence: str | None = None
    year: Period | None = None
    is_vague: bool = False
    """For "Rate" or "Mortality rate", which a title may show to be a probability."""

    @property
    def has_people(self) -> bool:
        return bool(self.sex or self.residence or self.year)


def with_role(cell: Cell, role: str) -> str:
    """A heading, marked with what the user or the column's content says that it is."""
    return f"{text_of(cell)} [={role}]".strip()


def split_role(cell: Cell) -> tuple[str, str | None]:
    match = ROLE.fullmatch(text_of(cell))
    return (match[1], match[2]) if match else (text_of(cell), None)


@lru_cache(maxsize=8192)
def heading(cell: Cell) -> Heading:
    text, role = split_role(cell)
    if role == IGNORED:
        return Heading(None, rank=Rank.TOLD)
    found = _read(role or text)
    if role:
        own = _read(text)
        is_alike = own.name == found.name and not stated_unit(role)
        found = found._replace(rank=Rank.TOLD, per=(is_alike and own.per) or found.per)
    per, multiple = stated_unit(text), stated_multiple(text)
    if found.name == "deaths" and per and not role:
        # Deaths in per cent are shares of all deaths.
        return Heading(None) if per == 100 else found._replace(name="mx", per=per)
    if found.name in COUNTS:
        return Heading(None) if per else found._replace(per=1 / multiple if multiple else found.per)
    return found._replace(per=per or multiple or found.per)


def _read(text: str) -> Heading:
    text = IN_ANOTHER_SCRIPT.sub("", text)
    if WITH_AN_INTERVAL.search(text):
        # Beside the figure's own column, this one holds only the interval.
        return _read(WITH_AN_INTERVAL.sub("", text))._replace(rank=Rank.VAGUE)
    if found := _listed(without_units(text)):
        return found
    rest, people = _without_people(re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text))
    words = without_units(rest)
    if people is None:
        return Heading(None)
    if not words and (rest != text or stated_unit(text)):
        return people._replace(name=VALUE)
    if name := symbol_in(re.sub(r"[\s_.]*\(\s*\)|^[\W_]+|[\s_.,-]+$", "", rest)):
        found = Heading(name, 1 if name == "mx" else None)
    elif not (found := _listed(words)):
        name = meaning_of(words)
        usual = 1000 if name in ("q0", "q5") or re.search(r"\bas[dm]r\b", words) else None
        found = _named(name, usual)
    if (
        rest != text
        and people.has_people
        and found.name not in [*MEASURES, *CHILD_MORTALITY, VALUE]
    ):
        return Heading(None)
    rank = Rank.VAGUE if name == VALUE or words.endswith("start") else Rank.WORDED
    return people._replace(name=found.name, per=found.per, rank=rank, is_vague=found.is_vague)


def _listed(words: str) -> Heading | None:
    if words.startswith("age"):
        words = re.sub(r"(?<=\w) (?:in )?(?:years|yrs)$", "", words)
    spelling = words.replace(" ", "")
    if spelling in CHILD_MORTALITY_PER:
        return Heading(*CHILD_MORTALITY_PER[spelling])
    if spelling in SECOND_BEST:
        return Heading(SECOND_BEST[spelling], rank=Rank.WORDED)
    return _named(NAMES[spelling], RATES_PER.get(spelling)) if spelling in NAMES else None


def _named(name: str | None, per: int | None) -> Heading:
    if name in ("rate", "mx"):
        return Heading("mx", per, is_vague=per is None)
    return Heading(VALUE if name == "number" else name, per)


def _without_people(text: str) -> tuple[str, Heading | None]:
    """The text less its sex, residence and year, and those. None if it has two of one."""
    found: dict[str, set[object]] = {"sex": set(), "residence": set(), "year": set()}
    for match in re.finditer(rf"(?:\bFY ?|\b(?:X|YR?)(?=\d{{4}}))?{PERIOD}(?:\.0\b)?", text):
        with suppress(ValueError):
            found["year"].add(parse_period(match[0]))
            text = text.replace(match[0], " ")

    def take(match: re.Match[str]) -> str:
        word = match[0].lower()
        # Alone, a letter may be a symbol or a sex. After a measure's name, as in mx_f, it is a sex.
        is_letter = len(word) == 1 and not (word in "mf" and text[: match.start()][-1:] == "_")
        if is_letter or word == "all" or (word not in SEXES and word not in RESIDENCES):
            return "" if word == "sexes" else match[0]
        for name, names in [("sex", SEXES), ("residence", RESIDENCES)]:
            # "Total" could be either, so it is left to be whichever the other columns vary.
            found[name] |= {names.get(word, "total")} - {"total"}
        return ""

    rest = re.sub(r"(?i)person.years?|[^\W\d_]+", take, text)
    if any(len(values) > 1 for values in found.values()):
        return rest, None
    people: dict[str, Any] = {name: values.pop() for name, values in found.items() if values}
    return rest, Heading(None, rank=Rank.WORDED, **people)


def headings(cells: list[Cell]) -> list[Heading]:
    """With what only the whole row shows. lx and Lx differ by case, or else by their order."""
    letters = [SEX_LETTER.search(text_of(cell)) for cell in cells]
    if {letter[1] for letter in letters if letter} == {"M", "F"}:
        # Without an (F) beside it, (M) may be millions.
        cells = [SEX_LETTER.sub(lambda x: SEXES[x[1].lower()], text_of(cell)) for cell in cells]
    found = [heading(cell) for cell in cells]
    texts = [text_of(cell) for cell in cells]
    counts = {n: name for n, text in enumerate(texts) if (name := COUNT_SYMBOLS.get(text))}
    # In a life table that is printed in capitals, they would be dx, px and ex.
    is_life_table = any(each.name in ("qx", "lx", "mx") for each in found)
    if sorted(counts.values()) == ["deaths", "exposure"] and not is_life_table:
        found = [Heading(counts[n]) if n in counts else each for n, each in enumerate(found)]
    if any(re.fullmatch(r"[NC]_?\(?x\)?", text) for text in texts) and is_life_table:
        # An actuary's commutation columns: M(x) is no death rate, and a(x) is an annuity.
        found = [
            Heading(None) if re.fullmatch(r"[MAa]_?\(?x\)?", x) else y
            for x, y in zip(texts, found, strict=True)
        ]
    has_measure = any(each.name in MEASURES for each in found)
    if has_measure and not is_life_table and not {"F", "f"} & {*texts}:
        rate = Heading("mx", 1, Rank.WORDED)
        found = [rate if x.lower() == "m" else y for x, y in zip(texts, found, strict=True)]
    either = [column for column, each in enumerate(found) if each.name == "lx"]
    capitals = [n for n in either if re.search(r"(?<![A-Za-z])L[_(]?[xX]", text_of(cells[n]))]
    if 0 < len(capitals) < len(either):
        person_years = capitals
    else:
        person_years = either[1:] if len(either) == 2 and _is_one_table(found) else []
    for column in person_years:
        found[column] = found[column]._replace(name="person_years")
    return found


def _is_one_table(found: list[Heading]) -> bool:
    others = [each.name for each in found if each.name in MEASURES and each.name != "lx"]
    return 0 < len(others) == len(set(others)) and not any(each.has_people for each in found)
