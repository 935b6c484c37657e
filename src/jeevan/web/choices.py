"""What a person can choose on the page, and our messages with those choices in place of flags."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from jeevan.base import choices

JOBS = {
    "life-table": "A life table",
    "register": "A register that misses deaths",
    "causes": "Causes of death",
    "joinpoint": "A trend",
    "forecast": "A forecast",
}
FILES = {"data": "Your file", "population": "Populations", "life_table": "Deaths from all causes"}
# Each option's label, and its menu or else an example. No other option reaches the API.
FIELDS: dict[str, tuple[str, Sequence[str] | str | bool]] = {
    "area": ("Place, or the districts' state", "Kerala"),
    "year": ("Year or period", "2023, or 2019-23"),
    "sex": ("Sex", ["total", "male", "female"]),
    "residence": ("Rural or urban", ["total", "rural", "urban"]),
    "per": ("The rates are per", ["1", "100", "1000", "10000", "100000"]),
    "exposure_years": ("Years of deaths added up", "3"),
    "measure": ("What the figures are", choices.MEASURES),
    "causes": ("The causes are given as", choices.CAUSE_VALUES),
    "total": ("The cause that is all causes", "All deaths, or none"),
    "sheet": ("Sheet", "Table 2"),
    "where": ("Keep only the rows with", "Year=2019"),
    "country": ("Countries to keep", "India"),
    "decimal": ("Decimal mark", choices.DECIMAL_MARKS),
    "encoding": ("Text encoding", "cp1252"),
    "skip_bad_tables": ("Leave out tables with a fault", True),
    "overlap": ("Years in each period of a trend", "5"),
    "half_for_zero": ("In a trend, read 0 as 0.5", True),
    "to": ("Forecast up to", "2040"),
}
ROLES = {
    "age": "Age",
    "deaths": "Deaths",
    "population": "Population",
    "mx": "Death rate",
    "qx": "Chance of dying",
    "lx": "Survivors",
    "area": "State or place",
    "district": "District",
    "sex": "Sex",
    "residence": "Rural or urban",
    "year": "Year",
    "subgroup": "Group",
    "cause": "Cause",
    "share": "Share of deaths",
    "y": "Figure of a trend",
    "se": "Its standard error",
    "by": "Name of a series",
    "ignore": "Not used",
}
# What a plan calls some of those, and the roles that have no place in the menu.
READ_AS = ROLES | {"exposure": "Population", "age_group": "Age", "x": "Year", "figure": "Deaths"}
READ_AS |= {"ex": "Life expectancy", "person_years": "Years lived", "value": "Figures"}
LABELS = {
    **FILES,
    **{name: label for name, (label, _) in FIELDS.items()},
    **dict.fromkeys(["column", "by", "x", "y", "se"], "What it holds"),
    "registered": JOBS["register"],
    "plan": "Saved plan",
    "rates_of": "The death rates of",
    "from_age": "First age",
    "to_age": "Last age",
}
FLAG = re.compile(r"--([a-z][a-z-]*)(?: ('[^']*'|\S+=\w+|\w+))?")
ARGUMENT = re.compile(r"\b(?:rates_of|from_age|to_age)\b")
COMMAND = re.compile(r"(?:[Rr]un )?`jeevan ([a-z-]+)[^`]*`")


def without_flags(message: str) -> str:
    def choice(match: re.Match[str]) -> str:
        name, word = match[1].replace("-", "_"), match[2] or ""
        label, menu = LABELS.get(name, name.replace("_", " ")), FIELDS.get(name, ("", ""))[1]
        if word.rpartition("=")[2].isupper() and word[0] != "'":
            return f"“{label}”"
        if re.search(r"^\d|[=']|^none$", word) or word in (
            menu if isinstance(menu, list | tuple) else ()
        ):
            return f"“{label}: {word.strip(chr(39))}”"
        return f"“{label}” {word}".strip()

    def job(match: re.Match[str]) -> str:
        if match[1] == "build":
            return "ask whoever runs this page to build the warehouse"
        return f"“{JOBS[match[1]]}”" if match[1] in JOBS else "Jeevan's command line"

    message = ARGUMENT.sub(lambda match: f"“{LABELS[match[0]]}”", message)
    return FLAG.sub(choice, COMMAND.sub(job, message))


def named_in(message: str) -> list[str]:
    return [name.replace("-", "_") for name, _ in FLAG.findall(message)]


def as_flags(options: Mapping[str, Any]) -> Iterator[str]:
    for name, given in options.items():
        for value in given if isinstance(given, list) else [given]:
            yield f"--{name.replace('_', '-')}"
            yield from [] if value is True else [str(value)]
