# A chart keeps the first place alone, as its one series. Were that undone, a metric of several places is null.
table_name: jeevan_trend
schema: marts
sql: |
  with
  places as (
    select place as chosen_area, rank() over (order by kind, place) as precedence
    from marts.places where kind in ('india', 'state')
  )
  select
    chosen_area, precedence, sex, value, value_lower, value_upper, basis,
    place || case when basis = 'modelled' then ' (modelled)' else ' (official)' end as place,
    concat_ws(
      ', ', period,
      case when bool_or(basis = 'computed') over same_period then 'computed' end,
      case when bool_or('other_territory' = any(string_to_array(caveat_codes, ','))) over same_period then 'other borders' end
    ) as period
  from marts.estimates
  inner join places on place = chosen_area
  -- Earlier periods are not a year apart, and the axis would space them as if they were.
  where measure = 'e0' and residence = 'total' and year_from >= 1995
  window same_period as (partition by place, period)
main_dttm_col: null
uuid: 12620231-15dd-5791-8083-9e6e7300d432
database_uuid: 96a993b1-e4e8-5548-9288-df41811669ad
version: 1.0.0
metrics:
- {metric_name: Everyone, expression: "case when count(distinct chosen_area) = 1 then max(value) filter (where sex = 'total') end"}
- {metric_name: Lower limit, expression: "case when count(distinct chosen_area) = 1 then max(value_lower) filter (where sex = 'total') end"}
- {metric_name: Upper limit, expression: "case when count(distinct chosen_area) = 1 then max(value_upper) filter (where sex = 'total') end"}
- {metric_name: Women, expression: "case when count(distinct chosen_area) = 1 then max(value) filter (where sex = 'female') end"}
- {metric_name: Men, expression: "case when count(distinct chosen_area) = 1 then max(value) filter (where sex = 'male') end"}
- {metric_name: Precedence, expression: "min(precedence)"}
columns:
- {column_name: chosen_area, verbose_name: Place chosen, type: TEXT}
- {column_name: precedence, verbose_name: Precedence, type: DOUBLE PRECISION}
- {column_name: place, verbose_name: Place, type: TEXT}
- {column_name: period, verbose_name: Period, type: TEXT}
- {column_name: sex, verbose_name: Sex, type: TEXT}
- {column_name: basis, verbose_name: Basis, type: TEXT}
- {column_name: value, verbose_name: Years, type: DOUBLE PRECISION}
- {column_name: value_lower, verbose_name: value_lower, type: DOUBLE PRECISION}
- {column_name: value_upper, verbose_name: value_upper, type: DOUBLE PRECISION}
