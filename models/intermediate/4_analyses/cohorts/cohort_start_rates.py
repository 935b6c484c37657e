from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.base.worker import call

    starts = dbt.ref("int_cohort_starts").df()
    return call("jeevan.methods.complete_tables.single_year_rates", starts)
