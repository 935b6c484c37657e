from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.base.batch import in_batch
    from jeevan.base.worker import call

    tables = in_batch(dbt.ref("int_district_training")).order("all").df()
    return call("jeevan.methods.districts.equations.fit_equations", tables)
