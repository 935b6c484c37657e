from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.base.worker import call

    census, years = dbt.ref("int_census_ages").df(), dbt.ref("int_yearly_totals").df()
    rates, mothers = dbt.ref("int_people_rates").df(), dbt.ref("srs_fertility_by_age").df()
    return call("jeevan.methods.people.project_groups", census, years, rates, mothers)
