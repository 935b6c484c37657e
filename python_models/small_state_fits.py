from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.base.worker import call_unless_kept

    states = dbt.ref("int_state_predictors").order("all").df()
    return call_unless_kept("jeevan.methods.small_states.model_states", states)
