with

given as (
    select
        * exclude (area),
        area as state
    from {{ in_batch(ref('int_district_mortality')) }}
    where {{ gate_is_open() }}
),

districts as (
    select
        *,
        source in (select cited.source from {{ ref('stg_lookups__citations') }} as cited)
            as is_bundled
    from ({{ with_brass_districts(
        'given', in_batch(ref('int_brass_estimates')),
        choice_var('brass_family', ['west', 'north', 'south', 'east'])
    ) }}) as every_source
),

estimates as (
    {{ district_estimates(
        'districts', ref('int_district_anchors'), ref('district_slopes'), ref('district_fits'),
        ref('int_sarma2014_equations'), ref('areas'), ref('int_district_populations'),
        is_bundled='is_bundled', coded=true
    ) }}
)

select
    *,
    row_number() over (order by source, state, district, sex, residence, year_from, year_to, method)
        as figure_id
from estimates
