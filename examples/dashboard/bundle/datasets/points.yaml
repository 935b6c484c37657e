table_name: dashboard_points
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
  )
  select
    area as chosen_area, topic, title, unit, sex, residence, variant, label, x, value_lower, value_upper,
    case side when 'Lower limit' then value_lower when 'Upper limit' then value_upper else value end as value,
    case when side is null then coalesce(basis, '') else 'limit' end as basis,
    coalesce(round(value_lower::numeric, 1) || ' to ' || round(value_upper::numeric, 1), '') as limits,
    case when value is null then summary else '' end as reason,
    case when chart in ('trend', 'forecast') then date '1900-07-01' + (365.25 * (x - 1900))::integer end as date,
    case
      when chart = 'forecast' then coalesce(side, nullif(series, ''), initcap(basis))
      else concat_ws(', ', initcap(coalesce(nullif(sex, 'total'), nullif(residence, 'total'), 'all')), coalesce(nullif(lower(series), ''), basis))
    end as line
  from shown
  inner join (values (null), ('Lower limit'), ('Upper limit')) as sides (side) on side is null or basis = 'forecast'
main_dttm_col: null
uuid: dab6b6af-1a4e-53b8-9517-5e74db42cc78
database_uuid: 96a993b1-e4e8-5548-9288-df41811669ad
version: 1.0.0
metrics:
- {metric_name: Years, expression: max(value)}
columns:
- {column_name: chosen_area, verbose_name: Area, type: TEXT}
- {column_name: topic, verbose_name: Topic, type: TEXT}
- {column_name: title, verbose_name: Measure, type: TEXT}
- {column_name: unit, verbose_name: Unit, type: TEXT}
- {column_name: sex, verbose_name: Sex, type: TEXT}
- {column_name: residence, verbose_name: Residence, type: TEXT}
- {column_name: variant, verbose_name: Of, type: TEXT}
- {column_name: label, verbose_name: Name, type: TEXT}
- {column_name: x, verbose_name: Order, type: DOUBLE PRECISION}
- {column_name: value, verbose_name: Figure, type: DOUBLE PRECISION}
- {column_name: value_lower, verbose_name: Lower limit, type: DOUBLE PRECISION}
- {column_name: value_upper, verbose_name: Upper limit, type: DOUBLE PRECISION}
- {column_name: limits, verbose_name: 95% limits, type: TEXT}
- {column_name: basis, verbose_name: Kind, type: TEXT}
- {column_name: reason, verbose_name: 'If there is none, why', type: TEXT}
- {column_name: date, verbose_name: Date, type: DATE, is_dttm: true}
- {column_name: line, verbose_name: Line, type: TEXT}
