{%- set interest = share_var('interest_rate') %}

with

cohorts as (
    {{ cohort_tables(
        ref('cohort_rates'), ref('cohort_start_rates'), 'range(40, 85, 5)', interest
    ) }}
),

official as (
    select
        area,
        sex,
        age,
        {{ annuity_due(interest) }} as annuity
    from {{ ref('int_complete_life_tables') }}
    where table_id in (
        select best.table_id from {{ ref('int_best_estimates') }} as best
        where best.residence = 'total' and best.basis = 'official' and best.table_id > 0
        qualify best.year = max(best.year) over (partition by best.area, best.sex)
    )
),

finished as (
    select
        series.area,
        series.sex,
        cohorts.* exclude (series_id, first_age, mx, qx, lx, caveat),  -- noqa: RF02
        official.annuity as official_annuity,
        concat_ws(
            chr(10),
            {{ caveat('whole_population') }},
            cohorts.caveat,
            {{ caveat('forecast_limits') }},
            series.note
        ) as caveat
    from cohorts
    inner join {{ ref('int_forecast_notes') }} as series using (series_id)
    left join official
        on series.area = official.area and series.sex = official.sex and cohorts.age = official.age
    where cohorts.age = cohorts.first_age and not series.is_withheld
)

{{ worded('finished', 'area, sex, age') }}
