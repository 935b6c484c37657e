from typing import Any


def model(dbt: Any, session: Any) -> Any:
    import pandas as pd

    from jeevan.methods.forecasts.histories import histories
    from jeevan.methods.forecasts.rates import backtest_rates, forecast_rates

    ((methods, shocks, to, longest, origins),) = dbt.ref("int_forecast_settings").fetchall()
    found = histories(dbt.ref("int_forecast_history").df())
    ahead = forecast_rates(found, methods, shocks, to, longest)
    return pd.concat([ahead, backtest_rates(found, methods, shocks, origins)], ignore_index=True)
