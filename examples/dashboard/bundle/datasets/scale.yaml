table_name: dashboard_scale
schema: marts
sql: |
  select
    chosen.area as chosen_area, 'Years' as unit,
    min(value) + part * (max(value) - min(value)) / 6 as value,
    round((min(value) + part * (max(value) - min(value)) / 6)::numeric, 1) || ' ' as step
  from marts.chart_points as points, generate_series(0, 6) as part, marts.areas as chosen
  where chart = 'level' and is_default and variant_rank = 1 and sex = 'total' and residence = 'total'
    and basis != 'modelled' and points.area != 'India'
  group by chosen.area, part
main_dttm_col: null
uuid: 73165486-1d95-5586-b650-b05113039faf
database_uuid: 96a993b1-e4e8-5548-9288-df41811669ad
version: 1.0.0
metrics:
- {metric_name: Years, expression: max(value)}
columns:
- {column_name: chosen_area, verbose_name: Area, type: TEXT}
- {column_name: unit, verbose_name: Unit, type: TEXT}
- {column_name: step, verbose_name: Step, type: TEXT}
- {column_name: value, verbose_name: Years, type: DOUBLE PRECISION}
