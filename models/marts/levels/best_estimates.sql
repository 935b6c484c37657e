-- noqa: disable=RF03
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
        {{ with_noise_by_age('best') }} as caveat,
        {{ date_of('year') }} as date,
        e0_se,
        if(e60 is null, null, e60_basis) as e60_basis,
        columns('(e60|q0|q5)_(lower|upper)')
    from {{ ref('int_best_estimates') }} as best
)

{{ worded('finished', 'area, sex, residence, year') }}
