"""`jeevan history`: past builds, and how far their figures moved."""

from argparse import Namespace
from typing import Any

from jeevan.base.home import home
from jeevan.base.sql import connect
from jeevan.base.wording import listed
from jeevan.commands.printing import print_rows
from jeevan.warehouse.history import past_runs

COLUMNS = {
    "started_at": "varchar",
    "status": "varchar",
    "seconds": "double",
    "changed_inputs": "varchar",
    "e0_changed": "integer",
    "e0_added": "integer",
    "e0_removed": "integer",
    "largest_change": "double",
    "forecasts_changed": "integer",
    "largest_forecast_change": "double",
    "districts_changed": "integer",
    "largest_district_change": "double",
}


def run(arguments: Namespace) -> None:
    with connect() as connection:
        columns = ", ".join(f"{name} {kind}" for name, kind in COLUMNS.items())
        connection.execute(f"create table runs ({columns})")
        for past in past_runs(home()):
            moved = past["movement"] or {}
            row = [
                past["started_at"],
                "unchanged" if past.get("rebuilt") is False else past["status"],
                past["seconds"],
                listed(past["changed_inputs"] or []),
                *(moved.get(name) for name in ("changed", "added", "removed")),
                _largest_change(moved),
            ]
            # Runs that an earlier release recorded have neither.
            for part in (moved.get(name, {}) for name in ("forecasts", "districts")):
                row += [part.get("changed"), _largest_change(part)]
            connection.execute(f"insert into runs values ({', '.join('?' * len(row))})", row)
        print_rows(connection.table("runs"))


def _largest_change(moved: dict[str, Any]) -> float | None:
    return moved["largest"][0]["change"] if moved.get("largest") else None
