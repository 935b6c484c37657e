"""`jeevan life-table`: a file's life tables."""

from argparse import Namespace

from jeevan import api
from jeevan.commands.flags import options
from jeevan.commands.printing import print_frame

KEY = ["area", "sex", "residence", "subgroup", "year_from", "year_to"]
LIMITS = ", round(ex_lower, 2) as ex_lower, round(ex_upper, 2) as ex_upper"
FOR_A_TERMINAL = """
select
    {key}
    age, width, round(mx, 5) as mx, round(ax, 3) as ax, round(qx, 5) as qx,
    round(lx)::bigint as lx, round(dx)::bigint as dx,
    round(person_years)::bigint as person_years, round(ex, 2) as ex {limits}
from result
"""


def run(arguments: Namespace) -> None:
    tables = api.life_table(arguments.file, **options(arguments))
    # All the columns do not fit a screen, so those that say nothing are dropped.
    key = "".join(f"{name}, " for name in KEY if tables[name].nunique() > 1)
    limits = LIMITS if tables["ex_lower"].notna().any() else ""
    print_frame(tables, FOR_A_TERMINAL.format(key=key, limits=limits))
