from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.base.worker import call

    points = dbt.ref("int_trend_points").df()
    return call("jeevan.methods.trends.fit_for_a_build", points)
