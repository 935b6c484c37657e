table_name: chart_districts
schema: marts
main_dttm_col: null
uuid: 73645fc8-e60c-5ffa-a41c-ba9de12e2c31
database_uuid: 96a993b1-e4e8-5548-9288-df41811669ad
version: 1.0.0
metrics:
- {metric_name: Life expectancy, expression: max(e0)}
- {metric_name: Lower limit, expression: max(e0_lower)}
- {metric_name: Upper limit, expression: max(e0_upper)}
columns:
- {column_name: state, verbose_name: State, type: TEXT}
- {column_name: district, verbose_name: District, type: TEXT}
- {column_name: period, verbose_name: Period, type: TEXT}
- {column_name: e0, verbose_name: Life expectancy, type: DOUBLE PRECISION}
- {column_name: e0_lower, verbose_name: Lower limit, type: DOUBLE PRECISION}
- {column_name: e0_upper, verbose_name: Upper limit, type: DOUBLE PRECISION}
- {column_name: source, verbose_name: Source, type: TEXT}
- {column_name: caveat, verbose_name: Caveat, type: TEXT}
