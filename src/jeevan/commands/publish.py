"""`jeevan publish`: every mart to PostgreSQL."""

from argparse import Namespace

from jeevan.serving.postgres import publish


def run(arguments: Namespace) -> None:
    print(publish(arguments.url, arguments.schema))
