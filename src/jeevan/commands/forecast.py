"""`jeevan forecast`: a file's rates, carried forward."""

from argparse import Namespace

from jeevan import api
from jeevan.commands.flags import options
from jeevan.commands.printing import print_frame

FOR_A_TERMINAL = """
select
    area, sex, residence, subgroup, year, age,
    round(ex, 2) as ex, round(ex_lower, 2) as ex_lower, round(ex_upper, 2) as ex_upper
from result
qualify age = min(age) over (partition by area, sex, residence, subgroup)
order by all
"""
COHORT_FOR_A_TERMINAL = """
select
    area, sex, residence, subgroup, year, age,
    round(columns('(.*_ex.*|.*_annuity$)'), 2) as '\\1'
from result
qualify age = min(age) over (partition by area, sex, residence, subgroup)
order by all
"""


def run(arguments: Namespace) -> None:
    for_people = FOR_A_TERMINAL if arguments.cohort is None else COHORT_FOR_A_TERMINAL
    print_frame(api.forecast(arguments.file, **options(arguments)), for_people)
