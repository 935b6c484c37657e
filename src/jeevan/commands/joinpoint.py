"""`jeevan joinpoint`: trends in any series."""

from argparse import Namespace

from jeevan import api
from jeevan.commands.flags import options
from jeevan.commands.printing import print_frame

FOR_A_TERMINAL = """
select * exclude (fitted_from, fitted_to, joinpoints, observations, overlap, selection)
replace (
    round(apc, 3) as apc, round(apc_lower, 3) as apc_lower, round(apc_upper, 3) as apc_upper,
    round(aapc, 3) as aapc, round(aapc_lower, 3) as aapc_lower, round(aapc_upper, 3) as aapc_upper
)
from result
"""


def run(arguments: Namespace) -> None:
    result = api.joinpoint(arguments.file, **options(arguments))
    print_frame(result, "from result" if arguments.points else FOR_A_TERMINAL)
