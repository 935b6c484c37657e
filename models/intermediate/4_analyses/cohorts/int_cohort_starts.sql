with

labelled as (
    select
        rates.*,
        populations.sex,
        cast(null as double) as ax
    from {{ ref('cohort_rates') }} as rates
    inner join {{ ref('int_forecast_populations') }} as populations using (series_id)
),

starts as ({{ starting_tables('labelled') }})

select * from starts
