with

fits as (
    select
        *,
        srs_imr < min(srs_imr) filter (where official_e0 is not null) over () as is_extrapolated
    from {{ ref('small_state_fits') }}
)

select
    {{ bundled("'small_state_model'") }} as source,
    area,
    'total' as sex,
    'total' as residence,
    cast(year_from as integer) as year_from,
    cast(year_to as integer) as year_to,
    e0,
    e0_lower,
    e0_upper,
    concat_ws(
        ' ',
        'Modelled from child mortality alone, as SRS publishes no life table for this area.',
        printf('SRS''s infant mortality suggests %.1f years.', e0_by_srs),
        coalesce(
            printf('NFHS''s under-five mortality suggests %.1f.', e0_by_nfhs),
            'NFHS gives no figure to check it by.'
        ),
        if(is_extrapolated, 'That infant mortality is lower than any large state''s.', null),
        'Quote it with its interval, and do not rank by it.'
    ) as caveat
from fits
where official_e0 is null and e0 is not null
