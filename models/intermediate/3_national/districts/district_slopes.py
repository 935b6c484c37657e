from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.base.worker import call

    # No row names the tables behind a slope, so an import must not move it.
    tables = dbt.ref("int_district_training").filter("is_bundled and not is_repeat")
    return call("jeevan.methods.districts.slopes.fit_slopes", tables.order("all").df())
