{%- set level = 'fold, source, area, year_from, year_to' %}

with

tables as (
    select * from {{ in_batch(ref('int_district_training')) }}
    where year_from is not null
),

given as (
    select * from tables
    where sex = 'total'
),

from_sexes as (
    select
        {{ level }},
        {%- for column in ['e0', 'q0', 'q5'] %}
            sum({{ share_of_births('tables.sex') }} * tables.{{ column }} order by tables.sex)
                as {{ column }},
        {%- endfor %}
        bool_and(tables.is_srs) as is_srs,
        bool_and(tables.is_bundled) as is_bundled,
        max(tables.priority) as priority
    from tables
    anti join given using ({{ level }})
    group by {{ level }}
    having count(*) = 2
),

periods as (
    select
        source,
        figures.area,
        figures.year_from,
        figures.year_to,
        figures.e0,
        figures.q0,
        figures.boundary_note,
        sources.role,
        sources.priority
    from {{ ref('int_life_expectancy') }} as figures
    inner join {{ ref('int_sources') }} as sources using (source)
    where
        sources.is_bundled and sources.role in {{ srs_roles() }} and figures.area != 'India'
        and figures.year_to - figures.year_from = 4
        and figures.sex = 'total' and figures.residence = 'total'
),

with_imr as (
    select
        periods.*,
        avg(rates.imr order by rates.year_to) as mean_imr
    from periods
    inner join {{ ref('int_vital_rates') }} as rates
        on periods.area = rates.area and rates.year_to between periods.year_from and periods.year_to
    where
        rates.source in {{ bundled_with_role('vital_rates') }}
        and rates.sex = 'total' and rates.residence = 'total'
    group by all
    having count(rates.imr) = 5
),

first_tables as (
    select * from with_imr
    where role = 'official_rates'
    qualify year_from = min(year_from) over (partition by area)
),

-- Before the rates by age begin there is the official e0. Its q0 is the first table's, moved as the
-- infant mortality rate has. The rate itself will not do: it can be a fifth off the tables' q0.
from_bulletins as (
    select
        'all' as fold,
        official.source,
        official.area,
        official.year_from,
        official.year_to,
        official.e0,
        first_tables.q0 * official.mean_imr / first_tables.mean_imr as q0,
        true as is_srs,
        true as is_bundled,
        official.priority
    from with_imr as official
    inner join first_tables
        on official.area = first_tables.area and official.year_from < first_tables.year_from
    where official.role = 'official' and official.boundary_note is null
),

levels as (
    select
        {{ level }},
        e0,
        q0,
        q5,
        is_srs,
        is_bundled,
        priority
    from given
    union all by name
    select * from from_sexes
    union all by name
    select * from from_bulletins
    union all by name
    select * exclude (sex) from {{ in_batch(ref('int_modelled_anchors')) }}
    where sex = 'total'
),

best as (
    select * from {{ ref('int_best_figures') }}
    where sex = 'total' and residence = 'total'
)

-- Whichever of SRS's tables gives the child mortality, the level is the one that is quoted.
select
    levels.* exclude (caveat) replace (coalesce(best.e0, levels.e0) as e0),  -- noqa: RF02
    coalesce(levels.caveat, {{ caveat_if(
        'abs(best.e0 - levels.e0) > 0.3', 'level_from_best', figure('best.e0'), figure('levels.e0')
    ) }}) as level_note
from levels
left join best
    on
        levels.is_srs and levels.area = best.area
        and levels.year_from = best.year_from and levels.year_to = best.year_to
