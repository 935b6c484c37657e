"""The household and birth recodes of NFHS-4 and NFHS-5, as the DHS Program publishes them."""

from functools import partial
from typing import NamedTuple

import numpy as np
import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.base.lookups import known_area
from jeevan.readers.records.decoding import MONTHS, SEX, Codes, Decoder, state_codes
from jeevan.readers.records.layout import Layout, first_month, variable

RESIDENCE: Codes = {1: "urban", 2: "rural"}
CASTE: Codes = {1: "SC", 2: "ST", 3: "OBC", 4: "Others", 8: None, 9: None}
CASTE_LABELS = {"Scheduled caste": 1, "Schedule caste": 1, "Scheduled tribe": 2}
CASTE_LABELS |= {"Schedule tribe": 2, "Other backward class": 3}
CASTE_LABELS |= {"None of above": 4, "None of them": 4}
# Asked first. After "no caste or tribe" the question above is skipped, and so is blank.
HAS_CASTE: Codes = {991: "caste", 992: "tribe", 993: "no caste/tribe", 998: None, 999: None}
HAS_CASTE_LABELS = {"Enter caste": 991, "Enter tribe": 992}
RELIGION: Codes = {
    **{1: "Hindu", 2: "Muslim", 3: "Christian", 99: None},
    **dict.fromkeys([4, 5, 6, 7, 8, 9, 96], "Others"),
}
RELIGION_LABELS = {"Sikh": 4, "Buddhist/Neo-Buddhist": 5, "Jain": 6, "Jewish": 7}
RELIGION_LABELS |= {"Parsi/Zoroastrian": 8, "No religion": 9, "Other": 96}
WEALTH: Codes = {1: "poorest", 2: "poorer", 3: "middle", 4: "richer", 5: "richest"}
YES_OR_NO: Codes = {0: "no", 1: "yes", 9: None}
AGE_UNIT: Codes = {1: "days", 2: "months", 3: "years", 8: None, 9: None}
DONT_KNOW = [97, 98, 99]
EMPTY_SLOT = ["", ".", "NA", "NaN", "nan", "NULL"]


class Round(NamedTuple):
    name: str
    states: str
    years: range
    """Of the interviews, with room to spare."""
    deaths: str
    death_slots: dict[str, str]
    caste: tuple[str, str]
    """Whether the household has a caste or tribe, and of which kind."""
    religion: str


def _death_slots(sex: str, age: str, date: str) -> dict[str, str]:
    return {
        "sex": f"{sex}_",
        "unit": f"{age}u_",
        "age": f"{age}n_",
        "month": f"{date}m_",
        "year": f"{date}y_",
    }


ROUNDS = [
    Round(
        name="NFHS-4",
        states="nfhs4",
        years=range(2014, 2018),
        deaths="sh71",
        death_slots=_death_slots("sh73", "sh74", "sh75"),
        caste=("sh35", "sh36"),
        religion="sh34",
    ),
    Round(
        name="NFHS-5",
        states="nfhs5",
        years=range(2018, 2023),
        deaths="sh88",
        death_slots=_death_slots("sh90", "sh92", "sh93"),
        caste=("sh48", "sh49"),
        religion="sh47",
    ),
]
ROSTER = {"usual": "hv102_", "sex": "hv104_", "age": "hv105_"}


def _read_households(survey: Round, file: Decoder) -> pd.DataFrame:
    households = _design(file, "hv", survey.caste, survey.religion, "hv270")
    households["survey"] = survey.name
    households["area"] = _states(file, "hv024", survey)
    in_round = _years(households).isin(survey.years)
    file.require(
        households["interview"].where(in_round), "hv008", f"a month of {survey.name}'s fieldwork"
    )
    people = pd.concat([_residents(file), _deaths(file, survey, households["interview"])])
    return people.join(households)


def _residents(file: Decoder) -> pd.DataFrame:
    roster = _slots(file, ROSTER)
    is_visitor = roster.coded(ROSTER["usual"], YES_OR_NO) == "no"
    file.tally.add(roster.rows.index[is_visitor], "visitor", "left out, as not usual residents")
    roster = roster.of(roster.rows[~is_visitor])
    return pd.DataFrame(
        {
            "record": "resident",
            "sex": roster.coded(ROSTER["sex"], SEX, {"Transgender": 3}),
            "age": roster.number(ROSTER["age"], most=96, unknown=DONT_KNOW, labels={"95+": 95}),
            "age_unit": "years",
        }
    )


def _deaths(file: Decoder, survey: Round, interviews: pd.Series) -> pd.DataFrame:
    names = survey.death_slots
    slots = _slots(file, names)
    deaths = pd.DataFrame(
        {
            "sex": slots.coded(names["sex"], SEX),
            "age": slots.number(names["age"], most=96, unknown=DONT_KNOW),
            "age_unit": slots.coded(names["unit"], AGE_UNIT, {"Year": 3}),
            "died_year": slots.number(names["year"], 1990, 2030, unknown=[9997, 9998, 9999]),
            "died_month": slots.number(names["month"], 1, 12, DONT_KNOW, labels=MONTHS),
        }
    )
    died = (deaths["died_year"] - 1900) * 12 + deaths["died_month"].fillna(1)
    is_later = died.to_numpy() > interviews[deaths.index].to_numpy()
    file.tally.add(deaths.index[is_later], "death", "dated after the interview, taken as undated")
    deaths.loc[is_later, ["died_year", "died_month"]] = np.nan

    described = deaths.index.value_counts().reindex(file.rows.index, fill_value=0)
    reported = file.number(survey.deaths, most=30, unknown=DONT_KNOW)
    others = file.rows.index.repeat((reported - described).fillna(0).clip(lower=0).astype(int))
    file.tally.add(others, "death", f"counted in {survey.deaths} but not described, to be spread")
    return pd.concat([deaths, pd.DataFrame(index=others)]).assign(record="death")


def _read_births(file: Decoder) -> pd.DataFrame:
    births = _design(file, "v", ("v131", "s116"), "v130", "v190")
    years = _years(births)
    survey = next((r for r in ROUNDS if years.isin(r.years).any()), None)
    if "v000" in file.rows and not file.rows["v000"].astype(str).str.startswith("IA").all():
        survey = None
    if survey:
        file.require(years.where(years.isin(survey.years)), "v008", f"a month of {survey.name}")
    births["area"] = _states(file, "v024", survey)
    is_indian = survey and births["area"].map(known_area).notna().any()
    is_alive = file.require(file.coded("b5", YES_OR_NO), "b5", "yes or no") == "yes"
    born = file.number("b3")
    births = births.assign(
        survey=survey.name if survey and is_indian else "DHS",
        record="birth",
        sex=file.coded("b4", SEX),
        born=file.require(born.where(born < births["interview"]), "b3", "a month up to v008"),
        age=file.number("b7", most=900, unknown=[997, 998, 999]).mask(is_alive),
        age_unit="months",
    )
    is_unusable = ~is_alive & births["age"].isna()
    file.tally.add(births.index[is_unusable], "birth", "left out, as dead with no age in b7")
    return births[~is_unusable]


def _design(
    file: Decoder, prefix: str, caste: tuple[str, str], religion: str, wealth: str
) -> pd.DataFrame:
    """What both recodes say of a household, under names that differ in their prefix."""
    weight, month, cluster, stratum, residence = (
        f"{prefix}{number:03}" for number in (5, 8, 21, 22, 25)
    )
    months = file.number(month, first_month(1980), first_month(2100))
    return pd.DataFrame(
        {
            "weight": file.require(file.number(weight, most=1e10), weight, "a weight") / 1e6,
            "interview": file.require(months, month, "a count of months since 1900") + 0.5,
            "cluster": file.number(cluster, most=1e15),
            "stratum": file.number(stratum, most=1e15),
            "residence": file.require(
                file.coded(residence, RESIDENCE), residence, "1 (urban) or 2 (rural)"
            ),
            "caste": _castes(file, *caste),
            "religion": file.coded(religion, RELIGION, RELIGION_LABELS),
            "wealth": file.coded(wealth, WEALTH),
        }
    )


def _castes(file: Decoder, has_one: str, kind: str) -> pd.Series:
    castes = file.coded(kind, CASTE, CASTE_LABELS)
    # Outside India, v131 is ethnicity, and there is no question of its kind.
    if kind not in file.rows:
        return castes
    has_none = file.coded(has_one, HAS_CASTE, HAS_CASTE_LABELS) == HAS_CASTE[993]
    return castes.mask(has_none & castes.isna(), CASTE[4])


def _years(households: pd.DataFrame) -> pd.Series:
    return 1900 + (households["interview"] - 1) // 12


def _states(file: Decoder, column: str, survey: Round | None) -> pd.Series:
    """Names are kept. Codes need the round, since each round numbers the states its own way."""
    cells = file.rows[column]
    if pd.to_numeric(cells, errors="coerce").isna().all():
        names = cells.astype("str").str.strip().replace("", None)
        areas = {name: known_area(name) or name for name in names.dropna().unique()}
        return file.require(names.map(areas), column, "a state")
    if survey is None:
        raise JeevanError(
            f"{file.label}: going by v000 and v008, this is neither NFHS-4 nor NFHS-5, so the "
            f"codes in {column} are not known. Save it as CSV with names in that column."
        )
    states = file.coded(column, state_codes(survey.states))
    return file.require(states, column, f"a state of {survey.name}")


def _slots(file: Decoder, names: dict[str, str]) -> Decoder:
    """One row for each slot that is in use, indexed by its household's row."""
    columns = {
        name: {c.removeprefix(name): c for c in file.rows.columns if variable(c) == name}
        for name in names.values()
    }
    slots = sorted({slot for found in columns.values() for slot in found})
    for name, found in columns.items():
        if missing := [slot for slot in slots if slot not in found]:
            raise JeevanError(f"{file.label}: there is no column {name}{missing[0]}.")
    stacked = pd.DataFrame(
        {
            name: file.rows[[found[slot] for slot in slots]].to_numpy().ravel()
            for name, found in columns.items()
        },
        index=file.rows.index.repeat(len(slots)),
    )
    return file.of(stacked[(stacked.notna() & ~stacked.isin(EMPTY_SLOT)).any(axis="columns")])


LAYOUTS = [
    *(
        Layout(
            f"{survey.name} household recode",
            signature=frozenset({"hv005", survey.death_slots["unit"]}),
            required=frozenset(
                {"hv005", "hv008", "hv024", "hv025", *ROSTER.values(), *survey.death_slots.values()}
            ),
            optional=frozenset(
                {"hv021", "hv022", "hv270", survey.deaths, *survey.caste, survey.religion}
            ),
            read=partial(_read_households, survey),
        )
        for survey in ROUNDS
    ),
    Layout(
        "DHS birth recode",
        signature=frozenset({"v005", "b3"}),
        required=frozenset({"v005", "v008", "v024", "v025", "b3", "b4", "b5", "b7"}),
        optional=frozenset({"v000", "v021", "v022", "v130", "v131", "v190", "s116"}),
        read=_read_births,
    ),
]
