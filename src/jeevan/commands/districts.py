"""`jeevan districts`: life expectancy for a file's districts."""

from argparse import Namespace

from jeevan import api
from jeevan.commands.flags import options
from jeevan.commands.printing import print_frame

FOR_A_TERMINAL = """
select
    concat_ws(', ', district, state, nullif(sex, 'total'), nullif(residence, 'total')) as people,
    year, round(e0, 1) as e0, round(e0_lower, 1) || '-' || round(e0_upper, 1) as limits,
    extrapolated
from result
where is_default
"""


def run(arguments: Namespace) -> None:
    print_frame(api.districts(arguments.file, **options(arguments)), FOR_A_TERMINAL)
