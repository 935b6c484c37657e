table_name: dashboard_states
schema: marts
sql: |
  select
    chosen.area as chosen_area, areas.iso_code, period, value, basis, caveat_warnings,
    points.area || case when points.area = chosen.area then ' (chosen)' else '' end as state,
    coalesce(round(value_lower::numeric, 1) || ' to ' || round(value_upper::numeric, 1), '') as limits,
    case when points.area = chosen.area then -200 when basis = 'modelled' then 0 else -value end as position
  from marts.chart_points as points
  inner join marts.areas using (area)
  cross join marts.areas as chosen
  where chart = 'level' and is_default and variant_rank = 1 and sex = 'total' and residence = 'total'
main_dttm_col: null
uuid: 14ffd2d1-ba84-5e02-b4e7-3daf86b40b12
database_uuid: 96a993b1-e4e8-5548-9288-df41811669ad
version: 1.0.0
metrics:
- {metric_name: Life expectancy, expression: max(value)}
columns:
- {column_name: chosen_area, verbose_name: Area, type: TEXT}
- {column_name: iso_code, verbose_name: Code, type: TEXT}
- {column_name: state, verbose_name: Area, type: TEXT}
- {column_name: period, verbose_name: Period, type: TEXT}
- {column_name: value, verbose_name: Years, type: DOUBLE PRECISION}
- {column_name: limits, verbose_name: 95% limits, type: TEXT}
- {column_name: basis, verbose_name: Kind, type: TEXT}
- {column_name: caveat_warnings, verbose_name: Warnings, type: TEXT}
- {column_name: position, verbose_name: Order, type: DOUBLE PRECISION}
