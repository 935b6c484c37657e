with

dated as (
    select
        tables.*,
        coalesce(windows.last_full_year, year_to) as last_full_year
    from {{ ref('int_unsmoothed_tables') }} as tables
    left join {{ ref('int_survey_windows') }} as windows using (source, area, year_from, year_to)
),

surveys as (
    select
        *,
        -- The years that Kumari and Mohanty calibrate India to.
        if(basis = 'printed ex', 2011, year_from) as srs_from,
        case
            when basis = 'printed ex' then 2015
            when {{ shock_years_in('last_full_year + 1', 'year_to') }} is null then year_to
            else last_full_year
        end as srs_to
    from dated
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
