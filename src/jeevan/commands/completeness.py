"""`jeevan completeness`: the share of deaths that were registered, from two censuses."""

from argparse import Namespace

from jeevan import api
from jeevan.commands.flags import options
from jeevan.commands.printing import print_frame

FOR_A_TERMINAL = """
select area, sex, method, round(columns('completeness|coverage'), 3) from result
"""
POINTS_FOR_A_TERMINAL = """
select area, sex, method, age, round(columns('^(x|y|fitted)$'), 4), is_fitted from result
"""


def run(arguments: Namespace) -> None:
    for_people = POINTS_FOR_A_TERMINAL if arguments.points else FOR_A_TERMINAL
    print_frame(api.completeness(arguments.file, **options(arguments)), for_people)
