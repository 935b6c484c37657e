with

figures as (
    select {{ table_key() }} from {{ ref('int_life_table_inputs') }}
    where role in {{ srs_roles() }}
    union
    select {{ table_key() }} from {{ in_batch(ref('int_published_e0')) }}
),

members as (
    select distinct
        {{ population_key() }},
        unnest(states) as state
    from {{ ref('int_regional_rates') }}
),

children as (
    select
        area as state,
        population
    from {{ ref('int_census_weights') }}
    where is_bundled and sex = 'total' and residence = 'total' and age = 0
),

years as (
    select
        figures.*,
        rates.q0,
        rates.imr,
        rates.years,
        rates.year,
        coalesce(members.state, figures.area) as state,
        coalesce(children.population, 1) as weight
    from figures
    left join members using ({{ population_key() }})
    left join children using (state)
    inner join {{ ref('int_infant_rates') }} as rates
        on
            coalesce(members.state, figures.area) = rates.area
            and rates.year between figures.year_from and figures.year_to
),

by_year as (
    select
        {{ table_key() }},
        {%- for column in ['q0', 'imr', 'years'] %}
            sum(weight * {{ column }} order by state) / sum(weight order by state) as {{ column }},
        {%- endfor %}
        year
    from years
    group by {{ table_key() }}, year
),

by_period as (
    select
        {{ table_key() }},
        sum(q0 order by year) / sum(imr order by year) as ratio,
        -- A year that cannot be compared is taken to agree.
        sum(years order by year) / (year_to - year_from + 1) as years
    from by_year
    group by {{ table_key() }}
)

select
    *,
    {{ caveat_if(
        is_infant_gap('years'), 'infant_rate',
        figure('ratio', 2), figure('abs(years)'), "if(years > 0, 'higher', 'lower')"
    ) }} || if(abs(years) >= 0.5, chr(10) || {{ caveat('infant_rate_far') }}, '') as caveat
from by_period
