from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.methods.small_states import model_states

    return model_states(dbt.ref("int_state_predictors").order("area").df())
