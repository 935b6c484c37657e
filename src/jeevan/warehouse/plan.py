"""What a build must run, from what has changed since the last. docs/development.md"""

from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from jeevan.base.home import settings
from jeevan.base.lookups import known_area, lookup
from jeevan.imports.agreement import only_repeat_the_bundled
from jeevan.imports.catalogue import bundled_name
from jeevan.imports.store import Store
from jeevan.warehouse.fingerprint import import_checksums, project_fingerprint
from jeevan.warehouse.project import own_models_keep_to_marts

# Each is a tag in the dbt project, after `branch_`.
OF_THE_BUNDLED = {"national", "causes", "districts", "pandemic", "populations", "single_years"}
OF_THE_BUNDLED |= {"surveys", "trials"}
BRANCHES = {*OF_THE_BUNDLED, "reference", "models", "records", "registers"}
TWIN = "_calibrated"

Makings = dict[str, Any]
"""What a database was built from: `project`, a digest, and for each of its `imports` the `sha256`
and what it `holds`."""


@dataclass(frozen=True)
class Plan:
    kept: list[str] = field(default_factory=list)
    """The sources whose rows stay. With none, and with the reference, it starts from nothing."""
    branches: frozenset[str] = frozenset()
    """The branches to run. A plan with none runs only the user's own models."""
    imports: list[str] = field(default_factory=list)
    """The imports that are built, or taken out."""
    keeps_working_tables: bool = False
    absent: list[str] = field(default_factory=list)
    """The imports that are built as if they were not stored."""

    @property
    def is_from_nothing(self) -> bool:
        return "reference" in self.branches

    @property
    def parts(self) -> list[str]:
        return [name for name in ("reference", "national", "lanes") if name in self.branches]

    @property
    def left_out(self) -> list[str]:
        return [f"branch_{name}" for name in sorted(BRANCHES - self.branches)]


def makings(store: Store, variables: dict[str, Any], before: Makings | None) -> Makings:
    """Only an import that has changed is read."""
    checksums = {name: x for name, x in import_checksums().items() if name not in store.without}
    # An import that takes a bundled source's name renames that source throughout the reference.
    project = project_fingerprint(variables, _bundled(list(checksums)), own_models_keep_to_marts())
    imports = before["imports"] if before and before["project"] == project else {}
    return {
        "project": project,
        "imports": {
            name: imports[name]
            if imports.get(name, {}).get("sha256") == sha256
            else {"sha256": sha256, "holds": _holds(store, name, settings()["vars"] | variables)}
            for name, sha256 in checksums.items()
        },
    }


def plan(now: Makings, before: Makings | None, variables: dict[str, Any]) -> Plan:
    """`before` is None if there is no database that can be built on."""
    if not own_models_keep_to_marts():
        return Plan(
            [], frozenset({*BRANCHES, "lanes"}), sorted(now["imports"]), keeps_working_tables=True
        )
    if before is None or before["project"] != now["project"]:
        held = {each for stored in now["imports"].values() for each in stored["holds"]}
        branches = {*OF_THE_BUNDLED, "reference", "lanes", *held & BRANCHES}
        return Plan([], frozenset(branches), sorted(now["imports"]))

    names = {*now["imports"], *before["imports"]}
    holds = {
        name: {x for each in (now, before) for x in each["imports"].get(name, {}).get("holds", [])}
        for name in names
    }

    def holding(what: str) -> set[str]:
        return {name for name in names if what in holds[name]}

    variables = settings()["vars"] | variables
    changed = {name for name in names if now["imports"].get(name) != before["imports"].get(name)}
    # An import named as another's twin takes the twin's place.
    batch = {x for x in names if {x, x + TWIN, x.removesuffix(TWIN)} & changed}
    if changed:
        # A district can be anchored on any source's table.
        batch |= holding("districts")
    if is_reweighted := bool(changed & holding("census")):
        batch |= holding("states")
    branches = {"lanes"} if changed else set()
    if changed & holding("official") or (is_reweighted and not variables["srs_regions"]):
        batch |= holding("states")
        branches |= OF_THE_BUNDLED
    branches |= {each for name in batch for each in holds[name]} & BRANCHES
    if changed and holding("trials"):
        branches.add("trials")
    if changed and variables["complete_tables"] == "all":
        branches.add("single_years")

    kept = {each for name in names - batch for each in (name, name + TWIN) if each not in batch}
    kept -= {name + TWIN for name in batch} - names
    if "national" not in branches:
        kept |= set(_bundled(list(now["imports"])))
    # No source has an empty name. It tells the models that there is a database to build on.
    return Plan(sorted(kept or {""}), frozenset(branches), sorted(batch))


def _bundled(imports: list[str]) -> list[str]:
    return [bundled_name(row["source"], imports) for row in lookup("citations")]


def _holds(store: Store, name: str, variables: dict[str, Any]) -> list[str]:
    """The branches that an import needs, and what ties it to other sources."""
    rows, has_records = store.rows_of(name), "records" in store.manifest(name)
    kind = rows["kind"]
    states = [area for area in rows["area"].dropna().unique() if known_area(area)]
    official = rows[rows["role"].isin(["official", "official_rates"])]
    # A bad var is refused later, by the model that reads it.
    window, shocks = variables["smoothing_years"], str(variables["shock_years"])
    years = rows["year_from"].dropna().unique()
    is_official = len(official) > 0 and not (
        isinstance(window, int) and only_repeat_the_bundled(official, window)
    )
    found: dict[str, Any] = {
        "causes": kind == "causes",
        "districts": kind.isin(["districts", "children"]),
        "models": rows["role"] == "model",
        "pandemic": has_records or any(str(year) in shocks for year in years),
        "populations": kind == "populations",
        "records": has_records,
        "registers": rows["adjustment"].notna(),
        "single_years": rows["role"] == "official",
        "surveys": rows["is_survey"].any() or has_records,
        # The districts' methods are tested on town and country.
        "trials": (kind == "mortality") & (rows["residence"] != "total"),
        "official": is_official,
        "census": (kind == "populations") & rows["area"].isin(states),
        # Its rows can be set beside official figures. A register's districts add up to a state.
        "states": bool(states) or has_records or rows["adjustment"].notna().any(),
    }
    return [what for what, where in found.items() if pd.Series(where).any()]
