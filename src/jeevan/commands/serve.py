"""`jeevan serve`: the page, until Ctrl-C."""

from argparse import Namespace

from jeevan import api
from jeevan.commands.flags import options


def run(arguments: Namespace) -> None:
    api.serve(**options(arguments))
