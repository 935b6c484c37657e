"""Turns failing rows into findings, few enough to read: one per check and table.

A survey's many groups share its faults, so it has one warning per check.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping
from typing import Any, NamedTuple

import pandas as pd

from jeevan.quality.checks import TABLE_KEY, Check

MOST_ROWS_QUOTED = 20
INTEGER_COLUMNS = ["year_from", "year_to", "age", "table_id"]
COLUMNS = ["severity", "expectation", "detail", *TABLE_KEY, "age", "file", "table_id"]


class Failure(NamedTuple):
    check: Check
    row: Mapping[Hashable, Any]


def findings(failures: Iterable[Failure]) -> pd.DataFrame:
    by_table: dict[tuple[Any, ...], list[Failure]] = defaultdict(list)
    for failure in failures:
        by_table[tuple(_value(failure.row, c) for c in ["file", "table_id", *TABLE_KEY])].append(
            failure
        )

    rows = []
    of_surveys: dict[tuple[str, str], list[list[Failure]]] = defaultdict(list)
    for failed in by_table.values():
        # One bad value trips lesser checks too. Those would only bury the cause.
        errors, suspects, withheld, warnings = (
            list(dict.fromkeys(check.name for check, _ in failed if check.severity == severity))
            for severity in ("error", "suspect", "withheld", "warning")
        )
        for name in errors[:1] or suspects or withheld[:1] or warnings:
            same = [failure for failure in failed if failure.check.name == name]
            if name in warnings and same[0].row.get("is_survey"):
                of_surveys[same[0].row["source"], name].append(same)
            else:
                rows.append(_finding(same))
    rows += map(_finding_for_a_survey, of_surveys.values())
    types = {column: "Int32" if column in INTEGER_COLUMNS else "string" for column in COLUMNS}
    return pd.DataFrame(rows, columns=COLUMNS).astype(types)


def _finding(failures: list[Failure]) -> dict[str, Any]:
    check, first = failures[0]
    details = list(dict.fromkeys(check.detail.format_map(row) for _, row in failures))
    if len(details) > MOST_ROWS_QUOTED:
        details[MOST_ROWS_QUOTED:] = [f"and {len(details) - MOST_ROWS_QUOTED} more"]
    return {column: _value(first, column) for column in COLUMNS} | {
        "severity": check.severity,
        "expectation": check.name,
        "detail": ": ".join(filter(None, [_place(first), f"{'; '.join(details)}."])),
    }


def _finding_for_a_survey(tables: list[list[Failure]]) -> dict[str, Any]:
    """Quotes the widest population."""

    def narrowness(failures: list[Failure]) -> tuple[bool, int]:
        row = failures[0].row
        parts = sum(row[name] not in ("total", "all") for name in ("sex", "residence", "subgroup"))
        return row["area"] != "India", parts

    finding = _finding(min(tables, key=narrowness))
    if len(tables) > 1:
        finding["detail"] += f" The check also fails for {len(tables) - 1:,} more of its tables."
    return finding


def _place(row: Mapping[Hashable, Any]) -> str:
    """Like "Kerala, female, 2011-2015", leaving out whatever is the whole population."""
    names = [_value(row, column) for column in ["area", "sex", "residence", "subgroup"]]
    years = dict.fromkeys(_value(row, column) for column in ["year_from", "year_to"])
    period = "-".join(str(year) for year in years if year is not None)
    return ", ".join(part for part in [*names, period] if part not in (None, "", "total", "all"))


def _value(row: Mapping[Hashable, Any], column: str) -> Any:
    value = row.get(column)
    return None if pd.isna(value) else value
