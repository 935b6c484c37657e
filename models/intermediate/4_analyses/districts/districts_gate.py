from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.base.sql import database_of
    from jeevan.base.worker import call

    measures = dbt.ref("int_district_measures").df()
    return call("jeevan.quality.gate.check_results", measures, database_of(session), "districts")
