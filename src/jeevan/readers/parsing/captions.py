"""What a title, or a cell in a column of indicators, says that bare numbers measure."""

import re
from functools import lru_cache
from typing import NamedTuple

from jeevan.readers.parsing.column_headings import CHILD_MORTALITY, COUNTS, MEASURES, heading
from jeevan.readers.parsing.heading_words import DERIVED
from jeevan.readers.parsing.units import plain, stated_multiple, stated_unit, without_units

OTHER = "other"
"""Something that is not mortality from all causes."""
EITHER = "either"
"""The words would fit both a rate and a probability."""
# The Human Mortality Database's first line. Its rates are per 1.
HMD_TITLE = re.compile(r"(.+?), [\w ]+\((?:period|cohort) \d+x\d+\)")
NOT_DEATHS = re.compile(r"incidence|prevalence|\b(?:daly|yll|yld)s?\b|life lost|with disability")
# The first that matches decides.
SUBJECTS = {
    OTHER: r"fertility|distribution|\bshares?\b|sex ratio|marri|marital|literac|birth rates?\b"
    r"|probabilit\w+ of surviv|survival (?:rat|prob)|\bn?px\b|\bn?dx\b|\btx\b|\bn lx\b"
    rf"|{NOT_DEATHS.pattern}|maternal|neonatal|standard errors?|\blog\b",
    "q0": r"infant mortality|\bimr\b",
    "q5": r"under (?:five|5) mortality|\bu5mr\b",
    "qx": r"probabilit|\b[n15]?qx\b|\bq x\b|(?:risk|chance) of (?:death|dying)",
    "mx": r"\brates?\b|\bas[dm]rs?\b|\bn?mx\b",
    "ex": r"expect",
    "lx": r"surviv|\blx\b|left alive",
    "deaths": r"\bdeaths\b",
    "exposure": r"population|exposure",
}
CAUSES = (
    "covid(?: 19)?|cancers?|neoplasms?|tuberculosis|malaria|suicides?|diabetes|stroke|hiv|aids"
    "|injur(?:y|ies)|accidents?|(?:cardiovascular|heart|respiratory|diarrho?eal)(?: diseases?)?"
)
# Not "death rates during COVID-19".
ONE_CAUSE = re.compile(
    rf"\b({CAUSES}) (?:deaths?|mortality)\b|\b(?:from|due to|attribut\w+ to) (?:\w+ )?({CAUSES})\b"
)


class Caption(NamedTuple):
    measure: str | None = None
    per: float | None = None


@lru_cache(maxsize=1024)
def read_caption(text: str) -> Caption:
    """For a title, which may hold any other words too."""
    words = without_units(text)
    found = [name for name, pattern in SUBJECTS.items() if re.search(pattern, words)]
    per, multiple = stated_unit(text), stated_multiple(text)
    measure = found[0] if found else None
    if measure in (OTHER, "q0", "q5") and re.search(r"specific (?:death|mortality)|\basdr", words):
        # "Age-specific death rates and infant mortality"
        measure = OTHER if re.search(r"distribution|errors?|\blog\b", words) else "mx"
    if measure == "qx" and "mx" in found:
        measure = EITHER
    if measure in COUNTS and per:
        measure = OTHER if per == 100 else "mx"
    if measure in COUNTS:
        is_both = {"deaths", "exposure"} <= set(found)
        return Caption(OTHER if is_both else measure, 1 / multiple if multiple else None)
    is_per_1 = HMD_TITLE.match(text) or re.search(r"\bn?mx\b", words)
    return Caption(measure, per or multiple or (1 if is_per_1 and measure == "mx" else None))


def cause_in(text: str) -> str | None:
    """The one cause of death that a title is about."""
    match = ONE_CAUSE.search(plain(text))
    return match[1] or match[2] if match and "all cause" not in plain(text) else None


@lru_cache(maxsize=1024)
def read_indicator(indicator: str, metric: str) -> Caption:
    """Unlike a title, an indicator must be understood whole: "Deaths from malaria" is not."""
    found = heading(indicator)
    name, per = found.name, stated_unit(metric) or found.per
    if name == "lx" and re.match(r"L[(x]", indicator):
        name = "person_years"
    if name == "deaths" and (stated_unit(metric) == 100 or "cent" in plain(metric)):
        return Caption(OTHER)
    if name == "deaths" and (stated_unit(metric) or plain(metric) == "rate"):
        # As the Global Burden of Disease has it.
        return Caption("mx", per or 100_000)
    if name in COUNTS and (multiple := stated_multiple(metric)):
        per = 1 / multiple
    if name == DERIVED or read_caption(indicator).measure == OTHER:
        return Caption(name if name in MEASURES else OTHER, per)
    return Caption(name if name in [*MEASURES, *CHILD_MORTALITY] else None, per)
