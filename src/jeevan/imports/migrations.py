"""Brings what earlier releases stored up to the present format. Their files are never rewritten."""

import re
from typing import Any

import pandas as pd

from jeevan.base.caveats import coded
from jeevan.imports.roles import could_be_official, with_roles

# Format 3 stored these sentences, where format 4 has their codes.
CAVEATS_OF_FORMAT_3 = {
    "closed_early": r"The table is closed early, .*",
    "one_cause": r"The title is about deaths from one cause \((.*)\)\. A life table needs .*",
    "un_projection": r"This is a projection by the UN, .*",
    "some_states": r"The records cover only (\d+) of the survey's (\d+) states\.",
}
NAMED_FOR_SRS = re.compile(r"(?<![a-z])srs(?![a-z])", re.IGNORECASE)


def upgraded_rows(rows: pd.DataFrame, manifest: dict[str, Any]) -> pd.DataFrame:
    """Before format 4 a layout made a table official, and titles were not kept.

    The file's name stands in for its title. A table that nothing vouches for is marked `layout`,
    so that the build can tell its owner.
    """
    if manifest["format_version"] >= 4:
        return rows
    layout = rows["file"].map({file["file"]: file["layout"] for file in manifest["files"]})
    is_part = (rows["sex"] != "total") & (rows["residence"] != "total")
    has_parts = is_part.groupby([rows["file"], rows["area"]], dropna=False).transform("any")
    was_official = could_be_official(rows) & (
        (layout == "SRS life-table sheet") | (layout == "rates as SRS prints them") & has_parts
    )
    rows = with_roles(rows, was_official & rows["file"].str.contains(NAMED_FOR_SRS))
    codes = {text: upgraded_caveat(text, manifest) for text in rows["caveat"].dropna().unique()}
    return rows.assign(
        evidence=rows["evidence"].mask(was_official & rows["evidence"].isna(), "layout"),
        caveat=rows["caveat"].map(codes).astype("string"),
    )


def upgraded_caveat(text: str | None, manifest: dict[str, Any]) -> str | None:
    if text and manifest["format_version"] < 4:
        for code, sentence in CAVEATS_OF_FORMAT_3.items():
            if match := re.fullmatch(sentence, text):
                return coded(code, *match.groups())
    return text
