"""`jeevan inspect`: how a file would be read."""

import json
from argparse import Namespace

from jeevan import api
from jeevan.commands.flags import options
from jeevan.inputs.inspection import in_words


def run(arguments: Namespace) -> None:
    plans = api.inspect(arguments.file, **options(arguments, "json"))
    lines = [line for plan in plans for line in in_words(plan)]
    print(json.dumps(plans, indent=2) if arguments.json else "\n".join(lines))
