from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.methods.baselines import project_baselines

    return project_baselines(dbt.ref("int_baseline_points").order("figure_id, year").df())
