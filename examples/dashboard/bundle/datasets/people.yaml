# India is the sum of its states. A chart keeps the first place's two years alone.
table_name: jeevan_people
schema: marts
sql: |
  with
  places as (
    select place as chosen_area, rank() over (order by kind, place) as precedence
    from marts.places where kind in ('india', 'state')
  ),
  cells as (
    select coalesce(place, 'India') as chosen_area, year, age / 5 * 5 as age, sum(population) as people
    from marts.people
    where year in (
      select max(year) from marts.people union select max(year_to) from marts.estimates where measure = 'share_60_plus'
    )
    group by year, age / 5 * 5, rollup (place)
  )
  select
    chosen_area, precedence, chosen_area || ', ' || year || ' (projected)' as series,
    to_char(age, 'FM00') || case when age = max(age) over () then '+' else to_char(age + 4, '"-"FM00') end as age_group,
    100 * people / sum(people) over (partition by chosen_area, year) as share
  from cells
  inner join places using (chosen_area)
main_dttm_col: null
uuid: f2456fef-405f-5232-8a86-e80627c3ee92
database_uuid: 96a993b1-e4e8-5548-9288-df41811669ad
version: 1.0.0
metrics:
- {metric_name: Per cent, expression: "case when count(*) = 1 then max(share) end"}
- {metric_name: Precedence, expression: "min(precedence)"}
columns:
- {column_name: chosen_area, verbose_name: Place chosen, type: TEXT}
- {column_name: precedence, verbose_name: Precedence, type: DOUBLE PRECISION}
- {column_name: series, verbose_name: Place and year, type: TEXT}
- {column_name: age_group, verbose_name: Age, type: TEXT}
- {column_name: share, verbose_name: Per cent of the people, type: DOUBLE PRECISION}
