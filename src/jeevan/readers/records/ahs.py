"""The Annual Health Survey's MORT (deaths) and COMB (household members) files."""

import re

import numpy as np
import pandas as pd

from jeevan.base.lookups import name_key
from jeevan.readers.records.decoding import MONTHS, SEX, Codes, Decoder, state_codes
from jeevan.readers.records.layout import Layout, first_month

# The first and last year of each round's deaths.
ROUNDS = {1: (2007, 2009), 2: (2010, 2010), 3: (2011, 2011)}
RESIDENCE: Codes = {1: "rural", 2: "urban"}
# Not "Others", which in NFHS leaves out the other backward classes.
CASTE: Codes = {1: "SC", 2: "ST", 3: "OBC and others"}
RELIGION: Codes = {1: "Hindu", 2: "Muslim", 3: "Christian"} | dict.fromkeys(range(4, 9), "Others")
# Moved out, dead, or never a usual resident.
NOT_RESIDENT = [7, 8, 9, 10, 11]
# The files for single districts have the codebook's labels in place of its codes.
NOT_RESIDENT_LABELS = re.compile("outmigrated|shiftedout|died|newborndied|notausual")
ROUND_LABELS = {"Baseline": 1, "First Updation Round": 2, "Second Updation Round": 3}
CASTE_LABELS = {"Scheduled Caste": 1, "Scheduled Tribe": 2, "Other": 3, "Others": 3}
RELIGION_LABELS = {"Sikh": 4, "Buddhist": 5, "Jain": 6, "Other": 7, "No religion": 8}
OLDEST = 120
HOUSEHOLD = frozenset({"state", "rural", "wt", "year"})
GROUPS = frozenset({"social_group_code", "religion", "district", "stratum_code"})
AGES_AT_DEATH = {
    "years": "age_of_death_above_one_year",
    "months": "age_of_death_below_eleven_month",
    "days": "age_of_death_below_one_month",
}


def _read_deaths(file: Decoder) -> pd.DataFrame:
    """The columns sex and age are the household head's, and are not used."""
    ages = pd.DataFrame(
        {unit: file.number(column, most=OLDEST) for unit, column in AGES_AT_DEATH.items()}
    )
    # Columns that do not apply may hold a zero, so the largest unit above zero stands.
    is_given = [ages[unit] > 0 for unit in ages]
    deaths = _households(file).assign(
        record="death",
        sex=file.coded("deceased_sex", SEX),
        age=np.select(is_given, [ages[unit] for unit in ages], ages.max(axis="columns")),
        age_unit=np.select(is_given, list(AGES_AT_DEATH), "days"),
        died_year=file.number("year_of_death", 2000, 2013),
        died_month=file.number("month_of_death", 1, 12, unknown=[0], labels=MONTHS),
    )
    return _usable(file, deaths)


def _read_residents(file: Decoder) -> pd.DataFrame:
    is_away = _is_away(file)
    file.tally.add(file.rows.index[is_away], "row", "left out, as dead, moved out or visiting")
    file = file.of(file.rows[~is_away])
    residents = _households(file).assign(
        record="resident",
        sex=file.coded("sex", SEX),
        age=file.number("age", most=OLDEST),
        age_unit="years",
    )
    return _usable(file, residents)


def _is_away(file: Decoder) -> pd.Series:
    """The first round asks who is a usual resident, and later ones what has become of each."""
    is_visitor = file.number("usual_residance", labels={"Yes": 1, "No": 2}) == 2
    if "residancial_status" not in file.rows:
        return is_visitor
    cells = file.rows["residancial_status"].astype("str").fillna("")
    codes = pd.to_numeric(cells, errors="coerce")
    words = cells.map({cell: name_key(cell) for cell in cells.unique()})
    has_left = codes.isin(NOT_RESIDENT) | words.str.match(NOT_RESIDENT_LABELS)
    is_stated = codes.between(1, 11) | (codes.isna() & (words.str.len() > 4))
    is_later = file.of(file.rows, is_quiet=True).number("year", labels=ROUND_LABELS) > 1
    return has_left.where(is_stated & is_later, is_visitor)


def _districts(file: Decoder) -> pd.Series | None:
    if "district" not in file.rows:
        return None
    cells = file.rows["district"].astype("str").fillna("")
    names = {cell: name_key(re.sub(r"^0+|\.0*$", "", cell.strip())) for cell in cells.unique()}
    return cells.map(names).replace(["", "na"], None)


def _households(file: Decoder) -> pd.DataFrame:
    """psu_id is a mask and not a cluster. Wealth is ranked in COMB alone, so it has no rates."""
    rounds = file.number("year", 1, max(ROUNDS), labels=ROUND_LABELS)
    return pd.DataFrame(
        {
            "survey": rounds.map({number: f"AHS round {number}" for number in ROUNDS}),
            # Ages are taken to be those at the end of the round's window.
            "interview": rounds.map({n: first_month(last + 1) for n, (_, last) in ROUNDS.items()}),
            "window_months": rounds.map({n: 12 * (b - a + 1) for n, (a, b) in ROUNDS.items()}),
            "area": file.coded("state", state_codes("ahs")),
            "residence": file.coded("rural", RESIDENCE),
            "weight": file.number("wt", most=1e8),
            "caste": file.coded("social_group_code", CASTE, CASTE_LABELS),
            "religion": file.coded("religion", RELIGION, RELIGION_LABELS),
            "district": _districts(file),
            "weighting_class": file.rows.get("stratum_code"),
        }
    )


def _usable(file: Decoder, people: pd.DataFrame) -> pd.DataFrame:
    needed = {"survey": "year", "area": "state", "residence": "rural"}
    for name, column in needed.items():
        lacks = people[name].isna()
        file.tally.add(people.index[lacks], "row", f"left out, for want of a usable {column}")
        people = people[~lacks]
    return people


LAYOUTS = [
    Layout(
        "AHS MORT file",
        signature=frozenset({"deceased_sex"}),
        required=HOUSEHOLD | {"deceased_sex", "year_of_death", *AGES_AT_DEATH.values()},
        optional=GROUPS | {"month_of_death"},
        read=_read_deaths,
        is_untidy=True,
        mask="psu_id",
    ),
    Layout(
        "AHS COMB file",
        signature=frozenset({"usual_residance"}),
        required=HOUSEHOLD | {"usual_residance", "sex", "age"},
        optional=GROUPS | {"residancial_status"},
        read=_read_residents,
        is_untidy=True,
        mask="psu_id",
    ),
]
