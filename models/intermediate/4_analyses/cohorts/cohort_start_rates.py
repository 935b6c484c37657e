from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.methods.complete_tables import single_year_rates

    return single_year_rates(dbt.ref("int_cohort_starts").df())
