with

figures as (
    select
        'marts.forecasts' as file,
        series_id as table_id,
        {{ population_key('populations') }},
        populations.source as series_source,
        tables.year,
        tables.age,
        tables.ex,
        tables.ex_lower,
        tables.ex_upper
    from {{ ref('int_forecast_life_tables') }} as tables
    inner join {{ ref('int_forecast_populations') }} as populations using (series_id)
    where tables.method = 'pooled' and tables.origin is null
)

select * from ({{ result_measures('figures') }}) as measures
-- No other check looks past age 0, and districts bring a million such rows.
where age = 0 or not is_possible or not has_possible_limits
