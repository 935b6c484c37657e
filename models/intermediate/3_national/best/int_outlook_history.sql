{%- set people = 'area, sex, residence' %}

with

best as (
    select * from {{ ref('int_best_estimates') }}
    where residence = 'total'
),

series as (
    select distinct {{ population_key() | replace('source', 'series_source as source') }} from best
),

every_table as (
    select * from {{ ref('int_computed_life_tables') }}
    union all by name
    select * from {{ ref('int_best_tables') }}
),

annual as (
    select
        periods.table_id,
        periods.source as table_source,
        {{ people }},
        periods.year_from,
        periods.year_to,
        coalesce(periods.major_boundary_note, '') as territory
    from {{ ref('int_source_periods') }} as periods
    inner join {{ ref('int_srs_tables') }} as srs using ({{ table_key() }})
    where
        srs.role = 'official_rates' and year_from = year_to
        and sex = 'total' and residence = 'total'
    qualify row_number() over (partition by area, year_to order by srs.priority, source) = 1
),

spans as (
    select
        area,
        min(year_from) as first_year,
        arg_max(territory, year_to) as territory
    from annual
    group by area
),

official as (
    select best.*
    from best
    inner join spans using (area)
    where not best.is_spike and coalesce(best.major_boundary_note, '') = spans.territory
),

-- Only bundled figures, so that no import moves the pace. One from much longer ago says little.
earlier as (
    select
        area,
        max(official.year) - min(official.year) as earlier_years,
        arg_max(official.e0, official.year) - arg_min(official.e0, official.year) as earlier_gain,
        if(earlier_years > 0, min(official.year_from), null) as earlier_from
    from spans
    inner join official using (area)
    where
        official.is_bundled and official.sex = 'total'
        and official.year_to between spans.first_year - 15 and spans.first_year + 4
    group by area
),

sexes as (
    select
        oldest.table_id,
        coalesce((
            select min(parts.source) from {{ ref('int_stand_in_parts') }} as parts
            where parts.figure_id = figures.figure_id
        ), figures.table_source) as table_source,
        {{ people }},
        figures.year_from,
        figures.year_to,
        coalesce(figures.major_boundary_note, '') as territory
    from official as figures
    inner join every_table as oldest
        on -figures.figure_id = oldest.table_id and oldest.age = 85 and oldest.width is null
    where figures.sex != 'total'
    qualify figures.year = max(figures.year) over (partition by figures.area, figures.sex)
),

chosen as (
    select * from annual
    union all
    select * from sexes
),

-- Where under-five mortality is published, the rates at ages 0 and 1-4 are those that give it.
published as (
    select
        area,
        year_to,
        unnest([0, 1]) as age,
        -- Two figures that round alike differ by a quarter of a death per 1,000, on average.
        unnest([imr, greatest(u5mr - imr, 0.00025) / (1 - imr)]) as qx
    from {{ ref('int_vital_rates') }}
    where
        source in {{ bundled_with_role('vital_rates') }} and sex = 'total' and residence = 'total'
        and u5mr is not null and imr is not null
),

-- The death rate at age 0 drifts, and would make a trend of it. The infant mortality rate does not.
inputs as (
    select
        table_id,
        'greville' as method_name,
        chosen.sex,
        tables.age,
        coalesce(published.qx, infants.imr) as given_qx,
        coalesce(given_qx / (tables.width - (tables.width - tables.ax) * given_qx), tables.mx)
            as mx,
        {{ null_measures(but='mx') }}
    from chosen
    inner join every_table as tables using (table_id)
    left join {{ ref('int_infant_rates') }} as infants
        on
            chosen.table_source = infants.source and chosen.area = infants.area
            and chosen.year_to = infants.year and tables.age = 0
    left join published
        on
            chosen.area = published.area and chosen.year_to = published.year_to
            and chosen.sex = 'total' and tables.age = published.age
),

tables as (
    {{ life_table_from(
        'inputs', has_rates=true, has_open_rates=true, has_counts=false, coded=true
    ) }}
),

-- SRS's latest ages. Only the states' shares at each age matter, so 0 and 1-4 have those of 0-4.
people as (
    select
        area,
        ages.age,
        areas.population * greatest(ages.pct_of_population, 0.05) as population
    from {{ ref('srs_age_distribution') }} as ages
    inner join {{ ref('int_areas') }} as areas using (area)
    where areas.kind != 'country'
    qualify ages.year = max(ages.year) over (partition by area)
)

select
    series.*,
    chosen.* exclude ({{ people }}, table_id),  -- noqa: RF02
    (chosen.year_from + chosen.year_to) / 2 as year,
    tables.age,
    tables.mx,
    tables.lx,
    tables.ex,
    {{ weight_on_e0('tables') }} as weight,
    people.population,
    earlier.earlier_from,
    coalesce(earlier.earlier_years, 0) as earlier_years,
    coalesce(earlier.earlier_gain, 0) as earlier_gain
from chosen
inner join series using ({{ people }})
inner join tables using (table_id)
left join earlier on chosen.area = earlier.area
left join people on chosen.area = people.area and people.age = least(tables.age // 5 * 5, 85)
