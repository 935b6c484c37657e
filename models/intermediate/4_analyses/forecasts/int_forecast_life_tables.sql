with

labelled as (
    select
        forecast_rates.*,
        populations.sex,
        {{ choice_var('life_table_method', life_table_methods()) }} as method_name
    from {{ ref('forecast_rates') }} as forecast_rates
    inner join {{ ref('int_forecast_populations') }} as populations using (series_id)
),

finished as ({{ forecast_life_tables('labelled') }})

select * from finished
