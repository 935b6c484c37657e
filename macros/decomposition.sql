{#- Splits the difference in e0 between two life tables by age, in two ways.

    pairs: a CTE with pair_id, and the table_id of each table as from_id and to_id.
    limit: the age up to which years are lost. By default the var years_lost_limit.
    Returns one row per pair_id, method and age. -#}
{% macro decomposed(pairs, limit=none) %}

{%- set limit = limit or whole_number_var('years_lost_limit', 5) %}

with

arriaga as ({{ arriaga(ref('int_period_tables'), pairs) }}),

-- Chaurasia's r is the mean share alive in a group, Lx / width, with the last group ending at N.
shares_alive as (
    select
        * exclude (width, contribution),
        lead(age) over by_age - age as width,
        (more_years - coalesce(lead(more_years) over by_age, 0))
        / (coalesce(lead(age) over by_age, {{ limit }}) - age) as more_alive
    from arriaga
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
