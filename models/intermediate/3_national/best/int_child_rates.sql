with

modelled as (
    select * from {{ ref('int_best_estimates') }}
    where basis = 'modelled' and sex = 'total' and residence = 'total'
),

outside as (
    select * from {{ ref('quality_gate') }}
    where expectation = 'rates_lie_between_their_parts'
),

published as (
    select
        {{ table_key() }},
        unnest(['infant_mortality', 'under_five_mortality']) as measure,
        unnest([imr, u5mr]) as q
    from {{ ref('int_vital_rates') }}
    where source in {{ bundled_with_role('vital_rates') }}
),

rates as (
    select
        published.*,
        'official' as basis,
        modelled.area is not null as is_small_state,
        concat_ws(
            chr(10),
            {{ caveats_where('modelled.caveat', "known.code = 'infants_far_below_nfhs'") }},
            {{ caveat_if('published.year_from < published.year_to', 'pooled_small_sample') }},
            {{ caveat_if('published.q = 0', 'no_death_found') }},
            {{ caveat_if('outside.detail is not null', 'total_outside_parts') }},
            {{ caveat('other_territory', 'boundaries.major_boundary_note') }}
        ) as caveat
    from published
    left join outside using ({{ table_key() }})
    left join {{ ref('int_period_boundaries') }} as boundaries
        using (source, area, year_from, year_to)
    left join modelled on published.area = modelled.area
    where
        published.q is not null
        and published.area in (
            select areas.area from {{ ref('areas') }} as areas
            where areas.kind != 'former union territory'
        )
        -- One sex or residence of a small state has a handful of deaths.
        and (not is_small_state or published.sex = published.residence)

    union all by name

    select
        {{ table_key() }},
        'under_five_mortality' as measure,
        q5 as q,
        basis,
        true as is_small_state,
        {{ caveats_where('caveat', bears_on("'children'")) }} as caveat
    from modelled
    where q5 is not null
),

sampled as ({{ with_samples('rates', ref('int_samples')) }})

select
    *,
    {{ child_se('q') }} as q_se,
    {{ child_limits('q', 'q') }}
from sampled
