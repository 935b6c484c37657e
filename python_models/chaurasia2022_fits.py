from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from jeevan.methods.trends import fit_trends

    return fit_trends(dbt.ref("int_chaurasia2022_points").df())
