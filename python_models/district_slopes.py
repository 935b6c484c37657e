from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.base.worker import call_unless_kept

    # No row names the tables behind a slope, so an import must not move it.
    tables = dbt.ref("int_district_training").filter("is_bundled and not is_repeat")
    return call_unless_kept("jeevan.methods.districts.slopes.fit_slopes", tables.order("all").df())
