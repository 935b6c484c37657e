from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.quality.gate import check_results

    return check_results(dbt.ref("int_complete_measures").df(), session, "single_years")
