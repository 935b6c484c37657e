from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.methods.complete_tables import single_year_rates

    tables = dbt.ref("int_tables_to_complete").project("table_id, age, mx, ax, qx, lx")
    return single_year_rates(tables.df())
