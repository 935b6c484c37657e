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
        coalesce(periods.major_boundary_note, '') as territory,
        false as is_earlier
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
    select
        oldest.table_id,
        coalesce((
            select min(parts.source) from {{ ref('int_stand_in_parts') }} as parts
            where parts.figure_id = figures.figure_id
        ), figures.table_source) as table_source,
        {{ people }},
        figures.year_from,
        figures.year_to,
        coalesce(figures.major_boundary_note, '') as territory,
        figures.sex = 'total' as is_earlier
    from best as figures
    inner join spans using (area)
    inner join every_table as oldest
        on -figures.figure_id = oldest.table_id and oldest.age = 85 and oldest.width is null
    where
        not figures.is_spike
        and coalesce(figures.major_boundary_note, '') = spans.territory
        -- A pace from much longer ago says little of the next.
        and (
            figures.sex != 'total'
            or figures.year_to between spans.first_year - 15 and spans.first_year - 1
        )
    qualify if(
        figures.sex = 'total',
        figures.year = min(figures.year) over (partition by area, figures.sex),
        figures.year = max(figures.year) over (partition by area, figures.sex)
    )
),

chosen as (
    select * from annual
    union all
    select * from official
),

-- The death rate at age 0 drifts, and would make a trend of it. The infant mortality rate does not.
inputs as (
    select
        table_id,
        'greville' as method_name,
        chosen.sex,
        tables.age,
        coalesce(infants.imr / (1 - (1 - tables.ax) * infants.imr), tables.mx) as mx,
        {{ null_measures(but='mx') }}
    from chosen
    inner join every_table as tables using (table_id)
    left join {{ ref('int_infant_rates') }} as infants
        on
            chosen.table_source = infants.source and chosen.area = infants.area
            and chosen.year_to = infants.year and tables.age = 0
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
    people.population
from chosen
inner join series using ({{ people }})
inner join tables using (table_id)
left join people on chosen.area = people.area and people.age = least(tables.age // 5 * 5, 85)
