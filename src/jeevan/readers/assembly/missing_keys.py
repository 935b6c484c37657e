"""Completes each table's key from the file, its titles and the flags, and says how."""

import re
from functools import cache
from typing import Any

from jeevan.base.lookups import known_area, misspelt_area, name_key, similar_area
from jeevan.base.wording import listed
from jeevan.readers.options import Options
from jeevan.readers.parsing.periods_and_people import is_total
from jeevan.readers.plan import MODEL_LEVEL, Evidence, Key, Plan

FIELDS = ["area", "sex", "residence", "year"]
# More unknown names than this are not misspelt states.
MOST_SLIPS = 100
# As GBD names its locations.
WITH_A_RESIDENCE = re.compile(r"(?i)(.+?) ?[,(-] ?(rural|urban)\)?")


class KeyResolver:
    def __init__(self, plan: Plan, options: Options) -> None:
        self.options = options
        self.assumed = plan.assumed
        self.mends_names = plan.mends_names
        self.district_as_area = plan.kind not in ("districts", "children")
        self.evidence: dict[str, Evidence] = {}
        titles = {block.title for block in plan.blocks}
        self.varies_by_title = {n for n in FIELDS if len({getattr(t, n) for t in titles}) > 1}
        self.districts: dict[str | None, tuple[str | None, str]] = {}
        """The state and the name of each area that is a district."""
        self._field, self._area = cache(self._from_anywhere), cache(self._known_as)
        self._unknown_areas: dict[str, str] = {}
        self._spellings: dict[tuple[str | None, str], str] = {}
        self._notes: dict[str, None] = {}

    def complete(self, given: Key, title: Key) -> Key:
        key = self._resolve(given, title)
        if not (self.district_as_area and key.district):
            return key
        if is_total(key.district):
            self._notes[f"The district {key.district!r} was read as the whole area."] = None
            return key._replace(district="")
        name = self._spellings.setdefault((key.area, name_key(key.district)), key.district)
        # With its state, since district names repeat.
        area = f"{name} ({key.area})" if key.area else name
        self.districts[area] = key.area, name
        return key._replace(area=area, district="")

    def notes(self) -> list[str]:
        notes = list(self._notes)
        plain = []
        for name in self._unknown_areas.values():
            if len(self._unknown_areas) <= MOST_SLIPS and (similar := similar_area(name)):
                notes.append(
                    f"{name!r} is not a known area, and keeps its name. Did you mean {similar}?"
                )
            else:
                plain.append(name)
        if plain:
            notes.append(f"Not known areas, so kept under their own names: {listed(plain)}.")
        return notes

    def _resolve(self, key: Key, title: Key) -> Key:
        area, sex, residence, year = map(self._field, FIELDS, key, title)
        if area and (match := WITH_A_RESIDENCE.fullmatch(area)) and known_area(match[1]):
            area, residence = match[1], match[2].lower()
        spelling = self._spellings.setdefault((key.dimension, key.subgroup.lower()), key.subgroup)
        return key._replace(
            area=self._area(area) if area and key.dimension != MODEL_LEVEL else area,
            sex=sex or "total",
            residence=residence or "total",
            year=year,
            subgroup=spelling,
        )

    def _from_anywhere(self, name: str, in_table: Any, in_title: Any) -> Any:
        flag = getattr(self.options, name)
        self.evidence.setdefault(name, "title" if in_table is None else "heading")
        # A flag can correct a sheet's one title, but not stand in for many.
        if in_table is None and name in self.varies_by_title:
            in_table = in_title
        if in_table is not None:
            if flag is not None and flag != in_table:
                self._notes[f"--{name} was not used where the file gives the {name}."] = None
            return in_table
        if flag is not None:
            self.evidence[name] = "flag"
            return flag
        for value, origin in [
            (in_title, "as its title says"),
            (getattr(self.assumed, name), "going by the file's name or layout"),
        ]:
            if value is not None:
                self._notes[f"The {name} is {value}, {origin}. If not, give --{name}."] = None
                return value
        del self.evidence[name]
        return None

    def _known_as(self, name: str) -> str:
        area = known_area(name) or (misspelt_area(name) if self.mends_names else None)
        area = area or self._unknown_areas.setdefault(name_key(name) or name, name)
        if area.lower() != name.lower().replace("&", "and"):
            self._notes[f"{name!r} was read as {area}."] = None
        return area
