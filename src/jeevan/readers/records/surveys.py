"""Checks that the files of one import fit together, and describes each survey in them."""

from typing import Any

import duckdb

from jeevan.base.caveats import coded, worded
from jeevan.base.errors import JeevanError, SetupError
from jeevan.base.macros import render
from jeevan.base.sql import records
from jeevan.base.wording import counted, listed
from jeevan.readers.records import persons
from jeevan.readers.records.ahs_districts import mend_districts, partial_areas
from jeevan.readers.records.decoding import state_codes
from jeevan.readers.records.files import RecordFile

SURVEY_TYPES = dict.fromkeys(["survey", "whole", "caveat", "partial_areas"], "string")
STATES = {"NFHS-4": "nfhs4", "NFHS-5": "nfhs5"}

SURVEYS = """
select
    survey,
    list(distinct area order by area) as areas,
    count(*) filter (record = 'resident') as residents,
    count(*) filter (record = 'death') as deaths,
    count(*) filter (record = 'birth') as births,
    count(*) filter (record = 'death' and {{ is_doubtful_age() }}) as doubtful_ages,
    count(*) filter (record = 'death' and (age is null or age_unit is null or sex is null))
        as unknown_ages,
    count(*) filter (record = 'death' and died_year is null) as undated,
    count(*) filter (record = 'death' and window_months is not null
        and (died_year - 1900) * 12 + 1 not between interview - window_months and interview - 1
    ) as outside,
    {% for group in ['caste', 'religion'] %}
    avg(({{ group }} is null)::integer) filter (record = 'resident') as no_{{ group }},
    {% endfor %}
from records
group by survey
order by survey
"""
# The AHS also comes as a file for each district, which names it where a state's file numbers it.
COVERAGE = """
with
parts as (select distinct survey, area, record, district, file from records),
compared as (
    select
        *,
        count(distinct try_cast(district as integer) is null) over (partition by area, record) = 1
            as is_alike
    from parts
)
select survey, area, record, if(is_alike, district, null), list(distinct file order by file)
from compared group by all order by all
"""


def check_coverage(connection: duckdb.DuckDBPyConnection, files: list[RecordFile]) -> list[str]:
    """Deaths need residents beside them. Returns notes on what is left out for want of that."""
    found: dict[tuple[str, str], dict[str, RecordFile]] = {}
    notes = mend_districts(connection) if any("AHS" in file.layout for file in files) else []
    if not (coverage := connection.sql(COVERAGE).fetchall()):
        raise JeevanError("\n".join([f"{files[0].label}: no usable records are left.", *notes]))
    for survey, area, record, _, positions in coverage:
        # Person records may come in parts, as Spark writes them.
        if len(positions) > 1 and any(files[n].layout != persons.LAYOUT for n in positions):
            raise JeevanError(
                f"{files[positions[0]].label} and {files[positions[1]].label} both hold "
                f"{survey}'s {record}s for {area}. They would count twice, so give only one."
            )
        found.setdefault((survey, area), {})[record] = files[positions[0]]

    paired = {area for (_, area), kinds in found.items() if {"death", "resident"} <= kinds.keys()}
    for (survey, area), kinds in found.items():
        if survey.startswith("AHS") and len(kinds) == 1:
            lacking = "MORT" if "resident" in kinds else "COMB"
            if area not in paired:
                raise JeevanError(
                    f"{next(iter(kinds.values())).label}: there is no {lacking} file with "
                    f"{survey} for {area}. Give each state's MORT and COMB files in one command."
                )
            connection.execute("delete from records where survey = ? and area = ?", [survey, area])
            notes.append(f"Left out {survey} for {area}: its {lacking} file has no such rows.")
    if any(file.layout == persons.LAYOUT for file in files):
        notes += persons.check_areas(connection)
    for survey in STATES:
        states = {
            kind: {
                area for (name, area), kinds in found.items() if name == survey and kind in kinds
            }
            for kind in ("resident", "birth")
        }
        if all(states.values()) and (odd := sorted(states["resident"] ^ states["birth"])):
            notes.append(
                f"{survey}: only one of the two recodes covers {listed(odd)}, so ages under five "
                "and older ages describe different places in the totals."
            )
    return notes


def describe_surveys(
    connection: duckdb.DuckDBPyConnection, whole: str | None
) -> tuple[list[dict[str, Any]], list[str]]:
    """Each survey's row for the build, and an account for the user."""
    surveys = records(connection.sql(render(SURVEYS)))
    lines = []
    for survey in surveys:
        survey |= _whole(survey["survey"], survey["areas"], whole)
        lines += _account(survey)
        partial = partial_areas(connection, survey["survey"])
        whole_too = [survey["whole"]] if partial and survey["whole"] else []
        survey["partial_areas"] = f"|{'|'.join(partial + whole_too)}|" if partial else None
        lines += [f"  Only some districts of {listed(partial)}."] if partial else []
    return [{name: survey[name] for name in SURVEY_TYPES} for survey in surveys], lines


def _whole(survey: str, areas: list[str], given: str | None) -> dict[str, str | None]:
    """What to call all the survey's areas together, and whether that name overstates them."""
    if len(areas) == 1:
        return {"whole": None, "caveat": None}
    name = given or (
        "India" if survey in STATES else "AHS states" if survey.startswith("AHS") else "All areas"
    )
    key = "ahs" if survey.startswith("AHS") else STATES.get(survey)
    expected = len(state_codes(key)) if key else 0
    caveat = coded("some_states", len(areas), expected)
    if name in areas:
        raise SetupError(f"--area names all the records together, and {name} is only a part.")
    return {"whole": name, "caveat": caveat if len(areas) < expected else None}


def _account(survey: dict[str, Any]) -> list[str]:
    sizes = [counted(survey[f"{n}s"], n) for n in ("resident", "death", "birth") if survey[f"{n}s"]]
    together = f" Together they are {survey['whole']!r}." if survey["whole"] else ""
    caveat = f" {worded(survey['caveat'])}" if survey["caveat"] else ""
    lines = [f"Areas: {listed(survey['areas'])}.{together}{caveat}"]
    for name, what in {
        "doubtful_ages": "aged 24 or more months or over 31 days, likely in the wrong unit",
        "unknown_ages": "of unknown age or sex, which are spread over the rest",
        "undated": "of unknown year, which count in the same proportion as the rest",
        "outside": "dated outside the round's years, which do not count in it",
    }.items():
        if count := survey[name]:
            lines.append(f"Deaths {what}: {count:,} ({count / survey['deaths']:.1%}).")
    for group in ("caste", "religion"):
        if share := survey[f"no_{group}"]:
            lines.append(f"Residents of unknown {group}: {share:.1%}.")
    if not survey["residents"]:
        lines.append("Births alone give marts.child_mortality, and no life table.")
    elif not survey["births"]:
        lines.append("With no birth history, ages under five come from the households' deaths.")
    return [f"{survey['survey']}: {listed(sizes)}.", *(f"  {line}" for line in lines)]
