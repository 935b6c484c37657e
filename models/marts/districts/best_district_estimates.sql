with

finished as (
    select
        *,
        {{ bundled("'district_model'") }} as source,
        {{ date_of('year') }} as date
    from {{ ref('int_best_district_estimates') }}
    where lgd_code not in {{ withheld_from('best_district_estimates') }}
)

{{ worded('finished', 'state, district, sex', without='e0_se') }}
