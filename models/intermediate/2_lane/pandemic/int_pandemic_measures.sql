with

figures as (
    -- What is judged of a loss is the e0 that was expected.
    select
        'marts.life_expectancy_losses' as file,
        figure_id as table_id,
        {{ population_key() }},
        year as year_from,
        year as year_to,
        year,
        0 as age,
        baseline as ex,
        baseline_low as ex_lower,
        baseline_high as ex_upper
    from {{ ref('int_departures') }}
    where measure = 'e0' and not is_trial

    union all by name

    select
        'marts.excess_deaths' as file,
        figure_id as table_id,
        {{ population_key() }},
        year as year_from,
        year as year_to,
        year,
        {{ times_apart('deaths', 'baseline') }} as times_baseline
    from {{ ref('int_departures') }}
    where measure = 'deaths' and not is_trial
)

select * from ({{ result_measures('figures') }}) as measures
