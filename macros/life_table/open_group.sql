{#- Its last step is no CTE, since DuckDB 1.4 makes a copy of each CTE for every other beside it as
    it opens a file with this in a function. -#}
{% macro extrapolated_open_rates(open_groups, closed_groups) %}

with

-- The odds of dying in each of the six five-year groups below the open age, at x = -30 to -5.
last_thirty_years as (
    select
        closed.table_id,
        5 * floor((closed.age - open_group.age) / 5) as x,
        least(exp(-sum(closed.ln_px)) - 1, 1e6) as odds
    from {{ closed_groups }} as closed
    inner join {{ open_groups }} as open_group on closed.table_id = open_group.table_id
    where open_group.age >= 65 and closed.age >= open_group.age - 30
    group by closed.table_id, 5 * floor((closed.age - open_group.age) / 5)
    having sum(closed.width) = 5
),

-- Fit odds = A + B * C^x by least squares. For a given C that is a straight line, so search
-- C alone, from 1.01 to 1.25, on a grid that is ten times finer each round.
growth_0 as (
    select table_id, cast(1.13 as double) as growth
    from last_thirty_years
    group by table_id
    having count(*) = 6
),

grid as ({{ jeevan.integers('step', -10, 10) }}),

{%- for round in range(1, 5) %}

growth_{{ round }} as (
    select table_id, max_by(candidate, fit) as growth
    from (
        select candidates.table_id, candidate, corr(odds, power(candidate, x)) as fit
        from (
            select table_id, growth + step * {{ 0.12 / 10 ** round }} as candidate
            from growth_{{ round - 1 }}
            cross join grid
        ) as candidates
        inner join last_thirty_years on candidates.table_id = last_thirty_years.table_id
        where candidate between 1.01 and 1.25
        group by candidates.table_id, candidate
    ) as fits
    group by table_id
),
{%- endfor %}

curves as (
    select
        growth_4.table_id,
        growth,
        regr_intercept(odds, power(growth, x)) as intercept,
        regr_slope(odds, power(growth, x)) as slope
    from growth_4
    inner join last_thirty_years on growth_4.table_id = last_thirty_years.table_id
    group by growth_4.table_id, growth
),

-- Fourteen groups past the open age, and one more on each side to give them neighbours.
extension as (
    select
        curves.table_id,
        'greville' as method_name,
        'total' as sex,
        open_group.age + 5 * step as age,
        5 as width,
        true as is_from_qx,
        1 - 1 / (1 + least(intercept + slope * power(growth, 5 * step), 1e6)) as given_qx,
        cast(null as double) as given_ax,
        cast(null as double) as deaths,
        cast(null as double) as mx
    from curves
    inner join {{ open_groups }} as open_group on curves.table_id = open_group.table_id
    cross join ({{ jeevan.integers('step', -1, 14) }}) as steps
    where slope > 0 and intercept + slope * power(growth, -5) > 0
)

-- Each group lives dx / mx years, and the open rate is one over their sum.
select table_id, 1 / sum(lx * given_qx / mx) as mx
from (
    select
        extended.*,
        open_group.age as open_age,
        exp(coalesce(sum(ln(1 - given_qx)) over (
            partition by extended.table_id order by extended.age
            rows between unbounded preceding and 1 preceding
        ), 0)) as lx
    from ({{ jeevan.with_implied_rates('extension', passes=3) }}) as extended
    inner join {{ open_groups }} as open_group on extended.table_id = open_group.table_id
    where extended.age between open_group.age and open_group.age + 65
) as extension_survivors
group by table_id, open_age
having sum(lx * given_qx / mx) <= {{ jeevan.longest_plausible_life('open_age') }}

{% endmacro %}


{#- No population's open group lives to 105 on average, or five years past 100. -#}
{% macro longest_plausible_life(open_age) -%}
    greatest(105 - {{ open_age }}, 5)
{%- endmacro %}


{#- Well above the record at every age: 95 at birth, 40 at age 60 and under 17 at age 85. -#}
{% macro highest_possible_ex(age) -%}
    greatest(95 - 0.92 * {{ age }}, 5)
{%- endmacro %}


{% macro integers(name, first, last) -%}
    select {{ name }} from (values
        {%- for value in range(first, last + 1) %} ({{ value }}){{ ',' if not loop.last }}{% endfor -%}
    ) as integers ({{ name }})
{%- endmacro %}
