from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.methods.forecasts.fits import extend_index

    past, wanted = dbt.ref("yadav2012_past_index"), dbt.ref("yadav2012_index_forecast")
    return extend_index(past.df(), wanted.df())
