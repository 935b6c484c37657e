with

boundaries as (select * from {{ ref('int_period_boundaries') }}),

births as (
    select * from {{ ref('int_life_table_inputs') }}
    where age = 0
)

select
    figures.*,
    boundaries.major_boundary_note,
    births.role,
    -- A region's name alone would pass for all of its states.
    if(dimension = 'region' and births.basis is null, births.caveat, null) as region_caveat,
    infants.years as infant_years
from {{ ref('int_life_expectancy') }} as figures
left join births using ({{ table_key() }})
left join boundaries using (source, area, year_from, year_to)
left join {{ ref('int_infant_gaps') }} as infants using ({{ table_key() }})
