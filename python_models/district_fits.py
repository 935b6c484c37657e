from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.methods.districts.equations import fit_equations

    tables = dbt.ref("int_district_training").order("all").df()
    return fit_equations(tables)
