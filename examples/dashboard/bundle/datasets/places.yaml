# These tables list many places, one to a line, and the filter leaves them alone.
table_name: jeevan_places
schema: marts
sql: |
  select
    place, kind, period, round(value::numeric, 1) as value, basis, coalesce(warning, '') as warning,
    coalesce(round(value_lower::numeric, 1) || ' to ' || round(value_upper::numeric, 1), '') as limits,
    concat_ws(' to ', rank_best, nullif(rank_worst, rank_best)) as ranks,
    case when basis = 'modelled' and kind = 'state' then 0 else -value end as position
  from marts.estimates
  where
    measure = 'e0' and is_latest and sex = 'total' and residence = 'total'
    and (kind in ('india', 'state') or place in (
      'India (UN)', 'Bangladesh', 'Bhutan', 'China', 'Myanmar', 'Nepal', 'Pakistan', 'Sri Lanka', 'World'
    ))
main_dttm_col: null
uuid: aee9c87c-55ba-5a0b-8955-83a772549f0b
database_uuid: 96a993b1-e4e8-5548-9288-df41811669ad
version: 1.0.0
metrics: []
columns:
- {column_name: place, verbose_name: Place, type: TEXT}
- {column_name: kind, verbose_name: Kind, type: TEXT}
- {column_name: period, verbose_name: Period, type: TEXT}
- {column_name: value, verbose_name: Years, type: DOUBLE PRECISION}
- {column_name: limits, verbose_name: 95% limits, type: TEXT}
- {column_name: ranks, verbose_name: Possible ranks, type: TEXT}
- {column_name: basis, verbose_name: Basis, type: TEXT}
- {column_name: warning, verbose_name: Warning, type: TEXT}
- {column_name: position, verbose_name: Order, type: DOUBLE PRECISION}
