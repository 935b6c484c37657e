"""The lookup seeds, for code that runs before there is a warehouse."""

import csv
import re
from difflib import get_close_matches
from functools import cache
from pathlib import Path

from jeevan.base.home import dbt_project


def seed_file(name: str) -> Path:
    return next((dbt_project() / "seeds").glob(f"*/{name}.csv"))


@cache
def lookup(name: str) -> list[dict[str, str]]:
    with seed_file(name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def name_key(name: str) -> str:
    """Matches the macro of the same name."""
    return re.sub(r"[\s!-/:-@\[-`{-~]", "", name.lower().replace("&", "and"))


@cache
def _areas_by_key() -> dict[str, str]:
    areas = {name_key(row["area"]): row["area"] for row in lookup("areas")}
    return areas | {name_key(row["alias"]): row["area"] for row in lookup("area_aliases")}


def known_area(name: str) -> str | None:
    """Today's name for an area, given any name or alias in the lookups."""
    return _areas_by_key().get(name_key(name))


def state_of(area: str | None) -> str | None:
    """A district has its state in brackets after its name. Matches the macro with_states."""
    return area and known_area(re.sub(r".*\(([^()]*)\)$", r"\1", area))


def similar_area(name: str, likeness: float = 0.8) -> str | None:
    close = get_close_matches(name_key(name), _areas_by_key(), n=1, cutoff=likeness)
    return _areas_by_key()[close[0]] if close else None


def misspelt_area(name: str) -> str | None:
    """The area whose name this is but for a letter or two. A short name is too easily another's."""
    return similar_area(name, 0.88) if 6 < len(name_key(name)) < 45 else None
