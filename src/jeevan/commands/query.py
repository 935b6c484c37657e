"""`jeevan query`: read-only SQL."""

from argparse import Namespace

from jeevan.commands.printing import print_rows
from jeevan.warehouse.query import answered


def run(arguments: Namespace) -> None:
    # Streamed, and not through the API's DataFrame, which would load pandas and change some types.
    with answered(arguments.sql) as rows:
        if rows is not None:
            print_rows(rows)
