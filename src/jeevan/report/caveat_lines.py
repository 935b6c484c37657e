"""A row's caveats one by one, so that the page can say each once, and name whom it concerns."""

import re
from collections.abc import Mapping
from functools import cache
from typing import Any


def with_caveat_lines(rows: list[dict[str, Any]], texts: Mapping[str, str]) -> list[dict[str, Any]]:
    """In place of the caveat's three columns: `warnings` and `notes`, a line for each.

    `texts` are those of marts.caveats. They only say where to break a line: no word is dropped.
    """

    def start(code: str) -> str:
        first, *rest = re.split(r"\{\d\}", texts[code])
        return re.escape(first) or rf"\S+{re.escape(rest[0])}"

    @cache
    def lines(caveat: str | None, codes: str | None, warned: str | None) -> dict[str, str]:
        starts = "|".join(map(start, codes.split(","))) if codes else "$^"
        warnings, every = (
            dict.fromkeys(re.split(rf"(?<=\.) (?={starts})", text or ""))
            for text in (warned, caveat)
        )
        notes = (line for line in every if line not in warnings)
        return {"warnings": "\n".join(warnings), "notes": "\n".join(notes)}

    for row in rows:
        row |= lines(row.pop("caveat"), row.pop("caveat_codes"), row.pop("caveat_warnings"))
    return rows
