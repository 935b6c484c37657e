from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.methods.people import in_age_groups, project_people

    census, years = dbt.ref("int_census_ages").df(), dbt.ref("int_yearly_totals").df()
    rates, mothers = dbt.ref("int_people_rates").df(), dbt.ref("srs_fertility_by_age").df()
    return in_age_groups(project_people(census, years, rates, mothers))
