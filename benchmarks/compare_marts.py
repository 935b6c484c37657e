"""Shows what differs between the marts of two warehouses, and exits with 1 if anything does.

    python benchmarks/compare_marts.py BEFORE AFTER

Each is a $JEEVAN_HOME that has been built. With --release COMMIT and one home, its imports are
built from nothing by that commit and by this checkout, and the home itself is left alone.
"""

import argparse
import shutil
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import duckdb

from jeevan.base.sql import sql_name, sql_text
from measure import JEEVAN, checkout, cost_of

MARTS = "select table_name from information_schema.tables where (table_catalog, table_schema) = "


def differences(before: Path, after: Path, tolerance: float = 1e-9) -> Iterator[str]:
    """Of the first warehouse's marts and columns. Rows are matched by their keys, in any order."""
    with duckdb.connect() as connection:
        for name, home in {"earlier": before, "later": after}.items():
            path = sql_text(str(home / "jeevan.duckdb"))
            connection.execute(f"attach {path} as {name} (read_only)")
        keys = dict(connection.sql("from later.intermediate.int_mart_keys").fetchall())
        earlier, later = (
            {mart for (mart,) in connection.sql(f"{MARTS} ('{name}', 'marts')").fetchall()}
            for name in ("earlier", "later")
        )
        yield from (f"{mart} is gone" for mart in sorted(earlier - later))
        for mart in sorted(earlier & later):
            found = _of_mart(connection, sql_name(mart), keys.get(mart), tolerance)
            yield from (f"{mart}: {each}" for each in found)


def _of_mart(
    connection: duckdb.DuckDBPyConnection, mart: str, key: list[str] | None, tolerance: float
) -> Iterator[str]:
    old, new = (
        [row[:2] for row in connection.sql(f"describe {name}.marts.{mart}").fetchall()]
        for name in ("earlier", "later")
    )
    if old != new[: len(old)]:
        yield f"the columns were {old}, and are {new}"
        return
    key = [sql_name(name) for name in key or [name for name, kind in old if kind != "DOUBLE"]]
    # Numbered, so that a repeated row is not matched twice.
    rows = f"select *, row_number() over (partition by {', '.join(key)}) as _n from"
    same = " and ".join(f"a.{name} is not distinct from b.{name}" for name in [*key, "_n"])
    connection.execute(f"""
        create or replace temp table pairs as select a, b
        from ({rows} earlier.marts.{mart}) as a full join ({rows} later.marts.{mart}) as b on {same}
    """)
    tests = {"rows removed": "b._n is null", "rows added": "a._n is null"}
    for name, kind in old:
        a, b = (f"{side}.{sql_name(name)}" for side in "ab")
        gap = f"abs({a} - {b}) / greatest(abs({a}), 1)" if kind == "DOUBLE" else "null"
        tests[f"{name} changed"] = (
            f"a._n = b._n and {a} is distinct from {b} and ({gap} <= {tolerance}) is not true"
        )
    for what, test in tests.items():
        if count := connection.sql(f"select count(*) from pairs where {test}").fetchall()[0][0]:
            shown = [*key, sql_name(what.removesuffix(" changed"))] if "changed" in what else key
            sides = (f"({', '.join(f'{side}.{x}' for x in shown)}, )" for side in "ab")
            first = connection.sql(f"select {', '.join(sides)} from pairs where {test} limit 1")
            was, now = first.fetchall()[0]
            yield f"{what} in {count:,}, such as {was} to {now}"


def built_by_both(home: Path, release: str, scratch: Path) -> list[Path]:
    homes = [scratch / "before", scratch / "after"]
    for copy, project in zip(homes, [checkout(release, scratch), None], strict=True):
        for name in ("imports", "own_models"):
            if (home / name).exists():
                shutil.copytree(home / name, copy / name)
        cost_of([*JEEVAN, "build"], copy, project=project)
    return homes


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("homes", nargs="+", type=Path)
    parser.add_argument("--release", metavar="COMMIT")
    parser.add_argument("--tolerance", type=float, default=1e-9)
    given = parser.parse_args()
    if len(given.homes) != (1 if given.release else 2):
        parser.error("give two homes, or one and --release")
    with tempfile.TemporaryDirectory() as scratch:
        homes = given.homes
        if given.release:
            homes = built_by_both(homes[0], given.release, Path(scratch))
        found = list(differences(homes[0], homes[1], given.tolerance))
    print("\n".join(found) or f"Every mart is the same, within {given.tolerance:g}.")
    sys.exit(bool(found))


if __name__ == "__main__":
    main()
