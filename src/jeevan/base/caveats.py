"""Caveats as codes, in the form that macros/caveats/coded.sql describes."""

from jeevan.base.lookups import lookup


def coded(code: str, *values: object) -> str:
    return "\t".join([code, *(" ".join(str(value).split()) for value in values)])


def worded(caveat: str) -> str:
    """One coded caveat, for a message."""
    code, *values = caveat.split("\t")
    return next(row["text"] for row in lookup("caveats") if row["code"] == code).format(*values)


def code_of(caveat: str) -> str:
    return caveat.partition("\t")[0]
