with

series as (select * from {{ ref('int_baseline_series') }}),

usual_years as (
    select * from series
    where not is_shock and value is not null
),

steps as ({{ integers('ahead', 1, 2) }}),

shocks as (
    select
        series.*,
        usual_years.year as origin,
        false as is_trial
    from series
    asof left join usual_years
        on series.series_id = usual_years.series_id and series.year > usual_years.year
    where series.is_shock
),

-- The four years before the first shock, each foretold from one year and from two years earlier.
trials as (
    select
        usual_years.*,
        usual_years.year - steps.ahead as origin,
        true as is_trial
    from usual_years
    cross join steps
    where
        usual_years.has_trials
        and list_min({{ numbers_var('shock_years') }}) - usual_years.year between 1 and 4
)

select
    *,
    row_number() over (order by series_id, year, origin) as figure_id
from (
    select * from shocks
    union all by name
    select * from trials
) as figures
