with

shifts as (
    select
        source,
        year_from as year,
        age
    from {{ ref('quality_gate') }}
    where
        expectation = 'areas_do_not_shift_together'
        and {{ shock_years_in('year_from - 1', 'year_from') }} is null
),

srs_sources as (
    select source from {{ ref('int_srs_tables') }}
    union
    select source from {{ ref('int_published_e0') }}
)

-- The official tables are made from the same rates, but for the open group's.
select
    srs_sources.source,
    shifts.year
from shifts
cross join srs_sources
where
    shifts.source = 'srs'
    and (
        shifts.age < 85
        or srs_sources.source = 'srs'
        and {{ choice_var('srs_open_rate', ['extrapolated', 'reported']) }} = 'reported'
    )

union

select
    source,
    year
from shifts
where source != 'srs'
