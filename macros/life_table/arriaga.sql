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


{#- The same for two relations, each with age, lx, person_years_above and ex. Each holds one life
    table, or one for each value of the columns `by`. -#}
{% macro decomposed_pair(first, second, by=[]) %}

{%- set keys %}{% for column in by %}{{ column }}, {% endfor %}{% endset %}

with

both_tables as (
    select *, hash({{ keys }}0) as pair_id, hash({{ keys }}side) as table_id
    from (
        {%- for name in [first, second] %}
        select {{ keys }}{{ loop.index }} as side, age, lx, person_years_above, ex from {{ name }}
        {{ 'union all' if loop.first }}
        {%- endfor %}
    )
),

shapes as (
    select {{ keys }}pair_id, table_id, side, min(age) as first_age, count(*) > count(distinct age) as has_several
    from both_tables
    group by all
),

{%- set refusal %}'decompose: ', {% for column in by %}{{ column }}, '{{ ": " if loop.last else ", " }}', {% endfor %}{% endset %}

pairs as (
    select {{ keys }}min(pair_id) as pair_id, arg_min(table_id, side) as from_id, arg_max(table_id, side) as to_id
    from shapes
    {{ 'group by ' ~ by | join(', ') if by }}
    having case
        when count(*) < 2 then error(concat({{ refusal }}'a table has no rows'))
        when bool_or(has_several) then error(concat(
            {{ refusal }}'the ', ['first', 'second'][arg_max(side, has_several)],
            ' holds several life tables, and each must hold one'
        ))
        when min(first_age) < max(first_age)
            then error(concat({{ refusal }}'the two tables must start at the same age'))
        else true
    end
)

select {{ keys }}age, width, contribution, e1 as first_ex, e2 as second_ex
from ({{ jeevan.arriaga('both_tables', 'pairs') }})
inner join pairs using (pair_id)
order by {{ keys }}age

{% endmacro %}
