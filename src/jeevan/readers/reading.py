"""A sheet, read and checked, with an account of how."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from jeevan.base.wording import counted, listed
from jeevan.readers.parsing.column_headings import CHILD_MORTALITY, MEASURES
from jeevan.readers.parsing.periods_and_people import are_financial_years
from jeevan.readers.plan import Evidence, Key, Kind, Plan

KEY = ["area", "district", "sex", "residence", "dimension", "subgroup", "year_from", "year_to"]
# One shape for every kind of data. Each fills the columns that it has.
COLUMN_TYPES = {
    "table_id": "Int64",
    **dict.fromkeys(["area", "district", "sex", "residence", "dimension", "subgroup"], "string"),
    **dict.fromkeys(["year_from", "year_to", "age", "width"], "Int32"),
    **dict.fromkeys([*MEASURES, *CHILD_MORTALITY, "women", "born", "dead"], "Float64"),
    # For a survey's counts. The variance is null where the file gives no sample size.
    "is_survey": "boolean",
    "deaths_variance": "Float64",
    # For a register: smooth or registered, and whether its counts make a table as they stand.
    "adjustment": "string",
    "has_own_table": "boolean",
    "completeness": "Float64",
    # The year of a population that was carried to the year of the deaths.
    "population_year": "Int32",
    # For causes of death. The share is of all deaths at that age.
    **dict.fromkeys(["cause_name", "cause_part_of"], "string"),
    **dict.fromkeys(["cause_share", "all_deaths"], "Float64"),
    "is_ill_defined": "boolean",
    **dict.fromkeys(["version", "place", "caveat"], "string"),
}
ADDED_TYPES = {"kind": "string", "file": "string"}
FINANCIAL_YEARS = (
    "Years like 2005-06 follow one another, so each is one financial year, dated by its start."
)


@dataclass
class Reading:
    file: str
    layout: str
    kind: Kind
    unit: str
    rows: pd.DataFrame
    notes: list[str]
    states_both_years: bool = False
    called_srs: frozenset[str | None] = frozenset()
    plan: dict[str, Any] = field(default_factory=dict)
    """As `jeevan inspect` shows it, and an import stores it."""

    def describe(self) -> list[str]:
        rows = self.rows
        size = counted(len(rows), "row")
        if self.kind == "districts":
            size = (
                f"{counted(len(rows.drop_duplicates(['area', 'district'])), 'district')} in {size}"
            )
        else:
            size = f"{counted(rows['table_id'].nunique(), 'table')} in {size}"
        lines = [f"Unit: {self.unit}."]
        if areas := list(rows["area"].dropna().unique()):
            lines.append(f"Areas: {listed(areas)}.")
        sexes, residences = (listed(rows[column].unique()) for column in ("sex", "residence"))
        lines.append(f"Sex: {sexes}. Residence: {residences}.")
        if rows["year_from"].notna().any():
            years = dict.fromkeys([rows["year_from"].min(), rows["year_to"].max()])
            lines.append(f"Years: {' to '.join(map(str, years))}.")
        return [f"{self.file}: {self.layout}, {size}.", *(f"  {x}" for x in lines + self.notes)]


def described(
    plan: Plan, rows: pd.DataFrame, unit: str, notes: list[str], key: Mapping[str, Evidence]
) -> Reading:
    srs, summary = frozenset(plan.called_srs), plan.summary() | {"key": dict(key)}
    label, is_exact = plan.sheet.label, plan.states_both_years
    return Reading(label, summary["layout"], plan.kind, unit, rows, notes, is_exact, srs, summary)


def key_columns(key: Key) -> dict[str, Any]:
    columns = key._asdict()
    year_from, year_to = columns.pop("year") or (None, None)
    return columns | {"year_from": year_from, "year_to": year_to}


def typed_frame(rows: list[dict[str, Any]]) -> pd.DataFrame:
    return pd.DataFrame(rows, columns=list(COLUMN_TYPES), dtype=object).astype(COLUMN_TYPES)


def table_frame(
    rows: pd.DataFrame, keys: list[Key], place: Callable[[Any], str], caveat: str | None
) -> pd.DataFrame:
    """With each row's `position`. Labels are categories, so that no row holds its own string."""
    ids, firsts = rows["table_id"].to_numpy(), rows.drop_duplicates("table_id")
    labels = pd.DataFrame(map(key_columns, keys), dtype=object)
    labels["caveat"] = [f"{caveat or ''}{key.caveat}".strip() or None for key in keys]
    firsts = firsts[["table_id", "block", "row"]]
    labels["place"] = pd.Series({x["table_id"]: place(x) for x in firsts.to_dict("records")})
    columns: dict[str, Any] = {"position": pd.array(np.arange(len(ids)), "Int64")}
    blanks: dict[str, Any] = {}
    for name, kind in COLUMN_TYPES.items():
        if name in rows:
            columns[name] = rows[name].astype(kind).array  # type: ignore[call-overload]
        elif name in labels:
            each = pd.Series(labels[name], dtype=kind)
            columns[name] = (each.astype("category") if kind == "string" else each).array.take(ids)
        else:
            if kind not in blanks:
                blanks[kind] = pd.Series([None], dtype=kind).array.repeat(len(ids))
            columns[name] = blanks[kind]
    return pd.DataFrame(columns, copy=False)


def make_financial_years_single(readings: list[Reading]) -> None:
    """Across sheets and files, since each may hold one year."""
    labelled = [reading for reading in readings if not reading.states_both_years]
    periods = [
        reading.rows[["year_from", "year_to"]].dropna().drop_duplicates() for reading in labelled
    ]
    if not are_financial_years(pair for each in periods for pair in each.itertuples(index=False)):
        return
    for reading in labelled:
        rows = reading.rows
        if (is_financial := (rows["year_to"] == rows["year_from"] + 1).fillna(False)).any():
            rows["year_to"] = rows["year_to"].mask(is_financial, rows["year_from"])
            reading.notes.append(FINANCIAL_YEARS)


def combine(readings: list[Reading]) -> pd.DataFrame:
    """All the rows, with tables numbered in order. Of two with one key, the later stands."""
    frames, first_id = [], 0
    for reading in readings:
        ids = reading.rows["table_id"] + first_id
        same = np.zeros(len(ids), dtype="int8")
        added = {
            n: pd.Categorical.from_codes(same, pd.Index([getattr(reading, n)])) for n in ADDED_TYPES
        }
        frames.append(reading.rows.assign(table_id=ids, **added))
        first_id = ids.max() + 1
    if len(frames) == 1:
        rows = frames[0].reset_index(drop=True)
    else:
        empty = typed_frame([]).assign(**dict.fromkeys(ADDED_TYPES))
        rows = pd.concat([empty, *frames], ignore_index=True).astype(COLUMN_TYPES | ADDED_TYPES)
    tables = rows.loc[~rows["table_id"].duplicated(), ["table_id", "kind", *KEY]]
    earlier = tables["table_id"][tables.sort_values("table_id").duplicated(["kind", *KEY], "last")]
    return rows.assign(is_superseded=rows["table_id"].isin(earlier).astype("boolean"))
