"""Closes a table at an earlier age, where its oldest ages are empty or nobody is left."""

from typing import Any

import pandas as pd

Rows = list[dict[str, Any]]
# A table with nothing at a younger age than this has lost its rows.
YOUNGEST = 70
# From here on so few are left that the last group's own rate will do for all above it.
FEW_LEFT = 95


def closed_earlier(rows: Rows) -> Rows | None:
    """For a table that the life table refused. None if its oldest ages are not the cause."""
    rows = [dict(row) for row in rows]
    by_rate = _rate(rows[0]) is not None
    is_lost = [
        not (_has_rate(row) if by_rate else _has_survivors(rows, n)) for n, row in enumerate(rows)
    ]
    first = next((n for n, lost in enumerate(is_lost) if lost), len(rows) - 1)
    if rows[first]["age"] < YOUNGEST or first < 2:
        return None
    is_counted = rows[0].get("mx") is None and all(
        None not in (row.get("deaths"), row.get("exposure")) for row in rows
    )
    is_early = rows[first]["age"] < FEW_LEFT and not is_counted
    if is_early and not all(is_lost[first:]):
        return None

    if is_early:
        # The open rate is then extrapolated from the ages before.
        last = rows[first] | dict.fromkeys(["mx", "qx", "ax", "person_years", "deaths", "exposure"])
        last["ex"] = last.get("ex") or None
    elif by_rate:
        first -= is_lost[first]
        while first > 1 and not _rate(_pooled(rows[first:])):
            first -= 1
        last = _pooled(rows[first:])
    else:
        while rows[first].get("lx") == 0 or (rows[first].get("lx"), rows[first].get("qx")) == (
            None,
            None,
        ):
            first -= 1
        last = rows[first] | {"qx": None, "person_years": None}
        width = rows[first + 1]["age"] - last["age"] if first + 1 < len(rows) else 4
        last["ax"] = None if last.get("ex") else width / 2
    if last["age"] < YOUNGEST - 5:
        return None
    return [*rows[:first], last | {"width": None}]


def is_closed_by_its_ex(rows: pd.DataFrame) -> pd.Series:
    """The open groups whose rate the table's own ex contradicts.

    WHO prints the crude rate of those now over 85, who are younger than the life table's.
    """
    names = ["mx", "ex", "lx", "person_years"]
    mx, ex, lx, lived = (column for _, column in rows.reindex(columns=names).items())
    is_at_odds = (mx * ex > 0) & (abs(mx * ex - 1) >= 0.03 + 0.05 / ex)
    is_borne_out = rows["is_merged"] | (abs(lived / lx - ex) < 0.06)
    return ~rows["table_id"].duplicated(keep="last") & is_at_odds & is_borne_out


def _rate(row: dict[str, Any]) -> float | None:
    if row.get("mx") is None and row.get("exposure") and row.get("deaths") is not None:
        return float(row["deaths"] / row["exposure"])
    return row.get("mx")


def _has_rate(row: dict[str, Any]) -> bool:
    rate = _rate(row)
    return (
        rate is not None and rate <= 10 and (row.get("ax") or 0) * rate < 1 + (row["width"] is None)
    )


def _has_survivors(rows: Rows, position: int) -> bool:
    """Whether anyone is known to live through this group."""
    if (qx := rows[position].get("qx")) is not None:
        return bool(qx < 1)
    return all(row.get("lx") for row in rows[position : position + 2]) and position + 1 < len(rows)


def _pooled(rows: Rows) -> dict[str, Any]:
    """The first of the rows as an open group, with the counts of them all."""
    last = rows[0] | {"qx": None, "ax": None, "person_years": None}
    for name in {"deaths", "exposure", "sample_deaths"} & last.keys():
        last[name] = sum(row[name] or 0 for row in rows) if last[name] is not None else None
    return last
