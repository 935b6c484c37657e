"""`jeevan import`: check files, and store them for the next build."""

from argparse import Namespace

from jeevan import api
from jeevan.base.notes import Kind, current_listener, listening
from jeevan.base.platforms import expanded
from jeevan.commands.flags import options


def run(arguments: Namespace) -> None:
    on_stderr = current_listener()

    def show(message: str, kind: Kind) -> None:
        """The account of the files is this command's result."""
        if kind == "status" and on_stderr:
            on_stderr(message, kind)
        else:
            print(message)

    with listening(show):
        api.import_files(expanded(arguments.files), **options(arguments, "files"))
