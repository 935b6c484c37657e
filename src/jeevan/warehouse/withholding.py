"""An import that fails a check of the build is left out by name, and the rest is built."""

from pathlib import Path
from typing import Any

from jeevan.base.errors import JeevanError
from jeevan.base.home import DATABASE
from jeevan.base.notes import tell
from jeevan.base.sql import connect
from jeevan.base.wording import listed
from jeevan.imports.store import Store
from jeevan.warehouse.attempt import Built, attempt
from jeevan.warehouse.fingerprint import import_checksums
from jeevan.warehouse.plan import makings

EXPECTATION = "source_passes_every_check"
FINDING = """
insert into marts.data_quality (source, severity, expectation, file, detail)
values ($source, 'withheld', $expectation, 'imports/' || $source || '.parquet', $detail)
"""


def of_what_passes(root: Path, variables: dict[str, Any], last: Built | None) -> Built:
    """Its makings gain `withheld`. Those imports are not tried again until something changes."""
    checksums = import_checksums()
    before = last.makings if last else None
    withheld = {
        name: found
        for name, found in (before or {}).get("withheld", {}).items()
        if found["sha256"] == checksums.get(name)
    }
    if withheld and before:
        is_alike = makings(Store(root, withheld), variables, before)["project"] == before["project"]
        withheld = withheld if is_alike else {}
    try:
        built = attempt(root, variables, last, withheld)
    except JeevanError as failure:
        if not failure.steps:
            raise
        now = makings(Store(root, withheld), variables, before)
        passed = before["imports"] if before and before["project"] == now["project"] else {}
        if not (suspects := [name for name, x in now["imports"].items() if x != passed.get(name)]):
            raise
        tell(f"A check failed. Looking for the cause among {listed(suspects)}.", "status")
        built = attempt(root, variables, last, [*withheld, *suspects])
        parts = {"parts": [*dict.fromkeys([*built.parts["parts"], "lanes"])], "imports": suspects}
        built, reasons = _sifted(root, variables, built, suspects, failure)
        withheld |= {name: {"sha256": checksums[name], "failed": x} for name, x in reasons.items()}
        built = built._replace(parts=parts)
    return built._replace(makings=built.makings | {"withheld": withheld})


def _sifted(
    root: Path, variables: dict[str, Any], built: Built, suspects: list[str], failure: JeevanError
) -> tuple[Built, dict[str, str]]:
    """Adds all that it can of imports that failed together, by halves. A test names no source."""
    if len(suspects) == 1:
        return built, {suspects[0]: listed(failure.steps, 3)}
    reasons: dict[str, str] = {}
    for half in (suspects[: len(suspects) // 2], suspects[len(suspects) // 2 :]):
        absent = set(Store(root).names()) - {*built.makings["imports"], *half}
        try:
            built = attempt(root, variables, built, absent)
        except JeevanError as own:
            if not own.steps:
                raise
            built, found = _sifted(root, variables, built, half, own)
            reasons |= found
    return built, reasons


def note_withheld(built: Built) -> list[str]:
    """Puts each in marts.data_quality, and returns the same words."""
    details = {
        name: f"The import {name!r} is withheld from every mart, since it fails: {x['failed']}. "
        "Check its figures and their units. Then import it again, or remove it."
        for name, x in built.makings["withheld"].items()
    }
    with connect(built.folder / DATABASE) as connection:
        connection.execute("delete from marts.data_quality where expectation = ?", [EXPECTATION])
        for name, detail in details.items():
            values = {"source": name, "expectation": EXPECTATION, "detail": detail}
            connection.execute(FINDING, values)
    return list(details.values())
