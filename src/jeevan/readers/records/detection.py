"""Tells a survey's file from its headings."""

import re
from collections.abc import Iterable
from pathlib import Path

from jeevan.readers.formats.archives import beginnings
from jeevan.readers.formats.size_limits import RECORDS_SIZE
from jeevan.readers.formats.statistical import STATA
from jeevan.readers.records import ahs, nfhs
from jeevan.readers.records.layout import Layout, variable
from jeevan.readers.records.persons import holds_persons

# MORT has most of COMB's columns too, so it comes first.
LAYOUTS = [*nfhs.LAYOUTS, *ahs.LAYOUTS]
HEADING_LINES = 10
# A Stata file lists its variables first, each ended by a zero byte.
SURVEY_VARIABLE = re.compile(rb"(?i)(?:v0(?:05|24)|hhid|caseid|deceased_sex|usual_residance)\0")


def layout_of(headings: Iterable[str]) -> Layout | None:
    variables = set(map(variable, headings))
    return next((layout for layout in LAYOUTS if layout.signature <= variables), None)


def looks_like_records(beginning: bytes) -> bool:
    if STATA.match(beginning):
        return bool(SURVEY_VARIABLE.search(beginning))
    # Without its zero bytes, UTF-16 reads as ASCII.
    lines = beginning.replace(b"\0", b"").lower().splitlines()[:HEADING_LINES]
    return any(layout_of(re.findall(r"\w+", line.decode("ascii", "ignore"))) for line in lines)


def holds_records(path: Path) -> bool:
    return path.is_file() and (
        holds_persons(path) or any(map(looks_like_records, beginnings(path, RECORDS_SIZE)))
    )
