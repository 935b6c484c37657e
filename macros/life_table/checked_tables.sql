{#- The life tables of a user's own rows, or an error that names the row at fault. `method` is SQL. -#}
{% macro checked_life_tables(relation, method) %}

{%- set methods = jeevan.life_table_methods() %}
{%- set replaced = jeevan.life_table_results().split() + jeevan.caveat_columns().split() + ['age'] %}

with

their_rows as materialized (
    select
        *,
        row_number() over () as _row
    from {{ relation }}
),

readied as ({{ jeevan.users_rows('their_rows') }}),

inspected as ({{ jeevan.with_life_table_faults('readied') }}),

accepted as materialized (
    select
        *,
        {{ method }} as method_name
    from inspected
    where
        case
            when coalesce({{ method }}, '') not in {{ methods }}
                then error('life_table: the methods are {{ methods | join(", ") }}')
            when fault is not null then {{ jeevan.refuse_row('fault') }}
            else true
        end
),

their_order as (
    select
        table_id,
        min(_row) as first_row
    from accepted
    group by table_id
),

their_labels as (
    select columns(lambda name: lower(name) not in {{ replaced }})
    from their_rows
)

select
    their_labels.* exclude (_row),
    computed.* exclude (table_id, ex_se, caveat),
    {{ jeevan.life_table_caveat('computed.caveat') }} as caveat,
    computed.caveat as caveat_codes,
    {{ jeevan.life_table_caveat('computed.caveat', warnings_only=true) }} as caveat_warnings
-- In a CTE, this would take DuckDB 1.4 gigabytes to load.
from ({{ jeevan.life_table_from('accepted', coded=true) }}) as computed
inner join accepted on computed.table_id = accepted.table_id and computed.age = accepted.age
inner join their_labels on accepted._row = their_labels._row
inner join their_order on computed.table_id = their_order.table_id
-- One table that cannot be closed stops the query, whichever of its rows are asked for.
qualify count(case
    when computed.width is null and computed.mx is null
        then {{ jeevan.refuse_row(jeevan.unclosed_table_fault(), 'accepted') }}
end) over () = 0
order by their_order.first_row, computed.age

{% endmacro %}


{#- The words for a code of life_table_from. They are here as well as in the seed `caveats`, so that
    a life table needs no table of ours. tests/marts/test_caveats.py holds the two together. -#}
{% macro life_table_caveat(code, warnings_only=false) -%}
    case {{ code }}
        when 'open_rate_too_low'
            then 'The oldest group''s death rate is implausibly low, which inflates life expectancy at every age.'
        {%- if not warnings_only %}
        when 'open_rate_missing'
            then 'The oldest group has no death rate above zero, so one was extrapolated.'
        when 'closure_does_not_fit'
            then 'The mortpak closure does not fit this table, so the oldest group''s own rate was used.'
        when 'extreme_rate'
            then 'The rate is too high for the method''s ax, the years lived by those who die, so ax was adjusted.'
        {%- endif %}
    end
{%- endmacro %}
