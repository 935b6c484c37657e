from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.base.worker import call_unless_kept

    tables = dbt.ref("int_district_training").order("all").df()
    return call_unless_kept("jeevan.methods.districts.equations.fit_equations", tables)
