table_name: chart_groups
schema: marts
main_dttm_col: null
uuid: 10718426-70bd-5878-9139-ebfbdee68138
database_uuid: 96a993b1-e4e8-5548-9288-df41811669ad
version: 1.0.0
metrics:
- {metric_name: Life expectancy, expression: max(e0)}
- {metric_name: Males, expression: max(e0_male)}
- {metric_name: Females, expression: max(e0_female)}
columns:
- {column_name: dimension, verbose_name: Dimension, type: TEXT}
- {column_name: subgroup, verbose_name: Subgroup, type: TEXT}
- {column_name: label, verbose_name: Group, type: TEXT}
- {column_name: e0, verbose_name: Life expectancy, type: DOUBLE PRECISION}
- {column_name: e0_male, verbose_name: Males, type: DOUBLE PRECISION}
- {column_name: e0_female, verbose_name: Females, type: DOUBLE PRECISION}
- {column_name: caveat, verbose_name: Caveat, type: TEXT}
