with

sources as (select * from {{ ref('int_sources') }}),

shifts as (
    select
        source,
        year_from as year,
        age,
        source in {{ bundled_with_role('official_rates') }} as is_srs
    from {{ ref('quality_gate') }}
    where
        expectation = 'areas_do_not_shift_together'
        and {{ shock_years_in('year_from - 1', 'year_from') }} is null
)

-- The official tables are made from the same rates, but for the open group's.
select
    sources.source,
    shifts.year
from shifts
cross join sources
where
    shifts.is_srs and (sources.role in {{ srs_roles() }} or sources.role = 'series')
    and (
        shifts.age < 85
        or sources.open_group = 'extrapolated'
        and {{ choice_var('srs_open_rate', ['extrapolated', 'reported']) }} = 'reported'
    )

union

select
    source,
    year
from shifts
where not is_srs
