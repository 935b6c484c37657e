"""The meaning of a heading that is in no list, from its words. Every word must be understood."""

import re

# A life table's symbols. Those with a meaning of "" are columns that we work out ourselves.
SYMBOLS = {"m": "mx", "q": "qx", "l": "lx", "a": "ax", "e": "ex"} | dict.fromkeys("dpst", "")
SYMBOL = re.compile(
    r"(?<![^\W_])(n|[15]_?)?([mqlaedpst])(?:_?x|\(x(?:, ?n)?\))(?![^\W_])", re.IGNORECASE
)
DERIVED = "derived"
NOT_THE_VALUE = re.compile(
    r"\b(?:lower|upper|low|high|se|sd|ci|ui|error|variance|log|ln|ratio|change|difference)\b"
)
FILLER = re.compile(
    r"\b(?:names?|desc|description|label|display|numbers?|nos?|num|counts?|of|the|in|at|by|for|and"
    r"|or|to|estimated|reported|registered|observed|recorded|annual|specific|central|mid ?year|mid"
    r"|projected|x [15]|x|n|between|abridged|complete|all causes?)\b"
)
PLACES = (
    "india|states?|uts?|union territor(?:y|ies)|provinces?|location|area|entity|geo|bigger|major"
    "|country|countries|region|subregion"
)
DYING = "(?:deaths?|dying|mortality)"
AGES = "(?: ?(?:ages?|group|interval|exact|(?:within a )?years?))*"
PHRASES = {
    "age": r"(?:(?:start|starting|single year|exact|completed) )?ages?"
    r"(?: (?:(?:group|grp) start|start|years?|yrs|completed|death|last birthday))*",
    "age_group": r"(?:(?:five|5) year )?age ?(?:groups?|grp|interval|band|class|range|bracket"
    r"|category)(?: years| yrs)?",
    "country": "country|countries|spatial dim",
    "area": rf"(?!(?:region|india|major|bigger)$)(?:(?:{PLACES}) ?)+",
    "district": "(?:(?:india|states?|uts?) )*districts?|distt?",
    "sex": "sex|gender",
    "residence": "(?:place |type |area )*residence(?: type)?",
    "year": "(?:(?:calendar|reference|survey|data|time) )?(?:years?|yr|time|period)(?: death| id)?"
    "|ref date|time dim",
    "financial_year": "(?:financial|fiscal) years?|fy",
    "q0": rf"infant (?:mortality|{DYING} rates?)(?: imr)?(?: deaths)?|imr",
    "q5": rf"(?:under ?(?:five|5)|u ?5) (?:mortality|{DYING} rates?)(?: u ?5 ?mr)?|u ?5 ?mr",
    "mx": rf"(?:age )?(?:{DYING} rates?|rates? {DYING}|asdr|asmr)(?: asdr| asmr)?{AGES}",
    "rate": "rates?",
    "qx": rf"(?:age )?(?:prob(?:ability|abilities)? {DYING}|{DYING} probabilit(?:y|ies)){AGES}",
    "lx": rf"(?:survivors|survivorship|left alive|lives|(?:surviving|alive)(?= (?:exact )?age))"
    rf"{AGES}",
    "person_years": rf"(?:person )?years lived{AGES}",
    DERIVED: rf"(?:person )?years lived above{AGES}|dying{AGES}",
    "ex": rf"(?:life expectancy|expectation life|remaining life expectancy){AGES}",
    "deaths": "deaths?",
    "exposure": "(?:population|pop|popn)(?: risk| size| estimates?)?|exposures?(?: risk)?",
    "indicator": "indicators?|measures?|variable|gho|series|statistic|function|parameter",
    "metric": "metric|units?(?: measure)?",
    "cause": "causes?(?: death)?",
    "variant": "variant",
    "number": "(?:fact value )?numeric(?: value)?",
    "value": "(?:obs |data )?values?|val|estimates?|mortality",
}


def symbol_in(text: str) -> str | None:
    """The measure that a symbol names, in "nMx - death rate" or "Survivors l(x)"."""
    found = list(SYMBOL.finditer(text))
    if len(found) != 1 or NOT_THE_VALUE.search(re.sub(r"[\W_]", " ", text.lower())):
        return None
    (match,) = found
    before, after = text[: match.start()], text[match.end() :]
    is_set_apart = (
        "(" in match[0]
        or (before.endswith(("(", "[")) and after.startswith((")", "]")))
        or (not before and re.match(r" ?[-:(]", after))
    )
    if not is_set_apart and re.search(r"\w", before + after):
        return None
    is_years_lived = match[2] == "L" and (match[1] or re.search("years", text, re.IGNORECASE))
    return "person_years" if is_years_lived else SYMBOLS[match[2].lower()] or DERIVED


def meaning_of(words: str) -> str | None:
    """`words` are in lower case, with no unit, sex, residence or year among them."""
    if re.fullmatch("age to|to age|age specific", words):
        return None
    # A table copied from a web page has its footnotes' letters as words.
    rest = " ".join(FILLER.sub("", re.sub(r"(?<=\w\w) [ab]$", "", words)).split())
    return next((name for name, phrase in PHRASES.items() if re.fullmatch(phrase, rest)), None)
