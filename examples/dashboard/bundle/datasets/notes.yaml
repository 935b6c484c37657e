table_name: dashboard_notes
schema: marts
sql: |
  with shown as (
    select
      points.*, title, unit,
      case when chart in ('losses', 'excess_srs', 'excess_registered') then 'pandemic' else chart end as topic
    from marts.chart_points as points
    inner join marts.charts using (chart)
    where is_default and basis is distinct from 'fitted'
      and (variant_rank = 1 or chart in ('groups', 'losses', 'excess_srs', 'excess_registered'))
      and (sex = 'total' and residence = 'total' or chart = 'trend' and 'total' in (sex, residence))
  ),
  named as (
    select
      area, topic, x, count(*) over (partition by area, topic) as points,
      case when topic = 'pandemic' then concat_ws(', ', title, nullif(variant, '')) else label end as name,
      value, summary, string_to_array(caveat_codes, ',') as codes
    from shown
  ),
  said as (
    select named.*, case when value is null then summary else headline end as said
    from named
    left join marts.caveats on value is not null and severity = 'warning' and code = any(codes)
  )
  select
    area as chosen_area, topic, min(x) as x, coalesce(said, 'No warning.') as said,
    case when count(*) = max(points) then 'All' else string_agg(distinct name, '; ' order by name) end as whom
  from said
  group by area, topic, said
  having said is not null or count(*) = max(points)
main_dttm_col: null
uuid: 88757fea-594d-5bd9-bff1-6d2f8a761e5c
database_uuid: 96a993b1-e4e8-5548-9288-df41811669ad
version: 1.0.0
metrics: []
columns:
- {column_name: chosen_area, verbose_name: Area, type: TEXT}
- {column_name: topic, verbose_name: Topic, type: TEXT}
- {column_name: x, verbose_name: Order, type: DOUBLE PRECISION}
- {column_name: whom, verbose_name: Concerns, type: TEXT}
- {column_name: said, verbose_name: Warning or reason, type: TEXT}
