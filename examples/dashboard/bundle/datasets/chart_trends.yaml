table_name: chart_trends
schema: marts
main_dttm_col: date
uuid: fb27001f-05ba-54f6-a3a9-54a0effede25
database_uuid: 96a993b1-e4e8-5548-9288-df41811669ad
version: 1.0.0
metrics:
- {metric_name: All, expression: max(e0)}
- {metric_name: Lower limit, expression: max(e0_lower)}
- {metric_name: Upper limit, expression: max(e0_upper)}
- {metric_name: Males, expression: max(e0_male)}
- {metric_name: Females, expression: max(e0_female)}
- {metric_name: Rural, expression: max(e0_rural)}
- {metric_name: Urban, expression: max(e0_urban)}
columns:
- {column_name: area, verbose_name: Area, type: TEXT}
- {column_name: year, verbose_name: Year, type: DOUBLE PRECISION}
- {column_name: date, verbose_name: Date, type: DATE, is_dttm: true}
- {column_name: period, verbose_name: Period, type: TEXT}
- {column_name: e0, verbose_name: Life expectancy, type: DOUBLE PRECISION}
- {column_name: e0_lower, verbose_name: Lower limit, type: DOUBLE PRECISION}
- {column_name: e0_upper, verbose_name: Upper limit, type: DOUBLE PRECISION}
- {column_name: e0_male, verbose_name: Males, type: DOUBLE PRECISION}
- {column_name: e0_female, verbose_name: Females, type: DOUBLE PRECISION}
- {column_name: e0_rural, verbose_name: Rural, type: DOUBLE PRECISION}
- {column_name: e0_urban, verbose_name: Urban, type: DOUBLE PRECISION}
- {column_name: basis, verbose_name: Kind, type: TEXT}
- {column_name: is_latest, verbose_name: Is latest, type: BOOLEAN}
- {column_name: caveat, verbose_name: Caveat, type: TEXT}
