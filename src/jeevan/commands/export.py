"""`jeevan export`: every mart as files."""

from argparse import Namespace

from jeevan.serving.export import export


def run(arguments: Namespace) -> None:
    print(export(arguments.folder, arguments.format))
