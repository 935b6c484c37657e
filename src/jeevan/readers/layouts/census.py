"""Census tables C-13 (single years) and C-14 (five-year groups)."""

import re
from dataclasses import replace
from pathlib import PurePath

from jeevan.readers.formats.sheets import Sheet
from jeevan.readers.layouts.cross_table import CrossReader, first_head
from jeevan.readers.options import Options
from jeevan.readers.parsing.cells import text_of
from jeevan.readers.parsing.periods_and_people import Period
from jeevan.readers.plan import Key, Plan

AREA = re.compile(r"(?:(State|District)\s*-\s*)?(.*?)\s*(?:\(\d+\)|\s\d+)?", re.IGNORECASE)
# These tables have the same columns as the one for everyone.
CASTES = {"SC": r"scheduled castes?", "ST": r"scheduled tribes?"}


def read_census(sheet: Sheet, options: Options) -> Plan | None:
    if not sheet.row_with(["table", "areaname"]) or first_head(sheet) is None:
        return None
    # The tables do not give their year.
    plan = Plan(sheet, "census populations", assumed=Key(year=Period(2011, 2011)))
    CrossReader(plan, replace(options, measure="exposure")).read()
    if caste := _caste(sheet):
        plan.notes.append(f"The table is for one caste, so it is stored as subgroup {caste}.")
    states: list[str | None] = [None]

    def placed(key: Key) -> Key:
        key = key._replace(dimension="caste", subgroup=caste) if caste else key
        if not (match := AREA.fullmatch(key.area or "")):
            return key
        is_district = (match[1] or "").lower() == "district"
        states.append(states[-1] if is_district else match[2])
        return key._replace(area=states[-1], district=match[2] if is_district else "", caveat="")

    plan.rekey(placed)
    return plan


def _caste(sheet: Sheet) -> str | None:
    titles = " ".join(text_of(cell) for row in sheet.head[:8] for cell in row.filled())
    for caste, words in CASTES.items():
        coded = rf"C-?1[34] ?\(?{caste}\b"
        if re.search(f"{words}|{coded}", f"{titles} {PurePath(sheet.file).name}", re.IGNORECASE):
            return caste
    return None
