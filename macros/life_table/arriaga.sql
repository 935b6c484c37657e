{#- Splits the second table's life expectancy less the first's by age.

    tables: life tables, with table_id, age, lx, person_years_above and ex.
    pairs:  pair_id, and the table_id of each table as from_id and to_id. -#}
{% macro arriaga(tables, pairs) %}

with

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
    inner join {{ tables }} as first_table on {{ pairs }}.from_id = first_table.table_id
    inner join {{ tables }} as second_table
        on {{ pairs }}.to_id = second_table.table_id and first_table.age = second_table.age
)

-- The direct, indirect and interaction effects of a group come to the gain in years above its
-- start, less the gain above its end, both for the first table's survivors.
select
    *,
    lead(age) over by_age - age as width,
    l1 * (e2 - e1) - coalesce(lead(l1 * (e2 - e1)) over by_age, 0) as contribution
from shared_ages
window by_age as (partition by pair_id order by age)

{% endmacro %}


{#- The same for two tables alone, each with age, lx, person_years_above and ex. -#}
{% macro decomposed_pair(first, second) %}

with

both_tables as (
    {%- for name in [first, second] %}
    select {{ loop.index }} as table_id, age, lx, person_years_above, ex from {{ name }}
    {{ 'union all' if loop.first }}
    {%- endfor %}
),

shapes as (
    select table_id, min(age) as first_age, count(*) > count(distinct age) as has_several
    from both_tables
    group by table_id
),

only_pair as (
    select 1 as pair_id, 1 as from_id, 2 as to_id
    from shapes
    having case
        when count(*) < 2 then error('decompose: a table has no rows')
        when bool_or(has_several) then error(
            'decompose: the ' || if(arg_max(table_id, has_several) = 1, 'first', 'second')
            || ' holds several life tables, and each must hold one'
        )
        when min(first_age) < max(first_age)
            then error('decompose: the two tables must start at the same age')
        else true
    end
)

select age, width, contribution, e1 as first_ex, e2 as second_ex
from ({{ arriaga('both_tables', 'only_pair') }})
order by age

{% endmacro %}
