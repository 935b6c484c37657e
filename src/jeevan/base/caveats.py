"""Caveats as codes, in the form that macros/caveats/coded.sql describes."""

from collections.abc import Sequence
from functools import cache

from jeevan.base.lookups import lookup

COLUMNS = ["caveat", "caveat_codes", "caveat_warnings"]


def coded(code: str, *values: object) -> str:
    return "\t".join([code, *(" ".join(str(value).split()) for value in values)])


def worded(caveat: str) -> str:
    """One coded caveat, for a message."""
    code, *values = caveat.split("\t")
    return _known()[code]["text"].format(*values)


def advised(words: str, codes: str | None) -> str:
    """A caveat's words, and then what someone at a terminal can do about its `caveat_codes`."""
    advice = (_known()[code]["advice"] for code in (codes or "").split(",") if code)
    return " ".join([words, *filter(None, advice)])


def caveat_columns(caveats: Sequence[str]) -> dict[str, str | None]:
    """What the macro `worded` gives a row, for results that are not made in SQL."""
    warnings = [x for x in caveats if _known()[code_of(x)]["severity"] == "warning"]
    every = dict.fromkeys([*warnings, *caveats])
    texts = [map(worded, every), [",".join(map(code_of, every))], map(worded, warnings)]
    return {name: " ".join(each) or None for name, each in zip(COLUMNS, texts, strict=True)}


def code_of(caveat: str) -> str:
    return caveat.partition("\t")[0]


@cache
def _known() -> dict[str, dict[str, str]]:
    return {row["code"]: row for row in lookup("caveats")}
