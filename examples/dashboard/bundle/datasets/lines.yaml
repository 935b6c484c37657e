# The lines of the tables that follow the filter. With no place chosen, or several, a table shows the
# first alone, and India comes first: each metric takes that place's cell. Every place is given as many
# lines as the longest has, so that no other place's line can show through.
table_name: jeevan_lines
schema: marts
sql: |
  with
  places as (
    select place as chosen_area, rank() over (order by kind, place) as precedence
    from marts.places where kind in ('india', 'state')
  ),
  figures as (
    select
      'latest' as panel, place as chosen_area, place, measure, sex, residence, period, null::integer as year,
      value, value_lower, value_upper, basis, warning
    from marts.estimates
    where is_latest and (sex = residence or measure = 'e0' and 'total' in (sex, residence))
    union all
    select 'outlook', place, place, measure, sex, 'total', year::text, year, value, value_lower, value_upper, 'forecast', warning
    from marts.outlook
    where
      (measure = 'e0' or measure in ('people_60_plus', 'share_60_plus') and sex = 'total')
      and (year = 2030 or year = (select max(year) from marts.outlook as last where last.measure = outlook.measure))
    union all
    select 'districts', state, place, measure, sex, residence, period, null, value, value_lower, value_upper, basis, warning
    from marts.estimates
    inner join marts.places using (place, kind)
    where kind = 'district' and is_latest and measure = 'e0' and sex = residence
  ),
  written as (
    select
      panel, chosen_area, place,
      concat_ws(' ', measure != 'e0', name, year, sex != 'total', residence != 'total', sex, residence, place) as sort_key,
      concat_ws(', ', name, case sex when 'female' then 'women' when 'male' then 'men' end, nullif(residence, 'total')) as what,
      period,
      to_char(round(value / rounded_to) * rounded_to, form) || ' ' || unit as figure,
      to_char(round(value_lower / rounded_to) * rounded_to, form) || ' to '
      || to_char(round(value_upper / rounded_to) * rounded_to, form) as limits,
      basis, warning
    from figures
    inner join marts.measures using (measure)
    cross join lateral (select 'FM999,999,999,990' || case when rounded_to < 1 then '.0' else '' end as form) as shown
    union all
    select 'brief', area, area, to_char(position, '000'), text, null, null, null, basis, warning from marts.briefs
    union all
    select 'outlook', area, area, '', 'Life expectancy at birth. ' || text, null, null, null, null, null
    from marts.briefs
    where subject = 'outlook' and area not in (select place from marts.outlook where measure = 'e0')
    union all
    select 'districts', 'India', 'India', '', 'Choose a state to see its districts.', null, null, null, null, null
    union all
    select
      'doubts', place, place, min(period), coalesce(headline, 'None of these figures has a warning.'),
      concat_ws(' to ', min(period), nullif(max(period), min(period))), null, null, null, null
    from (
      select place, period, headline, count(headline) over (partition by place) as warnings
      from marts.estimates
      left join marts.caveats on severity = 'warning' and not is_general and code = any(string_to_array(caveat_codes, ','))
      where measure = 'e0' and residence = 'total' and year_from >= 1995
    ) as doubted
    where headline is not null or warnings = 0
    group by place, headline
  ),
  numbered as (
    select *, row_number() over (partition by panel, chosen_area order by sort_key, what) as line from written
  )
  select
    chosen_area, precedence, panel, line, place, what, coalesce(period, '') as period, coalesce(figure, '') as figure,
    coalesce(limits, '') as limits, coalesce(basis, '') as basis, coalesce(warning, '') as warning
  from places
  cross join (select distinct panel, line from numbered) as lines
  left join numbered using (chosen_area, panel, line)
main_dttm_col: null
uuid: 8ba4e0b6-efb3-5acb-9575-9ecec9378053
database_uuid: 96a993b1-e4e8-5548-9288-df41811669ad
version: 1.0.0
metrics:
- {metric_name: Place, expression: "(array_agg(place order by precedence))[1]"}
- {metric_name: What, expression: "(array_agg(what order by precedence))[1]"}
- {metric_name: Period, expression: "(array_agg(period order by precedence))[1]"}
- {metric_name: Figure, expression: "(array_agg(figure order by precedence))[1]"}
- {metric_name: 95% limits, expression: "(array_agg(limits order by precedence))[1]"}
- {metric_name: Basis, expression: "(array_agg(basis order by precedence))[1]"}
- {metric_name: Warning, expression: "(array_agg(warning order by precedence))[1]"}
- {metric_name: Order, expression: "min(line)"}
columns:
- {column_name: chosen_area, verbose_name: Place chosen, type: TEXT}
- {column_name: precedence, verbose_name: Precedence, type: DOUBLE PRECISION}
- {column_name: panel, verbose_name: Panel, type: TEXT}
- {column_name: line, verbose_name: Line, type: DOUBLE PRECISION}
- {column_name: place, verbose_name: place, type: TEXT}
- {column_name: what, verbose_name: what, type: TEXT}
- {column_name: period, verbose_name: period, type: TEXT}
- {column_name: figure, verbose_name: figure, type: TEXT}
- {column_name: limits, verbose_name: limits, type: TEXT}
- {column_name: basis, verbose_name: basis, type: TEXT}
- {column_name: warning, verbose_name: warning, type: TEXT}
