from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.methods.trends import BUILD_BUDGET, fit_trends

    return fit_trends(dbt.ref("int_trend_points").df(), BUILD_BUDGET)
