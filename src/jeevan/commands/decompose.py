"""`jeevan decompose`: why one life table outlives another, by age."""

from argparse import Namespace

from jeevan import api
from jeevan.commands.flags import options
from jeevan.commands.printing import print_frame

FOR_A_TERMINAL = """
select
    age, width, round(contribution, 2) as contribution,
    round(sum(contribution) over (order by age), 2) as so_far,
    round(first_ex, 2) as first_ex, round(second_ex, 2) as second_ex
from result
order by age
"""


def run(arguments: Namespace) -> None:
    print_frame(api.decompose(**options(arguments)), FOR_A_TERMINAL)
