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
BY_CAUSE = """
select cause, part_of, round(sum(contribution), 2) as contribution
from result
group by all
order by part_of nulls first, 3 desc
"""


def run(arguments: Namespace) -> None:
    parts = api.decompose(**options(arguments))
    print_frame(parts, BY_CAUSE if "cause" in parts else FOR_A_TERMINAL)
