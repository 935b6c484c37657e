"""`jeevan causes`: what each cause of death takes from a life table."""

from argparse import Namespace

from jeevan import api
from jeevan.commands.flags import options
from jeevan.commands.printing import print_frame

FOR_A_TERMINAL = """
select
    area, sex, year, cause, part_of, round(share, 3) as share, round(years_lost, 2) as years_lost,
    round(years_gained, 2) as years_gained, round(q30_70, 3) as q30_70,
    round(1e5 * standardised_rate, 1) as per_100000
from result
"""


def run(arguments: Namespace) -> None:
    print_frame(api.causes(arguments.file, **options(arguments)), FOR_A_TERMINAL)
