from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.base.worker import call

    states = dbt.ref("int_state_predictors").order("all").df()
    return call("jeevan.methods.small_states.model_states", states)
