"""Joins the days, weeks and months of the first year, in a table that lacks the whole of it."""

import numpy as np
import pandas as pd

from jeevan.readers.parsing.ages import AgeGroup
from jeevan.readers.plan import A_PART_OF_INFANCY, Plan


def with_infancy_joined(
    rows: pd.DataFrame, groups: dict[AgeGroup | None, int], plan: Plan
) -> pd.DataFrame:
    """Deaths over their rates give the people. Parts that cannot be joined are left out."""
    days = [n for group, n in groups.items() if group and group.is_in_days]
    if not days:
        return rows
    parts = rows[is_part := rows["group"].isin(days)].reindex(columns=["mx", "deaths", "exposure"])
    rates, ids = parts.pop("mx"), rows["table_id"][is_part]
    parts["exposure"] = parts["exposure"].fillna(parts["deaths"] / rates.where(rates > 0))
    tables = parts.groupby(ids)
    sums = tables.sum(min_count=len(days) if plan.kind != "causes" else 1)
    # The whole year's people may stand beside each part. Rates per birth look the same.
    is_repeated = tables["exposure"].max() < 1.1 * tables["exposure"].min()
    each = tables["exposure"].max() if "exposure" in rows else np.nan
    sums["exposure"] = sums["exposure"].mask(is_repeated, each)
    sums["mx"] = sums["deaths"] / sums["exposure"]
    measures = [name for name in sums if name in rows]
    needed = measures[:1] if measures and "mx" not in rows else ["mx"]
    sums = sums[tables.size() <= len(days)].dropna(subset=needed)[measures]
    joined = rows[is_part & rows["table_id"].isin(sums.index)]
    joined = joined.drop_duplicates("table_id")[["table_id", "block", "row", "is_merged"]]
    joined = joined.join(sums, on="table_id")
    joined["group"] = groups.setdefault(AgeGroup(0, 0), len(groups))
    unjoined = rows[is_part & ~rows["table_id"].isin(sums.index)]
    plan.left_out[A_PART_OF_INFANCY] += unjoined["row"].tolist()
    plan.notes += ["The parts of the first year are added up."] * bool(len(joined))
    return pd.concat([rows[~is_part], joined]).sort_index().reset_index(drop=True)
