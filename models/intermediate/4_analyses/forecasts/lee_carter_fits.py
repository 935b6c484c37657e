from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.methods.forecasts.fits import lee_carter_fits
    from jeevan.methods.forecasts.histories import histories

    ((shock_years,),) = dbt.ref("int_forecast_settings").project("shock_years").fetchall()
    return lee_carter_fits(histories(dbt.ref("int_forecast_history").df()), shock_years)
