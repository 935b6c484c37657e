"""What the user says about a file, through flags."""

import codecs
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, fields
from functools import partial
from typing import Any, Self

from jeevan.base import choices
from jeevan.base.errors import SetupError
from jeevan.readers.parsing.cells import clean, text_of
from jeevan.readers.parsing.column_headings import IGNORED, heading
from jeevan.readers.parsing.periods_and_people import (
    LONGEST_PERIOD,
    Period,
    parse_name,
    parse_period,
    parse_residence,
    parse_sex,
)

Pairs = tuple[tuple[str, str], ...]
CENSUSES = ["population_1", "population_2"]
CAUSE_ROLES = ["share", "part_of", "icd10"]
SERIES_ROLES = ["x", "y", "se", "by"]
ROLES = (
    "age, mx, asdr, qx, lx, ex, deaths, population, value, indicator, area, district, sex, "
    "residence, year, subgroup, imr, u5mr, male, female, cause, share, part_of, ignore"
)


def _one_of(allowed: Sequence[str], text: str) -> str:
    if text not in allowed:
        raise ValueError(f"is not one of {', '.join(allowed)}")
    return text


def _parse_per(text: str) -> int:
    digits = text.replace(",", "")
    if digits not in ("1", "100", "1000", "10000", "100000", "1000000"):
        raise ValueError("is not one of 1, 100, 1000, 10000, 100000 or 1000000")
    return int(digits)


def _parse_years(text: str) -> float:
    if not (re.fullmatch(r"\d+(\.\d+)?", text) and 0 < float(text) <= LONGEST_PERIOD):
        raise ValueError(f"is not a number of years above 0 and up to {LONGEST_PERIOD}, like 2.5")
    return float(text)


def _parse_area(text: str) -> str:
    return parse_name(clean(text))


def _parse_encoding(name: str) -> str:
    try:
        "".encode(name)
        return codecs.lookup(name).name
    except LookupError:
        raise ValueError("is not a known text encoding") from None


def _parse_pairs(given: Sequence[str], form: str) -> Pairs:
    pairs = [tuple(text_of(clean(part)) for part in text.partition("=")[::2]) for text in given]
    if not all(all(pair) for pair in pairs):
        raise ValueError(f"is not {form}")
    return tuple((name, value) for name, value in pairs)


def _parse_columns(given: Sequence[str]) -> Pairs:
    pairs = _parse_pairs(given, "ROLE=HEADING, like mx=val")
    others = (IGNORED, "sample_deaths", *SERIES_ROLES, *CENSUSES, *CAUSE_ROLES)
    for role, _ in pairs:
        if not (role in others or heading(role).name) or "]" in role:
            raise ValueError(f"has no role that jeevan knows. Some are: {ROLES}")
    return pairs


PARSERS: dict[str, Callable[[Any], object]] = {
    "column": _parse_columns,
    "where": lambda given: _parse_pairs(given, "HEADING=VALUE, like 'cause=All causes'"),
    "measure": lambda name: _one_of(choices.MEASURES, name).replace("imr", "q0"),
    "decimal": partial(_one_of, choices.DECIMAL_MARKS),
    "causes": partial(_one_of, choices.CAUSE_VALUES),
    "area": _parse_area,
    "sex": parse_sex,
    "residence": parse_residence,
    "year": parse_period,
    "per": _parse_per,
    "exposure_years": _parse_years,
    "encoding": _parse_encoding,
}


OTHER_COUNTRIES = "other countries. Choose with --country"


@dataclass(frozen=True)
class Options:
    area: str | None = None
    sex: str | None = None
    residence: str | None = None
    year: Period | None = None
    per: int | None = None
    exposure_years: float | None = None
    decimal: str | None = None
    encoding: str | None = None
    sheet: str | None = None
    country: str | None = None
    measure: str | None = None
    column: Pairs = ()
    """Each a role and a heading."""
    where: Pairs = ()
    """Each a heading and the value of the rows to keep."""
    skip_bad_tables: bool = False
    smooth: bool = False
    registered: bool = False
    causes: str | None = None
    """What a table of causes holds: counts, rates or shares."""
    total: str | None = None
    """Which of its causes is all of them, or none."""
    stated: Mapping[str, dict[str, Any]] = field(default_factory=dict, compare=False)
    """The plans that were written or edited, by the name of their sheet."""
    population: Any = field(default=None, compare=False)
    """A path or a DataFrame, to go with a file of deaths."""
    all_causes: Any = field(default=None, compare=False)
    """The life tables that causes are part of: checked rows, with each `rate` and years `lived`."""
    bare: str | None = None
    """What bare values are if no title says: deaths or exposure, in a pair of files."""

    @property
    def adjustment(self) -> str | None:
        return "registered" if self.registered else "smooth" if self.smooth else None

    def keeps_country(self, country: str, india: str) -> bool:
        """`india` is the layout's own name for the country that is kept by default."""
        wanted = {name.strip().lower() for name in (self.country or india).split(",")}
        if wanted & {"ind", "india"}:
            wanted.add(india.lower())
        return "all" in wanted or country.lower() in wanted

    def as_flags(self, names: Sequence[str]) -> dict[str, Any]:
        """Those of them that are set, as `from_flags` takes them."""
        texts = {
            **{
                name: x if isinstance(x := getattr(self, name), bool) else str(x or "")
                for name in names
            },
            **{name: list(map("=".join, getattr(self, name))) for name in ("column", "where")},
            "measure": (self.measure or "").replace("q0", "imr"),
        }
        return {name: text for name, text in texts.items() if text}

    @classmethod
    def from_flags(cls, flags: Mapping[str, Any]) -> Self:
        given = {f.name: flags[f.name] for f in fields(cls) if flags.get(f.name) is not None}
        for name in given.keys() & PARSERS.keys():
            try:
                given[name] = PARSERS[name](given[name])
            except ValueError as error:
                flag = name.replace("_", "-")
                text = given[name] if isinstance(given[name], str) else " ".join(given[name])
                raise SetupError(f"--{flag}: {text!r} {error}.") from None
        return cls(**given)
