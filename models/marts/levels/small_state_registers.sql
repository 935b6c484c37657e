with

finished as (
    select
        area,
        year_from,
        year_to,
        e0,
        e0_lower,
        e0_upper,
        completeness,
        register_e0,
        concat_ws(
            chr(10),
            {{ caveat('modelled') }},
            case
                when register_e0 is not null then {{ caveat('by_the_crude_register') }}
                when completeness > 1 then {{ caveat('registered_far_above') }}
                else {{ caveat('register_incomplete', figure('100 * completeness', 0)) }}
            end,
            {{ caveat('shock_in_period', shock_years_in('year_from', 'year_to')) }}
        ) as caveat
    from {{ ref('int_modelled_e0') }}
    where sex = 'total' and residence = 'total'
)

{{ worded('finished', 'area') }}
