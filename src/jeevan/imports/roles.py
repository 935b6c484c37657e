"""What each imported table is, and the evidence for calling it the Registrar General's."""

import pandas as pd

from jeevan.base.lookups import lookup
from jeevan.base.wording import counted
from jeevan.imports.agreement import agreeing_tables
from jeevan.readers.plan import MODEL_LEVEL

ROLE_TYPES = {"role": "string", "evidence": "string"}
# The strongest first.
EVIDENCE = {
    "flag": "you gave --official",
    "reference": "HLD's references for them are SRS's reports",
    "agreement": "they agree with the bundled official figures",
    "title": "a title names SRS",
}
KINDS = {"official": "Official life tables", "official_rates": "SRS's official death rates"}


def with_roles(rows: pd.DataFrame, is_titled: pd.Series, is_flagged: bool = False) -> pd.DataFrame:
    """Adds `role` and `evidence` to an import's rows. `is_titled` marks those called SRS's."""
    role = pd.Series("own", rows.index, dtype="string")
    role[rows["is_survey"].fillna(False)] = "survey"
    role[rows["dimension"] == MODEL_LEVEL] = "model"
    evidence = pd.Series(None, rows.index, dtype="string")
    candidates = rows[could_be_official(rows)]
    if len(candidates):
        ids = candidates["table_id"]
        references = candidates["version"].astype("string").str.extract(r"Ref-ID (\d+)")[0]
        found = {
            "flag": pd.Series(is_flagged, ids.index),
            "reference": references.isin([row["reference"] for row in lookup("hld_references")]),
            "title": is_titled[ids.index],
            "agreement": ids.isin(agreeing_tables(candidates)),
        }
        for name in reversed(EVIDENCE):
            evidence[ids.index[found[name].to_numpy(bool)]] = name
        has_e0 = rows["table_id"].isin(ids[(candidates["age"] == 0) & candidates["ex"].notna()])
        role[evidence.notna()] = "official_rates"
        role[evidence.notna() & has_e0] = "official"
    return rows.assign(role=role, evidence=evidence)


def could_be_official(rows: pd.DataFrame) -> pd.Series:
    """The Registrar General's tables are of India or a state, and of all its people."""
    return (
        (rows["kind"] == "mortality")
        & (rows["dimension"] == "all")
        & rows["area"].isin([row["area"] for row in lookup("areas")])
        & ~rows["is_survey"].fillna(False)
        & rows["adjustment"].isna()
    ).astype(bool)


def account_of_roles(rows: pd.DataFrame, is_flagged: bool) -> list[str]:
    tables = rows[rows["kind"] == "mortality"].drop_duplicates("table_id")
    lines = [
        f"{KINDS[str(role)]}: {counted(len(same), 'table')}, since {EVIDENCE[str(evidence)]}."
        for (role, evidence), same in tables.groupby(["role", "evidence"])
    ]
    others = tables[tables["evidence"].isna()]
    if is_flagged and (len(others) or not len(tables)):
        which = counted(len(others), "table") if len(others) else "these files"
        lines.append(
            f"Not used: --official, for {which}. It is for life tables and death rates "
            "of all the people of India or of a state."
        )
    elif unproven := int(could_be_official(others).sum()):
        lines.append(
            f"Not official: {counted(unproven, 'table')}, kept as your own and out of "
            "best_estimates. For the Registrar General's own figures, give --official."
        )
    return lines
