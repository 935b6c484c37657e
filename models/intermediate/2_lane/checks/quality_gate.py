from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.base.batch import in_batch
    from jeevan.base.sql import database_of
    from jeevan.base.worker import call

    mortality = dbt.ref("int_mortality_measures")
    shifts = mortality.filter("median_ratio is not null").order("source, year_from, age")
    relations = {
        "mortality": mortality,
        "tables": dbt.ref("int_table_measures"),
        "districts": dbt.ref("int_district_mortality"),
        "indicators": dbt.ref("int_indicator_measures"),
        "shared_shifts": shifts.project(
            "source, year_from, year_to, age, ages, shift_file as file, median_ratio"
        ),
        "sources": dbt.ref("int_sources").order("source, role"),
        "infant_rates": dbt.ref("int_infant_rates"),
        "surveys": dbt.ref("int_surveys"),
    }
    frames = {name: in_batch(rows).df() for name, rows in relations.items()}
    return call("jeevan.quality.gate.run_gate", frames, database_of(session))
