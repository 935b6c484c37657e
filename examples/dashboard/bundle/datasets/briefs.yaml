table_name: dashboard_briefs
schema: marts
sql: |
  select area as chosen_area, position, topic, text, coalesce(basis, '') as basis, coalesce(warning, '') as caveat_warnings
  from marts.briefs
main_dttm_col: null
uuid: 1f55301b-e474-5126-85de-46ee8e1f5fb9
database_uuid: 96a993b1-e4e8-5548-9288-df41811669ad
version: 1.0.0
metrics: []
columns:
- {column_name: chosen_area, verbose_name: Area, type: TEXT}
- {column_name: position, verbose_name: Order, type: DOUBLE PRECISION}
- {column_name: topic, verbose_name: Topic, type: TEXT}
- {column_name: text, verbose_name: In brief, type: TEXT}
- {column_name: basis, verbose_name: Kind, type: TEXT}
- {column_name: caveat_warnings, verbose_name: Warnings, type: TEXT}
