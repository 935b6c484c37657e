{%- set whole = 'source, sex, residence, year_from, year_to, region' %}
{%- set series = 'source, sex, residence, region' %}

with

areas as (select * from {{ ref('areas') }}),

census as (select * from {{ ref('int_census_weights') }}),

observed as (select * from {{ ref('int_observed_tables') }}),

state_rates as (
    select
        observed.*,
        areas.region
    from observed
    inner join areas on observed.area = areas.area
    where
        areas.region is not null and observed.dimension = 'all' and not observed.is_published
        and observed.too_thin is null and observed.basis is distinct from 'records'
),

states as (
    select distinct
        {{ whole }},
        state_rates.area,
        sources.is_bundled is true and {{ flag_var('srs_regions') }} as is_bundled
    from state_rates
    left join {{ ref('int_sources') }} as sources using (source, role)
),

regions as (
    select
        {{ whole }},
        list(area) as members,
        bool_and(is_bundled) as is_bundled
    from states
    group by {{ whole }}
),

-- Which state's rates stand for each counted area: its own, or those of the state it was part of.
-- Bundled rates take the bundled census, which no import may move. An import has regions only if
-- its owner asks for them, by importing a census. Without the var srs_regions, so has SRS.
represented as (
    select
        regions.*,
        census.* exclude (sex, residence, region, is_bundled),  -- noqa: RF02
        case
            when list_contains(regions.members, census.area) then census.area
            when
                list_contains(regions.members, census.parent)
                and regions.year_from <= census.parent_until
                then census.parent
        end as state
    from regions
    inner join census using (sex, residence, region, is_bundled)
),

-- The nearest census that counts every state with rates, and of those the finest.
nearest as (
    select
        {{ whole }},
        census,
        census_year,
        sum(population) filter (where state is not null) / sum(population) as coverage,
        list(distinct area order by area) filter (where state is not null) as areas
    from represented
    group by {{ whole }}, census, census_year, members
    having count(distinct state) = len(members) and count(distinct area) > 1
    qualify row_number() over (
        partition by {{ whole }}
        order by abs(2 * census_year - year_from - year_to), -count(*), census, census_year
    ) = 1
),

covered as (
    select
        *,
        list(areas) over (partition by {{ series }}) as every_period
    from nearest
    where coverage >= {{ share_var('least_regional_coverage') }}
),

-- A state that came and went would pass for a change in mortality. So a series keeps to one set:
-- the fullest that at least half of its periods have.
steady as (
    select
        {{ series }},
        areas as kept_areas,
        len(list_filter(every_period, lambda other: list_has_all(other, areas)))
        / len(every_period) as share_of_periods
    from covered
    qualify row_number() over (
        partition by {{ series }} order by -least(share_of_periods, 0.5), -coverage, kept_areas
    ) = 1
),

kept as (
    select
        represented.* replace (  -- noqa: RF02
            if(list_contains(steady.kept_areas, represented.area), represented.state, null) as state
        ),
        steady.kept_areas
    from represented
    inner join covered using ({{ whole }}, census, census_year)
    inner join steady using ({{ series }})
    where list_has_all(covered.areas, steady.kept_areas)
),

chosen as (
    select
        {{ whole }},
        census,
        sum(population) filter (where state is not null) / sum(population) as coverage,
        count(distinct state) as states,
        array_to_string(kept_areas, ', ') as state_names
    from kept
    group by {{ whole }}, census, kept_areas
),

-- A census group wider than the rate's group gives the same weights to every age within it.
weighted as (
    select
        {{ whole }},
        state_rates.area,
        state_rates.age,
        state_rates.width,
        state_rates.rate,
        state_rates.role,
        sum(kept.population order by kept.area, kept.age) as weight
    from state_rates
    inner join kept using ({{ whole }})
    where
        kept.state = state_rates.area
        and kept.age < state_rates.age + coalesce(state_rates.width, 999)
        and state_rates.age < kept.age + coalesce(kept.width, 999)
    group by all
),

combined as (
    select
        {{ whole }},
        age,
        width,
        list(area order by area) as states,
        {{ pooled_role() }} as role,
        count(rate) as states_found,
        sum(rate * weight order by area) / nullif(sum(weight order by area), 0) as mx
    from weighted
    group by {{ whole }}, age, width
),

complete as (
    select
        source,
        'India' as area,
        sex,
        residence,
        'region' as dimension,
        region as subgroup,
        year_from,
        year_to,
        combined.age,
        combined.width,
        combined.mx,
        combined.role,
        combined.states,
        {%- set values = ['chosen.state_names', 'chosen.census', figure('100 * coverage', 0)] %}
        case
            when combined.age > 0 then null
            when chosen.coverage < 0.9 then {{ caveat('part_of_region', *values) }}
            else {{ caveat('region', *values) }}
        end as caveat,
        printf(
            'Rates of %s, weighted by %s. They hold %.0f%% of the region''s people.',
            chosen.state_names, chosen.census, 100 * chosen.coverage
        ) as aggregation
    from combined
    inner join chosen using ({{ whole }})
    -- The states must have the same age groups.
    qualify bool_and(combined.states_found = chosen.states and combined.mx is not null)
        over (partition by {{ whole }})
)

select complete.*
from complete
anti join observed using ({{ table_key() }})
