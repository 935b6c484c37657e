with

groups as (
    select * from {{ ref('life_expectancy') }}
    where
        dimension != 'all' and residence = 'total'
        and source in ('nfhs4_calibrated', {{ bundled("'asaria2019'") }})
),

-- The survey's child mortality by group is not credible, so it is no measure here.
figures as (
    select
        area as place,
        dimension,
        subgroup,
        sex,
        {{ period_label() }} as period,
        year_from,
        year_to,
        unnest(['e0', 'e60']) as measure,
        unnest([e0, e60]) as value,
        unnest([e0_lower, null]) as value_lower,
        unnest([e0_upper, null]) as value_upper,
        if(source in {{ bundled_with_role('study') }}, 'study', 'computed') as basis,
        source,
        caveat_codes as codes,
        first_value(subgroup) over (
            partition by dimension, sex
            order by {{ is_reference_group() }} is not true, -e0, subgroup
        ) as reference_group
    from groups
),

compared as (
    select
        *,
        value - max(value) filter (where subgroup = reference_group)
            over (partition by dimension, sex, measure) as gap
    from figures
    where value is not null
)

{{ front_rows('compared', 'measure, dimension, sex, value desc') }}
