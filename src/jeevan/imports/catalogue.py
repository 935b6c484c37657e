"""`jeevan sources`: what the next build will load."""

import hashlib
from pathlib import Path
from typing import Any

import duckdb
import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.base.home import dbt_project, home
from jeevan.base.lock import writing
from jeevan.base.lookups import lookup
from jeevan.base.output import listed, print_rows
from jeevan.imports.store import Store
from jeevan.warehouse.project import own_models

FOR_A_TERMINAL = """
select
    source, origin, file, areas, year_from || '-' || year_to as years, rows,
    left(sha256, 12) as sha256
from sources
"""


def checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def file_record(path: Path, label: str, layout: str, kind: str, notes: list[str]) -> dict[str, Any]:
    return {
        # Without its folder, which means nothing to those who query the warehouse.
        "file": path.name + label.removeprefix(str(path)),
        "sha256": checksum(path),
        "layout": layout,
        "kind": kind,
        "notes": notes,
    }


def bundled_name(source: str, imports: list[str]) -> str:
    """Matches the macro `bundled`: an import keeps its name, and the bundled source gives way."""
    return f"{source} (bundled)" if source in imports else source


def input_checksums() -> list[dict[str, str]]:
    """Every seed, imported file and model of the user's own that a build reads."""
    store, seeds = Store(home()), dbt_project() / "seeds"
    # Refuses missing records now, as bad data, and not later as a crash inside dbt.
    store.record_files()
    owners = {seed: source for source, seed in _bundled_seeds(store)[::-1]}
    found = [
        (owners.get(name.removesuffix(".csv"), "lookups"), f"seeds/{name}", checksum(seeds / name))
        for name in sorted(path.relative_to(seeds).as_posix() for path in seeds.rglob("*.csv"))
    ]
    found += store.files()[["source", "file", "sha256"]].itertuples(index=False)
    found += [
        ("own models", path.relative_to(home()).as_posix(), checksum(path))
        for path in sorted(own_models().rglob("[!.]*"))
        if path.is_file()
    ]
    return [dict(zip(["source", "file", "sha256"], row, strict=True)) for row in found]


def list_sources() -> None:
    store = Store(home())
    imported = store.files().assign(origin="imported")
    seeds = [_seed_record(source, seed) for source, seed in _bundled_seeds(store)]
    bundled = pd.DataFrame(seeds, columns=imported.columns).astype(imported.dtypes.to_dict())
    with duckdb.connect() as connection:
        connection.register("sources", pd.concat([bundled, imported], ignore_index=True))
        rows = connection.sql("select source, origin, * exclude (source, origin) from sources")
        print_rows(rows, for_people=connection.sql(FOR_A_TERMINAL))


def remove_source(name: str) -> None:
    store = Store(home())
    with writing(home()):
        if name not in store.names():
            imports = f"The imports are: {listed(store.names(), 30)}." if store.names() else ""
            raise JeevanError(
                f"there is no import named {name!r}, and bundled sources stay. {imports}".strip()
            )
        store.remove(name)
    print(f"Removed {name!r}. Run `jeevan build` to take it out of the marts.")


def _bundled_seeds(store: Store) -> list[tuple[str, str]]:
    imports = store.names()
    return [
        (bundled_name(row["source"], imports), seed)
        for row in lookup("citations")
        for seed in row["seeds"].split()
    ]


def _seed_record(source: str, seed: str) -> dict[str, Any]:
    path = dbt_project() / "seeds" / f"{seed}.csv"
    rows = pd.read_csv(path)
    if "source" in rows:
        rows = rows[rows["source"] == source]
    areas = rows.filter(["area", "state"])
    years = rows.filter(["year", "year_from", "year_to", "start_year", "end_year"])
    return {
        "source": source,
        "origin": "bundled",
        "file": path.name,
        "layout": "seed",
        "areas": None if areas.empty else len(areas.drop_duplicates()),
        "year_from": None if years.empty else years.to_numpy().min(),
        "year_to": None if years.empty else years.to_numpy().max(),
        "rows": len(rows),
        "sha256": checksum(path),
    }
