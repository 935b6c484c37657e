from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.base.worker import call

    tables = dbt.ref("int_tables_to_complete").project("table_id, age, mx, ax, qx, lx")
    return call("jeevan.methods.complete_tables.single_year_rates", tables.order("all").df())
