"""`jeevan forecast`: a file's rates, carried forward."""

from argparse import Namespace

from jeevan import api
from jeevan.commands.flags import options
from jeevan.commands.printing import print_frame

FOR_A_TERMINAL = """
select
    area, sex, residence, subgroup, year,
    round(ex, 2) as e0, round(ex_lower, 2) as e0_lower, round(ex_upper, 2) as e0_upper
from result
where age = 0
"""


def run(arguments: Namespace) -> None:
    print_frame(api.forecast(arguments.file, **options(arguments)), FOR_A_TERMINAL)
