{#- Splits the difference in e0 between two life tables by age, in two ways.

    pairs: a CTE with pair_id, and the table_id of each table as from_id and to_id.
    limit: the age up to which years are lost. By default the var years_lost_limit.
    Returns one row per pair_id, method and age. -#}
{% macro decomposed(pairs, limit=none) %}

{%- set limit = limit or whole_number_var('years_lost_limit', 5) %}

with

life_tables as (select * from {{ ref('int_computed_life_tables') }}),

-- Only ages at which both tables start a group, so tables that close differently still compare.
shared_ages as (
    select
        {{ pairs }}.pair_id,
        first_table.age,
        first_table.lx / 100000 as l1,
        first_table.ex as e1,
        second_table.ex as e2,
        (second_table.person_years_above - first_table.person_years_above) / 100000 as more_years
    from {{ pairs }}
    inner join life_tables as first_table on {{ pairs }}.from_id = first_table.table_id
    inner join life_tables as second_table
        on {{ pairs }}.to_id = second_table.table_id and first_table.age = second_table.age
),

-- Arriaga's direct, indirect and interaction effects of a group come to the gain in years above
-- its start, less the gain above its end, both for the first table's survivors.
arriaga as (
    select
        *,
        lead(age) over by_age - age as width,
        l1 * (e2 - e1) - coalesce(lead(l1 * (e2 - e1)) over by_age, 0) as contribution
    from shared_ages
    window by_age as (partition by pair_id order by age)
),

-- Chaurasia's r is the mean share alive in a group, Lx / width, with the last group ending at N.
shares_alive as (
    select
        *,
        lead(age) over by_age - age as width,
        (more_years - coalesce(lead(more_years) over by_age, 0))
        / (coalesce(lead(age) over by_age, {{ limit }}) - age) as more_alive
    from shared_ages
    where age < {{ limit }}
    window by_age as (partition by pair_id order by age)
),

-- A group loses (r before it - its own r) * (N - age) years. The contribution is the fall in that.
years_lost as (
    select
        *,
        (more_alive - coalesce(lag(more_alive) over (partition by pair_id order by age), 0))
        * ({{ limit }} - age) as contribution
    from shares_alive
)

{%- for method in ['arriaga', 'years_lost'] %}

select
    pair_id,
    '{{ method }}' as method,
    age,
    width,
    contribution,
    e2 - e1 as ex_difference,
    first_value(e2 - e1) over (partition by pair_id order by age) as e0_difference
from {{ method }}
{{ 'union all' if not loop.last }}
{%- endfor %}

{% endmacro %}


{#- The gap between two populations in one period, by age. `pairs` is as above, with the second
    population's key and `labels`. -#}
{% macro gaps_by_age(pairs, labels) %}

with by_age as ({{ decomposed(pairs) }})

select
    {{ table_key(pairs) }},
    {{ pairs }}.year,
    {{ labels }},
    by_age.method,
    by_age.age,
    by_age.width,
    by_age.contribution,
    by_age.ex_difference as ex_gap,
    by_age.e0_difference as e0_gap
from by_age
inner join {{ pairs }} on by_age.pair_id = {{ pairs }}.pair_id
order by by_age.pair_id, by_age.method, by_age.age

{% endmacro %}
