from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.methods.forecasts.histories import histories
    from jeevan.methods.forecasts.rates import cohort_rates

    ((methods, shocks, *_),) = dbt.ref("int_forecast_settings").fetchall()
    rows = dbt.ref("int_forecast_history").filter("is_best").filter(str("pooled" in methods))
    return cohort_rates(histories(rows.df()), "pooled", shocks, youngest=40)
