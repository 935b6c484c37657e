from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.base.worker import call

    points = dbt.ref("int_baseline_points").order("figure_id, year").df()
    return call("jeevan.methods.baselines.project_baselines", points)
