"""Whether a sheet's titles say that its tables are SRS's own."""

import re

from jeevan.base.lookups import known_area, misspelt_area
from jeevan.readers.layouts.table_titles import read_title
from jeevan.readers.parsing.cells import words
from jeevan.readers.plan import Plan

SRS = re.compile(r"\b(?:srs|sample registration (?:system|survey|scheme))\b")
# Beside its name, any other word may say that the tables only draw on SRS, as "scaled to" would.
OF_ITS_HEADINGS = re.compile(
    r"\b(?:\d+|based(?! on)|abridged|life|tables?|statistical|reports?|bulletin|statement|annexure"
    r"|detailed|official|source|data|estimates?|estimated|age|groups?|specific|death|mortality"
    r"|rates?|asdrs?|per|thousand|population|sex|residence|rural|urban|total|persons|males?"
    r"|females?|bigger|states?|uts?|india|office|registrar|general|by|and|in|for|of|the|to)\b"
)
SOMEONE_ELSES = re.compile(
    r"\b(?:own|our|my|authors?|scenarios?|project\w+|forecasts?|simulat\w+|hypothetical|adjusted"
    r"|calibrated|derived|modell?ed|compar\w+|versus|vs|not srs|non srs|insured|annuitants?)\b"
)


def areas_called_srs(plan: Plan) -> set[str | None]:
    """A title that names an area speaks for that area alone, and any other for the whole sheet."""
    titles = [plan.sheet.name, *plan.title_texts()]
    naming = [title for title in titles if _names_srs(title)]
    if not naming or any(SOMEONE_ELSES.search(" ".join(words(title))) for title in titles):
        return set()
    areas = {read_title([title]).area for title in naming}
    if None in areas:
        areas = {key.area or title.area for key, title in plan.titled_keys()}
    return {area and (known_area(area) or misspelt_area(area) or area) for area in areas}


def _names_srs(title: str) -> bool:
    phrases = (" ".join(words(phrase)) for phrase in re.split(r"[,:;.]|\s-\s", title))
    others = [OF_ITS_HEADINGS.sub("", SRS.sub("", p)).strip() for p in phrases if SRS.search(p)]
    return any(not other or known_area(other) for other in others)
