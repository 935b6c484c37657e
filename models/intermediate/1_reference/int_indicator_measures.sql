{%- set figure = 'source, sex, residence, year_from, year_to, item' %}

with

-- Wide enough for any Indian figure, and narrow enough to show a slip of unit.
ranges (item, least_value, most_value, rounding) as (
    values
    ('nmr', 0, 0.1, 0.001),
    ('imr', 0, 0.2, 0.001),
    ('u5mr', 0, 0.3, 0.001),
    ('crude_death_rate', 0.001, 0.03, 0.0001),
    ('crude_birth_rate', 0.005, 0.06, 0.0001),
    ('registration_level', 0.05, 1, null),
    ('registered_deaths', 1, 3e7, null),
    ('population', 1e4, 2e9, null)
),

census as (
    select
        districts.state as area,
        -- Some of Telangana's villages have since gone to Andhra Pradesh, so the two count as one.
        coalesce(changes.area, districts.state) as undivided,
        sum(districts.population) as districts_population
    from {{ ref('district_populations') }} as districts
    left join {{ ref('boundary_changes') }} as changes on districts.state = changes.part
    group by all
),

figures as (
    select
        indicators.*,
        ranges.rounding,
        indicators.value between ranges.least_value and ranges.most_value as is_plausible,
        case
            when indicators.item = 'population' and indicators.year_from = 2011
                then indicators.value + sum(census.districts_population - indicators.value) over (
                    partition by census.undivided, indicators.item, indicators.year_from
                )
        end as districts_population
    from {{ ref('int_indicators') }} as indicators
    left join ranges on indicators.item = ranges.item
    left join census on indicators.area = census.area
),

compared as (
    select
        *,
        {{ distance_outside_parts('value', 'area, year_from, year_to, source, item') }}
        / rounding as roundings_outside_parts,
        case
            when area = 'India' and item in ('registered_deaths', 'population')
                then sum(value) filter (where area != 'India') over (partition by {{ figure }})
            else districts_population
        end as sum_of_parts,
        max(value) filter (where item = 'imr') over (partition by {{ table_key() }}) as imr
    from figures
)

select
    * exclude (rounding, districts_population, imr),
    -- Populations are printed in thousands, and 36 roundings add up.
    abs(value - sum_of_parts) <= if(item = 'population', if(area = 'India', 18000, 1000), 0)
        as is_sum_of_parts,
    case item when 'nmr' then value <= imr when 'u5mr' then value >= imr end as is_in_order_of_age
from compared
order by {{ table_key() }}, item
