with

surveys as (
    select
        *,
        -- The years that Kumari and Mohanty calibrate India to.
        if(basis = 'printed ex', 2011, year_from) as srs_from,
        if(basis = 'printed ex', 2015, year_to) as srs_to
    from {{ ref('int_unsmoothed_tables') }}
    where
        area = 'India' and dimension = 'region' and sex = 'total' and residence = 'total'
        and (basis in ('printed ex', 'counts') or basis = 'records' and caveat is null)
)

select
    {{ table_key('surveys') }},
    surveys.age,
    surveys.width,
    coalesce(avg(srs.rate order by srs.year) / nullif(surveys.rate, 0), 1) as factor,
    printf(
        'SRS %d-%d in the region''s own states, weighted by their populations',
        min(srs.year), max(srs.year)
    ) as standard
from surveys
inner join {{ ref('int_srs_regions') }} as srs
    on
        surveys.subgroup = srs.region
        and surveys.age = srs.age
        and surveys.width is not distinct from srs.width
        and srs.year between surveys.srs_from and surveys.srs_to
group by {{ table_key('surveys') }}, surveys.age, surveys.width, surveys.rate
