{%- set items = ['registered_deaths', 'registration_level', 'crude_death_rate', 'population'] %}

with

figures as (
    select
        area,
        {%- for item in items %}
            max(value) filter (where item = '{{ item }}') as {{ item }},
        {%- endfor %}
        year_to as year
    from {{ ref('int_indicators') }}
    where
        list_contains({{ items }}, item) and sex = 'total' and residence = 'total'
    group by area, year_to
),

changes as (select * from {{ ref('boundary_changes') }}),

-- The projections are for 1 March. Before they begin, they are carried back at their first pace.
projected as (
    select
        area,
        year,
        population,
        lead(population) over by_year as next_population,
        year = min(year) over (partition by area) as is_first
    from figures
    where population is not null
    window by_year as (partition by area order by year)
),

steps as ({{ integers('back', 0, 2) }}),

mid_year as (
    select
        projected.area,
        projected.year - steps.back as year,
        (projected.population + (projected.next_population - projected.population) / 3)
        * power(projected.population / projected.next_population, steps.back) as population,
        steps.back > 0 as is_carried_back
    from projected
    inner join steps on steps.back = 0 or projected.is_first
),

-- The projections use today's units. The registers split each state in a year of their own.
parts as (
    select
        changes.area,
        changes.part,
        changes.last_year as srs_last_year,
        coalesce(own.last_year, changes.last_year) as last_year,
        coalesce(own.note, changes.note) as note
    from changes
    left join changes as own on changes.area = own.area and own.source = 'crs'
    where changes.part is not null
),

populated as (
    select
        figures.* exclude (population),  -- noqa: RF02
        whole.population + coalesce(part.population, 0) as population,
        whole.is_carried_back,
        if(figures.year <= parts.last_year, parts.note, null) as boundary_note,
        figures.year > parts.last_year as has_wider_rate
    from figures
    left join mid_year as whole on figures.area = whole.area and figures.year = whole.year
    left join parts on figures.area = parts.area and figures.year <= parts.srs_last_year
    left join mid_year as part
        on parts.part = part.area and figures.year = part.year and figures.year <= parts.last_year
    where figures.registered_deaths is not null or figures.crude_death_rate is not null
),

compared as (
    select
        *,
        population * crude_death_rate as expected_deaths,
        registered_deaths / expected_deaths as completeness
    from populated
)

select
    compared.area,
    compared.year,
    cast(compared.registered_deaths as bigint) as registered_deaths,
    compared.expected_deaths,
    compared.completeness,
    compared.registration_level as official_level,
    compared.population,
    compared.crude_death_rate,
    concat_ws(
        chr(10),
        case
            when compared.registered_deaths is null then {{ caveat('no_count') }}
            when compared.crude_death_rate is null then {{ caveat('no_srs_rate') }}
            when compared.population is null then {{ caveat('no_population') }}
            when compared.completeness > 1.5 then {{ caveat('registered_far_above') }}
            when compared.completeness > 1 then {{ caveat('registered_above') }}
        end,
        {{ caveat_if('compared.is_carried_back', 'population_carried_back') }},
        {{ caveat_if('compared.has_wider_rate', 'rate_of_undivided_state') }}
    ) as caveat,
    case
        when compared.registration_level = 1 and compared.completeness > 1
            then 'The official level is capped at 100%.'
        when abs(compared.completeness - compared.registration_level) > 0.005
            then coalesce(notes.note, 'The official level differs, for no reason that we know.')
    end as official_note,
    compared.boundary_note,
    {{ date_of('compared.year') }} as date
from compared
left join {{ ref('crs_level_notes') }} as notes
    on
        compared.year between notes.first_year and notes.last_year
        and coalesce(notes.area, compared.area) = compared.area
