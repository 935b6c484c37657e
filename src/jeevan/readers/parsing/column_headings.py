"""What a column's heading means."""

import re
from typing import NamedTuple

from jeevan.readers.parsing.cells import Cell, text_of, words

RATES_PER = {
    **dict.fromkeys(["mx", "nmx"], 1),
    **dict.fromkeys(["asdr", "asmr"], 1000),
    **dict.fromkeys(["rate", "rates", "deathrate", "deathrates", "mortalityrate"], None),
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
    "age": "age ages x agestart startage agefrom agex",
    "age_group": "agegroup agegroups agelabel ageinterval ageband ageclass agerange agegrp",
    "width": "width agewidth",
    "area": "area areaname state states statename stateut indiastate indiastates location "
    "geography",
    "country": "country countryname name",
    "district": "district districtname",
    "sex": "sex gender",
    "residence": "residence placeofresidence sector ruralurban urbanrural",
    "year": "year period",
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
    "deaths": "deaths death numberofdeaths noofdeaths deathsweighted weighteddeaths",
    "exposure": "exposure exposures population pop pops midyearpopulation roster rosterweighted "
    "weightedroster exposureweighted weightedexposure populationweighted weightedpopulation",
    "sample_deaths": "deathsunweighted unweighteddeaths effectivedeaths",
    "qx": "qx nqx",
    "lx": "lx survivors",
    "person_years": "nlx personyears",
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
UNIT = (
    r"\bper (1|10{2,5}|thousand|lakh|cent)\b(?: (?:population|persons?|people|(?:live )?births))?"
)
UNIT_WORDS = {"thousand": 1000, "lakh": 100_000, "cent": 100}


class Heading(NamedTuple):
    name: str | None
    per: int | None = None
    """What the values are per, where the heading says or its name implies."""


def heading(cell: Cell) -> Heading:
    per = stated_unit(cell)
    text = re.sub(UNIT, "", " ".join(words(cell)))
    spelling = re.sub(r"(?<=\w) (?:in )?(?:years|yrs)$", "", text) if text[:3] == "age" else text
    spelling = spelling.replace(" ", "")
    if spelling in CHILD_MORTALITY_PER:
        measure, usual = CHILD_MORTALITY_PER[spelling]
        return Heading(measure, per or usual)
    name = NAMES.get(spelling)
    if name == "deaths" and per:
        name = "mx"
    return Heading(name, per or RATES_PER.get(spelling))


def stated_unit(cell: Cell) -> int | None:
    match = re.search(UNIT, " ".join(words(cell)))
    return None if match is None else UNIT_WORDS.get(match[1]) or int(match[1])


def headings(cells: list[Cell]) -> list[Heading]:
    """Tells lx from Lx: by case if the row has both, and else by order, as in every life table."""
    found = [heading(cell) for cell in cells]
    either = [column for column, (name, _) in enumerate(found) if name == "lx"]
    capitals = [column for column in either if text_of(cells[column]).startswith("L")]
    if 0 < len(capitals) < len(either):
        person_years = capitals
    else:
        person_years = either[1:] if len(either) == 2 and _is_one_table(found) else []
    for column in person_years:
        found[column] = Heading("person_years")
    return found


def _is_one_table(found: list[Heading]) -> bool:
    others = [name for name, _ in found if name in MEASURES and name != "lx"]
    return 0 < len(others) == len(set(others))
