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
        chr(10),
        {{ caveat('modelled') }},
        {{ caveat('by_srs_infants', figure('e0_by_srs')) }},
        coalesce(
            {{ caveat('by_nfhs_children', figure('e0_by_nfhs')) }}, {{ caveat('no_nfhs_figure') }}
        ),
        {{ caveat_if('is_extrapolated', 'beyond_large_states') }}
    ) as caveat
from fits
where official_e0 is null and e0 is not null
