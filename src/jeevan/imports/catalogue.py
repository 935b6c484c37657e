"""What the next build will load: the bundled files and the imported, with their checksums."""

import hashlib
from pathlib import Path
from typing import Any

import pandas as pd

from jeevan.base.errors import JeevanError
from jeevan.base.home import dbt_project, home, own_models
from jeevan.base.lock import writing
from jeevan.base.lookups import lookup
from jeevan.base.wording import listed
from jeevan.imports.store import Store
from jeevan.readers.formats.frames import Data, name_of


def checksum(data: Data) -> str:
    """A DataFrame's is that of its CSV."""
    if isinstance(data, pd.DataFrame):
        return hashlib.sha256(data.to_csv(lineterminator="\n").encode()).hexdigest()
    with data.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def file_record(data: Data, label: str, layout: str, kind: str, notes: list[str]) -> dict[str, Any]:
    path = name_of(data)
    return {
        # Without its folder, which means nothing to those who query the warehouse.
        "file": Path(path).name + label.removeprefix(path),
        "sha256": checksum(data),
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
    for name in store.names():
        files = store.manifest(name)["files"]
        people = {x["population"]["sha256"]: x["population"] for x in files if "population" in x}
        found += [(name, each["file"], each["sha256"]) for each in [*files, *people.values()]]
    found += [
        ("own models", path.relative_to(home()).as_posix(), checksum(path))
        for path in sorted(own_models().rglob("[!.]*"))
        if path.is_file()
    ]
    return [dict(zip(["source", "file", "sha256"], row, strict=True)) for row in found]


def source_files() -> pd.DataFrame:
    store = Store(home())
    imported = store.files().assign(origin="imported")
    seeds = [_seed_record(source, seed) for source, seed in _bundled_seeds(store)]
    bundled = pd.DataFrame(seeds, columns=imported.columns).astype(imported.dtypes.to_dict())
    rows = pd.concat([bundled, imported], ignore_index=True)
    return rows[["source", "origin", *rows.columns.drop(["source", "origin"])]]


def remove_source(name: str) -> None:
    store = Store(home())
    with writing(home()):
        if name not in store.names():
            imports = f"The imports are: {listed(store.names(), 30)}." if store.names() else ""
            raise JeevanError(
                f"there is no import named {name!r}, and bundled sources stay. {imports}".strip()
            )
        store.remove(name)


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
