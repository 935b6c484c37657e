from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.methods.districts.slopes import fit_slopes

    # No row names the tables behind a slope, so an import must not move it.
    tables = dbt.ref("int_district_training").filter("is_bundled and not is_repeat")
    return fit_slopes(tables.order("all").df())
