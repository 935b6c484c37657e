from typing import Any


def model(dbt: Any, session: Any) -> Any:
    import pandas as pd

    from jeevan.methods.forecasts.histories import histories
    from jeevan.methods.forecasts.rates import backtest_rates, forecast_rates

    ((methods, shocks, to, longest, origins),) = dbt.ref("int_forecast_settings").fetchall()
    parts = []
    # The best estimates have one forecast, by the default method.
    for which, own in {"not is_best": methods, "is_best": sorted({"pooled"} & {*methods})}.items():
        found = histories(dbt.ref("int_forecast_history").filter(which).df())
        parts.append(forecast_rates(found, own, shocks, to, longest))
        parts.append(backtest_rates(found, own, shocks, origins))
    return pd.concat(parts, ignore_index=True)
