{%- set anchor = 'source, area, sex, residence, year_from, year_to' %}

with

tables as (
    select * from {{ ref('int_closed_tables') }}
    where dimension = 'all'
),

srs as (
    select
        tables.*,
        {{ table_label() }} as label,
        -- The annual rates come first, since they can be had for the survey's own years.
        (role != 'official_rates' or not sources.is_bundled, sources.priority) as preference
    from tables
    inner join {{ ref('int_sources') }} as sources using (source, role)
    where role in {{ srs_roles() }}
),

-- Records of only some states are no measure of what the survey misses in India.
surveys as (
    select
        tables.*,
        coalesce(windows.last_full_year, year_to) as last_full_year,
        count(*) over (partition by {{ anchor }}) as age_groups
    from {{ ref('int_observed_tables') }} as tables
    left join {{ ref('int_survey_windows') }} as windows using (source, area, year_from, year_to)
    where
        tables.dimension = 'all' and tables.too_thin is null
        and (tables.basis = 'counts' or tables.basis = 'records' and tables.caveat is null)
),

pairs as (
    select
        surveys.*,
        srs.source || ' (' || srs.label || ')' as standard,
        abs(srs.year_from - surveys.year_from) + abs(srs.year_to - surveys.year_to) as years_off,
        -- A pandemic that the survey barely saw would pass for deaths that it missed.
        {{ shock_years_in('greatest(srs.year_from, surveys.last_full_year + 1)', 'srs.year_to') }}
        is not null as has_later_shock,
        srs.preference,
        coalesce(nullif(srs.rate, 0) / nullif(surveys.rate, 0), 1) as factor
    from surveys
    inner join srs using (area, sex, residence, age)
    where
        surveys.width is not distinct from srs.width
        and surveys.year_from <= srs.year_to and srs.year_from <= surveys.year_to
        -- A sex or a residence can take the factors of all persons, so its own must fit its years.
        and (
            sex = 'total' and residence = 'total'
            or years_off <= 4 and not has_later_shock
            and {{ shock_years_in('srs.year_from', 'surveys.year_from - 1') }} is null
        )
),

complete as (
    select * from pairs
    qualify count(*) over (partition by {{ anchor }}, standard) = age_groups
)

select
    {{ anchor }},
    age,
    width,
    factor,
    standard
from complete
qualify
    dense_rank() over (
        partition by {{ anchor }} order by has_later_shock, years_off, preference, standard
    ) = 1

union all

select
    'nfhs4' as source,
    'India' as area,
    'total' as sex,
    'total' as residence,
    2015 as year_from,
    2016 as year_to,
    age,
    width,
    calibration_factor as factor,
    'SRS 2011-2015, with the factors that Kumari and Mohanty print' as standard
from {{ ref('kumari2020_india') }}
