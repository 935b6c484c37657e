from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.base.worker import call

    counts = dbt.ref("int_counts_to_fit").order("table_id, age").df()
    standards = dbt.ref("int_register_standards").order("standard_id, age").df()
    return call("jeevan.methods.registers.fits.fit_registers", counts, standards)
