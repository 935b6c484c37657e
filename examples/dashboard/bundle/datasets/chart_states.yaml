table_name: chart_states
schema: marts
main_dttm_col: null
uuid: 8ad0b2e6-94c4-58e5-8574-49832b449dbc
database_uuid: 96a993b1-e4e8-5548-9288-df41811669ad
version: 1.0.0
metrics:
- {metric_name: Life expectancy, expression: max(e0)}
- {metric_name: Lower limit, expression: max(e0_lower)}
- {metric_name: Upper limit, expression: max(e0_upper)}
- {metric_name: Males, expression: max(e0_male)}
- {metric_name: Females, expression: max(e0_female)}
- {metric_name: Rural, expression: max(e0_rural)}
- {metric_name: Urban, expression: max(e0_urban)}
columns:
- {column_name: area, verbose_name: Area, type: TEXT}
- {column_name: iso_code, verbose_name: Iso code, type: TEXT}
- {column_name: period, verbose_name: Period, type: TEXT}
- {column_name: e0, verbose_name: Life expectancy, type: DOUBLE PRECISION}
- {column_name: e0_lower, verbose_name: Lower limit, type: DOUBLE PRECISION}
- {column_name: e0_upper, verbose_name: Upper limit, type: DOUBLE PRECISION}
- {column_name: e0_male, verbose_name: Males, type: DOUBLE PRECISION}
- {column_name: e0_female, verbose_name: Females, type: DOUBLE PRECISION}
- {column_name: e0_rural, verbose_name: Rural, type: DOUBLE PRECISION}
- {column_name: e0_urban, verbose_name: Urban, type: DOUBLE PRECISION}
- {column_name: basis, verbose_name: Kind, type: TEXT}
- {column_name: caveat, verbose_name: Caveat, type: TEXT}
