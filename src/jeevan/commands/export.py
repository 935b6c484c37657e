"""`jeevan export`: the marts as files."""

from argparse import Namespace

from jeevan import api


def run(arguments: Namespace) -> None:
    print(api.export(arguments.folder, format=arguments.format, marts=arguments.marts))
