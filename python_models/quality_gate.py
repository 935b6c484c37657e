from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.base.sql import database_of
    from jeevan.base.worker import call

    frames = {
        "mortality": dbt.ref("int_mortality_measures").df(),
        "tables": dbt.ref("int_table_measures").df(),
        "districts": dbt.ref("int_district_mortality").df(),
        "indicators": dbt.ref("int_indicator_measures").df(),
        "shared_shifts": dbt.ref("int_shared_shifts").df(),
        "sources": dbt.ref("int_sources").order("source, role").df(),
        "infant_rates": dbt.ref("int_infant_rates").df(),
        "surveys": dbt.ref("int_surveys").df(),
    }
    return call("jeevan.quality.gate.run_gate", frames, database_of(session))
