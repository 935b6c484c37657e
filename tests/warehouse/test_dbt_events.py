"""A build drops dbt's debug events. In a process of its own, since that patches dbt."""

import subprocess
import sys

SCRIPT = """
from dbt.events.types import InvalidDisabledTargetInTestNode as Event
from dbt_common.events.base_types import EventLevel
from dbt_common.events.event_manager_client import get_event_manager
from dbt_common.events.functions import fire_event
from jeevan.warehouse.dbt_main import _drop_debug_events

get_event_manager().add_callback(lambda event: print(event.info.level, event.data.target_name))
_drop_debug_events()
fire_event(Event(target_name="quiet"))
fire_event(Event(target_name="disabled_model"), EventLevel.WARN)
"""


def test_one_that_dbt_raises_to_a_warning_is_kept():
    said = subprocess.check_output([sys.executable, "-c", SCRIPT], text=True, timeout=60)
    assert "warn disabled_model" in said and "quiet" not in said
