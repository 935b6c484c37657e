from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.base.worker import call

    # The divisions of other states are the test, so the fit is not given them.
    districts = dbt.ref("int_district_cases").filter("surveyed is not null").order("all").df()
    tables = dbt.ref("int_district_training").filter("fold = 'all' and is_bundled and is_state")
    states = tables.filter("sex = 'total' and q5 is not null and not is_official").order("all").df()
    return call("jeevan.methods.districts.schooling.fit_schooling", districts, states)
