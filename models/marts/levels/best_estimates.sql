with

finished as (
    select
        area,
        sex,
        residence,
        year,
        year_from,
        year_to,
        e0,
        e0_lower,
        e0_upper,
        e60,
        q0,
        q5,
        basis,
        source,
        table_source,
        year = max(year) over (partition by area, sex, residence) as is_latest,
        caveat,
        {{ date_of('year') }} as date
    from {{ ref('int_best_estimates') }}
)

{{ worded('finished', 'area, sex, residence, year') }}
