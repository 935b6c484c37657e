"""`jeevan sources`: list what the next build will load, or remove an import."""

from argparse import Namespace

from jeevan.commands.printing import print_frame
from jeevan.imports.catalogue import remove_source, source_files

FOR_A_TERMINAL = """
select
    source, origin, file, areas, year_from || '-' || year_to as years, rows,
    left(sha256, 12) as sha256
from result
"""


def run(arguments: Namespace) -> None:
    if arguments.remove is None:
        print_frame(source_files(), FOR_A_TERMINAL)
    else:
        remove_source(arguments.remove)
        print(f"Removed {arguments.remove!r}. Run `jeevan build` to take it out of the marts.")
