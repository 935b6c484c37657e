with

mortality as (select * from {{ ref('int_mortality') }}),

trial as (select * from {{ ref('int_trial_life_tables') }}),

suspects as (
    select table_id from {{ in_batch(ref('quality_gate')) }}
    where severity = 'suspect'
),

checked as (
    select
        mortality.* exclude (table_id, step, fault, rate),  -- noqa: RF02
        trial.mx as rate,
        mortality.purpose = 'published' as is_published
    from mortality
    inner join trial on mortality.table_id = trial.table_id and mortality.age = trial.age
    anti join suspects on mortality.table_id = suspects.table_id
    where mortality.purpose in ('computed', 'published') and {{ gate_is_open() }}
),

totals as ({{ implied_totals('checked', 'mortality') }}),

observed as (
    select * from checked

    union all by name

    select
        *,
        deaths / nullif(exposure, 0) as rate,
        false as is_published
    from totals
),

-- Judged after summing, since thin parts can make a sound whole.
surveys as (
    select
        *,
        {{ expected_deaths('source, year_from, age') }} as expected_deaths
    from observed
    where basis = 'counts'
)

select * from observed
where basis is distinct from 'counts'

union all by name

select
    * exclude (expected_deaths),
    {{ too_thin(table_key()) }} as too_thin
from surveys
